"""Placing a fragment in the actual listing, and completing it with the lines around that place."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from loesch81.diff.likeness import as_float, is_telling, to_three_digits
from loesch81.diff.unread import Edges
from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import BORROWED, Line, recognise
from loesch81.listing.reading.spool import printed_lines
from loesch81.listing.reading.wording import Kind
from loesch81.problem import Floats
from loesch81.support.diagnostics import file_error
from loesch81.support.text import chunks

# What a pair of lines scores for each number that agrees in three digits, in all, or is zero.
_NEAR, _SAME, _ZERO = 8, 2, 1
_SAME_COUNT, _SAME_SHAPE, _OTHER_SHAPE, _UNPAIRED = 2, 1, -8, -5
_ENOUGH = 0.4  # of what the fragment's numbers could score
_LINE_VALUES = 10
_DIGIT = re.compile("[0-9]")
_THINNING = 32  # at k times this many lines from the fragment's nearer end, one line in k is sought


class _Outline(NamedTuple):
    """What serves to know a line again, even if it was misread."""

    position: int  # among the printed lines
    shape: Hashable
    words: Sequence[str]
    may_be_foreign: bool
    has_remark: bool = False

    @property
    def key(self) -> Hashable:
        return self.shape, *map(numbers.value, self.words)


class Completed(NamedTuple):
    """A whole listing, of which only the fragment's lines have their own numbers."""

    lines: list[tuple[int, str]]
    first: int  # the lines of the actual listing that the fragment stands for
    last: int
    edges: Edges


def completed(fragment: str, actual: str, name: str) -> Completed:
    """Raises InputError if the fragment has no number, or fits nowhere."""
    own, whole = list(printed_lines(fragment)), list(printed_lines(actual))
    known = _outlines(whole)
    sought = _not_foreign(_outlines(own), known)
    if not any(line.words for line in sought):
        raise file_error(name, "the excerpt has no number to compare")
    scorer = _Scorer(known)
    forward = ((scorer.scores(line), weight) for line, weight in _sample(sought))
    end, score = _best_end(forward, len(known), may_skip_start=True)
    most = sum(weight * _most(line) for line, weight in _sample(sought))
    if score < _ENOUGH * most or not end:
        hint = (
            "is it one unbroken piece of this listing? Without --excerpt, diff shows what differs"
        )
        raise file_error(name, "the excerpt matches no part of the actual listing", hint)
    backward = ((scorer.scores(line)[:end][::-1], weight) for line, weight in _sample(sought[::-1]))
    length, _ = _best_end(backward, end, may_skip_start=False)
    first, last = known[end - max(length, 1)].position, known[end - 1].position
    before, after = (
        [(BORROWED, x) for _, x in part] for part in (whole[:first], whole[last + 1 :])
    )
    edges = Edges(
        [text for _, text in _with_digits(reversed(before))],
        [at for at, _ in _with_digits(own)],
        [text for _, text in _with_digits(after)],
    )
    return Completed([*before, *own, *after], whole[first][0], whole[last][0], edges)


