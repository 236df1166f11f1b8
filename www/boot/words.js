// The page's language, and its messages. The build compiles them from the Fluent files in `words/`.
// Numbers follow the browser's locale whatever the language, as they do in the fields where they are typed.

/** @typedef {{id: string, args?: Arguments}} Message */
/** @typedef {Record<string, number | string | {digits: string} | Message>} Arguments */
/** @typedef {string | Part[]} Pattern */
/** @typedef {string | [variable: string] | [variable: string, variants: Record<string, Pattern>, fallback: string]} Part */

/** Each in its own language, by its folder in `words/`. */
const LANGUAGES = {
  en: "English",
  es: "Español",
  fr: "Français",
  de: "Deutsch",
  pt: "Português",
  ja: "日本語",
  zh: "简体中文",
  ar: "العربية",
};
const SETTINGS_KEY = "fathom.settings.1";
const TAG = /(<\/?[a-z]+>)/;
/** What a message writes from left to right: all from a letter, a digit or a sign up to the next Arabic or pause. */
const LEFT_TO_RIGHT = /[[(|+−.#-]*[\w\p{sc=Greek}](?:(?![.:!?] |[.:!?]$)[^\p{scx=Arabic}«»“”·\n\u2066-\u2069])*/gu;

/** All that can be said if no catalogue arrives. @type {Record<string, Pattern>} */
const own = {
  "failure-start": "Fathom could not start",
  "failure-link": "Your link is still in the address bar.",
  "failure-retry": "Try again",
  "server-answered": ["The server answered ", ["status"], " for ", ["file"], "."],
};
/** The English of what scripts are told, where the page has another language. @type {Record<string, Pattern>} */
const forScripts = {};
let language = "en";
/** @type {Promise<void> | undefined} */
let loadingRest;

/** @typedef {{words: Record<string, Pattern>, plurals: Intl.PluralRules, numbers: Intl.NumberFormat, mark: string}} Voice */
/** Workers import this script too, and have no use for these. @type {Record<"visitor" | "script", Voice>} */
let voices;

/** Digits are Latin, as in formulas and on the axes. @type {(words: Voice["words"], tag: string, locale: string) => Voice} */
function voiceOf(words, tag, locale) {
  try {
    const numbers = new Intl.NumberFormat(locale, { numberingSystem: "latn", maximumFractionDigits: 20 });
    return { words, plurals: new Intl.PluralRules(tag), numbers, mark: numbers.format(1.5) === "1,5" ? "," : "." };
  } catch {
    // Some systems give a locale that is no language tag.
    return voiceOf(words, tag, "en");
  }
}

/**
 * @param {Message} message
 * @param {Voice} voice
 * @returns {string}
 */
function format({ id, args = {} }, voice) {
  /** @type {(pattern: Pattern) => string} */
  const resolve = (pattern) => (typeof pattern === "string" ? pattern : pattern.map(resolvePart).join(""));
  /** @param {Part} part */
  function resolvePart(part) {
    if (typeof part === "string") return part;
    const value = args[part[0]] ?? missing(`${id}: $${part[0]}`);
    if (part.length === 3) {
      const [, variants, fallback] = part;
      const category = typeof value === "number" ? voice.plurals.select(value) : fallback;
      return resolve(variants[String(value)] ?? variants[category] ?? variants[fallback]);
    }
    if (typeof value === "string") return value;
    if (typeof value === "number") return voice.numbers.format(value);
    return "digits" in value ? value.digits.replaceAll(".", voice.mark) : format(value, voice);
  }
  return resolve(voice.words[id] ?? own[id] ?? missing(id));
}

/** The page goes on, and the tests fail. @param {string} name */
function missing(name) {
  reportError(new Error(`The catalogue lacks ${name}`));
  return name;
}

/** Among Arabic, a formula or a negative number would otherwise come apart. @param {string} run */
function isolate(run) {
  const count = (/** @type {string} */ text, /** @type {RegExp} */ signs) => text.split(signs).length;
  let [start, end] = [0, run.trimEnd().length];
  for (;;) {
    const kept = run.slice(start, end).trimEnd();
    const open = count(kept, /[([]/) - count(kept, /[)\]]/);
    if (open > 0 && kept.startsWith("(")) start++;
    else if (open > 0) end = start + Math.max(kept.lastIndexOf("("), kept.lastIndexOf("["));
    else if (open < 0) end = start + Math.max(kept.lastIndexOf(")"), kept.lastIndexOf("]"));
    else return `${run.slice(0, start)}\u2066${kept}\u2069${run.slice(start + kept.length)}`;
  }
}

/** @param {Message} message */
export function say(message) {
  const text = format(message, voices.visitor);
  if (language !== "ar") return text;
  // An argument may have been said already.
  const parts = text.replace(/[\u2066\u2069]/g, "").split(TAG);
  return parts.map((part, index) => (index % 2 ? part : part.replace(LEFT_TO_RIGHT, isolate))).join("");
}

/** @type {(id: string, args?: Arguments) => string} */
export const t = (id, args) => say({ id, args });
/** @type {(clause: Message) => string} */
export const sentence = (clause) =>
  t("sentence", { clause }).replace(/^(?![cz] )\p{Ll}/u, (letter) => letter.toUpperCase());
/** @type {(text: string) => string} */
export const plain = (text) => text.replace(new RegExp(TAG, "g"), "");
/** @type {(message: Message) => string} */
export const english = (message) => format(message, voices.script);
/** @type {(value: number) => string} */
export const number = (value) => voices.visitor.numbers.format(value);
/** @type {(digits: string) => string} */
export const local = (digits) => digits.replaceAll(".", voices.visitor.mark);
/** An exception that the page can put into words. @type {(id: string, args?: Arguments) => Error & Message} */
export const failure = (id, args) => Object.assign(new Error(id), { id, args });
/** The reverse, for any exception. @type {(error: unknown) => Message} */
export const causeOf = (error) => {
  const { id, args, message = String(error) } = Object(error);
  return id ? { id, args } : { id: "verbatim", args: { text: message } };
};

/** @param {string} file */
async function load(file) {
  const response = await fetch(new URL(`../${file}`, import.meta.url));
  if (!response.ok) throw new Error(t("server-answered", { status: response.status, file }));
  const [words, inEnglish] = await response.json();
  Object.assign(own, words);
  Object.assign(forScripts, inEnglish);
}

/** The words of the parts that load when first needed. */
export function loadLaterWords() {
  loadingRest ??= load(`later/words/${language}.json`);
  loadingRest.catch(() => (loadingRest = undefined));
  return loadingRest;
}

/** @param {unknown} tag Such as `pt-BR`. */
const offered = (tag) => Object.keys(LANGUAGES).find((known) => known === String(tag).trim().toLowerCase().split(/[-_]/)[0]);
const asked = () => new URLSearchParams(location.search).get("lang");

function stored() {
  try {
    return JSON.parse(localStorage.getItem(SETTINGS_KEY) ?? "{}").language;
  } catch {
    return undefined;
  }
}

const wanted = () => [asked(), stored(), ...navigator.languages, navigator.language].map(offered).find(Boolean) ?? "en";

/** Loads the visitor's language, or failing that English, and fills in the page's own elements. */
export async function loadWords() {
  const speak = (/** @type {string} */ tag) => {
    language = tag;
    voices = { visitor: voiceOf(own, tag, navigator.language), script: voiceOf(forScripts, "en", "en") };
    return load(`words/${tag}.json`);
  };
  await speak(wanted()).catch(() => speak("en"));
  Object.assign(document.documentElement, { lang: language === "zh" ? "zh-Hans" : language, dir: language === "ar" ? "rtl" : "ltr" });
  for (const element of document.querySelectorAll("[data-text]")) {
    element.textContent = t(element.getAttribute("data-text") ?? "");
  }
  for (const [source, attribute] of [["data-label", "aria-label"], ["data-help", "title"]]) {
    document.querySelectorAll(`[${source}]`).forEach((element) => element.setAttribute(attribute, t(element.getAttribute(source) ?? "")));
  }
}

/** Why the page is not in the language that was asked for, if it is not. */
export function languageWarning() {
  const tag = asked();
  if (tag && !offered(tag)) return t("language-unknown", { tag: tag.slice(0, 20), tags: Object.keys(LANGUAGES).join(", ") });
  return wanted() === language ? undefined : t("language-not-loaded");
}

/** Adds the languages to a list whose empty value is the browser's choice. @param {HTMLSelectElement} list */
export function listLanguages(list) {
  list.append(...Object.entries(LANGUAGES).map(([tag, name]) => Object.assign(new Option(name, tag), { lang: tag })));
  list.value = offered(asked()) ?? offered(stored()) ?? "";
}

/** Opens the page again. The address carries a choice that the settings could not keep. @param {string} tag */
export function reopenIn(tag) {
  const address = new URL(location.href);
  address.searchParams.delete("lang");
  if (tag && stored() !== tag) address.searchParams.set("lang", tag);
  history.replaceState(null, "", address);
  location.reload();
}
