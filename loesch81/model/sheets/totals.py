"""What Excel's Solver leaves in a sheet: a row with the solution, and a column of totals."""

from __future__ import annotations

import math

import numpy as np

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell
from loesch81.model.sheets.columns import Columns, is_a_limit
from loesch81.model.sheets.grid import Row
from loesch81.model.sheets.objective import Standing

_COSTS_NOTHING = "is read as a variable that costs 0"
_IF_TOTALS = "if it holds the rows' totals, remove it; if it is a variable, rename it"
_IF_LOWER_LIMITS = (
    "if it is one, write the 0; if it holds lower limits, head the last two columns Min and Max, "
    "and leave them empty in the objective"
)


def product(row: Row, x: Row, columns: list[int]) -> float:
    """Return what a spreadsheet's SUMPRODUCT gives for two rows."""
    return sum((row.at(j).roughly or 0) * (x.at(j).roughly or 0) for j in columns)


def shows(cell: Cell, total: float) -> bool:
    """Say whether a cell holds a total, perhaps rounded."""
    return math.isclose(cell.roughly or 0, total, rel_tol=0.01, abs_tol=0.01)


def take_solution(columns: Columns) -> Row | None:
    """Take out a row that accounts for the last variable's column, and that column with it."""
    for row in columns.rows:
        if _makes_the_totals(Standing(row, columns)):
            columns.variables.pop()
            columns.rows = [other for other in columns.rows if other is not row]
            return row
    return None


def _makes_the_totals(x: Standing) -> bool:
    """The column before b is each row's coefficients times this row: a proof in any language.

    ,Türen,Fenster,Summe,,b
    Menge,2,6,,,
    max,5,4,34,,
    Holz,2,1,10,<=,10
    => max 5 Türen + 4 Fenster; Holz: 2 Türen + Fenster <= 10
    """
    *variables, total = x.columns.variables
    could_be_a_constraint = not (x.is_unsigned and (x.is_among_signs or x.is_open))
    if could_be_a_constraint or x.row.at(total).text or not variables:
        return False
    others = [Standing(row, x.columns) for row in x.columns.rows if row is not x.row]
    leaves_an_objective = any(it.is_unsigned and not it.under_b.roughly for it in others)
    summed = [it.row for it in others if it.row.at(total).text]
    agree = all(shows(row.at(total), product(row, x.row, variables)) for row in summed)
    return leaves_an_objective and len(summed) > 1 and agree


def take_totals(columns: Columns, objective: Row) -> None:
    """Where no row proves it, a column of totals is still left out, or doubted, with a warning."""
    last = columns.variables[-1]
    has_signs = len(columns.variables) > 1 and bool(columns.sign is not None or columns.min_and_max)
    if has_signs and _holds_totals(columns, objective):
        columns.doubt(columns.variables.pop(), "holds the rows' totals, and is not read", "")
    elif has_signs and _is_an_odd_last_column(columns, objective):
        columns.doubt(last, _COSTS_NOTHING, "write the 0, or remove it")
    elif not has_signs and _has_totals_in_the_place_of_b(columns, objective):
        columns.doubt(columns.b, "is read as b", "if it is not b, remove it")
    elif not has_signs and _may_hold_lower_limits(columns, objective):
        columns.doubt(last, _COSTS_NOTHING, _IF_LOWER_LIMITS)
    elif sums := _headed_as_sums(columns):
        columns.doubt(sums[-1], "is read as a variable", _IF_TOTALS)


def _headed_as_sums(columns: Columns) -> list[int]:
    """A head removes no data. But beside other variables, "Total" is seldom one.

    ,chairs,tables,Total,b
    wood,2,1,3,10
    max,5,4,9,
    => max 5 chairs + 4 tables + 9 Total; wood: 2 chairs + tables + 3 Total <= 10
    => warning: the column 'Total' is read as a variable
    """
    sums = [j for j in columns.variables if labels.is_a_sum(columns.head(j))]
    return sums if len(columns.variables) > 1 else []


