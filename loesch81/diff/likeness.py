"""Finding the listing that shares the most numbers with another, as git finds a renamed file.

A listing is reduced to marks. Each stands for three numbers that follow one another, because single
numbers say too little: two large matrices of -99 to 99 hold nearly the same ones. Every such run is
marked twice, as printed and to three digits, and the second mark survives another arithmetic.
Only whole numbers are hashed, because the hash of a text differs from one process to the next.
"""

from __future__ import annotations

import math
import random
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import starmap
from typing import TypeAlias
from zlib import crc32

import numpy as np

from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import Line, recognise
from loesch81.listing.reading.printed import PrintedProblem
from loesch81.listing.reading.spool import printed_lines
from loesch81.listing.reading.wording import Kind
from loesch81.problem import Floats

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


def merged(listings: Sequence[Marks]) -> Marks:
    """Return the marks that any of some listings has."""
    return np.unique(np.concatenate(listings))


def _numbered(found: Iterable[int]) -> Marks:
    """The second of two equal marks is a mark of its own, so that a changed value always shows."""
    numbered = (hash((mark, k)) for mark, count in Counter(found).items() for k in range(count))
    return np.unique(np.fromiter(numbered, np.int64))


def _marks_of_a_problem(problem: PrintedProblem) -> list[int]:
    stages = [line for stage in problem.stages for line in [*stage.point, stage.progress] if line]
    counts = [line for fact, line in problem.facts.items() if fact not in ("number", "m", "n")]
    first_break = next((place for place in problem.breaks if place > 0), None)
    x = problem.x[:first_break]  # what follows a foreign line may be another job's
    # A run that fails early may print no number but its own. A typist may have dropped column 1.
    spellings = {"".join(line.text[start:].split()) for line in problem.titles for start in (0, 1)}
    titles = [crc32(spelling.encode(errors="replace")) for spelling in spellings]
    number = problem.whole("number") or 0
    return [number, *titles, *_marks([*problem.matrix, *stages, *counts, *x])]


def _marks(lines: Iterable[Line]) -> list[int]:
    values = np.array([as_float(word) for line in lines for word in line.words])
    values = values[is_telling(values)]
    return [*_hashes_of_threes(values), *_hashes_of_threes(to_three_digits(values))]


def _hashes_of_threes(values: Floats) -> Iterator[int]:
    bits = values.view(np.int64).tolist()  # as floats, -1 and -2 have one hash
    return map(hash, zip(bits, bits[1:], bits[2:], strict=False))


@lru_cache(maxsize=1 << 14)
def as_float(word: str) -> float:
    """Return a printed number: infinity for asterisks, and NaN for what cannot be read."""
    if numbers.is_overflow(word):
        return math.inf
    value = numbers.value(word)
    return math.nan if value is None else float(value)


def is_telling(values: Floats) -> np.ndarray:
    """Zeros and asterisks are everywhere, and say little of where a number belongs."""
    return np.asarray(np.isfinite(values) & (values != 0))


def to_three_digits(values: Floats) -> Floats:
    """Return numbers that are equal where the values have the same first three digits."""
    with np.errstate(all="ignore"):
        exponents = np.floor(np.log10(abs(values)))
        return np.asarray(np.round(values * 10 ** (2 - exponents)) + 10_000 * exponents)


class Index:
    """The marks of many listings, each with its owners: the places of the listings that have it."""

    def __init__(self, listings: Sequence[Marks]) -> None:
        self._listings = listings
        marks = np.concatenate([np.empty(0, np.int64), *listings])
        order = marks.argsort()
        marks, places = marks[order], np.arange(len(listings), dtype=np.int32)
        self._owners = np.repeat(places, list(map(len, listings)))[order]
        del order  # in a large archive these are the peak of our memory
        self._starts = np.flatnonzero(np.append(len(marks) > 0, marks[1:] != marks[:-1]))
        self._marks, self._counts = marks[self._starts], np.diff(self._starts, append=len(marks))
        # Marks that have the same owners get the same crowd: the sum of the owners' random tickets.
        tickets = np.frombuffer(random.Random(0).randbytes(8 * len(listings)), np.int64)
        self._crowds = np.add.reduceat(tickets[self._owners], self._starts)
        self._owners_of_all: dict[bytes, dict[int, None]] = {}

    def most_alike(self, sought: Marks) -> Collection[int]:
        """Return, in order, the listings that share the most with one, if that is a good part.

        One problem may stand under 2,000 titles, and the old titles be misread. Each is then tied
        with all 2,000. The listings that own all of some marks depend only on those marks' crowds,
        so such a tie is found once, whatever else is misread.
        """
        places = self._marks.searchsorted(sought)
        within = places < len(self._marks)
        owned = places[within][self._marks[places[within]] == sought[within]]
        if not len(owned) or len(owned) < _GOOD_PART * len(sought):
            return ()
        crowds = np.unique(self._crowds[owned]).tobytes()
        if tie := self._owners_of_all.get(crowds):
            return tie
        count, best = self._search(sought, owned)
        if count == len(owned) and len(best) > 1:
            self._owners_of_all[crowds] = best
        return best

    def _search(self, sought: Marks, owned: np.ndarray) -> tuple[float, dict[int, None]]:
        """Return the most marks that a listing shares, and the listings that do.

        Trying every listing would make ten times the files take a hundred times as long. But one
        that has none of the marks so far can share at most those that are left. So we begin with
        the rarest marks, and stop once too few are left to equal the best.
        """
        shared: dict[int, int] = {}
        best = _GOOD_PART * len(sought)  # the count to equal; it rises as listings are tried
        for done, place in enumerate(owned[self._counts[owned].argsort()]):
            if len(owned) - done < best:
                break
            owners = self._owners[self._starts[place] :][: self._counts[place]]
            for owner in set(owners.tolist()) - shared.keys():
                common = np.intersect1d(sought, self._listings[owner], assume_unique=True)
                shared[owner] = len(common)
                best = max(best, len(common))
        return best, dict.fromkeys(sorted(k for k, count in shared.items() if count == best))
