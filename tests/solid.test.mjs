// Solids in the page: their cameras, their controls and their links.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { button, save } from "./support/files.mjs";
import {
  accessibilityViolations,
  distinctColours,
  meanDifference,
  screenshot,
  settled,
  useViewer,
} from "./support/index.mjs";

const viewer = useViewer();
const SMALL = { query: "?backend=cpu", viewport: { width: 480, height: 320 }, context: { reducedMotion: "reduce" } };
const WITH_PANEL = { ...SMALL, viewport: { width: 900, height: 600 } };
/** The middle of the small viewport, which no part of the chrome covers. */
const clip = { x: 130, y: 80, width: 200, height: 150 };

const link = (page) => page.evaluate("fathom.link()");
const key = async (page, name) => new URLSearchParams((await link(page)).slice(1)).get(name);
const field = (page, name) => page.locator(`[name=${name}]:visible`);

async function drag(page, [fromX, fromY], [toX, toY]) {
  await page.mouse.move(fromX, fromY);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 6 });
  await page.mouse.up();
}

async function dismissHint(page) {
  assert.match(await page.locator("#hint").textContent(), /Drag to turn/);
  await page.keyboard.press("Escape");
}

/** Holds a key until the link has changed. */
async function hold(page, name) {
  const before = await link(page);
  await page.keyboard.down(name);
  await page.waitForFunction((before) => window.fathom.link() !== before, before);
  await page.keyboard.up(name);
}

/** Where the eye of a link is, if the link has all four keys of the camera. */
async function eye(page) {
  const [target, distance, yaw, pitch] = await Promise.all(
    ["target", "distance", "yaw", "pitch"].map((name) => key(page, name)),
  );
  const [around, above] = [yaw, pitch].map((degrees) => (Number(degrees) * Math.PI) / 180);
  const back = [Math.sin(around) * Math.cos(above), Math.sin(above), Math.cos(around) * Math.cos(above)];
  return target.split(",").map((part, axis) => Number(part) + back[axis] * Number(distance));
}

for (const backend of ["cpu", "gpu"]) {
  test(`on the ${backend}, the link of an orbit and a flight gives the same picture back`, async (context) => {
    const options = { ...SMALL, query: `?backend=${backend}` };
    const page = await viewer.open(context, { ...options, link: "#f=menger&resolution=quarter" });
    await dismissHint(page);
    await settled(page);
    const home = await screenshot(page, { clip });

    await drag(page, [240, 160], [280, 170]);
    assert.equal(await key(page, "yaw"), "9.5");
    assert.equal(await key(page, "target"), null);
    await page.locator("#status", { hasText: /10° around, \d+° above.*Distance \d/s }).waitFor();
    await hold(page, "w");
    const before = await eye(page);
    assert.ok(Math.hypot(...before) < 5, "flying goes toward the solid");

    await page.keyboard.press("f");
    await drag(page, [240, 160], [260, 150]);
    assert.ok(Number(await key(page, "yaw")) < 8);
    const moved = (await eye(page)).map((part, axis) => part - before[axis]);
    assert.ok(Math.hypot(...moved) < 0.005, "looking keeps the eye");
    await settled(page);
    const flown = await screenshot(page, { clip });
    assert.ok(meanDifference(home, flown) > 5 && distinctColours(flown) > 1000);

    await page.locator("#action-share").click();
    const shared = new URL(await page.getByLabel("Link to this view").inputValue());
    const other = await viewer.open(context, { ...options, link: shared.hash });
    await dismissHint(other);
    await settled(other);
    assert.equal(await other.evaluate("fathom.status().backend"), backend);
    assert.equal(meanDifference(await screenshot(other, { clip }), flown), 0);
  });
}

