// What loads before the first picture, and what only when it is needed.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { SMALL, button, deliver, link, linkHas, save } from "./support/files.mjs";
import { DIST, decodePng, launchFirefox, openInFirefox, openViewer, ready, serve, settled, useViewer } from "./support/index.mjs";
import { probeVideo } from "./support/video.mjs";

/** @import { Page } from "playwright-core" */
/** @import { Host } from "./support/server.mjs" */

const viewer = useViewer({ webgpu: false });

/** The build counts every file outside these folders toward the budget of the first picture. */
const LATER = readFileSync(join(DIST, "_later"), "utf8").trim().split("\n");
const KFR = "Re: -0.75\nIm: 0.125\nZoom: 20\nIterations: 50\n";
const KEEP_MODULES_OFF_THIS_THREAD = `for (const way of ["instantiate", "instantiateStreaming"]) {
  WebAssembly[way] = () => Promise.reject(new Error("not on this thread"));
}`;
const NOT_LOADED = /could not be loaded\. Check the connection, and try again/;

/** @param {Host} host */
const lateRequests = (host) => host.requests.filter((path) => LATER.some((folder) => path.startsWith(`/${folder}`)));

/**
 * A visit to a host of its own.
 * @param {import("node:test").TestContext} context
 * @param {import("./support/viewer.mjs").ViewerOptions & {isolated?: boolean}} [options]
 */
async function visit(context, { isolated = true, ...options } = {}) {
  const host = await serve({ isolated });
  const page = await openViewer(await viewer.browser(), host.url, { ...SMALL, link: "#iter=30", ...options });
  // The page goes first, as its threads may still be loading.
  context.after(() => page.close().finally(host.close));
  return { host, page };
}

/** @param {Page} page */
async function importKfr(page) {
  const read = (/** @type {string} */ text) => window.fathom.importFile("a.kfr", new TextEncoder().encode(text));
  return (await page.evaluate(read, KFR)).entries[0].link;
}

/**
 * Fills in the Export dialog for a small file.
 * @param {Page} page
 * @param {"Image" | "Video"} kind
 */
async function order(page, kind) {
  await page.click("#action-export");
  await button(page, kind).click();
  const fields = { Width: "64", Height: "48", ...(kind === "Video" && { Seconds: "1" }) };
  for (const [label, value] of Object.entries(fields)) {
    await page.locator(".export-form:visible").getByLabel(label, { exact: true }).fill(value);
  }
}

/** @param {Page} page */
async function assertExportsImage(page) {
  await order(page, "Image");
  assert.equal(decodePng((await save(page)).bytes).width, 64);
}

/** @param {Page} page */
async function assertExportsVideo(page) {
  await order(page, "Video");
  assert.match(probeVideo((await save(page)).bytes, "stream=width,height,nb_frames"), /^64,48,60/);
}

describe("before the first picture", () => {
  /** Notes when the page asks for the offline copy, in place of asking. */
  function holdBackTheCopy() {
    if (!isSecureContext) return;
    ServiceWorker.prototype.postMessage = () => Reflect.set(window, "framesAtCopy", window.fathom.status().frames);
  }

  for (const start of ["", "#mode=classroom&iter=30", "#f=menger&resolution=quarter"]) {
    test(`only what the budget counts is requested for “${start}”`, async (context) => {
      const { host, page } = await visit(context, { link: start, serviceWorkers: true, initScript: holdBackTheCopy });
      await settled(page);
      await page.waitForFunction(() => "framesAtCopy" in window);
      assert.ok(Number(await page.evaluate("window.framesAtCopy")) > 0, "the offline copy waits for a picture");
      assert.ok(host.requests.includes("/fathom_bg.wasm"));
      assert.deepEqual(lateRequests(host), []);
    });
  }
});

