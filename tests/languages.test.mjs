// The page in other languages. `crate/web/tests/words.rs` checks the catalogues themselves.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { describe, test } from "node:test";
import { SMALL, button, link } from "./support/files.mjs";
import { DIST, meanDifference, openViewer, ready, screenshot, serve, settled, useViewer } from "./support/index.mjs";
import { DRAFT, assertSamePoint, drag, keys, pointAt } from "./support/page.mjs";
import { tour } from "./support/tour.mjs";

const viewer = useViewer({ webgpu: false });
const LANGUAGES = readdirSync(new URL("../words", import.meta.url));
const spoken = (page) => page.evaluate(() => [document.documentElement.lang, document.querySelector("#action-help").ariaLabel]);
const wordsRequested = (host) => [...new Set(host.requests.filter((path) => path.includes("/words/")))].sort();

async function visit(context, options, prepare = () => {}) {
  const host = await serve();
  prepare(host);
  const page = await openViewer(await viewer.browser(), host.url, { ...DRAFT, link: "#iter=30", ...options });
  context.after(() => page.close().finally(host.close));
  return { host, page };
}

async function choose(page, tag) {
  await page.click("#action-help");
  await Promise.all([page.waitForEvent("load"), page.locator(".language select").selectOption(tag)]);
  await ready(page);
}

describe("the choice of a language", () => {
  test("the browser's gives way to the setting, and that to the address", async (context) => {
    const { host, page } = await visit(context, { context: { locale: "de-AT" } });
    const view = await link(page);
    assert.deepEqual(await spoken(page), ["de", "Hilfe"]);
    assert.deepEqual(wordsRequested(host), ["/words/de.json"]);
    await choose(page, "es");
    assert.deepEqual([await spoken(page), await link(page)], [["es", "Ayuda"], view]);

    await page.goto(`${host.url}?lang=FR-ca${view}`);
    await ready(page);
    assert.deepEqual(await spoken(page), ["fr", "Aide"]);
    await page.click("#action-share");
    assert.doesNotMatch(await page.locator("dialog[open] input").first().inputValue(), /lang=/);
    await page.keyboard.press("Escape");
    await choose(page, "");
    assert.deepEqual(await spoken(page), ["de", "Hilfe"]);
  });

  test("a language that is unknown, or does not arrive, is named and the next is used", async (context) => {
    const unknown = await visit(context, { query: "?lang=<b>tlh", context: { locale: "fi" } });
    await unknown.page.locator(".toast").getByText("does not have the language “<b>tlh”").waitFor();
    const lost = await visit(context, { query: "?lang=ja" }, (host) => host.overrides.set("words/ja.json", null));
    await lost.page.locator(".toast").getByText("Your language could not be loaded").waitFor();
  });

  test("the offline copy holds the language in use and no other", async (context) => {
    const { host, page } = await visit(context, { serviceWorkers: true, context: { locale: "de" } });
    while (!(await page.evaluate(async () => Boolean(await caches.match("release-is-complete"))))) await page.waitForTimeout(50);
    assert.deepEqual(wordsRequested(host), ["/later/words/de.json", "/words/de.json"]);
    await page.evaluate("fathom.render('#iter=9', { width: 1, height: 1 })");
    await host.close();
    await choose(page, "fr");
    await page.locator(".toast.warning").waitFor();
    await page.evaluate("fathom.open('#lesson=orbits')");
    assert.deepEqual(await spoken(page), ["de", "Hilfe"]);
    assert.match(await page.locator("#lesson").innerText(), /1 von 4/);
  });
});

test("scripts get the same English answers in every language", async (context) => {
  const answers = [];
  for (const locale of ["en", "de", "ar"]) {
    const page = await viewer.open(context, { ...SMALL, link: "#iter=30", context: { locale } });
    const ask = async () => {
      const { fathom } = window;
      const refusal = (promise) => promise.then(() => "accepted", (error) => error.message);
      const read = (text) => fathom.importFile("a.kfr", new TextEncoder().encode(text));
      return [
        (await fathom.inspect("#re=-0.75&im=0.001")).text,
        await refusal(fathom.open("#relief=1.5")),
        await refusal(fathom.render("#f=custom&expr=z^^2", { width: 1, height: 1 })),
        await refusal(read("")),
        (await read("Re: 0\nIm: 0\nZoom: 1\nOdd: 1\n")).entries[0].warnings.join(),
        fathom.status().reason,
      ];
    };
    answers.push(await page.evaluate(ask));
  }
  assert.match(answers[0].join("\n"), /for good at step 3,143.*\nrelief: must be between 0 and 1\nexpr: .*\n.*empty\n.*Odd/);
  assert.deepEqual(answers, [answers[0], answers[0], answers[0]]);
});

