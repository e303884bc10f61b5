"""Running the 70 problems of Tabela 1 again, and setting the counts beside those of 1981."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from loesch81.engine.methods import Engine
from loesch81.engine.settings import Settings
from loesch81.limits import MAX_PROJECTIONS
from loesch81.problem import Problem
from loesch81.result import OUTCOMES, Status
from loesch81.study.tabela_1 import LIKELY_CAUSES, Entry, Row, printed_rows, recovered_problems
from loesch81.support.text import table
from loesch81.support.workers import ordered_map

_OPENING = (
    "Tabela 1, and its problems drawn again from Loesch's seed. Each entry gives the projections\n"
    "and then the systems, or how the run failed. A * marks one that is not the table's.\n"
)


class Replayed(NamedTuple):
    """A row of the table, and what we would enter there in each arithmetic."""

    printed: Row
    ours: dict[str, Entry]

    def agrees(self, arithmetic: str) -> bool:
        """Say whether both counts are the table's; or, of a failure, its label."""
        return self.ours[arithmetic] == self.printed.entry

    @property
    def note(self) -> str | None:
        """The likely cause of a difference, for the rows where it seems to lie in the table."""
        return None if all(map(self.agrees, self.ours)) else LIKELY_CAUSES.get(self.printed.number)


def replay(
    arithmetics: Sequence[str], jobs: int, on_progress: Callable[[int], object]
) -> list[Replayed]:
    """Run each problem alone. As one deck they give the same, since none reads leftover storage."""
    rows: list[Replayed] = []
    with ordered_map(partial(_entries, arithmetics), recovered_problems(), jobs) as entries:
        for printed, ours in zip(printed_rows(), entries, strict=True):
            rows.append(Replayed(printed, ours))
            on_progress(len(rows))
    return rows


def _entries(arithmetics: Sequence[str], problem: Problem) -> dict[str, Entry]:
    entries = {}
    for name in arithmetics:
        result = Engine(Settings(name)).solve(problem)
        counts = (result.projections, result.systems) if result.status is Status.OPTIMAL else ()
        entries[name] = Entry(result.status, *counts)
    return entries


def agreeing(rows: Sequence[Replayed]) -> dict[str, int]:
    """Count the rows that agree, for each arithmetic."""
    return {name: sum(row.agrees(name) for row in rows) for name in rows[0].ours}


def replay_text(rows: Sequence[Replayed]) -> str:
    """Return the table, and a closing line for each arithmetic."""
    cells = [["row", "size", "1981", *(f"{name}  " for name in rows[0].ours), ""]]
    for row in rows:
        number, (m, n), entry = row.printed
        ours = [_cell(row.ours[name]) + ("  " if row.agrees(name) else " *") for name in row.ours]
        cells.append([str(number), f"{m}x{n}", _cell(entry), *ours, row.note or ""])
    scores = [f"{name}: {n} of {len(rows)} rows agree\n" for name, n in agreeing(rows).items()]
    return f"{_OPENING}\n{table(cells, left=[len(cells[0]) - 1])}\n{''.join(scores)}"


def _cell(entry: Entry) -> str:
    if entry.status is Status.OPTIMAL:
        return f"{entry.projections:6} {entry.systems:4}"
    return f" >{MAX_PROJECTIONS} {OUTCOMES[entry.status]:>4}"


def replay_json(rows: Sequence[Replayed]) -> str:
    """Return one JSON object."""
    return json.dumps({"rows": list(map(_fields, rows)), "agreeing": agreeing(rows)}) + "\n"


def _fields(row: Replayed) -> dict[str, object]:
    number, (m, n), entry = row.printed
    return {
        "problem": number,
        "m": m,
        "n": n,
        "dissertation": entry._asdict(),
        "results": {
            name: ours._asdict() | {"agrees": row.agrees(name)} for name, ours in row.ours.items()
        },
        "note": row.note,
    }
