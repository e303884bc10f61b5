"""Which of the first columns hold the rows' names, and not a variable."""

from __future__ import annotations

import re

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import WHOLE, Look, counts, has_words
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import Row

_WORD = re.compile(r"[^\W\d]{2}")


def take_row_names(columns: Columns, objective: Row) -> None:
    """Move columns from the variables to the names. One variable is always left."""
    while len(columns.variables) > 1 and _holds_names(columns, objective):
        j = columns.variables.pop(0)
        if columns.names and columns.sign is None:  # as in "orders,at least,1,1,3"
            doubt = "is a second one of words: they may be names, or signs"
            raise columns.error(j, doubt, "delete it, or write each sign as <=, >= or =")
        columns.names.append(j)


def _holds_names(columns: Columns, objective: Row) -> bool:
    """What is not shown to be names stays a variable, in which a word is later refused."""
    j, following, *_ = columns.variables
    head, cells, in_objective = columns.head(j), columns.cells(j), objective.at(j)
    is_unheaded = not head and bool(columns.head(following))
    numbers = [cell.text for cell in cells if cell.look is Look.NUMBER]
    if not numbers:
        # An apostrophe keeps the zeros of a code, '007. Were it a number, it would have a cost.
        are_codes = all(cell.text.startswith("'") for cell in cells) and not in_objective.text
        return bool(cells) and (has_words(cells) or is_unheaded or are_codes)
    if columns.names or len(set(numbers)) < len(numbers):  # numbers that name rows come first, once
        return False
    if has_words(cells):  # 1, 2, Z are names; but in 1, 2, ? or under x1, a cost is missing
        is_label = labels.names_objective(in_objective.text) or _WORD.search(in_objective.text)
        is_variable = labels.are_alike(head, columns.head(following))
        return is_unheaded or bool(is_label and in_objective.look is Look.TEXT and not is_variable)
    is_before_x1 = columns.head(following) == "x1" and not labels.are_alike(head, "x1")
    is_headed_so = is_unheaded or labels.heads_row_names(head) or is_before_x1
    are_whole = all(WHOLE.fullmatch(cell.text) for cell in cells)
    return is_headed_so and are_whole and (counts(cells) or not in_objective.text)
