// Solids: the cost of a picture with and without the shortcuts, and the main thread's tasks while orbiting.

import { launchChromium, meanDifference, openViewer, serve } from "../tests/support/index.mjs";

/** @import { Page } from "playwright-core" */

const SOLIDS = ["mandelbulb", "sierpinski", "menger", "mandelbox", "quaternion"];
const SIZE = { width: 640, height: 360 };
const ORBIT_MILLISECONDS = 3000;
const DEPTHS = [1e-3, 1e-30, 1e-100];

/**
 * @param {Page} page
 * @param {string} solid
 * @param {{width: number, height: number, backend: "cpu" | "gpu", shortcuts?: boolean}} options
 */
async function draw(page, solid, options) {
  const { stats, bytes } = await page.evaluate(
    async ({ link, settings }) => {
      const picture = await Reflect.get(window, "fathom").render(link, settings);
      // Pixels leave the page far sooner as one string than as an array.
      const text = Array.from(picture.rgba, (byte) => String.fromCharCode(byte)).join("");
      return { stats: picture.stats, bytes: btoa(text) };
    },
    { link: `#f=${solid}`, settings: options },
  );
  const { width, height } = options;
  return { width, height, data: Buffer.from(bytes, "base64"), ms: stats.ms, evaluations: stats.steps / width / height };
}

/**
 * @param {Page} page
 * @param {string} solid
 * @param {string | null} adapter What to call the GPU, if there is one.
 */
async function costs(page, solid, adapter) {
  // The first picture compiles the code, and the browser optimises it.
  await draw(page, solid, { ...SIZE, backend: "cpu" });
  const quick = await draw(page, solid, { ...SIZE, backend: "cpu" });
  const plain = await draw(page, solid, { ...SIZE, backend: "cpu", shortcuts: false });
  const row = {
    solid,
    "evaluations a pixel": quick.evaluations.toFixed(1),
    plain: plain.evaluations.toFixed(1),
    "times fewer": (plain.evaluations / quick.evaluations).toFixed(2),
    "CPU ms": Math.round(quick.ms),
    "plain CPU ms": Math.round(plain.ms),
  };
  if (!adapter) return row;
  // The first picture compiles the shader.
  await draw(page, solid, { width: 16, height: 16, backend: "gpu" });
  const onGpu = await draw(page, solid, { ...SIZE, backend: "gpu" });
  const difference = meanDifference(onGpu, quick).toFixed(2);
  return { ...row, [`${adapter} ms`]: Math.round(onGpu.ms), "from CPU, of 255": difference };
}

/**
 * The links on the way of a dive by the wheel, at each of the depths.
 * @param {Page} page
 * @param {string} solid
 * @returns {Promise<string[]>}
 */
async function dive(page, solid) {
  await page.evaluate((link) => Reflect.get(window, "fathom").open(link), `#f=${solid}&resolution=quarter`);
  const links = [];
  for (const depth of DEPTHS) {
    const link = await page.evaluate(async (depth) => {
      const [fathom, surface] = [Reflect.get(window, "fathom"), document.querySelector("[role=application]")];
      const at = { clientX: innerWidth / 2 + 14, clientY: innerHeight / 2 - 10, bubbles: true, cancelable: true };
      for (let turn = 0; turn < 5000; turn++) {
        if (Number(new URLSearchParams(fathom.link()).get("distance") ?? 1) < depth) return fathom.link();
        surface?.dispatchEvent(new WheelEvent("wheel", { ...at, deltaY: -400 }));
        await new Promise(requestAnimationFrame);
      }
      throw new Error(`the dive is stuck at ${fathom.link()}`);
    }, depth);
    links.push(link.replace("#v=1&f=", ""));
  }
  await page.evaluate('fathom.open("#iter=1").then(() => fathom.settled())');
  return links;
}

/**
 * Views differ in how many evaluations their rays take, so the cost of one is given too.
 * @param {Page} page
 * @param {string} solid
 */
async function costsByDepth(page, solid) {
  const pictures = [];
  for (const link of await dive(page, solid)) {
    await draw(page, link, { width: 160, height: 90, backend: "cpu" });
    pictures.push(await draw(page, link, { ...SIZE, backend: "cpu" }));
  }
  const [near] = pictures;
  const cells = pictures.map(({ ms, evaluations }, index) => {
    const [whole, each] = [ms / near.ms, ms / evaluations / (near.ms / near.evaluations)];
    return [DEPTHS[index].toExponential(), `${Math.round(ms)} ms, ${whole.toFixed(1)}x; an evaluation ${each.toFixed(1)}x`];
  });
  return { solid, ...Object.fromEntries(cells) };
}

/** @param {Page} page */
async function orbit(page) {
  await page.evaluate("fathom.settled()");
  await page.evaluate(`
    window.longTasks = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
      .observe({ type: "longtask" })`);
  await page.mouse.move(200, 180);
  await page.mouse.down();
  for (const started = performance.now(); performance.now() - started < ORBIT_MILLISECONDS; ) {
    await page.mouse.move(200 + (performance.now() - started) / 15, 180);
  }
  await page.mouse.up();
  const [tasks, frames] = /** @type {number[][]} */ (await page.evaluate("[longTasks, fathom.status().frameTimes]"));
  const median = frames.sort((a, b) => a - b)[frames.length >> 1];
  return { "median frame ms": median?.toFixed(1), "tasks over 50 ms": tasks.length };
}

/** @param {{table(title: string, rows: object[]): void}} report */
export default async function (report) {
  const [host, browser] = await Promise.all([serve(), launchChromium()]);
  try {
    const page = await openViewer(browser, host.url, { viewport: { width: 320, height: 240 } });
    await page.evaluate("fathom.settled()");
    const isSoftware = await page.evaluate("navigator.gpu?.requestAdapter().then((it) => it?.info.isFallbackAdapter)");
    const adapter = isSoftware === undefined ? null : `GPU${isSoftware ? " (software adapter)" : ""}`;
    const rows = [];
    for (const solid of [...SOLIDS, "mandelbulb&look=daylight"]) rows.push(await costs(page, solid, adapter));
    report.table("Solids at 640 x 360, one ray a pixel", rows);
    const depths = [];
    for (const solid of [...SOLIDS, "kleinian"]) depths.push(await costsByDepth(page, solid));
    report.table("The same on the CPU, by depth", depths);
    await page.close();

    const orbits = [];
    for (const backend of adapter ? ["cpu", "gpu"] : ["cpu"]) {
      // A coarse picture at rest spares the wait for it. Drafts take the same time at any resolution.
      const link = "#f=mandelbulb&resolution=quarter";
      const orbited = await openViewer(browser, host.url, { query: `?backend=${backend}`, link, viewport: SIZE });
      orbits.push({ "back end": backend === "cpu" ? "CPU" : adapter, ...(await orbit(orbited)) });
      await orbited.close();
    }
    report.table("Orbiting the Mandelbulb at 640 x 360", orbits);
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
}
