// The classroom, as a teacher and a student use it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { accessibilityViolations, meanDifference, screenshot, serve, settled, useViewer } from "./support/index.mjs";
import { builtInLessons } from "./support/lessons.mjs";
import { openPanel } from "./support/page.mjs";

const viewer = useViewer({ webgpu: false });
const FIXTURE = new URL("fixtures/lessons/version-1.txt", import.meta.url);
const DESK = { width: 1000, height: 560 };
/** Both panes span 4 on their shorter side, about 0. Few iterations keep the pictures cheap. */
const PLAIN = "#mode=classroom&re=0&im=0&zoom=1&jzoom=1&iter=200";

const keysOf = async (page) => new URLSearchParams((await page.evaluate("fathom.link()")).slice(1));
const pointOf = async (page, key) => (await keysOf(page)).get(key).split(",").map(Number);
const pane = (page, index) => page.locator(".pane .surface").nth(index);
const verdict = (page) => page.locator("#verdict").innerText();

/** Waits until no orbit, verdict or overlay has been on its way for a few frames. */
function computed(page) {
  return page.evaluate(async () => {
    for (let calm = 0; calm < 4; calm = document.querySelector("#panes[data-computing]") ? 0 : calm + 1) {
      await new Promise(requestAnimationFrame);
    }
  });
}

async function open(context, options) {
  const page = await viewer.open(context, options);
  await computed(page);
  return page;
}

/** Where a point of the plane is in the window, for a view of zoom 1 about 0. */
async function place(page, index, [re, im]) {
  const { x, y, width, height } = await pane(page, index).boundingBox();
  const scale = Math.min(width, height) / 4;
  return { x: x + width / 2 + re * scale, y: y + height / 2 - im * scale };
}

/** The overlay's colour at a place in the window. */
function overlayAt(page, index, at) {
  return pane(page, index).locator("canvas.overlay").evaluate((canvas, { x, y }) => {
    const { left, top, width } = canvas.getBoundingClientRect();
    const density = canvas.width / width;
    return [...canvas.getContext("2d").getImageData((x - left) * density, (y - top) * density, 1, 1).data];
  }, at);
}

/** A dot is opaque all round its middle, which a line through the same place is not. */
async function hasDot(page, index, { x, y }) {
  const around = [[0, 0], [1.5, 0], [-1.5, 0], [0, 1.5], [0, -1.5]];
  const colourAt = ([right, down]) => overlayAt(page, index, { x: x + right, y: y + down });
  const colours = await Promise.all(around.map(colourAt));
  return colours.every(([red, , , alpha]) => red > 180 && alpha > 240);
}

function orbitOf([re, im], c, steps) {
  const next = [re * re - im * im + c[0], 2 * re * im + c[1]];
  return steps === 0 ? [] : [next, ...orbitOf(next, c, steps - 1)];
}

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.hypot(actual[0] - expected[0], actual[1] - expected[1]) <= tolerance, `${actual} is not ${expected}`);
}

const mouse = {
  options: { viewport: DESK },
  tap: (page, { x, y }) => page.mouse.click(x, y),
  async drag(page, from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 5 });
    await page.mouse.up();
  },
};

