"""Runs `pls` and pymoo's NSGA-II on a knapsack's items, then scores both against the front that the file ends with.

Arguments: the command, and the file.
Standard output: {"published": the number of points, "pls": a score, "pymoo": a score}. A score has the shares of the
published "points" and "hypervolume", and the "seconds" of processor time that the search took.
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
from cpu_time import cpu_seconds
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import Problem
from pymoo.core.repair import Repair
from pymoo.core.termination import NoTermination
from pymoo.indicators.hv import HV
from pymoo.operators.crossover.ux import UniformCrossover
from pymoo.operators.mutation.bitflip import BitflipMutation
from pymoo.operators.sampling.rnd import BinaryRandomSampling

PLS_SECONDS = 2
PYMOO_SECONDS = 20
ARCHIVE_LIMIT = 10_000


class Knapsack(Problem):
    """A packing is a row with a truth value for each item. Its costs are its profits, negated."""

    def __init__(self, lines: list[str]) -> None:
        items = np.loadtxt(lines[2:], dtype=np.int64)
        self.capacity, self.weights, self.profits = int(lines[1]), items[:, 0], items[:, 1:]
        self.evaluated: list[np.ndarray] = []
        super().__init__(n_var=len(items), n_obj=self.profits.shape[1], xl=0, xu=1, vtype=bool)

    def costs(self, packings: np.ndarray) -> np.ndarray:
        if np.any(packings @ self.weights > self.capacity):
            raise ValueError("a packing is too heavy")
        return -(packings @ self.profits)

    def _evaluate(self, x: np.ndarray, out: dict[str, np.ndarray], *_: Any, **__: Any) -> None:
        self.evaluated.append(self.costs(x))
        out["F"] = self.evaluated[-1].astype(float)


class GreedyRepair(Repair):
    """Zitzler and Thiele's: until a packing fits, drops the item whose best profit for its weight is least."""

    def _do(self, problem: Knapsack, x: np.ndarray, **_: Any) -> np.ndarray:
        best_first = np.argsort(-problem.profits.max(axis=1) / problem.weights)
        packings = x.astype(bool)
        loads = np.cumsum(packings[:, best_first] * problem.weights[best_first], axis=1)
        packings[:, best_first] &= loads <= problem.capacity
        return packings


def run_pls(command: str, lines: list[str]) -> tuple[np.ndarray, float]:
    """The costs of its front, worked out again from the items, and the time taken."""
    words = f"solve - --algorithm pls --seconds {PLS_SECONDS} --set archive_limit={ARCHIVE_LIMIT} --json".split()
    start = cpu_seconds()
    output = subprocess.check_output([command, *words], input="\n".join(lines), text=True)
    seconds = cpu_seconds() - start
    problem = Knapsack(lines)
    numbers = np.arange(1, problem.n_var + 1)
    return problem.costs(np.array([np.isin(numbers, point["projects"]) for point in json.loads(output)["front"]])), seconds


def run_pymoo(lines: list[str]) -> tuple[np.ndarray, float]:
    """The costs of all that it evaluated, since its population is smaller than the fronts, and the time taken."""
    problem = Knapsack(lines)
    algorithm = NSGA2(
        pop_size=100,
        sampling=BinaryRandomSampling(),
        crossover=UniformCrossover(),
        mutation=BitflipMutation(),
        repair=GreedyRepair(),
        eliminate_duplicates=True,
    )
    algorithm.setup(problem, termination=NoTermination(), seed=1)
    start = cpu_seconds()
    while cpu_seconds() - start < PYMOO_SECONDS:
        algorithm.next()
    return np.vstack(problem.evaluated), cpu_seconds() - start


def nondominated(costs: np.ndarray) -> np.ndarray:
    """Each point once. pymoo's own filter compares all pairs, which is too slow for so many."""
    front = []
    left = costs[np.argsort(costs.sum(axis=1))]
    while len(left):
        front.append(left[0].copy())
        left = left[np.any(left < left[0], axis=1)]
    return np.array(front)


def score(published: np.ndarray, costs: np.ndarray, seconds: float) -> dict[str, float]:
    front = nondominated(costs)
    found = set(map(tuple, front)) & set(map(tuple, published))
    volume = HV(ref_point=published.max(axis=0).astype(float))
    return {
        "points": len(found) / len(published),
        "hypervolume": volume(front.astype(float)) / volume(published.astype(float)),
        "seconds": seconds,
    }


def main() -> None:
    command, file = sys.argv[1:]
    lines = Path(file).read_text().splitlines()
    end_of_items = 2 + int(lines[0].split()[0])
    question = lines[:end_of_items]
    published = -np.loadtxt(lines[end_of_items + 1 :], dtype=np.int64)
    pls = score(published, *run_pls(command, question))
    pymoo = score(published, *run_pymoo(question))
    print(json.dumps({"published": len(published), "pls": pls, "pymoo": pymoo}))


if __name__ == "__main__":
    main()
