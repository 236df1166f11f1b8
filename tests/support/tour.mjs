// A walk through every screen of the page, which needs none of its words.

import { settled } from "./viewer.mjs";

/**
 * @param {import("playwright-core").Page} page
 * @param {(screen: string) => Promise<unknown>} look Called at each screen.
 */
export async function tour(page, look) {
  const press = (/** @type {string} */ selector) => page.locator(selector).first().dispatchEvent("click");
  /** @type {(screen: string, awaited?: string) => Promise<void>} */
  const stop = async (screen, awaited = "body") => {
    await page.locator(awaited).filter({ visible: true }).first().waitFor();
    await page.waitForFunction(() => document.getAnimations().every((it) => it.effect?.getTiming().iterations !== 1));
    await look(screen);
  };
  /** @type {(screen: string, opener: string, awaited?: string) => Promise<void>} */
  const dialog = async (screen, opener, awaited = "h2") => {
    await press(opener);
    await stop(screen, `dialog[open] ${awaited}`);
    await page.keyboard.press("Escape");
  };
  const setPanel = async (/** @type {boolean} */ open) => {
    if ((await page.locator("#sections").isVisible()) !== open) await press("#panel-toggle");
  };
  /** @type {(screen: string, link: string, awaited?: string) => Promise<void>} */
  const visit = async (screen, link, awaited) => {
    await setPanel(Number(page.viewportSize()?.width) > 1000);
    await page.evaluate((link) => window.fathom.open(link), link);
    await settled(page);
    await stop(screen, awaited);
  };
  /** @type {(screen: string, awaited?: string) => Promise<void>} */
  const unfolded = async (screen, awaited) => {
    await setPanel(true);
    const shut = await page.evaluateHandle(() => [...document.querySelectorAll("details")].filter((fold) => !fold.open));
    await shut.evaluate((folds) => folds.forEach((fold) => (fold.open = true)));
    await stop(screen, awaited);
    await shut.evaluate((folds) => folds.forEach((fold) => (fold.open = false)));
  };
  const exports = async (/** @type {string} */ mode) => {
    await press("#action-export");
    for (const [index, tab] of (await page.locator(".export-controls .export-choice > button:visible").all()).entries()) {
      await tab.click();
      await stop(`${mode}-export-${index}`, ".export-note:not(:empty)");
    }
  };

  await visit("explore", "#re=-0.7459&im=0.1105&zoom=42&iter=200");
  await unfolded("explore-panel", "#log li");
  await dialog("gallery", "#action-gallery", ".card img");
  await dialog("share", "#action-share", "input");
  await dialog("help", "#action-help");
  await dialog("about", "#brand");
  await dialog("formulas", ".picker", ".card");
  await exports("explore");
  await page.keyboard.press("Escape");
  await visit("own-formula", "#f=custom&expr=z^2%2Bc&iter=30&unknown=1", ".toast");
  await setPanel(true);
  for (const [key, text] of [["expr", "z^^2"], ["re", "west"], ["zoom", "1,250"], ["im", "1.250"]]) {
    await page.locator(`[name=${key}]`).fill(text);
    await page.locator(`[name=${key}]`).press("Enter");
  }
  await stop("refusals", ".field-note button");
  await press(".toast button");

  await visit("classroom", "#mode=classroom&c=-0.123,0.745&iter=100&axes=1&cycles=1", ".verdict .consequence");
  await dialog("term", ".verdict .term", "p");
  await dialog("lessons", ".transport .lessons", ".lesson-cards .card");
  await dialog("classroom-share", "#action-share", ".qr");
  await visit("two-orbits", "#mode=classroom&c=-1,0&iter=100&z0=0.3,0.2&pins=c:0.2,0.2&periods=1&cobweb=1", ".verdict.double");
  await unfolded("classroom-panel", "#lesson-builder textarea");
  await press("#action-export");
  await dialog("worksheet", ".export-picture > .button", ".worksheet-preview img");
  await visit("lesson", "#lesson=orbits&step=3", ".goal");
  await press("#action-present");
  await settled(page);
  await stop("presenting");
  await dialog("invite", "#action-invite", ".qr");

  await visit("solid", "#f=menger&levels=1&resolution=quarter&bounces=0&shadows=0&occlusion=0");
  await unfolded("solid-panel");
  await exports("solid");
  await page.keyboard.press("Escape");

  await setPanel(false);
  await page.evaluate(() => (location.hash = "#film=1&stop=0,1&zoom=1&iter=30&stop=2.5,1&zoom=4&iter=30"));
  await stop("timeline", "#timeline li");
}
