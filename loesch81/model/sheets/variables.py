"""Each column that is left must be a variable. One that may be something else is refused."""

from __future__ import annotations

import re

import numpy as np

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import counts
from loesch81.model.sheets.columns import FILL, Columns
from loesch81.model.sheets.grid import Row

_INDEX = re.compile(r"index|Unnamed: 0")  # what pandas calls one, whatever its values


def check_variables(columns: Columns, objective: Row) -> None:
    """Raise InputError for a column that may be totals, limits or an index; or for a short row."""
    first = columns.variables[0]
    for j in columns.variables:
        if columns.heads and not columns.head(j):
            doubt = "has no head: it may be a variable, or names, or come of a stray delimiter"
            raise columns.error(j, doubt, f"name it in the header, or delete it; {FILL}")
        if len(columns.variables) > 1 and _may_be_totals(columns, objective, j):
            hint = "if it holds totals, delete it; if it is a variable, rename it"
            raise columns.error(j, "may be a variable, or the rows' totals", hint)
        if _may_be_limits(columns, objective, j):
            hint = "rename a variable; put limits last, under b, or under Min and Max"
            raise columns.error(j, "may be a variable, or hold limits", hint)
    from_the_right = columns.variables[::-1]
    for j, *others in [from_the_right] if columns.names else [from_the_right, columns.variables]:
        if _is_an_odd_outer_column(columns, objective, j, others):
            doubt = "alone has no cost: it may be a variable, or totals, limits or names"
            hint = "if it is a variable, write its cost, even if that is 0; else delete it"
            raise columns.error(j, doubt, hint)
    if not columns.names and _INDEX.fullmatch(columns.head(first)):
        hint = "if it is an index, delete it; if it is a variable, rename it"
        raise columns.error(first, "may be a variable, or an index", hint)
    if _may_be_an_index(columns, objective):
        hint = "if it is an index, delete it; if it is a variable, write its 1 as 1.0"
        raise columns.error(first, "counts the rows: it may be a variable, or an index", hint)
    if not (columns.names or columns.heads or 0 in (first, columns.sign, columns.b)):
        doubt = "is empty: it may be a margin, or a variable"
        raise columns.error(0, doubt, "delete it, or write a 0 in it")
    _check_lengths(columns)


def _may_be_totals(columns: Columns, objective: Row, j: int) -> bool:
    """A "Total" may be anywhere. A last column "used" needs more, since it may be used cars.

    It has no cost; or it is all 0, as before Solver has run; or some x >= 0 gives every total, and
    there are more rows than it takes to fix that x.
    """
    if labels.is_a_sum(columns.head(j)):
        return True
    if j != columns.variables[-1] or not labels.may_be_totals(columns.head(j)):
        return False
    table = np.array([[row.at(k).roughly or 0 for k in columns.variables] for row in columns.rows])
    if not (objective.at(j).text and table[:, -1].any()):
        return True
    table = table / abs(table).max()  # so that no product overflows
    x, _, rank, _ = np.linalg.lstsq(table[:, :-1], table[:, -1], rcond=None)
    return bool(rank < len(table) and np.allclose(table[:, :-1] @ x.clip(0), table[:, -1]))


def _may_be_limits(columns: Columns, objective: Row, j: int) -> bool:
    """RHS is no variable. And where no signs mark b, it may be another column that has no cost.

    So it is under "x1,x2,b,used", "x1,x2,hours,used" and "x1,x2,Lower,Upper"; not under "a,b,c".
    """
    head, over_b = columns.head(j), columns.head(columns.b)
    if head.lower() == "rhs":
        return True
    if columns.has_signs or objective.at(j).roughly != 0:
        return False
    is_lettered = head.lower() == "b" and "a" in map(str.lower, columns.heads)
    is_before_b = j + 1 == columns.b
    return (
        (labels.heads_b(head) and not labels.heads_b(over_b) and not is_lettered)
        or (is_before_b and labels.heads_a_bound(head) and labels.heads_a_bound(over_b))
        or (is_before_b and labels.may_be_totals(over_b) and not objective.at(j).text)
    )


def _is_an_odd_outer_column(columns: Columns, objective: Row, j: int, others: list[int]) -> bool:
    """As in "x1,x2,Verbrauch" or "Machine,x,y": its head is unlike the next, and it has no cost.

    That says nothing if the sheet leaves other zeros blank. Without signs, its own gaps may be
    those of a column of lower limits.
    """
    if len(others) < 2 or objective.at(j).text or not columns.head(j):
        return False
    gaps = [k for row in columns.rows for k in columns.variables if not row.at(k).text]
    has_the_only_gaps = gaps == [j] if columns.has_signs else set(gaps) == {j}
    return has_the_only_gaps and not labels.are_alike(columns.head(j), columns.head(others[0]))


def _may_be_an_index(columns: Columns, objective: Row) -> bool:
    """A first column of 1, 2, 3 is chance if it is headed as its neighbour.

    So it is in a very small table, unless the count passes the objective over.
    """
    j, *others = columns.variables
    cells = columns.cells(j)
    is_small = len(others) < 2 or len(cells) < 3
    if columns.names or not others or len(cells) < 2 or (is_small and objective.at(j).text):
        return False
    return counts(cells) and not labels.are_alike(columns.head(j), columns.head(others[0]))


def _check_lengths(columns: Columns) -> None:
    """A row that ends early has lost a cell, or another was split at a decimal comma."""
    last_variable = max((j for j in columns.variables if columns.cells(j)), default=0)
    for row in columns.rows:
        if len(row.cells) <= last_variable:
            raise columns.sheet.error(row.cells[-1], f"{row} has fewer cells than the others", FILL)
