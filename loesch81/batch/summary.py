"""One aligned row a problem, after the dissertation's Tabela 1."""

from __future__ import annotations

from collections import Counter

from loesch81.batch.records import Solved
from loesch81.batch.words import error_in_words, gap_in_words
from loesch81.notation import OUTCOMES
from loesch81.result import Status
from loesch81.support.text import counted, printable, table

_TEXT_COLUMNS = {"deck", "outcome", "truth", "found by", "verdict", "title"}


class Summary:
    def __init__(self, name_decks: bool, checked: bool) -> None:
        self._name_decks, self._checked = name_decks, checked
        self._rows: list[dict[str, str]] = []
        self._statuses: Counter[Status] = Counter()
        self._verdicts: Counter[str] = Counter()
        self._projections = self._systems = 0
        self._method = ""

    def add(self, solved: Solved) -> None:
        result, problem, check = solved.result, solved.result.problem, solved.check
        capped = result.status in (Status.LOOP, Status.EXCEEDED)
        row = {"deck": printable(solved.deck)} if self._name_decks else {}
        row |= {
            "problem": str(solved.number),
            "m": str(problem.m),
            "n": str(problem.n),
            "projections": f"{'>' if capped else ''}{result.projections}",
            "systems": str(result.systems),
            "outcome": OUTCOMES[result.status],
            "objective": _objective(result.objective),
        }
        if self._checked:
            row |= {
                "truth": check.status if check else "undecided",
                "optimum": _objective(check.objective if check else None),
                "found by": check.source if check else "-",
                "verdict": check.verdict if check else "-",
                "error": (error_in_words(check) if check else "") or "-",
                "last guess": (gap_in_words(check) if check else "") or "-",
            }
            self._verdicts[row["verdict"]] += 1
        self._rows.append(row | {"title": printable(problem.title).strip()})
        self._statuses[result.status] += 1
        self._method = result.method
        self._projections += result.projections
        self._systems += result.systems

    def text(self) -> str:
        """Return the table and its totals; nothing if there was no problem."""
        if not self._rows:
            return ""
        heads, total = list(self._rows[0]), len(self._rows)
        left = [index for index, head in enumerate(heads) if head in _TEXT_COLUMNS]
        shares = ", ".join(
            f"{count} {OUTCOMES[status]} ({count / total:.1%})"
            for status in Status
            if (count := self._statuses[status])
        )
        text = table([heads, *(list(row.values()) for row in self._rows)], left)
        text += f"\nTotal: {counted(total, 'problem')}: {shares}; "
        text += f"{counted(self._projections, 'projection')}, {counted(self._systems, 'system')}\n"
        if self._checked:
            right, wrong, none = (self._verdicts[word] for word in ("right", "wrong", "none"))
            text += f"{self._method} verdicts: {right} right, {wrong} wrong, {none} not given"
            text += f", {self._verdicts['-']} undecided\n" if self._verdicts["-"] else "\n"
        return text


def _objective(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:.2f}" if value == 0 or 0.1 <= abs(value) < 1e13 else f"{value:.4g}"
