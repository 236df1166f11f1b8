// The page's side of the service worker: when to reload for it, and when to let it download the site.

const SCRIPT = new URL("../service-worker.js", import.meta.url);
/** It does nothing when it is loaded. */
const IDLE_SCRIPT = new URL("platform.js", import.meta.url);

/** How long the viewer's start waits for the service worker. */
const PATIENCE_MILLISECONDS = 2000;

/** The old worker first finishes what it is doing, which takes milliseconds unless the network has stalled. */
const LONGEST_HANDOVER_MILLISECONDS = 10_000;
const REMINDER_MILLISECONDS = 500;

/** A deep picture can take minutes, and the offline copy should not wait for all of that. */
const LATEST_DOWNLOAD_MILLISECONDS = 5000;

/**
 * @param {number} milliseconds
 * @returns {Promise<undefined>}
 */
const delay = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Missing on plain http, and an error to look at in a sandboxed frame. */
function serviceWorkers() {
  try {
    return /** @type {ServiceWorkerContainer | undefined} */ (navigator.serviceWorker);
  } catch {
    return undefined;
  }
}

/**
 * Installs the service worker, whose headers isolate the next load of this page.
 * @param {ServiceWorkerContainer} container
 */
async function prepareIsolation(container) {
  // Tools that block service workers resolve this with nothing.
  if (!(await container.register(SCRIPT))) return undefined;
  return (await container.ready).active;
}

/**
 * The worker of a release that was downloaded on an earlier visit, unless another tab still runs the one before.
 * @param {ServiceWorkerContainer} container
 */
async function findUpgrade(container) {
  const waiting = (await container.getRegistration())?.waiting;
  if (!waiting) return undefined;

  const { port1, port2 } = new MessageChannel();
  waiting.postMessage({ type: "count-pages" }, [port2]);
  const pages = await new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
  return pages <= 1 ? waiting : undefined;
}

/**
 * @param {ServiceWorkerContainer} container
 * @param {ServiceWorker} successor
 */
async function handOver(container, successor) {
  successor.postMessage({ type: "take-over" });
  const changed = new Promise((resolve) => container.addEventListener("controllerchange", resolve));

  // If a request reaches the old worker as it stops, Chromium starts it again, and puts the hand-over off until a page
  // or a worker is next loaded.
  const reminders = setInterval(() => new Worker(IDLE_SCRIPT, { type: "module" }), REMINDER_MILLISECONDS);
  await Promise.race([changed, delay(LONGEST_HANDOVER_MILLISECONDS)]);
  clearInterval(reminders);
}

/**
 * Reloads the page if that brings threads or a newer release, and then never resolves. Once this has resolved,
 * nothing reloads the page.
 */
export async function reloadIfBetter() {
  const container = serviceWorkers();
  if (!container || window.top !== window) return;

  let hasInteracted = false;
  for (const type of ["pointerdown", "keydown", "wheel"]) {
    addEventListener(type, () => (hasInteracted = true), { capture: true, once: true, passive: true });
  }

  try {
    // The load that follows a reload finds this mark and stays as it is, so there can be no loop.
    const mark = `fathom-reloaded ${SCRIPT.pathname}`;
    if (sessionStorage.getItem(mark)) return sessionStorage.removeItem(mark);

    const isControlled = container.controller?.scriptURL === SCRIPT.href;
    if (!isControlled && crossOriginIsolated) return;
    const finding = isControlled ? findUpgrade(container) : prepareIsolation(container);
    const better = await Promise.race([finding, delay(PATIENCE_MILLISECONDS)]);
    if (!better || hasInteracted) return;

    sessionStorage.setItem(mark, "yes");
    if (isControlled) await handOver(container, better);
  } catch {
    // Storage or service workers are blocked. The viewer runs without either.
    return;
  }
  location.reload();
  await new Promise(() => {});
}

/**
 * Has the service worker store the site and look for a newer release, once that cannot slow the first picture.
 * @param {Promise<unknown>} firstPicture
 * @param {string} language
 */
export async function keepOffline(firstPicture, language) {
  const container = serviceWorkers();
  if (!container) return;

  await Promise.race([firstPicture.catch(() => {}), delay(LATEST_DOWNLOAD_MILLISECONDS)]);
  try {
    const registration = await container.register(SCRIPT);
    (await container.ready).active?.postMessage({ type: "store", language });
    await registration.update();
  } catch {
    // Offline or blocked. The next visit tries again.
  }
}
