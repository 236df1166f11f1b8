// The Worksheet dialog: one figure of the view, saved as PNG or as SVG.

import { loadScript } from "../boot/later.js";
import { causeOf, number, sentence, t } from "../boot/words.js";

/** @import { Draw, Figure, Sheet } from "./figure.js" */

/** The second is about 300 dots an inch across a page. */
const DENSITIES = [1, 2, 4];
/** Link keys, with their switches. The classroom has its own for all but the first. */
const OVERLAYS = [
  ["axes", t("key-axes")],
  ["critical", t("figure-orbit")],
  ["periods", t("key-periods")],
  ["potential", t("key-potential")],
  ["circle", t("key-circle")],
];

/** What was chosen lasts for the visit. */
const chosen = new Map([["print", true], ["axes", true]]);
let density = DENSITIES[1];

/** @param {Figure} figure */
async function asPng({ image }) {
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: density * image.naturalWidth, height: density * image.naturalHeight });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return /** @type {Promise<Blob | null>} */ (new Promise((resolve) => canvas.toBlob(resolve)));
}

/**
 * @param {Draw} draw
 * @param {HTMLElement} body The dialog's.
 * @param {string} link
 */
export default async function open(draw, body, link) {
  /** @type {[typeof import("./figure.js"), typeof import("./html.js")]} */
  let parts;
  try {
    parts = await Promise.all([loadScript("later/figure.js"), loadScript("later/html.js")]);
    await parts[0].loadStyles();
  } catch {
    return body.replaceChildren(sentence({ id: "not-loaded" }));
  }
  const [{ makeFigure, WIDTH }, { download, html }] = parts;
  const dialog = body.closest("dialog");
  if (!dialog?.open) return;
  const isClassroom = link.includes("&mode=classroom");
  const hasBulbs = !/&(f|julia)=/.test(link);
  const overlays = OVERLAYS.slice(0, isClassroom ? 1 : undefined).filter(([key]) => key !== "periods" || hasBulbs);
  const [preview, note] = [html("div", { className: "worksheet-preview" }), html("p", { className: "muted", role: "status" })];
  /** @type {Sheet | undefined} */
  let sheet;
  /** @type {Figure | undefined} */
  let figure;

  function drop() {
    if (sheet) sheet.isCancelled = true;
    if (figure) URL.revokeObjectURL(figure.image.src);
    figure = undefined;
    saves.forEach((button) => (button.disabled = true));
  }

  async function refresh() {
    drop();
    note.textContent = t("figure-drawing");
    // Of two values for a key, the later counts.
    const keys = overlays.map(([key]) => `&${key}=${chosen.get(key) ? 1 : 0}`).join("");
    const own = (sheet = { link: link + keys, isPrint: chosen.get("print") === true, density });
    try {
      const made = await makeFigure(draw, own);
      if (!made || own !== sheet) return;
      preview.replaceChildren((figure = made).image);
      note.textContent = t("figure-svg-note");
      saves.forEach((button) => (button.disabled = false));
    } catch (cause) {
      if (own === sheet) note.textContent = t("figure-failed", { cause: causeOf(cause) });
    }
  }

  /** @param {"png" | "svg"} format */
  async function save(format) {
    const file = figure && (format === "svg" ? figure.file : await asPng(figure));
    if (!file) return void (note.textContent = t("figure-no-png"));
    download(file, `fathom-worksheet.${format}`);
  }

  const switches = [["print", t("figure-print")], ...overlays].map(([key, label]) => {
    const input = html("input", { type: "checkbox", role: "switch", id: `worksheet-${key}`, checked: chosen.get(key) === true });
    input.onchange = () => (chosen.set(key, input.checked), refresh());
    return html("div", { className: "field switch" }, html("label", { htmlFor: input.id }, label), input);
  });
  const widths = DENSITIES.map((it) => new Option(number(it * WIDTH), String(it), false, it === density));
  const size = html("select", { title: t("in-pixels") }, ...widths);
  size.id = "worksheet-width";
  size.onchange = () => ((density = Number(size.value)), refresh());
  switches.push(html("div", { className: "field" }, html("label", { htmlFor: size.id }, t("width")), size));
  const saves = [
    html("button", { type: "button", className: "button", onclick: () => save("svg") }, t("figure-svg")),
    html("button", { type: "button", className: "button primary", onclick: () => save("png") }, t("figure-png")),
  ];
  dialog.classList.add("wide");
  dialog.onclose = () => dialog.open || (drop(), body.replaceChildren());
  const actions = html("div", { className: "actions worksheet-actions" }, note, ...saves);
  body.replaceChildren(preview, html("div", { className: "worksheet-switches" }, ...switches), actions);
  await refresh();
}
