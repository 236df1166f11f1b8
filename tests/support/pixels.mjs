// Screenshots as pixels, and measures of them. Alpha is ignored throughout.

import assert from "node:assert/strict";
import { PNG } from "pngjs";

/** @typedef {{width: number, height: number, data: Uint8Array}} Picture Four bytes a pixel, rows from the top. */
/** @typedef {{x: number, y: number, width: number, height: number}} Rectangle */

/**
 * @param {Uint8Array} bytes
 * @returns {Picture}
 */
export function decodePng(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { width, height, data };
}

/**
 * What a page of either browser, or one element, shows.
 * @param {{screenshot(options: {clip?: Rectangle, path?: string}): Promise<Uint8Array>}} subject
 * @param {{clip?: Rectangle, path?: string}} [options] `path` also saves the picture.
 */
export async function screenshot(subject, options = {}) {
  return decodePng(await subject.screenshot(options));
}

/**
 * Red, green and blue.
 * @param {Picture} picture
 * @param {number} x
 * @param {number} y
 */
export function pixelAt({ width, height, data }, x, y) {
  assert.ok(x >= 0 && x < width && y >= 0 && y < height, `(${x}, ${y}) is outside the picture`);
  const start = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(start, start + 3)];
}

/** @param {Pick<Picture, "data">} picture */
export function distinctColours({ data }) {
  const colours = new Set();
  for (let start = 0; start < data.length; start += 4) {
    colours.add((data[start] << 16) | (data[start + 1] << 8) | data[start + 2]);
  }
  return colours.size;
}

/**
 * For each pixel, the mean difference of its channels.
 * @param {Picture} first
 * @param {Picture} second
 */
function differences(first, second) {
  assert.deepEqual([first.width, first.height], [second.width, second.height], "the pictures differ in size");
  /** @param {number} index */
  const gap = (index) => Math.abs(first.data[index] - second.data[index]);
  const length = first.width * first.height;
  return Float64Array.from({ length }, (_, pixel) => (gap(4 * pixel) + gap(4 * pixel + 1) + gap(4 * pixel + 2)) / 3);
}

/**
 * From 0 for equal pictures to 255 for black against white.
 * @param {Picture} first
 * @param {Picture} second
 */
export function meanDifference(first, second) {
  const gaps = differences(first, second);
  return gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length;
}

/**
 * The share of pixels that differ by more than `threshold` levels of 255.
 * @param {Picture} first
 * @param {Picture} second
 * @param {number} [threshold]
 */
export function differingFraction(first, second, threshold = 0) {
  const gaps = differences(first, second);
  return gaps.filter((gap) => gap > threshold).length / gaps.length;
}
