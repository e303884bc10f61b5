"""Tabela 1 of the dissertation: what it prints of 70 runs, and the problems that they were."""

from __future__ import annotations

import csv
from functools import cache
from importlib.resources import files
from typing import NamedTuple, TypeAlias

from loesch81.problem import Problem
from loesch81.result import Status
from loesch81.study.randu import SEED_OF_TABELA_1, draws_of, randu_problem

Size: TypeAlias = tuple[int, int]

# Each batch was drawn from the seed anew. These are its rows of the table, in the order drawn.
_BATCHES = [
    range(1, 11),
    range(12, 22),
    range(22, 32),
    range(32, 42),
    range(42, 47),
    range(47, 52),
    range(53, 58),
    range(58, 63),
    [11, 63, 64, 67, 66, 69, 68, 65, 70],
]
_GAP_BEFORE = {70: 130}  # draws: probably one problem of 5 x 10 or 10 x 5, which the table lacks
_ENTERED_TWICE = {52: 66}  # row 52 has the size and the counts of row 66, and fits no batch

# The rows on which the table and the arithmetic of 1981 disagree.
LIKELY_CAUSES = {
    1: "probably a lost digit: row 11 is the same problem",
    22: "probably two digits exchanged",
    30: "probably a lost digit",
    56: "both fail; why the table says EXC is unknown",
    57: "both fail; why the table says EXC is unknown",
}


class Entry(NamedTuple):
    """What the table says of a run. Of a failure it gives no counts."""

    status: Status
    projections: int | None = None
    systems: int | None = None


class Row(NamedTuple):
    """A row of the table, as it is printed."""

    number: int
    size: Size
    entry: Entry


def printed_rows() -> list[Row]:
    """Return the 70 rows."""
    lines = files(__package__).joinpath("table1.csv").read_text("ascii").splitlines()
    return [
        Row(int(number), (int(m), int(n)), _entry(projections, systems))
        for number, m, n, projections, systems in csv.reader(lines[1:])
    ]


def _entry(projections: str, systems: str) -> Entry:
    failures = {"LOOP": Status.LOOP, "EXC": Status.EXCEEDED}
    if systems in failures:
        return Entry(failures[systems])
    return Entry(Status.OPTIMAL, int(projections), int(systems))


@cache
def recovered_problems() -> list[Problem]:
    """Draw the problem of each row from Loesch's seed. The titles are ours."""
    sizes = {row.number: row.size for row in printed_rows()}
    starts: dict[int, int] = {}  # how many draws come before each row's problem
    for batch in _BATCHES:
        draws = 0
        for number in batch:
            starts[number] = draws + _GAP_BEFORE.get(number, 0)
            draws = starts[number] + draws_of(*sizes[number])
    starts |= {copy: starts[original] for copy, original in _ENTERED_TWICE.items()}
    return [
        randu_problem(*size, SEED_OF_TABELA_1, starts[number], f" PROBLEMA {number}")
        for number, size in sizes.items()
    ]
