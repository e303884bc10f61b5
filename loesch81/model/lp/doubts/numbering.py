"""Numbers that begin rows, and are read as algebra: "2. x <= 6" is 2 x <= 6."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from loesch81.model.lp.doubts.ornaments import is_a_dash
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.statement import Statement
from loesch81.model.lp.tokens import Kind

_HINT = "number a row as 2); or else write its terms in another order"


def whole_numbers(file: Parsed) -> Iterator[Doubt]:
    """Doubt rows numbered 1., 2. or 1-, 2-. Numbers that skip must look like no algebra."""
    rows = [row for row in file.typed_rows if _may_be_numbered(row)]
    steps = _steps(rows)
    if not steps or min(steps) <= 0:
        return
    # FORTRAN's habit ends every coefficient in a point: "1. x + 2. y", or "1. x" and "3. y".
    are_single_terms = all(len(row.sides[0]) == 2 for row in rows)
    is_a_habit = are_single_terms or _has_another_number(file, rows, r"[0-9]+\.")
    if set(steps) == {1} or (all(map(_is_set_off, rows)) and not is_a_habit):
        yield _doubt(rows[1])


def sections(file: Parsed) -> Iterator[Doubt]:
    """Doubt rows numbered 3.1, 3.2, where no other number has decimals."""
    rows = [row for row in file.typed_rows if re.fullmatch(r"[1-9]\d*\.[1-9]", row.tokens[0].text)]
    are_in_turn = set(_steps(rows)) == {0.1} and all(map(_is_set_off, rows))
    if are_in_turn and not _has_another_number(file, rows, r".*\..*"):
        yield _doubt(rows[0])


def in_brackets(file: Parsed) -> Iterator[Doubt]:
    """Doubt a row that begins with (1) and a blank."""
    for row in file.typed_rows:
        opening = "".join(token.text for token in row.tokens[:3])
        is_a_number = re.fullmatch(r"\([0-9]+(\.[0-9])?\)", opening)
        if is_a_number and not row.tokens[2].touches(row.tokens[3]):
            message = f"{opening} is read as a number, though it may be the row's label"
            yield Doubt(message, _HINT, row.line)
            break


def _may_be_numbered(row: Statement) -> bool:
    first, second = row.tokens[:2]
    has_a_dash = first.text.isdecimal() and is_a_dash(second)
    return first.kind == Kind.NUMBER and (has_a_dash or bool(re.fullmatch(r"[0-9]+\.", first.text)))


def _steps(rows: Sequence[Statement]) -> list[float]:
    """Return how far each row's first number is above the one before."""
    return [round(b - a, 6) for a, b in pairwise(float(row.tokens[0].text) for row in rows)]


def _is_set_off(row: Statement) -> bool:
    """As "3. x" and "3- x" are, but not "3.x" or "3 - x"."""
    number, second = row.tokens[:2]
    if number.text.isdecimal():
        return number.touches(second) and not second.touches(row.tokens[2])
    return not number.touches(second)


def _has_another_number(file: Parsed, rows: Sequence[Statement], shape: str) -> bool:
    """Say whether a number of some shape stands anywhere but at the beginning of some rows."""
    firsts = {row.tokens[0] for row in rows}
    return any(
        token.kind == Kind.NUMBER and token not in firsts and re.fullmatch(shape, token.text)
        for statement in file.statements
        for token in statement.tokens
    )


def _doubt(row: Statement) -> Doubt:
    number = row.tokens[0]
    role = "coefficient" if "." in number.text else "constant"
    message = f"{number.text} is read as a {role}, though it seems to number its row"
    return Doubt(message, _HINT, number.line)
