// The message for a viewer that cannot start or go on. It relies on no other file having loaded, style sheets included.

import { t } from "./words.js";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} style
 * @param {(Node | string)[]} children
 */
function element(tag, style, ...children) {
  const created = document.createElement(tag);
  created.style.cssText = style;
  created.append(...children);
  return created;
}

/** A failed allocation stops the module without a panic, and so without the page's own message. */
export function watchForExhaustion() {
  const stop = new AbortController();
  /** @param {unknown} error */
  const check = (error) => {
    if (!(error instanceof WebAssembly.RuntimeError) || document.querySelector("#panic[open]")) return;
    stop.abort();
    showFailure(new Error(t("failure-memory"), { cause: error }), t("failure-stopped"));
  };
  addEventListener("error", (event) => check(event.error), stop);
  addEventListener("unhandledrejection", (event) => check(event.reason), stop);
}

/** @param {unknown} error */
export function showFailure(error, heading = t("failure-start")) {
  console.error(error);

  const retry = element(
    "button",
    "min-height: 44px; padding: 0 20px; border: 0; border-radius: 8px; background: #5cc8ff; color: #0b0e14;" +
      "font: inherit; font-weight: 600; cursor: pointer; justify-self: start",
    t("failure-retry"),
  );
  retry.addEventListener("click", () => location.reload());

  const message = element(
    "div",
    "position: fixed; inset: 0; z-index: 2147483647; display: grid; grid-template-columns: minmax(0, 30rem);" +
      "place-content: center; gap: 16px; padding: 24px; background: #0b0e14; color: #e8ebf1;" +
      "font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere",
    element("h1", "margin: 0; font-size: 24px", heading),
    element("p", "margin: 0", error instanceof Error ? error.message : String(error)),
    element("p", "margin: 0; color: #a5adbd", t("failure-link")),
    retry,
  );
  message.id = "boot-failure";
  message.setAttribute("role", "alert");

  for (const covered of document.body.children) covered.setAttribute("inert", "");
  document.body.append(message);
}
