// Holds one object of a WebAssembly module, and runs its methods for `openRemote` in boot/later.js.

import { createMemory } from "../boot/memory.js";

/** @type {Record<string, (...values: unknown[]) => unknown> | undefined} */
let object;

/** @param {[bindings: string, module: WebAssembly.Module, type: string]} values */
async function open([bindings, module, type]) {
  const glue = await import(bindings);
  await glue.default({ module_or_path: module, memory: createMemory({ mayShare: false }) });
  object = new glue[type]();
}

self.onmessage = async ({ data: { method, values } }) => {
  try {
    self.postMessage({ result: object ? object[method](...values) : await open(values) });
  } catch (error) {
    // A failed allocation or a panic stops the module with a trap, whose own message says nothing.
    const isTrap = error instanceof WebAssembly.RuntimeError;
    const { id, args, message = String(error) } = Object(error);
    self.postMessage({ error: isTrap ? { id: "work-trapped" } : { id, args, message } });
  }
};
