// A static host on loopback.

import { once } from "node:events";
import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

const MEDIA_TYPES = new Map([
  [".css", "text/css"],
  [".html", "text/html; charset=utf-8"],
  [".jpg", "image/jpeg"],
  [".js", "text/javascript"],
  [".json", "application/json"],
  [".mjs", "text/javascript"],
  [".png", "image/png"],
  [".svg", "image/svg+xml"],
  [".wasm", "application/wasm"],
  [".webmanifest", "application/manifest+json"],
  [".webp", "image/webp"],
]);

/**
 * @typedef {object} HostOptions
 * @property {boolean} [isolated] Whether to send the headers of the site's `_headers` file. The default is yes.
 * @property {string} [prefix] The site's path, with a slash at each end.
 * @property {string} [folder]
 */

/**
 * @typedef {object} Host
 * @property {string} url
 * @property {string[]} requests The path of every request so far.
 * @property {Map<string, string | Buffer | null | Promise<string | null>>} overrides What to serve in place of a
 *   file, by its name in the site. Null is a 404, and a promise holds the answer back.
 * @property {() => Promise<void>} close
 */

/** @param {string} folder */
async function declaredHeaders(folder) {
  const text = await fs.readFile(path.join(folder, "_headers"), "utf8");
  return Object.fromEntries([...text.matchAll(/^ +([\w-]+): (.*)$/gm)].map(([, name, value]) => [name, value]));
}

/**
 * @param {HostOptions} [options]
 * @returns {Promise<Host>}
 */
export async function serve({ isolated = true, prefix = "/", folder = DIST } = {}) {
  const headers = isolated ? await declaredHeaders(folder) : {};
  /** @type {Host["requests"]} */
  const requests = [];
  /** @type {Host["overrides"]} */
  const overrides = new Map();

  /** @param {string} file */
  const read = (file) =>
    overrides.has(file) ? overrides.get(file) : fs.readFile(path.join(folder, file)).catch(() => null);

  const server = http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    requests.push(pathname);

    const file = pathname.replace(/\/$/, "/index.html").slice(prefix.length);
    const contents = pathname.startsWith(prefix) ? await read(file) : null;
    response.setHeader("Content-Type", MEDIA_TYPES.get(path.extname(file)) ?? "text/plain");
    response.writeHead(contents === null ? 404 : 200, headers);
    response.end(contents);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");

  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = async () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${port}${prefix}`, requests, overrides, close };
}
