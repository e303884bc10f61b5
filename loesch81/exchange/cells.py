"""Numbers as spreadsheets write them, in either convention for the decimal mark."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

MARKS = {"point": ".", "comma": ","}
_MINUS_AND_SPACES = str.maketrans("\u2212\xa0\u202f\u2009\u2019", "-   '")


class Cell(NamedTuple):
    line: int
    column: int  # counted in cells, from 1
    text: str  # stripped


class Ambiguous(Exception):
    def __init__(self, cell: Cell, message: str) -> None:
        super().__init__(message)
        self.cell = cell


def value(text: str, mark: str) -> float | None:
    """Read a cell with "." or "," as the decimal mark, and the other between thousands."""
    if not text:
        return 0.0
    group = "[ ',]" if mark == "." else "[ '.]"
    match = re.fullmatch(
        rf"([-+]?)(?=[{mark}]?[0-9])([1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|[0-9]*)"
        rf"(?:[{mark}]([0-9]*))?([eE][-+]?[0-9]+)?",
        text.translate(_MINUS_AND_SPACES),
    )
    if not match:
        return None
    sign, whole, fraction, exponent = match.groups("")
    number = float(f"{sign}0{re.sub(group, '', whole)}.{fraction}{exponent}")
    return number if math.isfinite(number) else None


def is_number(text: str) -> bool:
    return bool(text) and any(value(text, mark) is not None for mark in MARKS.values())


def decimal_mark(cells: Iterable[Cell], delimiter: str) -> str:
    """Return the mark that the cells show. Raise Ambiguous rather than guess at thousands."""
    proof: dict[str, Cell] = {}  # for each mark, a cell that can be read with it alone
    doubtful: dict[str, Cell] = {}  # for each sign, a cell such as 1.234
    grouped = False
    for cell in cells:
        readings = {mark: value(cell.text, mark) for mark in MARKS.values()}
        possible = [mark for mark, reading in readings.items() if reading is not None]
        if len(possible) == 1:
            proof.setdefault(possible[0], cell)
            grouped = grouped or bool(set(cell.text) & set(".,") - set(possible))
        elif readings["."] != readings[","]:
            doubtful.setdefault("." if "." in cell.text else ",", cell)
    if len(proof) == 2:
        first, second = sorted(proof.values())
        raise Ambiguous(
            second, f"{second.text!r} and {first.text!r} (line {first.line}) differ in decimal mark"
        )
    mark = next(iter(proof), "," if delimiter == ";" else ".")
    other = doubtful.get("," if mark == "." else ".")
    if other and not grouped:
        raise Ambiguous(other, f"{other.text!r} may have decimals, or a thousands separator")
    return mark
