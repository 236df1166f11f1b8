// The Engine section's two demonstrations: the replay of border tracing, and the check of the device.

import assert from "node:assert/strict";
import { test } from "node:test";
import { screenshot, settled, useViewer } from "./support/index.mjs";
import { DRAFT, assertShowsItsLink, openPanel } from "./support/page.mjs";

const viewer = useViewer();

/** The share of a picture that has the overlay's tint for pixels not iterated, over the colour of the inside. */
function filledShare({ data }) {
  let filled = 0;
  for (let at = 0; at < data.length; at += 4) filled += Number(data[at] === 33 && data[at + 1] === 120 && data[at + 2] === 74);
  return (4 * filled) / data.length;
}

test("the replay shows the uniterated part shrink to the inside, and then the picture again", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#iter=200" });
  await openPanel(page, "Engine");
  // Waves follow the clock, which now all but stands still unless it is pushed.
  await page.evaluate(() => {
    const [now, start] = [performance.now.bind(performance), performance.now()];
    window.pushed = 0;
    performance.now = () => start + window.pushed + (now() - start) / 1000;
  });
  await page.getByRole("button", { name: "Replay border tracing" }).click();
  const shares = [];
  for (let status = {}; !status.settled; ) {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    shares.push(filledShare(await screenshot(page)));
    status = await page.evaluate(() => ((window.pushed += 1001), window.fathom.status()));
    // The viewer takes one sample a pixel here, so nothing is ever smoothed.
    assert.notEqual(status.activity, "Smoothing");
  }

  const tinted = shares.filter((share) => share > 0.01);
  assert.ok(new Set(tinted).size > 1 && Math.max(...tinted) > tinted.at(-1), `the filled shares were ${shares}`);
  await settled(page);
  assert.equal(filledShare(await screenshot(page)), 0);
  await assertShowsItsLink(page);
});

async function checkDevice(page) {
  await openPanel(page, "Engine");
  await page.getByRole("button", { name: "Check this device" }).click();
  const report = page.getByRole("dialog", { name: "Check this device" }).locator("pre");
  await report.waitFor({ timeout: 240_000 });
  return report.textContent();
}

test("checking the device gives every kind of known answer on both back ends, with delays and speeds", async (context) => {
  const text = await checkDevice(await viewer.open(context, DRAFT));
  assert.match(text, /GPU: software adapter.*\nAnswers: after [\d.]+ ms.*\nSpeed: at least [1-9]/);
  assert.equal(text.match(/ ok +\d+ ms +ok +\d+ ms$/gm)?.length, 18, text);
});

test("checking a device that is wrong says so, and still checks the CPU", async (context) => {
  const spoil = () => {
    const create = globalThis.GPUDevice?.prototype.createShaderModule;
    if (!create) return;
    GPUDevice.prototype.createShaderModule = function (descriptor) {
      return create.call(this, { ...descriptor, code: descriptor.code.replace("2.0 * z.x * z.y", "2.1 * z.x * z.y") });
    };
  };
  const text = await checkDevice(await viewer.open(context, { ...DRAFT, initScript: `(${DRAFT.initScript})(); (${spoil})()` }));
  assert.match(text, /Shallow +FAILED +ok.*drew a known picture wrong \(Shallow\)/s);
  assert.equal(text.match(/ ok +\d+ ms$/gm)?.length, 18, text);
});

/** The counts of a view that is mostly smooth, with and without fused arithmetic. */
const bothRoundings = (page) =>
  page.evaluate(async () => {
    const counts = async (without) => {
      const options = { width: 320, height: 180, backend: "cpu", without };
      return [...(await window.fathom.render("#re=-0.7453&im=0.1127&zoom=300&iter=5000", options)).counts];
    };
    const [fused, unfused] = [await counts([]), await counts(["fused"])];
    return { differing: fused.filter((count, pixel) => count !== unfused[pixel]).length, distinct: new Set(fused).size };
  });

test("fused arithmetic changes only chaotic counts", async (context) => {
  const { differing } = await bothRoundings(await viewer.open(context, DRAFT));
  assert.ok(differing > 0 && differing < 320 * 180 * 0.01, `${differing} counts differ`);
});

// Without isolation the page's own thread draws, and so the refusal reaches it.
const unisolated = useViewer({ webgpu: false, isolated: false });

test("where compiled modules are refused, the interpreter gives the unfused counts", async (context) => {
  const initScript = () => {
    WebAssembly.Module = new Proxy(WebAssembly.Module, {
      construct() {
        throw new WebAssembly.CompileError("invalid extended op");
      },
    });
  };
  const { differing, distinct } = await bothRoundings(await unisolated.open(context, { viewport: DRAFT.viewport, initScript }));
  assert.ok(differing === 0 && distinct > 100, `${differing} counts differ, of ${distinct} values`);
});
