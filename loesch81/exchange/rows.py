"""The roles of a sheet's rows: title, header, data, caption, or none."""

from __future__ import annotations

from itertools import takewhile
from typing import NamedTuple

from loesch81.exchange import labels
from loesch81.exchange.cells import Look
from loesch81.exchange.sheet import LAYOUT, Row, Sheet, quoted
from loesch81.support.diagnostics import file_error
from loesch81.support.text import counted


class Rows(NamedTuple):
    title: Row | None
    header: Row | None
    data: list[Row]  # the constraints and the objective
    solution: Row | None  # Solver's changing cells
    words: list[Row]  # every row that holds no numbers


class RowFinder:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._numeric = [row for row in sheet.rows if row.has_values]
        self._reach = max((row.reach for row in self._numeric), default=0)
        self._signed = [row for row in self._numeric if row.having(Look.SIGN)]

    def find(self) -> Rows:
        sheet = self._sheet
        words = list(takewhile(self._is_heading, sheet.rows))
        title, header = self._title_and_header(words)
        data, solution = [], None
        for row in sheet.rows[len(words) :]:
            if self._is_solution(row):
                sheet.warn(row.first, f"{row} looks like a solution, and is not read")
                solution = row
            elif row.has_values or _is_in_units(row) or self._is_all_blank(row):
                data.append(row)
            else:
                words.append(row)
                if self._signed and row.line < self._signed[0].line and len(row.filled) > 2:
                    header = _merged(header, row)  # Solver's sheets head the constraints again
                else:
                    self._pass_over(row)
        if len(data) < 2:
            message = f"found {counted(len(data), 'row')} of numbers; a problem needs two or more"
            raise file_error(sheet.name, message, LAYOUT)
        return Rows(title, header, data, solution, words)

    def _title_and_header(self, headings: list[Row]) -> tuple[Row | None, Row | None]:
        wide = [row for row in headings if len(row.filled) - len(row.having(Look.DASH)) > 1]
        header = wide[-1] if wide else None
        title = headings[0] if headings and headings != [header] else None
        is_wide = (
            title and header and title is not header and len(title.filled) == len(header.filled)
        )
        if title and (is_wide or title.having(Look.DASH)):
            self._sheet.warn(title.first, f"{title} has no numbers, and is taken for the title")
        for row in headings[1:]:
            if row is not header:
                self._pass_over(row)
        return title, header

    def _is_heading(self, row: Row) -> bool:
        """A title or a header has no numbers, with two exceptions that are warned of."""
        if row.has_values:
            return self._is_title_with_a_comma(row) or self._counts_the_columns(row)
        if _is_in_units(row) and row.reach >= self._reach:
            return False
        is_title = len(row.filled) == 1 and labels.words(row.first.text)
        for cell in [] if is_title else row.having(Look.QUANTITY):
            self._sheet.warn(cell, f"{quoted(cell)} looks like a quantity, but is taken for a name")
        return True

    def _is_title_with_a_comma(self, row: Row) -> bool:
        is_short = len(row.cells) < len(self._numeric[-1].cells) - 1
        has_role = labels.hints_at_objective(row.label) or row.label & labels.SOLUTION
        if row.first.look is not Look.TEXT or not is_short or (self._signed and has_role):
            return False
        message = f"{row} is short, so it is taken for a title, and its numbers are not read"
        self._sheet.warn(row.first, message, "if it is data, fill it out to b")
        return True

    def _counts_the_columns(self, row: Row) -> bool:
        numbers, last = [cell.text for cell in row.having(Look.NUMBER)], row.filled[-1]
        counts = numbers in ([str(start + k) for k in range(len(numbers))] for start in (0, 1))
        has_header = any(len(r.filled) > 2 for r in self._sheet.rows if r.line < row.line)
        if not counts or has_header or row.having(Look.QUANTITY, Look.SIGN, Look.DASH):
            return False
        has_empty_corner = [other for other in self._numeric if not other.at(0).text] == [row]
        ends_in_a_name = last.look is Look.TEXT and not (
            self._signed and labels.says_objective(row.label)
        )
        if not (
            ends_in_a_name or (has_empty_corner and len(numbers) > 1 and row.reach == self._reach)
        ):
            return False
        if not labels.says_b(last.text):
            message = "this row counts the columns, so it is taken for the header"
            self._sheet.warn(row.first, message, "if it is a constraint, name it and fill its b")
        return True

    def _is_solution(self, row: Row) -> bool:
        is_named_so = row.label & labels.SOLUTION and not labels.hints_at_objective(row.label)
        lacks_b = not row.having(Look.SIGN) and row.reach < self._reach
        return bool(is_named_so) and lacks_b and len(row.filled) == len(row.having(Look.NUMBER)) + 1

    def _is_all_blank(self, row: Row) -> bool:
        """Say whether a name and empty cells are a row of zeros, and not a remark."""
        names = [other.at(row.first.column - 1).look for other in self._numeric]
        if self._signed or len(row.filled) > 1 or len(row.cells) < 2 or Look.TEXT not in names:
            return False
        if row.line < self._numeric[-1].line:
            return not row.is_caption
        hinted = [
            other for other in [*self._numeric, row] if labels.hints_at_objective(other.label)
        ]
        return [other for other in hinted if other.reach < self._reach] == [row]  # a zero objective

    def _pass_over(self, row: Row) -> None:
        if not row.is_caption:
            self._sheet.warn(row.first, f"{row} has no numbers, and is not read")


def _is_in_units(row: Row) -> bool:
    """Such a row is data, so that its cells are refused one by one."""
    rest = [cell.look for cell in row.filled[1:]]
    return Look.QUANTITY in rest and Look.TEXT not in rest and rest[-1] is not Look.SIGN


def _merged(above: Row | None, below: Row) -> Row:
    above = above or below
    columns = range(max(len(above.cells), len(below.cells)))
    return Row(below.line, [(below if below.at(j).text else above).at(j) for j in columns])
