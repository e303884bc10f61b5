"""Chapter 7 again: how often the method succeeds on random problems."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from loesch81.engine.methods import Engine
from loesch81.engine.settings import Settings
from loesch81.limits import MAX_PROJECTIONS
from loesch81.method import METHODS
from loesch81.result import Result, Status
from loesch81.study.random_problems import Generator
from loesch81.study.statistics import Median, Share, Spread, median, share, sign_test, spread
from loesch81.study.tabela_1 import Size, printed_rows
from loesch81.support.text import chunks
from loesch81.support.workers import ordered_map
from loesch81.truth.verdict import check

SYSTEM_COUNTS = ["1", "2", "3", "4", "5+"]
_PER_MESSAGE = 10  # problems that a process is sent at a time


class Trial(NamedTuple):
    """What became of one problem."""

    size: Size
    status: Status
    projections: int
    systems: int
    miss: tuple[float, float] | None = None  # of a failure: see `_miss`


class Nearness(NamedTuple):
    """Section 7.2: how near the optimum the last system of a failed run lies."""

    failures: int  # that solved a system
    error: Spread  # in Z, as a share of the optimum
    distance: Spread  # from x*, as a share of its length


class Figures(NamedTuple):
    """What chapter 7 reports of a set of trials."""

    problems: int
    outcomes: dict[Status, Share]
    projections: Median  # of the optimal runs
    systems: dict[str, Share]  # Tabela 2: of the optimal runs that formed any
    last_system: Nearness


class Contrast(NamedTuple):
    """Two columns of a study on the same problems."""

    first: str
    second: str
    only_first: int  # problems that it alone solved
    only_second: int
    p_value: float
    other_count: int  # solved by both, in different numbers of projections


class Study(NamedTuple):
    """All that a study found."""

    generator: str
    seed: int
    runs: int
    dissertation: Figures
    overall: dict[str, Figures]  # by column: an arithmetic of the 1981 method, or "extended"
    by_size: dict[Size, dict[str, Figures]]  # empty on Tabela 1's sizes
    contrasts: list[Contrast]


def _trials_of_1981() -> list[Trial]:
    return [
        Trial(size, entry.status, entry.projections or MAX_PROJECTIONS, entry.systems or 0)
        for _, size, entry in printed_rows()
    ]


def plan(sizes: Sequence[Size], runs: int) -> list[tuple[Size, int]]:
    """Return the size and the number of each problem. With no sizes, take Tabela 1's."""
    weights = dict.fromkeys(sizes, 1) or Counter(row.size for row in printed_rows())
    return [(size, number + 1) for size in weights for number in range(weights[size] * runs)]


def columns(methods: Sequence[str], arithmetics: Sequence[str]) -> list[str]:
    """Return a name for each arithmetic of the 1981 method, and for the extended method."""
    names: list[str] = []
    for method in methods:
        names += arithmetics if METHODS[method].allows("arithmetic") else [method]
    return list(dict.fromkeys(names))


def settings_of(column: str) -> Settings:
    """Return the settings that one of the `columns` stands for."""
    return Settings(method=column) if column in METHODS else Settings(column)


def run_study(
    sizes: Sequence[Size],
    runs: int,
    generator: Generator,
    seed: int,
    names: Sequence[str],
    jobs: int,
    on_progress: Callable[[int], object],
) -> Study:
    """Run the same random problems under each of the `columns` in ``names``."""
    batches = chunks(plan(sizes, runs), _PER_MESSAGE)
    rows: list[list[Trial]] = []
    with ordered_map(partial(_trials, generator, seed, names), batches, jobs) as results:
        for batch in results:
            rows += batch
            on_progress(len(rows))
    trials = dict(zip(names, zip(*rows, strict=True), strict=True))
    return Study(
        generator=generator.name,
        seed=seed,
        runs=runs,
        dissertation=figures(_trials_of_1981()),
        overall={name: figures(column) for name, column in trials.items()},
        by_size={
            size: {
                name: figures([trial for trial in column if trial.size == size])
                for name, column in trials.items()
            }
            for size in sizes
        },
        contrasts=[_contrast(names[0], other, trials) for other in names[1:]],
    )


def _trials(
    generator: Generator, seed: int, names: Sequence[str], batch: Sequence[tuple[Size, int]]
) -> list[list[Trial]]:
    rows = []
    for size, number in batch:
        problem = generator.problem(*size, seed, number)
        results = [Engine(settings_of(name)).solve(problem) for name in names]
        rows.append([Trial(size, r.status, r.projections, r.systems, _miss(r)) for r in results])
    return rows


def _miss(result: Result) -> tuple[float, float] | None:
    """Return a failure's last system's relative error in Z, and relative distance from x*."""
    found = check(result) if result.objective is None and result.last_system else None
    if not (found and found.last_system and found.objective and found.x):
        return None
    _, gap, distance = found.last_system
    return abs(gap / found.objective), distance / math.hypot(*found.x)


def figures(trials: Sequence[Trial]) -> Figures:
    """Sum up a set of trials."""
    misses = [trial.miss for trial in trials if trial.miss]
    statuses = Counter(trial.status for trial in trials)
    solved = [trial for trial in trials if trial.status is Status.OPTIMAL]
    systems = Counter(SYSTEM_COUNTS[min(t.systems, 5) - 1] for t in solved if t.systems)
    return Figures(
        problems=len(trials),
        outcomes={status: share(statuses[status], len(trials)) for status in Status},
        projections=median([trial.projections for trial in solved]),
        systems={count: share(systems[count], systems.total()) for count in SYSTEM_COUNTS},
        last_system=Nearness(len(misses), *(spread([x[k] for x in misses]) for k in (0, 1))),
    )


def _contrast(first: str, second: str, trials: dict[str, tuple[Trial, ...]]) -> Contrast:
    only_first = only_second = other_count = 0
    for a, b in zip(trials[first], trials[second], strict=True):
        a_solved, b_solved = a.status is Status.OPTIMAL, b.status is Status.OPTIMAL
        only_first += a_solved and not b_solved
        only_second += b_solved and not a_solved
        other_count += a_solved and b_solved and a.projections != b.projections
    p_value = sign_test(only_first, only_second)
    return Contrast(first, second, only_first, only_second, p_value, other_count)
