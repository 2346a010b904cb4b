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
 *
 * @typedef {(passage: string, text?: string) => string} Say The markup for a passage of a lesson, which has this text.
 */

/** @param {string} name */
const part = (name) => readFileSync(`www/course/${name}`, "utf8");

/**
 * Whether a lesson's words are messages. `Lesson::is_translatable` has the same rule.
 * @param {[string, Lesson]} entry
 */
const isTranslatable = ([id, { language }]) => (!language || language === "en") && /^(?!own-)[\w-]+$/.test(id);

/**
 * The names of passages are those of src/app/embed/lesson/passage.rs.
 * @param {[string, Lesson]} entry
 * @returns {Say}
 */
function speaker(entry) {
  const [id, { language }] = entry;
  return (passage, text) => {
    if (!text) return "";
    if (isTranslatable(entry)) return `<span data-say="lessons-${id}-${passage}"></span>`;
    return `<span lang="${escaped(language ?? "")}">${escaped(text)}</span>`;
  };
}

/**
 * @param {Step} step
 * @param {Say} say
 */
function rightAnswer({ choices = [], number }, say) {
  if (number) return say("answer", `${number.answer} ${number.unit ?? ""}`.trim());
  const index = choices.findIndex((choice) => choice.right);
  return say(`choice-${index + 1}`, choices[index]?.text);
}

/**
 * What a reader of the printed page cannot get from the figure.
 * @param {Step} step
 * @param {Say} say
 */
function answer(step, say) {
  const right = rightAnswer(step, say);
  const lead = right ? `<b>${right}.</b> ` : "";
  return lead || step.why ? `<p class="answer">${lead}${say("why", step.why)}</p>` : "";
}

/** @param {string} link */
const figure = (link) => `<paretour-figure loading="eager" link="${escaped(link)}"></paretour-figure>`;

/**
 * @param {[string, Lesson]} entry
 * @param {number} index
 */
function section(entry, index) {
  const [id, { title, summary, steps }] = entry;
  const say = speaker(entry);
  const link = `lesson=${encodeURIComponent(id)}`;
  /** @type {(step: Step, position: number) => string} */
  const stepWithFigure = (step, position) => {
    /** @type {Say} */
    const sayInStep = (passage, text) => say(`${position + 1}-${passage}`, text);
    const question = figure(`${link}&lesson_step=${position + 1}&controls=question&keep=1`);
    return `<div class="step"><p>${sayInStep("text", step.text)}</p>${question}${answer(step, sayInStep)}</div>`;
  };
  return `<section id="${escaped(id)}">
<h2><span class="number">${index + 1}</span> ${say("title", title)}</h2>
<p class="summary">${say("summary", summary)} <a href="index.html#${link}" data-say="course-open-lesson"></a></p>
${steps ? steps.map(stepWithFigure).join("\n") : figure(link)}
</section>`;
}

/** @param {[string, Lesson]} entry */
function lineOfContents(entry) {
  const [id, { title }] = entry;
  return `<li><a href="#${escaped(id)}">${speaker(entry)("title", title)}</a></li>`;
}

/**
 * The text of course.html, with its messages still to be filled in.
 * @param {Record<string, Lesson>} lessons
 * @param {string} picture What stands in for the opening figure until that has started.
 */
export function course(lessons, picture) {
  const entries = Object.entries(lessons);
  /** @type {Record<string, string>} */
  const pieces = {
    styles: `<style>${part("article.css")}</style>`,
    script: ["article.js", "language.js"].map((name) => `<script type="module">${part(name)}</script>`).join("\n"),
    picture,
    contents: entries.map(lineOfContents).join(""),
    lessons: entries.map(section).join("\n"),
  };
  return filled(part("article.html"), pieces);
}
