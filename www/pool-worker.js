// Runs as two workers. One starts the rayon pool and stays responsive, so that a thread's death reaches the page as an
// error. The other becomes the dispatcher, which blocks. The page cannot do either: its thread must never wait on a lock.

/** @param {MessageEvent<{module: WebAssembly.Module, memory: WebAssembly.Memory, threads?: number}>} message */
async function begin({ data: { module, memory, threads } }) {
  const glue = await import(new URL("fathom.js", import.meta.url).href);
  await glue.default({ module_or_path: module, memory });
  if (threads) {
    await glue.initThreadPool(threads);
    self.postMessage("started");
    return;
  }
  await mayDispatch;
  glue.dispatch(() => self.postMessage("news"));
}

/** The dispatcher loads beside the pool, but must not touch rayon before the pool exists. */
const mayDispatch = new Promise((resolve) => {
  self.onmessage = (message) => (message.data === "dispatch" ? resolve(undefined) : begin(message).catch((error) => self.reportError(error)));
});
