// Starts the viewer and defines `window.fathom`.

import { showFailure, watchForExhaustion } from "./boot/failure.js";
import { keepOffline, reloadIfBetter } from "./boot/hosting.js";
import { loadWords } from "./boot/language.js";
import { compileUnshared, createMemory, isShared } from "./boot/memory.js";
import { requireWebAssembly } from "./boot/platform.js";
import { provideWaitAsync } from "./boot/waking.js";
import { language, t } from "./boot/words.js";

/** @typedef {Record<string, (...values: unknown[]) => unknown>} Functions */

/**
 * The part of wasm-bindgen's glue that start-up uses.
 * @typedef {object} Glue
 * @property {(options: {module_or_path: WebAssembly.Module, memory: WebAssembly.Memory}) => Promise<unknown>} default
 * @property {() => Promise<Functions>} start
 */

/** These give promises, so they can be called before the viewer is ready. */
const ASYNCHRONOUS = ["open", "settled", "render", "inspect", "findNucleus", "importFile"];

/** It is small, and arrives long before the module, whose download the page has begun. */
const words = loadWords();

async function fetchModule() {
  const file = "fathom_bg.wasm";
  const response = await fetch(new URL(file, import.meta.url));
  if (!response.ok) throw new Error(t("server-answered", { status: response.status, file }));
  return response;
}

async function compileModule() {
  await words;
  requireWebAssembly();
  const response = await fetchModule();
  // Compiling during the download needs the right media type, which some simple servers do not know.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

async function startViewer() {
  /** @type {Promise<Glue>} */
  const loadingGlue = import(new URL("fathom.js", import.meta.url).href);
  const loading = Promise.all([loadingGlue, compileModule()]);

  // A reload cuts the downloads short, which is no failure, so their errors count only once it is ruled out.
  loading.catch(() => {});
  await reloadIfBetter();
  const [glue, compiled] = await loading;

  const memory = createMemory();
  const module = isShared(memory) ? compiled : await compileUnshared(await (await fetchModule()).arrayBuffer());
  provideWaitAsync(memory);
  await glue.default({ module_or_path: module, memory });
  watchForExhaustion();
  return glue.start();
}

const started = startViewer();
const fathom = {
  ready: started.then((functions) => {
    Object.assign(fathom, functions);
    keepOffline(Promise.resolve(functions.settled?.()), language);
  }),
};
fathom.ready.catch(showFailure);

for (const name of ASYNCHRONOUS) {
  /** @type {Functions[string]} */
  const whenReady = async (...values) => (await started)[name](...values);
  Object.assign(fathom, { [name]: whenReady });
}
Object.assign(window, { fathom });
