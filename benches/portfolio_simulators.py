"""Times the portfolio kernel beside the same simulation in Numba and in NumPy, and fails unless their means agree.

Arguments: the program built from portfolio_kernel.rs, and "new" or "stored" for the kind of years.
Standard input: a generated portfolio.
Standard output: {"rates": evaluations a second of the kernel, Numba and NumPy, "gap": between means, in standard errors}.
"""

import json
import subprocess
import sys
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from cpu_time import cpu_seconds
from numba import njit

YEARS = 512
SELECTIONS = 64
# With this share of the projects, totals are near the limits of a generated portfolio's goals.
SHARE_CHOSEN = 0.35
LEAST_SECONDS = 0.15
TURNS = 3
MOST_STANDARD_ERRORS = 4

# Simulates every selection so many times, and gives the last means: a row a selection, and a column a goal.
Simulator = Callable[[int], np.ndarray]


class Case(NamedTuple):
    """What to simulate. Projects count from 0."""

    selections: np.ndarray
    # A row a project: the chance of a profit, its min, mode and max, and the shape and scale of the hours.
    projects: np.ndarray
    # Stored years: a row a project, and a column a year.
    profits: np.ndarray
    hours: np.ndarray
    is_stored: bool
    hours_limit: float
    profit_limit: float


def draw(projects: np.ndarray, random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    chance, least, mode, most, shape, scale = projects.T[:, :, None]
    size = (len(projects), YEARS)
    profits = random.triangular(least, mode, most, size) * (random.random(size) < chance)
    return profits, random.gamma(shape, scale, size)


def make_case(portfolio: dict[str, Any], kind: str, random: np.random.Generator) -> Case:
    def row(profit: dict[str, float], hours: dict[str, float]) -> list[float]:
        scale = hours["sd"] ** 2 / hours["mean"]
        return [profit.get("chance", 1), profit["min"], profit["mode"], profit["max"], hours["mean"] / scale, scale]

    projects = np.array([row(**project["outcomes"]) for project in portfolio["projects"]])
    chosen = round(SHARE_CHOSEN * len(projects))
    selections = np.sort([random.choice(len(projects), chosen, replace=False) for _ in range(SELECTIONS)])
    profits, hours = (draws.astype(np.float32) for draws in draw(projects, random))
    _, overtime, poor_year = portfolio["goals"]
    return Case(selections, projects, profits, hours, kind == "stored", overtime["limit"], poor_year["limit"])


def numpy_years(case: Case, chosen: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """A row a goal, and a column a year."""
    draws = (case.profits[chosen], case.hours[chosen]) if case.is_stored else draw(case.projects[chosen], random)
    profit, hours = (amounts.sum(axis=0) for amounts in draws)
    return np.array([profit, np.maximum(hours - case.hours_limit, 0), profit < case.profit_limit])


def numpy_means(case: Case, random: np.random.Generator, rounds: int) -> np.ndarray:
    means = np.zeros((SELECTIONS, 3))
    for _ in range(rounds):
        for index, chosen in enumerate(case.selections):
            means[index] = numpy_years(case, chosen, random).mean(axis=1)
    return means


@njit(fastmath=True)
def numba_means(case: Case, random: np.random.Generator, rounds: int) -> np.ndarray:
    means = np.zeros((SELECTIONS, 3))
    profit, hours = np.zeros(YEARS, np.float32), np.zeros(YEARS, np.float32)
    zero, hours_limit, profit_limit = np.float32(0), np.float32(case.hours_limit), np.float32(case.profit_limit)
    for _ in range(rounds):
        for index in range(SELECTIONS):
            profit[:] = 0
            hours[:] = 0
            for project in case.selections[index]:
                if case.is_stored:
                    for year in range(YEARS):
                        profit[year] += case.profits[project, year]
                        hours[year] += case.hours[project, year]
                else:
                    chance, least, mode, most, shape, scale = case.projects[project]
                    for year in range(YEARS):
                        if random.random() < chance:
                            profit[year] += random.triangular(least, mode, most)
                        hours[year] += random.gamma(shape, scale)
            total, overtime, poor_years = zero, zero, 0
            for year in range(YEARS):
                total += profit[year]
                overtime += max(hours[year] - hours_limit, zero)
                poor_years += int(profit[year] < profit_limit)
            means[index] = total / YEARS, overtime / YEARS, poor_years / YEARS
    return means


def seconds_for(simulator: Simulator, rounds: int) -> float:
    """Without the time that it takes to start."""
    start = cpu_seconds()
    simulator(0)
    middle = cpu_seconds()
    simulator(rounds)
    return (cpu_seconds() - middle) - (middle - start)


def enough_rounds(simulator: Simulator) -> int:
    rounds = 1
    while seconds_for(simulator, rounds) < LEAST_SECONDS:
        rounds *= 2
    return rounds


def rates(simulators: list[Simulator]) -> list[float]:
    """Evaluations a second. The simulators take turns, and the median counts."""
    rounds = np.array([enough_rounds(simulator) for simulator in simulators])
    seconds = np.median([list(map(seconds_for, simulators, rounds.tolist())) for _ in range(TURNS)], axis=0)
    return list(rounds * SELECTIONS * YEARS / seconds)


def largest_gap(simulators: list[Simulator], case: Case, random: np.random.Generator) -> float:
    """Between any two simulators' means of a goal, in standard errors of such a difference."""
    costs, *others = (simulator(1).mean(axis=0) for simulator in simulators)
    # The kernel gives costs: each is its goal's value times a power of two, and the profit's is negative.
    factors = [-1, 1, 1] * 2 ** np.round(np.log2(np.abs(costs / others[0])))
    years = np.mean([numpy_years(case, chosen, random) for chosen in case.selections], axis=0)
    standard_errors = years.std(axis=1) * np.sqrt(2 / YEARS)
    return float(np.max(np.ptp([costs / factors, *others], axis=0) / standard_errors))


def main() -> None:
    program, kind = sys.argv[1:]
    portfolio = sys.stdin.read()
    random = np.random.default_rng(1)
    case = make_case(json.loads(portfolio), kind, random)
    job = {"portfolio": portfolio, "selections": (case.selections + 1).tolist(), "years": YEARS, "kind": kind}

    def kernel_means(rounds: int) -> np.ndarray:
        return np.array(json.loads(subprocess.check_output(program, input=json.dumps({**job, "rounds": rounds}), text=True)))

    simulators: list[Simulator] = [
        kernel_means,
        lambda rounds: numba_means(case, random, rounds),
        lambda rounds: numpy_means(case, random, rounds),
    ]
    gap = largest_gap(simulators, case, random)  # This also compiles, before anything is timed.
    if not gap <= MOST_STANDARD_ERRORS:
        sys.exit(f"error: the simulators' means are {gap:.1f} standard errors apart.")
    print(json.dumps({"rates": rates(simulators), "gap": gap}))


if __name__ == "__main__":
    main()
