// Sets the lesson files as one article, with a live figure for each step. Only the model and the algorithms are its own.
import { readFileSync } from "node:fs";
import { escaped, filled } from "./html.js";

/**
 * @typedef {object} Step
 * @property {string} text
 * @property {string} [why]
 * @property {{text: string, right?: boolean}[]} [choices]
 * @property {{answer: number, unit?: string}} [number]
 *
 * @typedef {{title: string, summary?: string, language?: string, steps?: Step[]}} Lesson
 */

/** @param {string} name */
const part = (name) => readFileSync(`www/course/${name}`, "utf8");

/**
 * What a reader of the printed page cannot get from the figure.
 * @param {Step} step
 */
function answer({ choices, number, why = "" }) {
  const right = number ? `${number.answer} ${number.unit ?? ""}`.trim() : choices?.find((choice) => choice.right)?.text;
  const lead = right ? `<b>${escaped(right)}.</b> ` : "";
  return lead || why ? `<p class="answer">${lead}${escaped(why)}</p>` : "";
}

/** @param {string} link */
const figure = (link) => `<paretour-figure loading="eager" link="${escaped(link)}"></paretour-figure>`;

/**
 * @param {[string, Lesson]} entry
 * @param {number} index
 */
function section([id, { title, summary = "", language = "en", steps }], index) {
  const link = `lesson=${encodeURIComponent(id)}`;
  /** @type {(step: Step, position: number) => string} */
  const passage = (step, position) =>
    `<div class="step"><p>${escaped(step.text)}</p>${figure(`${link}&lesson_step=${position + 1}&controls=question&keep=1`)}${answer(step)}</div>`;
  return `<section id="${escaped(id)}" lang="${escaped(language)}">
<h2><span class="number">${index + 1}</span> ${escaped(title)}</h2>
<p class="summary">${escaped(summary)} <a href="index.html#${link}" lang="en">Open in the app</a></p>
${steps ? steps.map(passage).join("\n") : figure(link)}
</section>`;
}

/**
 * The text of course.html.
 * @param {Record<string, Lesson>} lessons
 * @param {string} picture What stands in for the opening figure until that has started.
 */
export function course(lessons, picture) {
  const entries = Object.entries(lessons);
  /** @type {Record<string, string>} */
  const pieces = {
    styles: `<style>${part("article.css")}</style>`,
    script: `<script type="module">${part("article.js")}</script>`,
    picture,
    contents: entries.map(([id, { title }]) => `<li><a href="#${escaped(id)}">${escaped(title)}</a></li>`).join(""),
    lessons: entries.map(section).join("\n"),
  };
  return filled(part("article.html"), pieces);
}
