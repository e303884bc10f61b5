"""The roles of a sheet's columns: row names, coefficients, sign, b, or none."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from loesch81.exchange import labels
from loesch81.exchange.cells import Cell, Look, cell
from loesch81.exchange.rows import Rows
from loesch81.exchange.sheet import LAYOUT, Row, Sheet, quoted
from loesch81.support.text import counted

_FILL = "fill every row to b; decimal commas need quotes, or semicolons around them"


class Columns(NamedTuple):
    """All counted from 0."""

    names: list[int]
    variables: list[int]
    sign: int | None
    b: int
    header: Row | None  # moved over its columns, if it had no cell above the names


class ColumnFinder:
    def __init__(self, sheet: Sheet, rows: Rows) -> None:
        self._sheet, self._data, self._solution = sheet, rows.data, rows.solution
        self._header = self._placed(rows.header)

    def find(self) -> Columns:
        sheet, data, header = self._sheet, self._data, self._header
        width = max(row.reach for row in [*data, *([header] if header else [])])
        signs = [found for row in data for found in row.having(Look.SIGN)]
        sign = signs[0].column - 1 if signs else None
        if stray := next((found for found in signs if found.column != signs[0].column), None):
            raise sheet.error(stray, f"this sign is not under that of line {signs[0].line}", _FILL)

        width = min(width, max(len(row.cells) for row in data))  # a header may be wider
        rest = [j for j in range(width) if j != sign]
        margin = next((k for k, j in enumerate(rest) if not self._is_unused(j)), 0)
        del rest[:margin]
        names = [rest.pop(0)] if len(rest) > 2 and self._numbers_the_rows(*rest[:2]) else []
        while len(rest) > 1 and self._holds_names(rest[0], is_first=not names):
            names.append(rest.pop(0))
        if margin and not (names or header):
            message = f"took {counted(margin, 'empty column')} at the left for a margin"
            sheet.warn(data[0].at(0), message, "write a 0 in each that is a variable")
        if sign is not None:
            rest = [j for j in rest if not self._is_unused(j)]
        while rest and (self._is_unused(rest[-1]) or self._is_remarks(rest[-1])):
            self._pass_over(rest.pop(), "holds no numbers")
        if len(rest) < 2:
            raise sheet.too_narrow()

        k = self._place_of_b(rest, sign)
        variables = rest[:k] or rest[1:]
        for j in rest[k + 1 :] if k else []:
            self._pass_over(j, "comes after b")
        if len(variables) > 1 and self._is_totals(variables, is_signed=sign is not None):
            self._pass_over(variables.pop(), "looks like the totals of a solution")
        self._check_fit(variables, rest[k], sign)
        return Columns(names, variables, sign, rest[k], header)

    def _placed(self, header: Row | None) -> Row | None:
        """R writes no header cell above the row names."""
        if header and header.reach == max(row.reach for row in self._data) - 1:
            j = min(row.first.column for row in self._data) - 1
            corner, firsts = header.at(j), [row.at(j) for row in self._data]
            are_names = _numbering(firsts) == 1 or any(c.look is Look.TEXT for c in firsts)
            is_over_names = not corner.text or labels.says_row_names(corner.text)
            if are_names and not is_over_names and labels.says_b(header.filled[-1].text):
                moved = [found._replace(column=found.column + 1) for found in header.cells]
                return Row(header.line, [cell(header.line, 1, ""), *moved])
        return header

    def _cells(self, j: int) -> list[Cell]:
        return [row.at(j) for row in self._data if row.at(j).text]

    def _head(self, j: int) -> str:
        return self._header.at(j).text if self._header else ""

    def _is_unused(self, j: int) -> bool:
        return not (self._cells(j) or self._head(j))

    def _is_remarks(self, j: int) -> bool:
        looks = {found.look for found in self._cells(j)}
        return looks == {Look.TEXT} and not labels.says_b(self._head(j))

    def _numbers_the_rows(self, j: int, following: int) -> bool:
        """Rising whole numbers are names only if the header or the objective's label says so."""
        head, cells = self._head(j), self._cells(j)
        texts = [found for found in cells if found.look is Look.TEXT]
        numbers = [found for found in cells if found.look is not Look.TEXT]
        if not (step := _numbering(numbers)) or _is_variable(head):
            return False
        is_headed = labels.says_row_names(head) or bool(not head and self._head(following))
        is_labelled = len(texts) == 1 and labels.hints_at_objective(labels.words(texts[0].text))
        is_named_below = texts == [self._data[-1].at(j)] and len(numbers) > 1
        if is_headed or is_labelled or is_named_below:
            if step > 1 or not (is_headed or is_labelled):
                message = "the numbers of this column are taken for row names"
                self._sheet.warn(numbers[0], message, "if it is a variable, name it in the header")
            return True
        if step == 1 and not texts and (len(numbers) > 2 or 1 < len(numbers) < len(self._data)):
            hint = "if it only numbers the rows, leave its header cell empty, or remove it"
            self._sheet.warn(numbers[0], "this column counts the rows, but is a variable", hint)
        return False

    def _holds_names(self, j: int, is_first: bool) -> bool:
        sheet, head, cells = self._sheet, self._head(j), self._cells(j)
        texts = [found for found in cells if found.look is Look.TEXT]
        if not texts or any(found.look is Look.NUMBER for found in cells):
            return False
        for found in (found for found in cells if found.look is Look.QUANTITY):
            sheet.warn(found, f"{quoted(found)} looks like a quantity, but is taken for a row name")
        if _is_variable(head) or not (is_first or labels.says_row_names(head)):
            message = f"the column of {quoted(texts[0])} holds no numbers, and is taken for names"
            sheet.warn(texts[0], message)
        types = [found for found in texts if found.text.lower() in labels.ROW_TYPES]
        signs = [found for found in texts if re.search("[>≥]", found.text)]
        for found in (types if len(types) >= max(len(self._data) - 1, 2) else signs)[:1]:
            hint = "give signs a column of their own: <=, >= or ="
            sheet.warn(found, f"{quoted(found)} is taken for a name", hint)
        return True

    def _place_of_b(self, columns: list[int], sign: int | None) -> int:
        """After the sign; or where the header says; or last."""
        if sign is not None and columns[0] < sign < columns[-1]:
            k = next(k for k, j in enumerate(columns) if j > sign)
            if self._header and k == 1 < len(columns) - 1 and labels.says_b(self._head(columns[0])):
                message = "b stands before the signs, so they could be read either way"
                raise self._sheet.error(self._header.at(columns[0]), message, LAYOUT)
            return k
        heads, last = [self._head(j).lower() for j in columns], len(columns) - 1
        # "Capacity" may be a variable, so such a word moves b only if the last column cannot be b.
        objective = next((r for r in self._data if labels.says_objective(r.label)), self._data[-1])
        is_zero = [objective.at(j).roughly == 0 for j in columns]
        is_used = bool(labels.words(heads[last]) & labels.USED)
        may_be_last = is_zero[last] and not is_used
        is_alphabet = self._header and "a" in [found.text.lower() for found in self._header.cells]
        for k in reversed(range(last)) if not labels.says_b(heads[last]) else []:
            if labels.says_b(heads[k]) and is_zero[k] and not (heads[k] == "b" and is_alphabet):
                if heads[k] in ("b", "rhs") or not may_be_last:
                    return k
                self._warn_of_head(columns[k], "is read as a variable, and the last one as b")
        if is_used:
            self._warn_of_head(columns[last], "is read as b")
        return last

    def _is_totals(self, variables: list[int], is_signed: bool) -> bool:
        """Solver's sheets have a column of SUMPRODUCTs before the sign."""
        *others, j = variables
        solution = self._solution

        def adds_up(row: Row, x: Row) -> bool:
            total = sum((row.at(k).roughly or 0) * (x.at(k).roughly or 0) for k in others)
            return math.isclose(row.at(j).roughly or 0, total, rel_tol=0.01, abs_tol=0.01)

        rows = [row for row in self._data if row.at(j).text]
        if (
            solution
            and rows
            and not solution.at(j).text
            and all(adds_up(r, solution) for r in rows)
        ):
            return True
        is_named_so = bool(labels.words(self._head(j)) & (labels.TOTALS | labels.USED))
        if is_named_so and not is_signed:
            self._warn_of_head(j, "is read as a variable")
        return is_named_so and is_signed

    def _check_fit(self, variables: list[int], b: int, sign: int | None) -> None:
        """Only the objective may stop short of b. The header must name every variable."""
        sheet, header = self._sheet, self._header
        shortest, second, *_ = sorted(self._data, key=lambda row: len(row.cells))
        widest = max(self._data, key=lambda row: row.reach)
        last = max((j for j in variables if self._cells(j)), default=0)
        for row, column in [(shortest, last), (second, b if sign is None else 0)]:
            if len(row.cells) <= column and row.has_values:
                cells = counted(len(row.cells), "cell")
                message = f"this row has {cells}, line {widest.line} has {len(widest.cells)}"
                raise sheet.error(row.cells[-1], message, _FILL)
        if header and (unnamed := [j for j in variables if not self._head(j)]):
            message = f"the header does not name column {unnamed[0] + 1}, which is a variable"
            sheet.warn(header.at(unnamed[0]), message, _FILL)
        if header and sign is None and header.at(b).sign not in (None, "<="):
            sheet.warn(header.at(b), "a sign in the header is not read", "give each row its sign")

    def _warn_of_head(self, j: int, fate: str) -> None:
        if self._header:
            self._sheet.warn(self._header.at(j), f"the column {self._head(j)!r} {fate}")

    def _pass_over(self, j: int, why: str) -> None:
        if cells := self._cells(j):
            name = repr(self._head(j)) if self._head(j) else f"of {quoted(cells[0])}"
            self._sheet.warn(
                cells[0],
                f"the column {name} {why}, and is not read",
                "" if self._head(j) else _FILL,
            )


def _is_variable(head: str) -> bool:
    return re.fullmatch(r"[xX]_? ?[0-9]+", head) is not None


def _numbering(cells: list[Cell]) -> int:
    """Return 1 for cells that count from 0 or 1, 2 for other whole numbers that rise, else 0."""
    matches = [re.fullmatch(r"\(?([0-9]{1,9})[.)]?", found.text) for found in cells]
    numbers = [int(match[1]) for match in matches if match]
    if not numbers or len(numbers) < len(cells) or numbers != sorted(set(numbers)):
        return 0
    return 1 if numbers[0] <= 1 and numbers[-1] - numbers[0] == len(numbers) - 1 else 2
