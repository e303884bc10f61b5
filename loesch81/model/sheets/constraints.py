"""Which of the rows beside the objective are constraints. Any that is not gets a warning."""

from __future__ import annotations

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Look
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import LAYOUT, Row
from loesch81.model.sheets.objective import Standing, is_named_a_solution
from loesch81.model.sheets.totals import product, shows
from loesch81.support.diagnostics import file_error


def find_constraints(columns: Columns, objective: Row) -> list[Row]:
    """Return the constraints. Raises InputError if there is none, or one lacks its sign."""
    others = [Standing(row, columns) for row in columns.rows if row is not objective]
    constraints = [it.row for it in others if _is_constraint(it, objective)]
    if not constraints:
        raise file_error(columns.sheet.name, "the sheet has no constraint", LAYOUT)
    return constraints


def _is_constraint(it: Standing, objective: Row) -> bool:
    sheet, row = it.columns.sheet, it.row
    if it.is_unsigned:
        if _has_lost_its_sign(it, objective):
            raise sheet.error(row.first, f"{row} has no sign", "give it <=, >= or =, or use --sign")
        if it.is_among_signs or is_named_a_solution(it) or _is_an_open_footer(it, objective):
            sheet.warn(row.first, f"{row} is neither constraint nor objective, and is not read")
            return False
    if not it.under_b.text:
        hint = "write its b, even if that is 0"
        sheet.warn(it.under_b, f"{row} has no b: it is read as b = 0", hint)
    elif _has_a_dash_for_no_limit(it):
        hint = "write the 0; or remove the row, if it has no limit"
        sheet.warn(it.under_b, f"{row} has a dash for b: it is read as b = 0", hint)
    elif _may_be_a_total(it, objective):
        sheet.warn(row.first, f"{row} is read as a constraint", "if it is a total, remove it")
    return True


def _has_a_dash_for_no_limit(it: Standing) -> bool:
    """A dash is 0. But a ceiling of 0 that only shuts variables out is as likely meant as none.

    wood,2,1,<=,10
    labour,1,3,<=,-
    max,5,4,,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 0
    => warning: 'labour' has a dash for b
    """
    if it.under_b.look is not Look.DASH or it.row.sign != "<=":
        return False
    numbers = [it.row.at(j).roughly or 0 for j in it.columns.variables]
    return any(numbers) and min(numbers) >= 0


def _is_footer(it: Standing, objective: Row) -> bool:
    """Say whether a row follows an objective that had constraints above it, and so ended them."""
    return it.columns.rows[0] is not objective and it.row.number > objective.number


def _is_an_open_footer(it: Standing, objective: Row) -> bool:
    """What follows the table with no limit is the owner's own reckoning.

    wood,2,1,10
    max,5,4,
    made,2,6,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: the objective is not the last row
    => warning: 'made' is neither constraint nor objective
    """
    return _is_footer(it, objective) and not it.under_b.text


def _may_be_a_total(it: Standing, objective: Row) -> bool:
    """A last row with a limit stays a constraint, but it may only add up the others.

    max,5,4,
    wood,2,1,10
    Total,7,5,10
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; Total: 7 x1 + 5 x2 <= 10
    => warning: the objective is not the last row
    => warning: 'Total' is read as a constraint
    """
    is_footer, is_named_so = _is_footer(it, objective), labels.is_total(it.row.label)
    if it.columns.min_and_max:  # where any number under those heads counts as a sign
        return it.is_last and is_footer and is_named_so
    return it.is_unsigned and it.is_last and (is_footer or is_named_so)


def _has_lost_its_sign(it: Standing, objective: Row) -> bool:
    """A row with a limit, among rows with signs, was meant to have one too.

    max,5,4,,
    wood,2,1,<=,10
    labour,1,3,,9
    => error: the row 'labour' has no sign
    """
    if not (it.is_among_signs and it.under_b.roughly):
        return False
    others = [row for row in it.columns.rows if row not in (it.row, objective)]
    is_a_summary = (
        _stands_apart(it, others)
        or _adds_up_the_limits(it, others)
        or _shows_z_under_b(it, objective)
        or _is_named_a_summary(it)
    )
    return not is_a_summary


def _stands_apart(it: Standing, others: list[Row]) -> bool:
    """Neither of the lines next to it in the file holds a constraint.

    wood,2,1,<=,10
    max,5,4,,
    last year,3,3,,25
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: 'last year' is neither constraint nor objective
    """
    return not any(abs(other.number - it.row.number) == 1 for other in others)


def _adds_up_the_limits(it: Standing, others: list[Row]) -> bool:
    """It is a total, in any language.

    max,5,4,,
    Holz,2,1,<=,10
    Zeit,1,3,<=,9
    Summe,3,4,,19
    => max 5 x1 + 4 x2; Holz: 2 x1 + x2 <= 10; Zeit: x1 + 3 x2 <= 9
    => warning: 'Summe' is neither constraint nor objective
    """
    limits = [other.at(it.columns.b).roughly or 0 for other in others]
    return len(limits) > 1 and shows(it.under_b, sum(limits))


def _shows_z_under_b(it: Standing, objective: Row) -> bool:
    """It is a solution, with what that is worth.

    max,5,4,,
    wood,2,1,<=,10
    made,2,6,,34
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: 'made' is neither constraint nor objective
    """
    return shows(it.under_b, product(objective, it.row, it.columns.variables))


def _is_named_a_summary(it: Standing) -> bool:
    """It says so itself.

    max,5,4,,
    wood,2,1,<=,10
    Total profit,10,24,,34
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: 'Total profit' is neither constraint nor objective
    """
    return labels.is_total(it.row.label) or labels.names_objective(it.row.label)
