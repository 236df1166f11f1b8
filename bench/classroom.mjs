// How fast a Julia pane follows a dragged c.

import { launchChromium, openViewer, serve, settled } from "../tests/support/index.mjs";

/** @import { Page } from "playwright-core" */

const SIDE = 640;
const WINDOW = { width: 1660, height: 860 };
const SECONDS = 4;
const TARGET = 30;
/** Circles for c to go round, as a centre and a radius. */
const TRACKS = [
  { name: "across the cardioid's edge and the period-3 bulb", re: -0.12, im: 0.62, radius: 0.2 },
  { name: "through Seahorse Valley", re: -0.75, im: 0.12, radius: 0.1 },
];

/**
 * Counts the frames in which the Julia pane's picture differs from the frame before. Its view stands still, so a
 * difference is a newly computed picture and never an old one moved.
 * @param {number} seconds
 */
async function countPictures(seconds) {
  const picture = /** @type {HTMLCanvasElement} */ (document.querySelector(".pane:last-child canvas:not(.overlay)"));
  const probe = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(24, 24).getContext("2d"));
  probe.imageSmoothingEnabled = false;
  const began = performance.now();
  let [pictures, frames, moves, last] = [0, 0, 0, ""];
  addEventListener("pointermove", () => moves++);
  while (performance.now() - began < 1000 * seconds) {
    await new Promise(requestAnimationFrame);
    probe.drawImage(picture, 0, 0, 24, 24);
    const pixels = probe.getImageData(0, 0, 24, 24).data.join();
    if (frames++ > 0 && pixels !== last) pictures++;
    last = pixels;
  }
  const elapsed = (performance.now() - began) / 1000;
  const size = `${picture.width} × ${picture.height}`;
  return { pictures: pictures / elapsed, frames: frames / elapsed, moves: moves / elapsed, size };
}

/**
 * Moves the pressed pointer once a frame, as a mouse does. A remote control delivers only half as many moves.
 * @param {{x: number, y: number, radius: number, seconds: number}} track
 */
function circle({ x, y, radius, seconds }) {
  const [target, began] = [document.elementFromPoint(x + radius, y), performance.now()];
  const move = () => {
    const turns = (performance.now() - began) / 1000 / seconds;
    const place = { clientX: x + radius * Math.cos(2 * Math.PI * turns), clientY: y - radius * Math.sin(2 * Math.PI * turns) };
    target?.dispatchEvent(new PointerEvent("pointermove", { ...place, pointerId: 1, pointerType: "mouse", buttons: 1, bubbles: true }));
    if (turns < 1) requestAnimationFrame(move);
  };
  move();
}

/**
 * @param {Page} page
 * @param {(typeof TRACKS)[number]} track
 */
async function drag(page, { re, im, radius }) {
  const view = `re=${re}&im=${im}&zoom=${1 / radius}`;
  await page.evaluate(`fathom.open("#mode=classroom&${view}&c=${re + radius},${im}")`);
  await page.locator(".pane").evaluateAll((panes, side) => {
    for (const pane of panes) pane.style.cssText = `flex: none; width: ${side}px; height: ${side}px`;
  }, SIDE);
  await settled(page);
  const box = await page.locator(".pane").first().boundingBox();
  if (!box) throw new Error("The parameter plane is not shown.");
  const centre = { x: box.x + SIDE / 2, y: box.y + SIDE / 2 };
  await page.mouse.move(centre.x + SIDE / 4, centre.y);
  await page.mouse.down();
  await page.evaluate(circle, { ...centre, radius: SIDE / 4, seconds: SECONDS });
  const counts = await page.evaluate(countPictures, SECONDS);
  await page.mouse.up();
  return counts;
}

/** @param {{table(title: string, rows: object[]): void}} report */
export default async function (report) {
  const [host, browser] = await Promise.all([serve(), launchChromium({ webgpu: false })]);
  try {
    const page = await openViewer(browser, host.url, { query: "?backend=cpu", viewport: WINDOW });
    const rows = [];
    for (const track of TRACKS) {
      const { pictures, frames, moves, size } = await drag(page, track);
      rows.push({
        "c is dragged": track.name,
        "Julia pane": size,
        threads: await page.evaluate("fathom.status().threads"),
        "new pictures a second": Math.round(pictures),
        "page frames a second": Math.round(frames),
        "pointer moves a second": Math.round(moves),
        target: TARGET,
      });
    }
    await page.close();
    report.table("Dragging c, on the CPU back end", rows);
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
}
