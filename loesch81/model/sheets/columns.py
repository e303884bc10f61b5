"""A sheet's columns: the signs, the limits, and those that may be variables."""

from __future__ import annotations

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look, counts, has_words
from loesch81.model.sheets.grid import LAYOUT, Row, Sheet
from loesch81.model.sheets.rows import Table
from loesch81.support.diagnostics import InputError, file_error

FILL = "fill every row to b; decimal commas need quotes, or semicolons around them"


class Columns:
    """Columns are counted from 0. `totals` and `row_names` later take some out of `variables`."""

    def __init__(self, sheet: Sheet, table: Table) -> None:
        self.sheet, self.rows = sheet, list(table.data)
        self.heads = [cell.text for cell in table.header.cells] if table.header else []
        if self._lacks_a_head_over_the_names():
            self.heads.insert(0, "")
        self.sign = self._sign_column()
        used = self._used_columns()
        self.min_and_max = self._min_and_max(used)
        """The columns of each row's lower and upper limit, if the sheet has those instead of b."""
        if not self.min_and_max:
            used = self._without_empty_notes(used)
        if len(used) < 2:
            raise file_error(sheet.name, "there are fewer than two columns of numbers", LAYOUT)
        self.names = self._names_before_the_signs(used)
        used = used[len(self.names) :]
        self.limits = self.min_and_max or [self._b_column(used)]
        self.b = self.limits[0]
        self.variables = [j for j in used if j not in self.limits]

    @property
    def has_signs(self) -> bool:
        """Whether the sheet's own cells tell a floor from a ceiling."""
        return self.sign is not None or bool(self.min_and_max)

    def head(self, j: int) -> str:
        """Return what the header calls a column."""
        return self.heads[j] if j < len(self.heads) else ""

    def variable_name(self, j: int) -> str:
        """Return the head of a variable's column, or else a name such as x2."""
        return self.head(j) or f"x{self.variables.index(j) + 1}"

    def cells(self, j: int) -> list[Cell]:
        """Return the filled cells of a column."""
        return [row.at(j) for row in self.rows if row.at(j).text]

    def limit(self, row: Row) -> Cell:
        """Return a row's cell under b; or of Min and Max, one that is a limit."""
        if not self.min_and_max:
            return row.at(self.b)
        given = [cell for cell in map(row.at, self.min_and_max) if is_a_limit(cell)]
        return given[0] if given else row.at(self.b)._replace(text="", look=Look.EMPTY)

    def error(self, j: int, doubt: str, hint: str) -> InputError:
        """Return an error about a column, at its first filled cell."""
        at = (self.cells(j) or [self.rows[0].at(j)])[0]
        name = f"the column {self.head(j)[:40]!r}" if self.head(j) else f"the column of {at}"
        return self.sheet.error(at, f"{name if at.text else 'this column'} {doubt}", hint)

    def _lacks_a_head_over_the_names(self) -> bool:
        """R writes "chairs,tables,b" above "wood,2,1,10": each head is one column too far left."""
        heads = self.heads
        if not heads or len(heads) != max(row.reach for row in self.rows) - 1:
            return False
        begins_with_a_variable = bool(heads[0]) and not labels.heads_row_names(heads[0])
        return begins_with_a_variable and labels.heads_b(heads[-1]) and self._may_be_names(0)

    def _may_be_names(self, j: int) -> bool:
        return has_words(self.cells(j)) or counts(self.cells(j))

    def _sign_column(self) -> int | None:
        signs = {r.cells.index(sign): sign for r in self.rows for sign in r.having(Look.SIGN)}
        if len(signs) > 1:
            hint = f"{FILL}; if the signs make a row, add --transpose"
            raise self.sheet.error([*signs.values()][1], "the signs are not in one column", hint)
        return next(iter(signs), None)

    def _used_columns(self) -> list[int]:
        """An empty column among numbers is a variable. Beside signs or heads it is a spacer."""
        width = max(len(self.heads), *(len(row.cells) for row in self.rows))
        used = [j for j in range(width) if j != self.sign and (self.cells(j) or self.head(j))]
        if {cell.look for cell in self.cells(used[-1])} == {Look.TEXT}:
            doubt = "holds only words: they may be notes, or a part of the problem"
            raise self.error(used[-1], doubt, "delete it; write a sign as <=, >= or =, before b")
        return used if self.heads or self.sign is not None else [*range(used[0], used[-1] + 1)]

    def _min_and_max(self, used: list[int]) -> list[int]:
        """Two last columns so headed are limits, if some row, the objective, has neither."""
        pair = sorted(used[-2:], key=lambda j: labels.extreme(self.head(j)) == "max")
        are_headed_so = [labels.extreme(self.head(j)) for j in pair] == ["min", "max"]
        has_objective = any(not any(is_a_limit(row.at(j)) for j in pair) for row in self.rows)
        fits = are_headed_so and has_objective and self.sign is None and len(used) > 2
        return pair if fits else []

    def _without_empty_notes(self, used: list[int]) -> list[int]:
        """A head such as "notes", over nothing, may follow a column that is plainly b."""
        last = max(j for j in used if self.cells(j))
        is_b = last - 1 == self.sign or labels.heads_b(self.head(last))
        return [j for j in used if j <= last or not is_b]

    def _names_before_the_signs(self, used: list[int]) -> list[int]:
        """The signs stand next to b. Or they follow the names, as in MPS: "wood,<=,2,1,10"."""
        after = [j for j in used if self.sign is not None and j > self.sign]
        if len(after) < 2:
            return []
        before = used[: -len(after)]
        for j in before:  # a limit before its sign would say the opposite of one after it
            if self.cells(j) and (labels.heads_b(self.head(j)) or not self._may_be_names(j)):
                doubt = "comes after the signs and b: it may be a variable, or a note"
                raise self.error(after[1], doubt, "put the variables before the signs, and b last")
        return before

    def _b_column(self, used: list[int]) -> int:
        """Return the last; or the first after the names, if its head and the objective say so.

        The objective is not known yet, so it is sought among the labelled rows, or at the ends.
        """
        last = used[-1]
        first = next((j for j in used if not self._is_plainly_names(j)), last)
        is_after_the_signs = self.sign is not None and used[-2] < self.sign < last
        if is_after_the_signs or first + 1 == self.sign or not labels.heads_b(self.head(first)):
            return last
        labelled = [row for row in self.rows if labels.may_name_objective(row.label)]
        named = [row for row in labelled if labels.is_max_or_min(row.label)]
        likely = (named or labelled)[-1:] or [self.rows[0], self.rows[-1]]
        would_do = [j for j in (first, last) if any(row.at(j).roughly == 0 for row in likely)]
        if first not in would_do or (last in would_do and labels.heads_b(self.head(last))):
            return last
        if last in would_do and self.head(first).lower() not in ("b", "rhs"):
            hint = "if it holds the limits, head it RHS; if it is a variable, rename it"
            raise self.error(first, "may hold the limits, or be a variable", hint)
        return first

    def _is_plainly_names(self, j: int) -> bool:
        is_headed_so = not self.head(j) or labels.heads_row_names(self.head(j))
        return has_words(self.cells(j)) or (is_headed_so and counts(self.cells(j)))


def is_a_limit(cell: Cell) -> bool:
    """Under Min or Max, an empty cell or a dash is no limit, where elsewhere it is 0."""
    return cell.look not in (Look.EMPTY, Look.DASH)
