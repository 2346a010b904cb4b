// Sets docs/*.md as web pages. The README's table of them gives their order, and its opening is the first page.
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { escaped, filled } from "./html.js";

/** @typedef {import("marked").Tokens.Link} Link */
/** @typedef {import("marked").Tokens.Table} Table */
/** @typedef {{source: string, text: string}} Page Markdown, and the file that its links start from. */

const README = "README.md";
/** Files of these kinds are copied into the manual when a page links to them. */
const ATTACHMENT = /\.(png|svg|csv|json)$/;

/** @param {string} source */
const fileName = (source) => (source === README ? "index.html" : `${posix.basename(source, ".md")}.html`);

/** @param {Page} page */
const titleOf = ({ source, text }) => /^# (.*)/.exec(text)?.[1] ?? source;

/**
 * Where a link of the repository leads in the manual. Source code is not published, so it has no address there.
 * @param {string} href
 * @param {string} source The file that the link is in.
 * @param {string} folder The manual's.
 * @returns {string | undefined}
 */
function publishTarget(href, source, folder) {
  if (/^(#|\w+:)/.test(href)) return href;
  const [relative, anchor] = href.split("#");
  const path = posix.join(posix.dirname(source), relative);
  if (path === README) return fileName(README);
  if (/^docs\/.*\.md$/.test(path)) return anchor ? `${fileName(path)}#${anchor}` : fileName(path);
  if (path.startsWith("www/examples/")) return path.replace("www", "..");
  if (!ATTACHMENT.test(path)) return undefined;
  copyFileSync(path, join(folder, posix.basename(path)));
  return posix.basename(path);
}

/**
 * @param {Page} page
 * @param {string} folder
 */
function render({ source, text }, folder) {
  const markdown = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === "link" || token.type === "image") token.href = publishTarget(token.href, source, folder) ?? "";
    },
    renderer: {
      link({ href, tokens }) {
        const usualRendering = false;
        return href ? usualRendering : this.parser.parseInline(tokens);
      },
    },
  });
  const html = markdown.parse(text, { async: false });
  // Both may scroll sideways, which the keyboard can do only where it has the focus.
  return html.replace(/<(table|pre)>/g, '<$1 tabindex="0">');
}

/** The manual's first page, and the link to each of the others. */
function readContents() {
  const tokens = new Marked().lexer(readFileSync(README, "utf8"));
  const [picture, summary] = tokens.filter((token) => token.type === "paragraph");
  const heading = tokens.findIndex((token) => token.type === "heading" && token.text === "Manual");
  const table = /** @type {Table} */ (tokens.slice(heading).find((token) => token.type === "table"));
  return {
    page: { source: README, text: ["# The Paretour manual", summary.raw, picture.raw, table.raw].join("\n\n") },
    links: table.rows.map(([cell]) => /** @type {Link} */ (cell.tokens[0])),
  };
}

/**
 * @param {Link[]} links
 * @param {Page} page
 */
function navigation(links, page) {
  const items = links.map(({ href, text }) => {
    const mark = href === page.source ? ' aria-current="page"' : "";
    return `<li><a href="${fileName(href)}"${mark}>${escaped(text)}</a></li>`;
  });
  return items.join("\n");
}

/** @param {string} folder */
export function writeManual(folder) {
  mkdirSync(folder, { recursive: true });
  copyFileSync("www/manual/manual.css", join(folder, "manual.css"));
  const template = readFileSync("www/manual/page.html", "utf8");
  const contents = readContents();
  const sources = readdirSync("docs").filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`);
  const topics = sources.map((source) => ({ source, text: readFileSync(source, "utf8") }));
  for (const page of [contents.page, ...topics]) {
    const pieces = { title: escaped(titleOf(page)), pages: navigation(contents.links, page), text: render(page, folder) };
    writeFileSync(join(folder, fileName(page.source)), filled(template, pieces));
  }
}
