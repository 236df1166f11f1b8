// The timeline, and what becomes of long films. It needs ffmpeg.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { button, deliver, link, linkHas, save } from "./support/files.mjs";
import { accessibilityViolations, meanDifference, ready, settled, useViewer } from "./support/index.mjs";
import { decodeVideo, probeVideo } from "./support/video.mjs";

/** @import { Page } from "playwright-core" */

const viewer = useViewer({ webgpu: false });
const viewport = { width: 690, height: 480 };
const SIZE = { width: 128, height: 80 };
const FILM = "#film=1&stop=0,0&julia=-0.8,0.156&iter=60&stop=0.5,0&julia=-0.4,0.6&iter=60";

/**
 * @param {Page} page
 * @param {string} label
 */
const field = (page, label) => page.locator(".export-form:visible .field:visible").getByLabel(label, { exact: true });

/** @param {Page} page */
async function makeSmall(page) {
  await field(page, "Width").fill(String(SIZE.width));
  await field(page, "Height").fill(String(SIZE.height));
  await field(page, "Rate").selectOption("24");
}

/** @param {Page} page */
async function openVideoForm(page) {
  await page.click("#action-export");
  await button(page, "Video").click();
}

/**
 * @param {Page} page
 * @param {string} link
 */
async function render(page, link) {
  const job = { link, ...SIZE, samples: 4 };
  const data = await page.evaluate(async (job) => [...(await window.fathom.render(job.link, job)).rgba], job);
  return { ...SIZE, data: Uint8Array.from(data) };
}

describe("the timeline", () => {
  test("three stops are collected, reloaded from their link, scrubbed and exported", async (context) => {
    const page = await viewer.open(context, { viewport, link: "#re=-0.75&im=0.1&zoom=2&iter=100" });
    await openVideoForm(page);
    await button(page, "Timeline").click();
    const views = [];
    const zoomIn = () => page.mouse.move(300, 130).then(() => page.mouse.wheel(0, -600));
    const pan = () => page.getByRole("application").first().press("ArrowRight");
    for (const move of [undefined, zoomIn, pan]) {
      const before = await link(page);
      await move?.().then(() => page.waitForFunction((before) => window.fathom.link() !== before, before));
      await settled(page);
      views.push(await link(page));
      await button(page, "Add this view").click();
    }
    const times = { "Hold, stop 1": 0, "Travel, stop 2": 1, "Hold, stop 2": 0.5, "Travel, stop 3": 0.5, "Hold, stop 3": 0 };
    await page.getByLabel("Hold, stop 1").fill("soon");
    await page.keyboard.press("Enter");
    await page.getByText("Stop 1: needs a travel time and a hold").waitFor();
    for (const [label, seconds] of Object.entries(times)) {
      await page.getByLabel(label).fill(String(seconds));
      await page.keyboard.press("Enter");
    }
    assert.deepEqual(await accessibilityViolations(page), []);
    assert.deepEqual(page.url().match(/stop=[^&]*/g), ["stop=0,0", "stop=1,0.5", "stop=0.5,0"]);

    await page.evaluate("sessionStorage.clear()");
    await page.reload();
    await ready(page);
    await linkHas(page, views[2]);
    await button(page, "Play").waitFor();
    await page.getByLabel("Time", { exact: true }).press("ArrowLeft");
    assert.equal(await link(page), views[1]);

    await button(page, "Export video").click();
    assert.equal(await field(page, "Seconds").inputValue(), "2");
    await makeSmall(page);
    await page.getByText(/48 frames, up to about \d+ kB\. It will take about/).waitFor();
    const { bytes } = await save(page);
    const tags = probeVideo(bytes, "stream=color_range,color_space,color_transfer,color_primaries");
    assert.equal(tags, "tv,bt709,iec61966-2-1,bt709");
    const frames = decodeVideo(bytes, SIZE);
    assert.equal(frames.length, 48);
    for (const [stop, frame] of [0, 30, 47].entries()) {
      const difference = meanDifference(frames[frame], await render(page, views[stop]));
      assert.ok(difference < 6, `stop ${stop + 1} is off by ${difference}`);
    }
  });

  test("a film's file plays when it is opened, and a later version is refused", async (context) => {
    const page = await viewer.open(context, { viewport, link: FILM });
    await linkHas(page, "julia=-0.4,0.6");
    const { bytes, name } = await save(page, "Save the film's file");
    assert.equal(name, "fathom.film");
    await button(page, "Close the timeline").click();
    await page.evaluate("fathom.open('#iter=20')");
    await deliver(page, "drop", bytes);
    await linkHas(page, "julia=-0.4,0.6");
    await deliver(page, "paste", FILM.replace("film=1", "film=2"));
    await page.getByRole("alert").getByText("only version 1 can be read").waitFor();
  });

  test("one click flies in to a solid's view", async (context) => {
    const page = await viewer.open(context, { viewport: { width: 320, height: 480 }, link: "#f=menger&distance=3" });
    const view = await link(page);
    await button(page, "Fly in to this view").click();
    await page.waitForFunction((view) => window.fathom.link() !== view, view);
    await page.getByRole("button", { name: /^Go to stop 2/ }).click();
    assert.equal(await link(page), view);
  });
});

