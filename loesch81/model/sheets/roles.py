"""Which rows of data are the constraints, which is the objective, and which are neither."""

from __future__ import annotations

import math

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Look
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import LAYOUT, Row, Sheet
from loesch81.support.diagnostics import file_error


class Roles:
    """The objective has no sign, and nothing or 0 under b. Labels choose only among such rows."""

    def __init__(self, sheet: Sheet, data: list[Row], columns: Columns) -> None:
        self._sheet, self._data, self._columns, self._b = sheet, data, columns, columns.b
        self._unsigned = [
            r for r in data if not r.sign or labels.names_objective(r.at(columns.b).text)
        ]
        self._needs_signs = columns.sign is not None and not sheet.stated.sign
        self.solution = next(filter(self._makes_totals, self._unsigned), None)
        if self.solution:
            columns.variables.pop()
            self._data = [row for row in data if row is not self.solution]
        *rivals, self.objective = self._stated() or self._likeliest()
        self.rival = rivals[-1] if rivals else None  # it could be the objective as well
        if (corner := self.objective.at(self._b)).roughly or corner.look is Look.QUANTITY:
            sheet.warn(corner, f"{corner}, under b in the objective, is not read")
        others = [row for row in self._data if row is not self.objective]
        self.constraints = list(filter(self._is_constraint, others))
        if not self.constraints:
            raise file_error(sheet.name, "the sheet has no constraint", LAYOUT)

    def _stated(self) -> list[Row]:
        choice, data = self._sheet.stated.objective, self._data
        places = [("first", data[0]), ("last", data[-1]), *((row.number, row) for row in data)]
        if not (found := [row for place, row in places if place == choice]) and choice:
            raise file_error(self._sheet.name, f"--objective {choice} names no row of numbers")
        return found

    def _likeliest(self) -> list[Row]:
        """Return the rows that have the best claim to be the objective."""
        first, last = self._data[0], self._data[-1]
        may_be_ratio = _is_ratio(last) and not labels.may_name_objective(last.label)
        claims = {}
        for row in (row for row in self._data if row in self._unsigned):
            is_open, is_labelled = self._is_open(row), labels.may_name_objective(row.label)
            has_no_b, is_at_end = is_open or row.at(self._b).roughly == 0, row in (first, last)
            is_placed = is_at_end or is_labelled or self._needs_signs
            if (has_no_b and is_placed) or (is_labelled and self._needs_signs):
                claims[row] = (
                    not self._needs_signs or len(row.having(Look.NUMBER)) > 1,  # not just Z's value
                    labels.names_objective(row.label) and (is_open or is_at_end),
                    is_open and is_labelled,
                    not self._is_named_solution(row),
                    is_open and (row is last or may_be_ratio),
                    is_open or is_at_end or self._needs_signs or not _is_ratio(row),
                )
        if not claims:
            message = f"no row is plainly the objective: the last has {last.at(self._b)} under b"
            hint = f"{LAYOUT}, with nothing under b; or use --objective, or --transpose"
            raise self._sheet.error(last.at(self._b), message, hint)
        return [row for row, claim in claims.items() if claim == max(claims.values())]

    def _is_constraint(self, row: Row) -> bool:
        sheet, b, is_unsigned = self._sheet, row.at(self._b), row in self._unsigned
        if is_unsigned and self._needs_signs and b.roughly and not self._is_summary(row):
            raise sheet.error(row.first, f"{row} has no sign", "give it <=, >= or =, or use --sign")
        is_footer = self._data[0] is not self.objective and row.number > self.objective.number
        is_spare = self._needs_signs or self._is_named_solution(row) or (is_footer and not b.text)
        if is_unsigned and is_spare:
            sheet.warn(row.first, f"{row} is neither constraint nor objective, and is not read")
        elif not b.text:
            sheet.warn(b, f"{row} has no b: it is read as b = 0", "write its b, even if that is 0")
        elif is_unsigned and row is self._data[-1] and (is_footer or labels.is_total(row.label)):
            sheet.warn(row.first, f"{row} is read as a constraint", "if it is a total, remove it")
        return not (is_unsigned and is_spare)

    def _is_open(self, row: Row) -> bool:
        """Say whether a row has nothing under b, or ends as "5, 4, =, max Z" does."""
        return not row.at(self._b).text or labels.names_objective(row.at(self._b).text)

    def _is_named_solution(self, row: Row) -> bool:
        is_named_so = labels.has(row.label, labels.SOLUTION)
        return is_named_so and self._is_open(row) and not labels.may_name_objective(row.label)

    def _makes_totals(self, x: Row) -> bool:
        """Say whether the column before b holds each other row's coefficients times this row."""
        *others, j = self._columns.variables
        rows = [row for row in self._data if row is not x and row.at(j).text]
        has_objective = any(r is not x and not r.at(self._b).roughly for r in self._unsigned)
        may_be = has_objective and not x.at(j).text and (self._needs_signs or self._is_open(x))
        return may_be and len(rows) > 1 and all(_shows(r, j, _dot(r, x, others)) for r in rows)

    def _is_summary(self, row: Row) -> bool:
        """Say whether a row stands apart from the others, or has a sum of them or Z under b."""
        others = [other for other in self._data if other not in (row, self.objective)]
        of_b = sum(other.at(self._b).roughly or 0 for other in others) if others[1:] else math.nan
        z = _dot(self.objective, row, self._columns.variables)
        is_apart = not any(abs(other.number - row.number) == 1 for other in others)
        is_sum = _shows(row, self._b, of_b) or _shows(row, self._b, z)
        return is_apart or is_sum or labels.is_total(row.label) or labels.names_objective(row.label)


def _is_ratio(row: Row) -> bool:
    """A constraint whose b is 0 has a negative coefficient, or it would allow only x = 0."""
    return any((cell.roughly or 0) < 0 for cell in row.filled)


def _dot(row: Row, x: Row, columns: list[int]) -> float:
    return sum((row.at(j).roughly or 0) * (x.at(j).roughly or 0) for j in columns)


def _shows(row: Row, j: int, total: float) -> bool:
    """Say whether a cell holds a total, perhaps rounded."""
    return math.isclose(row.at(j).roughly or 0, total, rel_tol=0.01, abs_tol=0.01)
