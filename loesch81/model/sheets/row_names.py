"""Which of the first columns hold the rows' names, and not a variable."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look
from loesch81.model.sheets.columns import WHOLE, Columns, counts, has_words
from loesch81.model.sheets.grid import Row

_TAKEN = "is taken for row names"
_ONLY_NUMBERS = "a variable's column holds only numbers"


class _Column(NamedTuple):
    """The first column that is still taken for a variable."""

    head: str
    next_head: str
    cells: list[Cell]  # the filled ones
    in_objective: Cell

    @property
    def is_unheaded(self) -> bool:
        """Whether the header leaves it out, though it names the next."""
        return not self.head and bool(self.next_head)

    @property
    def numbers(self) -> list[str]:
        return [cell.text for cell in self.cells if cell.look is Look.NUMBER]

    @property
    def repeats_a_number(self) -> bool:
        return len(set(self.numbers)) < len(self.numbers)

    @property
    def may_number_the_rows(self) -> bool:
        """Whether it holds whole numbers, each once."""
        are_whole = all(WHOLE.fullmatch(cell.text) for cell in self.cells)
        return bool(self.cells) and are_whole and not self.repeats_a_number

    @property
    def acts_as_an_index(self) -> bool:
        """Whether its numbers count the rows, or pass the objective over."""
        return counts(self.cells) or not self.in_objective.text


def take_row_names(columns: Columns, objective: Row) -> None:
    """Move columns from the variables to the names. One variable is always left."""
    while len(columns.variables) > 1 and _holds_names(columns, objective):
        columns.names.append(columns.variables.pop(0))


def _holds_names(columns: Columns, objective: Row) -> bool:
    j, following, *_ = columns.variables
    column = _Column(columns.head(j), columns.head(following), columns.cells(j), objective.at(j))
    if _holds_only_words(column) or _holds_quantities_under_no_head(column) or _holds_codes(column):
        if _may_be_signs_in_words(columns):
            columns.doubt(j, _TAKEN, _ONLY_NUMBERS)
        return True
    if columns.names:  # numbers can be names only in the very first column
        return False
    if _mixes_words_and_numbers(column):
        if not _numbers_the_rows_beside_a_label(column):
            columns.doubt(j, _TAKEN, _ONLY_NUMBERS)
        return True
    if _holds_whole_numbers_under_no_head(column):
        if not column.acts_as_an_index:
            columns.doubt(j, _TAKEN, "if it is a variable, name it in the header")
        return True
    if _is_headed_as_an_index(column):
        return True
    if _may_be_an_index(column, len(columns.variables)):
        columns.doubt(j, "counts the rows, but is a variable", "if it is only an index, delete it")
    return False


def _holds_only_words(column: _Column) -> bool:
    """The plain case.

    wood,2,1,10
    labour,1,3,9
    ,5,4,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    """
    return has_words(column.cells) and not column.numbers


def _holds_quantities_under_no_head(column: _Column) -> bool:
    """Under a head, these would be a variable's coefficients, with units.

    ,chairs,tables,b
    2nd,2,1,10
    ,5,4,
    => max 5 chairs + 4 tables; 2nd: 2 chairs + tables <= 10
    """
    return column.is_unheaded and bool(column.cells) and not column.numbers


def _holds_codes(column: _Column) -> bool:
    """An apostrophe keeps a code's zeros. Were these numbers, the objective would have one too.

    '007,2,1,10
    '012,1,3,9
    ,5,4,
    => max 5 x1 + 4 x2; '007: 2 x1 + x2 <= 10; '012: x1 + 3 x2 <= 9
    """
    are_kept_as_text = all(cell.text.startswith("'") for cell in column.cells)
    return bool(column.cells) and are_kept_as_text and not column.in_objective.text


def _may_be_signs_in_words(columns: Columns) -> bool:
    """In a sheet with no signs, a second column of words may be saying what they are.

    wood,at most,2,1,10
    orders,at least,1,1,3
    max,,5,4,
    => max 5 x1 + 4 x2; wood at most: 2 x1 + x2 <= 10; orders at least: x1 + x2 <= 3
    => warning: the column of 'at most' is taken for row names
    """
    return bool(columns.names) and columns.sign is None


def _mixes_words_and_numbers(column: _Column) -> bool:
    """Rows may be named by numbers too. But a column that has a cost is a variable with a typo.

    wood,2,1,10
    7,1,3,9
    ,5,4,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; 7: x1 + 3 x2 <= 9
    => warning: the column of 'wood' is taken for row names
    """
    has_a_cost = column.in_objective.look is Look.NUMBER and not column.is_unheaded
    return has_words(column.cells) and not has_a_cost


def _numbers_the_rows_beside_a_label(column: _Column) -> bool:
    """No doubt is left where no number comes twice, and the objective or the header agrees.

    1,2,1,10
    2,1,3,9
    Z,5,4,
    => max 5 x1 + 4 x2; 1: 2 x1 + x2 <= 10; 2: x1 + 3 x2 <= 9
    """
    is_borne_out = column.in_objective.look is Look.TEXT or column.is_unheaded
    return is_borne_out and not column.repeats_a_number


def _holds_whole_numbers_under_no_head(column: _Column) -> bool:
    """pandas writes its index so.

    ,chairs,tables,b
    0,2,1,10
    1,5,4,
    => max 5 chairs + 4 tables; 0: 2 chairs + tables <= 10
    """
    return column.is_unheaded and column.may_number_the_rows


def _is_headed_as_an_index(column: _Column) -> bool:
    """Its head is a word such as "id"; or it stands before x1, in any language, and is not x0.

    Nr,x1,x2,b
    1,2,1,10
    2,5,4,
    => max 5 x1 + 4 x2; 1: 2 x1 + x2 <= 10
    """
    is_headed_so = labels.heads_row_names(column.head) or column.next_head == "x1"
    is_x0 = labels.are_alike(column.head, "x1")
    return is_headed_so and not is_x0 and column.may_number_the_rows and column.acts_as_an_index


def _may_be_an_index(column: _Column, variables: int) -> bool:
    """Coefficients may count 1, 2, 3 by chance. They stay, in silence if headed as their neighbour.

    1,2,1,10
    2,1,3,9
    3,5,4,
    => max 3 x1 + 5 x2 + 4 x3; row 1: x1 + 2 x2 + x3 <= 10; row 2: 2 x1 + x2 + 3 x3 <= 9
    => warning: counts the rows, but is a variable
    """
    counts_to_three = counts(column.cells) and len(column.cells) > 2
    leaves_two_variables = variables > 2
    is_one_of_a_series = labels.are_alike(column.head, column.next_head)
    return counts_to_three and leaves_two_variables and not is_one_of_a_series
