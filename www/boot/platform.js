// What the module needs from the browser. Each refusal is put in words that a visitor can act on.

const PAGES_PER_MEBIBYTE = 16;

/** Room for the module's data and the main thread's stack. The heap grows beyond it. */
const INITIAL_MEBIBYTES = 16;

/** A shared memory reserves its maximum at once, and phones refuse large ones. The first is the linker's limit. */
const MAXIMUM_MEBIBYTES = [2048, 1024, 512, 256, 128];

/** A module that only declares the type of a function returning a 128-bit vector. */
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b);

export function requireWebAssembly() {
  if (typeof WebAssembly !== "object") {
    throw new Error("WebAssembly is turned off in this browser. A lockdown or strict security mode can do that.");
  }
  if (!WebAssembly.validate(SIMD_PROBE)) {
    throw new Error("This browser has no WebAssembly SIMD. Please try a current Chrome, Edge, Firefox or Safari.");
  }
}

/** The largest shared memory that the browser grants. */
export function createMemory() {
  const initial = INITIAL_MEBIBYTES * PAGES_PER_MEBIBYTE;
  let cause;
  for (const mebibytes of MAXIMUM_MEBIBYTES) {
    try {
      return new WebAssembly.Memory({ initial, maximum: mebibytes * PAGES_PER_MEBIBYTE, shared: true });
    } catch (refusal) {
      cause = refusal;
    }
  }
  const advice = "Close some tabs and try again, or open this link in another browser.";
  throw new Error(`This browser refused the shared memory that Fathom computes in. ${advice}`, { cause });
}