const touch = {
  options: { phone: true, context: { deviceScaleFactor: 1.5 } },
  tap: (page, { x, y }) => page.touchscreen.tap(x, y),
  async drag(page, from, to) {
    const session = await page.context().newCDPSession(page);
    const send = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await send("touchStart", from);
    for (const share of [0.25, 0.5, 0.75, 1]) {
      await send("touchMove", { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
    }
    await send("touchEnd");
  },
};

for (const [name, hand] of Object.entries({ mouse, touch })) {
  test(`by ${name}, c is dragged and orbits are drawn at the right pixels`, async (context) => {
    const page = await open(context, { ...hand.options, link: `${PLAIN}&c=0.3,0&length=3&critical=0` });
    await settled(page);
    const before = await screenshot(pane(page, 1));
    await hand.drag(page, await place(page, 0, [0.3, 0]), await place(page, 0, [-1, 0.15]));
    const c = await pointOf(page, "c");
    assertNear(c, [-1, 0.15], 0.03);
    assert.equal((await keysOf(page)).get("re"), "0", "the view stays");
    await settled(page);
    assert.ok(meanDifference(before, await screenshot(pane(page, 1))) > 5, "the Julia set follows");
    await page.getByRole("status").filter({ hasText: /period 2.*is connected/ }).waitFor({ state: "attached" });

    await hand.tap(page, await place(page, 1, [0.9, 0.5]));
    assertNear(await pointOf(page, "z0"), [0.9, 0.5], 0.03);
    await hand.drag(page, await place(page, 1, [0.9, 0.5]), await place(page, 1, [1.1, 0.25]));
    const start = await pointOf(page, "z0");
    assertNear(start, [1.1, 0.25], 0.03);
    await computed(page);
    for (const [re, im] of orbitOf(start, c, 3)) {
      assert.ok(await hasDot(page, 1, await place(page, 1, [re, im])), `a dot at ${re}, ${im}`);
      assert.ok(!(await hasDot(page, 1, await place(page, 1, [re, im + 0.15]))), `none above ${re}, ${im}`);
    }

    await page.evaluate((link) => window.fathom.open(link), `${PLAIN}&length=4`);
    await hand.tap(page, await place(page, 0, [0.3, 0.7]));
    await computed(page);
    for (const z of orbitOf([0, 0], await pointOf(page, "c"), 4).slice(1)) {
      assert.ok(await hasDot(page, 0, await place(page, 0, z)), `a dot of the critical orbit at ${z}`);
    }
    assert.deepEqual(await accessibilityViolations(page), []);
  });
}

test("the controls work from the keyboard, and wrong values get a message", async (context) => {
  const page = await open(context, { viewport: DESK, link: `${PLAIN}&c=-0.1,0.7&length=4` });
  const enter = async (label, text) => {
    await page.getByRole("textbox", { name: label, exact: true }).fill(text);
    await page.keyboard.press("Enter");
  };
  await pane(page, 0).press("ArrowUp");
  const [re, im] = await pointOf(page, "c");
  assert.ok(re === -0.1 && im > 0.7 && im < 0.8);

  await page.getByRole("button", { name: "Nucleus", exact: true }).press("Enter");
  await page.getByText("nucleus of a bulb of period 3").waitFor();
  assertNear(await pointOf(page, "c"), [-0.1225611668766536, 0.7448617666197442], 1e-15);

  for (const [label, text, message] of [["Rays", "1/0", /divides by zero/], ["c", "here", /two numbers/]]) {
    await enter(label, text);
    const field = page.locator(".field", { has: page.getByRole("textbox", { name: label, exact: true }) });
    assert.match(await field.innerText(), message);
  }
  await enter("c", "0,1");
  await computed(page);
  assert.match(await verdict(page), /lands on a repelling cycle of period 2 after 2 steps/);

  await page.locator("summary", { hasText: "Table and plot" }).press("Enter");
  await page.getByRole("row", { name: "2 −1 1 1.41421" }).waitFor();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download CSV" }).press("Enter");
  const rows = readFileSync(await (await saving).path(), "utf8").split("\r\n");
  assert.deepEqual(rows.slice(0, 5), ["n,re,im,abs", "0,0,0,0", "1,0,1,1", `2,-1,1,${Math.SQRT2}`, "3,0,-1,1"]);

  await page.getByRole("button", { name: "One step back" }).press("Enter");
  await page.getByRole("button", { name: "Pin this orbit" }).press("Enter");
  assert.deepEqual([(await keysOf(page)).get("upto"), (await keysOf(page)).get("pins")], ["3", "c:0,1"]);
  await page.getByRole("button", { name: "Play the orbit" }).press("Enter");
  await page.waitForFunction(() => !window.fathom.link().includes("upto"));
  assert.deepEqual(await accessibilityViolations(page), []);
});

test("c travels along the cardioid and a drawn path, and both panes zoom together", async (context) => {
  const page = await open(context, { viewport: DESK, link: PLAIN });
  await page.getByRole("button", { name: "Cardioid" }).click();
  await page.keyboard.press("Escape");
  const [re, im] = await pointOf(page, "c");
  const facts = await page.evaluate((link) => window.fathom.inspect(link), `re=${0.95 * re}&im=${0.95 * im}`);
  assert.ok(facts.period === 1 && Math.hypot(...facts.multiplier) > 0.9, "c is at the cardioid's edge");

  await page.getByRole("button", { name: "Draw a path" }).click();
  await mouse.drag(page, await place(page, 0, [-1, 1]), await place(page, 0, [1, 1]));
  await page.waitForFunction(() => /&c=-0\.[1-8]/.test(window.fathom.link()));
  await page.keyboard.press("Escape");
  assertNear([(await pointOf(page, "c"))[1], 0], [1, 0], 0.03);

  await page.evaluate("fathom.open('#mode=classroom&c=0.005,1.005&re=0&im=1&zoom=3&iter=200')");
  await page.getByRole("button", { name: "Misiurewicz, and compare" }).click();
  await page.getByText("preperiod 2 and period 2").waitFor();
  await pane(page, 1).press("+");
  await settled(page);
  const keys = await keysOf(page);
  assert.deepEqual([keys.get("c"), keys.get("twin")], ["0,1", "0.8,-0.4"]);
  assertNear([Number(keys.get("zoom")), 0], [600, 0], 0.1);
});

test("a shared link restores everything", async (context) => {
  const overlays = "axes=1&circle=1&cycles=2&periods=1&potential=1&rays=1/7,2/7&bifurcation=1&inverse=1&present=1";
  const orbits = "z0=0.3,0.1&pins=z:0.5,0;c:-1,0.1&length=9&upto=6";
  const link = `#mode=classroom&iter=200&${orbits}&${overlays}&lesson=bulbs&step=2`;
  const teacher = await open(context, { link });
  await pane(teacher, 1).press("+");
  await settled(teacher);
  await teacher.getByRole("button", { name: "Share" }).click();
  const address = await teacher.getByLabel("Link to this view").inputValue();
  assert.ok(await teacher.getByRole("img", { name: "QR code of the link" }).isVisible());
  const snippet = await teacher.getByLabel("Embed in a course page").inputValue();
  assert.ok(snippet.includes(address.replaceAll("&", "&amp;")));
  await teacher.keyboard.press("Escape");

  const student = await open(context, { link: address.slice(address.indexOf("#")) });
  const state = async (page) => {
    await page.bringToFront();
    await settled(page);
    await computed(page);
    const drawn = await page.locator("canvas.overlay").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
    const words = await page.locator("#lesson, #verdict").allInnerTexts();
    return { link: await page.evaluate("fathom.link()"), words, drawn };
  };
  const restored = await state(student);
  assert.deepEqual(restored, await state(teacher));
  for (const [key, value] of new URLSearchParams(link.slice(1))) {
    assert.equal((await keysOf(student)).get(key), value);
  }
  assertNear([Number((await keysOf(student)).get("jzoom")), 0], [2.6, 0], 1e-5);
  assert.match(restored.words[0], /2 of 4 · Bulbs and periods/);
  assert.deepEqual(await accessibilityViolations(student), []);
});

test("every lesson plays through", async (context) => {
  const page = await open(context, { viewport: { width: 720, height: 500 } });
  await page.getByRole("button", { name: "Classroom" }).click();
  await page.getByRole("button", { name: "Lessons" }).click();
  assert.deepEqual(await accessibilityViolations(page), []);
  // What a step says must be what the verdict finds.
  const claims = {
    "Some orbits settle": /attracted to the fixed point/,
    "Some orbits escape": /escapes after/,
    "Inside the set: one piece": /is connected/,
    "Outside the set: dust": /is dust/,
    "On the very edge": /repelling cycle of period 2/,
    "Every bulb has a number": /period 2\./,
    "The Julia set counts too": /period 3\./,
    "Adding neighbours": /period 5\./,
    "One becomes two": /period 2\./,
    "Faster and faster": /period 8\./,
    "Order within chaos": /period 3\./,
    "A narrow gap": /after 33 steps/,
    "Ten times closer": /after 315 steps/,
    "There it is": /after 3,143 steps/,
    "And again at the cusp": /after 30 steps/,
    "Hunting for a root": /attracted to the fixed point/,
    "When the method fails": /attracted to a cycle of period 2/,
    "A small copy hides there": /period 200\./,
  };
  assert.equal(builtInLessons().length, 7);
  for (const { title, steps } of builtInLessons()) {
    await page.getByRole("dialog").getByRole("button", { name: title }).click();
    for (const { heading, task } of steps) {
      await computed(page);
      const shown = await page.locator("#lesson").innerText();
      assert.ok(shown.includes(heading) && shown.includes(task), heading);
      assert.match(await verdict(page), claims[heading] ?? /orbit/, heading);
      delete claims[heading];
      await page.getByRole("button", { name: /^(Next|Finish)$/ }).click();
    }
    assert.equal((await keysOf(page)).get("lesson"), null);
  }
  assert.deepEqual(claims, {});
});

test("a teacher's lesson travels as a file and as a link, and its text stays text", async (context) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await open(context, { viewport: DESK, link: `${PLAIN}&c=-1,0`, context: { permissions } });
  await page.getByText("Build a lesson").click();
  await page.locator("#lesson-builder input[type=file]").setInputFiles(FIXTURE.pathname);
  await page.locator("#lesson").getByText("<img src=x onerror=alert(1)> is only text.").waitFor();
  assert.equal(await page.locator("#lesson :is(img, b)").count(), 0);

  await page.evaluate((link) => window.fathom.open(link), `${PLAIN}&c=-1,0`);
  await page.getByLabel("Step heading").fill("Basilica");
  await page.getByLabel("What this view shows").fill("A & B = 100%");
  await page.getByRole("button", { name: "Add this view as a step" }).click();
  const saving = page.waitForEvent("download");
  await page.locator("#lesson-builder").getByRole("button", { name: "Save" }).click();
  const saved = readFileSync(await (await saving).path(), "utf8");
  assert.match(saved, /step: Basilica\nlink: .*&c=-1,0.*\ntext: A & B = 100%/);
  await page.locator("#lesson-builder").getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Lesson link copied").waitFor();
  assert.deepEqual(await accessibilityViolations(page), []);

  await page.evaluate(async () => window.fathom.open(await navigator.clipboard.readText()));
  assert.deepEqual(await pointOf(page, "c"), [-0.12, 0.75]);
  await pane(page, 0).press("PageDown");
  await pane(page, 0).press("PageDown");
  assert.match(await page.locator("#lesson").innerText(), /3 of 3[^]*Basilica[^]*A & B = 100%/);
  assert.deepEqual(await pointOf(page, "c"), [-1, 0]);

  await page.evaluate((link) => window.fathom.open(link), readFileSync(new URL("version-1.link", FIXTURE), "utf8"));
  assert.match(await page.locator("#lesson").innerText(), /2 of 2 · Rabbits & <b>dragons<\/b>[^]*A cubic/);
});

test("a goal answers back once c is put down on it, and a teacher can set one", async (context) => {
  const page = await open(context, { viewport: DESK, link: `${PLAIN}&c=-1,0&lesson=bulbs&step=1` });
  const goal = page.locator(".goal");
  await page.getByRole("button", { name: "Hint" }).click();
  await page.locator("#lesson").getByText("upper right of the heart").waitFor();
  await mouse.tap(page, await place(page, 0, [-0.12, 0.75]));
  await computed(page);
  assert.match(await goal.innerText(), /^Goal Find a c of period 4/);
  await mouse.drag(page, await place(page, 0, [-0.12, 0.75]), await place(page, 0, [-1.31, 0]));
  await goal.getByText("You found it!").waitFor();
  assert.deepEqual(await accessibilityViolations(page), []);

  await page.evaluate((link) => window.fathom.open(link), `${PLAIN}&c=-1,0`);
  await computed(page);
  await page.getByText("Build a lesson").click();
  await page.getByLabel("Goal", { exact: true }).selectOption("period");
  for (const [number, message] of [["", "needs a number"], ["2", "meets the goal already"], ["3", "1. "]]) {
    await page.getByLabel("N", { exact: true }).fill(number);
    await page.getByRole("button", { name: "Add this view as a step" }).click();
    await page.locator("#lesson-builder").getByText(message).waitFor();
  }
  await page.locator("#lesson-builder").getByRole("button", { name: "Play" }).click();
  assert.match((await keysOf(page)).get("lesson"), /^Fathom lesson 2\n[^]*goal: period 3/);
  assert.match(await goal.innerText(), /^Goal Find a c of period 3/);
  await mouse.tap(page, await place(page, 0, [-0.12, 0.75]));
  await goal.getByText("You found it!").waitFor();
});

test("reordering steps keeps the focus and the words being typed", async (context) => {
  const page = await open(context, { viewport: DESK, link: PLAIN });
  await page.getByText("Build a lesson").click();
  const heading = page.getByLabel("Step heading");
  for (const name of ["One", "Two", "Three"]) {
    await heading.fill(name);
    await page.getByRole("button", { name: "Add this view as a step" }).click();
  }
  await page.getByRole("button", { name: "2. Two" }).click();
  await heading.fill("Second");
  await page.getByRole("button", { name: "Move step 3 up" }).press("Enter");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Remove step 2" }).click();
  await page.getByRole("button", { name: "Update step 2" }).click();
  assert.deepEqual(await page.locator("#lesson-builder li > :first-child").allInnerTexts(), ["1. Three", "2. Second"]);
});

test("at a projector, the bar presents and invites, and every step's words fit", async (context) => {
  const page = await open(context, { viewport: { width: 1024, height: 768 }, link: "#lesson=bulbs&step=2" });
  assert.ok(await page.locator("#hint").isHidden());
  await page.getByRole("button", { name: "Present", exact: true }).click();
  assert.equal((await keysOf(page)).get("present"), "1");
  assert.ok(await page.locator("#sections").isHidden());
  await page.getByRole("button", { name: "Invite" }).click();
  assert.match(await page.getByRole("dialog").innerText(), /#lesson=bulbs&step=2.*only on this computer/s);
  assert.deepEqual(await accessibilityViolations(page), []);
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "Controls" }).click();
  const [bar, panel] = await Promise.all(["#bar", "#panel"].map((id) => page.locator(id).boundingBox()));
  assert.ok(bar.x + bar.width < panel.x, "the bar ends before the panel");
  for (const { name, steps } of builtInLessons()) {
    await page.evaluate((link) => window.fathom.open(link), `#lesson=${name}`);
    await page.getByRole("button", { name: "Present", exact: true }).click();
    await page.getByRole("button", { name: "Controls" }).click();
    for (const { heading } of steps) {
      await page.getByRole("heading", { name: heading }).waitFor();
      const hidden = await page.locator(".lesson-text").evaluate((text) => text.scrollHeight - text.clientHeight);
      assert.equal(hidden, 0, heading);
      await page.getByRole("button", { name: /^(Next|Finish)$/ }).click();
    }
    await page.keyboard.press("Escape");
  }
});

