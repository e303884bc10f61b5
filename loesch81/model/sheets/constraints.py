"""Each row but the objective must be a whole constraint, with a sign and a limit."""

from __future__ import annotations

import math

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look
from loesch81.model.sheets.columns import FILL, Columns, is_a_limit
from loesch81.model.sheets.grid import Row
from loesch81.model.statement import Range

_IF_NONE = "if it is no constraint, delete it"


def find_constraints(columns: Columns, objective: Row) -> list[Row]:
    """Return every other row. Raises InputError for one that may be something else."""
    sheet = columns.sheet
    constraints = [row for row in columns.rows if row is not objective]
    if columns.sign is not None and (stray := objective.at(columns.sign)).roughly:
        message = f"{stray} stands among the signs: it may be a cost, or the objective's value"
        hint = "move it under its variable, or delete it; put a decimal comma's cell in quotes"
        raise sheet.error(stray, message, hint)
    for row in constraints:
        if not (under_b := columns.limit(row)).text:
            message = f"{row} has no limit: it may be 0, or the row may be no constraint"
            is_short = len(row.cells) <= columns.b
            hint = FILL if is_short else "write its limit, even if that is 0"
            raise sheet.error(under_b, message, f"{hint}; {_IF_NONE}")
        if columns.sign is not None and not row.sign:
            in_its_place = row.at(columns.sign)
            if in_its_place.text or not sheet.stated.sign:
                message = f"{row} has no sign: it may be a constraint, or a total"
                raise sheet.error(in_its_place, message, f"give it <=, >= or =; {_IF_NONE}")
    last = columns.rows[-1]
    # Under Min and Max a "Total" is usual, as in a blend, unless it follows a closing objective.
    is_a_footer = objective is not columns.rows[0] if columns.min_and_max else not last.sign
    if last is not objective and is_a_footer and labels.is_a_sum(last.label):
        message = f"{last} may be a constraint, or only add up the others"
        raise sheet.error(last.first, message, f"rename it; {_IF_NONE}")
    return constraints


def limits_of(columns: Columns, row: Row, sign: str, number: dict[str, float]) -> Range:
    """Return a constraint's name and limits. ``sign`` serves if it has none of its own."""
    lower: Cell | None
    upper: Cell | None
    if columns.min_and_max:
        lower, upper = (c if is_a_limit(c) else None for c in map(row.at, columns.min_and_max))
    else:
        sign, b = row.sign or sign, row.at(columns.b)
        lower, upper = None if sign == "<=" else b, None if sign == ">=" else b
    terms = {j: a for j in columns.variables if (a := number[row.at(j).text])}
    is_positive = bool(terms) and min(terms.values()) > 0
    # A dash is 0. But a ceiling of 0 that only shuts variables out is as likely meant as none.
    if is_positive and not lower and upper and upper.look is Look.DASH:
        message = f"{row} has {upper} for its limit: that may be 0, or no limit"
        raise columns.sheet.error(upper, message, "write the 0, or delete the row")
    if is_positive and len(terms) == 1 and lower and number[lower.text] < 0:
        (j,) = terms
        name = columns.variable_name(j)
        message = f"{row} may let {name} be negative, or do nothing: every variable is at least 0"
        hint = f"delete this limit, or write the problem as an LP file, with a bound on {name}"
        raise columns.sheet.error(lower, message, hint)
    return Range(
        " ".join(row.at(j).text for j in columns.names).strip(),
        number[lower.text] if lower else -math.inf,
        number[upper.text] if upper else math.inf,
        row.first.line,
    )
