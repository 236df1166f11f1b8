// The scheduling of the GPU: on models of real devices, and in Firefox against Chromium.

import { setTimeout as delay } from "node:timers/promises";
import { DEVICES, modelled } from "../tests/support/devices.mjs";
import { launchChromium, launchFirefox, openInFirefox, openViewer, serve, settled } from "../tests/support/index.mjs";
import { LONG, SHORT, dragC, during, timeToSettle, totals } from "../tests/support/scheduling.mjs";
import { withViewer } from "./measure.mjs";

/** @import { Page } from "playwright-core" */
/** @import { Device } from "../tests/support/devices.mjs" */
/** @import { Report } from "./run.mjs" */

const SMALL = { width: 320, height: 180 };
const DEEP = "#re=-0.743643887037158&im=0.131825904205312&zoom=1e8&iter=3000";
const ON_SCREEN = { "2D": "#re=-0.7453&im=0.1127&zoom=300&iter=900", Deep: "#re=0&im=1&zoom=1e100&iter=2000", "3D": "#f=menger" };

/** @type {<T>(device: Device, viewport: typeof SMALL, use: (page: Page) => Promise<T>) => Promise<T>} */
const onModel = (device, viewport, use) => withViewer({ initScript: modelled(device), viewport, query: "?backend=gpu" }, use);

/**
 * The time that the last picture spent on one activity.
 * @type {(page: Page, name: string) => Promise<number>}
 */
const spentOn = (page, name) => page.evaluate(`fathom.status().stages.find(({ name }) => name === "${name}")?.ms ?? 0`);

/** @param {Report} report */
async function shortWork(report) {
  const rows = [];
  for (const [name, device] of Object.entries(DEVICES)) {
    /** @type {Record<string, unknown>} */
    const row = { Device: name };
    for (const [picture, { link, viewport }] of Object.entries(SHORT)) {
      await onModel(device, viewport, async (page) => {
        row[`${picture} (ms)`] = Math.round(await timeToSettle(page, link));
        row[`${picture}: compiling`] = Math.round(await spentOn(page, "Preparing the GPU"));
      });
    }
    await onModel(device, { width: 800, height: 500 }, async (page) => {
      row["Narrowest draft"] = Math.min(...(await dragC(page, 25)).widths);
      await settled(page);
      const render = () => page.evaluate("fathom.render('#', { width: 1920, height: 1080, samples: 16 }).then(() => {})");
      row["Answers for 1080p"] = (await during(page, render)).answers;
    });
    rows.push(row);
  }
  report.table("Modelled devices: targets 500 ms, the pane's width, 20 answers", rows);
}

/** By this much the clock is slowed for long work. Any more would take hours to get past a few delays. */
const CLOCK_SPEEDUP = 50;

/**
 * Runs in the page. Makes each untested step of an endless z² + c count as many, so that the adapter is that much
 * faster at it in real time.
 * @param {number} factor
 */
function inflateSteps(factor) {
  const prototype = Reflect.get(globalThis, "GPUDevice")?.prototype ?? {};
  const { createShaderModule } = prototype;
  prototype.createShaderModule = function (/** @type {{code: string}} */ descriptor) {
    const inflated = `STEPS_BETWEEN_CHECKS * select(1u, ${factor}u, job.limit > 1000000000u), is_blind)`;
    return createShaderModule.call(this, { ...descriptor, code: descriptor.code.replace("STEPS_BETWEEN_CHECKS, is_blind)", inflated) });
  };
}

/**
 * The share of the time in which the GPU works on an endless render, from its first flight until it has worked 300 ms.
 * Only `LONG.plain` can be given a speedup other than the clock's. It has a browser of its own, to leave its queue in.
 * @param {Device} device
 * @param {{link: string, without: string[]}} work
 * @param {{url: string}} host
 */
