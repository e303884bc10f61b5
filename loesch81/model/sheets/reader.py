"""Reading a sheet as a model."""

from __future__ import annotations

import math

import numpy as np

from loesch81.model.remarks import rows_below_zero
from loesch81.model.sheets import labels
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.constraints import find_constraints
from loesch81.model.sheets.decimals import read_numbers
from loesch81.model.sheets.doubts import warn_of_assumptions
from loesch81.model.sheets.grid import Sheet
from loesch81.model.sheets.meaning import Meaning, Roles
from loesch81.model.sheets.objective import find_objective
from loesch81.model.sheets.row_names import take_row_names
from loesch81.model.sheets.rows import Table, find_table
from loesch81.model.sheets.totals import take_solution, take_totals
from loesch81.model.sheets.written import as_written
from loesch81.model.statement import Model, Range, Stated, deck_model
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.text import counted


def read_sheet(text: str, file: str, name: str, stated: Stated) -> tuple[Model, list[Diagnostic]]:
    """Return the model, called ``name`` if it has no title; its warnings, and how it was read."""
    if written := as_written(text):
        stated = stated._replace(decimal=stated.decimal or "point")
        if stated == Stated(decimal="point"):  # no option gives it another meaning
            return deck_model(written)._replace(name=written.title or name), []
    sheet = Sheet(text, file, stated)
    table = find_table(sheet)
    columns = Columns(sheet, table)
    roles = _give_roles(columns)
    meaning = Meaning(table, columns, roles)
    warn_of_assumptions(meaning)

    title = [cell.text for cell in table.title.filled] if table.title else [name]
    model = _model(f"{sheet.delimiter} ".join(title).removeprefix("'"), meaning)
    sheet.warnings += rows_below_zero(
        model, file, "add a column that is {}'s with each sign changed"
    )
    warnings = sorted(sheet.warnings, key=lambda warning: (warning.card, warning.column))
    return model, [*warnings, Diagnostic("note", file, _account(sheet, table, roles, model))]


def _give_roles(columns: Columns) -> Roles:
    """The rows come first, because it is the objective's row that tells most of a column."""
    solution = take_solution(columns)
    objective, rival = find_objective(columns)
    constraints = find_constraints(columns, objective)
    columns.rows = [row for row in columns.rows if row is objective or row in constraints]
    take_row_names(columns, objective)
    take_totals(columns, objective)
    columns.check(objective)
    return Roles(objective, rival, constraints, solution)


def _model(title: str, meaning: Meaning) -> Model:
    columns, roles = meaning.columns, meaning.roles
    read = [*columns.variables, *columns.limits]
    cells = [row.at(j) for row in roles.constraints for j in read]
    costs = [roles.objective.at(j) for j in columns.variables]
    number = read_numbers(columns.sheet, [*cells, *costs])
    rows: list[Range] = []
    for row, (lower, upper) in zip(roles.constraints, meaning.limits, strict=True):
        name = " ".join(row.at(j).text for j in columns.names).strip() or f"row {len(rows) + 1}"
        least = number[lower.text] if lower else -math.inf
        most = number[upper.text] if upper else math.inf
        rows.append(Range(name, least, most, row.first.line))
    matrix = [[number[row.at(j).text] for j in columns.variables] for row in roles.constraints]
    return Model(
        name=title,
        objective_name=labels.without_sense(roles.objective.label),
        maximise=meaning.maximise,
        cost=[number[cell.text] for cell in costs],
        constant=0,
        rows=rows,
        variables=[Range(columns.head(j) or f"x{k}") for k, j in enumerate(columns.variables, 1)],
        matrix=np.array(matrix),
    )


def _account(sheet: Sheet, table: Table, roles: Roles, model: Model) -> str:
    """Say what was read, and where the rows are that are no constraints."""
    others = {
        f"the objective, {'maximised' if model.maximise else 'minimised'}": roles.objective,
        "the header": table.header,
        "a solution, left out with its column of totals": roles.solution,
    }
    size = f"{counted(len(model.rows), 'constraint')} and {counted(len(model.cost), 'variable')}"
    places = [f"{sheet.place(row)} is {role}" for role, row in others.items() if row]
    return "; ".join([f"read {size}", *places])
