// The quality of fronts, measured through the command line.
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { paretour } from "../scripts/lib/browser.js";
import { SOLVERS, gap, generated, header, mean, python, row, upTo, verdict } from "./shared.js";

/** Published makespans have two decimals. */
const PUBLISHED_PRECISION = 0.0051;
/** Reinelt's published optima. */
const SHORTEST_TOURS = { "eil51.tsp": 426, "a280.tsp": 2579, "pcb442.tsp": 50778, "rat783.tsp": 8806 };

/**
 * The first 36 generated instances whose fronts have 11 points or more, like the paper's, as files in `folder`.
 * @param {number} customers
 * @param {string} folder
 */
function freshFiles(customers, folder) {
  const files = [];
  for (let index = 0; files.length < 36; index++) {
    const instance = generated(customers, index);
    if (paretour("solve - --algorithm exact --json", instance).front.length >= 11) {
      files.push(join(folder, `${customers}-${index}.json`));
      writeFileSync(files[files.length - 1], JSON.stringify(instance));
    }
  }
  return files;
}

export function quality() {
  const folder = mkdtempSync(join(tmpdir(), "paretour-"));
  const [nine, twelve] = [9, 12].map((customers) => freshFiles(customers, folder));
  /** @type {[string, string[], string, number][]} */
  const sets = [["The twelve built-in", [], "45e6", 5], ["36 fresh, 9 customers", nine, "45e6", 2], ["36 fresh, 9 customers", nine, "4.5e6", 2], ["36 fresh, 12 customers", twelve, "45e6", 2]];
  header("Mean Q1", "Evaluations", "Runs", ...SOLVERS);
  for (const [name, files, evaluations, runs] of sets) {
    /** @type {{instances: {q1: Record<string, number[]>}[]}} */
    const study = paretour(["study", ...files, `--algorithms ${SOLVERS} --runs ${runs} --evaluations ${evaluations} --json`].join(" "));
    row(name, evaluations, runs, ...SOLVERS.map((solver) => mean(study.instances.flatMap(({ q1 }) => q1[solver])).toFixed(3)));
  }
  rmSync(folder, { recursive: true });
}

export function large() {
  const rivals = SOLVERS.filter((solver) => solver !== "pls");
  header("Hypervolume, as a share of all fronts together", "pls, 1 s", ...[...rivals, "pymoo"].map((name) => `${name}, 10 s`), "Target");
  for (const [customers, index] of [25, 50, 100, 200].flatMap((customers, size) => [[customers, size], [customers, size + 3]])) {
    /** @type {any} */
    const instance = generated(customers, index);
    /** @type {(solver: string, seconds: number) => number[][]} */
    const tours = (solver, seconds) => paretour(`solve - --json --algorithm ${solver} --seconds ${seconds}`, instance).front.map((/** @type {{tour: number[]}} */ point) => point.tour);
    const fronts = [tours("pls", 1), ...rivals.map((rival) => tours(rival, 10))];
    /** @type {number[]} */
    const shares = python("pymoo_rival.py", [], { instance, fronts });
    row(instance.name, ...shares.map((share) => share.toFixed(4)), verdict(shares[0] > Math.max(...shares.slice(1))));
  }
}

export function publicData() {
  const folder = process.env.PARETOUR_BENCHMARKS;
  if (!folder) return console.log("Skipped: PARETOUR_BENCHMARKS is not set.");
  /**
   * The makespan of the punctual tour that `pls` finds in 2 seconds, if it finds one.
   * @param {string} file
   * @returns {number | undefined}
   */
  const makespan = (file) => {
    const [effort, lateness] = paretour("solve - --seconds 2 --json", readFileSync(join(folder, file), "utf8")).front.at(-1).objectives;
    return lateness === 0 ? effort : undefined;
  };
  /** @type {(set: string, file: string) => {name: string, best: number}[]} */
  const published = (set, file) => {
    const lines = readFileSync(join(folder, set, file), "utf8").split("\n").map((line) => line.split(/\s+/));
    return lines.filter(([name]) => name && existsSync(join(folder, set, name))).map(([name, best]) => ({ name: `${set}/${name}`, best: Number(best) }));
  };
  const sets = {
    "Potvin and Bengio": published("potvin-bengio", "best-known-makespan.txt"),
    "Hard makespans": published("makespan-hard", "best-makespan.txt"),
    "Langevin et al.": [{ name: "matrix-other/N20ft301.dat", best: 661.6 }],
  };
  header("Set", "At the best-known makespan", "Missed");
  for (const [title, files] of Object.entries(sets)) {
    const results = files.map(({ name, best }) => ({ name, best, found: makespan(name) }));
    const missed = results.filter(({ best, found }) => found === undefined || found > best + PUBLISHED_PRECISION);
    row(title, `${files.length - missed.length} of ${files.length}`, missed.map(({ name, best, found }) => `${name}: ${found?.toFixed(2) ?? "late"} for ${best}`).join("; "));
  }
  const others = readdirSync(join(folder, "matrix-other"));
  console.log(`\nOther matrices: ${others.filter((name) => makespan(`matrix-other/${name}`) !== undefined).length} of ${others.length} punctual.\n`);

  header("TSPLIB", "Found", "Shortest", "Gap", "Target: 2%");
  for (const [name, shortest] of Object.entries(SHORTEST_TOURS)) {
    const found = makespan(`tsplib/${name}`) ?? Infinity;
    row(name, found, shortest, gap(found, shortest), verdict(found <= 1.02 * shortest));
  }

  const punctual = upTo(20).filter((seed) => paretour("solve - --seconds 2 --json", tightWindows(seed)).front.at(-1).objectives[1] === 0);
  console.log(`\nGenerated with tight windows, 60 nodes: ${punctual.length} of 20 punctual.`);
}

/**
 * A matrix file with windows 20 to 100 wide round the times of one random tour, which is therefore punctual.
 * @param {number} seed
 */
function tightWindows(seed) {
  const { depot, customers } = /** @type {{depot: {x: number, y: number}, customers: {x: number, y: number}[]}} */ (generated(59, seed));
  const [places, width] = [[depot, ...customers], 20 * (1 + (seed % 5))];
  const times = places.map((from) => places.map((to) => Math.round(5 * Math.hypot(from.x - to.x, from.y - to.y))));
  const windows = places.map(() => "0 100000");
  let [here, now] = [0, 0];
  // Places are drawn independently, so any fixed order is a random tour; their digits shift the windows.
  for (const next of upTo(59).map((stop) => 1 + ((stop * 23) % 59))) {
    [here, now] = [next, now + times[here][next]];
    const open = Math.max(0, now - Math.floor(width * ((places[next].x * 10) % 1)));
    windows[next] = `${open} ${open + width}`;
  }
  return [60, ...times.map((line) => line.join(" ")), ...windows].join("\n");
}
