"""One aligned row a problem, after the dissertation's Tabela 1."""

from __future__ import annotations

from collections import Counter

from loesch81.batch.check_words import FINDERS, error_in_words, gap_in_words
from loesch81.batch.records import Solved
from loesch81.engine.ending import marked_outcome
from loesch81.result import OUTCOMES, Status
from loesch81.support.summaries import Layout, summary_text
from loesch81.support.text import counted, printable

_LAYOUT = Layout(
    text_columns={"deck", "outcome", "truth", "verdict", "title"},
    least_useful_first=[
        "last guess",
        "systems",
        "m",
        "n",
        "projections",
        "title",
        "error",
        "deck",
        "truth",
    ],
    legend={
        "error": "how far a wrong objective is from the optimum",
        "last guess": "how far from the optimum Z was, at the last system of equations solved",
    },
)


class Summary:
    """The rows so far. They are held until the end, so that their columns can be aligned."""

    def __init__(self, name_decks: bool, checked: bool) -> None:
        self._name_decks, self._checked = name_decks, checked
        self._rows: list[dict[str, str]] = []
        self._statuses: Counter[Status] = Counter()
        self._verdicts: Counter[str] = Counter()
        self._sources: Counter[str] = Counter()
        self._projections = self._systems = 0
        self._method = ""

    def add(self, solved: Solved) -> None:
        """Make a problem's row."""
        result, problem, check = solved.result, solved.result.problem, solved.check
        capped = result.status in (Status.LOOP, Status.EXCEEDED)
        row = {"deck": printable(solved.deck)} if self._name_decks else {}
        row |= {
            "problem": str(solved.number),
            "m": str(problem.m),
            "n": str(problem.n),
            "projections": f"{'>' if capped else ''}{result.projections}",
            "systems": str(result.systems),
            "outcome": marked_outcome(result),
            "objective": _objective(result.objective),
        }
        if self._checked:
            row |= {
                "truth": check.status if check else "undecided",
                "optimum": _objective(check.objective if check else None),
                "verdict": result.verdict,
                "error": (error_in_words(check) if check else "") or "-",
                "last guess": (gap_in_words(check) if check else "") or "-",
            }
            self._sources.update([check.source] if check else [])
        self._rows.append(row | {"title": printable(problem.title).strip()})
        self._statuses[result.status] += 1
        self._verdicts[result.verdict] += 1
        self._method = result.method
        self._projections += result.projections
        self._systems += result.systems

    def text(self, columns: int | None = None) -> str:
        """Return the table and its totals, fitted to a terminal of so many ``columns``."""
        return summary_text(self._rows, _LAYOUT, self._totals(), columns) if self._rows else ""

    def _totals(self) -> list[str]:
        total = len(self._rows)
        shares = ", ".join(
            f"{count} {OUTCOMES[status]} ({count / total:.1%})"
            for status in Status
            if (count := self._statuses[status])
        )
        work = f"{counted(self._projections, 'projection')}, {counted(self._systems, 'system')}"
        wrong, unverified = self._verdicts["wrong"], self._verdicts["unverified"]
        doubts = f"; {counted(wrong, 'false verdict')}" if wrong else ""
        doubts += f"; {counted(unverified, 'unverified verdict')}" if unverified else ""
        lines = [f"Total: {counted(total, 'problem')}: {shares}{doubts}; {work}"]
        if self._sources:
            finders = [f"{count} from {FINDERS[name]}" for name, count in self._sources.items()]
            lines.append(f"True answers, all verified: {', '.join(finders)}")
        if self._checked:
            right, none = self._verdicts["right"], self._verdicts["none"]
            lines.append(f"{self._method} verdicts: {right} right, {wrong} wrong, {none} not given")
            lines[-1] += f", {unverified} unverified" if unverified else ""
        return lines


def _objective(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:.2f}" if value == 0 or 0.1 <= abs(value) < 1e13 else f"{value:.4g}"
