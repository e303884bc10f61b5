"""Which unread lines of EXPECTED may hide a wrong digit.

A line that the reader does not understand is harmless if every number of ACTUAL has been compared
with some other line. But EXPECTED may lack a part, such as the b column, or all that lies outside
an excerpt. An unread line may then be that very part, retyped in a way that we do not know:

    valores: 88.2333 100.4428 60.1541 14.2810 13.9941 22.8969

So a line that may be the missing part is a difference. `CPU 0.12 1.05` may not, and passes.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from loesch81.listing.reading.lines import is_source
from loesch81.listing.reading.skipped import Skipped
from loesch81.listing.reading.wording import skeleton

_DATE_OR_TIME = re.compile(r"\b[0-9]{1,2}([./:-])[0-9]{2}\1([0-9]{2}){1,2}\b(\.[0-9]+)?")
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
# Our own forms that accounting has no use for: four decimals, hundreds with two, and zero.
_SURELY_OURS = re.compile(r"[0-9]+\.[0-9]{4,}|[0-9]{3,}\.[0-9]{2}|0\.0")
_FEWEST_WHOLE_NUMBERS = 3  # "JOB 12 PAGE 3" is no row that was typed without its decimals
_LONG = 5  # digits, from which a whole number too is known when one of them is wrong
_SPARE_LINES = 3  # looked at beyond an edge, besides one for each unread line there


class Edges(NamedTuple):
    """Where an excerpt lies. Only lines with a digit count."""

    before: Sequence[str]  # the lines of ACTUAL before its place, the nearest first
    own: Sequence[int]  # the numbers of its own lines
    after: Sequence[str]


def doubtful_lines(
    skipped: Skipped, lacking: Iterable[str], edges: Edges | None
) -> Iterator[tuple[int, str]]:
    """Yield the unread lines that may be what EXPECTED is ``lacking``, or lie beyond its edges."""
    part, unread = _Part(lacking), skipped.with_numbers
    doubtful = {line for line in [*unread, *skipped.remarks] if part.may_be(line[1])}
    if edges:
        read = set(edges.own) - {at for at, _ in unread}
        first, last = min(read, default=math.inf), max(read, default=0)
        above = [line for line in unread if line[0] < first]
        below = [line for line in unread if line[0] > last]
        inside = [line for line in unread if first <= line[0] <= last]
        for lines, beyond in [(above, edges.before), (below, edges.after)]:
            if beyond:  # or the listing ends here, and anything may stand around it
                part = _Part(beyond[: len(lines) + _SPARE_LINES])
                doubtful.update(line for line in lines if part.may_be(line[1]))
                doubtful.update(line for line in [*lines, *inside] if _has_our_number(line[1]))
    yield from sorted(doubtful)


class _Part:
    """Some lines of ACTUAL that were not compared."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._near: set[str] = set()  # their numbers, but for one digit
        self._wholes: set[str] = set()
        self._wordings: set[tuple[frozenset[str], tuple[str, ...]]] = set()  # and their numbers
        for line in lines:
            for number in _numbers(line):
                self._wholes.add(whole := re.sub(r"\.0+$", "", number))
                self._near |= _but_for_one_digit(number) | _but_for_one_digit(whole)
            self._wordings.add((_words(line), (*_numbers(line),)))

    def may_be(self, text: str) -> bool:
        """Say whether a line has most of the words of one of these, or mostly their numbers."""
        if not self._wordings or is_source(text):
            return False
        words, found = _words(text), (*_numbers(text),)
        if words and (words, found) in self._wordings:  # such as a title, quoted in a letter
            return False
        if any(_is_most(ours & words, ours) for ours, _ in self._wordings):
            return True
        reals = [number for number in found if "." in number]
        long = [number for number in found if "." not in number and len(number) >= _LONG]
        for numbers in (reals, long):
            if _is_most([x for x in numbers if _but_for_one_digit(x) & self._near], numbers):
                return True
        wholes = [number in self._wholes for number in found if "." not in number]
        return len(wholes) >= _FEWEST_WHOLE_NUMBERS and 2 * sum(wholes) > len(wholes)


def _has_our_number(text: str) -> bool:
    return any(map(_SURELY_OURS.fullmatch, _numbers(text)))


def _numbers(text: str) -> list[str]:
    text = _DATE_OR_TIME.sub(" ", text)
    has_points = re.search(r"[0-9]\.[0-9]", text)
    return [x[:30] for x in _NUMBER.findall(text if has_points else text.replace(",", "."))]


def _words(text: str) -> frozenset[str]:
    return frozenset(map(skeleton, re.findall(r"[^\W\d_]{3,}", text)))


def _but_for_one_digit(number: str) -> set[str]:
    """Two numbers share one of these if they differ in at most one digit."""
    return {f"{number[:k]}?{number[k + 1 :]}" for k in range(len(number))}


def _is_most(some: Iterable[str], of: Iterable[str]) -> bool:
    return 2 * sum(map(len, some)) > sum(map(len, of))
