// A poster's peak memory, and a zoom film from keyframes against drawing each frame. Both go through the Export dialog.

import { execFileSync } from "node:child_process";
import fs from "node:fs/promises";
import { launchChromium, openViewer, serve, settled } from "../tests/support/index.mjs";

/** @import { Browser, Page } from "playwright-core" */
/** @typedef {{table(title: string, rows: object[]): unknown}} Report */

const LONGEST_EXPORT_MILLISECONDS = 900_000;
const MEMORY_INTERVAL_MILLISECONDS = 250;
const SEAHORSE = "#re=-0.743643887037158704752191506114774&im=0.131825904205311970493132056385139&iter=30000";
const FILM = { width: 160, height: 90, samples: 1, frames: 600, depth: 30 };
/** Drawing all 600 frames would take minutes, so the time is estimated from this many, evenly spread. */
const SAMPLED_FRAMES = 20;

/**
 * Gives the seconds from the press on Save to the download, and the file's size.
 * @param {Page} page
 * @param {string} kind
 * @param {Record<string, string | number>} fields By label. A string is a choice, and a number is typed.
 */
async function timeExport(page, kind, fields) {
  await page.click("#action-export");
  await page.getByRole("button", { name: kind, exact: true }).click();
  for (const [label, value] of Object.entries(fields)) {
    const field = page.locator(".export-form:visible .field:visible").getByLabel(label, { exact: true });
    await (typeof value === "string" ? field.selectOption(value) : field.fill(String(value)));
  }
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
  const fields = { Width: FILM.width, Height: FILM.height, Seconds: 10, Rate: "60", Smoothing: String(FILM.samples) };
  const { seconds, note } = await timeExport(page, "Video", fields);

  let sampled = 0;
  for (let index = 0; index < SAMPLED_FRAMES; index++) {
    const link = `${SEAHORSE}&zoom=${10 ** ((FILM.depth * (index + 0.5)) / SAMPLED_FRAMES)}`;
    const job = { link, ...FILM };
    sampled += await page.evaluate(async (job) => (await window.fathom.render(job.link, job)).stats.ms / 1e3, job);
  }
  const eachFrame = (sampled * FILM.frames) / SAMPLED_FRAMES;
  const share = (seconds / eachFrame).toFixed(3);
  return [
    { method: `${/\d+ keyframes/.exec(note)}, encoded`, seconds: seconds.toFixed(1), share },
    { method: `Each frame, not encoded, estimated from ${SAMPLED_FRAMES}`, seconds: eachFrame.toFixed(1), share: "1" },
  ];
}

/** @param {Report} report */
export default async function (report) {
  const [host, browser] = await Promise.all([serve(), launchChromium({ webgpu: false })]);
  try {
    const page = await openViewer(browser, host.url, { viewport: { width: 400, height: 300 } });
    report.table("A 16,000 × 9,000 PNG of the set, one sample a pixel, on the CPU", [await poster(browser, page)]);
    const film = `${FILM.frames} frames of ${FILM.width} × ${FILM.height}, one sample a pixel`;
    report.table(`A 10-second zoom to 1e${FILM.depth}: ${film}, on the CPU`, await zoom(page));
    await page.close();
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
}
