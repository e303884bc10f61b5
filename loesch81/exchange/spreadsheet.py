"""CSV files: a row for each constraint with b last, and the objective in the last row."""

from __future__ import annotations

import csv
import io
import re
from itertools import islice, takewhile
from pathlib import Path

from loesch81.exchange.cells import MARKS, Ambiguous, Cell, decimal_mark, is_number, value
from loesch81.exchange.imported import Imported
from loesch81.limits import MAX_SIZE
from loesch81.problem import Problem, problem_from_table
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.encoding import is_binary, read_text
from loesch81.support.text import counted, printable

_LAYOUT = "give one row a constraint, with b last, and the objective as the last row"
_MOST_CELLS = 1_000_000
_Row = list[Cell]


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
    return _Sheet(name).read(text, decimal)


class _Sheet:
    def __init__(self, name: str) -> None:
        self._name = name
        self._remarks: list[Diagnostic] = []

    def read(self, text: str, decimal: str | None) -> Imported:
        delimiter, rows = self._split(text)
        headings = list(takewhile(lambda row: _is_heading(row, len(rows[-1])), rows))
        del rows[: len(headings)]
        if len(rows) < 2:
            message = f"found {counted(len(rows), 'row')} of numbers; a problem needs two or more"
            raise file_error(self._name, message, _LAYOUT)
        header = next((row for row in headings[::-1] if len(_filled(row)) > 1), [])
        rows = self._numeric_columns(self._rectangle(rows), header)
        self._check_size(rows)
        try:
            mark = MARKS[decimal] if decimal else decimal_mark(_cells(rows), delimiter)
        except Ambiguous as doubt:
            hint = "correct it, or say which with --decimal point or --decimal comma"
            raise self._error(doubt.cell, str(doubt), hint) from None
        table = [[self._value(cell, mark) for cell in row] for row in rows]
        if table[-1][-1]:
            corner = rows[-1][-1]
            message = f"the last row has {corner.text!r} under b, so it may not be the objective"
            raise self._error(corner, message, f"{_LAYOUT}, its last cell empty or 0")
        titles = [row for row in headings if row is not header or len(headings) > 1]
        title = f"{delimiter} ".join(_filled(titles[0])) if titles else Path(self._name).stem
        return Imported([problem_from_table(table, " " + title.removeprefix("'"))], self._remarks)

    def _split(self, text: str) -> tuple[str, list[_Row]]:
        """Return the delimiter, and the rows that are not empty."""
        declared = re.match(r'"?sep=([,;|\t])"?\n', text)
        delimiter = declared[1] if declared else _delimiter(text)
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        rows, cells = [], 0
        try:
            for texts in islice(reader, 1 if declared else 0, None):
                if not "".join(texts).strip():
                    continue
                cells += len(texts)
                if cells > _MOST_CELLS:
                    raise file_error(self._name, "the sheet is far too large for a deck")
                rows.append([Cell(reader.line_num, j, t.strip()) for j, t in enumerate(texts, 1)])
        except csv.Error as error:
            raise file_error(self._name, f"this is not CSV: {error}", _LAYOUT) from None
        return delimiter, rows

    def _rectangle(self, rows: list[_Row]) -> list[_Row]:
        """Give the objective its empty b, if it lacks it. Any other short row is in doubt."""
        *constraints, objective = rows
        width = len(constraints[0])
        filled = max(_filled_width(row) for row in constraints)
        if filled - 1 <= len(objective) < width:
            objective += [Cell(objective[0].line, j + 1, "") for j in range(len(objective), width)]
        for row in rows:
            if len(row) != width:
                cells = counted(len(row), "cell")
                message = f"this row has {cells}, line {rows[0][0].line} has {width}"
                hint = "fill every row to b; decimal commas need quotes, or semicolons around them"
                raise self._error(row[-1], message, hint)
        return rows

    def _numeric_columns(self, rows: list[_Row], header: _Row) -> list[_Row]:
        """Drop a column of row names, and margins: empty columns that the header does not name."""
        named = {cell.column for cell in header if cell.text}
        columns = [list(column) for column in zip(*rows, strict=True)]

        def is_margin(column: _Row) -> bool:
            return not _filled(column) and column[0].column not in named

        while is_margin(columns[-1]):
            columns.pop()
        first = next(j for j, column in enumerate(columns) if not is_margin(column))
        *names, label = columns[first]
        if all(_is_text(cell.text) for cell in names) and not is_number(label.text):
            if re.match("min", label.text, re.IGNORECASE):
                raise self._error(label, "a deck can only maximise", "negate the objective")
            first += 1
        elif first and not header:
            message = f"took {counted(first, 'empty column')} at the left for a margin"
            hint = "write a 0 in each that is a variable"
            self._remarks.append(Diagnostic("warning", self._name, message, hint, rows[0][0].line))
        return [row[first : len(columns)] for row in rows]

    def _check_size(self, rows: list[_Row]) -> None:
        m, n = len(rows) - 1, len(rows[0]) - 1
        if n < 1:
            hint = f"separate the cells with commas, semicolons or tabs; {_LAYOUT}"
            raise file_error(self._name, "there are fewer than two columns of numbers", hint)
        if max(m, n) > MAX_SIZE:
            size = f"{counted(m, 'constraint')} and {counted(n, 'variable')}"
            raise file_error(self._name, f"there are {size}; a deck holds {MAX_SIZE} of each")

    def _value(self, cell: Cell, mark: str) -> float:
        number = value(cell.text, mark)
        if number is None:
            hint = f"a cell holds one plain number, here with {mark!r} as its decimal mark"
            if re.fullmatch("[<>=≤≥]+", cell.text):
                hint = "every row means <=; negate a >= row, and remove the column of signs"
            raise self._error(cell, f"{cell.text[:40]!r} is not a number", hint)
        return number

    def _error(self, cell: Cell, message: str, hint: str) -> InputError:
        return InputError(Diagnostic("error", self._name, message, hint, cell.line, cell.column))


def _delimiter(text: str) -> str:
    """Judge by the last two lines: they are numbers, so their punctuation is no title's."""
    last_lines = text.rstrip("\n ")[-20_000:].split("\n")[-2:]
    bare = re.sub(r'"[^"]*"|(?<=[,;])\t', "", "\n".join(last_lines))
    return next((delimiter for delimiter in "\t;|" if delimiter in bare), ",")


def _cells(rows: list[_Row]) -> list[Cell]:
    return [cell for row in rows for cell in row]


def _filled(row: _Row) -> list[str]:
    return [cell.text for cell in row if cell.text]


def _filled_width(row: _Row) -> int:
    return max(cell.column for cell in row if cell.text)


def _is_text(text: str) -> bool:
    """Say whether a cell is a name or a remark, and not a number with a slip in it."""
    slip = re.fullmatch(r"[-+.,0-9][-+.,0-9 ]*[^-+.,0-9 ]?[-+.,0-9 ]*", text)
    return bool(text) and not slip and not is_number(text)


def _is_heading(row: _Row, width: int) -> bool:
    """A title or a header has no numbers, unless they count the columns."""
    texts = _filled(row)
    others = [text for text in texts if not _is_text(text)]
    if len(row) < width - 1 and _is_text(texts[0]):
        return True  # a title with a comma in it
    counts = others == [str(j + 1) for j in range(len(others))]
    return not others or (counts and texts[-1].lower() in ("b", "rhs"))
