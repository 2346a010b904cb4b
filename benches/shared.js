// Instances and tables for the benchmark's sections.
import { execFileSync } from "node:child_process";
import { paretour } from "../scripts/lib/browser.js";

export const SOLVERS = ["sp-aco", "spsa", "random", "nsga2", "pls"];
/** The paper's six classes: the chance of a window, and the shortest and longest service. */
const CLASSES = [0.2, 0.3].flatMap((chance) => [[chance, 0, 20], [chance, 0, 40], [chance, 10, 30]]);
/** No solver was tuned on instances from these seeds. */
export const FIRST_SEED = 7000;

/**
 * The generated instance with this `index`. The classes take turns.
 * @param {number} customers
 * @param {number} index
 * @param {number} [windows] The chance of a window, instead of the class's.
 * @returns {object}
 */
export function generated(customers, index, windows) {
  const [chance, min, max] = CLASSES[index % CLASSES.length];
  return paretour(`generate --customers ${customers} --seed ${FIRST_SEED + index} --window-probability ${windows ?? chance} --service-min ${min} --service-max ${max}`);
}

/**
 * The kind of day that enumeration finds hardest: skewed service times, wide windows spread over the day, and a depot
 * that closes. Almost any tour is then on time on average, and only the tails tell them apart.
 * @param {number} customers
 * @param {number} index
 * @returns {object}
 */
export function skewed(customers, index) {
  const day = /** @type {{depot: object, customers: {x: number, y: number, window?: number[]}[]}} */ (generated(customers, index, 0.6));
  const changed = day.customers.map(({ x, y, window }) => ({
    x,
    y,
    window: window && [1.5 * window[0], 1.5 * window[0] + 3 * (window[1] - window[0])],
    // Places are drawn independently, so their digits serve as random numbers.
    service: { type: index % 2 ? "gamma" : "lognormal", mean: 8 + 17 * (x % 1), sd: (8 + 17 * (x % 1)) * (0.3 + 0.7 * (y % 1)) },
  }));
  return { depot: { ...day.depot, window: [0, 24 * customers] }, customers: changed };
}

/**
 * @param {object} day
 * @param {number} traffic
 * @returns {object}
 */
export const inTraffic = (day, traffic) => ({ ...day, version: 2, traffic });

/**
 * Runs a Python script of this folder and parses its JSON.
 * @param {string} script
 * @param {string[]} words Its arguments.
 * @param {object} [input] For standard input.
 * @returns {any}
 */
export function python(script, words, input) {
  // -B leaves no compiled files in the folder.
  const line = ["-B", `benches/${script}`, ...words];
  return JSON.parse(execFileSync(process.env.PARETOUR_PYTHON ?? "python3", line, { input: JSON.stringify(input), encoding: "utf8" }));
}

/** @param {number} count */
export const upTo = (count) => [...Array(count).keys()];

/** @param {number[]} values */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * How far `found` is above `best`, such as "+1.2%".
 * @param {number} found
 * @param {number} best
 */
export const gap = (found, best) => `${found < best ? "−" : "+"}${Math.abs((100 * (found - best)) / best).toFixed(1)}%`;

/** @param {boolean} met */
export const verdict = (met) => (met ? "met" : "MISSED");

/** @param {...(string | number)} cells */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {...string} titles */
export function header(...titles) {
  row(...titles);
  row(...titles.map(() => "---"));
}
