"""Lines that may say more than is read of them, or may be meant as no row at all."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import groupby

from loesch81.model.language import words
from loesch81.model.lp.headings import heading_at
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.signs import may_say_a_sign
from loesch81.model.lp.tokens import Kind
from loesch81.model.lp.vocabulary import COMMENT_MARK, SENSE_AS_A_VERB, beside_integer, says_integer

_FEW_EQUATIONS = 20  # up to here, a number in brackets needs no neighbour to be an equation's
_NUMBERS_NO_ROW = re.compile(r"0?[.,][0-9]+|[0-9]+ ?\^ ?[0-9]+")  # (0.5) and (10^3); (2.1) may


def lost_constant(file: Parsed) -> Iterator[Doubt]:
    """glpsol writes the objective's constant only as a comment."""
    if found := re.search(r"(?m)^\\\* constant term = (\S+) \*\\$", file.source.text):
        message = f"the objective lacks its constant term of {found[1]}, which is only a comment"
        line = file.source.line_at(found.start())
        yield Doubt(message, "add it to the objective, and remove this line", line)


def no_verb(file: Parsed) -> Iterator[Doubt]:
    """Doubt the title "Minimercado" above "Z = 3x + 2y", which then says neither Max nor Min."""
    word = file.layout.sense_as_typed
    if word and not (heading_at(word) or SENSE_AS_A_VERB.fullmatch("".join(words(word)))):
        message = f"{word!r} is read as {file.layout.sense.title()}, though it may be a title"
        yield Doubt(message, "begin the objective with Max or Min", file.layout.objective.line)


def namesakes(file: Parsed) -> Iterator[Doubt]:
    """Doubt two rows with one label. A remark, such as "(hours)", may well come twice."""
    lines: dict[str, int] = {}
    for row in (row for row in file.typed_rows if row.label or not row.remark):
        if row.name in lines:
            message = f"the row of line {lines[row.name]} is called {row.name!r} too"
            yield Doubt(message, "both are read; rename one", row.line)
        elif row.name:
            lines[row.name] = row.line


def answers(file: Parsed) -> Iterator[Doubt]:
    """Doubt a line that gives variables their values: after the signs, or to all of them."""
    fixing = [row for row in file.rows if row.limits[0][0] == "="]

    def are_all(names: list[str]) -> bool:
        return len(names) > 1 and {*names} >= file.bounds.variables.keys()

    signs = [*file.signs.closing]
    if not file.layout.is_cplex_s or are_all([name for row in fixing for name in row.names]):
        # In a file with End, "x >= 0" and "y >= 0" are rows. Together they still say the signs.
        rows = [row for row in file.rows if may_say_a_sign(row) and not row.statement.label]
        signs += rows if {row.names[0] for row in rows} >= file.cost.keys() else []
    signs_end = max((found.statement.line for found in signs), default=math.inf)
    for line, on_the_line in groupby(fixing, key=lambda row: row.statement.line):
        fixed = [name for row in on_the_line for name in row.names]
        if are_all(fixed) or (fixed and line > signs_end):
            message = f"this line is read as a row that fixes {', '.join(fixed)}"
            yield Doubt(message, "if it is the answer, put a \\ before it; else move it up", line)
            return


def commented_out(file: Parsed) -> Iterator[Doubt]:
    """Doubt "#c2: x <= 1". A star before every row is a bullet."""
    are_bullets = all(row.label.startswith("* ") for row in file.typed_rows)
    for statement in [] if are_bullets else file.statements:
        if COMMENT_MARK.match(statement.label):
            message = f"this line is read, and {statement.label[:60]!r} is its label"
            yield Doubt(message, "a comment begins with \\; else change the label", statement.line)


def remarks_that_may_count(file: Parsed) -> Iterator[Doubt]:
    """Doubt "(x, y integer)", and the "(60)" that may turn 40 hours into minutes.

    But rows' numbers run in a series, and "(leche entera)" only names its row.
    """
    numbers = {int(row.remark) for row in file.typed_rows if re.fullmatch("[0-9]{1,9}", row.remark)}
    lone = {str(k) for k in numbers if k > _FEW_EQUATIONS and not numbers & {k - 1, k + 1}}
    for row in file.typed_rows:
        message = f"the remark {row.remark[:60]!r} is read as the row's name"
        others = set(beside_integer(row.remark)) - {"all", "both", "in", "only"}
        if row.remark in lone or _NUMBERS_NO_ROW.fullmatch(row.remark):
            yield Doubt(message, "if it is a factor, put * before it; else add a word", row.line)
        elif says_integer(row.remark) and (not others or others & file.layout.names.keys()):
            hint = "integer variables cannot be solved for; if there are none, reword it"
            yield Doubt(message, hint, row.line)


def lost_limits(file: Parsed) -> Iterator[Doubt]:
    """Doubt "<= 4" alone under a whole row; and "2x + y" above "-x + y <= 4", which has x twice."""
    for row in file.typed_rows:
        if not row.is_labelled and all(token.kind != Kind.NAME for token in row.tokens):
            message = f"{row.text[:60]!r} is read as a row of its own, with no variable"
            yield Doubt(message, "two limits go on one line, as in 1 <= x + y <= 4", row.line)
        left, above = row.sides[0], set[str]()
        if any(token.kind == Kind.OPEN for token in left):
            continue  # x + y - 0.4(x + y) has good cause to repeat
        for line, tokens in groupby(left, key=lambda token: token.line):
            names = {token.text for token in tokens if token.kind == Kind.NAME}
            if twice := names & above:
                message = f"this line is read as more of the row above, which has {min(twice)} too"
                yield Doubt(message, "does that row lack its limit? Else join the terms", line)
            above |= names
