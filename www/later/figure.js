// One figure of a scene, as SVG: its panes with their captions and overlays, and the verdict under them.

// This script is already loaded, and it can try again where a plain import could not.
import { loadScript } from "../boot/later.js";

/**
 * An order for `crate/web/src/classroom/figure.rs`, which fills in the papers that it needs and the verdict.
 * @typedef {object} Sheet
 * @property {string} link
 * @property {boolean} isPrint Black on white, rather than the scene's colours.
 * @property {number} density Pixels for each of the figure's units.
 * @property {boolean} [isBackground] Whether it yields to the screen.
 * @property {boolean} [isCancelled]
 * @property {import("./paper.js").Paper[]} [papers]
 * @property {string} [verdict]
 */

/** @typedef {(sheet: Sheet) => Promise<void>} Draw */
/** @typedef {{file: Blob, image: HTMLImageElement}} Figure The image's address is the caller's to revoke. */

export const WIDTH = 1152;
const [MARGIN, GAP] = [12, 16];
const [TYPE_SIZE, LINE_HEIGHT] = [19, 26];
const FONT = "Helvetica, Arial, sans-serif";
/** Where a line may end: at a space outside a run of the other direction, or within Japanese or Chinese. */
const BREAK = /(?<= )(?![^\u2066]*\u2069)|(?<=[\p{scx=Han}\p{sc=Hiragana}，])(?=[\p{sc=Han}\p{sc=Katakana}])/u;

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/**
 * @param {string} text
 * @param {CanvasRenderingContext2D} ruler
 */
function wrapped(text, ruler) {
  ruler.font = `${TYPE_SIZE}px ${FONT}`;
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(BREAK).filter(Boolean)) {
    const longer = lines.at(-1) + word;
    // Another program may set the text in a wider font.
    if (lines.length > 0 && ruler.measureText(longer).width < 0.92 * WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * Gives nothing if the sheet is cancelled meanwhile.
 * @param {Draw} draw
 * @param {Sheet} sheet
 * @returns {Promise<Figure | undefined>}
 */
export async function makeFigure(draw, sheet) {
  /** @type {typeof import("./paper.js")} */
  const { Paper, PrintPaper, newCanvas, svg } = await loadScript("later/paper.js");
  const papers = (sheet.papers = [0, 1].map(() => (sheet.isPrint ? new PrintPaper() : new Paper())));
  // The page draws one sheet at a time.
  const drawing = queue.then(() => draw(sheet));
  queue = drawing.catch(() => {});
  await drawing;
  if (sheet.isCancelled) return;

  const { lang, dir: direction } = document.documentElement;
  /** The left edge of what begins so far into a line. The planes themselves are never mirrored. */
  const along = (/** @type {number} */ start, length = 0) => (direction === "rtl" ? WIDTH - start - length : start);
  const top = MARGIN + LINE_HEIGHT;
  const [width, height] = [papers[0].width / sheet.density, papers[0].height / sheet.density];
  const panes = papers.filter((paper) => paper.rgba).flatMap((paper, index) => {
    const start = MARGIN + index * (width + GAP);
    const frame = { x: along(start, width), y: top, width, height };
    return [
      svg("text", { x: along(start), y: top - 9, direction, "font-weight": 700 }, paper.caption),
      svg("svg", { ...frame, viewBox: `0 0 ${paper.width} ${paper.height}` }, ...paper.contents()),
      svg("rect", { ...frame, fill: "none", stroke: "#000" }),
    ];
  });
  const lines = wrapped(sheet.verdict ?? "", newCanvas(1, 1));
  const words = lines.map((line, index) =>
    svg("text", { x: along(MARGIN), y: top + height + (index + 1) * LINE_HEIGHT, direction }, line),
  );
  const size = { width: WIDTH, height: Math.ceil(top + height + lines.length * LINE_HEIGHT + MARGIN) };
  const look = { "font-family": FONT, "font-size": TYPE_SIZE, "stroke-linecap": "round", "stroke-linejoin": "round" };
  const root = svg("svg", { ...size, viewBox: `0 0 ${size.width} ${size.height}`, lang, ...look });
  root.append(svg("desc", {}, sheet.link), svg("rect", { ...size, fill: "#fff" }), ...panes, ...words);

  const file = new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
  const alt = [...papers.map((paper) => paper.caption), sheet.verdict].filter(Boolean).join(". ");
  const image = Object.assign(new Image(size.width, size.height), { alt, src: URL.createObjectURL(file) });
  await image.decode();
  sheet.papers = [];
  return { file, image };
}

/** Resolves once the styles of worksheets and handouts have loaded. */
export async function loadStyles() {
  if (document.querySelector("#paper-styles")) return;
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: new URL("paper.css", import.meta.url).href });
  await new Promise((onload, onerror) => document.head.append(Object.assign(link, { onload, onerror })));
  link.id = "paper-styles";
}
