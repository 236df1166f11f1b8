// The timeline: a film's stops, and the controls that play it in the viewer. Its other side is files/timeline.rs.

import { causeOf, failure, local, sentence, t } from "../boot/words.js";

/** @import { Message } from "../boot/words.js" */

/**
 * @typedef {object} Projector
 * @property {() => string} view
 * @property {(link: string) => string} caption
 * @property {(from: string, to: string) => number} travel
 * @property {(film?: string) => string | undefined} load Throws the cause as a message.
 * @property {(seconds: number) => void} show Throws the cause as a message.
 * @property {(field: Element) => string | undefined} readNumber Gives nothing while the visitor is asked.
 * @property {() => void} interrupt
 * @property {(address: string) => void} copy
 * @property {(text: string, name: string) => void} save
 * @property {() => void} exportVideo
 */

/** @typedef {{travel: number, hold: number, link: string}} Stop */

const DRAFT_KEY = "fathom.film";
const HOLD_SECONDS = 1;
const THUMBNAIL = { width: 160, height: 90, samples: 1 };
/** After a longer wait, as in a hidden tab, playing goes on from where it was. */
const LONGEST_STEP_SECONDS = 0.5;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @param {string} name */
function icon(name) {
  const [svg, use] = ["svg", "use"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const pair of ["class=icon", "viewBox=0 0 24 24", "aria-hidden=true"]) {
    const [key, value] = pair.split("=");
    svg.setAttribute(key, value);
  }
  use.setAttribute("href", `#icon-${name}`);
  svg.append(use);
  return svg;
}

/**
 * @param {string} name
 * @param {string} label
 * @param {() => void} onclick
 */
