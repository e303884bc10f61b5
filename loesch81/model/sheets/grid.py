"""A CSV file as rows of cells, and the errors that point at them."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass
from itertools import islice, takewhile

from loesch81.limits import MAX_SIZE
from loesch81.model.remarks import TOO_LARGE_HINT
from loesch81.model.sheets.cells import Cell, Look, cell
from loesch81.model.statement import Stated
from loesch81.support.diagnostics import Diagnostic, InputError, file_error, line_error

LAYOUT = "give each constraint a row, with b last, and put the objective in the last row"
_MOST = 4 * MAX_SIZE  # rows, or columns: no reading could make 99 of more
_MOST_CELLS = 2 * MAX_SIZE**2
_SAMPLE = 20_000


@dataclass(eq=False)
class Row:
    """A row that is not empty."""

    number: int  # its line in the file; or its column, if the sheet is transposed
    cells: list[Cell]

    def __post_init__(self) -> None:
        self.filled = [cell for cell in self.cells if cell.text]
        self.first = self.filled[0]
        self.reach = max(j + 1 for j, cell in enumerate(self.cells) if cell.text)
        self.label = " ".join(cell.text for cell in self.having(Look.TEXT))
        self.sign = next((cell.sign for cell in self.having(Look.SIGN)), None)

    def at(self, j: int) -> Cell:
        """Return the cell of a column, counted from 0, even if the row is shorter."""
        return self.cells[j] if j < len(self.cells) else Cell(self.number, j + 1, "", Look.EMPTY)

    def having(self, *looks: Look) -> list[Cell]:
        """Return the cells that look so."""
        return [cell for cell in self.filled if cell.look in looks]

    @property
    def has_only_numbers(self) -> bool:
        """Whether it has no word and no sign."""
        return not self.having(Look.TEXT, Look.SIGN)

    def __str__(self) -> str:
        return f"the row {self.first}" if self.first.look is Look.TEXT else "this row"


class Sheet:
    """The `rows` of a file. With --transpose they are its columns, but cells keep their places."""

    def __init__(self, text: str, name: str, stated: Stated) -> None:
        self.name, self.stated = name, stated
        self._records: dict[int, str] = {}  # the text of each row, by its line
        declared = re.match(r'"?sep=([,;|\t])"?\n', text)  # a first line that Excel obeys
        self.delimiter = declared[1] if declared else _delimiter(text)
        try:
            rows = self._split(text, skipped=1 if declared else 0)
        except csv.Error as error:
            raise file_error(name, f"this is not CSV: {error}", LAYOUT) from None
        self.rows = _transposed(rows) if stated.transpose else rows

    def _split(self, text: str, skipped: int) -> list[Row]:
        source = io.StringIO(text).readlines()
        reader = csv.reader(source, delimiter=self.delimiter, skipinitialspace=True)
        lines: list[tuple[int, list[str]]] = []
        filled, start = 0, skipped
        for texts in islice(reader, skipped, None):
            record, start = source[start : reader.line_num], reader.line_num
            if "".join(texts).strip():
                self._records[reader.line_num] = "".join(record).removesuffix("\n")
                lines.append((reader.line_num, texts[:_MOST]))
                filled += sum(map(bool, texts))
            if len(lines) > _MOST or filled > _MOST_CELLS or "".join(texts[_MOST:]).strip():
                message = "the sheet is too large: by this line it has more cells than we take"
                raise line_error(self.name, reader.line_num, message, TOO_LARGE_HINT)
        return [
            Row(line, [cell(line, j, text.strip()) for j, text in enumerate(texts, 1)])
            for line, texts in lines
        ]

    def place(self, row: Row) -> str:
        """Return where a row stands in the file, such as "line 4"."""
        return f"{'column' if self.stated.transpose else 'line'} {row.number}"

    def error(self, at: Cell, message: str, hint: str) -> InputError:
        """Return an error to raise, which shows a cell's line with the cell underlined."""
        record = self._records[at.line]
        start, width = _span(record, self.delimiter, at.column)
        shown = re.sub(r"[\t\n]", " ", record)
        return InputError(
            Diagnostic("error", self.name, message, hint, at.line, at.column, shown, width, start)
        )


def _span(record: str, delimiter: str, column: int) -> tuple[int, int]:
    """Return where a cell starts in its line, from 1, and its width. The line may end before it."""
    field = rf'[{delimiter}] *((?:"[^"]*")*[^{delimiter}]*)'
    found = next(islice(re.finditer(field, f"{delimiter}{record}"), column - 1, None), None)
    return (found.start(1), len(found[1].rstrip()) or 1) if found else (len(record) + 1, 1)


def _transposed(rows: list[Row]) -> list[Row]:
    """Turn the table over. A lone text, such as a title or a footer, is no part of it."""
    remarks = [row for row in rows if len(row.filled) == 1 and row.label]
    above = list(takewhile(remarks.__contains__, rows))
    table = [row for row in rows if row not in remarks]
    width = max((row.reach for row in table), default=0)
    columns = [[row.at(j) for row in table] for j in range(width)]
    turned = [Row(j, cells) for j, cells in enumerate(columns, 1) if any(c.text for c in cells)]
    return [*above, *turned, *remarks[len(above) :]]


def _delimiter(text: str) -> str:
    """Take the one that parts the most numbers. On a tie, as in 2,5;10, commas are decimal."""
    sample = text.rstrip("\n ")[-_SAMPLE:].replace("\0", "")
    lines = re.sub(r"(?<=[,;])\t", "", sample).split("\n")  # a tab after a comma only aligns
    if len(lines) > 3:  # the first may be a title, such as 1,2,3,4,5
        del lines[0]

    def numbers(delimiter: str) -> int:
        rows = [next(csv.reader([x], delimiter=delimiter, skipinitialspace=True)) for x in lines]
        texts = [text.strip() for row in rows if len(row) > 1 for text in row]
        return sum(cell(0, 0, text).look is Look.NUMBER for text in texts)

    return max([*(d for d in "\t;|" if any(d in line for line in lines)), ","], key=numbers)