test("the embed code works in a frame with no isolation", async (context) => {
  const page = await open(context, { link: `${PLAIN}&c=-1,0` });
  await page.getByRole("button", { name: "Share" }).click();
  const snippet = await page.getByLabel("Embed in a course page").inputValue();
  const course = await serve({ isolated: false });
  context.after(() => course.close());
  course.overrides.set("index.html", snippet);
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await frame.locator("#verdict").getByText("cycle of period 2").waitFor();
  assert.equal(await frame.locator("body").evaluate(() => crossOriginIsolated), false);
});

test("c is dragged at a zoom of 1e40", async (context) => {
  const page = await open(context, { link: "#mode=classroom&c=0,1&re=0&im=1&zoom=1e40&twin=1,0&axes=1&iter=400" });
  assert.match(await verdict(page), /lands on a repelling cycle/);
  await mouse.drag(page, await place(page, 0, [0, 0]), await place(page, 0, [1, 0.5]));
  await computed(page);
  assert.match((await keysOf(page)).get("c"), /^(9\.9\d*e-41|1(\.0\d*)?e-40),1\.0{40}[45]/);
  assert.match(await verdict(page), /escapes after 1\d\d steps/);
  assert.ok(await hasDot(page, 1, await place(page, 1, [1, 0.5])), "z1 = c is drawn in the Julia pane");
});

