// A typed formula against the built-in one, and the general kernel against the tuned one.

import { timeRender, withViewer } from "./measure.mjs";

const PLACE = "re=0&im=0&zoom=1.5&iter=500";

/** @param {import("./run.mjs").Report} report */
export default (report) =>
  withViewer({}, async (page) => {
    const rows = [];
    for (const [backend, target] of /** @type {const} */ ([["cpu", 3], ["gpu", 1.2]])) {
      const time = async (/** @type {string} */ formula, without = /** @type {string[]} */ ([])) =>
        (await timeRender(page, { link: `#${formula}&${PLACE}`, width: 960, height: 540 }, { backend, without })).ms;
      rows.push({
        "Back end": backend === "gpu" ? "Software GPU" : "CPU",
        "Typed z^3+c over built-in": (await time("f=custom&expr=z^3+c")) / (await time("power=3")),
        "Target, at most": target,
        "General z^2+c over tuned": (await time("power=2", ["tuned"])) / (await time("power=2")),
      });
    }
    report.table("Time of typed formulas, 960 x 540", rows);
  });
