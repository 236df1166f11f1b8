// Each fault must end in a working viewer or a clear message, with the link intact.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { settled, useViewer } from "./support/index.mjs";
import { DRAFT, assertShowsItsLink } from "./support/page.mjs";

const LINK = "#v=1&re=-0.7453&im=0.1127&zoom=300&iter=900";
const viewer = useViewer();

const open = (context, fault, options) =>
  viewer.open(context, { ...DRAFT, link: LINK, initScript: `(${DRAFT.initScript})(); if (window.isSecureContext && location.host) (${fault})()`, ...options });
const status = (page) => page.evaluate("fathom.status()");

async function assertWorks(page, backend, reason) {
  await assertShowsItsLink(page);
  const now = await status(page);
  assert.equal(now.backend, backend);
  assert.match(now.reason, reason);
  assert.equal(await page.evaluate("fathom.link()"), LINK);
}

function keepDevices() {
  const request = GPUAdapter.prototype.requestDevice;
  window.devices = [];
  GPUAdapter.prototype.requestDevice = async function (...values) {
    window.devices.push(await request.apply(this, values));
    return window.devices.at(-1);
  };
}

describe("the GPU", () => {
  const query = "?backend=gpu";

  test("with no adapter, the CPU draws and a render that asks for the GPU is refused", async (context) => {
    const page = await open(context, () => (GPU.prototype.requestAdapter = async () => null), { query });
    await assertWorks(page, "cpu", /no GPU adapter/);
    await assert.rejects(page.evaluate("fathom.render('#', { width: 8, height: 8, backend: 'gpu' })"), /backend.*adapter/);
  });

  test("a shader that fails to compile moves the picture to the CPU", async (context) => {
    const spoilKernels = () => {
      const create = GPUDevice.prototype.createShaderModule;
      GPUDevice.prototype.createShaderModule = function (descriptor) {
        return create.call(this, { ...descriptor, code: descriptor.code.replace("fn iterate", "fn iterate!") });
      };
    };
    const page = await open(context, spoilKernels, { query });
    await page.getByText("moved to the CPU").filter({ visible: true }).first().waitFor();
    await assertWorks(page, "cpu", /GPU reported an error/);
  });

  test("a device destroyed in the middle of a picture is rebuilt, until that has happened too often", async (context) => {
    const page = await open(context, keepDevices, { query });
    await page.waitForFunction(() => window.fathom.status().activity === 'Pixels');
    await page.evaluate("devices[0].destroy()");
    await page.waitForFunction(() => window.devices.length === 2 && window.fathom.status().backend === 'gpu');
    await assertWorks(page, "gpu", /GPU was chosen/);

    await page.evaluate("devices[1].destroy()");
    await page.waitForFunction(() => window.devices.length === 3 && window.fathom.status().backend === 'gpu');
    await page.evaluate("devices[2].destroy()");
    await page.getByText("moved to the CPU").filter({ visible: true }).first().waitFor();
    await assertWorks(page, "cpu", /GPU was reset/);
  });
});

describe("the pool", () => {
  test("workers that cannot be made leave one thread", async (context) => {
    const refuse = () => {
      window.Worker = function () {
        throw new Error("refused");
      };
    };
    const page = await open(context, refuse);
    await assertWorks(page, "cpu", /One thread.*did not start/);
  });

  test("a worker whose script is missing leaves one thread", async (context) => {
    const host = await viewer.host();
    host.overrides.set("pool-worker.js", null);
    context.after(() => host.overrides.clear());
    const page = await open(context, () => {});
    await page.waitForFunction(() => window.fathom.status().threads === 1);
    await assertWorks(page, "cpu", /One thread.*did not start/);
  });

  test("a worker that dies leaves one thread, and says so", async (context) => {
    const page = await open(context, () => {}, { expectedErrors: /died/ });
    await page.evaluate("fathom.render('#', { width: 8, height: 8 })");
    const starter = page.workers().find((worker) => worker.url().endsWith("pool-worker.js"));
    await starter.evaluate("setTimeout(() => { throw new Error('died'); })");
    await page.getByText("A worker thread stopped").filter({ visible: true }).first().waitFor();
    await assertWorks(page, "cpu", /One thread.*stopped/);
  });
});

describe("memory", () => {
  test("a picture too large to hold is refused, and the viewer goes on", async (context) => {
    const page = await open(context, () => {});
    await assert.rejects(page.evaluate("fathom.render('#', { width: 65535, height: 65535 })"), /too large/);
    await assertWorks(page, "cpu", /software/);
  });

  test("running out of it ends in a message", async (context) => {
    const capMemory = () => {
      const { Memory } = WebAssembly;
      WebAssembly.Memory = new Proxy(Memory, { construct: (_, [limits]) => new Memory({ ...limits, maximum: 640 }) });
    };
    const page = await open(context, capMemory, { expectedErrors: /./ });
    await settled(page);
    await page.setViewportSize({ width: 2400, height: 1700 });
    await page.getByText(/out of memory/).filter({ visible: true }).first().waitFor({ timeout: 30_000 });
    assert.equal(new URL(page.url()).hash, LINK);
  });
});
