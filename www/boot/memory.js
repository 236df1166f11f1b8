// The module's memory: shared where the browser allows that, and otherwise a plain one for a single thread.

import { t } from "./words.js";

const PAGES_PER_MEBIBYTE = 16;

/** Room for the module's data and the main thread's stack. The heap grows beyond it. */
const INITIAL_MEBIBYTES = 16;

/** A shared memory reserves its maximum at once, and phones refuse large ones. The first is the linker's limit. */
const MAXIMUM_MEBIBYTES = [2048, 1024, 512, 256, 128];

/** In this WebKit a thread traps in memory that another has grown (bug 303387). Nothing can ask for that safely. */
const CANNOT_GROW_SHARED = /AppleWebKit\/605.*Version\/26\.2\b|OS 26_2[_ ].*AppleWebKit\/605/;

/** The end of the module's import of its memory: the name, the kind, and flags for "has a maximum" and "shared". */
const SHARED_IMPORT = new TextEncoder().encode("\x06memory\x02\x03");
const SHARED_FLAG = 2;

/** The largest memory that the browser grants. */
export function createMemory({ mayShare = true } = {}) {
  const initial = INITIAL_MEBIBYTES * PAGES_PER_MEBIBYTE;
  let cause;
  for (const shared of mayShare && !CANNOT_GROW_SHARED.test(navigator.userAgent) ? [true, false] : [false]) {
    for (const mebibytes of MAXIMUM_MEBIBYTES) {
      try {
        return new WebAssembly.Memory({ initial, maximum: mebibytes * PAGES_PER_MEBIBYTE, shared });
      } catch (refusal) {
        cause = refusal;
      }
    }
  }
  throw new Error(t("failure-no-memory"), { cause });
}

/** @param {WebAssembly.Memory} memory */
export function isShared(memory) {
  return !(memory.buffer instanceof ArrayBuffer);
}

/**
 * Compiles the module for a plain memory. Its atomic instructions work there too, all but waiting, which the page's
 * thread never does.
 * @param {ArrayBuffer} module
 */
export function compileUnshared(module) {
  const bytes = new Uint8Array(module);
  const start = bytes.findIndex((_, at) => SHARED_IMPORT.every((byte, index) => bytes[at + index] === byte));
  if (start < 0) throw new Error(t("failure-damaged"));
  bytes[start + SHARED_IMPORT.length - 1] &= ~SHARED_FLAG;
  return WebAssembly.compile(bytes);
}
