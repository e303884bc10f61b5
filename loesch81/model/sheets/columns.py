"""A sheet's columns: the signs, b, and those that may be variables."""

from __future__ import annotations

import re

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look
from loesch81.model.sheets.grid import LAYOUT, Row, Sheet
from loesch81.model.sheets.rows import Table
from loesch81.support.diagnostics import file_error

WHOLE = re.compile(r"\(?([0-9]{1,9})[.)]?")  # as rows are numbered: 1 or 1. or (1)
FILL = "fill every row to b; decimal commas need quotes, or semicolons around them"


class Columns:
    """Columns are counted from 0. `row_names` and `totals` later take some out of `variables`."""

    def __init__(self, sheet: Sheet, table: Table) -> None:
        self.sheet = sheet
        self.rows = table.data
        """The rows whose cells count. Those that are not read are later left out."""
        self.heads = [cell.text for cell in table.header.cells] if table.header else []
        if _lacks_a_head_over_the_names(self):
            self.heads.insert(0, "")
        self.sign = self._sign_column()
        self.names: list[int] = []

        used = self._used_columns()
        self.min_and_max = _min_and_max(self, used)
        """The columns of each row's lower and upper limit, if the sheet has those instead of b."""
        self.b = used[-2] if self.min_and_max else _b_column(self, used)
        self.limits = self.min_and_max or [self.b]
        self.variables = [j for j in used if j < self.b]
        if _has_b_before_the_variables(self, used):
            self.variables = [j for j in used if j != self.b]
        for j in used:
            if j not in (*self.limits, *self.variables):
                self.doubt(j, "comes after b, and is not read", FILL)

    def head(self, j: int) -> str:
        """Return what the header calls a column."""
        return self.heads[j] if j < len(self.heads) else ""

    def cells(self, j: int) -> list[Cell]:
        """Return the filled cells of a column."""
        return [row.at(j) for row in self.rows if row.at(j).text]

    def limit(self, row: Row) -> Cell:
        """Return a row's cell under b; or of Min and Max, one that is a limit."""
        if not self.min_and_max:
            return row.at(self.b)
        given = [cell for cell in map(row.at, self.min_and_max) if is_a_limit(cell)]
        return given[0] if given else row.at(self.b)._replace(text="", look=Look.EMPTY)

    def doubt(self, j: int, fate: str, hint: str) -> None:
        """Warn of what becomes of a column, unless it is empty."""
        if cells := self.cells(j):
            name = repr(self.head(j)) if self.head(j) else f"of {cells[0]}"
            self.sheet.warn(cells[0], f"the column {name} {fate}", hint)

    def check(self, objective: Row) -> None:
        """Once every column has its role, report what does not fit."""
        if unnamed := _unnamed_variables(self):
            message = f"the header does not name column {unnamed[0] + 1}, which is a variable"
            self.sheet.warn(objective.at(unnamed[0]), message, FILL)
        if _has_a_margin(self):
            message = "the empty columns at the left are taken for a margin"
            self.sheet.warn(objective.at(0), message, "write a 0 in each that is a variable")
        if row := _short_row(self, objective):
            raise self.sheet.error(row.cells[-1], f"{row} has fewer cells than the others", FILL)

    def _sign_column(self) -> int | None:
        signs = {r.cells.index(sign): sign for r in self.rows for sign in r.having(Look.SIGN)}
        if len(signs) > 1:
            hint = f"{FILL}; if the signs make a row, use --transpose"
            raise self.sheet.error([*signs.values()][1], "the signs are not in one column", hint)
        return next(iter(signs), None)

    def _used_columns(self) -> list[int]:
        width = max(len(row.cells) for row in self.rows)
        used = [j for j in range(width) if j != self.sign and (self.cells(j) or self.head(j))]
        while used and _holds_remarks(self.cells(used[-1])):
            self.doubt(used.pop(), "holds no numbers, and is not read", FILL)
        if len(used) < 2:
            raise file_error(self.sheet.name, "there are fewer than two columns of numbers", LAYOUT)
        return sorted([*used, *_columns_of_zeros(self, used)])


