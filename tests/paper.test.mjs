// Worksheets, and a lesson's handout.

import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { accessibilityViolations, decodePng, pixelAt, screenshot, settled, useViewer } from "./support/index.mjs";
import { button, link, save } from "./support/files.mjs";
import { DRAFT } from "./support/page.mjs";

const viewer = useViewer({ webgpu: false });

async function openWorksheet(page) {
  await button(page, "Export").click();
  await page.getByRole("button", { name: /^Worksheet/ }).click();
}

/** For each pane of a saved SVG: its words, its numbered points and its arrows. */
async function savedSvg(page) {
  const text = (await save(page, "Save SVG")).bytes.toString();
  return page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    const words = (parent) => [...parent.querySelectorAll(":scope > text")].map((it) => it.textContent.replaceAll("\u00a0", " "));
    const panes = [...root.querySelectorAll(":scope > svg")].map((pane) => ({
      labels: words(pane),
      points: [...pane.querySelectorAll(".point")].map((it) => [it.textContent, ...["cx", "cy"].map((key) => Number(it.firstChild.getAttribute(key)))]),
      arrows: pane.querySelector(".arrows")?.getAttribute("d").match(/z/g).length,
    }));
    return { words: words(root).join(" "), panes };
  }, text);
}

test("a worksheet has both panes, numbered orbits and the verdict, in black on white", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#mode=classroom&c=-0.123,0.745&re=0&im=0&zoom=1&iter=100" });
  await openWorksheet(page);
  const { words, panes } = await savedSvg(page);
  assert.match(words, /^Mandelbrot set.*Julia set · c = −0.123 \+ 0.745i The orbit of 0 .* period 3\. The Julia set is connected/);
  // A pane is 1,112 by 940 pixels, and spans 4 from top to bottom.
  const expected = [[0, 0], [-0.123, 0.745], [-0.662896, 0.56173]].map(([re, im], step) => [String(step), 556 + 235 * re, 470 - 235 * im]);
  const rounded = (points) => points.map(([step, x, y]) => [step, Math.round(x), Math.round(y)]);
  assert.deepEqual(rounded(panes[0].points), rounded(expected));
  assert.deepEqual(panes.map(({ arrows, labels }) => [arrows, labels.includes("−1")]), [[3, true], [3, true]]);
  assert.deepEqual(await accessibilityViolations(page), []);

  const png = decodePng((await save(page, "Save PNG")).bytes);
  const at = (re, im) => pixelAt(png, 24 + 556 + 235 * re, 76 + 470 - 235 * im);
  assert.deepEqual([at(1.5, 1.5), at(-0.3, -0.3), at(1.5, 0)], [[255, 255, 255], [218, 218, 218], [0, 0, 0]]);

  await page.selectOption("#worksheet-width", "4");
  assert.equal(decodePng((await save(page, "Save PNG")).bytes).width, 2 * png.width);
});

test("Explore exports overlays too, and the view stays as it was", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#re=-1&im=0&zoom=2&iter=100" });
  const before = await link(page);
  await openWorksheet(page);
  const plain = await savedSvg(page);
  assert.deepEqual([plain.words, plain.panes.length, plain.panes[0].points], ["Mandelbrot set", 1, []]);
  await page.getByRole("dialog").getByLabel("Periods on the bulbs").check();
  await page.getByLabel("Orbit of 0, with its verdict").check();
  const { words, panes } = await savedSvg(page);
  assert.match(words, /cycle of period 2/);
  assert.ok(panes[0].labels.includes("4") && !plain.panes[0].labels.includes("4"));
  assert.equal(await link(page), before);
});

test("an axis's number is whole or absent at the edge of a pane, on the screen and on paper", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#mode=classroom&iter=20" });
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.numbers = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, x, ...rest) {
      if (/^\W*−?[\d.]+\W*$/.test(text) && this.textAlign === "left") {
        window.numbers.push({ text, isWhole: x >= 0 && x + this.measureText(text).width <= this.canvas.width });
      }
      fillText.call(this, text, x, ...rest);
    };
  });
  const view = (re) => page.evaluate((re) => window.fathom.open(`#mode=classroom&iter=20&axes=1&zoom=1&im=0&re=${re}`), re);
  for (let step = 0; step < 20; step++) {
    await view(step / 20);
    await settled(page);
  }
  const numbers = await page.evaluate("numbers");
  assert.ok(numbers.length > 100);
  assert.deepEqual(numbers.filter(({ isWhole }) => !isWhole), []);

  // On paper, −2 then lies 20 pixels left of the pane, and its minus would be lost.
  await view(0.45);
  await openWorksheet(page);
  const [{ labels }] = (await savedSvg(page)).panes;
  assert.deepEqual(["−2", "−1"].map((number) => labels.includes(number)), [false, true]);
});

