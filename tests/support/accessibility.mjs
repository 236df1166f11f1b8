import axe from "axe-core";

/**
 * One line for each element in which axe-core finds a serious or critical fault.
 * @param {import("playwright-core").Page} page
 */
export async function accessibilityViolations(page) {
  // A script tag would be stopped by the Content-Security-Policy.
  await page.evaluate(axe.source);
  // Preloading fetches the style sheets for rules that are off by default.
  const { violations } = /** @type {axe.AxeResults} */ (await page.evaluate("axe.run({ preload: false })"));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, help, nodes }) => nodes.map(({ target }) => `${id} at ${target.join(" ")}: ${help}`));
}
