// The panel's controls.

import assert from "node:assert/strict";
import { test } from "node:test";
import { distinctColours, meanDifference, pixelAt, ready, screenshot, settled, useViewer } from "./support/index.mjs";
import { DRAFT, assertShowsItsLink, drag, keys, openPanel, picture } from "./support/page.mjs";

const viewer = useViewer({ webgpu: false });

async function open(context, link, ...folds) {
  const page = await viewer.open(context, { ...DRAFT, link });
  await openPanel(page, ...folds);
  return page;
}

const field = (page, key) => page.locator(`#panel [name="${key}"]`).first();
const errorOf = (page, key) =>
  page
    .locator(".field", { has: page.locator(`[name="${key}"]`) })
    .first()
    .locator(".field-error")
    .textContent();

async function enter(page, key, text) {
  await field(page, key).fill(text);
  await field(page, key).press("Enter");
}

test("coordinates keep every digit, take a whole point, and follow the view", async (context) => {
  const page = await open(context, "");
  const long = `-0.${"7436438871".repeat(40)}`;
  await enter(page, "re", long);
  assert.equal((await keys(page)).re, long);
  await enter(page, "im", "-0.75, 0.1");
  await enter(page, "zoom", "8");
  assert.deepEqual(await keys(page), { v: "1", re: "-0.75", im: "0.1", zoom: "8" });

  await drag(page, [100, 150], [190, 150]);
  await settled(page);
  assert.equal(await field(page, "re").inputValue(), "-0.875");
});

test("a bad field is named in the message beside it, and leaves the scene alone", async (context) => {
  const page = await open(context, "#julia=0,1");
  const before = await keys(page);
  for (const [key, text, message] of [
    ["zoom", "1e100001", /^Zoom: .*1e100000/],
    ["re", "west", /^Re: “west” is not a number/],
    ["iter", "4000000001", /^Iterations: .*4,000,000,000/],
    ["power", "65", /^Power: .*64/],
    ["julia", "somewhere", /^c: /],
  ]) {
    await enter(page, key, text);
    assert.match(await errorOf(page, key), message);
    assert.equal(await field(page, key).getAttribute("aria-invalid"), "true");
    await field(page, key).press("Escape");
    assert.equal(await errorOf(page, key), "");
  }
  assert.deepEqual(await keys(page), before);
});

test("iterations go from automatic to manual and back", async (context) => {
  const page = await open(context, "");
  await settled(page);
  const automatic = page.getByRole("button", { name: "Auto", exact: true });
  const { limit } = await page.evaluate(() => window.fathom.status());
  await automatic.click();
  assert.equal((await keys(page)).iter, String(limit));
  await enter(page, "iter", "1,500");
  assert.equal((await keys(page)).iter, "1500");
  await automatic.click();
  assert.equal((await keys(page)).iter, undefined);
});

test("a formula redraws as it is typed, and an error keeps the picture from before the edit", async (context) => {
  const page = await open(context, "#re=0.5&im=0&zoom=1.4&iter=100");
  const mandelbrot = await picture(page);
  await field(page, "expr").fill("");
  await field(page, "expr").pressSequentially("z^3 + a c");
  const typed = await assertShowsItsLink(page);
  assert.ok(meanDifference(mandelbrot, typed) > 5);

  await field(page, "expr").press("Enter");
  await field(page, "expr").pressSequentially(" + * 2");
  assert.match(await errorOf(page, "expr"), /^Formula: .*column 13/);
  assert.equal(await page.locator(".error-place mark").textContent(), "*");
  assert.equal(meanDifference(typed, await picture(page)), 0);

  await page.getByRole("slider", { name: "a slider" }).fill("0.5");
  const { f, expr, "p.a": parameter } = await keys(page);
  assert.deepEqual([f, expr.trim(), parameter], ["custom", "z^3 + a c", "0.5"]);
  assert.ok(meanDifference(typed, await picture(page)) > 5);
});

test("Escape takes back a formula's edit, and a formula without z is pointed out", async (context) => {
  const page = await open(context, "#re=0.5&im=0&zoom=1.4&iter=100");
  const [before, formula] = [await keys(page), field(page, "expr")];
  await formula.fill("");
  await formula.pressSequentially("z^2 + sine(c)");
  await formula.press("Enter");
  assert.match(await errorOf(page, "expr"), /no function called “sine”/);
  await formula.press("Escape");
  assert.deepEqual([await keys(page), await formula.inputValue(), await errorOf(page, "expr")], [before, "z^2 + c", ""]);

  await enter(page, "expr", "x^2 + c");
  assert.match(await page.locator(".remark").innerText(), /has no z/);
  await enter(page, "expr", "z^3 + c");
  await formula.pressSequentially("(");
  await formula.press("Escape");
  assert.deepEqual([(await keys(page)).expr, await page.locator(".remark").innerText()], ["z^3 + c", ""]);
});

