// A teacher's own lesson, built from views. The draft stays in this browser; the link or the file is the lesson.

import { loadScript } from "../boot/later.js";
import { causeOf, failure, sentence, t } from "../boot/words.js";

/**
 * The page's side, in `crate/web/src/classroom/builder.rs`. A refusal is thrown as a message.
 * - `read` checks a lesson's file, and gives it in its one spelling. `play` opens it, and `copy` copies its link.
 * - `view` gives the link of the present view, and `show` opens a link.
 * - `aims` lists the goals as lines of `name|hasNumber|sentence`, and `check` tries a goal on the present view.
 * - `number` reads the input within an element.
 * @typedef {(request: "read" | "play" | "copy" | "view" | "show" | "aims" | "check" | "number", value?: unknown) => string} Ask
 */

/** @typedef {Record<string, string>} Step By the names of the file's fields. */
/** @typedef {{title: string, steps: Step[]}} Lesson */

const DRAFT_KEY = "fathom.lesson.1";
const LARGEST_FILE = 200_000;
const FIELDS = ["step", "link", "text", "try", "goal", "hint"];

/** @param {Lesson} lesson */
function written({ title, steps }) {
  const lines = (/** @type {Step} */ step) =>
    FIELDS.flatMap((name) => (step[name] || name === "step" ? step[name].split("\n") : []).map((line) => `${name}: ${line}`));
  return ["Fathom lesson 2", `title: ${title}`, ...steps.flatMap(lines)].join("\n");
}

/** @param {string} file As `read` gives it. */
function parsed(file) {
  /** @type {Lesson} */
  const lesson = { title: "", steps: [] };
  for (const line of file.split("\n")) {
    const [, name, value] = line.match(/^(\w+): (.*)$/s) ?? [];
    if (name === "title") lesson.title = value;
    if (name === "step") lesson.steps.push({});
    const step = lesson.steps.at(-1);
    if (name && step) step[name] = name in step ? `${step[name]}\n${value}` : value;
  }
  return lesson;
}

