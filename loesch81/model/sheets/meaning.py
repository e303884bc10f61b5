"""A sheet's sense and signs, which its cells or the user must state."""

from __future__ import annotations

import re

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import Row
from loesch81.model.sheets.rows import Table
from loesch81.model.statement import SIGN_OPTIONS
from loesch81.support.diagnostics import InputError

_SENSE_OPTION = "--sense max or --sense min"
_REWRITTEN = re.compile(r"\((MIN|MAX) = ")  # `convert` titles a negated minimum "DIET (MIN = -Z)"
_MOST_NAMES = 6


def sense_and_sign(columns: Columns, table: Table, objective: Row) -> tuple[str, str]:
    """Return "max" or "min", and the sign of each row that has none of its own."""
    stated = columns.sheet.stated
    is_bare = table.is_bare and not columns.names
    # After --sense min, nobody can take <= for granted: the rows of a diet are floors.
    fits_a_deck = stated.sense in (None, "max") and stated.sign in (None, "at-most")
    if (table.is_written or is_bare) and fits_a_deck:
        return "max", "<="
    sense = stated.sense or _sense_in_cells(columns, table, objective)
    has_signs = columns.has_signs or bool(stated.sign)
    if not sense or not has_signs:
        raise _unstated(columns, objective, bool(sense), has_signs)
    return sense, SIGN_OPTIONS[stated.sign or "at-most"]


def _sense_in_cells(columns: Columns, table: Table, objective: Row) -> str | None:
    """The objective's label may state it, or a heading. Nothing may then speak against it."""
    label = objective.label
    said = [(sense, objective.first) for sense in labels.senses(label)]
    hinted = []
    for cell in _headings(columns, table):
        if labels.names_objective(cell.text):
            said += [(sense, cell) for sense in labels.senses(cell.text)]
            # "A plan to maximise health", above a row "cost", may be a minimum all the same.
            if not (labels.is_understood(cell.text) or labels.senses(label)):
                hinted.append((labels.money(label), objective.first))
        elif labels.money(cell.text):  # such as "Minimum cost diet", but not "Minimum needs"
            hinted.append((labels.extreme(cell.text), cell))
    if not said:
        return None
    sense, source = said[0]
    for other, cell in [*said, *hinted]:
        if other not in (None, sense):
            message = f"the sheet may be a {sense}imum, by {source}, or a {other}imum, by {cell}"
            raise columns.sheet.error(cell, message, f"reword one of them, or add {_SENSE_OPTION}")
    return sense


def _headings(columns: Columns, table: Table) -> list[Cell]:
    """Return the title, the captions, and the header's cell above the row names."""
    if table.is_written:
        return []
    cells = [row.first for row in [table.title, *table.captions] if row]
    if table.header:
        cells += [table.header.at(j) for j in columns.names if columns.head(j)]
    return [cell for cell in cells if cell.look is Look.TEXT and not _REWRITTEN.search(cell.text)]


def _unstated(columns: Columns, objective: Row, has_sense: bool, has_signs: bool) -> InputError:
    """The variables are named, so that a sheet in need of --transpose shows itself."""
    questions, options, edits = [], [], []
    if not has_sense:
        questions.append("whether the objective is a maximum or a minimum")
        options.append("--sense max|min")
        edits.append("label the objective max or min")
    if not has_signs:
        questions.append("whether each row is <=, >= or =")
        options.append("--sign at-most|at-least|equal")
        edits.append("put a column of signs before b")
    names = [columns.variable_name(j)[:40] for j in columns.variables]
    shown = ", ".join(names[:_MOST_NAMES]) + (", ..." if len(names) > _MOST_NAMES else "")
    turn = "drop" if columns.sheet.stated.transpose else "add"
    hint = (
        f"add {' '.join(options)}, or {' and '.join(edits)}; "
        f"the variables would be {shown}: if those are constraints, {turn} --transpose"
    )
    first_constraint = next(row for row in columns.rows if row is not objective)
    at = columns.limit(first_constraint) if has_sense else objective.first
    return columns.sheet.error(at, f"the sheet does not say {', nor '.join(questions)}", hint)
