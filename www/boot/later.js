// Loads the parts of the site that the first picture does without. They are in the folders that `_later` lists.
// Their words come with the first of them. No failure is remembered, so asking again tries again.

import { compileUnshared, createMemory } from "./memory.js";
import { failure, loadLaterWords } from "./words.js";

/** @typedef {Record<string, (...values: unknown[]) => unknown>} Methods */

/**
 * An object of a WebAssembly module that has a memory of its own.
 * @typedef {object} Remote
 * @property {(method: string, values: unknown[]) => Promise<unknown>} call One at a time. Byte arrays are given away.
 * @property {() => void} close Ends its work, and frees its memory.
 */

const SITE = new URL("../", import.meta.url);

/**
 * Keeps what a loader has given for each file.
 * @template T
 * @param {(file: string) => Promise<T>} load
 */
function once(load) {
  /** @type {Map<string, Promise<T>>} */
  const known = new Map();
  return (/** @type {string} */ file) => {
    const loading = known.get(file) ?? load(file);
    known.set(file, loading);
    loading.catch(() => known.delete(file));
    return loading;
  };
}

/** @param {string} file */
async function fetchFile(file) {
  const [response] = await Promise.all([fetch(new URL(file, SITE)), loadLaterWords()]);
  if (!response.ok) throw failure("server-answered", { status: response.status, file });
  return response;
}

/** @param {string} file */
export async function loadText(file) {
  return (await fetchFile(file)).text();
}

let failedImports = 0;

/** The script must import no other: browsers remember a failed address, and only this one can be varied. */
export const loadScript = once(async (file) => {
  await loadLaterWords();
  try {
    return await import(new URL(failedImports > 0 ? `${file}?attempt=${failedImports}` : file, SITE).href);
  } catch (error) {
    failedImports++;
    throw error;
  }
});

const compile = once(async (name) => compileUnshared(await (await fetchFile(`${name}_bg.wasm`)).arrayBuffer()));

const instantiate = once(async (name) => {
  const [glue, module] = await Promise.all([loadScript(`${name}.js`), compile(name)]);
  await glue.default({ module_or_path: module, memory: createMemory({ mayShare: false }) });
  return glue;
});

/**
 * @param {string} name
 * @param {WebAssembly.Module} module
 * @param {string} type
 * @returns {Promise<Remote>}
 */
async function openInWorker(name, module, type) {
  const worker = new Worker(new URL("later/module-worker.js", SITE), { type: "module" });
  /** @type {Remote["call"]} */
  const call = (method, values) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => ("error" in data ? reject(data.error) : resolve(data.result));
      worker.onmessageerror = worker.onerror = (/** @type {Event} */ event) => {
        event.preventDefault();
        reject(failure("worker-stopped"));
      };
      const buffers = values.flatMap((value) => (ArrayBuffer.isView(value) ? [value.buffer] : []));
      worker.postMessage({ method, values }, buffers);
    });
  try {
    await call("open", [new URL(`${name}.js`, SITE).href, module, type]);
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return { call, close: () => worker.terminate() };
}

/**
 * @param {string} name
 * @param {string} type
 * @returns {Promise<Remote>}
 */
async function openInPage(name, type) {
  /** @type {Methods} */
  const object = new (await instantiate(name))[type]();
  return { call: async (method, values) => object[method](...values), close: () => void object.free() };
}

/**
 * Makes an object of a module's class in a worker of its own, or on this thread where no worker can be had.
 * @param {string} name The path of the module's bindings, without `.js`.
 * @param {string} type
 */
export async function openRemote(name, type) {
  return openInWorker(name, await compile(name), type).catch(() => openInPage(name, type));
}