test("a double-click focuses, a dive goes far past f32, and R resets", async (context) => {
  const page = await viewer.open(context, { ...SMALL, link: "#f=mandelbulb&resolution=quarter" });
  const home = await link(page);
  await page.mouse.dblclick(260, 150);
  const radius = Math.hypot(...(await key(page, "target")).split(",").map(Number));
  assert.ok(radius > 0.6 && radius < 1.2, `the target is ${radius} from the centre`);

  await page.mouse.move(240, 160);
  const distance = async () => Number(await key(page, "distance"));
  for (let turn = 0; turn < 400 && (await distance()) > 1e-12; turn++) await page.mouse.wheel(0, -300);
  assert.ok((await distance()) <= 1e-12);
  assert.match(await key(page, "target"), /\.\d{13}/);

  await page.keyboard.press("r");
  assert.equal(await link(page), home.replace("&res", "&levels=auto&res"));
});

test("auto-rotation turns the solid until Escape, and Alt-drag moves the light", async (context) => {
  const page = await viewer.open(context, { ...SMALL, link: "#f=sierpinski&yaw=0&resolution=quarter" });
  await page.locator(".pane-tools").getByRole("button", { name: "Auto-rotate" }).click();
  await page.waitForFunction(() => /yaw=[3-9]/.test(window.fathom.link()));
  await page.keyboard.press("Escape");
  const stopped = await key(page, "yaw");
  await page.keyboard.down("Alt");
  await drag(page, [240, 160], [320, 160]);
  await settled(page);
  assert.deepEqual([await key(page, "yaw"), await key(page, "lightyaw")], [stopped, "-5"]);
});

test("two fingers pinch toward the surface", async (context) => {
  const options = { query: SMALL.query, phone: true, link: "#f=mandelbulb&resolution=quarter" };
  const page = await viewer.open(context, options);
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const fingers = (gap) => [-1, 1].map((side, id) => ({ id, x: 195 + side * gap, y: 380 }));
  await touch("touchStart", fingers(30));
  for (const gap of [45, 60, 75, 90]) await touch("touchMove", fingers(gap));
  await touch("touchEnd", []);
  await page.waitForFunction(() => /distance=[01]\./.test(window.fathom.link()));
});

test("the panel changes a solid, refuses bad values beside their field, and is accessible", async (context) => {
  const page = await viewer.open(context, WITH_PANEL);
  await page.locator("#tab-solid").click();
  assert.equal(await key(page, "f"), "mandelbulb");
  if (!(await field(page, "solid").isVisible())) await page.locator("#panel-toggle").click();
  await field(page, "solid").selectOption("mandelbox");
  await field(page, "scale").fill("2.5");
  await field(page, "scale").press("Enter");
  const good = await link(page);
  assert.equal(good, "#v=1&f=mandelbox&scale=2.5&look=clear");
  await page.getByText("Levels and cutting").click();

  const empty = ["scale", "density", "offset"].map((name) => [name, ""]);
  for (const [name, value] of [...empty, ["scale", "0"], ["levels", "0"], ["levels", "1e9"], ["core", "big"]]) {
    const input = field(page, name);
    await input.fill(value);
    await input.press("Enter");
    const error = page.locator(`#${await input.getAttribute("aria-describedby")}`);
    assert.match(await error.textContent(), new RegExp(`^${await input.evaluate(({ labels }) => labels[0].textContent)}: `));
    assert.equal(await link(page), good);
    await input.press("Escape");
    assert.equal(await error.textContent(), "");
  }
  await page.evaluate(() => document.querySelectorAll("#sections details").forEach((part) => (part.open = true)));
  assert.deepEqual(await accessibilityViolations(page), []);
});

