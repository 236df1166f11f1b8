// The built-in lessons, whose views are in www/lessons and whose words are in the catalogue.

import { readFileSync, readdirSync } from "node:fs";

const FOLDER = new URL("../../www/lessons/", import.meta.url);

/** Each with its title, its steps' words, and the text of a lesson file that says the same. */
export function builtInLessons(language = "en") {
  const words = readFileSync(new URL(`../../words/${language}/later/lessons.ftl`, import.meta.url), "utf8");
  /** @param {string} id */
  const message = (id) => words.match(new RegExp(`^${id} = (.*)\\n(?: +\\.text = (.*)\\n +\\.try = (.*))?`, "m"))?.slice(1) ?? [];
  return readdirSync(FOLDER).map((file) => {
    const name = file.replace(".txt", "");
    const links = readFileSync(new URL(file, FOLDER), "utf8").match(/^link: .*/gm) ?? [];
    const [title] = message(`lesson-${name}`);
    const steps = links.map((link, index) => {
      const [heading, text, task] = message(`lesson-${name}-${index + 1}`);
      return { heading, task, lines: `step: ${heading}\n${link}\ntext: ${text}\ntry: ${task}\n` };
    });
    return { name, title, steps, file: `Fathom lesson 2\ntitle: ${title}\n${steps.map((step) => step.lines).join("")}` };
  });
}