def _has_totals_in_the_place_of_b(columns: Columns, objective: Row) -> bool:
    """Without signs the last column is b, though here the one before it has no cost either.

    chairs,tables,hours,used
    2,1,10,7
    5,4,,
    => max 5 chairs + 4 tables; row 1: 2 chairs + tables + 10 hours <= 7
    => warning: 'used' is read as b
    """
    is_headed_so = labels.has(columns.head(columns.b), labels.TOTALS)
    return is_headed_so and not objective.at(columns.variables[-1]).text


def _may_hold_lower_limits(columns: Columns, objective: Row) -> bool:
    """Without signs, an odd column before b that alone has gaps has the shape of Min and Max.

    ,x1,x2,von,bis
    Holz,2,1,4,10
    max,5,4,,
    => max 5 x1 + 4 x2; Holz: 2 x1 + x2 + 4 von <= 10
    => warning: 'von' is read as a variable that costs 0
    """
    *others, j = columns.variables
    if not others or j + 1 != columns.b or objective.at(j).roughly != 0:
        return False
    if {labels.hinted_extreme(columns.head(k)) for k in (j, columns.b)} == {"min", "max"}:
        return True  # Lower and Upper, or Min and Max, even with zeros in the objective
    if len(others) < 2 or columns.head(columns.b).lower() in ("b", "rhs"):
        return False  # plainly the manual's layout, with a cost of 0 left blank
    are_open = not (is_a_limit(objective.at(j)) or is_a_limit(objective.at(columns.b)))
    others_are_full = all(row.at(k).text for row in columns.rows for k in others)
    return are_open and others_are_full and _is_headed_unlike_its_neighbour(columns, j)


def _is_headed_unlike_its_neighbour(columns: Columns, j: int) -> bool:
    return bool(columns.head(j)) and not labels.are_alike(columns.head(j), columns.head(j - 1))


def _holds_totals(columns: Columns, objective: Row) -> bool:
    """Before the signs, a column may show what each row uses. Its head alone is no proof.

    ,chairs,tables,used,,b
    max,5,4,,,
    wood,2,1,7,<=,10
    => max 5 chairs + 4 tables; wood: 2 chairs + tables <= 10
    => warning: 'used' holds the rows' totals
    """
    j = columns.variables[-1]
    is_unheaded = bool(columns.heads) and not columns.head(j)
    if not (is_unheaded or labels.has(columns.head(j), labels.TOTALS)):
        return False
    table = np.array([[row.at(k).roughly or 0 for k in columns.variables] for row in columns.rows])
    has_no_cost = not objective.at(j).text
    return has_no_cost or _is_a_sum_of_the_other_columns(table) or _is_yet_to_be_solved(table)


def _is_a_sum_of_the_other_columns(table: np.ndarray) -> bool:
    """Some x gives every total. That is no chance, if there are more rows than it takes to fix x.

    ,chairs,tables,LHS,,b
    max,5,4,9,,
    wood,2,1,3,<=,10
    labour,1,3,4,<=,9
    => max 5 chairs + 4 tables; wood: 2 chairs + tables <= 10; labour: chairs + 3 tables <= 9
    => warning: 'LHS' holds the rows' totals
    """
    rank = np.linalg.matrix_rank
    return bool(rank(table) == rank(table[:, :-1]) < len(table))


def _is_yet_to_be_solved(table: np.ndarray) -> bool:
    """Before Solver has run, every total is 0.

    ,chairs,tables,LHS,,b
    max,5,4,0,,
    wood,2,1,0,<=,10
    => max 5 chairs + 4 tables; wood: 2 chairs + tables <= 10
    => warning: 'LHS' holds the rows' totals
    """
    return not table[:, -1].any()


def _is_an_odd_last_column(columns: Columns, objective: Row) -> bool:
    """It is not headed as its neighbour is, and the table's only gap is its cost.

    ,x1,x2,Verbrauch,,b
    max,5,4,,,
    Holz,2,1,7,<=,10
    => max 5 x1 + 4 x2; Holz: 2 x1 + x2 + 7 Verbrauch <= 10
    => warning: 'Verbrauch' is read as a variable that costs 0
    """
    variables, j = columns.variables, columns.variables[-1]
    gaps = [row.at(k) for row in columns.rows for k in variables if not row.at(k).text]
    is_odd = _is_headed_unlike_its_neighbour(columns, j)
    return len(variables) > 2 and is_odd and gaps == [objective.at(j)]
