// The languages' files for the site, and the English words of its pages. The module does the work, as it does in a browser.
import { parseHTML } from "linkedom";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** The pseudo-language's tag. */
export const PSEUDO = "en-XA";
/** The messages that are seen before the module has started. */
const EARLY = ["start-loading", "start-failed", "start-old-browser", "start-picture"];

/**
 * Each language as one Fluent file, by its tag.
 * @param {Paretour} module
 * @param {string} lessons The lessons as JSON. They hold their own English.
 * @returns {Record<string, string>}
 */
export function languageFiles(module, lessons) {
  const folders = readdirSync("locales", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  /** @param {string} tag */
  const joined = (tag) => readdirSync(join("locales", tag)).sort().map((name) => readFileSync(join("locales", tag, name), "utf8")).join("\n");
  return { ...Object.fromEntries(folders.map(({ name }) => [name, joined(name)])), en: module.english_file(lessons) };
}

/**
 * A whole page, with its `data-say` elements filled in.
 * @param {string} html
 * @param {Paretour} module
 * @param {string} english The English file.
 */
export function inEnglish(html, module, english) {
  const { document } = parseHTML(html);
  module.fill_in(document.documentElement, "en", english);
  return document.toString();
}

/**
 * @param {Paretour} module
 * @param {string} tag
 * @param {string} file
 * @returns {Record<string, string>}
 */
export function earlyWords(module, tag, file) {
  const { document } = parseHTML(`<html><body>${EARLY.map((id) => `<p id="${id}" data-say="${id}"></p>`).join("")}</body></html>`);
  module.fill_in(document.documentElement, tag, file);
  return Object.fromEntries(EARLY.map((id) => [id, document.getElementById(id)?.textContent ?? ""]));
}
