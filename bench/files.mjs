// A poster's peak memory, and a zoom film from its exponential map against drawing each frame. Both go through the Export dialog.

import { execFileSync } from "node:child_process";
import fs from "node:fs/promises";
import { launchChromium, openViewer, serve, settled } from "../tests/support/index.mjs";

/** @import { Browser, Page } from "playwright-core" */
/** @typedef {{table(title: string, rows: object[]): unknown}} Report */

const LONGEST_EXPORT_MILLISECONDS = 900_000;
const MEMORY_INTERVAL_MILLISECONDS = 250;
const SEAHORSE = "#re=-0.743643887037158704752191506114774&im=0.131825904205311970493132056385139&iter=30000";
const FILM = { width: 320, height: 180, samples: 4, depth: 20, fps: 60 };
const DOUBLINGS = FILM.depth * Math.log2(10);

/**
 * Gives the seconds from the press on Save to the download, and the file's size.
 * @param {Page} page
 * @param {string} kind
 * @param {Record<string, string | number | boolean>} fields By label. A string is a choice, and a number is typed.
 */
async function timeExport(page, kind, fields) {
  await page.click("#action-export");
  await page.getByRole("button", { name: kind, exact: true }).click();
  await page.evaluate("document.querySelector('.export-form details').open = true");
  for (const [label, value] of Object.entries(fields)) {
    const field = page.locator(".export-form:visible .field:visible").getByLabel(label, { exact: true });
    if (typeof value === "string") await field.selectOption(value);
    else if (typeof value === "number") await field.fill(String(value));
    else await field.setChecked(value);
  }
  await page.getByText("Measuring how long").waitFor({ state: "hidden", timeout: LONGEST_EXPORT_MILLISECONDS });
  const note = await page.locator(".export-note").innerText();
  const started = performance.now();
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: LONGEST_EXPORT_MILLISECONDS }),
    page.getByRole("button", { name: "Save", exact: true }).click(),
  ]);
  const seconds = (performance.now() - started) / 1000;
  return { seconds, note, megabytes: (await fs.stat(await download.path())).size / 1e6 };
}

/**
 * A function that gives the resident megabytes of the largest page process, and of all the browser's together.
 * @param {Browser} browser
 */
async function memoryGauge(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const pages = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  return () => {
    const listing = execFileSync("ps", ["-o", "pid=,rss=", "-p", processInfo.map(({ id }) => id).join()]).toString();
    const rows = [...listing.matchAll(/(\d+) +(\d+)/g)].map(([, id, size]) => [Number(id), Number(size) * 1.024e-3]);
    return {
      page: Math.max(...rows.filter(([id]) => pages.includes(id)).map(([, size]) => size)),
      all: rows.reduce((sum, [, size]) => sum + size, 0),
    };
  };
}

/**
 * @param {Browser} browser
 * @param {Page} page
 */
async function poster(browser, page) {
  await page.evaluate("fathom.open('#iter=200')");
  await settled(page);
  const gauge = await memoryGauge(browser);
  const readings = [gauge()];
  const sampling = setInterval(() => readings.push(gauge()), MEMORY_INTERVAL_MILLISECONDS);
  const exporting = timeExport(page, "Image", { Size: "16000x9000", Smoothing: "1" });
  const { seconds, megabytes } = await exporting.finally(() => clearInterval(sampling));
  const peak = (/** @type {"page" | "all"} */ key) => Math.max(...readings.map((reading) => reading[key]));
  return {
    seconds: seconds.toFixed(1),
    "file MB": megabytes.toFixed(0),
    "page before MB": readings[0].page.toFixed(0),
    "page peak MB": peak("page").toFixed(0),
    "all processes grew MB": (peak("all") - readings[0].all).toFixed(0),
  };
}

/** @param {Page} page */
async function zoom(page) {
  await page.evaluate((link) => window.fathom.open(link), `${SEAHORSE}&zoom=1e${FILM.depth}`);
  await settled(page);
  const { width: Width, height: Height, fps, samples } = FILM;
  const film = async (/** @type {number} */ framesPerDoubling, /** @type {boolean} */ everyFrame) => {
    const Seconds = Math.round((DOUBLINGS * framesPerDoubling) / fps);
    const fields = { Width, Height, Seconds, Rate: String(fps), Smoothing: String(samples) };
    const switches = { "Ease and hold": false, "Draw every frame": everyFrame };
    const { seconds, note } = await timeExport(page, "Video", { ...fields, ...switches });
    const method = `${everyFrame ? "Every frame drawn" : "Exponential map"}, ${framesPerDoubling} frames a doubling`;
    return { method, frames: Seconds * fps, seconds, estimate: /take about (.*)\./.exec(note)?.[1] };
  };
  // Drawn frames cost the same at any speed, so the short film stands for the long one.
  const runs = [await film(8, true), await film(8, false), await film(60, false)];
  const drawn = runs[0].seconds / runs[0].frames;
  return runs.map((run) => {
    return { ...run, seconds: run.seconds.toFixed(1), share: (run.seconds / run.frames / drawn).toFixed(3) };
  });
}

/** @param {Report} report */
export default async function (report) {
  const [host, browser] = await Promise.all([serve(), launchChromium({ webgpu: false })]);
  try {
    const page = await openViewer(browser, host.url, { viewport: { width: 400, height: 300 } });
    report.table("A 16,000 × 9,000 PNG of the set, one sample a pixel, on the CPU", [await poster(browser, page)]);
    const film = `${FILM.width} × ${FILM.height}, ${FILM.samples} samples a pixel`;
    report.table(`A zoom to 1e${FILM.depth} at ${film}, on the CPU, encoded`, await zoom(page));
    await page.close();
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
}
