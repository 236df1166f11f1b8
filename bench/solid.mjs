// Solids: the cost of a picture with and without the shortcuts, and the main thread's tasks while orbiting.

import { launchChromium, meanDifference, openViewer, serve } from "../tests/support/index.mjs";

/** @import { Page } from "playwright-core" */

const SOLIDS = ["mandelbulb", "sierpinski", "menger", "mandelbox", "quaternion"];
const SIZE = { width: 640, height: 360 };
const ORBIT_MILLISECONDS = 3000;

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
    for (const solid of SOLIDS) rows.push(await costs(page, solid, adapter));
    report.table("Solids at 640 x 360, one ray a pixel", rows);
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
