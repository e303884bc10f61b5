"""The values of a sheet's cells, under one decimal mark for the whole sheet."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from loesch81.model.sheets.cells import Cell, value
from loesch81.model.sheets.grid import Sheet
from loesch81.model.statement import DECIMAL_MARKS

SAY_WHICH = "correct it, or say which with --decimal point or --decimal comma"


class Doubt(NamedTuple):
    """A number that may be written with the other mark."""

    text: str
    message: str
    is_an_error: bool


def read_numbers(sheet: Sheet, cells: list[Cell]) -> dict[str, float]:
    """Return the value of each cell's text. Raises InputError if one has none, or has two."""
    first = {cell.text: cell for cell in reversed(cells)}
    if stated := sheet.stated.decimal:
        mark, doubts = DECIMAL_MARKS[stated], list[Doubt]()
    else:
        usual = "," if sheet.delimiter == ";" else "."
        mark, doubts = decimal_mark([cell.text for cell in cells], usual)
    for text, message, is_an_error in doubts:
        if is_an_error:
            raise sheet.error(first[text], message, SAY_WHICH)
        sheet.warn(first[text], message, SAY_WHICH)
    for cell in cells:
        if value(cell.text, mark) is None:
            hint = f"a cell holds one number and no unit, here with {mark!r} as its decimal mark"
            raise sheet.error(cell, f"{cell} is not a number", hint)
    return {cell.text: value(cell.text, mark) or 0.0 for cell in cells}


def decimal_mark(texts: Iterable[str], usual: str) -> tuple[str, list[Doubt]]:
    """Return the mark that some numbers prove, or else the usual one; and what stays in doubt.

    LP files use this rule too. In a sheet, the delimiter says which mark is usual:

    wood;2;1;4.000
    labour;1;3;900
    max;5;4;
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 4000; labour: x1 + 3 x2 <= 900
    => warning: '4.000' may have decimals, or a thousands separator: it is read as 4000
    """
    proofs: dict[str, list[str]] = {}  # for each mark, the numbers that can be read with it alone
    doubtful: dict[str, str] = {}  # for each mark, a number such as 1.234
    for text in texts:
        possible = [mark for mark in ".," if value(text, mark) is not None]
        if len(possible) == 1:
            proofs.setdefault(possible[0], []).append(text)
        elif value(text, ".") != value(text, ","):
            doubtful.setdefault("." if "." in text else ",", text)
    if len(proofs) == 2:
        first, second = (found[0] for found in proofs.values())
        return usual, [
            Doubt(second, f"{second[:40]!r} and {first[:40]!r} differ in decimal mark", True)
        ]

    mark = next(iter(proofs), usual)
    proof, doubts = proofs.get(mark, []), []
    for inner, text in doubtful.items():
        message = f"{text[:40]!r} may have decimals, or a thousands separator"
        if inner != mark and _may_mix_the_marks(proof, doubtful, inner):
            doubts.append(Doubt(text, message, True))
        elif not proof:
            doubts.append(Doubt(text, f"{message}: it is read as {value(text, mark):.10g}", False))
    return mark, doubts


def _may_mix_the_marks(proof: list[str], doubtful: dict[str, str], separator: str) -> bool:
    """A cell would be read as thousands, though it may as well be typed with the other mark.

    wood;2,5;1;4.000
    labour;1;3;900
    max;5;4;
    => error: '4.000' may have decimals, or a thousands separator
    """
    if _groups_its_thousands(proof, separator):
        return False
    return bool(proof) or "," in doubtful  # 4,000 in quotes is a decimal comma as often as not


def _groups_its_thousands(proof: list[str], separator: str) -> bool:
    """A cell with both marks shows that this sheet does separate thousands.

    wood;2;1;4.000
    labour;1;3;1.200,5
    max;5;4;
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 4000; labour: x1 + 3 x2 <= 1200.5
    """
    return any(separator in text for text in proof)
