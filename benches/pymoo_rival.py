"""Runs pymoo's NSGA-II for ten seconds, then scores its front and the given ones on the same fresh scenarios.

Standard input: {"instance": a generated instance, "fronts": lists of tours}.
Standard output: each front's hypervolume as a share of that of all fronts together, with pymoo's last.
"""

import json
import sys
from typing import Any

import numpy as np
from numba import njit
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import Problem
from pymoo.indicators.hv import HV
from pymoo.operators.crossover.ox import OrderCrossover
from pymoo.operators.mutation.inversion import InversionMutation
from pymoo.operators.sampling.rnd import PermutationRandomSampling
from pymoo.optimize import minimize
from pymoo.termination.max_time import TimeBasedTermination
from pymoo.util.nds.non_dominated_sorting import find_non_dominated

SECONDS = 10
COMMON_SCENARIOS = 512
FRESH_SCENARIOS = 50_000


@njit(fastmath=True)
def simulate(tours: np.ndarray, drives: np.ndarray, windows: np.ndarray, services: np.ndarray) -> np.ndarray:
    """The mean costs of each tour. `services` has a row for each place and a column for each scenario."""
    count = services.shape[1]
    costs = np.zeros((len(tours), 2))
    for index in range(len(tours)):
        now, here, effort, lateness = np.zeros(count), 0, 0.0, 0.0
        for place in tours[index]:
            drive, opens, closes = drives[here, place], windows[place, 0], windows[place, 1]
            for scenario in range(count):
                start = max(now[scenario] + drive, opens)
                effort += start - now[scenario]
                lateness += max(start - closes, 0.0)
                now[scenario] = start + services[place, scenario]
            here = place
        costs[index, 0], costs[index, 1] = effort / count + drives[here, 0], lateness / count
    return costs


class Tours(Problem):
    """A generated instance on one set of scenarios. pymoo counts customers from 0."""

    def __init__(self, instance: dict[str, Any], scenarios: int, seed: int) -> None:
        places = [instance["depot"], *instance["customers"]]
        super().__init__(n_var=len(places) - 1, n_obj=2, xl=0, xu=len(places) - 2, vtype=int)
        points = np.array([[place["x"], place["y"]] for place in places])
        self.drives = np.linalg.norm(points[:, None] - points[None], axis=2)
        self.windows = np.array([place.get("window", [0, 1e15]) for place in places], dtype=float)
        service = places[1]["service"]
        self.services = np.random.default_rng(seed).uniform(service["min"], service["max"], (len(places), scenarios))

    def costs(self, tours: Any) -> np.ndarray:
        return simulate(np.array(tours, dtype=np.int64), self.drives, self.windows, self.services)

    def _evaluate(self, x: np.ndarray, out: dict[str, np.ndarray], *_: Any, **__: Any) -> None:
        out["F"] = self.costs(x + 1)


def main() -> None:
    job = json.load(sys.stdin)
    problem = Tours(job["instance"], COMMON_SCENARIOS, seed=1)
    problem.costs(job["fronts"][0])  # Compiling does not count against the time.
    algorithm = NSGA2(
        pop_size=100,
        sampling=PermutationRandomSampling(),
        crossover=OrderCrossover(),
        mutation=InversionMutation(),
        eliminate_duplicates=True,
    )
    result = minimize(problem, algorithm, TimeBasedTermination(SECONDS), seed=1)

    judge = Tours(job["instance"], FRESH_SCENARIOS, seed=2)
    fronts = [judge.costs(tours) for tours in [*job["fronts"], np.atleast_2d(result.X) + 1]]
    together = np.vstack(fronts)
    best = together[find_non_dominated(together)]
    volume = HV(ref_point=best.max(axis=0) + 0.1 * np.ptp(best, axis=0) + 1e-9)
    print(json.dumps([volume(front) / volume(best) for front in fronts]))


if __name__ == "__main__":
    main()
