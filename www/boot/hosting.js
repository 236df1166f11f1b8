// The page's side of the service worker: when to reload for it, and when to let it download the site.

const SCRIPT = new URL("../service-worker.js", import.meta.url);

/** How long the viewer's start waits for the service worker. */
const PATIENCE_MILLISECONDS = 2000;

/** A deep picture can take minutes, and the offline copy should not wait for all of that. */
const LATEST_DOWNLOAD_MILLISECONDS = 5000;

/** @param {number} milliseconds */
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
  if (!(await container.register(SCRIPT))) return false;
  await container.ready;
  return true;
}

/**
 * Asks a release that was downloaded on an earlier visit to take over. It declines while another tab is open.
 * @param {ServiceWorkerContainer} container
 * @param {number} deadline
 * @returns {Promise<boolean>}
 */
async function prepareUpgrade(container, deadline) {
  const waiting = (await container.getRegistration())?.waiting;
  if (!waiting || Date.now() > deadline) return false;

  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(false);
    container.addEventListener("controllerchange", () => resolve(true));
    waiting.postMessage({ type: "take-over", deadline }, [port2]);
  });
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

    const isUpgrade = container.controller?.scriptURL === SCRIPT.href;
    if (!isUpgrade && crossOriginIsolated) return;
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    const prepared = isUpgrade ? prepareUpgrade(container, deadline) : prepareIsolation(container);
    if (!(await Promise.race([prepared, delay(PATIENCE_MILLISECONDS)]))) return;

    // After a take-over this page's files are of the release before, so it may not go on.
    if (hasInteracted && !isUpgrade) return;
    sessionStorage.setItem(mark, "yes");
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
 */
export async function keepOffline(firstPicture) {
  const container = serviceWorkers();
  if (!container) return;

  await Promise.race([firstPicture.catch(() => {}), delay(LATEST_DOWNLOAD_MILLISECONDS)]);
  try {
    const registration = await container.register(SCRIPT);
    (await container.ready).active?.postMessage({ type: "store" });
    await registration.update();
  } catch {
    // Offline or blocked. The next visit tries again.
  }
}
