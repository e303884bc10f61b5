"""Reading a sheet as a model."""

from __future__ import annotations

import numpy as np

from loesch81.model.sheets import labels
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.constraints import find_constraints, limits_of
from loesch81.model.sheets.decimals import read_numbers
from loesch81.model.sheets.grid import Row, Sheet
from loesch81.model.sheets.meaning import sense_and_sign
from loesch81.model.sheets.objective import find_objective
from loesch81.model.sheets.row_names import take_row_names
from loesch81.model.sheets.rows import Table, check_captions, find_table
from loesch81.model.sheets.totals import take_solution
from loesch81.model.sheets.variables import check_variables
from loesch81.model.statement import Model, Range, Stated
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.text import counted


def read_sheet(text: str, file: str, name: str, stated: Stated) -> tuple[Model, list[Diagnostic]]:
    """Return the model, called ``name`` if it has no title, and a note on how it was read.

    Raises InputError for whatever the sheet and the options leave in doubt.
    """
    sheet = Sheet(text, file, stated)
    table = find_table(sheet)
    columns = Columns(sheet, table)
    last_variable = columns.variables[-1]
    solution = take_solution(columns)
    check_captions(sheet, table, [*range(last_variable, columns.b + 2)] if solution else [])
    objective = find_objective(columns, table)
    constraints = find_constraints(columns, objective)
    take_row_names(columns, objective)
    check_variables(columns, objective)

    title = [cell.text for cell in table.title.filled] if table.title else [name]
    name = f"{sheet.delimiter} ".join(title).removeprefix("'")
    model = _model(name, table, columns, objective, constraints)
    if table.is_written:
        return model._replace(objective_name="Z"), []
    roles = {
        f"the objective, {'maximised' if model.maximise else 'minimised'}": objective,
        "the header": table.header,
        "a solution, left out with its column of totals": solution,
    }
    size = f"{counted(len(model.rows), 'constraint')} and {counted(len(model.cost), 'variable')}"
    places = [f"{sheet.place(row)} is {role}" for role, row in roles.items() if row]
    return model, [Diagnostic("note", file, "; ".join([f"read {size}", *places]))]


def _model(name: str, table: Table, columns: Columns, objective: Row, rows: list[Row]) -> Model:
    cells = [row.at(j) for row in rows for j in [*columns.variables, *columns.limits]]
    costs = [objective.at(j) for j in columns.variables]
    number = read_numbers(columns.sheet, [*cells, *costs], table.is_written)
    sense, sign = sense_and_sign(columns, table, objective)
    limits = [limits_of(columns, row, sign, number) for row in rows]
    return Model(
        name=name,
        objective_name=labels.without_sense(objective.label),
        maximise=sense == "max",
        cost=[number[cell.text] for cell in costs],
        constant=0,
        rows=[row._replace(name=row.name or f"row {i}") for i, row in enumerate(limits, 1)],
        variables=[Range(columns.variable_name(j)) for j in columns.variables],
        matrix=np.array([[number[row.at(j).text] for j in columns.variables] for row in rows]),
    )
