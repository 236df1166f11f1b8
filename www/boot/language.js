// Which language the page speaks: that of the address, of the settings or of the browser.

import { language, speak, t } from "./words.js";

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

/** Every language, the most wanted first. Offline, only those that were used before can be had. */
const preferred = () => [
  ...new Set([asked(), stored(), ...navigator.languages, navigator.language, ...Object.keys(LANGUAGES)].flatMap((tag) => offered(tag) ?? [])),
];

/** Loads the first language that it can, and fills in the page's own elements. */
export async function loadWords() {
  const [best, ...others] = preferred();
  await others.reduce((before, tag) => before.catch((error) => speak(tag).catch(() => Promise.reject(error))), speak(best));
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
  return preferred()[0] === language ? undefined : t("language-not-loaded");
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
