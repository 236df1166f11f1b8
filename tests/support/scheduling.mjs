// Measurements of how a GPU is scheduled, for the tests and the benchmark. Pages must be on a modelled device.

import { settled } from "./viewer.mjs";

/** @import { Page } from "playwright-core" */
/** @import { Totals } from "./devices.mjs" */

/** Pictures of a few milliseconds of a GPU's work. */
export const SHORT = {
  solid: { link: "#f=menger", viewport: { width: 240, height: 136 } },
  spiral: { link: "#re=-0.74747&im=0.08301&zoom=18000&iter=2250", viewport: { width: 480, height: 270 } },
};

/** Work that outlasts any measurement: orbits that neither escape nor settle, and a solid in a large window. */
export const LONG = {
  plain: { link: "#re=-0.2&im=0.2&zoom=20&iter=4e9", without: ["shapes", "periodicity"] },
  traced: { link: "#f=gingerbread&iter=4e9", without: ["periodicity"] },
  buddhabrot: { link: "#colouring=buddhabrot&iter=1e8", without: [] },
  solid: { link: "#f=mandelbulb&aperture=0.5", without: [] },
  paths: { link: "#f=mandelbulb&look=daylight", without: [] },
  "deep solid": { link: "#f=menger&target=1,1,1&distance=1e-100&look=daylight", without: [] },
};

/**
 * @param {Page} page
 * @returns {Promise<Totals & {now: number}>}
 */
export const totals = (page) => page.evaluate("({ now: performance.now(), ...gpuModel })");

/**
 * What the model saw during an action.
 * @param {Page} page
 * @param {() => Promise<unknown>} action
 */
export async function during(page, action) {
  await page.evaluate("gpuModel.longestSubmission = 0");
  const before = await totals(page);
  await action();
  const after = await totals(page);
  return {
    ms: after.now - before.now,
    busy: after.busy - before.busy,
    answers: after.answers - before.answers,
    allocated: after.allocated - before.allocated,
    longestSubmission: after.longestSubmission,
  };
}

/**
 * The time from opening a link to its final picture, by the page's clock.
 * @param {{evaluate(script: string): Promise<unknown>}} page
 * @param {string} link
 */
export async function timeToSettle(page, link) {
  const open = `fathom.open(${JSON.stringify(link)}).then(() => fathom.settled())`;
  return Number(await page.evaluate(`(async (began) => (await ${open}, performance.now() - began))(performance.now())`));
}

/**
 * Drags c round the classroom's parameter plane, and gives the widths of the drafts as parts of the Julia pane's.
 * @param {Page} page
 * @param {number} drafts The drag lasts until there have been so many.
 */
export async function dragC(page, drafts) {
  await page.evaluate(`fathom.open("#mode=classroom&re=-0.12&im=0.62&zoom=5&c=-0.12,0.62")`);
  await settled(page);
  const [plane, julia] = await Promise.all([0, 1].map((index) => page.locator(".pane .surface").nth(index).boundingBox()));
  if (!plane || !julia) throw new Error("The classroom's panes are not shown.");
  await page.mouse.move(plane.x + plane.width / 2, plane.y + plane.height / 2);
  await page.mouse.down();
  // It moves once a frame, as a mouse does. The smallest textures are the survey's.
  const circle = () =>
    page.evaluate(
      async ({ x, y, drafts }) => {
        const target = document.elementFromPoint(x, y);
        /** @type {Totals} */
        const { textures } = Reflect.get(window, "gpuModel");
        const known = textures.length;
        const widths = () => textures.slice(known).flatMap(([width, height]) => (width * height > 1400 ? [width] : []));
        for (let frame = 1; widths().length < drafts; frame++) {
          const [clientX, clientY] = [x + 40 * Math.sin(frame / 8), y + 40 * (1 - Math.cos(frame / 8))];
          const pointer = { clientX, clientY, pointerId: 1, pointerType: "mouse", buttons: 1, bubbles: true };
          target?.dispatchEvent(new PointerEvent("pointermove", pointer));
          await new Promise(requestAnimationFrame);
        }
        return widths();
      },
      { x: plane.x + plane.width / 2, y: plane.y + plane.height / 2, drafts },
    );
  /** @type {number[]} */
  let widths = [];
  const { allocated } = await during(page, async () => (widths = (await circle()).map((width) => width / julia.width)));
  await page.mouse.up();
  return { widths, allocated, pixels: julia.width * julia.height };
}
