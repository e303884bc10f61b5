"""The account of what a listing holds that is not compared."""

from __future__ import annotations

import re
from collections.abc import Iterator

from loesch81.listing.reading.lines import BORROWED
from loesch81.support.text import counted

_MOST_NAMED = 20_000
_SHOWN = 40
_Run = tuple[int, int, str]  # the first line, the last, and the text of the first


class Skipped:
    """Counts every skipped line, and names those that hold numbers."""

    def __init__(self) -> None:
        self._count = 0
        self._runs: list[_Run] = []
        self._specks: list[int] = []

    def add(self, at: int, text: str) -> None:
        """Count a line that belongs to no problem."""
        if at == BORROWED:
            return
        self._count += 1
        if re.search("[0-9]", text) and len(self._runs) < _MOST_NAMED:
            _extend(self._runs, (at, at, " ".join(text.split())[:_SHOWN]))

    def specks(self, at: int) -> None:
        """Note a line that was read in spite of a scanner's stray marks."""
        if len(self._specks) < _MOST_NAMED and at != BORROWED:
            self._specks.append(at)

    def report(self, side: str) -> Iterator[str]:
        """Yield the account. ``side`` names the listing, as "of old.lst" does."""
        if self._count:
            yield f"{counted(self._count, 'line')} {side} that the program does not print"
        runs: list[_Run] = []
        for run in sorted(self._runs):  # some were known to be foreign only later
            _extend(runs, run)
        for first, last, shown in runs:
            lines = (
                f"line {first} {side}:" if first == last else f"lines {first}-{last} {side}, from"
            )
            yield f"{lines} '{shown}'"
        if len(self._runs) == _MOST_NAMED:
            yield f"more lines with numbers {side}, too many to name"
        for at in self._specks:
            yield f"stray marks on line {at} {side}"


def _extend(runs: list[_Run], run: _Run) -> None:
    if runs and run[0] == runs[-1][1] + 1:
        first, _, shown = runs.pop()
        run = first, run[1], shown
    runs.append(run)
