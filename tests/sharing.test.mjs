// Getting a view to a class: codes that scan, and phones held sideways.

import assert from "node:assert/strict";
import { test } from "node:test";
import jsQR from "jsqr";
import { screenshot, settled, useViewer } from "./support/index.mjs";
import { builtInLessons } from "./support/lessons.mjs";
import { button, link } from "./support/files.mjs";
import { DRAFT, openPanel } from "./support/page.mjs";

const viewer = useViewer({ webgpu: false });
/** From the back of a room, a phone's camera has about this many pixels across the screen's height. */
const SEEN_ROWS = 256;

/** Reads the code on the screen as a distant camera would: each pixel is the mean of several. */
async function scan(page) {
  const { width, height, data } = await screenshot(page);
  const step = height / SEEN_ROWS;
  const across = Math.floor(width / step);
  const seen = Uint8ClampedArray.from({ length: 4 * across * SEEN_ROWS }, (_, index) => {
    const [left, top] = [((index >> 2) % across) * step, Math.floor((index >> 2) / across) * step];
    let sum = 0;
    for (let at = 0; at < step * step; at++) sum += data[4 * ((top + Math.floor(at / step)) * width + left + (at % step)) + 1];
    return sum / step ** 2;
  });
  return jsQR(seen, across, SEEN_ROWS)?.data;
}

test("a class's own view scans from afar, and no message covers its code", async (context) => {
  const palette = "0a1a4a-14509e@0.11111111-2fa3cf@0.22222222-c4eef0@0.33333334-fff3d1@0.5555556";
  const view = `#mode=classroom&c=-0.504,0.563&re=-0.512345678&im=0.456789012&zoom=3.6543219&iter=100&periods=1`;
  const page = await viewer.open(context, { ...DRAFT, viewport: { width: 1024, height: 768 }, link: `${view}&palette=${palette}&odd=1` });
  const own = await link(page);
  await page.locator("#toasts").getByText("is unknown and was ignored").waitFor();
  await button(page, "Invite").click();
  const [code, toast] = await Promise.all([".projector .qr", ".toast"].map((it) => page.locator(it).boundingBox()));
  assert.ok(toast.y >= code.y + code.height, "the message is under the code");
  assert.equal(new URL(await scan(page)).hash, own.replace(/(@0\.\d\d)(\d+)/g, (_, ...[kept, rest]) => kept + Math.round(`${rest[0]}.${rest.slice(1)}`)));
  await page.keyboard.press("Escape");

  await page.evaluate("fathom.open('#lesson=bulbs&step=3')");
  await button(page, "Invite").click();
  assert.equal(new URL(await scan(page)).hash, "#v=1&step=3&lesson=bulbs");
  await page.keyboard.press("Escape");

  const lesson = encodeURIComponent(builtInLessons().find(({ name }) => name === "newton").file);
  await page.evaluate((text) => window.fathom.open(text), `${view}&lesson=${lesson}`);
  await button(page, "Invite").click();
  await page.getByText("phones must come close").waitFor();
  await page.getByLabel("Only the view").check();
  assert.equal(new URL(await scan(page)).hash, (await link(page)).replace(/&lesson=.*/, ""));
});

test("on a phone held sideways every step's words fit, and the panel hides no solid", async (context) => {
  const sideways = { ...DRAFT, phone: true, viewport: { width: 844, height: 390 }, context: { deviceScaleFactor: 1 } };
  const page = await viewer.open(context, sideways);
  for (const { name, steps } of builtInLessons()) {
    await page.evaluate((text) => window.fathom.open(text), `#lesson=${name}`);
    for (const { heading } of steps) {
      await page.getByRole("heading", { name: heading }).waitFor();
      assert.equal(await page.locator(".lesson-text").evaluate((text) => text.scrollHeight - text.clientHeight), 0, heading);
      await page.keyboard.press("PageDown");
    }
    await page.keyboard.press("Escape");
  }
  await page.evaluate("fathom.open('#f=menger&levels=1')");
  await openPanel(page);
  await settled(page);
  const [pane, panel] = await Promise.all(["#panes", "#panel"].map((id) => page.locator(id).boundingBox()));
  assert.ok(pane.x + pane.width <= panel.x);
});
