// Numbers as they are typed in three locales, and the words that the page explains.

import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityViolations, useViewer } from "./support/index.mjs";
import { button } from "./support/files.mjs";
import { DRAFT, keys, openPanel } from "./support/page.mjs";

const viewer = useViewer({ webgpu: false });
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const noteOf = (page, name) => page.locator(".field", { has: box(page, name) }).locator(".field-note");

async function open(context, locale, link = "#iter=100") {
  const page = await viewer.open(context, { ...DRAFT, query: "?lang=en", link, context: { locale } });
  await openPanel(page);
  return page;
}

async function enter(page, name, text) {
  await box(page, name).fill(text);
  await box(page, name).press("Enter");
  return keys(page);
}

test("German numbers are read in the panel, the formula, the export and the classroom", async (context) => {
  const page = await open(context, "de-DE");
  await enter(page, "Re", "-0,75");
  await enter(page, "Zoom", "2,5");
  const { re, im, zoom, iter } = await enter(page, "Iterations", "1.000");
  assert.deepEqual([re, im, zoom, iter], ["-0.75", "0", "2.5", "1000"]);
  assert.equal(await box(page, "Re").inputValue(), "-0,75");
  assert.equal(await noteOf(page, "Iterations").innerText(), "Read as 1000.");

  assert.equal((await enter(page, "Zoom", "1.250")).zoom, "2.5", "nothing changes while it asks");
  assert.equal(await box(page, "Zoom").getAttribute("aria-invalid"), "true");
  assert.deepEqual(await accessibilityViolations(page), []);
  await button(page, "1,25").click();
  assert.equal((await keys(page)).zoom, "1.25");
  assert.equal((await enter(page, "Formula", "z^2 + 0,5c")).expr, "z^2 + 0.5c");

  await button(page, "Export").click();
  await box(page, "Width").fill("2.000");
  await box(page, "Height").fill("1,000");
  assert.ok(await button(page, "Save").isDisabled());
  await button(page, "1000").click();
  await page.getByText("2,0 megapixels").waitFor();
  await page.keyboard.press("Escape");

  await page.evaluate("fathom.open('#mode=classroom&iter=100')");
  assert.equal((await enter(page, "c", "0,25")).c, "0.25,0");
  assert.equal(await box(page, "c").inputValue(), "0,25; 0");
  assert.equal(await noteOf(page, "c").innerText(), "Read as 0,25 + 0i.");
});

test("in English a comma that could be either is asked about, and terms are explained", async (context) => {
  const page = await open(context, "en-GB", "#mode=classroom&c=-1,0&iter=100");
  await page.locator("#verdict").getByRole("button", { name: "period" }).click();
  assert.match(await page.getByRole("dialog").innerText(), /Steps in one round \(period\)\s+An orbit of period 3/);
  await page.keyboard.press("Escape");
  await button(page, "Centre of a bulb").click();
  await page.getByRole("dialog").getByText("comes back exactly to 0").waitFor();
  await page.keyboard.press("Escape");

  assert.equal((await enter(page, "c", "0,25")).c, "-1,0");
  assert.deepEqual(await noteOf(page, "c").getByRole("button").allInnerTexts(), ["0.25 + 0i", "0 + 25i"]);
  await button(page, "0 + 25i").click();
  assert.equal((await keys(page)).c, "0,25");
  await enter(page, "c", "0,5");
  await box(page, "c").press("Escape");
  assert.deepEqual([await box(page, "c").inputValue(), await noteOf(page, "c").textContent()], ["0,25", ""]);
});

test("Arabic digits are read, in 3D too", async (context) => {
  const page = await open(context, "ar-EG");
  assert.equal((await enter(page, "Re", "-٠٫٧٥")).re, "-0.75");
  assert.equal((await enter(page, "Iterations", "١٬٥٠٠")).iter, "1500");
  await page.evaluate("fathom.open('#f=mandelbulb')");
  await openPanel(page, "Lens and position");
  await box(page, "Around").fill("west");
  await box(page, "Around").press("Enter");
  await page.getByText("Around: “west” is not a number").waitFor();
  await box(page, "Target").fill("٠؛ ٠٫٥؛ ٠");
  await box(page, "Target").press("Enter");
  assert.match(await page.evaluate("fathom.link()"), /target=0,0.5,0/);
});