def has_words(cells: list[Cell]) -> bool:
    """Say whether some cell is text."""
    return any(cell.look is Look.TEXT for cell in cells)


def counts(cells: list[Cell]) -> bool:
    """Say whether cells count 1, 2, 3 or 0, 1, 2."""
    found = [WHOLE.fullmatch(cell.text) for cell in cells]
    starts = {int(whole[1]) - k for k, whole in enumerate(found) if whole}
    return all(found) and starts in ({0}, {1})


def is_a_limit(cell: Cell) -> bool:
    """Under Min or Max, an empty cell or a dash is no limit, where elsewhere it is 0."""
    return cell.look not in (Look.EMPTY, Look.DASH)


def _may_be_names(cells: list[Cell]) -> bool:
    return has_words(cells) or counts(cells)


# Which columns there are.


def _lacks_a_head_over_the_names(columns: Columns) -> bool:
    """R writes no cell above the row names, so each head stands one column too far left.

    chairs,tables,b
    wood,2,1,10
    max,5,4,0
    => max 5 chairs + 4 tables; wood: 2 chairs + tables <= 10
    """
    heads = columns.heads
    if not heads or len(heads) != max(row.reach for row in columns.rows) - 1:
        return False
    begins_with_a_variable = bool(heads[0]) and not labels.heads_row_names(heads[0])
    return begins_with_a_variable and labels.heads_b(heads[-1]) and _may_be_names(columns.cells(0))


def _holds_remarks(cells: list[Cell]) -> bool:
    """Words at the right are units or notes.

    wood,2,1,10,kg
    labour,1,3,9,hours
    max,5,4,,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    => warning: the column of 'kg' holds no numbers
    """
    return {cell.look for cell in cells} == {Look.TEXT}


def _columns_of_zeros(columns: Columns, used: list[int]) -> list[int]:
    """An empty column between two others is a variable. Beside signs it is only a spacer.

    2,,1,10
    1,,3,9
    5,,4,
    => max 5 x1 + 4 x3; row 1: 2 x1 + x3 <= 10; row 2: x1 + 3 x3 <= 9
    """
    if columns.sign is not None:
        return []
    return [j for j in range(used[0], used[-1]) if j not in used]


# Which of them is b.


def _min_and_max(columns: Columns, used: list[int]) -> list[int]:
    """Two last columns so headed are limits, if some row, the objective, has nothing in either.

    ,oats,milk,Min,Max
    iron,2,1,8,20
    fat,1,2,,14
    min,5,4,,
    => min 5 oats + 4 milk; iron: 2 oats + milk >= 8 <= 20; fat: oats + 2 milk <= 14
    """
    pair = sorted(used[-2:], key=lambda j: labels.extreme(columns.head(j)) == "max")
    are_headed_so = [labels.extreme(columns.head(j)) for j in pair] == ["min", "max"]
    if columns.sign is not None or not are_headed_so or len(used) < 3:
        return []
    has_objective = any(not any(is_a_limit(row.at(j)) for j in pair) for row in columns.rows)
    return pair if has_objective else []


def _has_b_before_the_variables(columns: Columns, used: list[int]) -> bool:
    """b may come first, or right after the row names.

    ,RHS,chairs,tables
    wood,10,2,1
    max,,5,4
    => max 5 chairs + 4 tables; wood: 2 chairs + tables <= 10
    """
    if columns.min_and_max or columns.b == used[-1]:
        return False

    def holds_names(j: int) -> bool:
        is_headed_so = not columns.head(j) or labels.heads_row_names(columns.head(j))
        return has_words(columns.cells(j)) or (is_headed_so and counts(columns.cells(j)))

    return columns.b == used[0] or (
        labels.heads_b(columns.head(columns.b)) and all(map(holds_names, columns.variables))
    )


def _b_column(columns: Columns, used: list[int]) -> int:
    """Return the column after the signs. Else the last, unless the header names another."""
    after_signs = [j for j in used if columns.sign is not None and j > columns.sign]
    if after_signs and not _has_its_signs_first(columns, used, after_signs):
        return after_signs[0]
    headed = _column_headed_as_b(columns, used)
    return used[-1] if headed is None else headed


