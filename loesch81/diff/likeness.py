"""Finding the listing that shares the most numbers with another, as git finds a renamed file.

A listing is reduced to marks. Each stands for three numbers that follow one another, because single
numbers say too little: two large matrices of -99 to 99 hold nearly the same ones. Every such run is
marked twice, as printed and to three digits, and the second mark survives another arithmetic.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import starmap
from typing import TypeAlias

import numpy as np

from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import Line, recognise
from loesch81.listing.reading.printed import PrintedProblem
from loesch81.listing.reading.spool import printed_lines
from loesch81.listing.reading.wording import Kind

Marks: TypeAlias = np.ndarray[tuple[int], np.dtype[np.int64]]  # sorted hashes, none of them twice
# Of the sought listing's marks. The scan of Anexo 3, with all its faults, shares twice as many.
_GOOD_PART = 0.2


def marks_of_problems(problems: Iterable[PrintedProblem]) -> Marks:
    """Return the marks of a listing."""
    return _numbered(mark for problem in problems for mark in _marks_of_a_problem(problem))


def marks_of_a_fragment(text: str) -> Marks:
    """A fragment may have no words that would make it a problem."""
    lines = starmap(recognise, printed_lines(text))
    return _numbered(
        _marks(x for x in lines if x.places or x.kind not in (Kind.NUMBERS, Kind.MESSAGE))
    )


def _numbered(found: Iterable[int]) -> Marks:
    """The second of two equal marks is a mark of its own, so that a changed value always shows."""
    numbered = (hash((mark, k)) for mark, count in Counter(found).items() for k in range(count))
    return np.unique(np.fromiter(numbered, np.int64))


def _marks_of_a_problem(problem: PrintedProblem) -> list[int]:
    stages = [line for stage in problem.stages for line in [*stage.point, stage.progress] if line]
    counts = [line for fact, line in problem.facts.items() if fact not in ("number", "m", "n")]
    first_break = next((place for place in problem.breaks if place > 0), None)
    x = problem.x[:first_break]  # what follows a foreign line may be another job's
    # A run that fails early may print no number but its own.
    titles = [hash("".join(line.text[1:].split())) for line in problem.titles]
    number = hash(problem.whole("number"))
    return [number, *titles, *_marks([*problem.matrix, *stages, *counts, *x])]


def _marks(lines: Iterable[Line]) -> list[int]:
    """Zeros are left out: they are everywhere."""
    values = list(filter(None, (_value(word) for line in lines for word in line.words)))
    in_full, rounded = [value[0] for value in values], [value[1] for value in values]
    return [*_hashes_of_threes(in_full), *_hashes_of_threes(rounded)]


def _hashes_of_threes(values: Sequence[str]) -> Iterator[int]:
    return map(hash, zip(values, values[1:], values[2:], strict=False))


@lru_cache(maxsize=1 << 14)
def _value(word: str) -> tuple[str, str] | None:
    """Return a number in full and to three digits; as texts, since -1 and -2 have one hash."""
    value = numbers.value(word)
    return (str(float(value)), f"{float(value):.2e}") if value else None


class Index:
    """The marks of many listings, each with the listing that it belongs to."""

    def __init__(self, listings: Sequence[Marks]) -> None:
        self._listings = listings
        marks = np.concatenate([np.empty(0, np.int64), *listings])
        order = marks.argsort()
        self._marks = marks[order]
        self._owners = np.repeat(np.arange(len(listings)), list(map(len, listings)))[order]

    def most_alike(self, sought: Marks) -> list[int]:
        """Return the listings that share the most with one, if they share a good part of it.

        Trying every listing would make ten times the files take a hundred times as long. But one
        that has none of the marks so far can share at most those that are left. So we begin with
        the rarest marks, and stop once too few are left to equal the best.
        """
        shared: dict[int, int] = {}
        best = _GOOD_PART * len(sought)  # the count to equal; it rises as listings are tried
        for left, owners in self._rarest_first(sought):
            if left < best:
                break
            for owner in set(owners) - shared.keys():
                common = np.intersect1d(sought, self._listings[owner], assume_unique=True)
                shared[owner] = len(common)
                best = max(best, len(common))
        return [owner for owner, count in shared.items() if count == best]

    def _rarest_first(self, sought: Marks) -> Iterator[tuple[int, list[int]]]:
        """Yield, for each mark that some listing has, how many such are left, and its owners."""
        starts, ends = (self._marks.searchsorted(sought, side) for side in ("left", "right"))
        unowned = np.count_nonzero(starts == ends)
        order = (ends - starts).argsort()[unowned:]
        for done, k in enumerate(order):
            yield len(order) - done, self._owners[starts[k] : ends[k]].tolist()