test("a long angle moves along its ray until it is whole, and a period at the edge is left out", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#mode=classroom&iter=20&re=-0.5&im=0&zoom=1&rays=32767/65535" });
  await openWorksheet(page);
  assert.ok((await savedSvg(page)).panes[0].labels.includes("32767/65535"));
  await page.keyboard.press("Escape");

  // The fixed points of c = −2 are −1 and 2, and the Julia pane ends just right of 2. The other 1 is the axis's.
  await page.evaluate(() => window.fathom.open("#mode=classroom&iter=20&c=-2,0&cycles=1&jcentre=-0.35,0&jzoom=1"));
  await openWorksheet(page);
  assert.equal((await savedSvg(page)).panes[1].labels.filter((text) => text === "1").length, 2);
});

test("repelling cycles are marked up to the chosen period", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#mode=classroom&iter=20&c=-0.123,0.745&cycles=4&jzoom=1" });
  await openWorksheet(page);
  await page.getByRole("dialog").getByLabel("Axes and grid").uncheck();
  const { labels } = (await savedSvg(page)).panes[1];
  // z² + c has 2ⁿ points whose period divides n.
  assert.deepEqual(["1", "2", "3", "4", "5"].map((period) => labels.filter((text) => text === period).length), [2, 2, 6, 12, 0]);
});

test("Print gives a lesson as a handout, whose text stays text and whose codes scan", async (context) => {
  const lesson = "Fathom lesson 2\ntitle: <b>Two</b>\nstep: One\nlink: #c=-1,0&iter=99\ntry: Look.\ngoal: dust\nstep: Other\nlink: #c=1,0&iter=99";
  const page = await viewer.open(context, { ...DRAFT, viewport: { width: 700, height: 500 }, link: `#lesson=${encodeURIComponent(lesson)}` });
  const before = await link(page);
  await page.evaluate(() => void (window.print = () => (window.hasPrinted = true)));
  await page.keyboard.press("Control+p");
  await page.waitForFunction(() => window.hasPrinted);
  assert.equal(await link(page), before);

  await page.emulateMedia({ media: "print" });
  const handout = page.locator("#handout");
  assert.match(await handout.innerText(), /^<b>Two<\/b>\s+Name\s+1\. One\s+Try it Look\.\s+Goal Make the Julia set dust\.\s+2\. Other/);
  assert.ok(await page.locator("#panes").isHidden());
  const figures = await handout.locator("img").evaluateAll((all) => all.map((image) => image.alt));
  assert.deepEqual(figures.map((alt) => alt.match(/is (connected|dust)/)[1]), ["connected", "dust"]);
  await page.setViewportSize({ width: 700, height: 1100 });
  const { data, width, height } = await screenshot(handout.locator(".qr").last());
  const scanned = new URLSearchParams(new URL(jsQR(new Uint8ClampedArray(data), width, height).data).hash);
  assert.deepEqual([scanned.get("step"), scanned.get("lesson")], ["2", lesson]);

  await page.emulateMedia({ media: "screen" });
  await handout.waitFor({ state: "detached" });
});

test("a phone draws a handout's figures only once the browser prints", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, phone: true, link: "#lesson=orbits" });
  const handout = page.locator("#handout");
  const atFirstPrint = await page.waitForFunction(() => {
    dispatchEvent(new Event("beforeprint"));
    const figures = [...document.querySelectorAll("#handout figure")];
    return figures.length > 0 && figures.map((figure) => figure.childElementCount);
  });
  assert.deepEqual(await atFirstPrint.jsonValue(), [0, 0, 0, 0]);
  await handout.locator("img").nth(3).waitFor({ state: "attached" });
});