async function busyShare(device, { link, without }, { url }) {
  const browser = await launchChromium();
  try {
    const initScript = `${modelled({ ...device, speedup: CLOCK_SPEEDUP })}(${inflateSteps})(${device.speedup / CLOCK_SPEEDUP})`;
    const page = await openViewer(browser, url, { initScript, link: "#iter=20", viewport: { width: 160, height: 100 } });
    await settled(page);
    /** @type {(link: string, options: object) => string} */
    const render = (link, options) => `fathom.render("${link}", ${JSON.stringify({ backend: "gpu", without, ...options })})`;
    await page.evaluate(render(link.replace(/iter=\w+/, "iter=20"), { width: 8, height: 8 }));
    const { busy, ms } = await during(page, async () => {
      const before = await totals(page);
      await page.evaluate(`void ${render(link, { width: 640, height: 360, samples: 64 })}`);
      for (let now = before; now.busy < before.busy + 300 && now.now < before.now + 3000; now = await totals(page)) await delay(200);
    });
    return busy / ms;
  } finally {
    await browser.close();
  }
}

/** @param {Report} report */
async function longWork(report) {
  const [host, rows] = [await serve(), /** @type {Record<string, unknown>[]} */ ([])];
  for (const [name, work] of Object.entries(LONG)) {
    const share = (/** @type {number} */ speedup) => busyShare({ ...DEVICES.chrome, speedup }, work, host);
    const longest = await onModel({ ...DEVICES.chrome, speedup: 10 }, SMALL, async (page) => {
      const watch = () => page.evaluate(`fathom.open("${work.link}")`).then(() => page.waitForTimeout(6000));
      return (await during(page, watch)).longestSubmission;
    });
    const faster = name === "plain" && { "Busy at 1,000": await share(1000), "Busy at 10,000": await share(10_000) };
    rows.push({ Work: name, "Longest submission at 10 (ms)": longest, [`Busy at ${CLOCK_SPEEDUP}`]: await share(CLOCK_SPEEDUP), ...faster });
  }
  await host.close();
  report.table("Modelled long work: targets 0.7 and 100 ms", rows);
}

/** How long a fast GPU waits for the CPU before its first picture at the screen's size. @param {Report} report */
async function waitsForCpu(report) {
  const rows = [];
  for (const [name, link] of Object.entries({ "Zoom 1e8": DEEP, Stripes: `${SHORT.spiral.link}&colouring=stripes` })) {
    const row = await onModel(DEVICES.chrome, SMALL, async (page) => {
      await page.evaluate(`fathom.render("${link}", { width: 320, height: 2 })`);
      const sharp = await page.evaluate(`(async () => {
        const [began, known] = [performance.now(), gpuModel.textures.length];
        fathom.open("${link}");
        while (!gpuModel.textures.slice(known).some(([width]) => width >= innerWidth)) await new Promise((next) => setTimeout(next));
        return performance.now() - began;
      })()`);
      await settled(page);
      const [survey, orbit] = [await spentOn(page, "Finding the limit"), await spentOn(page, "Reference orbit")];
      return { "First full-size picture sent (ms)": sharp, "Survey (ms)": survey, "Orbit and series (ms)": orbit };
    });
    rows.push({ View: name, ...row });
  }
  report.table("Modelled waits for the CPU", rows);
}

/** @param {Report} report */
async function firefox(report) {
  /** @param {{evaluate(script: string): Promise<unknown>}} page */
  const timeAll = async (page) => {
    const times = [];
    for (const link of Object.values(ON_SCREEN)) times.push(await timeToSettle(page, link));
    if ((await page.evaluate("fathom.status().backend")) !== "gpu") throw new Error("The GPU was not used.");
    return times;
  };
  const options = { query: "?backend=gpu", viewport: SMALL };
  const inChromium = await withViewer(options, timeAll);
  const [host, browser] = await Promise.all([serve(), launchFirefox({ "dom.webgpu.enabled": true, "gfx.webgpu.ignore-blocklist": true })]);
  const page = await openInFirefox(browser, host.url, options);
  await settled(page);
  const inFirefox = await timeAll(page).finally(() => Promise.all([browser.close(), host.close()]));
  const row = (/** @type {string} */ View, /** @type {number} */ at) => {
    const [chromium, firefox] = [inChromium[at], inFirefox[at]].map(Math.round);
    return { View, "Chromium (ms)": chromium, "Firefox (ms)": firefox, "Target, at most": 2 * chromium + 2000 };
  };
  report.table("Settling on screen, 320 x 180, software adapters", Object.keys(ON_SCREEN).map(row));
}

/** @param {Report} report */
export default async function (report) {
  for (const part of [shortWork, longWork, waitsForCpu, firefox]) await part(report);
}
