"""Joining the lines that a terminal has wrapped at a fixed width, even inside a number."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import product

from loesch81.listing.reading.lines import recognise
from loesch81.listing.reading.wording import Kind
from loesch81.support.text import chunks

WIDEST_LINE = 120  # the asterisks under a matrix
NARROWEST_TERMINAL = 40
_MOST_BLANKS = 12  # that can be lost from the end of a piece: those before one number
_DIGIT = "[0-9CO]"
# The lines of numbers: the printer's margin, the width of a field, and what a field holds.
_LAYOUTS = [
    (2, 11, re.compile(" +[0-9]{1,2}")),
    (4, 11, re.compile(rf" +(-?{_DIGIT}+\.{_DIGIT}{{2}}|[0-9]\.[0-9] |\*{{10}})")),
    (5, 10, re.compile(rf" *(-?{_DIGIT}+\.{_DIGIT}{{4}}|[0-9]\.[0-9]   |\*{{10}})")),
]


def unwrapped(records: Iterable[tuple[int, str]], width: int) -> Iterator[tuple[int, str]]:
    """Yield numbered records, joined where they are pieces of one. ``width`` is the longest's.

    A line may be that long by chance. So pieces are joined only if they then stand in the
    printer's own columns, as two whole lines never do.
    """
    run: list[tuple[int, str]] = []  # each but the last reaches the edge
    for at, record in records:
        run.append((at, record))
        if len(record) <= width - _MOST_BLANKS or not _has_the_printer_s_spacing(run[0][1]):
            is_cut = len(run) > 2 or (len(run) == 2 and record.strip())
            yield from _joined(run, width) if is_cut else run
            run = []
    yield from _joined(run, width)


def _has_the_printer_s_spacing(line: str) -> bool:
    """In a typist's spacing, two lines may read as one."""
    return "   " in line or line.startswith("*")


def _joined(run: list[tuple[int, str]], longest: int) -> Iterator[tuple[int, str]]:
    start = 0
    while start < len(run):
        at, line = run[start]
        taken = 1
        pieces = [piece for _, piece in run[start : start + 3]]
        counts = [count for count in (3, 2) if _may_be_one_line(pieces[:count], count, longest)]
        # If every piece has lost its last blanks, the terminal was wider than the longest.
        for count, width in product(counts, range(longest, longest + _MOST_BLANKS)):
            text = "".join(piece.ljust(width) for piece in pieces[:count]).rstrip()
            if _is_as_printed(text):
                taken, line = count, text
                break
        yield at, line
        start += taken


def _may_be_one_line(pieces: list[str], count: int, width: int) -> bool:
    return (
        len(pieces) == count and 0 < len(pieces[-1].rstrip()) <= WIDEST_LINE - (count - 1) * width
    )


def _is_as_printed(text: str) -> bool:
    if len(text) > WIDEST_LINE:
        return False
    if not text.strip("*"):
        return True
    for margin, width, field in _LAYOUTS:
        for start in (margin, margin - 1):  # column 1 may be lost
            fields = chunks(text[start:], width)
            if not text[1:start].strip() and all(field.fullmatch(f.ljust(width)) for f in fields):
                return True
    line = recognise(0, text)
    return line.kind is not Kind.NUMBERS and line.is_clean and not (line.specks or line.rest)
