// Everything that a browser test needs:
//
//   const viewer = useViewer({ webgpu: false });
//   test("a link opens", async (context) => {
//     const page = await viewer.open(context, { link: "#zoom=2" });
//     assert.ok(distinctColours(await screenshot(page)) > 100);
//   });

export { accessibilityViolations } from "./accessibility.mjs";
export { launchChromium, launchFirefox } from "./browsers.mjs";
export { decodePng, differingFraction, distinctColours, meanDifference, pixelAt, screenshot } from "./pixels.mjs";
export { DIST, serve } from "./server.mjs";
export { openInFirefox, openViewer, ready, settled, useViewer } from "./viewer.mjs";
