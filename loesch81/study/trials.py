"""Running the same problems under each column of settings."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import chain, groupby
from typing import NamedTuple, TypeAlias

from loesch81.engine.methods import Engine
from loesch81.engine.running import verdict_of
from loesch81.engine.settings import STEPS_WORTH_WORKERS, Settings
from loesch81.problem import Problem
from loesch81.result import Result, Status, Verdict
from loesch81.study.columns import Columns
from loesch81.study.tabela_1 import Size, printed_rows
from loesch81.support.text import chunks
from loesch81.support.workers import ordered_map
from loesch81.truth.proposals import Truth, true_answer
from loesch81.truth.verdict import Check, check, gives_verdict, judge

_STEPS_A_MESSAGE = 3000  # about so much work is sent to a process at a time


class Task(NamedTuple):
    """Which problem to draw."""

    size: Size
    number: int  # among those of its size; in a replay, its row of the table


class Trial(NamedTuple):
    """What became of one problem in one column. The fields are those of `Result`."""

    status: Status
    projections: int
    systems: int
    verdict: Verdict = "none"
    objective: float | None = None
    loop_start: int | None = None
    loop_length: int | None = None
    multiplications: int | None = None
    miss: tuple[float, float] | None = None  # of a failure's last system: see `_miss`


Row: TypeAlias = dict[str, Trial]  # one problem's, by the column's name
Draw: TypeAlias = Callable[[Task], Problem]


class Study(NamedTuple):
    """What was run, and what became of it."""

    generator: str
    seed: int
    runs: int
    columns: Columns
    rows: dict[Task, Row]
    has_own_sizes: bool = False  # else it is of Tabela 1's sizes together
    is_interrupted: bool = False  # it then has only the sizes that were finished


def plan(sizes: Sequence[Size], runs: int) -> list[Task]:
    """Return so many problems of each size. With no sizes, so many for each row of Tabela 1."""
    weights = dict.fromkeys(sizes, 1) or Counter(row.size for row in printed_rows())
    return [Task(size, number + 1) for size in weights for number in range(weights[size] * runs)]


@contextmanager
def running(
    tasks: Sequence[Task], draw: Draw, columns: Columns, jobs: int
) -> Iterator[Iterator[Row]]:
    """Give each task's row, in order. A small study starts no process."""
    batches, steps = [], 0
    for size, group in groupby(tasks, key=lambda task: task.size):
        alike, each = list(group), max(1, *(x.likely_steps(*size) for x in columns.values()))
        batches += chunks(alike, math.ceil(_STEPS_A_MESSAGE / each))
        steps += each * len(alike) * len(_by_all_but_the_cap(columns))
    processes = jobs if steps >= STEPS_WORTH_WORKERS else 1
    with ordered_map(partial(_rows, draw, columns), batches, processes) as done:
        yield chain.from_iterable(done)


def _by_all_but_the_cap(columns: Columns) -> dict[Settings, Columns]:
    groups: dict[Settings, Columns] = {}
    for name, settings in columns.items():
        groups.setdefault(replace(settings, max_projections=None), {})[name] = settings
    return groups


def _rows(draw: Draw, columns: Columns, batch: Sequence[Task]) -> list[Row]:
    groups = _by_all_but_the_cap(columns)
    return [_row(draw(task), groups) for task in batch]


def _row(problem: Problem, groups: dict[Settings, Columns]) -> Row:
    """Columns that differ only in their cap share one run, which is taken from cap to cap."""
    row: Row = {}
    truth: Truth | None = None  # is found once, for all the failures
    for shared, columns in groups.items():
        caps = sorted((settings.cap(problem), name) for name, settings in columns.items())
        results = Engine(shared).solve_under(problem, [cap for cap, _ in caps])
        for index, result in enumerate(results):
            found = None
            if gives_verdict(result):
                found = check(result)
            elif result.last_system and (truth := truth or true_answer(result)):
                found = judge(result, truth)
            # It stands for the higher caps too, unless the run goes on.
            row |= dict.fromkeys((name for _, name in caps[index:]), _trial(result, found))
    return row


def _trial(result: Result, found: Check | None) -> Trial:
    return Trial(
        result.status,
        result.projections,
        result.systems,
        verdict_of(result, found),
        result.objective,
        result.loop_start,
        result.loop_length,
        result.multiplications,
        _miss(found) if found and result.objective is None else None,
    )


def _miss(found: Check) -> tuple[float, float] | None:
    """Return the last system's relative error in Z, and its relative distance from x*."""
    if not (found.last_system and found.objective and found.x):
        return None
    _, gap, distance = found.last_system
    return abs(gap / found.objective), distance / math.hypot(*found.x)
