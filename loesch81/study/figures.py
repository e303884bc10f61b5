"""What chapter 7 reports of a set of trials, and how two columns compare."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

from loesch81.limits import MAX_PROJECTIONS
from loesch81.result import Status
from loesch81.study.statistics import Median, Share, Spread, median, share, sign_test, spread
from loesch81.study.tabela_1 import Size, printed_rows
from loesch81.study.trials import Row, Study, Trial

SYSTEM_COUNTS = ["1", "2", "3", "4", "5+"]


class Nearness(NamedTuple):
    """Section 7.2: how near the optimum the last system of a failed run lies."""

    failures: int  # that solved a system
    error: Spread  # in Z, as a share of the optimum
    distance: Spread  # from x*, as a share of its length


class Figures(NamedTuple):
    """The sum of one column's trials."""

    problems: int
    outcomes: dict[Status, Share]  # as the runs claimed them
    false_verdicts: Share
    projections: Median  # of the optimal runs
    systems: dict[str, Share]  # Tabela 2: of the optimal runs that formed any
    last_system: Nearness


class Contrast(NamedTuple):
    """Two columns on the same problems."""

    first: str
    second: str
    only_first: int  # problems that it alone called solved
    only_second: int
    p_value: float
    other_count: int  # solved by both, in different numbers of projections
    false_verdicts: int  # among those that only one called solved


def of_1981() -> Figures:
    """Sum up Tabela 1 as it is printed."""
    entries = [row.entry for row in printed_rows()]
    return _figures(
        [Trial(x.status, x.projections or MAX_PROJECTIONS, x.systems or 0) for x in entries]
    )


def overall(study: Study) -> dict[str, Figures]:
    """Sum up each column."""
    return _by_column(study, study.rows.values())


def by_size(study: Study) -> dict[Size, dict[str, Figures]]:
    """Sum up each column for each size, unless they are Tabela 1's sizes, all finished."""
    sizes: dict[Size, list[Row]] = {}
    for task, row in study.rows.items() if study.has_own_sizes or study.is_interrupted else ():
        sizes.setdefault(task.size, []).append(row)
    return {size: _by_column(study, rows) for size, rows in sizes.items()}


def contrasts(study: Study) -> list[Contrast]:
    """Hold the first column against each of the others."""
    first, *others = study.columns
    return [_contrast(first, second, study.rows.values()) for second in others]


def _by_column(study: Study, rows: Collection[Row]) -> dict[str, Figures]:
    return {name: _figures([row[name] for row in rows]) for name in study.columns}


def _figures(trials: Sequence[Trial]) -> Figures:
    misses = [trial.miss for trial in trials if trial.miss]
    statuses = Counter(trial.status for trial in trials)
    solved = [trial for trial in trials if trial.status is Status.OPTIMAL]
    systems = Counter(SYSTEM_COUNTS[min(t.systems, 5) - 1] for t in solved if t.systems)
    return Figures(
        problems=len(trials),
        outcomes={status: share(statuses[status], len(trials)) for status in Status},
        false_verdicts=share(sum(trial.verdict == "wrong" for trial in trials), len(trials)),
        projections=median([trial.projections for trial in solved]),
        systems={count: share(systems[count], systems.total()) for count in SYSTEM_COUNTS},
        last_system=Nearness(len(misses), *(spread([x[k] for x in misses]) for k in (0, 1))),
    )


def _contrast(first: str, second: str, rows: Collection[Row]) -> Contrast:
    only_first = only_second = other_count = false_verdicts = 0
    for a, b in ((row[first], row[second]) for row in rows):
        a_solved, b_solved = a.status is Status.OPTIMAL, b.status is Status.OPTIMAL
        only_first += a_solved and not b_solved
        only_second += b_solved and not a_solved
        other_count += a_solved and b_solved and a.projections != b.projections
        false_verdicts += a_solved != b_solved and (a if a_solved else b).verdict == "wrong"
    p_value = sign_test(only_first, only_second)
    return Contrast(first, second, only_first, only_second, p_value, other_count, false_verdicts)
