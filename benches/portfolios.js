// Portfolios beside rivals in Python: the kernel's speed, and the fronts of published knapsacks.
import { loadavg } from "node:os";
import { dirname, join } from "node:path";
import { command, paretour } from "../scripts/lib/browser.js";
import { FIRST_SEED, header, python, row, verdict } from "./shared.js";

/** @typedef {{points: number, hypervolume: number, seconds: number}} Score */

/**
 * Each file, with the share of its published points or hypervolume that `pls` should find.
 * @type {[string, keyof Score, number][]}
 */
const KNAPSACKS = [
  ["random-2D-100_1", "points", 0.95],
  ["negative-2D-100_1", "points", 0.95],
  ["random-2D-500_1", "hypervolume", 0.995],
  ["random-3D-30_1", "points", 0.95],
  ["random-3D-50_1", "hypervolume", 0.995],
];

/** @param {number} share */
const percent = (share) => `${(100 * share).toFixed(2)}%`;

const printLoad = () => console.log(`\nLoad average in the last minute: ${loadavg()[0].toFixed(1)}`);

export function kernel() {
  const program = join(dirname(command), "examples/portfolio_kernel");
  header("Years", "Projects", "Kernel, million evaluations a second", "Times as fast as Numba", "As NumPy", "Gap between means, standard errors");
  for (const kind of ["new", "stored"]) {
    for (const projects of [16, 100, 1000]) {
      const portfolio = paretour(`generate --problem portfolio --projects ${projects} --seed ${FIRST_SEED}`);
      /** @type {{rates: number[], gap: number}} */
      const { rates: [own, ...rivals], gap } = python("portfolio_simulators.py", [program, kind], portfolio);
      row(kind, projects, (own / 1e6).toPrecision(3), ...rivals.map((rival) => (own / rival).toFixed(2)), gap.toFixed(1));
    }
  }
  printLoad();
}

export function knapsack() {
  const folder = process.env.PARETOUR_BENCHMARKS;
  if (!folder) return console.log("Skipped: PARETOUR_BENCHMARKS is not set.");
  /** @param {Score} score */
  const cells = ({ points, hypervolume, seconds }) => [percent(points), percent(hypervolume), seconds.toFixed(1)];
  header("Instance", "Published points", ...["pls", "pymoo"].flatMap((name) => [`${name}: points`, "hypervolume", "processor seconds"]), "Target");
  for (const [name, measure, target] of KNAPSACKS) {
    /** @type {{published: number, pls: Score, pymoo: Score}} */
    const { published, pls, pymoo } = python("knapsack_rival.py", [command, join(folder, "knapsack", `${name}.in`)]);
    row(name, published, ...cells(pls), ...cells(pymoo), `${percent(target)} of the ${measure}: ${verdict(pls[measure] >= target)}`);
  }
  printLoad();
}
