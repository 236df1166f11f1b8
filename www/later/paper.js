// A stand-in for a canvas's context, which keeps what the classroom paints as SVG. For print, its colours become black,
// white and one grey, and orbits become numbered points with arrows between.

import { failure } from "../boot/words.js";

/** @typedef {[number, number]} Point */

/** What the count of a point that never escapes is. */
const INSIDE = 0xffffffff;
/** Light enough for black labels, and dark enough for a photocopier. */
const SET_GREY = 218;
const MOST_NUMBERS = 30;

/**
 * Text only ever goes in as text.
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, typeof value === "number" ? String(short(value)) : value);
  }
  element.append(...children);
  return element;
}

/** @param {number} value */
const short = (value) => Math.round(value * 100) / 100;

/**
 * @param {number} width
 * @param {number} height
 */
export function newCanvas(width, height) {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!context) throw failure("no-canvas");
  return context;
}

/** A real context, which knows colours and fonts. */
const scratch = newCanvas(1, 1);

/**
 * A CSS colour as channels and an opacity, which is all that older SVG readers know.
 * @param {string} colour
 */
function channelsOf(colour) {
  scratch.fillStyle = colour;
  const known = String(scratch.fillStyle);
  if (known.startsWith("#")) return [...[1, 3, 5].map((at) => parseInt(known.slice(at, at + 2), 16)), 1];
  return known.match(/[\d.]+/g)?.map(Number) ?? [0, 0, 0, 1];
}

export class Paper {
  // What the painters set.
  strokeStyle = "#000";
  fillStyle = "#000";
  lineWidth = 1;
  globalAlpha = 1;
  font = "";
  textAlign = "left";
  // The picture under the overlays.
  caption = "";
  /** @type {"line-art" | "bands" | "basins"} */
  look = "line-art";
  /** @type {Uint8Array<ArrayBuffer> | undefined} */
  rgba;
  /** @type {Uint32Array | undefined} */
  counts;

  width = 0;
  height = 0;
  /** @type {SVGElement[]} */
  shapes = [];
  path = "";
  matrix = "";
  /** The halo of the label that comes next. */
  halo = {};

  /**
   * @param {"fill" | "stroke"} part
   * @param {string} colour
   */
  ink(part, colour) {
    const [red, green, blue, opacity] = channelsOf(colour);
    return { [part]: `rgb(${red},${green},${blue})`, [`${part}-opacity`]: opacity * this.globalAlpha };
  }

  /** @type {CanvasRect["clearRect"]} */
  clearRect(_left, _top, width, height) {
    Object.assign(this, { width, height, shapes: [] });
  }

  save() {}

  restore() {
    this.matrix = "";
  }

  /** @param {number[]} parts */
  transform(...parts) {
    this.matrix = `matrix(${parts.join(" ")})`;
  }

  beginPath() {
    this.path = "";
  }

  /** @type {CanvasPath["moveTo"]} */
  moveTo(x, y) {
    this.path += `M${short(x)} ${short(y)}`;
  }

  /** @type {CanvasPath["lineTo"]} */
  lineTo(x, y) {
    this.path += `L${short(x)} ${short(y)}`;
  }

  /**
   * Only whole circles are painted.
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   */
  arc(x, y, radius) {
    const half = (/** @type {number} */ end) => `A${short(radius)} ${short(radius)} 0 0 0 ${short(end)} ${short(y)}`;
    this.path += half(x - radius) + half(x + radius);
  }

  stroke() {
    const line = { fill: "none", "stroke-width": this.lineWidth, ...this.ink("stroke", this.strokeStyle) };
    if (this.path) this.shapes.push(svg("path", { d: this.path, ...line }));
  }

  fill() {
    if (this.path) this.shapes.push(svg("path", { d: this.path, ...this.ink("fill", this.fillStyle) }));
  }

  /** @type {CanvasRect["fillRect"]} */
  fillRect(x, y, width, height) {
    this.shapes.push(svg("rect", { x, y, width, height, ...this.ink("fill", this.fillStyle) }));
  }

