"""Which lines make a matrix or a vector, once it is known how many values are due."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import accumulate

from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import Line
from loesch81.listing.reading.numbers import MATRIX_PLACES, VECTOR_PLACES


def size(lines: Sequence[Line]) -> int:
    """Return how many numbers some lines hold."""
    return sum(line.size for line in lines)


def matrix_widths(n: int, may_lack_b: bool) -> set[int]:
    """Return how many values a line of a matrix may hold. A row wraps after ten."""
    return {10, n + 1, (n + 1) % 10, *([n, n % 10] if may_lack_b else [])}


def end_of_x(lines: Sequence[Line], breaks: Sequence[int], n: int) -> int:
    """Return how many of the lines after a verdict belong to its problem.

    The problem ends at the first foreign line that follows all n values. A foreign line before
    that is a page's header. "LA 4,3000" after "EOJ" is another job's, however far it lies.
    """

    def values_on(line: Line) -> int:
        is_typed = not (line.places or line.has_remark) and (line.size > 1 or n == 1)
        return line.size if line.is_in(VECTOR_PLACES) or is_typed else 0

    before = list(accumulate(map(values_on, lines), initial=0))
    return next((place for place in breaks if before[place] >= n), len(lines))


def without_surplus(
    lines: list[Line],
    other: Sequence[Line],
    places: int,
    due: int,
    widths: Collection[int],
) -> tuple[list[Line], list[Line]]:
    """Bring too many values down to those due, guessing no digit. Return the lines, and the strays.

    A line in another format than the program's, or with a remark, is a stray, unless it is
    `_like_a_row` of one of the ``widths``. Then neighbours that make one number are joined.
    ``other`` is the same block in another listing, if there is one: it helps to choose.
    """
    surplus = size(lines) - due
    # A matrix without its last, unused value may add up right with a page number in it.
    if not surplus and (
        places != MATRIX_PLACES or all(line.is_surely_in(places) for line in lines)
    ):
        return lines, []
    theirs = {numbers.value(word) for line in other for word in line.words}

    def fit(line: Line) -> tuple[bool, bool]:
        return line.size in widths, theirs.issuperset(map(numbers.value, line.words))

    strays = set()
    # Two decimals amid a vector come from an echoed deck, whose size cards are no typed values.
    has_echo = places != MATRIX_PLACES and sum(x.places == MATRIX_PLACES for x in lines) > 1
    for line in sorted((line for line in lines if not line.is_surely_in(places)), key=fit):
        is_page_number = line.size == 1 and 1 not in widths
        if not _like_a_row(line, places, widths, has_echo) and (
            line.size <= surplus or is_page_number
        ):
            strays.add(line)
            surplus -= line.size
    kept = [line for line in lines if line not in strays]
    if surplus > 0:
        kept = [_rejoined(line, places, theirs) for line in kept]
    return kept, list(strays)


def _like_a_row(line: Line, places: int, widths: Collection[int], has_echo: bool) -> bool:
    """Say whether a line that is not surely the program's counts as if it were.

    "46.00 89.00 twice" does, and "46 89 77" where three values are due. "0.35 SECONDS" does not,
    nor "12 11 81 END OF JOB" after a vector.
    """
    if line.size == 1 or line.is_in(places):
        return line.size > 1
    is_whole = not (has_echo or line.text.strip("-0123456789 "))
    return is_whole and line.size in widths and (places == MATRIX_PLACES or not line.has_remark)


def _rejoined(line: Line, places: int, theirs: Collection[object]) -> Line:
    """Make "96.8093" of "96.80 93" or "9 6.8093"."""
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


def matrix_rows(lines: Sequence[Line], n: int) -> list[list[Line]]:
    """Join lines into rows, which have n + 1 values, or n without b."""
    rows: list[list[Line]] = []
    length = 0
    for line in lines:
        # A row wraps after ten values. One that lost a value must not swallow the next.
        length += line.size
        completes_the_row = length == n + 1 and n > 1  # with n = 1 these are two rows without b
        is_within_a_wrapped_row = n >= 10 and length <= n
        if rows and (completes_the_row or is_within_a_wrapped_row):
            rows[-1].append(line)
        else:
            rows.append([line])
            length = line.size
    return rows