test("a link's own palette keeps a swatch after another is tried", async (context) => {
  const page = await open(context, "#palette=001133-ffaa00");
  await page.getByRole("button", { name: /^Ember/ }).click();
  assert.equal((await keys(page)).palette, "ember");
  await page.getByRole("button", { name: "Custom palette" }).click();
  assert.equal((await keys(page)).palette, "001133-ffaa00");
  assert.equal(await page.locator(".swatch[aria-pressed=true]").getAttribute("title"), "Custom palette");
});

test("every example opens, and the picker draws its thumbnails", async (context) => {
  const page = await open(context, "#palette=ember");
  const examples = page.getByLabel("Example formulas");
  for (const example of (await examples.locator("option").allTextContents()).slice(1)) {
    await examples.selectOption(example);
    assert.equal(await field(page, "expr").inputValue(), example);
  }
  await page.evaluate(() => window.fathom.open("#palette=ember"));

  await page.getByTitle("Choose a formula").click();
  const card = page.getByRole("button", { name: /^Burning Ship/ });
  await card.locator("canvas[width]").waitFor();
  assert.ok(distinctColours(await screenshot(card.locator("canvas"))) > 100);
  await card.click();
  const { f, mirror, palette } = await keys(page);
  assert.deepEqual([f, mirror, palette], ["burning-ship", "1", "ember"]);
});

test("the Julia switch takes c from the centre, and comes back to the same view", async (context) => {
  // In this window, the panel leaves the centre in sight.
  const page = await viewer.open(context, { ...DRAFT, link: "#re=-0.123&im=0.745&zoom=50&iter=200", viewport: { width: 720, height: 360 } });
  await openPanel(page);
  const before = await keys(page);
  await page.getByRole("switch", { name: "Julia set" }).check();
  assert.equal((await keys(page)).julia, "-0.123,0.745");
  assert.equal(await field(page, "julia").inputValue(), "-0.123,0.745");
  await assertShowsItsLink(page);
  await page.getByRole("switch", { name: "Julia set" }).uncheck();
  assert.deepEqual(await keys(page), before);
});

test("Newton's roots are marked, and can be dragged", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#f=newton&re=0&im=0&zoom=1" });
  const ringAt = async (x, y) =>
    pixelAt(await picture(page, { x: x + 6, y, width: 1, height: 1 }), 0, 0).every((level) => level > 240);
  assert.ok(await ringAt(410, 180));
  await drag(page, [410, 180], [455, 135]);
  const { expr, re } = await keys(page);
  assert.match(expr, /\(z-1\.5-0\.5i\)/);
  assert.equal(re, "0");
  assert.ok((await ringAt(455, 135)) && !(await ringAt(410, 180)));
});

test("palettes, the gradient editor and cycling recolour the picture", async (context) => {
  const page = await open(context, "#iter=100", "Gradient and cycling");
  const first = await picture(page);
  await page.getByRole("button", { name: "Graphite" }).click();
  assert.ok(meanDifference(first, await assertShowsItsLink(page)) > 5);

  await page.getByRole("slider", { name: "Colour 2" }).press("ArrowRight");
  await page.getByLabel("Colour of the selected stop").fill("#ff0000");
  assert.equal((await keys(page)).palette, "17181c-ff0000@0.26-f4f4f0-8c8880");
  await page.getByLabel("Remove the selected colour").click();
  await page.locator(".gradient-bar").click({ position: { x: 20, y: 10 } });
  assert.match((await keys(page)).palette, /^17181c-\w{6}@0\.0\d+-f4f4f0-8c8880$/);

  await page.getByRole("switch", { name: "Cycle the colours" }).check();
  await page.waitForFunction(() => /offset=0\.0[2-9]|offset=0\.[1-9]/.test(window.fathom.link()));
  await page.getByRole("switch", { name: "Cycle the colours" }).uncheck();
  await assertShowsItsLink(page);
});

test("the Engine section shows the work, and its settings outlast a reload", async (context) => {
  const page = await open(context, "", "Engine");
  await page.getByLabel("Threads").selectOption({ label: "1" });
  await page.getByRole("switch", { name: "Easing and inertia" }).uncheck();
  const method = page.locator(".section", { hasText: "Engine" }).locator("[role=switch][name]").first();
  await method.uncheck();
  const plain = await picture(page);
  await page.locator("#panel td", { hasText: /\d ms/ }).first().waitFor();
  await page.getByLabel("Overlay", { exact: true }).selectOption({ label: "Iterated or filled" });
  assert.ok(meanDifference(plain, await picture(page)) > 2);

  await page.reload({ waitUntil: "commit" });
  await ready(page);
  await openPanel(page, "Engine", "Log");
  assert.equal(await method.isChecked(), false);
  assert.equal(await page.getByRole("switch", { name: "Easing and inertia" }).isChecked(), false);
  assert.equal(await page.evaluate(() => window.fathom.status().threads), 1);
  await page.locator("#log", { hasText: "Drew Mandelbrot at zoom 1.5, 640 × 360" }).waitFor();

  await page.getByRole("button", { name: "Check this device" }).click();
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.locator(".task").waitFor({ state: "detached" });
  await assertShowsItsLink(page);
});
