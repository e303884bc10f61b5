"""Pairing two sequences so that a lost or an extra item shifts none of the others."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import takewhile, zip_longest
from typing import TypeAlias, TypeVar

_T = TypeVar("_T")
Pair: TypeAlias = tuple[_T | None, _T | None]
_MOST_WORK = 50_000  # beyond it, items are paired as they come


def aligned(
    here: Sequence[_T],
    there: Sequence[_T],
    key: Callable[[_T], Hashable],
    likeness: Callable[[_T, _T], float],
) -> Iterator[Pair[_T]]:
    """Pair the items whose keys agree, and those left between them by their likeness."""
    head = _agreeing(here, there, key)
    tail = _agreeing(reversed(here[head:]), reversed(there[head:]), key)
    yield from zip(here[:head], there[:head], strict=True)
    yield from _middle(
        here[head : len(here) - tail], there[head : len(there) - tail], key, likeness
    )
    yield from zip(here[len(here) - tail :], there[len(there) - tail :], strict=True)


def _agreeing(here: Iterable[_T], there: Iterable[_T], key: Callable[[_T], Hashable]) -> int:
    return sum(takewhile(bool, (key(a) == key(b) for a, b in zip(here, there, strict=False))))


def _middle(
    here: Sequence[_T],
    there: Sequence[_T],
    key: Callable[[_T], Hashable],
    likeness: Callable[[_T, _T], float],
) -> Iterable[Pair[_T]]:
    if len(here) + len(there) > _MOST_WORK:
        return zip_longest(here, there)
    mine, theirs = list(map(key, here)), list(map(key, there))
    matcher = SequenceMatcher(None, mine, theirs)
    in_place = sum(a == b for a, b in zip(mine, theirs, strict=False))
    if len(here) == len(there) and in_place >= sum(b.size for b in matcher.get_matching_blocks()):
        return zip_longest(here, there)
    return [
        pair
        for _, start, end, other_start, other_end in matcher.get_opcodes()
        for pair in spread(here[start:end], there[other_start:other_end], likeness)
    ]


def spread(
    here: Sequence[_T], there: Sequence[_T], likeness: Callable[[_T, _T], float]
) -> list[Pair[_T]]:
    """Pair every item of the shorter sequence, leaving out of the longer those that fit least."""
    if len(here) < len(there):
        return [(b, a) for a, b in spread(there, here, likeness)]
    spare = len(here) - len(there)
    if not spare or len(there) * (spare + 1) > _MOST_WORK:
        return list(zip_longest(here, there))
    # best[i][s]: the most that there[i:] can score, once s items of here have been left out.
    best = [[0.0] * (spare + 1) for _ in range(len(there) + 1)]
    for i in reversed(range(len(there))):
        score = -1.0
        for s in reversed(range(spare + 1)):
            best[i][s] = score = max(score, likeness(here[i + s], there[i]) + best[i + 1][s])
    pairs: list[Pair[_T]] = []
    i = 0
    for position, item in enumerate(here):
        if (
            i < len(there)
            and best[i][position - i] == likeness(item, there[i]) + best[i + 1][position - i]
        ):
            pairs.append((item, there[i]))
            i += 1
        else:
            pairs.append((item, None))
    return pairs


def in_step(
    here: Iterator[_T], there: Iterator[_T], number: Callable[[_T], int | None]
) -> Iterator[Pair[_T]]:
    """Pair two streams of numbered items, looking only one item ahead in each."""
    a, next_a, b, next_b = next(here, None), next(here, None), next(there, None), next(there, None)
    while a or b:
        take_a, take_b = a is not None, b is not None
        if a and b:
            lead = _lead(*(number(item) if item else None for item in (a, next_a, b, next_b)))
            take_a, take_b = lead <= 0, lead >= 0
        yield a if take_a else None, b if take_b else None
        if take_a:
            a, next_a = next_a, next(here, None)
        if take_b:
            b, next_b = next_b, next(there, None)


def _lead(mine: int | None, my_next: int | None, theirs: int | None, their_next: int | None) -> int:
    """Return how far here is ahead of there, by the numbers of their next two items."""
    if mine == theirs or my_next == their_next:  # at worst one was misread, or is not given
        return 0
    if my_next is not None and my_next == theirs:
        return -1
    if their_next is not None and their_next == mine:
        return 1
    return 0 if mine is None or theirs is None else mine - theirs
