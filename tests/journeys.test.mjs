// What visitors come to do, from start to finish, in Firefox, in WebKit and on a phone. It needs ffmpeg.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { decodePng, differingFraction, distinctColours, meanDifference, screenshot, settled } from "./support/index.mjs";
import { timeToSettle } from "./support/scheduling.mjs";
import { decodeVideo, probeVideo } from "./support/video.mjs";
import { useFirefox, usePhone, useWebKit } from "./support/visitors.mjs";

const VIEW = "#v=1&re=-0.75&im=0.1&zoom=60&iter=200";
const FILM = { width: 128, height: 80 };
const DEADLINE = { timeout: 120_000 };

async function shows(page, selector, text) {
  const read = () => page.evaluate((selector) => document.querySelector(selector)?.innerText ?? "", selector);
  for (let tries = 0; !(await read()).includes(text); tries++) {
    if (tries === 600) assert.fail(`${selector} says “${await read()}”, not “${text}”, at ${await page.evaluate("fathom.link()")}`);
    await delay(50);
  }
}

const keysOf = async (page) => new URLSearchParams((await page.evaluate("fathom.link()")).slice(1));

async function render(page, link, options) {
  const draw = async ([link, options]) => [...(await window.fathom.render(link, options)).rgba];
  return { ...options, data: Uint8Array.from(await page.evaluate(draw, [link, options])) };
}

const boundsOf = (page, index) =>
  page.evaluate((index) => document.querySelectorAll(".pane .surface")[index].getBoundingClientRect().toJSON(), index);

/** The middle of a pane, once it has settled. */
async function pictureOf(page, index) {
  await settled(page);
  const { x, y, width, height } = await boundsOf(page, index);
  return screenshot(page, { clip: { x: x + width / 2 - 60, y: y + height / 2 - 60, width: 120, height: 120 } });
}

async function fillIn({ page, press }, fields) {
  for (const [label, value] of Object.entries(fields)) {
    await press(label);
    await page.evaluate("document.activeElement.select()");
    await page.keyboard.type(String(value));
  }
}

/** A second of film at the usual 60 frames. */
async function film(visitor) {
  await visitor.press("Export");
  await visitor.press("Video");
  await fillIn(visitor, { Width: FILM.width, Height: FILM.height, Seconds: 1 });
  return visitor.save("Save", "fathom-mandelbrot-128x80.mp4");
}

/** Checks all the frames with ffmpeg, and the last one's colours in the browser's own player too. */
async function assertIsFilmOfView(page, bytes) {
  const frames = decodeVideo(bytes, FILM);
  assert.equal(frames.length, 60);
  assert.equal(probeVideo(bytes, "stream=color_range,color_space"), "tv,bt709");

  const played = await page.evaluate(async (bytes) => {
    const src = URL.createObjectURL(new Blob([Uint8Array.from(bytes)], { type: "video/mp4" }));
    const video = Object.assign(document.createElement("video"), { src, muted: true });
    await video.play();
    video.pause();
    video.currentTime = 59.5 / 60;
    await new Promise((resolve) => (video.onseeked = resolve));
    const context = new OffscreenCanvas(video.videoWidth, video.videoHeight).getContext("2d");
    context.drawImage(video, 0, 0);
    return [...context.getImageData(0, 0, video.videoWidth, video.videoHeight).data];
  }, [...bytes]);

  const expected = await render(page, VIEW, { ...FILM, samples: 4 });
  for (const [player, data] of Object.entries({ ffmpeg: frames[59].data, browser: played })) {
    const difference = meanDifference({ ...FILM, data }, expected);
    assert.ok(difference < 6, `in ${player}, the last frame is off by ${difference}`);
  }
}

/** Makes the page's encoders from a class that `extend` derives from the browser's. */
const alterEncoders = (page, extend) => page.evaluate(`void (window.VideoEncoder = (${extend})(VideoEncoder))`);

