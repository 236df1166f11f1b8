// The address bar, the history, and links good and bad.

import assert from "node:assert/strict";
import { test } from "node:test";
import { meanDifference, settled, useViewer } from "./support/index.mjs";
import { DRAFT, assertShowsItsLink, drag, keys, picture } from "./support/page.mjs";

const viewer = useViewer({ webgpu: false });
const LINK = "#v=1&re=-0.75&im=0.2&zoom=6&iter=200";

const link = (page) => page.evaluate(() => window.fathom.link());
const linkBecomes = (page, expected) => page.waitForFunction((expected) => window.fathom.link() === expected, expected);
const typeAddress = (page, fragment) => page.evaluate((fragment) => void (location.hash = fragment), fragment);

test("the address follows the view, and Back and Forward step through gestures", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: LINK });
  const first = await picture(page);
  const entries = await page.evaluate(() => history.length);
  await drag(page, [200, 150], [300, 200]);
  await page.waitForFunction(() => location.hash === window.fathom.link());
  const dragged = await link(page);
  await page.mouse.dblclick(200, 150);
  await settled(page);
  const zoomed = await link(page);
  assert.equal(new Set([LINK, dragged, zoomed]).size, 3);
  assert.equal(await page.evaluate(() => history.length), entries + 2);

  for (const [step, expected] of [
    [-1, dragged],
    [-1, LINK],
    [2, zoomed],
    [-2, LINK],
  ]) {
    await page.evaluate((step) => history.go(step), step);
    await linkBecomes(page, expected);
  }
  assert.ok(meanDifference(first, await picture(page)) < 0.5);
});

test("a long gesture keeps within Safari's allowance of history updates", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: LINK });
  await page.evaluate(() => {
    window.updates = [];
    for (const name of ["pushState", "replaceState"]) {
      const update = history[name].bind(history);
      history[name] = (...values) => (window.updates.push(performance.now()), update(...values));
    }
  });
  await page.mouse.move(100, 150);
  await page.mouse.down();
  let updates = [];
  for (let stroke = 0; updates.length < 4; stroke++) {
    assert.ok(stroke < 100, "the address does not follow the gesture");
    await page.mouse.move(stroke % 2 ? 100 : 500, 200, { steps: 10 });
    updates = await page.evaluate(() => window.updates);
  }
  assert.ok((updates.at(-1) - updates[0]) / (updates.length - 1) > 100, String(updates));
});

test("an edited address shows its scene, and a bad one keeps the last", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: LINK });
  const julia = "#v=1&julia=-0.123,0.745&re=0&im=0&zoom=1.5";
  await typeAddress(page, julia);
  await linkBecomes(page, julia);
  await assertShowsItsLink(page);

  await typeAddress(page, "#zoom=1e100001");
  assert.match(await page.getByRole("alert").innerText(), /zoom: .*1e100000/);
  assert.equal(await link(page), julia);
  await typeAddress(page, LINK);
  await linkBecomes(page, LINK);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a bad link names its key, as text, and the page still works", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#re=<b>bold</b>&zoom=2" });
  assert.match(await page.getByRole("alert").innerText(), /re: “<b>bold<\/b>” is not a number/);
  await page.getByRole("button", { name: "Dismiss" }).click();
  await assertShowsItsLink(page);

  const refusal = await page.evaluate(() => window.fathom.open("#iter=-5").catch((error) => error.message));
  assert.match(refusal, /^iter: /);
  await page.evaluate((link) => window.fathom.open(link), LINK);
  assert.equal(await link(page), LINK);
  assert.equal(await page.evaluate(() => window.fathom.status().moving), false);
});

test("an unknown key is ignored with a warning", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#sparkle=9&zoom=2" });
  await page.locator("#toasts", { hasText: /“sparkle” is unknown/ }).waitFor();
  assert.equal((await keys(page)).zoom, "2");
});

test("Share copies the link without the query, with or without the clipboard API", async (context) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await viewer.open(context, { ...DRAFT, link: LINK, query: "?backend=cpu", context: { permissions } });
  const share = async () => {
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByText("Link copied").waitFor();
    await page.keyboard.press("Escape");
    return page.evaluate(() => window.clipboard.readText());
  };
  const { url } = await viewer.host();
  await page.evaluate(() => void (window.clipboard = navigator.clipboard));
  assert.equal(await share(), url + LINK);

  await page.evaluate(
    () => Object.defineProperty(navigator, "clipboard", { value: undefined }) && window.fathom.open("#zoom=2"),
  );
  assert.equal(await share(), url + (await link(page)));
});

test("Back closes a dialog as it changes the scene", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: LINK });
  await page.evaluate(() => window.fathom.open("#zoom=2"));
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("dialog").waitFor();
  await page.goBack();
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  assert.equal(await link(page), LINK);
});

test("the gallery loads when opened, flies to a near place and opens a far one", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: LINK });
  const places = [
    { title: "Seahorse valley", link: "#v=1&re=-0.1&im=0.9&zoom=20", image: "seahorse-valley.webp" },
    { title: "Nebula", link: "#v=1&f=tricorn&re=0&im=0&zoom=2", image: "nebula.webp" },
  ];
  let requests = 0;
  await page.route("**/gallery/index.json", (route) =>
    ++requests === 1 ? route.abort() : route.fulfill({ json: places }),
  );
  await page.getByRole("button", { name: "Gallery" }).click();
  await page.getByText("The gallery could not be loaded").waitFor();
  await page.keyboard.press("Escape");

  for (const [place, flies] of [
    [places[0], true],
    [places[1], false],
  ]) {
    await page.getByRole("button", { name: "Gallery" }).click();
    const card = page.getByRole("button", { name: place.title });
    assert.equal(await card.evaluate((card) => (card.click(), window.fathom.status().moving)), flies);
    await settled(page);
    assert.equal(await link(page), place.link);
  }
  assert.equal(requests, 2);
  await page.evaluate(() => history.go(-2));
  await linkBecomes(page, LINK);
});
