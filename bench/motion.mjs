// Replays real wheel input at 1280 x 720, and watches the frames that come of it.

import { settled } from "../tests/support/index.mjs";
import { withViewer } from "./measure.mjs";
import { DEEP } from "./views.mjs";

/** @import { Page } from "playwright-core" */

const VIEWPORT = { width: 1280, height: 720 };
const VIEWS = { shallow: "#re=-0.7453&im=0.1127&zoom=300", "1e43": DEEP["1e43"], "1e533": DEEP["1e533"] };
const NOTCHES = 30;
const NOTCH_MILLISECONDS = 80;

/** Records, in the page, when input comes, when the viewer has drawn a new frame, and which tasks are long. */
function startWatching() {
  const fathom = Reflect.get(window, "fathom");
  const watch = { inputs: /** @type {number[]} */ ([]), frames: /** @type {number[]} */ ([]), longest: 0, stopped: false };
  Reflect.set(window, "watch", watch);
  addEventListener("wheel", (event) => watch.inputs.push(event.timeStamp), { capture: true, passive: true });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) watch.longest = Math.max(watch.longest, duration);
  }).observe({ type: "longtask" });

  let drawn = fathom.status().frames;
  const look = () => {
    const { frames } = fathom.status();
    if (frames !== drawn) watch.frames.push(performance.now());
    drawn = frames;
    if (!watch.stopped) requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

/**
 * @param {number[]} values
 * @param {number} part
 */
const percentile = (values, part) => Math.round(values.toSorted((a, b) => a - b)[Math.floor(part * (values.length - 1))]);

/** @param {Page} page */
async function dive(page) {
  await page.mouse.move(500, 330);
  await page.evaluate(startWatching);
  const turns = [];
  for (let notch = 0; notch < NOTCHES; notch++) {
    turns.push(page.mouse.wheel(0, -100));
    await new Promise((resolve) => setTimeout(resolve, NOTCH_MILLISECONDS));
  }
  await Promise.all(turns);
  /** @type {{inputs: number[], frames: number[], longest: number}} */
  const { inputs, frames, longest } = await page.evaluate(() => Object.assign(Reflect.get(window, "watch"), { stopped: true }));
  const during = frames.filter((time) => time >= inputs[0]);
  const intervals = during.slice(1).map((time, index) => time - during[index]);
  const delays = inputs.flatMap((input) => during.filter((time) => time > input).slice(0, 1).map((time) => time - input));
  return {
    "Frames a second": (1000 * intervals.length) / (during[during.length - 1] - during[0]),
    "Median interval (ms)": percentile(intervals, 0.5),
    "95th percentile (ms)": percentile(intervals, 0.95),
    "Input to frame (ms)": percentile(delays, 0.5),
    "Longest task (ms)": longest > 0 ? Math.round(longest) : "under 50",
  };
}

/**
 * Waits until the picture has settled or has reached one of some activities.
 * @param {Page} page
 * @param {string[]} activities
 */
function reached(page, activities) {
  const hasReached = (/** @type {string[]} */ activities) => {
    const { settled, activity } = Reflect.get(window, "fathom").status();
    return settled || activities.includes(activity);
  };
  return page.waitForFunction(hasReached, activities, { polling: 50 });
}

/**
 * The steps of a pan by a tenth of the width, as a part of the steps of the same view from nothing.
 * @param {Page} page
 * @param {string} link
 */
async function panCost(page, link) {
  const open = (/** @type {string} */ link) => page.evaluate((link) => Reflect.get(window, "fathom").open(link), link);
  const steps = () => settled(page).then(() => page.evaluate(() => Reflect.get(window, "fathom").status().steps));
  await open(link);
  await settled(page);
  await page.mouse.move(400, 330);
  await page.mouse.down();
  await page.mouse.move(400 + VIEWPORT.width / 10, 330);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const panned = await steps();
  await page.mouse.up();
  const there = await page.evaluate(() => Reflect.get(window, "fathom").link());
  await open("#f=newton&zoom=1e3&re=5");
  await open(there);
  return panned / (await steps());
}

/** @param {import("./run.mjs").Report} report */
export default async function (report) {
  const [dives, pans] = [/** @type {Record<string, unknown>[]} */ ([]), /** @type {Record<string, unknown>[]} */ ([])];
  for (const [name, backend, webgpu] of /** @type {const} */ ([["CPU", "cpu", false], ["Software GPU", "gpu", true]])) {
    await withViewer({ webgpu, query: `?backend=${backend}`, viewport: VIEWPORT, link: "#re=3&zoom=10" }, async (page) => {
      for (const [view, link] of Object.entries(VIEWS)) {
        await page.evaluate((link) => Reflect.get(window, "fathom").open(link), link);
        // A software GPU takes too long over a whole deep picture, so its dive starts from the drafts.
        await reached(page, backend === "cpu" ? ["Smoothing"] : ["Pixels", "Smoothing"]);
        dives.push({ "Back end": name, View: view, ...(await dive(page)) });
        if (backend === "cpu") pans.push({ View: view, "Part of a full frame's steps": await panCost(page, link), "Target, at most": 0.15 });
      }
    });
  }
  report.table("Zooming by wheel, 1280 x 720 (targets: no task over 50 ms; 30 frames a second on the CPU)", dives);
  report.table("A pan by a tenth of the width, CPU", pans);
}