describe("the video form", () => {
  test("the length follows the depth, and a counter can show it", async (context) => {
    const page = await viewer.open(context, { viewport, link: "#re=0&im=1&zoom=1e141&iter=1000" });
    await openVideoForm(page);
    assert.ok(Math.abs(Number(await field(page, "Seconds").inputValue()) - 141 * Math.log2(10)) < 6);
    await page.evaluate("fathom.open('#re=1&im=1&zoom=100&iter=20')");
    await makeSmall(page);
    await field(page, "Seconds").fill("1");
    await page.locator(".export-form:visible summary").click();
    await field(page, "Depth counter").check();
    const last = decodeVideo((await save(page)).bytes, SIZE)[23];
    const bare = await render(page, await link(page));
    const rows = (/** @type {typeof last} */ { data }, /** @type {number} */ top) => {
      return { width: SIZE.width, height: 10, data: data.subarray(4 * SIZE.width * top, 4 * SIZE.width * (top + 10)) };
    };
    const [atCounter, above] = [62, 20].map((top) => meanDifference(rows(last, top), rows(bare, top)));
    assert.ok(atCounter > 5 && above < 3, `${atCounter} and ${above}`);
  });

  test("an encoder that overshoots is stopped", async (context) => {
    const initScript = () => {
      if (!isSecureContext) return;
      const length = Object.getOwnPropertyDescriptor(EncodedVideoChunk.prototype, "byteLength")?.get;
      Object.defineProperty(EncodedVideoChunk.prototype, "byteLength", {
        get() {
          return length?.call(this) + 400_000;
        },
      });
      const supports = VideoEncoder.isConfigSupported;
      VideoEncoder.isConfigSupported = async (config) => (config.codec.startsWith("avc") ? {} : supports(config));
    };
    const page = await viewer.open(context, { viewport, link: "#iter=20", initScript });
    await openVideoForm(page);
    await makeSmall(page);
    await button(page, "Save").click();
    await page.getByRole("alert").getByText(/encoder wrote \d+ times the data that it was asked for/).waitFor();
  });

  test("a long film goes to a chosen file, or to the site's storage, as it is made", async (context) => {
    const page = await viewer.open(context, { viewport, link: "#iter=20" });
    for (const hasPicker of [true, false]) {
      // A high rate makes a short film a large one. Noise fills enough of it for several pieces.
      const { bytes, savedAs, early } = await page.evaluate(async (hasPicker) => {
        const scripts = ["recorder", "encoder", "mp4"].map((name) => import(`./later/${name}.js`));
        const [{ record }, encoding, boxes] = await Promise.all(scripts);
        const root = await navigator.storage.getDirectory();
        const picker = () => root.getFileHandle("chosen.mp4", { create: true });
        Object.assign(window, { showSaveFilePicker: hasPicker ? picker : undefined });
        let writes = 0;
        const { write } = FileSystemWritableFileStream.prototype;
        FileSystemWritableFileStream.prototype.write = function (data) {
          writes++;
          return write.call(this, data);
        };
        const recorder = await record(encoding, boxes, "a.mp4", [640, 480, 3, 64, 4.2e7]);
        for (let frame = 0; frame < 64; frame++) {
          const planes = new Uint8Array(1.5 * 640 * 480).fill(128);
          planes.set(new Uint8Array(640 * 240).map(() => 96 + 64 * Math.random()));
          await recorder.add(planes);
        }
        const early = writes;
        const file = await recorder.finish();
        recorder.close();
        const reader = new FileReader();
        await new Promise((resolve) => Object.assign(reader, { onload: resolve }).readAsDataURL(file));
        return { bytes: String(reader.result).split(",")[1], savedAs: file.savedAs, early };
      }, hasPicker);
      assert.ok(early > 0, "nothing was written before the end");
      assert.equal(savedAs, hasPicker ? "chosen.mp4" : undefined);
      const film = Buffer.from(bytes, "base64");
      assert.equal(decodeVideo(film, { width: 640, height: 480 }).length, 64);
    }
  });
});
