"""A CSV file as rows of cells, and the remarks made about them."""

from __future__ import annotations

import csv
import io
import re
from itertools import islice
from typing import NamedTuple

from loesch81.exchange import labels
from loesch81.exchange.cells import Cell, Look, cell
from loesch81.support.diagnostics import Diagnostic, InputError, file_error

LAYOUT = "give one row a constraint, with b last, and the objective as the last row"
_MOST_CELLS = 1_000_000
_SAMPLE = 20_000


class Row(NamedTuple):
    line: int
    cells: list[Cell]

    def at(self, j: int) -> Cell:
        """Return the cell of a column, counted from 0, even if the row is shorter."""
        return self.cells[j] if j < len(self.cells) else Cell(self.line, j + 1, "", Look.EMPTY)

    def having(self, *looks: Look) -> list[Cell]:
        return [cell for cell in self.cells if cell.look in looks]

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.text]

    @property
    def reach(self) -> int:
        return self.filled[-1].column

    @property
    def label(self) -> frozenset[str]:
        return labels.words(" ".join(cell.text for cell in self.having(Look.TEXT)))

    @property
    def first(self) -> Cell:
        return self.filled[0]

    @property
    def has_values(self) -> bool:
        """Dashes count as zeros beside a sign or a name; alone, they may be a rule."""
        dashes, is_named = len(self.having(Look.DASH)), self.first.look is Look.TEXT
        are_zeros = self.having(Look.SIGN) or (is_named and dashes == len(self.filled) - 1)
        return bool(self.having(Look.NUMBER) or (dashes and are_zeros))

    @property
    def is_caption(self) -> bool:
        """Say whether the row is only a "subject to" or a "maximise"."""
        is_known = bool(self.label & labels.CAPTION) or labels.says_objective(self.label)
        return is_known and len(self.filled) == 1

    def __str__(self) -> str:
        return f"the row {quoted(self.first)}" if self.first.look is Look.TEXT else "this row"


class Sheet:
    """The rows that are not empty."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.remarks: list[Diagnostic] = []
        declared = re.match(r'"?sep=([,;|\t])"?\n', text)
        self.delimiter = declared[1] if declared else _delimiter(text)
        reader = csv.reader(io.StringIO(text), delimiter=self.delimiter, skipinitialspace=True)
        self.rows: list[Row] = []
        count = 0
        try:
            for texts in islice(reader, 1 if declared else 0, None):
                if not "".join(texts).strip():
                    continue
                count += len(texts)
                if count > _MOST_CELLS:
                    raise file_error(name, "the sheet is far too large for a deck")
                line = reader.line_num
                self.rows.append(
                    Row(line, [cell(line, j, t.strip()) for j, t in enumerate(texts, 1)])
                )
        except csv.Error as error:
            raise file_error(name, f"this is not CSV: {error}", LAYOUT) from None

    def warn(self, at: Cell, message: str, hint: str = "") -> None:
        self.remarks.append(Diagnostic("warning", self.name, message, hint, at.line, at.column))

    def error(self, at: Cell, message: str, hint: str) -> InputError:
        return InputError(Diagnostic("error", self.name, message, hint, at.line, at.column))

    def too_narrow(self) -> InputError:
        hint = f"separate the cells with commas, semicolons or tabs; {LAYOUT}"
        return file_error(self.name, "there are fewer than two columns of numbers", hint)


def quoted(cell: Cell) -> str:
    return repr(cell.text[:40])


def _delimiter(text: str) -> str:
    """Take the one that parts the most numbers. On a tie, commas are decimal commas."""
    lines = re.sub(r"(?<=[,;])\t", "", text.rstrip("\n ")[-_SAMPLE:].replace("\0", "")).split("\n")

    def numbers(delimiter: str) -> int:
        rows = (
            next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) for line in lines
        )
        parted = [row for row in rows if len(row) > 1]
        return sum(cell(0, 0, text.strip()).look is Look.NUMBER for row in parted for text in row)

    return max([*(d for d in "\t;|" if any(d in line for line in lines)), ","], key=numbers)
