// The pictures that are seen until the module has arrived. The module itself draws them, as SVG, when the page is built.
import { transformSync } from "esbuild";
import { readFileSync } from "node:fs";

/** @typedef {[number, number]} Size In CSS pixels. */

/** The same width as `PHONE_WIDTH` in the app. */
const PHONE = "(max-width: 719px)";
const DARK = "(prefers-color-scheme: dark)";
/** @type {Record<"page" | "course", {laptop: Size, phone: Size}>} About the room that the live map has. */
const ROOM = {
  page: { laptop: [652, 344], phone: [366, 310] },
  course: { laptop: [504, 392], phone: [354, 202] },
};

/**
 * Only what would end the address or its attribute is escaped, so that it stays short and compresses well.
 * @param {string} svg
 */
const asAddress = (svg) => `data:image/svg+xml,${svg.replace(/[\s"#%&<>]/g, encodeURIComponent)}`;

/**
 * The map that a first visit opens on, for a laptop or a phone and in light or dark. With `elementtiming` the browser tells
 * the benchmark when it was painted.
 * @param {Paretour} module
 * @param {keyof ROOM} place
 */
export function openingMap(module, place) {
  const { laptop, phone } = ROOM[place];
  /** @type {(size: Size, theme: "light" | "dark") => string} */
  const address = (size, theme) => asAddress(module.opening_map(...size, theme === "dark"));
  return `<picture>
<source media="${PHONE} and ${DARK}" srcset="${address(phone, "dark")}">
<source media="${PHONE}" srcset="${address(phone, "light")}">
<source media="${DARK}" srcset="${address(laptop, "dark")}">
<img src="${address(laptop, "light")}" data-say-alt="start-picture" elementtiming="first-picture">
</picture>`;
}

/**
 * The page's first picture, and the script that shows it if it is the right one. It must come after the lessons.
 * @param {Paretour} module
 */
export function firstPicture(module) {
  /** @type {(file: string, loader: "css" | "js") => string} */
  const minified = (file, loader) => transformSync(readFileSync(file, "utf8"), { loader, minify: true }).code;
  return `<div id="first-picture" hidden>
<style>${minified("www/first-picture/picture.css", "css")}</style>
${openingMap(module, "page")}
</div>
<script>${minified("www/first-picture/show.js", "js")}</script>`;
}