def _with_digits(lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    return (line for line in lines if _DIGIT.search(line[1]))


def _not_foreign(own: Sequence[_Outline], known: Sequence[_Outline]) -> list[_Outline]:
    """Leave out what the listing does not bear out: a banner, a page number, "0.35 SECONDS"."""
    seen = {line.key for line in known if line.may_be_foreign}
    own = [line for line in own if not line.may_be_foreign or line.key in seen]
    if not any(line.has_remark for line in own):
        return own
    values = {numbers.value(word) for line in known for word in line.words}
    return [x for x in own if not (x.has_remark and values.isdisjoint(map(numbers.value, x.words)))]


def _outlines(lines: Sequence[tuple[int, str]]) -> list[_Outline]:
    """A line of more than ten values counts as the lines that the program would have made of it."""
    outlines = []
    for position, (at, text) in enumerate(lines):
        line = recognise(at, text)
        outlines += _outlines_of(position, line, text)
        if line.rest:
            outlines += _outlines_of(position, recognise(at, line.rest), line.rest)
    return outlines


def _outlines_of(position: int, line: Line, text: str) -> list[_Outline]:
    if line.kind in (Kind.OTHER, Kind.MESSAGE):  # perhaps a title
        return [_Outline(position, "".join(text.split()), [], True)]
    if line.kind is Kind.RULE:  # any box of asterisks would match that
        return []
    is_lone = line.kind is Kind.NUMBERS and line.size == 1 and not line.places
    shape, tens = (line.kind, line.places), chunks(line.words, _LINE_VALUES) or [[]]
    return [_Outline(position, shape, words, is_lone, line.has_remark) for words in tens]


def _sample(lines: Sequence[_Outline]) -> Iterator[tuple[_Outline, int]]:
    """Yield the lines to seek, each with the number of lines that it stands for.

    Only the two ends of the place matter, and seeking a line takes a pass over the whole listing.
    So every line near an end is sought, and ever fewer toward the middle: 481 of 25,000.
    """
    at = 0
    while at < len(lines):
        weight = max(1, min(at, len(lines) - at) // _THINNING)
        yield lines[at], weight
        at += weight


class _Scorer:
    """Scores a line against all the lines of a listing at once."""

    def __init__(self, known: Sequence[_Outline]) -> None:
        self._codes: dict[Hashable, int] = {}
        self._shapes = np.array([self._codes.setdefault(x.shape, len(self._codes)) for x in known])
        self._counts = np.array([len(line.words) for line in known])
        self._values = _values(known)
        self._rounded = to_three_digits(self._values)

    def scores(self, line: _Outline) -> Floats:
        is_same_shape = self._shapes == self._codes.get(line.shape, -1)
        scores = np.where(is_same_shape, np.int8(_SAME_SHAPE), np.int8(_OTHER_SHAPE))
        if line.words:
            scores += np.int8(_SAME_COUNT) * (self._counts == len(line.words))
        values = _values([line])[: len(line.words), 0]
        telling = is_telling(values)
        for k, (value, rounded) in enumerate(zip(values, to_three_digits(values), strict=True)):
            if telling[k]:
                scores += np.int8(_SAME) * (self._values[k] == value)
                scores += np.int8(_NEAR) * (self._rounded[k] == rounded)
            else:
                scores += np.int8(_ZERO) * (self._values[k] == value)
        return scores.astype(float)


def _most(line: _Outline) -> int:
    """Return what a line's numbers score against themselves."""
    values = np.array([as_float(word) for word in line.words])
    scores = np.where(is_telling(values), _NEAR + _SAME, _ZERO)
    for_values = int(scores[~np.isnan(values)].sum())
    return for_values + (_SAME_COUNT if line.words else 0)


def _values(lines: Sequence[_Outline]) -> Floats:
    """Return a column for each line, filled out with NaN, which equals nothing."""
    values = np.full((len(lines), _LINE_VALUES), math.nan)
    counts = np.array([len(line.words) for line in lines])
    is_printed = np.arange(_LINE_VALUES) < counts[:, None]
    values[is_printed] = [as_float(word) for line in lines for word in line.words]
    return values.T.copy()


def _best_end(
    sought: Iterator[tuple[Floats, int]], known: int, may_skip_start: bool
) -> tuple[int, float]:
    """Pair all the sought lines with a run of the known ones. Return its end, and its score.

    Each sought line comes as its score against every known line, and its weight in the `_sample`.
    """
    skipped = _UNPAIRED * np.arange(known + 1.0)
    best = np.zeros(known + 1) if may_skip_start else skipped  # for each end, so far
    for scores, weight in sought:
        paired = best[:-1] + weight * scores
        best = best + weight * _UNPAIRED
        best[1:] = np.maximum(best[1:], paired)
        if weight > 1:
            best = _advanced(best, weight - 1)
        best = np.maximum.accumulate(best - skipped) + skipped
    return int(best.argmax()), float(best.max())


def _advanced(best: Floats, lines: int) -> Floats:
    """Move each end on by the lines that are not sought, or by less if some have no partner."""
    moved = np.concatenate([np.full(lines, -math.inf), best])
    unpaired = _UNPAIRED * np.arange(len(moved))
    best_later = np.maximum.accumulate((moved + unpaired)[::-1])[::-1]
    return np.asarray(best_later - unpaired, float)[: len(best)]