  strokeText() {
    this.halo = { "stroke-width": this.lineWidth, "paint-order": "stroke", ...this.ink("stroke", this.strokeStyle) };
  }

  /** @param {string} text */
  measureText(text) {
    scratch.font = this.font;
    return scratch.measureText(text);
  }

  /** @type {CanvasText["fillText"]} */
  fillText(text, x, y) {
    const size = Number(this.font.match(/([\d.]+)px/)?.[1]);
    const type = { "font-size": size, "font-weight": 600, "text-anchor": this.textAlign === "center" ? "middle" : "start" };
    this.shapes.push(svg("text", { x, y: y + 0.35 * size, ...type, ...this.ink("fill", this.fillStyle), ...this.halo }, text));
  }

  /** @param {HTMLCanvasElement} canvas */
  drawImage(canvas) {
    this.shapes.push(image(canvas, this.matrix ? { transform: this.matrix } : {}));
  }

  /** @param {Uint8Array<ArrayBuffer>} rgba */
  pixels(rgba) {
    return new Uint8ClampedArray(rgba.buffer);
  }

  /** The picture and all that was painted, in the picture's pixels. */
  contents() {
    const context = newCanvas(this.width, this.height);
    if (this.rgba) context.putImageData(new ImageData(this.pixels(this.rgba), this.width), 0, 0);
    return [image(context.canvas), ...this.shapes];
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Record<string, string>} more
 */
function image(canvas, more = {}) {
  const element = svg("image", { width: canvas.width, height: canvas.height, ...more });
  element.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", canvas.toDataURL());
  return element;
}

export class PrintPaper extends Paper {
  /**
   * The screen has light marks on dark casings and veils. Faint marks, such as the grid, stay faint.
   * @type {Paper["ink"]}
   */
  ink(part, colour) {
    const [red, green, blue, opacity] = channelsOf(colour);
    if (Math.max(red, green, blue) < 48) return { [part]: "#fff", [`${part}-opacity`]: opacity };
    return { [part]: opacity < 0.7 ? "#8c8c8c" : "#000" };
  }

  /** @param {HTMLCanvasElement} canvas */
  drawImage(canvas) {
    const context = newCanvas(canvas.width, canvas.height);
    context.drawImage(canvas, 0, 0);
    context.globalCompositeOperation = "source-in";
    context.fillRect(0, 0, canvas.width, canvas.height);
    super.drawImage(context.canvas);
  }

  /**
   * A white ground and a light set, with a dark edge. Bands become the lines between them, and basins pale tones.
   * @param {Uint8Array<ArrayBuffer>} rgba
   */
  pixels(rgba) {
    const { width, counts = [] } = this;
    const result = new Uint8ClampedArray(rgba.length).fill(255);
    // A basin keeps its hue however it is shaded.
    const hue = (/** @type {number} */ at) => {
      const [red, green, blue] = [rgba[4 * at], rgba[4 * at + 1], rgba[4 * at + 2]];
      return Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
    };
    for (let at = 0; at < counts.length; at++) {
      const x = at % width;
      const around = [x + 1 < width ? at + 1 : at, at + width, x > 0 ? at - 1 : at, at - width].filter((it) => it in counts);
      const isRim = around.some((other) => counts[other] !== INSIDE);
      let grey = 70 + 0.76 * rgba[4 * at + 1];
      if (this.look === "bands") grey = around.some((other) => counts[other] > counts[at]) ? 130 : 255;
      if (this.look === "basins") {
        const isBorder = around.some((other) => Math.cos(hue(other) - hue(at)) < 0.9);
        grey = isBorder ? 90 : 232 + 23 * Math.sin(hue(at) + 0.8);
      }
      if (counts[at] === INSIDE) grey = isRim ? 70 : SET_GREY;
      result.fill(grey, 4 * at, 4 * at + 3);
    }
    return result;
  }

