"""What only decorates a page, and is read as algebra: rules, page numbers and bullets."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from itertools import groupby, pairwise

from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.statement import LABELS, Statement
from loesch81.model.lp.tokens import OPERANDS, Kind, Token
from loesch81.support.text import DASHES

_FEW_EQUATIONS = 20  # up to here, a number in brackets needs no neighbour to be an equation's
_NUMBERS_NO_ROW = re.compile(r"0?[.,][0-9]+|[0-9]+ ?\^ ?[0-9]+")  # (0.5) and (10^3); (2.1) may
_COLON_AND_DASH = re.compile(f":(?=[-{DASHES}])")
_LEAVE_IT_OUT = "if it is no algebra, leave it out"


def stray_marks(file: Parsed) -> Iterator[Doubt]:
    """Yield the first doubt of these kinds about each statement."""
    after_colons = {
        (line.number, colon.end())
        for line in file.source.lines()
        for colon in _COLON_AND_DASH.finditer(line.text)
    }
    for statement in file.statements:
        doubt = (
            _too_many_signs(statement)
            or _equation_number(statement)
            or _opening_dash(statement, after_colons, bool(file.layout.heading))
            or _early_beginning(statement)
        )
        if doubt:
            yield doubt


def _too_many_signs(statement: Statement) -> Doubt | None:
    """As in "<= 4 ----(1)" or "- - -". Two signs are algebra, as in "+ -1x", unless both dashes."""
    for are_signs, group in groupby(statement.tokens, key=lambda token: token.kind == Kind.SIGN):
        run = list(group)
        if are_signs and (len(run) > 2 or _are_touching_dashes(run)):
            sense = "minus" if sum(map(is_a_dash, run)) % 2 else "plus"
            message = f"these {len(run)} signs in a row are read as one {sense}"
            return Doubt(message, "if they only draw a line, leave them out", run[0].line)
    return None


def _are_touching_dashes(signs: list[Token]) -> bool:
    return any(is_a_dash(a) and is_a_dash(b) and a.touches(b) for a, b in pairwise(signs))


def _equation_number(statement: Statement) -> Doubt | None:
    """As in "<= 4 - (1)"."""
    last = statement.tokens[-5:]
    kinds = [token.kind for token in last]
    if kinds[1:] != [Kind.SIGN, Kind.OPEN, Kind.NUMBER, Kind.CLOSE] or kinds[0] not in OPERANDS:
        return None
    message = f"{last[1].text} ({last[3].text}) is read as a term, though it may number its line"
    return Doubt(message, "leave out the sign; or, if it is a term, the brackets", last[1].line)


def _opening_dash(
    statement: Statement, after_colons: Container[tuple[int, int]], has_a_heading: bool
) -> Doubt | None:
    """As in "wood:- x + y", or a dash that ends its line. CPLEX's "c1: -" may go on below."""
    if len(statement.tokens) < 2 or statement.section == "bounds":
        return None
    dash, following = statement.tokens[:2]
    if not is_a_dash(dash) or dash.touches(following):
        return None
    ends_its_line = following.line > dash.line and not (statement.label and has_a_heading)
    if not (ends_its_line or (dash.line, dash.start) in after_colons):
        return None
    message = f"this dash is read as a minus before {following.text!r}"
    return Doubt(message, f"{_LEAVE_IT_OUT}; else write it against its term", dash.line)


def _early_beginning(statement: Statement) -> Doubt | None:
    """A row begins on a line that holds its label or one of its variables, and "12" does not."""
    if statement.section != "rows" or statement.first.kind in LABELS:
        return None
    on_the_line = [token for token in statement.tokens if token.line == statement.line]
    if any(token.kind == Kind.NAME for token in on_the_line):
        return None
    text = " ".join(token.text for token in on_the_line)[:60]
    if len(on_the_line) == len(statement.tokens):
        message = f"{text!r} is read as a row of its own, with no variable"
        return Doubt(message, "two limits go on one line, as in 1 <= x + y <= 4", statement.line)
    message = f"{text!r} is read as the beginning of the row below it"
    return Doubt(message, f"{_LEAVE_IT_OUT}; else join the lines", statement.line)


def numbers_as_remarks(file: Parsed) -> Iterator[Doubt]:
    """Doubt "<= 40 (60)", which may be 40 hours in minutes. Rows' numbers run in a series."""
    rows = (row for row in file.typed_rows if re.fullmatch("[0-9]{1,9}", row.remark))
    numbered = {int(row.remark): row for row in rows}
    doubted = [
        row
        for number, row in numbered.items()
        if number > _FEW_EQUATIONS and not numbered.keys() & {number - 1, number + 1}
    ]
    doubted += [row for row in file.typed_rows if _NUMBERS_NO_ROW.fullmatch(row.remark)]
    for row in doubted:
        message = f"({row.remark}) is read as the row's name, and not as a factor"
        yield Doubt(message, "if it is a factor, put * before it; else add a word", row.line)


def dashes_as_bullets(file: Parsed) -> Iterator[Doubt]:
    """Doubt a file whose every row begins with a dash and a blank, as the items of a list do."""
    rows = file.typed_rows
    if all(map(_begins_like_an_item, rows)) and any(not row.label for row in rows):
        message = "every row begins with a dash, which is read as a minus"
        hint = "if they are bullets, leave them out; else write -3x, with no blank"
        yield Doubt(message, hint, rows[0].line)


def _begins_like_an_item(row: Statement) -> bool:
    if re.match(f"[-{DASHES}] ", row.label):  # "- wood: x + y <= 4"
        return True
    first, second = row.tokens[:2]
    is_apart = second.kind != Kind.SIGN and not first.touches(second)
    return row.first == first and is_a_dash(first) and is_apart


def is_a_dash(token: Token) -> bool:
    """Say whether a token is a minus, of any length."""
    return token.kind == Kind.SIGN and token.text != "+"
