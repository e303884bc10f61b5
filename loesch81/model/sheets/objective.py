"""Which row of data is the objective."""

from __future__ import annotations

import re

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Look
from loesch81.model.sheets.columns import FILL, Columns
from loesch81.model.sheets.grid import Row
from loesch81.model.sheets.rows import Table
from loesch81.support.diagnostics import InputError, file_error

_SHAPE = "the objective has no sign, and nothing or 0 under b"


def find_objective(columns: Columns, table: Table) -> Row:
    """Only a row with no sign, and with nothing or 0 under b, can be the objective.

    Of several, it is the one labelled max or min, or else the one with nothing there.
    """
    if columns.sheet.stated.objective:
        return _chosen_by_the_user(columns)
    rows = columns.rows
    candidates = [row for row in rows if may_be_objective(columns, row)]
    if not candidates:
        likely = [row for row in rows if labels.names_objective(row.label)] or rows
        raise _unfit(columns, likely[-1], "no row can be the objective")
    labelled = [row for row in candidates if labels.is_max_or_min(row.label)]
    blank = [row for row in candidates if has_no_limit(columns, row)]
    # A deck ends in its objective. But someone who types bare numbers may put it first.
    ends_in_it = table.is_written or (table.is_bare and rows[0] not in candidates)
    if ends_in_it and rows[-1] in candidates:
        candidates = [rows[-1]]
    *rivals, objective = labelled or blank or candidates
    if not labelled and not labels.may_name_objective(objective.label):
        rivals += [row for row in rows if row is not objective and _is_named_so(columns, row)]
    if not table.header and objective is rows[0] and _may_be_years(objective):
        rivals += candidates[1:]
    if rivals:
        raise _in_doubt(columns, rivals[-1], objective)
    _check_place(columns, table, objective)
    return objective


def has_a_sign(columns: Columns, row: Row) -> bool:
    """Under Min and Max, a limit's place is its sign. In ",5,4,=,max Z" the = is no sign."""
    if columns.min_and_max:
        return bool(columns.limit(row).text)
    return bool(row.sign) and not labels.names_objective(columns.limit(row).text)


def has_no_limit(columns: Columns, row: Row) -> bool:
    """Say whether a row has nothing under b, or only a word of an objective's label."""
    under_b = columns.limit(row)
    is_labelled = labels.names_objective(under_b.text) or labels.names_objective(row.first.text)
    return not under_b.text or (under_b.look is Look.TEXT and is_labelled)


def may_be_objective(columns: Columns, row: Row) -> bool:
    """Say whether a row has no sign, and nothing or 0 under b."""
    is_free = has_no_limit(columns, row) or columns.limit(row).roughly == 0
    return is_free and not has_a_sign(columns, row)


def _chosen_by_the_user(columns: Columns) -> Row:
    choice, rows = columns.sheet.stated.objective, columns.rows
    places = {"first": rows[0], "last": rows[-1]} | {str(row.number): row for row in rows}
    row = places.get(str(choice))
    if not row:
        raise file_error(columns.sheet.name, f"--objective {choice} names no row of numbers")
    if not may_be_objective(columns, row):
        raise _unfit(columns, row, f"--objective {choice} names a constraint")
    return row


def _is_named_so(columns: Columns, row: Row) -> bool:
    """A row such as "max,5,4,22.8" or "profit,5,4,0" does not yield to "labour,1,3,"."""
    if may_be_objective(columns, row):
        return labels.may_name_objective(row.label) and labels.is_understood(row.label)
    return labels.is_max_or_min(row.label) and not has_a_sign(columns, row)


def _may_be_years(row: Row) -> bool:
    """A header such as ",2025,2026," has nothing over b either."""
    texts = [cell.text for cell in row.filled]
    return all(re.fullmatch("(19|20)[0-9]{2}", text) for text in texts)


def _check_place(columns: Columns, table: Table, objective: Row) -> None:
    """Without signs, a row between constraints may be one, and the rows after it may be totals."""
    sheet = columns.sheet
    is_told = sheet.stated.sense and sheet.stated.sign
    as_a_deck = (table.is_bare or table.is_written) and not is_told
    ends = [columns.rows[-1]] if as_a_deck else [columns.rows[0], columns.rows[-1]]
    if not columns.has_signs and objective not in ends:
        message = f"{objective} may be the objective, or a constraint: it is not the last row"
        hint = f"if it is the objective, add --objective {objective.number}; else put that last"
        raise sheet.error(objective.first, message, f"{hint}, with nothing under b")


def _unfit(columns: Columns, row: Row, fault: str) -> InputError:
    at = row.having(Look.SIGN)[0] if row.sign else columns.limit(row)
    hint = f"{_SHAPE}: empty this cell; or, if each variable has a row, add --transpose"
    return columns.sheet.error(at, f"{fault}: {row} has {at}", hint)


def _in_doubt(columns: Columns, *pair: Row) -> InputError:
    sheet = columns.sheet
    one, other = sorted(pair, key=lambda row: row.number)
    named = [f"{sheet.place(row)} ({row.first})" for row in (one, other)]
    are_short = all(len(row.cells) <= columns.b for row in pair)  # as if another row were split
    hint = f"add --objective {one.number} or --objective {other.number}; "
    hint += FILL if are_short else _SHAPE
    return sheet.error(one.first, f"the objective may be {' or '.join(named)}", hint)
