"""The account of what a listing holds that is not compared."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator

from loesch81.listing.reading.lines import BORROWED
from loesch81.listing.reading.remarks import bracketed
from loesch81.support.text import counted

_MOST_NAMED = 20_000
_SHOWN = 40
_Run = tuple[int, int, str]  # the first line, the last, and the text of the first


class Skipped:
    """The lines that belong to no problem, and those that were read in spite of stray marks."""

    def __init__(self) -> None:
        self.with_numbers: list[tuple[int, str]] = []
        self._without_numbers: list[tuple[int, str]] = []
        self._unnamed = 0  # beyond `_MOST_NAMED` of either kind
        self.remarks: list[tuple[int, str]] = []  # for each line that is read with `specks`

    def __bool__(self) -> bool:
        return bool(self.with_numbers or self._without_numbers)

    def add(self, at: int, text: str) -> None:
        """Keep a line that belongs to no problem."""
        if at == BORROWED:
            return
        kept = self.with_numbers if re.search("[0-9]", text) else self._without_numbers
        if len(kept) < _MOST_NAMED:
            kept.append((at, text))
        else:
            self._unnamed += 1

    @property
    def has_too_many(self) -> bool:
        """Whether there may be more lines with numbers than are kept."""
        return len(self.with_numbers) == _MOST_NAMED

    @property
    def places(self) -> set[int]:
        """The numbers of the lines that are kept."""
        return {at for at, _ in [*self.with_numbers, *self._without_numbers]}

    def specks(self, at: int, text: str) -> None:
        """Note a line that was read in spite of a scanner's stray marks, or a remark."""
        if len(self.remarks) < _MOST_NAMED and at != BORROWED:
            self.remarks.append((at, bracketed(text)))

    def foreign_lines(self, side: str, ignored: Container[int] = ()) -> Iterator[tuple[str, int]]:
        """Yield notes that tell of each line once, each with the number of lines that it covers.

        ``side`` names the listing, as "of old.lst" does.
        """
        # Some lines were known to be foreign only later.
        plain, numbered = (
            sorted(line for line in lines if line[0] not in ignored)
            for lines in (self._without_numbers, self.with_numbers)
        )
        for at, text in plain[:1]:
            lines = f"{counted(len(plain), 'line')} {side} that the program does not print"
            first = "the first is line" if len(plain) > 1 else "line"
            yield f"{lines}, with no number; {first} {at}: '{quoted(text)}'", len(plain)
        for start, end, text in _runs(numbered):
            place = f"line {start} {side}:" if start == end else f"lines {start}-{end} {side}, from"
            yield f"{place} '{quoted(text)}'", end - start + 1
        if self._unnamed:
            yield f"{counted(self._unnamed, 'more line')} {side}, too many to name", self._unnamed

    def stray_marks(self, side: str) -> Iterator[str]:
        """Yield a note for each line with `specks`, unless it proved foreign, as "0.35 SECONDS"."""
        foreign = self.places
        return (f"stray marks on line {at} {side}" for at, _ in self.remarks if at not in foreign)


def _runs(lines: Iterable[tuple[int, str]]) -> list[_Run]:
    runs: list[_Run] = []
    for at, text in lines:
        first, _, shown = runs.pop() if runs and at == runs[-1][1] + 1 else (at, at, text)
        runs.append((first, at, shown))
    return runs


def quoted(line: str) -> str:
    """Return as much of a line as a report shows."""
    return " ".join(line.split())[:_SHOWN]
