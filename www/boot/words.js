// The page's messages. The build compiles them from the Fluent files in `words/`.
// Numbers follow the browser's locale whatever the language, as they do in the fields where they are typed.

/** @typedef {{id: string, args?: Arguments}} Message */
/** @typedef {Record<string, number | string | {digits: string} | Message>} Arguments */
/** @typedef {string | Part[]} Pattern */
/** @typedef {string | [variable: string] | [variable: string, variants: {[key: string]: Pattern}, fallback: string]} Part */

const TAG = /(<\/?[a-z]+>)/;
/** What a message writes from left to right: a quoted sign, or all from a letter or a number up to the next Arabic or pause. */
const LEFT_TO_RIGHT = /(?<=[«“])[!-~]{1,2}(?=[»”])|[[(|+−.#-]*[\w\p{sc=Greek}](?:(?![.:!?] |[.:!?]$)[^\p{scx=Arabic}«»“”·\n\u2066-\u2069])*/gu;

/** All that can be said if no catalogue arrives. @type {Record<string, Pattern>} */
const own = {
  "failure-start": "Fathom could not start",
  "failure-link": "Your link is still in the address bar.",
  "failure-retry": "Try again",
  "server-answered": ["The server answered ", ["status"], " for ", ["file"], "."],
};
/** The English of what scripts are told, where the page has another language. @type {Record<string, Pattern>} */
const forScripts = {};
export let language = "en";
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
  if (!/[\p{L}\d]/u.test(run)) return `\u2066${run}\u2069`;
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

/** Makes a language the page's, and loads its words. @param {string} tag */
export function speak(tag) {
  language = tag;
  voices = { visitor: voiceOf(own, tag, navigator.language), script: voiceOf(forScripts, "en", "en") };
  return load(`words/${tag}.json`);
}
