"""What a cell looks like, and numbers as spreadsheets write them, with either decimal mark."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

MARKS = {"point": ".", "comma": ","}
SIGNS = {
    **dict.fromkeys(["<=", "=<", "<", "≤", "≦", "⩽"], "<="),
    **dict.fromkeys([">=", "=>", ">", "≥", "≧", "⩾"], ">="),
    **dict.fromkeys(["=", "=="], "="),
}
_PLAIN = str.maketrans("\u2010\u2011\u2012\u2013\u2014\u2212\xa0\u202f\u2009\u2019", "------   '")
_CURRENCY = r"(?:[A-Z]{0,2}\$|Cr\$|[€£¥])"
_MONEY = re.compile(rf"^([-+(]? ?){_CURRENCY} ?| ?{_CURRENCY}(?=\)?$)")
# A number with a unit or a slip in it, a formula, or a spreadsheet's error.
_QUANTITY = re.compile(
    rf"[~≈<>=≤≥(]* ?[-+]? ?(?:{_CURRENCY}|[A-Z]{{3}} )? ?[-+]?"
    r"[.,]?[0-9][-+.,0-9 ']*(?:[^\s0-9]*[-+.,0-9 ]*|(?<= )[^0-9]+)"
    r"|=[A-Z(].*|#[A-Z/0]+[!?]?|#{2,}|[Oo][.,][0-9]+"
)


class Look(Enum):
    EMPTY = auto()
    DASH = auto()  # a zero, or nothing
    NUMBER = auto()
    SIGN = auto()
    QUANTITY = auto()  # it cannot be read, but it is no name either
    TEXT = auto()


class Cell(NamedTuple):
    line: int
    column: int  # counted in cells, from 1
    text: str  # stripped
    look: Look

    @property
    def sign(self) -> str | None:
        return SIGNS.get(self.text.removeprefix("'").replace(" ", ""))

    @property
    def roughly(self) -> float | None:
        """The value under either mark: enough to tell a zero, or to check a total."""
        return next((v for mark in ".," if (v := value(self.text, mark)) is not None), None)


def cell(line: int, column: int, text: str) -> Cell:
    found = Cell(line, column, text, Look.EMPTY)
    if not text:
        return found
    if found.roughly is not None:
        return found._replace(look=Look.NUMBER if re.search("[0-9]", text) else Look.DASH)
    if found.sign:
        return found._replace(look=Look.SIGN)
    is_quantity = len(text) < 100 and _QUANTITY.fullmatch(text.translate(_PLAIN))
    return found._replace(look=Look.QUANTITY if is_quantity else Look.TEXT)


class Ambiguous(Exception):
    def __init__(self, cell: Cell, message: str) -> None:
        super().__init__(message)
        self.cell = cell


def value(text: str, mark: str) -> float | None:
    """Read a cell with "." or "," as the decimal mark, and the other between thousands."""
    text = _MONEY.sub(r"\1", text.translate(_PLAIN), count=1).strip()
    if text in ("", "-"):
        return 0.0
    if bracketed := re.fullmatch(r"\( ?([^-+()]+?) ?\)", text):
        text = f"-{bracketed[1]}"
    group = "[ ',]" if mark == "." else "[ '.]"
    match = re.fullmatch(
        rf"([-+]?) ?(?=[{mark}]?[0-9])([1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|[0-9]*)"
        rf"(?:[{mark}]([0-9]*))?(?:([eE][-+]?[0-9]+)| ?(%))?",
        text,
    )
    if not match:
        return None
    sign, whole, fraction, exponent, percent = match.groups("")
    number = float(f"{sign}0{re.sub(group, '', whole)}.{fraction}{'e-2' if percent else exponent}")
    return number if math.isfinite(number) else None


def decimal_mark(cells: Sequence[Cell], delimiter: str) -> tuple[str, Cell | None]:
    """Return the mark that the cells show, and a cell such as 4.000 if nothing bears it out.

    Raise Ambiguous where the cells contradict each other.
    """
    proof: dict[str, Cell] = {}  # for each mark, a cell that can be read with it alone
    doubtful: dict[str, Cell] = {}  # for each sign, a cell such as 1.234
    grouped = False
    for found in cells:
        readings = {mark: value(found.text, mark) for mark in MARKS.values()}
        possible = [mark for mark, reading in readings.items() if reading is not None]
        if len(possible) == 1:
            proof.setdefault(possible[0], found)
            grouped = grouped or bool(set(found.text) & set(".,") - set(possible))
        elif readings["."] != readings[","]:
            doubtful.setdefault("." if "." in found.text else ",", found)
    if len(proof) == 2:
        first, second = sorted(proof.values(), key=lambda found: found[:2])
        raise Ambiguous(
            second, f"{second.text!r} and {first.text!r} (line {first.line}) differ in decimal mark"
        )
    mark = next(iter(proof), "," if delimiter == ";" else ".")
    other = doubtful.get("," if mark == "." else ".")
    if other and not grouped and (proof or "," in doubtful):
        raise Ambiguous(other, f"{other.text!r} may have decimals, or a thousands separator")
    return mark, None if proof else next(iter(doubtful.values()), None)