test("every message of every language reads as Fluent's own formatter gives it", async (context) => {
  const { FluentBundle, FluentResource } = await import("@fluent/bundle");
  const page = await viewer.open(context, DRAFT);
  for (const language of LANGUAGES) {
    const folder = new URL(`../words/${language}/`, import.meta.url);
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ftl"));
    const source = files.map((file) => readFileSync(new URL(file, folder), "utf8")).join("\n");
    const [bundle, resource] = [new FluentBundle(language, { useIsolating: false }), new FluentResource(source)];
    bundle.addResource(resource);
    const names = [...new Set(source.match(/(?<=\$)\w+/g))];
    const cases = [0, 1, 2, 3, 11, 100, "own"].flatMap((value) => {
      const args = Object.fromEntries(names.map((name) => [name, name === "orbit" && value !== "own" ? "critical" : value]));
      const patterns = resource.body.flatMap(({ id, value, attributes }) => [[id, value], ...Object.entries(attributes).map(([name, it]) => [`${id}.${name}`, it])]);
      const isAsked = ([, pattern]) => pattern && (value === 0 || typeof pattern !== "string");
      return [{ args, texts: patterns.filter(isAsked).map(([id, pattern]) => [id, bundle.formatPattern(pattern, args).replace(/[٠-٩]/g, (it) => it.charCodeAt(0) - 0x660)]) }];
    });
    const differences = await page.evaluate(async ({ language, cases }) => {
      const { loadLaterWords, speak, t } = await import(`/boot/words.js?${language}`);
      await speak(language).then(loadLaterWords);
      const said = (id, args) => t(id, args).replace(/[\u2066\u2069]/g, "");
      return cases.flatMap(({ args, texts }) => texts.filter(([id, text]) => said(id, args) !== text).map(([id, text]) => [id, text, said(id, args)]));
    }, { language, cases });
    assert.ok(cases[0].texts.length > 1000);
    assert.deepEqual(differences, []);
  }
});

test("in Arabic the page is mirrored, and the plane and its numbers are not", async (context) => {
  const viewport = { width: 1000, height: 520 };
  const open = (locale) => viewer.open(context, { ...DRAFT, viewport, link: "#re=-0.2&im=0.7&zoom=3&iter=50", context: { locale } });
  const [english, page] = [await open("en"), await open("ar")];
  const middle = async (page) => (await settled(page), screenshot(page, { clip: { x: 400, y: 160, width: 200, height: 200 } }));
  assert.equal(meanDifference(await middle(english), await middle(page)), 0);
  const before = await keys(page);
  await drag(page, [500, 200], [560, 200]);
  assertSamePoint(pointAt(await keys(page), 560, 200, viewport), pointAt(before, 500, 200, viewport));

  await page.click("#panel-toggle");
  const [panel, bar] = await Promise.all(["#panel", "#bar"].map((id) => page.locator(id).boundingBox()));
  assert.ok(panel.x < 20 && bar.x + bar.width > 980);
  // Home is framed in what the panel leaves free.
  await page.locator(".surface").first().press("r");
  const home = pointAt(await keys(page), (panel.x + panel.width + 1000) / 2, 260, viewport);
  assertSamePoint(home, { re: -0.72, im: 0 }, 1);

  await page.evaluate("fathom.open('#mode=classroom&c=-0.5,0&iter=50')");
  await page.locator(".critical .consequence").waitFor();
  assert.match(await page.locator("#verdict").textContent(), /\u2066−0\.366\d*\u2069/);
});

