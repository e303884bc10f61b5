"""What a cell looks like."""

from __future__ import annotations

import re
from enum import Enum, auto
from typing import NamedTuple

from loesch81.model.decimals import CURRENCY, PLAIN_MARKS, value

_RELATIONS = {
    **dict.fromkeys(["<=", "=<", "<", "≤", "≦", "⩽"], "<="),
    **dict.fromkeys([">=", "=>", ">", "≥", "≧", "⩾"], ">="),
    **dict.fromkeys(["=", "=="], "="),
}
# A number with a unit ("20 kg") or with the letter O for 0, a formula, or an error such as #REF!.
_QUANTITY = re.compile(
    rf"[~≈<>=≤≥(]* ?[-+]? ?(?:{CURRENCY}|[A-Z]{{3}} )? ?[-+]?"
    r"[.,]?[0-9][-+.,0-9 ']*(?:[^\s0-9]*[-+.,0-9 ]*|(?<= )[^0-9]+)"
    r"|=[A-Z(].*|#[A-Z/0]+[!?]?|#{2,}|[Oo][.,][0-9]+"
)
WHOLE = re.compile(r"\(?([0-9]{1,9})[.)]?")  # as rows are numbered: 1 or 1. or (1)


class Look(Enum):
    """What a cell holds, as far as its own text shows."""

    EMPTY = auto()
    DASH = auto()  # a zero, or nothing
    NUMBER = auto()
    SIGN = auto()
    QUANTITY = auto()  # not plainly a number, nor a name: 20 kg, or '5, which was kept as text
    TEXT = auto()


class Cell(NamedTuple):
    """A cell, and its place in the file."""

    line: int
    column: int  # counted in cells, from 1
    text: str  # stripped
    look: Look

    @property
    def sign(self) -> str | None:
        """The sign that the cell holds, spelt <=, >= or =."""
        return _RELATIONS.get(self.text.removeprefix("'").replace(" ", ""))

    @property
    def roughly(self) -> float | None:
        """The value under either mark: enough to tell a zero, or to check a total."""
        return next((v for mark in ".," if (v := value(self.text, mark)) is not None), None)

    def __str__(self) -> str:
        return repr(self.text[:40])


def cell(line: int, column: int, text: str) -> Cell:
    """Return a cell with its look."""
    found = Cell(line, column, text, Look.EMPTY)
    if found.roughly is not None and text.startswith("'"):
        return found._replace(look=Look.QUANTITY)
    if found.roughly is not None and text:
        return found._replace(look=Look.NUMBER if re.search("[0-9]", text) else Look.DASH)
    if found.sign:
        return found._replace(look=Look.SIGN)
    is_quantity = len(text) < 100 and _QUANTITY.fullmatch(text.translate(PLAIN_MARKS))
    return found._replace(look=Look.QUANTITY if is_quantity else Look.TEXT) if text else found


def has_words(cells: list[Cell]) -> bool:
    """Say whether some cell is text."""
    return any(cell.look is Look.TEXT for cell in cells)


def counts(cells: list[Cell]) -> bool:
    """Say whether cells count 1, 2, 3 or 0, 1, 2."""
    found = [WHOLE.fullmatch(cell.text) for cell in cells]
    starts = {int(whole[1]) - k for k, whole in enumerate(found) if whole}
    return all(found) and starts in ({0}, {1})
