"""The 70 problems of Tabela 1 again, with our counts beside those of 1981."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.arithmetic import ARITHMETICS
from loesch81.limits import MAX_PROJECTIONS
from loesch81.problem import Problem
from loesch81.result import OUTCOMES, Status
from loesch81.study.report import INTERVALS, beside_1981, paired_tests, study_json
from loesch81.study.tabela_1 import LIKELY_CAUSES, Entry, Row, printed_rows, recovered_problems
from loesch81.study.trials import Study, Task, Trial
from loesch81.support.text import table

_OPENING = (
    "Tabela 1, and its problems drawn again from Loesch's seed. Each entry gives the projections\n"
    "and then the systems, or how the run failed. A * marks one that is not the table's, though\n"
    "its settings are those of 1981.\n"
)


class Replayed(NamedTuple):
    """A row of the table, and our runs of its problem."""

    printed: Row
    ours: dict[str, Trial]

    def agrees(self, name: str) -> bool | None:
        """Say whether both counts are the table's; or, of a failure, its label.

        Only the settings of 1981 are held against it. Their column is named by its arithmetic.
        """
        return entry(self.ours[name]) == self.printed.entry if name in ARITHMETICS else None

    @property
    def note(self) -> str | None:
        """The likely cause of a difference, for the rows where it seems to lie in the table."""
        differs = False in map(self.agrees, self.ours)
        return LIKELY_CAUSES.get(self.printed.number) if differs else None


def his_tasks() -> list[Task]:
    """Return one for each row of the table."""
    return [Task(row.size, row.number) for row in printed_rows()]


def his_problem(task: Task) -> Problem:
    """Each is run alone. As one deck they give the same, since none reads leftover storage."""
    return recovered_problems()[task.number - 1]


def entry(trial: Trial) -> Entry:
    """Return what the table would say of a run."""
    counts = (trial.projections, trial.systems) if trial.status is Status.OPTIMAL else ()
    return Entry(trial.status, *counts)


def replayed(study: Study) -> list[Replayed]:
    """Pair a study of `his_tasks` with the table."""
    printed = printed_rows()
    return [Replayed(printed[task.number - 1], row) for task, row in study.rows.items()]


def agreeing(study: Study) -> dict[str, int]:
    """Count the rows that agree, for each column that is held against the table."""
    rows, held = replayed(study), [name for name in study.columns if name in ARITHMETICS]
    return {name: [row.agrees(name) for row in rows].count(True) for name in held}


def replay_text(study: Study) -> str:
    """Return the rows, their figures, and a closing line for each arithmetic."""
    cells = [["row", "size", "1981", *(f"{name}  " for name in study.columns), ""]]
    for row in replayed(study):
        number, (m, n), then = row.printed
        line = [str(number), f"{m}x{n}", _cell(then, MAX_PROJECTIONS)]
        for name in study.columns:
            mark = " *" if row.agrees(name) is False else "  "
            line.append(_cell(entry(row.ours[name]), row.ours[name].projections) + mark)
        cells.append([*line, row.note or ""])
    scores = [
        f"{name}: {n} of {len(study.rows)} rows agree\n" for name, n in agreeing(study).items()
    ]
    rows = table(cells, left=[len(cells[0]) - 1])
    parts = [_OPENING, rows, INTERVALS, beside_1981(study), paired_tests(study), "".join(scores)]
    return "\n".join(filter(None, parts))


def _cell(said: Entry, cap: int) -> str:
    if said.status is Status.OPTIMAL:
        return f"{said.projections:6} {said.systems:4}"
    return f"{f'>{cap}':>6} {OUTCOMES[said.status]:>4}"


def replay_json(study: Study) -> str:
    """Return the object of any study, with the rows and their agreement."""
    rows = [_fields(row, study) for row in replayed(study)]
    return study_json(study, rows=rows, agreeing=agreeing(study))


def _fields(row: Replayed, study: Study) -> dict[str, object]:
    number, (m, n), then = row.printed
    return {
        "problem": number,
        "m": m,
        "n": n,
        "dissertation": then._asdict(),
        "results": {
            name: entry(row.ours[name])._asdict() | {"agrees": row.agrees(name)}
            for name in study.columns
        },
        "note": row.note,
    }
