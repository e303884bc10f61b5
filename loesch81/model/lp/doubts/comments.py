"""Comments that may be meant to count, and rows that may be meant as comments."""

from __future__ import annotations

import re
from collections.abc import Iterator

from loesch81.model.lp.latex import CURE, first_command
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.vocabulary import COMMENT_MARK

_CONSTANT = re.compile(r"(?m)^\\\* constant term = (\S+) \*\\$")
# After algebra, a \ between two digits may divide, and LaTeX's \\ may part two rows.
_CUT_SHORT = re.compile(r"(?m)^[ \t]*+[^\\\n]++(?:(?<=[0-9])\\[0-9]|\\\\[^\n<>=≤≥]*+[<>=≤≥])")


def lost_constant(file: Parsed) -> Iterator[Doubt]:
    """glpsol writes the objective's constant only as a comment."""
    if found := _CONSTANT.search(file.source.text):
        message = f"the objective lacks its constant term of {found[1]}, which is only a comment"
        line = file.source.line_at(found.start())
        yield Doubt(message, "add it to the objective, and remove this line", line)


def latex(file: Parsed) -> Iterator[Doubt]:
    r"""Doubt "1 <= x \le 4", which in CPLEX's format is 1 <= x and a comment."""
    if command := first_command(file.source):
        message = f"{command.text} begins a comment, and is not read as LaTeX"
        yield Doubt(message, f"{CURE}; or put a blank after the \\", command.line)


def algebra_cut_short(file: Parsed) -> Iterator[Doubt]:
    r"""Doubt "x <= 6\2" and "x <= 4 \\ y <= 2"."""
    if found := _CUT_SHORT.search(file.source.text):
        message = "the \\ begins a comment, so the rest of this line is not read"
        hint = "divide with /, and give each row a line; else write one \\, between blanks"
        yield Doubt(message, hint, file.source.line_at(found.start()))


def rows_commented_out(file: Parsed) -> Iterator[Doubt]:
    """Doubt "#c2: x <= 1". A star before every row is a bullet."""
    are_bullets = all(row.label.startswith("* ") for row in file.typed_rows)
    for statement in [] if are_bullets else file.statements:
        if mark := COMMENT_MARK.match(statement.label):
            message = f"this line is read, and {statement.label[:60]!r} is its label"
            hint = (
                f"a comment begins with \\, and not with {mark[0].strip()}; else change the label"
            )
            yield Doubt(message, hint, statement.line)
