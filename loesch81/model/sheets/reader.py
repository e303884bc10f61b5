"""Reading a sheet as a model."""

from __future__ import annotations

import math

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, value
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import Sheet
from loesch81.model.sheets.meaning import Meaning
from loesch81.model.sheets.roles import Roles
from loesch81.model.sheets.rows import find_table
from loesch81.model.sheets.written import as_written
from loesch81.model.statement import DECIMAL_MARKS, Model, Range, Stated, deck_model
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.text import counted

_SAY_WHICH = "correct it, or say which with --decimal point or --decimal comma"


def read_sheet(text: str, file: str, name: str, stated: Stated) -> tuple[Model, list[Diagnostic]]:
    """Return the model, called ``name`` if it has no title; its warnings, and how it was read."""
    if written := as_written(text):
        stated = stated._replace(decimal=stated.decimal or "point")
        if stated == Stated(decimal="point"):
            return deck_model(written)._replace(name=written.title or name), []
    sheet = Sheet(text, file, stated)
    table = find_table(sheet)
    columns = Columns(sheet, table)
    roles = Roles(sheet, table.data, columns)
    columns.settle(roles.objective, roles.constraints)
    meaning = Meaning(sheet, table, columns, roles)
    meaning.warn_of_assumptions()

    cells = [[row.at(j) for j in [*columns.variables, columns.b]] for row in roles.constraints]
    *numbers, cost = _numbers(sheet, [*cells, [roles.objective.at(j) for j in columns.variables]])
    rows: list[Range] = []
    for row, sign, (*_, b) in zip(roles.constraints, meaning.signs, numbers, strict=True):
        label = " ".join(row.at(j).text for j in columns.names).strip() or f"row {len(rows) + 1}"
        limits = -math.inf if sign == "<=" else b, math.inf if sign == ">=" else b
        rows.append(Range(label, *limits, row.first.line))
    title = [cell.text for cell in table.title.filled] if table.title else [name]
    model = Model(
        name=f"{sheet.delimiter} ".join(title).removeprefix("'"),
        objective_name=labels.without_sense(roles.objective.label),
        maximise=meaning.maximise,
        cost=cost,
        constant=0,
        rows=rows,
        variables=[Range(columns.head(j) or f"x{k}") for k, j in enumerate(columns.variables, 1)],
        entries=[(i, j, a) for i, row in enumerate(numbers) for j, a in enumerate(row[:-1])],
    )
    parts = {
        f"the objective, {'max' if model.maximise else 'min'}imised": roles.objective,
        "the header": table.header,
    }
    parts["a solution, left out with its column of totals"] = roles.solution
    note = f"read {counted(len(rows), 'constraint')} and {counted(len(cost), 'variable')}"
    note += "".join(f"; {sheet.place(row)} is {role}" for role, row in parts.items() if row)
    warnings = sorted(sheet.warnings, key=lambda warning: (warning.card, warning.column))
    return model, [*warnings, Diagnostic("note", file, note)]


def _numbers(sheet: Sheet, cells: list[list[Cell]]) -> list[list[float]]:
    every, stated = [cell for row in cells for cell in row], sheet.stated.decimal
    mark = DECIMAL_MARKS[stated] if stated else _decimal_mark(sheet, every)
    for cell in every:
        if value(cell.text, mark) is None:
            hint = f"a cell holds one number and no unit, here with {mark!r} as its decimal mark"
            raise sheet.error(cell, f"{cell} is not a number", hint)
    return [[value(cell.text, mark) or 0.0 for cell in row] for row in cells]


def _decimal_mark(sheet: Sheet, cells: list[Cell]) -> str:
    """Return the mark that the cells show. Where none shows it, the delimiter suggests it."""
    proof: dict[str, Cell] = {}  # for each mark, a cell that can be read with it alone
    doubtful: dict[str, Cell] = {}  # for each mark, a cell such as 1.234
    has_thousands = False
    for cell in cells:
        possible = [mark for mark in ".," if value(cell.text, mark) is not None]
        if len(possible) == 1:
            proof.setdefault(possible[0], cell)
            has_thousands = has_thousands or bool(set(cell.text) & set(".,") - set(possible))
        elif value(cell.text, ".") != value(cell.text, ","):
            doubtful.setdefault("." if "." in cell.text else ",", cell)
    if len(proof) == 2:
        first, second = proof.values()
        raise sheet.error(second, f"{second} and {first} differ in decimal mark", _SAY_WHICH)
    mark = next(iter(proof), "," if sheet.delimiter == ";" else ".")
    for inner, cell in doubtful.items():
        message = f"{cell} may have decimals, or a thousands separator"
        if inner != mark and not has_thousands and (proof or "," in doubtful):
            raise sheet.error(cell, message, _SAY_WHICH)
        if not proof:
            sheet.warn(cell, f"{message}: it is read as {value(cell.text, mark):.10g}", _SAY_WHICH)
    return mark
