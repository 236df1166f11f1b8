// For tests of the page's gestures and controls: a small window, and checks of what it shows.

import assert from "node:assert/strict";
import { distinctColours, meanDifference, screenshot } from "./pixels.mjs";
import { settled } from "./viewer.mjs";

/** @import { Page } from "playwright-core" */
/** @import { Rectangle } from "./pixels.mjs" */

export const WINDOW = { width: 640, height: 360 };
/** The part of that window that no chrome covers, even with the panel open. */
export const CLEAR = { x: 80, y: 80, width: 200, height: 150 };

function preferDrafts() {
  const key = "fathom.settings.1";
  if (location.protocol === "http:" && !localStorage.getItem(key)) {
    localStorage.setItem(key, JSON.stringify({ quality: 1, hasSeenHint: true }));
  }
}

/** A returning visitor at one sample a pixel, which is quick and comparable with `render`. */
export const DRAFT = { viewport: WINDOW, initScript: preferDrafts };

/**
 * The keys of the scene, once it has settled.
 * @param {Page} page
 */
export async function keys(page) {
  await settled(page);
  const link = String(await page.evaluate("fathom.link()"));
  return Object.fromEntries(
    link
      .slice(1)
      .split("&")
      .map((pair) => pair.split("=").map(decodeURIComponent)),
  );
}

/**
 * The point of the plane at a place in the window, by the formula that links are defined with.
 * @param {Record<string, string>} view
 * @param {number} x
 * @param {number} y
 */
export function pointAt(view, x, y, { width, height } = WINDOW) {
  const spacing = 4 / (Number(view.zoom) * Math.min(width, height));
  const [right, up] = [(x - width / 2) * spacing, (height / 2 - y) * spacing];
  const angle = (Number(view.rot ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { re: Number(view.re) + right * cos - up * sin, im: Number(view.im) + right * sin + up * cos, spacing };
}

/**
 * @param {ReturnType<typeof pointAt>} actual
 * @param {ReturnType<typeof pointAt>} expected
 */
export function assertSamePoint(actual, expected, pixels = 0.01) {
  const gap = Math.hypot(actual.re - expected.re, actual.im - expected.im) / actual.spacing;
  assert.ok(gap <= pixels, `the points are ${gap} pixels apart`);
}

/**
 * What the window shows once it has settled.
 * @param {Page} page
 */
export async function picture(page, clip = CLEAR) {
  await settled(page);
  return screenshot(page, { clip });
}

/**
 * Checks that the screen shows a rich picture, and the one that `render` draws of the current link.
 * @param {Page} page
 * @param {Rectangle} [clip]
 */
export async function assertShowsItsLink(page, clip = CLEAR) {
  const shown = await picture(page, clip);
  const rows = await page.evaluate(async ({ x, y, width, height }) => {
    const fathom = Reflect.get(window, "fathom");
    const scale = devicePixelRatio;
    const size = { width: innerWidth * scale, height: innerHeight * scale };
    const { rgba } = await fathom.render(fathom.link(), size);
    return Array.from({ length: height * scale }, (_, row) => {
      const start = 4 * ((y * scale + row) * size.width + x * scale);
      return String.fromCharCode(...rgba.subarray(start, start + 4 * width * scale));
    });
  }, clip);
  const difference = meanDifference(shown, { ...shown, data: Buffer.from(rows.join(""), "latin1") });
  assert.ok(distinctColours(shown) > 30, `the screen has only ${distinctColours(shown)} colours`);
  assert.ok(difference < 2, `the screen differs from its link's picture by ${difference} of 255`);
  return shown;
}

/**
 * A drag that comes to rest before it ends, and so does not coast.
 * @param {Page} page
 * @param {[number, number]} from
 * @param {[number, number]} to
 */
export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.waitForTimeout(120);
  await page.mouse.up();
}

/**
 * Opens the panel, and the folds with these titles.
 * @param {Page} page
 * @param {string[]} titles
 */
export async function openPanel(page, ...titles) {
  if (await page.locator("#sections").isHidden()) await page.locator("#panel-toggle").click();
  for (const title of titles) await page.locator("summary", { hasText: title }).click();
}
