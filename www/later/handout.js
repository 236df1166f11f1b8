// A lesson on paper. The handout is made ahead, and takes the page's place only while the browser prints.

import { loadScript } from "../boot/later.js";
import { causeOf, sentence, t } from "../boot/words.js";

/** @import { Draw, Sheet } from "./figure.js" */
/** @typedef {[code: HTMLCanvasElement, link: string, heading: string, text: string, task: string, goal: string]} Step */
/** @typedef {{key: string, element: HTMLElement, sheets: Sheet[], draw: () => Promise<void>}} Handout */
/** @typedef {"lay-out" | "draw" | "print"} Task How far to go now. Figures that are left are begun by the first print. */

/** About 240 dots an inch. */
const DENSITY = 1.4;

/** @type {Handout | undefined} */
let current;

function show() {
  if (!current) return;
  document.body.append(current.element);
  void current.draw();
}

const hide = () => current?.element.remove();
addEventListener("beforeprint", show);
addEventListener("afterprint", hide);
matchMedia("print").addEventListener("change", ({ matches }) => (matches ? show() : hide()));

function forget() {
  hide();
  current?.sheets.forEach((sheet) => (sheet.isCancelled = true));
  current?.element.querySelectorAll("img").forEach((image) => URL.revokeObjectURL(image.src));
  current = undefined;
}

/**
 * @param {typeof import("./figure.js") & typeof import("./html.js")} parts
 * @param {Draw} draw
 * @param {string} title
 * @param {Step[]} steps
 */
function layOut({ html, makeFigure }, draw, title, steps) {
  const said = (/** @type {string} */ label, /** @type {string} */ text) =>
    text ? [html("p", {}, html("strong", {}, label), " ", text)] : [];
  const places = steps.map(() => html("figure", {}, t("handout-waiting")));
  const sections = steps.map(([code, , heading, text, task, goal], index) => {
    const words = html("div", {}, html("p", {}, text), ...said(t("try-it"), task), ...said(t("goal"), goal));
    const answer = task || goal ? [html("div", { className: "answer" })] : [];
    return html("section", {}, html("h2", {}, `${index + 1}. ${heading}`), places[index], words, code, ...answer);
  });
  const header = html("header", {}, html("h1", {}, title), html("span", {}, t("handout-name")));
  /** @type {Sheet[]} */
  const sheets = steps.map(([, link]) => ({ link: `${link}&axes=1`, isPrint: true, density: DENSITY, isBackground: true }));
  const drawAll = async () => {
    for (const [index, sheet] of sheets.entries()) {
      const made = await makeFigure(draw, sheet).catch((cause) => ({ image: t("figure-failed", { cause: causeOf(cause) }) }));
      if (made) places[index].replaceChildren(made.image);
    }
  };
  /** @type {Promise<void> | undefined} */
  let drawn;
  return { element: html("article", { id: "handout" }, header, ...sections), sheets, draw: () => (drawn ??= drawAll()) };
}

/**
 * Makes the handout of a lesson. With no lesson, it drops the last.
 * @param {Draw} draw
 * @param {string} [title]
 * @param {Step[]} [steps]
 * @param {Task} [task]
 */
export default async function prepare(draw, title = "", steps = [], task = "draw") {
  if (steps.length === 0) return forget();
  const card = Object.assign(document.createElement("div"), { className: "toast" });
  const words = card.appendChild(Object.assign(document.createElement("p"), { textContent: t("handout-drawing") }));
  const cancel = { type: "button", className: "button", textContent: t("cancel"), onclick: () => card.remove() };
  card.append(Object.assign(document.createElement("button"), cancel));
  if (task === "print") document.querySelector("#tasks")?.append(card);
  try {
    const [figures, elements] = await Promise.all([loadScript("later/figure.js"), loadScript("later/html.js")]);
    await figures.loadStyles();
    const key = JSON.stringify([title, steps]);
    if (current?.key !== key) {
      forget();
      current = { key, ...layOut({ ...figures, ...elements }, draw, title, steps) };
    }
  } catch {
    words.textContent = sentence({ id: "not-loaded" });
    return;
  }
  if (task === "lay-out") return;
  const own = current;
  await own.draw();
  const isWanted = card.isConnected && own === current;
  card.remove();
  if (isWanted) print();
}
