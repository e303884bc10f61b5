"""The roles of a sheet's columns: signs, b, row names, variables, or none."""

from __future__ import annotations

import re

import numpy as np

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look
from loesch81.model.sheets.grid import LAYOUT, Row, Sheet
from loesch81.model.sheets.rows import Table
from loesch81.support.diagnostics import file_error

_WHOLE = re.compile(r"\(?([0-9]{1,9})[.)]?")
_FILL = "fill every row to b; decimal commas need quotes, or semicolons around them"


class Columns:
    """Columns are counted from 0. Until `settle` is called, `variables` holds the `names` too."""

    def __init__(self, sheet: Sheet, table: Table) -> None:
        self._sheet, self._data = sheet, table.data
        self._heads = self._placed([c.text for c in table.header.cells] if table.header else [])
        self.sign = self._sign_column()
        self.names: list[int] = []
        width = max(len(row.cells) for row in table.data)
        used = [j for j in range(width) if j != self.sign and (self._cells(j) or self.head(j))]
        while used and {cell.look for cell in self._cells(used[-1])} == {Look.TEXT}:
            self._doubt(used.pop(), "holds no numbers, and is not read", _FILL)
        if len(used) < 2:
            raise file_error(sheet.name, "there are fewer than two columns of numbers", LAYOUT)
        # Without signs, an empty column between two others is a variable whose numbers are all 0.
        columns = used if self.sign is not None else list(range(used[0], used[-1] + 1))
        self.b = self._b_column(columns)
        self.variables = [j for j in columns if j < self.b] or columns[1:]
        for j in [j for j in columns if j not in (self.b, *self.variables)]:
            self._doubt(j, "comes after b, and is not read", _FILL)

    def head(self, j: int) -> str:
        """Return what the header calls a column."""
        return self._heads[j] if j < len(self._heads) else ""

    def settle(self, objective: Row, constraints: list[Row]) -> None:
        """Take out of the variables what the objective's row shows to be none."""
        self._data = [row for row in self._data if row is objective or row in constraints]
        variables, sheet = self.variables, self._sheet
        while len(variables) > 1 and self._holds_names(variables[0], variables[1], objective):
            self.names.append(variables.pop(0))
        if len(variables) > 1 and self.sign is not None:
            self._weigh_last_variable(objective)
        elif labels.has(self.head(self.b), labels.TOTALS) and not objective.at(variables[-1]).text:
            self._doubt(self.b, "is read as b", "if it is not b, remove it")
        if unnamed := [j for j in variables if self._heads and not self.head(j)]:
            message = f"the header does not name column {unnamed[0] + 1}, which is a variable"
            sheet.warn(objective.at(unnamed[0]), message, _FILL)
        if not (self.names or self._heads or 0 in (variables[0], self.sign, self.b)):
            message = "the empty columns at the left are taken for a margin"
            sheet.warn(objective.at(0), message, "write a 0 in each that is a variable")
        last = max((j for j in variables if self._cells(j)), default=0)
        for row in self._data:
            if len(row.cells) <= (last if row is objective or row.sign else self.b):
                raise sheet.error(row.cells[-1], f"{row} has fewer cells than the others", _FILL)

    def _cells(self, j: int) -> list[Cell]:
        return [row.at(j) for row in self._data if row.at(j).text]

    def _placed(self, heads: list[str]) -> list[str]:
        """R writes no header cell above the row names, so b's head stands one column short."""
        is_short = len(heads) == max(row.reach for row in self._data) - 1 > 0
        has_names = _counts(self._cells(0)) or _has_words(self._cells(0))
        is_moved = is_short and has_names and heads[0] and not labels.heads_row_names(heads[0])
        return ["", *heads] if is_moved and labels.heads_b(heads[-1]) else heads

    def _sign_column(self) -> int | None:
        signs = {r.cells.index(sign): sign for r in self._data for sign in r.having(Look.SIGN)}
        if len(signs) > 1:
            hint = f"{_FILL}; if the signs make a row, use --transpose"
            raise self._sheet.error([*signs.values()][1], "the signs are not in one column", hint)
        return next(iter(signs), None)

    def _b_column(self, columns: list[int]) -> int:
        """Return the column after the signs. Else the last, unless the header names another."""
        after = [j for j in columns if self.sign is not None and j > self.sign]
        before = [self._cells(j) for j in columns if j not in after]
        are_names = all(_counts(cells) or _has_words(cells) or not cells for cells in before)
        if after and not (are_names and after[1:]):  # the signs may come before the coefficients
            return after[0]
        last, heads = columns[-1], [self.head(j).lower() for j in columns]
        labelled = [row for row in self._data if labels.may_name_objective(row.label)]
        likely_objective = (labelled or self._data)[-1]
        may_be_last = 0 in (likely_objective.at(last).roughly, self._data[0].at(last).roughly)
        for j, head in [] if labels.heads_b(heads[-1]) else zip(columns, heads, strict=True):
            is_named = head == "rhs" or (head == "b" and "a" not in heads)
            if likely_objective.at(j).roughly == 0 and labels.heads_b(head) and j + 1 != self.sign:
                return j if is_named or not may_be_last else last
        return last

    def _holds_names(self, j: int, following: int, objective: Row) -> bool:
        """Words are names. Numbers are, only if the objective has none there or they count rows."""
        cells, own, head = self._cells(j), objective.at(j), self.head(j)
        numbers = [cell.text for cell in cells if cell.look is Look.NUMBER]
        is_unheaded = bool(not head and self.head(following))
        differ = len(set(numbers)) == len(numbers)
        if _has_words(cells) or (is_unheaded and cells and not numbers):
            is_sure = not numbers or (differ and (own.look is Look.TEXT or is_unheaded))
            if not is_sure or (self.names and self.sign is None):
                self._doubt(j, "is taken for row names", "a variable's column holds only numbers")
            return not numbers or (not self.names and (own.look is not Look.NUMBER or is_unheaded))
        if self.names or not (cells and differ and all(_WHOLE.fullmatch(c.text) for c in cells)):
            return False
        has_evidence = _counts(cells) or not own.text
        is_headed_so = labels.heads_row_names(head) or (head and self.head(following) == "x1")
        is_index = has_evidence and is_headed_so and not _are_alike(head, "x1")
        is_suspect = _counts(cells) and len(cells) > 2 and len(self.variables) > 2
        if is_unheaded and not has_evidence:
            self._doubt(j, "is taken for row names", "if it is a variable, name it in the header")
        elif is_suspect and not (is_unheaded or is_index or _are_alike(head, self.head(following))):
            self._doubt(
                j, "counts the rows, but is a variable", "if it is only an index, delete it"
            )
        return is_unheaded or bool(is_index)

    def _weigh_last_variable(self, objective: Row) -> None:
        """Before the signs, sheets often show what each row uses. The objective may have a gap."""
        *others, j = self.variables
        table = np.array([[row.at(k).roughly or 0 for k in self.variables] for row in self._data])
        rank = np.linalg.matrix_rank
        adds_up = rank(table) == rank(table[:, :-1]) < len(table) or not table[:, -1].any()
        gaps = [row for row in self._data for k in self.variables if not row.at(k).text]
        is_headed_so = labels.has(self.head(j), labels.TOTALS) or (self._heads and not self.head(j))
        is_odd_one = self.head(j) and others[1:] and not _are_alike(*map(self.head, (j, j - 1)))
        if is_headed_so and (adds_up or not objective.at(j).text):
            self._doubt(self.variables.pop(), "holds the rows' totals, and is not read", "")
        elif is_odd_one and gaps == [objective] and not objective.at(j).text:
            self._doubt(j, "is read as a variable that costs 0", "write the 0, or remove it")

    def _doubt(self, j: int, fate: str, hint: str) -> None:
        for first in self._cells(j)[:1]:
            name = repr(self.head(j)) if self.head(j) else f"of {first}"
            self._sheet.warn(first, f"the column {name} {fate}", hint)


def _has_words(cells: list[Cell]) -> bool:
    return any(cell.look is Look.TEXT for cell in cells)


def _counts(cells: list[Cell]) -> bool:
    """Say whether cells count 1, 2, 3 or 0, 1, 2."""
    found = [_WHOLE.fullmatch(cell.text) for cell in cells]
    starts = {int(whole[1]) - k for k, whole in enumerate(found) if whole}
    return all(found) and starts in ({0}, {1})


def _are_alike(head: str, other: str) -> bool:
    """Say whether two heads differ only in a last number or letter, as "Type A" and "Type B" do."""
    stems = {re.sub(r"([0-9]+|\b\w)$", "", text.lower()) for text in (head, other)}
    return bool(head and other) and len(stems) == 1