/** `findOpen` leads to the button that opens a file, and gives its name. */
function commonJourneys(visit, findOpen) {
  test("a class opens a lesson, drags c and goes on to the next step", DEADLINE, async (context) => {
    const { page, press, drag } = await visit(context, VIEW);
    for (const name of ["Classroom", "Lessons", "What an orbit is"]) await press(name);
    await shows(page, "#lesson", "Square, then add c");
    const before = await pictureOf(page, 1);

    const [keys, { x, y, width, height }] = [await keysOf(page), await boundsOf(page, 0)];
    const scale = (keys.get("zoom") * Math.min(width, height)) / 4;
    const place = ([re, im]) => ({
      x: x + width / 2 + (re - keys.get("re")) * scale,
      y: y + height / 2 - (im - keys.get("im")) * scale,
    });
    await drag(place(keys.get("c").split(",")), place([-1, 0.1]));
    await shows(page, "#verdict", "period 2");
    const [re, im] = (await keysOf(page)).get("c").split(",");
    assert.ok(Math.hypot(Number(re) + 1, im - 0.1) * scale < 3, `c is at ${re}, ${im}`);
    assert.ok(meanDifference(before, await pictureOf(page, 1)) > 5, "the Julia set follows");

    await press("Next");
    await shows(page, "#lesson", "Some orbits settle");
    await shows(page, "#verdict", "attracted to the fixed point");
  });

  test("a .kfr is opened and saved as a picture", DEADLINE, async (context) => {
    const visitor = await visit(context, VIEW);
    const { page, press, pick, save } = visitor;
    const before = await pictureOf(page, 0);
    await pick(await findOpen(visitor), fileURLToPath(new URL("fixtures/files/spiral.kfr", import.meta.url)));
    await page.waitForFunction(() => location.hash.includes("re=-0.74364388703715870475219150611477&"));
    const after = await pictureOf(page, 0);
    assert.ok(distinctColours(after) > 100 && differingFraction(before, after) > 0.5);

    await press("Export");
    await fillIn(visitor, { Width: 96, Height: 64 });
    const saved = decodePng(await save("Save", "fathom-mandelbrot-96x64.png"));
    const expected = await render(page, await page.evaluate("fathom.link()"), { width: 96, height: 64, samples: 16 });
    assert.equal(differingFraction(saved, expected), 0);
  });
}

/** Each engine compiles the kernels' modules in its own way. The bounds are those of the command's own test. */
function snapshotJourney(visit) {
  test("the CPU draws the released pictures", DEADLINE, async (context) => {
    const { page } = await visit(context, VIEW);
    const read = (file) => readFileSync(new URL(`../crate/cli/tests/snapshots/${file}`, import.meta.url));
    const wrong = [];
    for (const line of String(read("list.txt")).split("\n").filter((line) => /^\w/.test(line))) {
      const [name, , samples, link] = line.split(/\s+/);
      const { width, height, data } = decodePng(read(`pictures/${name}.png`));
      const drawn = (await render(page, link, { width, height, samples: Number(samples), backend: "cpu" })).data;
      const gapsAt = (pixel) => [0, 1, 2].map((channel) => Math.abs(data[4 * pixel + channel] - drawn[4 * pixel + channel]));
      const near = Array.from({ length: width * height }, (_, pixel) => gapsAt(pixel)).filter((gaps) => Math.max(...gaps) <= 2);
      const [outliers, drift] = [1 - near.length / (width * height), near.flat().reduce((a, b) => a + b, 0) / (3 * near.length)];
      if (!(outliers <= 0.002 && drift <= 0.02)) wrong.push({ name, outliers, drift });
    }
    assert.deepEqual(wrong, []);
  });
}

function videoJourney(visit) {
  test("a zoom is saved as a video", DEADLINE, async (context) => {
    const visitor = await visit(context, VIEW);
    await assertIsFilmOfView(visitor.page, await film(visitor));
  });
}

describe("in Firefox", () => {
  const visit = useFirefox();
  commonJourneys(visit, () => "Open");
  videoJourney(visit);
  snapshotJourney(visit);

  test("a hidden tab rests, still renders for a script, and finishes its picture when shown", DEADLINE, async (context) => {
    // These orbits neither escape nor settle, so the picture is never done.
    const { page } = await visit(context, "#f=gingerbread&iter=4e9");
    const steps = () => page.evaluate("fathom.status().steps");
    await page.waitForFunction(() => window.fathom.status().steps > 0);
    const other = await page.browser().newPage();
    context.after(() => other.close());
    await other.bringToFront();
    await page.waitForFunction(() => document.hidden, { polling: 50 });

    assert.ok(distinctColours(await render(page, VIEW, FILM)) > 100);
    const resting = await steps();
    await delay(500);
    assert.equal(await steps(), resting);

    await page.evaluate((link) => window.fathom.open(link), VIEW);
    await page.bringToFront();
    assert.ok(distinctColours(await pictureOf(page, 0)) > 100);
  });

  test("the picture follows a change of pixel density", DEADLINE, async (context) => {
    const { page } = await visit(context, VIEW);
    const { width, height } = await boundsOf(page, 0);
    for (const deviceScaleFactor of [2, 0.5]) {
      await settled(page);
      await page.setViewport({ ...page.viewport(), deviceScaleFactor });
      const hasSize = (size) => {
        const canvas = document.querySelector(".surface canvas:not(.overlay)");
        return canvas.width === size[0] && canvas.height === size[1];
      };
      await page.waitForFunction(hasSize, {}, [width, height].map((side) => Math.round(side * deviceScaleFactor)));
      assert.ok(distinctColours(await pictureOf(page, 0)) > 100);
    }
    assert.equal(await page.evaluate("fathom.link()"), VIEW);
  });
});

