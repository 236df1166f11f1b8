// Adaptive against uniform supersampling. The error is the root mean square difference from 64 uniform samples.

import { withViewer } from "./measure.mjs";

const VIEWS = { Mandelbrot: "#re=-0.62&im=0.5&zoom=7&iter=1000", Julia: "#julia=-0.8,0.156&iter=1000", Newton: "#f=newton&iter=200" };

/** @param {import("./run.mjs").Report} report */
export default (report) =>
  withViewer({}, async (page) => {
    const rows = [];
    for (const [name, link] of Object.entries(VIEWS)) {
      const row = await page.evaluate(async (link) => {
        const [width, height] = [480, 270];
        const render = (/** @type {number} */ samples, without = ["adaptive"]) =>
          Reflect.get(window, "fathom").render(link, { width, height, backend: "cpu", samples, without });
        const exact = (await render(64)).rgba;
        const error = (/** @type {Uint8Array} */ rgba) =>
          Math.sqrt(rgba.reduce((sum, value, index) => sum + (value - exact[index]) ** 2, 0) / (3 * width * height));
        const adaptive = await render(16, []);
        const spent = adaptive.stats.samples / (width * height);
        const doubled = Math.ceil(2 * spent);
        return {
          "Adaptive samples a pixel": spent,
          "Adaptive error": error(adaptive.rgba),
          "Uniform samples a pixel": doubled,
          "Uniform error": error((await render(doubled)).rgba),
        };
      }, link);
      rows.push({ View: name, ...row });
    }
    report.table("Supersampling (the adaptive error should be no larger)", rows);
  });
