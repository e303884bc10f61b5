"""Punching problems on cards that the 1981 program would read."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, Context, Decimal
from typing import NamedTuple

from loesch81.deck.layout import (
    COLUMN_WIDTH,
    COUNT_WIDTH,
    PAIRS_PER_CARD,
    SIZE_WIDTH,
    VALUE_WIDTH,
    VALUES_PER_CARD,
)
from loesch81.limits import TITLE_WIDTH
from loesch81.problem import Problem, cell_name
from loesch81.support.text import chunks, counted, printable


class Punched(NamedTuple):
    """A deck, and what its cards could not hold."""

    text: str
    warnings: list[str]


def punch(problems: Sequence[Problem], compact: bool = False) -> Punched:
    """Return a deck of 1 to 99 problems, and what in them the cards could not hold."""
    cards = [f"{len(problems):{COUNT_WIDTH}}"]
    warnings, rounded = [], []
    for number, problem in enumerate(problems, 1):
        m, n = problem.m, problem.n
        title = printable(problem.title).rstrip(" ")
        if len(title) > TITLE_WIDTH:
            warnings.append(f"the title of problem {number} is cut to {TITLE_WIDTH} columns")
        in_pairs = compact
        if compact and n + 1 >= 10**COLUMN_WIDTH and problem.table[:, n].any():
            in_pairs = False
            warnings.append(
                f"problem {number} is punched dense: a compact card cannot name column 100, its b"
            )
        sizes = (m, n, int(in_pairs), int(problem.print_matrix))
        cards += [title[:TITLE_WIDTH].rstrip(" "), "".join(f"{v:{SIZE_WIDTH}}" for v in sizes)]
        for i, row in enumerate(problem.table.tolist()):
            fields, readings = zip(*map(punch_value, row), strict=True)
            cards += _compact_cards(fields, row) if in_pairs else _dense_cards(fields)
            rounded += [
                f"{cell_name(i, j, m, n)} of problem {number}, {value!r} punched as {read!r}"
                for j, (value, read) in enumerate(zip(row, readings, strict=True))
                if value != read
            ]
    if rounded:
        values = counted(len(rounded), "value")
        warnings.append(f"{values} rounded to fit ten columns; the first is {rounded[0]}")
    return Punched("".join(f"{card}\n" for card in cards), warnings)


def _dense_cards(fields: Sequence[str]) -> list[str]:
    return ["".join(card) for card in chunks(fields, VALUES_PER_CARD)]


def _compact_cards(fields: Sequence[str], row: Sequence[float]) -> list[str]:
    pairs = [f"{j + 1:{COLUMN_WIDTH}}{fields[j]}" for j, value in enumerate(row) if value]
    # An empty pair ends the row: after a full card, that is the blank card.
    return ["".join(card) for card in chunks([*pairs, ""], PAIRS_PER_CARD)]


def punch_value(value: float) -> tuple[str, float]:
    """Return the field, with a point, that comes nearest to a value, and what it reads as."""
    customary = f"{value + 0.0:{VALUE_WIDTH}.2f}"
    if len(customary) == VALUE_WIDTH and float(customary) == value:
        return customary, value
    exact = Decimal(repr(value))
    for digits in range(VALUE_WIDTH - 1, 0, -1):
        for rounding in (ROUND_HALF_EVEN, ROUND_DOWN):
            near = exact.normalize(Context(prec=digits, rounding=rounding))
            if math.isfinite(near):  # rounding up can pass the largest float
                break
        for text in _spellings(near):
            if len(text) <= VALUE_WIDTH:
                return text.rjust(VALUE_WIDTH), float(near)
    raise AssertionError("one digit always fits")


def _spellings(number: Decimal) -> list[str]:
    """Return ways to write a number, the more familiar first."""
    sign = "-" if number < 0 else ""
    digits = "".join(map(str, number.as_tuple().digits))
    fixed = f"{number.copy_abs():f}"
    texts = [fixed if "." in fixed else f"{fixed}.", fixed[1:] if fixed[0] == "0" else ""]
    # Moving the point can shorten the exponent, and a signed exponent needs no E.
    for exponent in ("E{}", "{:+}"):
        for point in (1, 0, *range(2, len(digits) + 1)):
            power = exponent.format(number.adjusted() + 1 - point)
            texts.append(f"{digits[:point]}.{digits[point:]}{power}")
    return [sign + text for text in texts if text]