/** @param {string} name One of the page's icons. */
function icon(name) {
  const [svg, use] = ["svg", "use"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  Object.entries({ class: `icon ${name}`, viewBox: "0 0 24 24", "aria-hidden": "true" }).forEach((pair) => svg.setAttribute(...pair));
  use.setAttribute("href", `#icon-${name}`);
  svg.append(use);
  return svg;
}

/**
 * @param {Ask} ask
 * @param {HTMLElement} body The section's.
 */
export default async function build(ask, body) {
  /** @type {typeof import("./html.js") | undefined} */
  const elements = await loadScript("later/html.js").catch(() => {});
  if (body.querySelector("input")) return;
  if (!elements) return body.replaceChildren(sentence({ id: "not-loaded" }));
  const { html, download } = elements;

  /** @type {Lesson} */
  let lesson = { title: "", steps: [] };
  /** The step that the fields belong to, unless they are for a new one. @type {Step | undefined} */
  let edited;
  try {
    lesson = parsed(ask("read", localStorage.getItem(DRAFT_KEY)));
  } catch {
    // There is no draft, or storage is blocked.
  }

  let fieldCount = 0;
  /** @type {(label: string, input: HTMLElement, look?: string) => HTMLElement} */
  const field = (label, input, look = "field stacked") => {
    input.id = `builder-${++fieldCount}`;
    return html("div", { className: look }, html("label", { htmlFor: input.id }, label), html("div", { className: "field-row" }, input));
  };
  /** @type {(label: string, action: () => unknown, ...before: Node[]) => HTMLButtonElement} */
  const button = (label, action, ...before) =>
    html("button", { type: "button", className: "button", onclick: () => attempt(action) }, ...before, html("span", {}, label));
  /** @type {(name: string, label: string, onclick: () => void) => HTMLButtonElement} */
  const iconButton = (name, label, onclick) =>
    html("button", { type: "button", className: "icon-button", ariaLabel: label, title: label, onclick }, icon(name));
  const area = (rows = 2) => html("textarea", { rows, dir: "auto" });

  const title = html("input", { type: "text", dir: "auto", value: lesson.title, oninput: () => ((lesson.title = title.value.trim()), remember()) });
  const texts = { step: html("input", { type: "text", dir: "auto" }), text: area(3), try: area(), hint: area() };
  const aims = [`||${t("none")}`, ...ask("aims").split("\n")].map((line) => line.split("|"));
  const aim = html("select", { onchange: showNumber }, ...aims.map(([value, , words]) => html("option", { value }, words)));
  const number = html("input", { type: "text", inputMode: "numeric" });
  const numberField = field("N", number, "field");
  const list = html("ol", { className: "entries" });
  const commit = Object.assign(button("", keepStep), { className: "button primary" });
  const error = html("p", { className: "field-error", ariaLive: "polite" });
  const chooser = html("input", { type: "file", accept: ".txt,text/plain", hidden: true, onchange: openFile });
  const file = () => ask("read", written(lesson));
  const fileName = () => [...(lesson.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).slice(0, 8), "lesson.txt"].join("-");
  const sharing = html("div", { className: "buttons" });
  sharing.append(
    button(t("builder-play"), () => ask("play", file()), icon("play")),
    button(t("builder-copy"), () => ask("copy", file()), icon("copy")),
    button(t("save"), () => download(new Blob([file()]), fileName()), icon("download")),
  );

  /** @param {() => unknown} action */
  function attempt(action) {
    error.textContent = "";
    try {
      action();
    } catch (cause) {
      error.textContent = sentence(causeOf(cause));
    }
  }

  function remember() {
    try {
      localStorage.setItem(DRAFT_KEY, lesson.steps.length > 0 ? file() : written(lesson));
    } catch {
      // Where storage is blocked, nothing is kept.
    }
  }

  function showNumber() {
    numberField.hidden = aims[aim.selectedIndex][1] !== "true";
  }

  /** Fills the fields from a step, or empties them for a new one. @param {Step} [step] */
  function edit(step) {
    edited = step;
    Object.entries(texts).forEach(([name, input]) => (input.value = step?.[name] ?? ""));
    [aim.value, number.value = ""] = (step?.goal ?? "").split(" ");
    showNumber();
    listSteps();
  }

  /** The focus, if it was in the list, goes to a step or else to the button under the list. @param {number} [focused] */
  function listSteps(focused) {
    const hadFocus = list.querySelector(":focus");
    commit.textContent = edited ? t("builder-update", { number: lesson.steps.indexOf(edited) + 1 }) : t("builder-add");
    sharing.hidden = list.hidden = lesson.steps.length === 0;
    list.replaceChildren(...lesson.steps.map(entry));
    // The arrow is for another press, unless the step has reached the top.
    const target = focused === undefined ? commit : list.children[focused].querySelectorAll("button")[Math.min(focused, 1)];
    if (hadFocus) target.focus();
  }

  /** @type {(step: Step, index: number) => HTMLElement} */
  function entry(step, index) {
    const choose = button(`${index + 1}. ${step.step}`, () => (edit(step === edited ? undefined : step), ask("show", step.link)));
    const raise = iconButton("down", t("builder-raise", { number: index + 1 }), () => {
      lesson.steps.splice(index - 1, 2, step, lesson.steps[index - 1]);
      remember();
      listSteps(index - 1);
    });
    const remove = iconButton("trash", t("remove-step", { number: index + 1 }), () => {
      lesson.steps.splice(index, 1);
      remember();
      return step === edited ? edit() : listSteps();
    });
    choose.ariaPressed = String(step === edited);
    raise.disabled = index === 0;
    return html("li", {}, choose, raise, remove);
  }

  function readGoal() {
    try {
      const goal = numberField.hidden ? aim.value : `${aim.value} ${ask("number", numberField).trim()}`;
      if (goal) ask("check", goal);
      return goal;
    } catch (cause) {
      const problem = causeOf(cause);
      throw problem.id === "which-number" ? failure("builder-which-number") : failure("keyed", { key: t("goal"), problem });
    }
  }

  function keepStep() {
    const words = Object.entries(texts).map(([name, input]) => [name, input.value.trim()]);
    const step = { ...Object.fromEntries(words), link: ask("view"), goal: readGoal() };
    const steps = edited ? lesson.steps.map((other) => (other === edited ? step : other)) : [...lesson.steps, step];
    // Reading it back holds the draft to the limits of a file.
    replace(ask("read", written({ ...lesson, steps })));
  }

  /** @param {string} text */
  function replace(text) {
    lesson = parsed(text);
    title.value = lesson.title;
    remember();
    edit();
  }

  async function openFile() {
    const [chosen] = chooser.files ?? [];
    chooser.value = "";
    if (!chosen) return;
    try {
      if (chosen.size > LARGEST_FILE) throw failure("lesson-too-long");
      const text = ask("read", await chosen.text());
      error.textContent = "";
      ask("play", text);
      const isBlank = lesson.steps.length === 0 || file() === text;
      if (isBlank || confirm(t("builder-replace"))) replace(text);
    } catch (cause) {
      error.textContent = t("builder-not-opened", { name: chosen.name, cause: causeOf(cause) });
    }
  }

  body.replaceChildren(
    html("p", { className: "muted" }, t("builder-how")),
    field(t("builder-title"), title),
    list,
    field(t("builder-heading"), texts.step),
    field(t("builder-text"), texts.text),
    field(t("builder-try"), texts.try),
    field(t("goal"), aim, "field"),
    numberField,
    field(t("builder-hint"), texts.hint),
    commit,
    error,
    sharing,
    button(t("builder-open"), () => chooser.click(), icon("open")),
    chooser,
  );
  edit();
  // It was opened from the list of lessons.
  if (!body.parentElement?.contains(document.activeElement)) title.focus();
}