test("inspect gives the facts, and Explore previews the Julia set only under a mouse", async (context) => {
  const page = await open(context, { viewport: DESK, link: "#iter=100" });
  const inspect = (link) => page.evaluate((text) => window.fathom.inspect(text), link);
  const brief = async (link) => {
    const { escapeCount, period, multiplier } = await inspect(link);
    return [escapeCount, period, multiplier?.map((part) => Math.round(part * 1e9) / 1e9 + 0) ?? null];
  };
  assert.deepEqual(await brief("re=-0.75&im=0.001&bailout=2"), [3143, null, null]);
  assert.deepEqual(await brief("re=-1.1&im=0.1"), [null, 2, [-0.4, 0.4]]);
  assert.deepEqual(await brief("re=0&im=1"), [null, 2, [4, 4]]);
  assert.deepEqual(await brief("re=0.25&im=0&iter=1000"), [null, null, null]);
  await assert.rejects(inspect("zoom=0"), /zoom/);

  const preview = page.locator(".julia-preview");
  await openPanel(page);
  await page.mouse.move(400, 200);
  assert.ok(await preview.isVisible());
  await page.getByText("Julia preview").click();
  assert.ok(!(await preview.isVisible()));
  await page.getByLabel("Show it in the corner").uncheck();
  await page.mouse.move(400, 210);
  assert.ok(!(await preview.isVisible()));
});
