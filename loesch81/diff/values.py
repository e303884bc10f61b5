"""Comparing runs of numbers: which value goes with which."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from loesch81.diff.align import spread
from loesch81.diff.tally import Noise, Tally, shown
from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import BORROWED, Line


class _Value(NamedTuple):
    word: str
    at: int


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
        tally.equal += sum(line.size for line in there if line.at != BORROWED)
        tally.at(here[-1], there[-1])
        return
    mine, theirs = (
        [_Value(word, x.at) for x in side for word in x.words] for side in (here, there)
    )
    # Values are numbered as on the side that has those that are due, or else the longer one.
    counts_there = len(theirs) > len(mine) if due is None else len(theirs) == due != len(mine)
    position = 0
    for a, b in spread(mine, theirs, _likeness):
        tally.at(a, b)
        if a and b:
            tally.compare(name(position), a.word, b.word, noise)
        elif lone := a or b:
            is_on_the_other_side = bool(a) == counts_there
            if is_on_the_other_side:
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
