"""Placing a fragment in the actual listing, and completing it with the lines around that place."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import BORROWED, recognise
from loesch81.listing.reading.spool import printed_lines
from loesch81.listing.reading.wording import Kind
from loesch81.support.chunks import chunks
from loesch81.support.diagnostics import file_error

# What a pair of lines scores for each number that agrees in three digits, in all, or is zero.
_NEAR, _SAME, _ZERO = 8, 2, 1
_SAME_COUNT, _SAME_SHAPE, _OTHER_SHAPE, _UNPAIRED = 2, 1, -8, -5
_ENOUGH = 0.4  # of what the fragment's numbers could score


class _Outline(NamedTuple):
    """What serves to know a line again, even if it was misread."""

    position: int  # among the printed lines
    shape: Hashable
    scores: dict[Hashable, int]
    may_be_foreign: bool


class Completed(NamedTuple):
    """A whole listing, of which only the fragment's lines have their own numbers."""

    lines: list[tuple[int, str]]
    first: int  # the lines of the actual listing that the fragment stands for
    last: int


def completed(fragment: str, actual: str, name: str) -> Completed:
    """Raises InputError if the fragment has no number, or fits nowhere."""
    own, whole = list(printed_lines(fragment)), list(printed_lines(actual))
    known = _outlines(whole)
    seen = {(line.shape, *line.scores) for line in known}
    sought = [x for x in _outlines(own) if not x.may_be_foreign or (x.shape, *x.scores) in seen]
    if not (most := sum(sum(line.scores.values()) for line in sought)):
        raise file_error(name, "the excerpt has no number to compare")
    end, score = _best_end(sought, known, may_skip_start=True)
    if score < _ENOUGH * most or not end:
        hint = "is it from the same deck? Without --excerpt, diff shows what differs"
        raise file_error(name, "the excerpt matches no part of the actual listing", hint)
    length, _ = _best_end(sought[::-1], known[:end][::-1], may_skip_start=False)
    first, last = known[end - max(length, 1)].position, known[end - 1].position
    before, after = (
        [(BORROWED, x) for _, x in part] for part in (whole[:first], whole[last + 1 :])
    )
    return Completed([*before, *own, *after], whole[first][0], whole[last][0])


def _outlines(lines: Sequence[tuple[int, str]]) -> list[_Outline]:
    """A line of more than ten values counts as the lines that the program would have made of it."""
    outlines = []
    for position, (at, text) in enumerate(lines):
        line = recognise(at, text)
        if line.kind in (Kind.OTHER, Kind.MESSAGE):  # perhaps a title
            outlines.append(_Outline(position, "".join(text.split()), {}, True))
        elif line.kind is not Kind.RULE:  # any box of asterisks would match that
            is_lone = line.kind is Kind.NUMBERS and line.size == 1 and not line.places
            shape, tens = (line.kind, line.places), chunks(line.words, 10) or [[]]
            outlines += [_Outline(position, shape, _scores(words), is_lone) for words in tens]
    return outlines


def _scores(words: Sequence[str]) -> dict[Hashable, int]:
    scores: dict[Hashable, int] = {len(words): _SAME_COUNT} if words else {}
    for k, word in enumerate(words):
        if value := numbers.value(word):
            scores[k, value], scores[k, f"{value:.2e}"] = _SAME, _NEAR
        elif numbers.is_readable(word):
            scores[k, value] = _ZERO  # or asterisks
    return scores


def _best_end(
    sought: Sequence[_Outline], known: Sequence[_Outline], may_skip_start: bool
) -> tuple[int, int]:
    """Pair all the sought lines with a run of the known ones. Return its end, and its score."""
    wanted = {key for line in sought for key in [line.shape, *line.scores]}
    holders: dict[Hashable, list[int]] = defaultdict(list)
    for j, line in enumerate(known):
        for key in wanted.intersection([line.shape, *line.scores]):
            holders[key].append(j)
    places = {key: np.array(holders[key], int) for key in wanted}

    skipped = _UNPAIRED * np.arange(len(known) + 1)
    best = np.zeros_like(skipped) if may_skip_start else skipped  # for each end, so far
    for line in sought:
        pairs = np.full(len(known), _OTHER_SHAPE)
        pairs[places[line.shape]] = _SAME_SHAPE
        for key, score in line.scores.items():
            pairs[places[key]] += score
        paired, best = best[:-1] + pairs, best + _UNPAIRED
        best[1:] = np.maximum(best[1:], paired)
        best = np.maximum.accumulate(best - skipped) + skipped
    return int(best.argmax()), int(best.max())