describe("in Firefox with WebGPU switched on", () => {
  const visit = useFirefox({ "dom.webgpu.enabled": true, "gfx.webgpu.ignore-blocklist": true });

  test("every kind of kernel draws what the CPU does", DEADLINE, async (context) => {
    const { page } = await visit(context, VIEW);
    const deep = "#re=0&im=1&zoom=1e100&iter=2000";
    for (const link of [VIEW, deep, `${deep}&colouring=stripes`, "#f=newton", "#f=menger"]) {
      const draw = (backend) => render(page, link, { width: 48, height: 32, samples: 4, backend });
      const difference = meanDifference(await draw("gpu"), await draw("cpu"));
      assert.ok(difference < 2, `${link} differs by ${difference}`);
    }
  });

  test("views of every kind settle on the screen, though answers come on a timer", DEADLINE, async (context) => {
    const { page } = await visit(context, `?backend=gpu${VIEW}`);
    await page.setViewport({ width: 320, height: 180 });
    for (const link of [VIEW, "#re=0&im=1&zoom=1e100&iter=2000", "#f=menger", "#colouring=buddhabrot&iter=200"]) {
      await timeToSettle(page, link);
      const { backend, reason } = await page.evaluate("fathom.status()");
      assert.equal(backend, "gpu", `${link}: ${reason}`);
    }
  });
});

for (const threads of [true, false]) {
  describe(`in WebKit ${threads ? "with" : "without"} threads`, () => {
    const visit = useWebKit({ threads });
    commonJourneys(visit, () => "Open");
    if (threads) snapshotJourney(visit);

    // Its Linux port encodes at the coarsest quantiser whatever is asked, so colours are judged as they go in.
    test("a zoom is saved as a video", DEADLINE, async (context) => {
      const visitor = await visit(context, VIEW);
      await alterEncoders(visitor.page, (Encoder) => class extends Encoder {
        encode(frame, options) {
          window.lastFrame?.close();
          window.lastFrame = frame.clone();
          super.encode(frame, options);
        }
      });
      const bytes = await film(visitor);
      assert.equal(decodeVideo(bytes, FILM).length, 60);
      assert.equal(probeVideo(bytes, "stream=color_range,color_space"), "tv,bt709");

      const data = await visitor.page.evaluate(({ width, height }) => {
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(window.lastFrame, 0, 0);
        return [...context.getImageData(0, 0, width, height).data];
      }, FILM);
      const difference = meanDifference({ ...FILM, data }, await render(visitor.page, VIEW, { ...FILM, samples: 4 }));
      assert.ok(difference < 6, `the last frame is off by ${difference}`);
    });

    test("a deep view is drawn on those threads", DEADLINE, async (context) => {
      const { page } = await visit(context, "#re=0&im=1&zoom=1e100&iter=2000");
      assert.ok(distinctColours(await pictureOf(page, 0)) > 100);
      const { reason } = await page.evaluate("fathom.status()");
      assert.equal(/One thread/.test(reason), !threads, reason);
    });
  });
}

describe("on a phone", () => {
  const visit = usePhone();
  snapshotJourney(visit);
  commonJourneys(visit, async ({ page, press }) => {
    await press("Gallery");
    await page.locator("dialog[open] .card img").first().waitFor();
    return "Open a file";
  });
  videoJourney(visit);

  test("a video is made in VP9 where H.264 is claimed but fails", DEADLINE, async (context) => {
    const visitor = await visit(context, VIEW);
    await alterEncoders(visitor.page, (Encoder) => class extends Encoder {
      configure(config) {
        super.configure(config.codec.startsWith("avc") ? { ...config, codec: "none" } : config);
      }
    });
    const bytes = await film(visitor);
    assert.ok(bytes.includes("vp09"));
    await assertIsFilmOfView(visitor.page, bytes);
  });

  test("a video goes on after the browser has taken an idle encoder back", DEADLINE, async (context) => {
    const visitor = await visit(context, VIEW);
    // The twentieth frame is followed by a long wait, as a deep ring would cause.
    await alterEncoders(visitor.page, (Encoder) => class extends Encoder {
      frames = 0;
      constructor(callbacks) {
        super(callbacks);
        this.fail = callbacks.error;
      }
      encode(frame, options) {
        super.encode(frame, options);
        this.isWaiting = ++this.frames === 20 && !window.wasReclaimed;
      }
      get encodeQueueSize() {
        return this.isWaiting ? Infinity : super.encodeQueueSize;
      }
      async flush() {
        await super.flush();
        if (!this.isWaiting) return;
        [this.isWaiting, window.wasReclaimed] = [false, true];
        this.close();
        this.fail(new DOMException("Reclaimed", "QuotaExceededError"));
      }
    });
    await assertIsFilmOfView(visitor.page, await film(visitor));
    assert.ok(await visitor.page.evaluate("window.wasReclaimed"));
  });
});
