// The page for screen readers, keyboards and fingers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityViolations, settled, useViewer } from "./support/index.mjs";
import { DRAFT, keys, openPanel } from "./support/page.mjs";

const viewer = useViewer({ webgpu: false });
const PHONE = { ...DRAFT, phone: true, viewport: { width: 390, height: 844 } };

async function unfoldAll(page) {
  await openPanel(page);
  await page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
  await page.getByLabel("Back end").waitFor();
  await settled(page);
}

test("axe finds no serious fault in the panel, its errors or the dialogs", async (context) => {
  const link = "#f=custom&expr=z^2+a*c&julia=0,1&iter=50&unknown=1";
  const page = await viewer.open(context, { ...DRAFT, viewport: { width: 1000, height: 600 }, link });
  await unfoldAll(page);
  await page.locator("[name=expr]").fill("z^^2");
  assert.deepEqual(await accessibilityViolations(page), []);

  for (const opener of ["#action-gallery", "#action-share", "#action-help", "#brand", ".picker"]) {
    await page.locator(opener).first().click();
    await page.getByRole("dialog").waitFor();
    assert.deepEqual(await accessibilityViolations(page), [], opener);
    await page.keyboard.press("Escape");
  }
});

test("on a phone every target is 44 pixels, nothing overflows, and axe finds no serious fault", async (context) => {
  const page = await viewer.open(context, { ...PHONE, link: "#iter=50" });
  await unfoldAll(page);
  const faults = await page.evaluate(() =>
    [...document.querySelectorAll("button, input, select, summary, [role=slider]")]
      .filter((target) => target.checkVisibility())
      .filter((target) => {
        const { width, height, left, right } = target.getBoundingClientRect();
        return Math.min(width, height) < 43.9 || left < 0 || right > innerWidth;
      })
      .map((target) => target.outerHTML.slice(0, 120)),
  );
  assert.deepEqual(faults, []);
  assert.deepEqual(await accessibilityViolations(page), []);
});

test("Tab reaches the bar, the picture and the panel, and keys in a field stay there", async (context) => {
  const page = await viewer.open(context, DRAFT);
  const before = await keys(page);
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      assert.ok(presses < 60, `${target} is out of reach`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(page.getByRole("button", { name: "Share" }));
  await tabTo(page.getByRole("application", { name: "The fractal" }));
  assert.equal(await page.locator(".tabbed-to").count(), 1);
  await tabTo(page.getByRole("button", { name: "Controls" }));
  await page.keyboard.press("Enter");
  await tabTo(page.locator("[name=re]"));
  for (const key of ["ArrowLeft", "-", "?", "Escape"]) await page.keyboard.press(key);
  assert.deepEqual(await keys(page), before);

  const opener = page.getByRole("button", { name: "Find minibrot" });
  await tabTo(opener);
  await page.keyboard.press("?");
  await page.getByRole("dialog", { name: "Help" }).getByText("Reset the view").waitFor();
  await page.keyboard.press("Escape");
  assert.ok(await opener.evaluate((element) => element === document.activeElement));
});
