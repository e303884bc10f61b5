"""CSV files. Every filled cell is first given a role, and only then are the numbers read."""

from __future__ import annotations

import csv
import io
import math
from pathlib import Path

from loesch81.exchange.cells import MARKS, Ambiguous, Cell, Look, decimal_mark, value
from loesch81.exchange.columns import ColumnFinder, Columns
from loesch81.exchange.objective import is_maximised, objective_and_constraints
from loesch81.exchange.rows import RowFinder, Rows
from loesch81.exchange.sheet import Row, Sheet, quoted
from loesch81.exchange.standard_form import Imported, Model, Range, standard_form
from loesch81.limits import MAX_SIZE, TITLE_WIDTH
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.encoding import is_binary, read_text
from loesch81.support.text import counted, printable

_SAY_WHICH = "correct it, or say which with --decimal point or --decimal comma"


def write_csv(problem: Problem, delimiter: str = ",") -> str:
    """Return the title if there is one, a header and the rows."""
    file = io.StringIO()
    if title := printable(problem.title).strip():
        # The apostrophe and the quotes keep a spreadsheet from seeing a formula or a number.
        guarded = title if title[0].isalpha() and not title.startswith("sep=") else f"'{title}"
        file.write('"' + guarded.replace('"', '""') + '"' + delimiter * problem.n + "\n")
    writer = csv.writer(file, delimiter=delimiter, lineterminator="\n")
    writer.writerow([*(f"x{j + 1}" for j in range(problem.n)), "b"])
    rows = problem.table.tolist()
    rows[-1][-1] = 0.0
    writer.writerows([repr(number + 0.0).removesuffix(".0") for number in row] for row in rows)
    return file.getvalue()


def read_csv(data: bytes, name: str, encoding: str | None, decimal: str | None) -> Imported:
    text = read_text(data, name, encoding)
    if is_binary(text):
        raise file_error(name, "this is a binary file, not CSV", "save the sheet as CSV")
    sheet = Sheet(text, name)
    _check_size(sheet)
    parts = RowFinder(sheet).find()
    columns = ColumnFinder(sheet, parts).find()
    objective, constraints = objective_and_constraints(sheet, parts.data, columns.sign, columns.b)
    maximise = is_maximised(sheet, objective, parts.words, columns.sign is not None)
    if max(m := len(constraints), n := len(columns.variables)) > MAX_SIZE:
        size = f"{counted(m, 'constraint')} and {counted(n, 'variable')}"
        raise file_error(name, f"there are {size}; a deck holds {MAX_SIZE} of each")

    cells = [[row.at(j) for j in [*columns.variables, columns.b]] for row in constraints]
    *table, cost = _numbers(sheet, [*cells, [objective.at(j) for j in columns.variables]], decimal)
    texts = [cell.text for cell in parts.title.filled] if parts.title else [Path(name).stem]
    heads = [columns.header.at(j).text if columns.header else "" for j in columns.variables]
    model = Model(
        name=f"{sheet.delimiter} ".join(texts).removeprefix("'"),
        maximise=maximise,
        cost=cost,
        constant=0,
        rows=[
            _range(row, columns, numbers[-1])
            for row, numbers in zip(constraints, table, strict=True)
        ],
        variables=[Range(head or f"x{j + 1}", 0, math.inf) for j, head in enumerate(heads)],
        entries=[(i, j, a) for i, row in enumerate(table) for j, a in enumerate(row[:-1])],
    )
    problems, notes = standard_form(model, name)
    if problems[0].title == f" {model.name}"[:TITLE_WIDTH]:  # whoever cuts it must say so
        problems[0].title = f" {model.name}"
    reading = Diagnostic("note", name, _reading(model, objective, columns, parts))
    is_as_it_stands = maximise and all(row.lower == -math.inf for row in model.rows)
    warnings = sorted(sheet.remarks, key=lambda remark: (remark.card, remark.column))
    return Imported(problems, [*warnings, reading, *([] if is_as_it_stands else notes)])


def _check_size(sheet: Sheet) -> None:
    """Refuse early what no reading could make the size of a deck."""
    rows, columns = len(sheet.rows), max((row.reach for row in sheet.rows), default=0)
    if columns == 1:
        raise sheet.too_narrow()
    if max(rows, columns) > 4 * MAX_SIZE:
        size = f"{counted(rows, 'row')} and {counted(columns, 'column')}"
        raise file_error(sheet.name, f"the sheet has {size}; a deck holds {MAX_SIZE} of each")


def _numbers(sheet: Sheet, cells: list[list[Cell]], decimal: str | None) -> list[list[float]]:
    every = [cell for row in cells for cell in row]
    try:
        mark, doubt = (MARKS[decimal], None) if decimal else decimal_mark(every, sheet.delimiter)
    except Ambiguous as conflict:
        raise sheet.error(conflict.cell, str(conflict), _SAY_WHICH) from None
    if doubt:
        message = f"{quoted(doubt)} may have decimals, or a thousands separator"
        sheet.warn(doubt, f"{message}: it is read as {value(doubt.text, mark):.10g}", _SAY_WHICH)

    def number(cell: Cell) -> float:
        if (found := value(cell.text, mark)) is None:
            hint = f"a cell holds one number and no unit, here with {mark!r} as its decimal mark"
            if cell.look is Look.TEXT and cell.column == cells[0][0].column:
                hint = "if this column holds the rows' names, it may hold no numbers"
            raise sheet.error(cell, f"{quoted(cell)} is not a number", hint)
        return found

    return [list(map(number, row)) for row in cells]


def _range(row: Row, columns: Columns, b: float) -> Range:
    sign = "<=" if columns.sign is None else row.at(columns.sign).sign
    name = " ".join(row.at(j).text for j in columns.names).strip() or f"line {row.line}"
    return Range(name, -math.inf if sign == "<=" else b, math.inf if sign == ">=" else b)


def _reading(model: Model, objective: Row, columns: Columns, parts: Rows) -> str:
    size = (
        f"{counted(len(model.rows), 'constraint')} and {counted(len(model.variables), 'variable')}"
    )
    sense = "maximised" if model.maximise else "minimised"
    found = [f"read {size}", f"line {objective.line} is the objective, {sense}"]
    if parts.title and parts.title is not parts.header:
        found.append(f"line {parts.title.line} is the title")
    if columns.header:
        found.append(f"line {columns.header.line} names the columns")
    found += [f"column {j + 1} names the rows" for j in columns.names]
    found.append(
        "every row is <=" if columns.sign is None else f"column {columns.sign + 1} has the signs"
    )
    return "; ".join([*found, f"column {columns.b + 1} is b"])