  /**
   * The part of a step that is in the picture. Its far end may be astronomically far.
   * @param {Point} from
   * @param {Point} to
   * @returns {[Point, Point] | undefined}
   */
  clipped(from, to) {
    const isBackward = Math.hypot(...from) > Math.hypot(...to);
    const [near, far] = isBackward ? [to, from] : [from, to];
    let [first, last] = [0, 1];
    for (const [axis, side] of [this.width, this.height].entries()) {
      const shares = [0, side].map((edge) => (edge - near[axis]) / (far[axis] - near[axis] || 1e-12));
      [first, last] = [Math.max(first, Math.min(...shares)), Math.min(last, Math.max(...shares))];
    }
    /** @type {(share: number) => Point} */
    const at = (share) => [near[0] + share * (far[0] - near[0]), near[1] + share * (far[1] - near[1])];
    if (first < last) return isBackward ? [at(last), at(first)] : [at(first), at(last)];
  }

  /**
   * Steps that only retrace earlier ones are left out, so that a cycle stays a clear polygon.
   * @param {Float64Array} parts Each point's x and y.
   * @param {number} unit Pixels for each unit of a line's width.
   * @param {boolean} isNumbered
   */
  drawOrbit(parts, unit, isNumbered) {
    const points = Array.from({ length: parts.length / 2 }, (_, at) => /** @type {Point} */ ([parts[2 * at], parts[2 * at + 1]]));
    const gap = (/** @type {Point} */ one, /** @type {Point} */ other) => Math.hypot(one[0] - other[0], one[1] - other[1]) / unit;
    const isShown = (/** @type {Point} */ [x, y]) => x >= 0 && y >= 0 && x <= this.width && y <= this.height;
    /** @type {[Point, Point][]} */
    const steps = [];
    let [lines, heads] = ["", ""];
    points.slice(1).forEach((end, at) => {
      const step = this.clipped(points[at], end);
      if (!step || steps.some(([from, to]) => gap(from, step[0]) < 4 && gap(to, step[1]) < 4)) return;
      steps.push(step);
      const [[x, y], [toX, toY], length] = [...step, gap(...step)];
      lines += `M${short(x)} ${short(y)}L${short(toX)} ${short(toY)}`;
      if (length < 16) return;
      const [right, down] = [(toX - x) / length, (toY - y) / length];
      const corner = (/** @type {number} */ on, /** @type {number} */ aside) =>
        `${short(x + on * right - aside * down)} ${short(y + on * down + aside * right)}`;
      const tip = 0.6 * length + 3;
      heads += `M${corner(tip, 0)}L${corner(tip - 8, 3.2)}L${corner(tip - 8, -3.2)}z`;
    });

    /** @type {Point[]} */
    const taken = [];
    const marks = points.flatMap((point, index) => {
      if (!isShown(point)) return [];
      const [cx, cy] = point;
      if (!isNumbered || taken.length === MOST_NUMBERS || taken.some((other) => gap(other, point) < 15)) {
        return [svg("circle", { cx, cy, r: 1.8 * unit })];
      }
      taken.push(point);
      const type = { "font-size": (index < 100 ? 9.5 : 7) * unit, "font-weight": 700, "text-anchor": "middle" };
      const disc = svg("circle", { cx, cy, r: 7 * unit, fill: "#fff", stroke: "#000", "stroke-width": unit });
      return [svg("g", { class: "point" }, disc, svg("text", { x: cx, y: cy + 3.3 * unit, ...type }, String(index)))];
    });
    const line = { d: lines, fill: "none", stroke: "#000", "stroke-width": (isNumbered ? 1.1 : 0.6) * unit };
    const casing = svg("path", { ...line, stroke: "#fff", "stroke-width": 2.6 * unit });
    // Numbers lie over the plain dots.
    marks.sort((one, other) => one.childElementCount - other.childElementCount);
    this.shapes.push(svg("g", { class: "orbit" }, casing, svg("path", line), svg("path", { class: "arrows", d: heads }), ...marks));
  }
}