def _has_its_signs_first(columns: Columns, used: list[int], after_signs: list[int]) -> bool:
    """With only names before them, the signs give each row's type, as in MPS.

    wood,<=,2,1,10
    mix,>=,1,0,2
    max,,5,4,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; mix: x1 >= 2
    """
    before = [columns.cells(j) for j in used if j not in after_signs]
    return all(_may_be_names(cells) for cells in before if cells)


def _column_headed_as_b(columns: Columns, used: list[int]) -> int | None:
    """b need not be last, if its head says so and the objective has nothing there.

    ,chairs,tables,b,used
    wood,2,1,10,7
    max,5,4,,
    => max 5 chairs + 4 tables; wood: 2 chairs + tables <= 10
    => warning: 'used' comes after b
    """
    labelled = [row for row in columns.rows if labels.may_name_objective(row.label)]
    objective = (labelled or columns.rows)[-1]  # the likeliest, while b is not known
    if labels.heads_b(columns.head(used[-1])) and _would_do_for_b(columns, used[-1], objective):
        return None
    for j in used:
        may_be_b = labels.heads_b(columns.head(j)) and objective.at(j).roughly == 0
        if may_be_b and not _stands_left_of_the_signs(columns, j):
            return None if _is_a_variable_named_like_b(columns, used, j, objective) else j
    return None


def _would_do_for_b(columns: Columns, j: int, objective: Row) -> bool:
    """Say whether the objective, or a first row that may be it, has no amount in a column."""
    return 0 in (objective.at(j).roughly, columns.rows[0].at(j).roughly)


def _stands_left_of_the_signs(columns: Columns, j: int) -> bool:
    """A limit before its sign says the opposite of one after it. Better refused than reversed.

    b,,bonds,shares
    1,>=,1,1
    ,,5,4
    => error: no row is plainly the objective
    """
    return j + 1 == columns.sign


def _is_a_variable_named_like_b(columns: Columns, used: list[int], j: int, objective: Row) -> bool:
    """A column headed like a limit stays a variable, if the last column would do for b.

    The heads RHS and b always win, unless another column is headed a.

    capacity,tables,hours
    2,1,10
    0,4,
    => max 4 tables; row 1: 2 capacity + tables <= 10
    """
    head = columns.head(j).lower()
    is_lettered = "a" in [columns.head(k).lower() for k in used]
    can_be_nothing_else = head == "rhs" or (head == "b" and not is_lettered)
    return _would_do_for_b(columns, used[-1], objective) and not can_be_nothing_else


# What does not fit.


def _unnamed_variables(columns: Columns) -> list[int]:
    """A column that the header passes over may come of a stray delimiter.

    chairs,,b
    2,1,10
    5,4,
    => max 5 chairs + 4 x2; row 1: 2 chairs + x2 <= 10
    => warning: the header does not name column 2
    """
    return [j for j in columns.variables if columns.heads and not columns.head(j)]


def _has_a_margin(columns: Columns) -> bool:
    """With no header and no names, an empty first column might as well be a variable.

    ,2,1,10
    ,1,3,9
    ,5,4,
    => max 5 x1 + 4 x2; row 1: 2 x1 + x2 <= 10; row 2: x1 + 3 x2 <= 9
    => warning: taken for a margin
    """
    is_first_used = 0 in (columns.variables[0], columns.sign, columns.b)
    return not (is_first_used or columns.names or columns.heads)


def _short_row(columns: Columns, objective: Row) -> Row | None:
    """A row that ends early has lost a cell, or another was split at a decimal comma.

    2,5,1,10
    1,3,9
    5,4,0
    => error: has fewer cells than the others
    """
    last_variable = max((j for j in columns.variables if columns.cells(j)), default=0)
    for row in columns.rows:
        may_end_before_b = row is objective or row.sign or columns.min_and_max
        if len(row.cells) <= (last_variable if may_end_before_b else columns.b):
            return row
    return None