describe("when first needed", () => {
  test("the module for files is fetched once, and its workers end with their work", async (context) => {
    const { host, page } = await visit(context);
    assert.match(await importKfr(page), /re=-0.75&im=0.125/);
    await assertExportsImage(page);
    assert.equal(host.requests.filter((path) => path === "/later/files_bg.wasm").length, 1);
    assert.equal(host.requests.filter((path) => path === "/later/module-worker.js").length, 2);
    const workers = page.workers().filter((worker) => worker.url().endsWith("module-worker.js"));
    await Promise.all(workers.map((worker) => new Promise((resolve) => worker.once("close", resolve))));
  });

  test("a visit that starts at a lesson's step is ready only once it shows that step", async (context) => {
    const { host, page } = await visit(context, { link: "#lesson=bulbs&step=2" });
    // The handout is made a little later.
    const early = lateRequests(host).filter((path) => !/^\/later\/(handout|figure|html|paper)\./.test(path));
    assert.match(await link(page), /mode=classroom/);
    assert.match(await page.locator("#lesson").innerText(), /2 of /);
    assert.deepEqual(early.sort(), ["/later/words/en.json", "/lessons/bulbs.txt"]);
  });

  test("a file is read off the page's thread, even without the pool", async (context) => {
    const { page } = await visit(context, { isolated: false });
    await page.evaluate(KEEP_MODULES_OFF_THIS_THREAD);
    assert.match(await importKfr(page), /re=-0.75&im=0.125/);
  });

  test("files open and save where no worker can be made", async (context) => {
    const initScript = "window.Worker = function () { throw new DOMException('Denied', 'SecurityError'); }";
    const { page } = await visit(context, { initScript });
    assert.match(await importKfr(page), /re=-0.75&im=0.125/);
    await assertExportsImage(page);
  });

  test("Firefox reads a file in a worker too", async (context) => {
    const [host, firefox] = [await serve(), await launchFirefox()];
    context.after(() => firefox.close().finally(host.close));
    const page = await openInFirefox(firefox, host.url, { query: "?backend=cpu", link: "#iter=30" });
    await page.evaluate(KEEP_MODULES_OFF_THIS_THREAD);
    assert.match(await importKfr(page), /re=-0.75&im=0.125/);
    await page.close();
  });

  test("everything loads offline, though it was never used online", async (context) => {
    const { host, page } = await visit(context, { serviceWorkers: true });
    while (!(await page.evaluate(async () => Boolean(await caches.match("release-is-complete"))))) {
      await page.waitForTimeout(50);
    }
    // A render waits until the threads have loaded.
    await page.evaluate("fathom.render('#iter=9', { width: 1, height: 1 })");
    await host.close();
    await page.reload();
    await ready(page);
    assert.match(await importKfr(page), /re=-0.75&im=0.125/);
    await assertExportsImage(page);
    await assertExportsVideo(page);
    await page.evaluate("fathom.open('#lesson=orbits&step=1')");
    assert.match(await page.locator("#lesson").innerText(), /Square, then add c/);
  });
});

describe("a failed load is explained, and the next try works", () => {
  for (const file of ["later/files_bg.wasm", "later/files.js"]) {
    test(`opening a file without ${file}`, async (context) => {
      const { host, page } = await visit(context);
      const before = await link(page);
      host.overrides.set(file, null);
      await assert.rejects(importKfr(page), NOT_LOADED);
      await deliver(page, "drop", KFR);
      await page.getByRole("alert").getByText(NOT_LOADED).waitFor();
      assert.equal(await link(page), before);
      host.overrides.clear();
      await deliver(page, "drop", KFR);
      await linkHas(page, "re=-0.75&im=0.125");
    });
  }

  test("saving a location", async (context) => {
    const { host, page } = await visit(context);
    host.overrides.set("later/files_bg.wasm", null);
    await page.click("#action-export");
    await button(page, "Data").click();
    await page.locator(".export-note").getByText(NOT_LOADED).waitFor();
    host.overrides.clear();
    assert.match((await save(page)).bytes.toString(), /^Re: -0.72/m);
  });

  test("a lesson from a link, and the list of lessons", async (context) => {
    const { host, page } = await visit(context);
    host.overrides.set("lessons/orbits.txt", null);
    await page.evaluate("fathom.open('#lesson=orbits&step=1')");
    await page.getByRole("alert").getByText(NOT_LOADED).waitFor();
    host.overrides.clear();
    await page.evaluate("fathom.open('#lesson=orbits&step=1')");
    assert.match(await page.locator("#lesson").innerText(), /Square, then add c/);
    assert.deepEqual(lateRequests(host).sort(), ["/later/words/en.json", "/lessons/orbits.txt", "/lessons/orbits.txt"]);

    await page.evaluate("fathom.open('#mode=classroom&iter=30')");
    host.overrides.set("lessons/pi.txt", null);
    await button(page, "Lessons").click();
    await page.getByText("The lessons could not be loaded").waitFor();
    host.overrides.clear();
    await page.keyboard.press("Escape");
    await button(page, "Lessons").click();
    await page.locator(".lesson-cards .card").first().waitFor();
    assert.equal(await page.locator(".lesson-cards .card").count(), 7);
  });

  test("making a video", async (context) => {
    const { host, page } = await visit(context);
    host.overrides.set("later/encoder.js", null);
    await order(page, "Video");
    await button(page, "Save").click();
    await page.getByRole("alert").getByText(NOT_LOADED).waitFor();
    host.overrides.clear();
    await assertExportsVideo(page);
  });
});
