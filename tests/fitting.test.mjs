// Other languages' words are longer, or run the other way, and must still fit.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { clippedText } from "./support/clipping.mjs";
import { accessibilityViolations, settled, useViewer } from "./support/index.mjs";
import { builtInLessons } from "./support/lessons.mjs";
import { DRAFT, openPanel } from "./support/page.mjs";
import { tour } from "./support/tour.mjs";

const viewer = useViewer({ webgpu: false });
const SCREENS = { laptop: { viewport: { width: 1440, height: 900 } }, phone: { phone: true, viewport: { width: 390, height: 844 } } };
const LANGUAGES = readdirSync(new URL("../words", import.meta.url));
const MODES = ["explore-panel", "classroom-panel", "lesson", "solid-panel", "help"];

const open = (context, locale, screen) =>
  viewer.open(context, { ...DRAFT, ...screen, link: "#iter=30", context: { locale, deviceScaleFactor: 1, reducedMotion: "reduce" } });

for (const language of ["de", "ja", "ar"]) {
  for (const [name, screen] of Object.entries(SCREENS)) {
    test(`in ${language} on a ${name} nothing is clipped, and axe finds no serious fault in any mode`, async (context) => {
      const [page, faults] = [await open(context, language, screen), []];
      await tour(page, async (place) => {
        const found = [...(await clippedText(page)), ...(MODES.includes(place) ? await accessibilityViolations(page) : [])];
        faults.push(...found.map((fault) => `${place}: ${fault}`));
      });
      assert.deepEqual(faults, []);
    });
  }
}

test("every step of every lesson fits a phone in every language", async (context) => {
  const faults = [];
  for (const language of LANGUAGES) {
    const page = await open(context, language, SCREENS.phone);
    for (const { name, steps } of builtInLessons(language)) {
      await page.evaluate((link) => window.fathom.open(link), `#lesson=${name}`);
      for (const { heading } of steps) {
        await page.waitForFunction((heading) => document.querySelector("#lesson h2").textContent.replace(/[\u2066\u2069]/g, "") === heading, heading);
        const hidden = await page.locator(".lesson-text").evaluate((text) => text.scrollHeight - text.clientHeight);
        const found = (await clippedText(page)).filter((fault) => !fault.endsWith("verdict"));
        faults.push(...[...found, ...(hidden ? [`${hidden} pixels are hidden`] : [])].map((fault) => `${language} ${heading}: ${fault}`));
        await page.keyboard.press("PageDown");
      }
      await page.keyboard.press("Escape");
    }
    await page.close();
  }
  assert.deepEqual(faults, []);
});

test("the bar and the classroom fit a window 320 pixels wide in every language", async (context) => {
  for (const language of LANGUAGES) {
    const page = await open(context, language, { phone: true, viewport: { width: 320, height: 568 } });
    await page.evaluate(() => window.fathom.open("#mode=classroom&c=-1,0&iter=50"));
    await page.locator(".verdict .consequence").first().waitFor();
    assert.deepEqual(await clippedText(page), [], language);
    await page.close();
  }
});

test("on an upright tablet the open panel leaves the verdict and a lesson their room", async (context) => {
  const page = await open(context, "de", { phone: true, viewport: { width: 768, height: 1024 } });
  for (const link of ["#mode=classroom&c=0,1&iter=50", "#lesson=orbits&step=3"]) {
    await page.evaluate((link) => window.fathom.open(link), link);
    await openPanel(page);
    await page.locator(".verdict .consequence").first().waitFor();
    await settled(page);
    // The reason for the backend ends in an ellipsis on purpose.
    assert.deepEqual((await clippedText(page)).filter((fault) => !fault.endsWith("status-reason")), [], link);
  }
});

test("the check finds what is cut off or broken", async (context) => {
  const page = await open(context, "en", SCREENS.laptop);
  await page.evaluate(() => {
    document.querySelector("#tab-classroom").style.width = "40px";
    document.querySelector("[name=iter]").labels[0].textContent = "Iterationsobergrenze";
  });
  assert.deepEqual(await clippedText(page), ["“Classroom” is cut off by tab-classroom", "“Iterationsobergrenze” is broken"]);
});
