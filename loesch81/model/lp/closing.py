"""The line that closes a textbook's problem, such as x1, x2 >= 0.

It is read as rows, like any other line. Here it is told from them: it adds no constraint, since
that is the default, and it shows that the file is whole, as End does.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from loesch81.model.remarks import Remarks
from loesch81.model.statement import Range


class Row(NamedTuple):
    """A constraint as it was read."""

    limits: Range  # its name is empty if it has no label
    terms: dict[str, float]
    is_listed: bool  # a comma joins it to another on its line

    @property
    def kept_positive(self) -> str | None:
        """The variable of a row such as x >= 0 or x >= 2."""
        is_alone = list(self.terms.values()) == [1]
        return next(iter(self.terms)) if is_alone and self.limits.lower >= 0 else None

    @property
    def says_only_a_sign(self) -> bool:
        """Whether it is x >= 0, with no label."""
        name, lower, upper, _ = self.limits
        return bool(self.kept_positive) and not name and (lower, upper) == (0, math.inf)


def is_closed(rows: Sequence[Row], variables: Mapping[str, Range]) -> bool:
    """Say whether the rows end in a closing line.

    A list on the last line is one. So is a last x >= 0, once every variable has had such a row.
    """
    last_line = [row for row in rows if row.limits.line == rows[-1].limits.line]
    if not any(row.says_only_a_sign for row in last_line):
        return False
    return rows[-1].is_listed or {row.kept_positive for row in rows} >= set(variables)


def without_closing(
    rows: Sequence[Row], variables: Mapping[str, Range], has_end: bool
) -> list[Row]:
    """Return the constraints. Before End, an x >= 0 on a line of its own is one, as in CPLEX."""

    def is_closing(row: Row) -> bool:
        if not row.says_only_a_sign or (has_end and not row.is_listed):
            return False
        return variables[str(row.kept_positive)].lower >= 0  # unless Bounds has made it free

    return [row for row in rows if not is_closing(row)]


def check_closing(
    rows: Sequence[Row],
    costs: Mapping[str, float],
    variables: Mapping[str, Range],
    unbounded: Sequence[str],
    remarks: Remarks,
) -> None:
    """Warn if a list of signs and the problem name other variables: one may be mistyped, or free.

    ``unbounded`` are the variables that have been given no lower bound.
    """
    listed = [row for row in rows if row.is_listed and row.says_only_a_sign]
    if not listed:
        return
    line = listed[-1].limits.line
    used = {*costs, *(name for row in rows if not row.says_only_a_sign for name in row.terms)}
    if unused := [name for row in listed for name in row.terms if name not in used]:
        message = f"this line names {', '.join(unused)}, which the problem does not use"
        remarks.warn(message, "is it mistyped?", line)
    if freed := [name for row in listed for name in row.terms if variables[name].lower < 0]:
        message = f"this line keeps {', '.join(freed)} >= 0, though Bounds allows less"
        remarks.warn(message, "take it out of this list, or out of Bounds", line)
    positive = {row.kept_positive for row in rows}
    if left_out := [name for name in unbounded if name not in positive]:
        message = f"this line leaves out {', '.join(left_out)}, which we take to be >= 0 as well"
        hint = f"add it here; if it may be negative, go on with Bounds, {left_out[0]} free, and End"
        remarks.warn(message, hint, line)


def check_negative_rows(rows: Sequence[Row], unbounded: Sequence[str], remarks: Remarks) -> None:
    """Warn of an unlabelled row y >= -3 or y <= 0. It cannot let y be negative."""
    positive = {row.kept_positive for row in rows}
    has_a_list = any(row.is_listed and row.says_only_a_sign for row in rows)  # see `check_closing`
    for limits, terms, _ in rows:
        name = next(iter(terms), "")
        if limits.name or terms != {name: 1} or name not in unbounded:
            continue
        is_nonpositive = limits.upper <= 0 and name not in positive and not has_a_list
        if -math.inf < limits.lower < 0 or is_nonpositive:
            message = f"{name} stays >= 0: a row does not lower a variable's bound"
            hint = "move this line under a heading Bounds, before End"
            if is_nonpositive:
                hint = f"if it may be negative, go on with Bounds, {name} free, and End"
            remarks.warn(message, hint, limits.line)