function iconButton(name, label, onclick) {
  const attributes = { type: "button", class: "icon-button", "aria-label": label, title: label };
  return Object.assign(element("button", attributes, icon(name)), { onclick });
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
const button = (label, onclick) => Object.assign(element("button", { type: "button", class: "button" }, label), { onclick });

const clock = (/** @type {number} */ seconds) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

const filmOf = (/** @type {Stop[]} */ stops) =>
  `#film=1${stops.map(({ travel, hold, link }) => `&stop=${travel},${hold}${link.replace("#v=1", "")}`).join("")}`;

/** @param {string} film As the projector writes it. */
const stopsOf = (film) =>
  film.split("&stop=").slice(1).map((text) => {
    const [times, ...keys] = text.split("&");
    const [travel, hold] = times.split(",").map(Number);
    return { travel, hold, link: ["#v=1", ...keys].join("&") };
  });

/** The stops outlast a reload, where the browser allows storage. */
function draft(/** @type {string | undefined} */ film = undefined) {
  try {
    if (film !== undefined) sessionStorage.setItem(DRAFT_KEY, film);
    return sessionStorage.getItem(DRAFT_KEY) || undefined;
  } catch {
    return undefined;
  }
}

class Timeline {
  #projector;
  /** @type {Stop[]} */
  #stops = [];
  #seconds = 0;
  #frame = 0;
  /** @type {Map<string, HTMLCanvasElement>} */
  #thumbnails = new Map();
  /** They are drawn one at a time. */
  #drawing = Promise.resolve();

  #list = element("ol", { "aria-label": t("timeline-stops") });
  #note = element("p", { class: "muted", role: "status" });
  #time = element("span", { class: "muted timeline-time maths" });
  #scrubber = element("input", { type: "range", min: "0", step: "any", "aria-label": t("timeline-time") });
  #play = iconButton("play", t("timeline-play"), () => (this.#frame ? this.pause() : this.play()));
  #add = button(t("timeline-add"), () => this.#addView());
  #outputs = [
    iconButton("share", t("timeline-copy"), () => this.#projector.copy(location.href.split(/[?#]/)[0] + filmOf(this.#stops))),
    iconButton("download", t("timeline-save"), () =>
      this.#projector.save(`${filmOf(this.#stops).replaceAll("&stop=", "\n&stop=")}\n`, "fathom.film"),
    ),
    button(t("timeline-export"), () => this.#projector.exportVideo()),
  ];
  #card;

  /** @param {Projector} projector */
  constructor(projector) {
    this.#projector = projector;
    this.#add.classList.add("primary");
    const close = iconButton("close", t("timeline-close"), () => this.#close());
    this.#card = element(
      "section",
      { id: "timeline", "aria-label": t("timeline") },
      element("div", { class: "row" }, this.#play, this.#scrubber, this.#time, close),
      this.#list,
      element("div", { class: "row" }, this.#add, this.#note, ...this.#outputs),
    );
    this.#scrubber.oninput = () => this.#goTo(Number(this.#scrubber.value));
    this.#scrubber.onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      this.#goTo(this.#seconds + (document.dir === "rtl" ? -step : step));
    };
    // Taking hold of the picture or of a control stops the film.
    for (const name of ["pointerdown", "wheel", "keydown"]) {
      addEventListener(name, ({ target }) => target instanceof Node && !this.#card.contains(target) && this.pause(), true);
    }
    new ResizeObserver(() => document.body.style.setProperty("--timeline-height", `${this.#card.offsetHeight}px`)).observe(this.#card);
  }

  /** @param {string | undefined} film */
  open(film) {
    // Back then leads to the stops that a new film replaces. One from the address has its own entry.
    if (film && film !== location.hash && this.#stops.length > 0) {
      history.replaceState(null, "", filmOf(this.#stops));
      history.pushState(null, "");
    }
    const cause = this.#load(film ?? (this.#stops.length > 0 ? filmOf(this.#stops) : draft()));
    if (cause && film) throw failure(cause.id, cause.args);
    document.body.append(this.#card);
    this.#showStops();
    if (!film) return this.#add.focus();
    this.#goTo(0);
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches) this.play();
  }

  #close() {
    this.pause();
    this.#card.remove();
    this.#projector.load();
    document.getElementById("action-export")?.focus();
  }

  get #length() {
    return this.#arrival(this.#stops.length - 1) + (this.#stops.at(-1)?.hold ?? 0);
  }

  /** @param {number} index */
  #arrival(index) {
    return this.#stops.slice(1, index + 1).reduce((sum, stop, before) => sum + this.#stops[before].hold + stop.travel, 0);
  }

  /**
   * Gives the cause if it is refused, and all is then as it was.
   * @param {string | undefined} film
   */
  #load(film) {
    try {
      const link = this.#projector.load(film) ?? "";
      this.#stops = stopsOf(link);
      draft(link);
      return undefined;
    } catch (cause) {
      return causeOf(cause);
    }
  }

  /**
   * Returns whether the stops were taken.
   * @param {Stop[]} stops
   */
  #change(stops) {
    this.pause();
    const cause = this.#load(stops.length > 0 ? filmOf(stops) : undefined);
    this.#showState(cause);
    return !cause;
  }

  /**
   * A stop that comes to follow another gets the travel time that suits the new way.
   * @param {Stop[]} stops
   */
  #arrange(stops) {
    const timed = (/** @type {Stop} */ stop, /** @type {number} */ index) =>
      index === 0 || this.#stops[this.#stops.indexOf(stop) - 1] === stops[index - 1]
        ? stop
        : { ...stop, travel: this.#projector.travel(stops[index - 1].link, stop.link) };
    if (!this.#change(stops.map(timed))) return;
    const hadFocus = this.#list.contains(document.activeElement);
    this.#showStops();
    if (hadFocus) this.#add.focus();
  }

  #addView() {
    this.#projector.interrupt();
    const count = this.#stops.length;
    this.#arrange([...this.#stops, { travel: 0, hold: HOLD_SECONDS, link: this.#projector.view() }]);
    if (this.#stops.length === count) return;
    this.#seconds = this.#arrival(count);
    this.#showTime();
    this.#list.lastElementChild?.scrollIntoView({ block: "nearest", inline: "end" });
  }

  /** @param {string} link */
  #thumbnail(link) {
    const { width, height } = THUMBNAIL;
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    this.#drawing = this.#drawing
      .then(async () => {
        // A film in the address opens before the page's functions are ready.
        await window.fathom.ready;
        const known = this.#thumbnails.get(link);
        if (known) return canvas.getContext("2d")?.drawImage(known, 0, 0);
        if (!canvas.isConnected) return;
        const { rgba } = await window.fathom.render(link, THUMBNAIL);
        canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(rgba), width), 0, 0);
        this.#thumbnails.set(link, canvas);
      })
      .catch(console.warn);
    return canvas;
  }

  /**
   * @param {number} index
   * @param {"travel" | "hold"} key
   * @param {string} label
   * @param {string} name For a screen reader.
   */
  #timeField(index, key, label, name) {
    const input = element("input", { type: "text", inputmode: "decimal", "aria-label": name });
    const field = element("label", {}, label, Object.assign(input, { value: local(String(this.#stops[index][key])) }));
    input.onchange = () => {
      const read = this.#projector.readNumber(field);
      if (read === undefined) return;
      const isTaken = this.#change(this.#stops.with(index, { ...this.#stops[index], [key]: read.trim() ? Number(read) : NaN }));
      input.setAttribute("aria-invalid", String(!isTaken));
    };
    return field;
  }

  /** @param {number} index */
  #item(index) {
    const [{ link }, number] = [this.#stops[index], index + 1];
    const caption = element("span", {}, this.#projector.caption(link));
    const picture = element("button", { type: "button", class: "stop-picture" }, this.#thumbnail(link), caption);
    picture.setAttribute("aria-label", t("timeline-go", { number, caption: caption.textContent ?? "" }));
    picture.onclick = () => this.#goTo(this.#arrival(index));
    const tools = [iconButton("trash", t("timeline-remove", { number }), () => this.#arrange(this.#stops.toSpliced(index, 1)))];
    const times = [this.#timeField(index, "hold", t("timeline-hold"), t("timeline-hold.label", { number }))];
    if (index > 0) {
      const swapped = () => this.#stops.toSpliced(index - 1, 2, this.#stops[index], this.#stops[index - 1]);
      tools.unshift(iconButton("previous", t("timeline-earlier", { number }), () => this.#arrange(swapped())));
      times.unshift(this.#timeField(index, "travel", t("timeline-travel"), t("timeline-travel.label", { number })));
    }
    return element("li", {}, picture, element("div", { class: "stop-tools" }, ...tools), element("div", { class: "stop-times field" }, ...times));
  }

  #showStops() {
    this.#list.replaceChildren(...this.#stops.map((_, index) => this.#item(index)));
    this.#list.hidden = this.#stops.length === 0;
    this.#showState();
  }

  /** @param {Message} [cause] */
  #showState(cause) {
    const hint = [t("timeline-first"), t("timeline-next")][this.#stops.length];
    this.#note.textContent = cause ? sentence(cause) : (hint ?? "");
    this.#note.classList.toggle("refused", Boolean(cause));
    for (const control of [this.#play, this.#scrubber, ...this.#outputs]) control.disabled = this.#length === 0;
    this.#showTime();
  }

  #showTime() {
    const length = this.#length;
    this.#seconds = Math.max(0, Math.min(this.#seconds, length));
    Object.assign(this.#scrubber, { max: String(length), value: String(this.#seconds) });
    this.#scrubber.style.setProperty("--filled", `${(100 * this.#seconds) / (length || 1)}%`);
    this.#time.textContent = `${clock(this.#seconds)} / ${clock(length)}`;
    this.#scrubber.setAttribute("aria-valuetext", this.#time.textContent);
  }

  /** @param {number} seconds */
  #show(seconds) {
    this.#seconds = seconds;
    this.#showTime();
    try {
      this.#projector.show(this.#seconds);
    } catch (cause) {
      this.pause();
      this.#showState(causeOf(cause));
    }
  }

  /** @param {number} seconds */
  #goTo(seconds) {
    this.#projector.interrupt();
    this.#show(seconds);
  }

  /** @param {boolean} isPlaying */
  #showPlaying(isPlaying) {
    const label = isPlaying ? t("timeline-pause") : t("timeline-play");
    Object.assign(this.#play, { title: label }).setAttribute("aria-label", label);
    this.#play.replaceChildren(icon(isPlaying ? "pause" : "play"));
  }

  play() {
    this.#goTo(this.#seconds < this.#length ? this.#seconds : 0);
    let last = performance.now();
    const advance = () => {
      const now = performance.now();
      this.#frame = requestAnimationFrame(advance);
      this.#show(this.#seconds + Math.min((now - last) / 1000, LONGEST_STEP_SECONDS));
      last = now;
      if (this.#seconds >= this.#length) this.pause();
    };
    this.#frame = requestAnimationFrame(advance);
    this.#showPlaying(true);
  }

  pause() {
    if (!this.#frame) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#showPlaying(false);
  }
}

/** @type {Timeline | undefined} */
let timeline;

/**
 * @param {Projector} projector
 * @param {string | undefined} film
 */
export async function open(projector, film) {
  if (!timeline) {
    const sheet = element("link", { rel: "stylesheet", href: new URL("timeline.css", import.meta.url).href });
    await new Promise((resolve) => document.head.append(Object.assign(sheet, { onload: resolve, onerror: resolve })));
  }
  (timeline ??= new Timeline(projector)).open(film);
}

export function pause() {
  timeline?.pause();
}
