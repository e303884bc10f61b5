"""Comparing runs of numbers: which lines belong to them, and which value goes with which."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from loesch81.diff.align import spread
from loesch81.diff.tally import Noise, Tally, shown
from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import Line
from loesch81.listing.reading.numbers import MATRIX_PLACES
from loesch81.listing.reading.skipped import Skipped


class _Value(NamedTuple):
    word: str
    at: int


def size(lines: Sequence[Line]) -> int:
    return sum(line.size for line in lines)


def size_due(here: Sequence[Line], there: Sequence[Line], places: int) -> int:
    """Where no heading tells how many values are due, say what the two listings bear out."""
    sides = (here, there)
    sure = max(sum(line.size for line in side if line.is_in(places)) for side in sides)
    return max(
        sure, min(sum(x.size for x in side if x.is_in(places) or not x.places) for side in sides)
    )


def fitted(
    lines: list[Line],
    other: Sequence[Line],
    places: int,
    due: int,
    widths: Collection[int],
    skipped: Skipped,
) -> list[Line]:
    """Bring too many values down to those due, by two means that guess no digit.

    A line in another format than the program's is skipped, unless it reads as one of ``widths``
    whole numbers, as a typed row does. Then neighbours that make one number are joined.
    """
    surplus = size(lines) - due
    # A matrix without its last, unused value may add up right with a page number in it.
    if not surplus and (places != MATRIX_PLACES or all(line.is_in(places) for line in lines)):
        return lines
    theirs = {numbers.value(word) for line in other for word in line.words}

    def fit(line: Line) -> tuple[bool, bool]:
        return line.size in widths, theirs.issuperset(map(numbers.value, line.words))

    strays = set()
    has_echo = places != MATRIX_PLACES and sum(x.places == MATRIX_PLACES for x in lines) > 1
    for line in sorted((line for line in lines if not line.is_in(places)), key=fit):
        is_whole = not (has_echo or line.text.strip("-0123456789 "))
        is_typed = is_whole and line.size > 1 and line.size in widths
        if not is_typed and (line.size <= surplus or (line.size == 1 and 1 not in widths)):
            strays.add(line)
            surplus -= line.size
    kept = []
    for line in lines:
        if line in strays:
            skipped.add(line.at, line.text)
        else:
            kept.append(_rejoined(line, places, theirs) if surplus > 0 else line)
    return kept


def _rejoined(line: Line, places: int, theirs: Collection[object]) -> Line:
    words: list[str] = []
    for word in line.words:
        whole = words[-1] + word if words else ""
        is_cut = whole and numbers.places(whole) == places != numbers.places(words[-1])
        # A piece that the other listing has too may be a whole value, typed without decimals.
        pieces = (numbers.value(piece) for piece in [*words[-1:], word])
        is_piece = is_cut and (
            numbers.value(whole) in theirs or not any(p in theirs for p in pieces)
        )
        if is_piece and re.fullmatch(r"-?(0|[1-9][0-9]*)\.[0-9]+", whole):
            words[-1] = whole
        else:
            words.append(word)
    return line._replace(text=" ".join(words), size=len(words))


def compare_values(
    here: Sequence[Line],
    there: Sequence[Line],
    name: Callable[[int], str],
    noise: Noise,
    tally: Tally,
    due: int | None = None,
) -> None:
    """Compare value with value. ``name`` names one by its position, from 0."""
    if here and _are_equal(here, there):
        tally.equal += size(here)
        tally.at(here[-1], there[-1])
        return
    mine, theirs = (
        [_Value(word, x.at) for x in side for word in x.words] for side in (here, there)
    )
    counts_there = len(theirs) == due != len(mine) or (due is None and len(theirs) > len(mine))
    position = 0
    for a, b in spread(mine, theirs, _likeness):
        tally.at(a, b)
        if a and b:
            tally.compare(name(position), a.word, b.word, noise)
        elif lone := a or b:
            if bool(a) == counts_there:
                where = f"{'after' if position else 'before'} it {'here' if a else 'there'}"
                tally.differ(name(max(position - 1, 0)), f"an extra {shown(lone.word)} {where}")
                continue
            tally.missing(name(position), here=not a, what=shown(lone.word))
        position += 1


def _are_equal(here: Sequence[Line], there: Sequence[Line]) -> bool:
    if [x.text for x in here] == [x.text for x in there]:
        return all(x.is_clean for x in here)
    mine, theirs = ([numbers.value(w) for x in side for w in x.words] for side in (here, there))
    return mine == theirs and all(value is not None for value in mine)


def _likeness(here: _Value, there: _Value) -> float:
    a, b = numbers.value(here.word), numbers.value(there.word)
    if a is None or b is None:
        return 0.5 + 0.5 * (here.word == there.word)
    return 1.0 if a == b else 0.9 - 0.9 * float(abs(a - b) / (abs(a) + abs(b)))