test("keys work on a keyboard for another script, and open a term", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, link: "#re=0&im=0&iter=30", context: { locale: "ar" } });
  const press = (key, code) => page.locator(".surface").first().dispatchEvent("keydown", { key, code });
  await press("ي", "KeyD");
  await settled(page);
  assert.ok(Number((await keys(page)).re) > 0.1);
  // A Latin letter counts wherever its key lies: this is A on a French keyboard.
  await press("a", "KeyQ");
  await settled(page);
  assert.ok(Math.abs((await keys(page)).re) < 1e-6);

  await page.evaluate("fathom.open('#mode=classroom&c=1,0&iter=30')");
  await page.locator(".verdict [data-terms=dust]").press("Enter");
  await page.locator("dialog[open] h3").getByText("غبار").waitFor();
});

test("a pseudo-locale finds no text that was left in the code", async (context) => {
  /** Cyrillic in place of Latin letters, outside tags, variables and the keys of variants. */
  const disguised = (pattern) =>
    typeof pattern === "string"
      ? pattern.replace(/<\/?[a-z]+>|[a-z]/gi, (it) => (it.length > 1 ? it : String.fromCharCode(it.charCodeAt(0) + 0x3cf)))
      : pattern.map((part) => (typeof part === "string" ? disguised(part) : part.map((it, index) => (index === 1 ? all(it) : it))));
  const all = (patterns) => Object.fromEntries(Object.entries(patterns).map(([id, pattern]) => [id, disguised(pattern)]));
  const prepare = (host) => {
    for (const file of ["words/en.json", "later/words/en.json"]) {
      const [words] = JSON.parse(readFileSync(`${DIST}/${file}`, "utf8"));
      host.overrides.set(file, JSON.stringify([all(words), words]));
    }
  };
  const { page } = await visit(context, { viewport: { width: 1010, height: 640 } }, prepare);
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.painted = new Set();
    CanvasRenderingContext2D.prototype.fillText = function (...values) {
      window.painted.add(values[0]);
      fillText.apply(this, values);
    };
  });
  const textsOnPage = () => {
    const elements = [...document.querySelectorAll("body *:not(noscript, code, kbd, .maths, .error-place, .error-place *, .chips *, .language option[lang], .examples option[value])")];
    const own = (element) => [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data);
    const names = (element) => ["aria-label", "aria-valuetext", "placeholder", "alt", "label", ...(element.matches(".card:has(code)") ? [] : ["title"])];
    const attributes = (element) => names(element).map((name) => element.getAttribute(name) ?? "");
    const generated = (element) => ["::before", "::after"].map((it) => getComputedStyle(element, it).content).filter((it) => it.startsWith('"'));
    return [document.title, ...window.painted, ...elements.flatMap((element) => [...own(element), ...attributes(element), ...generated(element)])];
  };
  // Names, the formula language, and what the tour types.
  const SAME_EVERYWHERE = /Fathom|[CG]PU|Kalles Fraktaler|Fraktaler|\.kfr|\.toml|\b(f32|f64|BLA|Full HD|pixel|auto|west|unknown)\b/g;
  const left = new Set();
  await tour(page, async () => {
    for (const text of await page.evaluate(textsOnPage)) if (/[a-z]{3}/i.test(text.replace(SAME_EVERYWHERE, ""))) left.add(text);
  });
  assert.deepEqual([...left], []);
});

test("a formula or a film's time that could be read in two ways is asked about", async (context) => {
  const page = await viewer.open(context, { ...DRAFT, viewport: { width: 1000, height: 600 }, query: "?lang=en", link: "#iter=30", context: { locale: "de" } });
  await page.click("#panel-toggle");
  await page.locator("[name=expr]").fill("z^2 + c/1.000");
  await page.keyboard.press("Enter");
  await button(page, "1000").click();
  assert.equal((await keys(page)).expr, "z^2 + c/1000");

  await page.evaluate(() => (location.hash = "#film=1&stop=0,1.5&zoom=1&iter=30&stop=2,1&zoom=4&iter=30"));
  const hold = page.getByLabel("Hold, stop 1, in seconds");
  assert.equal(await hold.inputValue(), "1,5");
  await hold.fill("2.250");
  await hold.press("Enter");
  await button(page, "2,25").click();
  assert.match(await page.evaluate(() => sessionStorage.getItem("fathom.film")), /stop=0,2\.25&/);
});
