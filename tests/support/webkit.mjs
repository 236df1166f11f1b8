// WebKit, as in Safari, by WebDriver. Its pages have the few methods of Playwright's that the journeys use.

import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { PNG } from "pngjs";
import { findProgram } from "./browsers.mjs";

/** @import { Rectangle } from "./pixels.mjs" */

const TIMEOUT_MILLISECONDS = 120_000;
/** The driver does not say why a page crashed, so its errors end with this much of what the browser printed. */
const LOG_CHARACTERS = 2000;
/**
 * While WebAssembly compiles, WebKit's Linux port signals its threads, and the handler overwrites `errno`. Skia's shader
 * parser now and then takes that for an overflow, and aborts the page. So Skia paints on the CPU, with no shaders.
 * Compositing stays on, or a screenshot would wait for the next repaint.
 */
const WITHOUT_SHADERS = { env: { WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1" }, args: ["--enable-2d-canvas-acceleration=false"] };
/** Errors are gathered from the first script on. */
const WATCH_ERRORS = `window.pageErrors = [];
  addEventListener("error", (event) => pageErrors.push(event.message));
  addEventListener("unhandledrejection", (event) => pageErrors.push(String(event.reason)));`;

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {net.AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** @typedef {(method: string, path: string, body?: object) => Promise<any>} Command */

/**
 * Starts a display, a driver and its browser.
 * @param {{threads: boolean}} options WebKit's Linux port has shared memory only if it is asked to.
 */
export async function launchWebKit({ threads }) {
  const screen = spawn(findProgram("XVFB", ["Xvfb"]), ["-displayfd", "1", "-screen", "0", "1024x768x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [[display], port] = await Promise.all([once(screen.stdout, "data"), freePort()]);
  const env = {
    ...process.env,
    ...WITHOUT_SHADERS.env,
    DISPLAY: `:${String(display).trim()}`,
    JSC_useSharedArrayBuffer: String(Number(threads)),
  };
  const program = findProgram("WEBKITWEBDRIVER", ["WebKitWebDriver"]);
  const driver = spawn(program, ["--host=127.0.0.1", `--port=${port}`], { env, stdio: ["ignore", "ignore", "pipe"] });
  let log = "";
  driver.stderr.on("data", (text) => (log = (log + text).slice(-LOG_CHARACTERS)));
  const stop = () => {
    [driver, screen].forEach((each) => each.kill());
    // The browser's helpers may outlive it, and hold the pipe open.
    driver.stderr.destroy();
  };
  process.once("exit", stop);

  /** @type {Command} */
  async function ask(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = /** @type {any} */ (await response.json());
    if (!response.ok) throw new Error(`${value.error}: ${value.message}\n${log}`);
    return value;
  }
  for (let tries = 0; !(await ask("GET", "/status").catch(() => null)); tries++) {
    if (tries === 200) throw new Error("WebKitWebDriver did not start.");
    await delay(50);
  }
  const alwaysMatch = {
    timeouts: { script: TIMEOUT_MILLISECONDS },
    "webkitgtk:browserOptions": { args: ["--automation", ...WITHOUT_SHADERS.args] },
  };
  const { sessionId } = await ask("POST", "/session", { capabilities: { alwaysMatch } });
  /** @type {Command} */
  const command = (method, path, body) => ask(method, `/session/${sessionId}${path}`, body);
  await command("POST", "/window/rect", { width: 900, height: 700 });

  return {
    /** @param {string} url */
    async open(url) {
      await command("POST", "/url", { url });
      const page = pageOf(command);
      await page.evaluate(WATCH_ERRORS);
      await page.waitForFunction("window.fathom?.ready.then(() => true)");
      return page;
    },
    close: () => command("DELETE", "").finally(stop),
  };
}

/** @typedef {ReturnType<typeof pageOf>} WebKitPage */

/** @param {Command} command */
function pageOf(command) {
  /** @type {(script: string | Function, value?: unknown) => Promise<any>} */
  async function evaluate(script, value) {
    const expression = typeof script === "string" ? script : `(${script})(arguments[0])`;
    const body = /;$/.test(expression) ? expression : `return ${expression}`;
    const report = `(value) => arguments[1]({ value }), (error) => arguments[1]({ failure: String(error) })`;
    const answer = await command("POST", "/execute/async", { script: `(async () => { ${body} })().then(${report})`, args: [value ?? null] });
    if (answer.failure) throw new Error(answer.failure);
    return answer.value ?? undefined;
  }

  /** @type {(type: string, actions: object[]) => Promise<void>} */
  const act = (type, actions) => command("POST", "/actions", { actions: [{ type, id: type, actions }] });

  return {
    evaluate,
    /** @type {(script: string | Function, value?: unknown) => Promise<any>} */
    async waitForFunction(script, value) {
      for (const began = Date.now(); Date.now() - began < TIMEOUT_MILLISECONDS; await delay(50)) {
        const result = await evaluate(script, value);
        if (result) return result;
      }
      throw new Error(`Timed out waiting for ${script}`);
    },
    /** Presses at the first place, and lets go at the last. @param {{x: number, y: number}[]} places */
    stroke(places) {
      const [first, ...rest] = places.map(({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 0 }));
      return act("pointer", [first, { type: "pointerDown", button: 0 }, ...rest, { type: "pointerUp", button: 0 }]);
    },
    keyboard: {
      /** @param {string} text */
      type: (text) => act("key", [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })))),
    },
    /** @param {{clip?: Rectangle}} options */
    async screenshot({ clip }) {
      const whole = Buffer.from(await command("GET", "/screenshot"), "base64");
      if (!clip) return whole;
      const part = new PNG({ width: clip.width, height: clip.height });
      PNG.bitblt(PNG.sync.read(whole), part, Math.round(clip.x), Math.round(clip.y), clip.width, clip.height);
      return PNG.sync.write(part);
    },
    /** Gives a file to the input that a script names. @type {(script: string, file: string) => Promise<void>} */
    async setFile(script, file) {
      const [id] = Object.values(await command("POST", "/execute/sync", { script: `return ${script}`, args: [] }));
      await command("POST", `/element/${id}/value`, { text: file });
    },
    async close() {
      const errors = await evaluate("pageErrors");
      await evaluate("localStorage.clear()");
      await command("POST", "/url", { url: "about:blank" });
      if (errors.length > 0) throw new Error(`The page reported errors:\n${errors.join("\n")}`);
    },
  };
}
