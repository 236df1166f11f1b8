// The time from opening the address to the first picture, and to the final one, from a server on the same machine.

import { launchChromium, openViewer, serve } from "../tests/support/index.mjs";

/** @param {import("./run.mjs").Report} report */
export default async function (report) {
  const host = await serve();
  const rows = [];
  for (const [name, query, webgpu] of /** @type {const} */ ([["CPU", "", false], ["Software GPU", "?backend=gpu", true]])) {
    const browser = await launchChromium({ webgpu });
    const page = await openViewer(browser, host.url, { query, viewport: { width: 1280, height: 720 }, waitForReady: false });
    await page.waitForFunction(() => Reflect.get(window, "fathom"));
    const times = await page.evaluate(async () => {
      const fathom = Reflect.get(window, "fathom");
      await fathom.ready;
      while (fathom.status().frames === 0) await new Promise(requestAnimationFrame);
      const first = performance.now();
      await fathom.settled();
      return { "First picture (ms)": Math.round(first), "Final picture (ms)": Math.round(performance.now()) };
    });
    rows.push({ "Back end": name, ...times });
    await browser.close();
  }
  await host.close();
  report.table("Start, 1280 x 720, empty cache", rows);
}
