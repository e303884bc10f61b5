"""What a cell looks like, and numbers as spreadsheets write them, with either decimal mark."""

from __future__ import annotations

import math
import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from loesch81.support.text import DASHES_TO_MINUS

_RELATIONS = {
    **dict.fromkeys(["<=", "=<", "<", "≤", "≦", "⩽"], "<="),
    **dict.fromkeys([">=", "=>", ">", "≥", "≧", "⩾"], ">="),
    **dict.fromkeys(["=", "=="], "="),
}
_PLAIN = DASHES_TO_MINUS | str.maketrans("\xa0\u202f\u2009\u2019", "   '")
_FRACTION = re.compile(r"([-+]?)(?:([0-9]{1,9}) )?([0-9]{1,9}) ?/ ?([1-9][0-9]{0,2})")
_CURRENCY = r"(?:[A-Z]{0,2}\$|Cr\$|[€£¥])"
_MONEY = re.compile(rf"^([-+(]? ?){_CURRENCY} ?| ?{_CURRENCY}(?=\)?$)")
# A number with a unit ("20 kg") or with the letter O for 0, a formula, or an error such as #REF!.
_QUANTITY = re.compile(
    rf"[~≈<>=≤≥(]* ?[-+]? ?(?:{_CURRENCY}|[A-Z]{{3}} )? ?[-+]?"
    r"[.,]?[0-9][-+.,0-9 ']*(?:[^\s0-9]*[-+.,0-9 ]*|(?<= )[^0-9]+)"
    r"|=[A-Z(].*|#[A-Z/0]+[!?]?|#{2,}|[Oo][.,][0-9]+"
)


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
    is_quantity = len(text) < 100 and _QUANTITY.fullmatch(text.translate(_PLAIN))
    return found._replace(look=Look.QUANTITY if is_quantity else Look.TEXT) if text else found


@lru_cache(maxsize=65_536)
def value(text: str, mark: str) -> float | None:
    """Read a cell with "." or "," as the decimal mark, and the other between thousands."""
    text = re.sub(r"^'(?=.*[0-9])", "", text)  # typed to keep -1 from starting a formula
    text = _MONEY.sub(r"\1", text.translate(_PLAIN), count=1).strip()
    if text in ("", "-"):
        return 0.0
    text = re.sub(r"^\( ?([^-+()]+?) ?\)$", r"-\1", text)  # an accountant's minus
    if fraction := _FRACTION.fullmatch(text):
        units, above, below = map(int, fraction.groups("0")[1:])
        return (-1 if fraction[1] == "-" else 1) * (units + above / below)
    group = "[ ',]" if mark == "." else "[ '.]"
    match = re.fullmatch(
        rf"([-+]?) ?(?=[{mark}]?[0-9])([1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|[0-9]*)"
        rf"(?:[{mark}]([0-9]*))?(?:([eE][-+]?[0-9]+)| ?(%))?",
        text,
    )
    if not match:
        return None
    sign, whole, decimals, exponent, percent = match.groups("")
    number = float(f"{sign}0{re.sub(group, '', whole)}.{decimals}{'e-2' if percent else exponent}")
    return number if math.isfinite(number) else None
