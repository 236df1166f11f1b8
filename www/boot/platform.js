// What the module needs from the browser. Each refusal is put in words that a visitor can act on.

import { t } from "./words.js";

/** A module that only declares the type of a function returning a 128-bit vector. */
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b);

export function requireWebAssembly() {
  if (typeof WebAssembly !== "object") {
    throw new Error(t("failure-no-wasm"));
  }
  if (!WebAssembly.validate(SIMD_PROBE)) {
    throw new Error(t("failure-no-simd"));
  }
}
