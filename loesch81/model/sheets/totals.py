"""What Excel's Solver leaves in a sheet: a row with the solution, and a column of totals."""

from __future__ import annotations

import math

from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import Row
from loesch81.model.sheets.objective import has_a_sign, has_no_limit, may_be_objective


def take_solution(columns: Columns) -> Row | None:
    """Take out a row that accounts for the last variable's column, and that column with it."""
    for row in columns.rows:
        if _makes_the_totals(columns, row):
            columns.variables.pop()
            columns.rows.remove(row)
            return row
    return None


def _makes_the_totals(columns: Columns, x: Row) -> bool:
    """The column before b is each row's coefficients times this row: a proof in any language.

    ,Türen,Fenster,Summe,,b
    Menge,2,6,,,
    max,5,4,34,,
    Holz,2,1,10,<=,10
    """
    *variables, total = columns.variables
    needs_a_sign = columns.has_signs and not columns.sheet.stated.sign
    is_no_constraint = not has_a_sign(columns, x) and (needs_a_sign or has_no_limit(columns, x))
    if not is_no_constraint or x.at(total).text or not variables:
        return False

    def adds_up(row: Row) -> bool:
        product = sum((row.at(j).roughly or 0) * (x.at(j).roughly or 0) for j in variables)
        shown = row.at(total).roughly  # perhaps rounded
        return shown is not None and math.isclose(shown, product, rel_tol=0.01, abs_tol=0.01)

    others = [row for row in columns.rows if row is not x]
    summed = [row for row in others if row.at(total).text]
    leaves_an_objective = any(may_be_objective(columns, row) for row in others)
    return leaves_an_objective and len(summed) > 1 and all(map(adds_up, summed))
