// What each way of skipping work gains alone, and how many pixels it gets wrong.

import { withViewer } from "./measure.mjs";
import { DEEP, HOME, NINE } from "./views.mjs";

/** @import { Page } from "playwright-core" */
/** @import { View } from "./measure.mjs" */

const FILLING = ["shapes", "periodicity", "symmetry", "tracing", "rectangles"];
const SKIPPING = ["bla", "series"];
const DUST = ["-0.8,0.156", "0.285,0.01", "-0.75,0.04"].map((c) => ({ link: `#julia=${c}&iter=300`, width: 960, height: 540 }));

/**
 * Each method alone, and all together, against none.
 * @param {Page} page
 * @param {View[]} views
 * @param {string[]} methods
 */
async function compare(page, views, methods) {
  const choices = [[], ...methods.map((method) => [method]), methods];
  const totals = await page.evaluate(
    async ({ views, withouts }) => {
      const totals = withouts.map(() => ({ ms: 0, steps: 0, differing: 0 }));
      for (const { link, width, height } of views) {
        let exact;
        for (const [index, without] of withouts.entries()) {
          const { counts, stats } = await Reflect.get(window, "fathom").render(link, { width, height, backend: "cpu", threads: 2, without });
          if (!counts) throw new Error(`${link} has no counts.`);
          exact ??= counts;
          totals[index].ms += stats.ms;
          totals[index].steps += stats.steps;
          for (let pixel = 0; pixel < counts.length; pixel++) totals[index].differing += Number(counts[pixel] !== exact[pixel]);
        }
      }
      return totals;
    },
    { views, withouts: choices.map((on) => methods.filter((method) => !on.includes(method))) },
  );
  return totals.slice(1).map(({ ms, steps, differing }, index) => ({
    Method: methods[index] ?? "all",
    "Gain in time": totals[0].ms / ms,
    "Gain in steps": totals[0].steps / steps,
    "Pixels that differ": differing,
  }));
}

/** @param {import("./run.mjs").Report} report */
export default (report) =>
  withViewer({}, async (page) => {
    report.table("Nine views, 18,662,400 pixels (at most 62 may differ with all)", await compare(page, NINE, FILLING));
    report.table("Home at 1920 x 1440", await compare(page, [{ ...HOME, width: 1920, height: 1440 }], FILLING));
    report.table("Three disconnected Julia sets (none may differ)", (await compare(page, DUST, FILLING)).slice(-1));
    const deep = ["1e14", "1e43", "1e113"].map((depth) => ({ link: DEEP[depth], width: 320, height: 180 }));
    report.table("1e14, 1e43 and 1e113, 172,800 pixels (chaotic counts differ under any change of rounding)", await compare(page, deep, SKIPPING));
  });
