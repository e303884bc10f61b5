"""The account of what a listing holds that is not compared."""

from __future__ import annotations

import re
from collections.abc import Iterator

from loesch81.listing.reading.lines import BORROWED
from loesch81.listing.reading.remarks import bracketed
from loesch81.support.text import counted

_MOST_NAMED = 20_000
_SHOWN = 40
_Run = tuple[int, int, str]  # the first line, the last, and the text of the first


class Skipped:
    """Counts every skipped line, and names those that hold numbers."""

    def __init__(self) -> None:
        self._count = 0
        self.with_numbers: list[tuple[int, str]] = []
        self.remarks: list[tuple[int, str]] = []  # for each line that is read with `specks`

    def add(self, at: int, text: str) -> None:
        """Count a line that belongs to no problem."""
        if at == BORROWED:
            return
        self._count += 1
        if re.search("[0-9]", text) and not self.has_too_many:
            self.with_numbers.append((at, text))

    @property
    def has_too_many(self) -> bool:
        """Whether there may be more lines with numbers than are kept."""
        return len(self.with_numbers) == _MOST_NAMED

    def specks(self, at: int, text: str) -> None:
        """Note a line that was read in spite of a scanner's stray marks, or a remark."""
        if len(self.remarks) < _MOST_NAMED and at != BORROWED:
            self.remarks.append((at, bracketed(text)))

    def report(self, side: str) -> Iterator[str]:
        """Yield the account. ``side`` names the listing, as "of old.lst" does."""
        if self._count:
            yield f"{counted(self._count, 'line')} {side} that the program does not print"
        runs: list[_Run] = []
        for at, text in sorted(self.with_numbers):  # some were known to be foreign only later
            first, _, shown = runs.pop() if runs and at == runs[-1][1] + 1 else (at, at, text)
            runs.append((first, at, shown))
        for first, last, shown in runs:
            lines = (
                f"line {first} {side}:" if first == last else f"lines {first}-{last} {side}, from"
            )
            yield f"{lines} '{quoted(shown)}'"
        if self.has_too_many:
            yield f"more lines with numbers {side}, too many to name"
        for at, _ in self.remarks:
            yield f"stray marks on line {at} {side}"


def quoted(line: str) -> str:
    """Return as much of a line as a report shows."""
    return " ".join(line.split())[:_SHOWN]
