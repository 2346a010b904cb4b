// Keeps an open page up to date while `scripts/serve --watch` runs. The page asks for news ten times a second.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "./browser.js";
import { INLINE_SHEETS } from "./html.js";

/**
 * @typedef {object} News
 * @property {string} version When it changes, the page reloads.
 * @property {string} [styles] When they change, the page takes them without reloading, and without waiting for a build.
 */

/** A page's address with this query gives its news. */
export const NEWS_QUERY = "?news";
const APP = join(root, "dist/index.html");

/** The app's style sheets, as they are saved now. */
function savedStyles() {
  const links = readFileSync(join(root, "index.html"), "utf8").matchAll(INLINE_SHEETS);
  return Array.from(links, ([, sheet]) => readFileSync(join(root, sheet), "utf8")).join("\n");
}

/**
 * @param {string} file A page in dist/.
 * @returns {News}
 */
export function newsOf(file) {
  if (file !== APP) return { version: String(statSync(file).mtimeMs) };
  const withoutStyles = readFileSync(file, "utf8").replace(/<style.*(?=<\/head>)/s, "");
  return { version: createHash("sha256").update(withoutStyles).digest("hex"), styles: savedStyles() };
}

/**
 * Runs in the page. It travels as text, so it may use nothing from outside itself.
 * @param {string} query
 * @param {string} shownVersion
 */
function follow(query, shownVersion) {
  // A page that saves a copy of itself leaves it out.
  document.currentScript?.remove();
  const poll = setInterval(async () => {
    /** @type {News | undefined} */
    const news = await fetch(query).then((response) => response.json()).catch(() => undefined);
    if (news && news.version !== shownVersion) {
      clearInterval(poll);
      location.reload();
    } else if (news?.styles) {
      const [first, ...others] = document.head.querySelectorAll("style");
      if (first.textContent !== news.styles) first.textContent = news.styles;
      others.forEach((sheet) => sheet.remove());
    }
  }, 100);
}

/**
 * What is added to the end of a page.
 * @param {string} file
 */
export const follower = (file) => `<script>(${follow})("${NEWS_QUERY}", "${newsOf(file).version}");</script>`;
