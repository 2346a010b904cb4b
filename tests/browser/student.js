// A student who goes through a lesson by what is on the page, and gets every question wrong in every foreseen way first.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { button, expect, read, root } from "./fixtures.js";

export const LESSONS = readdirSync(join(root, "www/lessons")).map((file) => ({ id: file.replace(/^\d+-|\.json$/g, ""), ...JSON.parse(read(`www/lessons/${file}`)) }));
export const isScored = (step) => Boolean(step.choices || step.number || ["beat", "shortest"].includes(step.task?.do));

const FRONT_LENGTH = 17;
/** Tours to build: one that beats 1 to 9, one that is too long, and one that is too late. */
const BUILT = { right: "876543291", too_long: "876254931", too_late: "123456978" };

/** `scope` is a page, a frame or a figure. `press` works a control: by mouse, finger or key. */
export function student(scope, { press = (control) => control.click(), errs = true } = {}) {
  const feedback = scope.locator("#feedback");
  const check = () => press(button(scope, "Check"));

  async function build(tour) {
    for (const customer of tour) await press(scope.locator(`#visit-${customer}`));
  }

  /** The café's second shop and new oven take all of it. */
  async function fillBudget() {
    for (const project of [1, 4]) await press(scope.locator(`#project-${project}`));
  }

  async function choose({ choices }) {
    for (const choice of choices.filter(({ right }) => errs && !right)) {
      await press(button(scope.locator("#choices"), choice.text));
      await expect(feedback).toHaveText(`Not quite. ${choice.why}`);
    }
    await press(button(scope.locator("#choices"), choices.find(({ right }) => right).text));
  }

  async function reckon({ number }) {
    const slips = [...(number.wrong ?? []), { answer: -1000, why: number.too_low }, { answer: 1e6, why: number.too_high }];
    for (const { answer, why } of [...(errs ? slips : []), number]) {
      await scope.locator("#answer").fill(String(answer));
      await check();
      if (why) await expect(feedback).toHaveText(`Not quite. ${why}`);
    }
  }

  async function buildBetter({ task }) {
    for (const fault of errs ? ["too_long", "too_late"] : []) {
      await build(BUILT[fault]);
      await check();
      await expect(feedback).toHaveText(`Not quite. ${task[fault]}`);
    }
    await build(BUILT.right);
    await check();
  }

  /** Goes to the front's ends for the two wrong answers. Every task here is met by the eleventh or the fifteenth tour. */
  async function pick({ task }) {
    const go = async (way, times) => { for (let count = 0; count < times; count++) await press(button(scope, way)); };
    await expect(scope.locator("#front-canvas")).toHaveAttribute("aria-label", /17 tours.*Chosen/);
    for (const [way, fault] of errs ? [["More punctual", "too_long"], ["Shorter", "too_late"]] : [["Shorter"]]) {
      await go(way, FRONT_LENGTH);
      if (!fault) continue;
      await check();
      await expect(feedback).toHaveText(`Not quite. ${task[fault]}`);
    }
    await go("More punctual", task.do === "shortest" ? 10 : 14);
    await check();
  }

  async function act(step) {
    if (step.choices) return choose(step);
    if (step.number) return reckon(step);
    if (step.task.do === "build") return step.link.includes("panels=projects") ? fillBudget() : build(BUILT.right);
    if (step.task.do === "run") return press(button(scope, "Run"));
    if (step.task.do === "days") return press(button(scope, /^Add 1,000 (days|years)$/));
    return step.link.includes("controls=tour") ? buildBetter(step) : pick(step);
  }

  async function answer(step) {
    await expect(scope.locator("#lesson-question")).toHaveText(step.question);
    await expect(feedback).toBeEmpty();
    if (errs) {
      await press(button(scope, "Hint"));
      await expect(scope.locator("#lesson-hint")).toHaveText(step.hint);
    }
    await act(step);
    await expect(feedback).toHaveText(`${isScored(step) ? "Right." : "Done."} ${step.why}`);
  }

  /** Leaves the last step open. `afterStep` may look at the page. */
  async function play(lesson, afterStep = async () => {}) {
    for (const step of lesson.steps) {
      await expect(scope.locator("#lesson-text")).toHaveText(step.text);
      await answer(step);
      await afterStep(step);
      if (step !== lesson.steps.at(-1)) await press(button(scope, "Next"));
    }
  }

  return { answer, play };
}