test("steps are edited, refused by name, and kept in the link", async (context) => {
  const page = await viewer.open(context, { ...WITH_PANEL, link: "#f=menger&resolution=quarter" });
  if (!(await field(page, "solid").isVisible())) await page.locator("#panel-toggle").click();
  await page.getByText("Steps", { exact: true }).click();
  await page.getByLabel("New step").selectOption("rotate");
  const enter = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).press("Enter");
  };
  await enter("y of step 3, Rotate", "12");
  await page.getByLabel("Move up step 3, Rotate").click();
  await page.getByLabel("New step").selectOption("typed");
  await enter("Text of step 4, Typed step", "x = q");
  await page.getByText(/Steps: step 4: a step may use only x, y, z/).waitFor();
  await enter("Text of step 4, Typed step", "x = x - y/9");
  assert.equal(await key(page, "shape"), "cube;rotate(0,12);menger;typed(x = x - y/9)");
  await page.getByLabel("Remove step 2, Rotate").click();
  assert.equal(await key(page, "shape"), "cube;menger;typed(x = x - y/9)");
  await page.getByRole("button", { name: "Back to the original" }).click();
  assert.equal(await key(page, "shape"), null);

  await page.getByRole("button", { name: "Surprise me" }).click();
  assert.match(await key(page, "shape"), /;/);
  await page.getByLabel("Choose by picture").click();
  await page.getByRole("button", { name: "Apollonian" }).click();
  assert.equal(await link(page), "#v=1&f=apollonian&look=clear");
});

test("a deep view with traced light is the same picture on both back ends", async (context) => {
  const page = await viewer.open(context, { viewport: SMALL.viewport });
  const [cpu, gpu] = await page.evaluate(async () => {
    const link = "#f=menger&target=1,1,1&distance=1e-120&look=metal";
    const draw = (backend) => window.fathom.render(link, { width: 48, height: 32, backend });
    return [await draw("cpu"), await draw("gpu")].map(({ rgba, stats }) => ({ bytes: [...rgba], backend: stats.backend }));
  });
  assert.equal(gpu.backend, "gpu");
  assert.ok(new Set(cpu.bytes).size > 150);
  assert.ok(cpu.bytes.reduce((sum, byte, at) => sum + Math.abs(byte - gpu.bytes[at]), 0) < 2 * cpu.bytes.length);
});

test("every solid in the gallery opens, and shows more than sky", async (context) => {
  const places = JSON.parse(await readFile(new URL("../www/gallery/index.json", import.meta.url), "utf8"));
  const entries = places.filter(({ link }) => /f=(mandelbulb|sierpinski|menger|mandelbox|quaternion|kifs|kleinian|apollonian)/.test(link));
  assert.ok(entries.length >= 16);
  const page = await viewer.open(context, SMALL);
  for (const entry of entries) {
    const steps = await page.evaluate(
      async (shown) => (await window.fathom.render(shown, { width: 64, height: 40 })).stats.steps,
      entry.link,
    );
    assert.ok(steps > 4 * 64 * 40, entry.title);
  }
});

test("Export offers a solid's mesh in place of data, and its making can be stopped", async (context) => {
  const page = await viewer.open(context, { ...WITH_PANEL, link: "#f=menger&levels=1" });
  const order = async (cells) => {
    await page.click("#action-export");
    await button(page, "Mesh").click();
    await page.getByRole("dialog").getByLabel("Detail").selectOption(cells);
    await page.getByLabel("Size in mm").fill("60");
  };
  await order("256");
  assert.equal(await button(page, "Data").count(), 0);
  await button(page, "Save").click();
  await page.locator(".task", { hasText: "Making the mesh" }).getByRole("button").click();

  await order("96");
  const { name, bytes } = await save(page);
  const count = bytes.readUInt32LE(80);
  assert.deepEqual([name, bytes.length], ["fathom-menger.stl", 84 + 50 * count]);
  let volume = 0;
  for (let at = 84; at < bytes.length; at += 50) {
    const [a, b, c] = [12, 24, 36].map((corner) => [0, 4, 8].map((axis) => bytes.readFloatLE(at + corner + axis)));
    volume += ((a[2] + b[2] + c[2]) * ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))) / 6;
  }
  assert.ok(Math.abs(volume / 60 ** 3 - 20 / 27) < 0.004, String(volume));
});
