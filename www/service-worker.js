// Isolates the site on hosts that send no headers for it, and serves one whole release from a cache, online or not.
//
// A new release is downloaded and verified beside the old one, then waits. It takes over when no tab is open, or when
// the only tab is just starting and asks it to (boot/hosting.js). So no page gets files from two releases.
// Of the languages, only those that the visitor has used are stored.

/**
 * `cargo xtask build` fills in the release's name and each file's checksum. Without them the worker does nothing.
 * @type {{name: string, files: Record<string, number>}}
 */
const RELEASE = { name: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
const ADDRESSES = new Set(Object.keys(RELEASE.files).map((file) => new URL(file, SCOPE).href));

// Caches belong to the origin, which may hold other sites and other copies of this one.
const CACHE_PREFIX = `fathom ${SCOPE} `;
const CACHE = CACHE_PREFIX + RELEASE.name;

/** Stored last: a cache without this entry is unfinished, and is never read. */
const COMPLETE = new URL("release-is-complete", SCOPE);

/** In lower case, as `Headers` gives them, so that they replace the host's own. */
const ISOLATION = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
  "cross-origin-resource-policy": "cross-origin",
};

/**
 * 32-bit FNV-1a, as in xtask.
 * @param {Uint8Array} bytes
 */
function checksum(bytes) {
  let hash = 0x811c9dc5;
  for (let index = 0; index < bytes.length; index++) hash = Math.imul(hash ^ bytes[index], 0x01000193);
  return hash >>> 0;
}

/**
 * @param {BodyInit | null} body
 * @param {Response} original
 */
function isolated(body, { status, statusText, headers }) {
  return new Response(body, { status, statusText, headers: { ...Object.fromEntries(headers), ...ISOLATION } });
}

/**
 * Fails if the host has another release's file, as it does halfway through an upload.
 * @param {string} file
 */
async function download(file) {
  // The browser's own cache usually has the file from this very visit.
  for (const cache of /** @type {const} */ (["force-cache", "reload"])) {
    const response = await fetch(new URL(file, SCOPE), { cache });
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (checksum(bytes) === RELEASE.files[file]) return isolated(bytes, response);
  }
  throw new Error(`${file} on the host is not the one of release ${RELEASE.name}`);
}

/** @param {URL} url */
const stored = (url) => caches.match(url, { cacheName: CACHE }).catch(() => undefined);

/** @param {string} file */
const languageOf = (file) => file.match(/words\/(\w+)\.json$/)?.[1];

/** Those that an earlier release has stored. With none, the page could not start offline. */
async function languagesInUse() {
  const files = Object.keys(RELEASE.files).filter(languageOf);
  const found = await Promise.all(files.map((file) => caches.match(new URL(file, SCOPE))));
  const languages = files.filter((_, index) => found[index]).map(languageOf);
  return languages.length > 0 ? languages : ["en"];
}

/** @param {(string | undefined)[]} languages */
async function storeRelease(languages) {
  if (!RELEASE.name) return;

  const isComplete = await stored(COMPLETE);
  /** @type {string[]} */
  const files = [];
  for (const file of Object.keys(RELEASE.files)) {
    const language = languageOf(file);
    if (language ? languages.includes(language) && !(await stored(new URL(file, SCOPE))) : !isComplete) files.push(file);
  }
  const responses = await Promise.all(files.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map((file, index) => cache.put(new URL(file, SCOPE), responses[index])));
  await cache.put(COMPLETE, new Response());
}

async function deleteOtherReleases() {
  // A newer release may be filling its cache right now. It clears up in its turn.
  if (worker.registration.installing || worker.registration.waiting) return;

  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

/**
 * The release's file that a request asks for, if any. Whatever else lives on the host is left alone.
 * @param {Request} request
 */
function requestedFile(request) {
  const url = new URL(request.url);
  url.search = url.hash = "";
  if (url.pathname.endsWith("/")) url.pathname += "index.html";
  return request.method === "GET" && ADDRESSES.has(url.href) ? url : undefined;
}

/**
 * @param {Request} request
 * @param {URL} file
 */
async function respond(request, file) {
  // Given as it is, a stored file arrives whole even if this worker is stopped. A copy of its stream would be cut.
  const isComplete = await stored(COMPLETE);
  const kept = isComplete && (await stored(file));
  if (kept) return kept;
  if (isComplete && languageOf(file.href)) return download(file.href.slice(SCOPE.length));

  const response = await fetch(request);
  // A redirect is opaque, and the browser comes back for its target.
  return response.status === 0 ? response : isolated(response.body, response);
}

/** @param {MessagePort} port */
async function countPages(port) {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  port.postMessage(pages.filter((page) => requestedFile(new Request(page.url))).length);
}

worker.addEventListener("install", (event) => {
  if (!RELEASE.name) event.waitUntil(worker.skipWaiting());
  // On a first visit the page may be waiting for isolation, so the download is left until it says "store".
  else if (worker.registration.active) event.waitUntil(languagesInUse().then(storeRelease));
});

worker.addEventListener("activate", (event) => event.waitUntil(deleteOtherReleases()));

worker.addEventListener("message", (event) => {
  if (event.data.type === "store") event.waitUntil(storeRelease([event.data.language]));
  if (event.data.type === "count-pages") event.waitUntil(countPages(event.ports[0]));
  if (event.data.type === "take-over") event.waitUntil(worker.skipWaiting());
});

worker.addEventListener("fetch", (event) => {
  const file = requestedFile(event.request);
  if (file) event.respondWith(respond(event.request, file));
});
