"""The values of a sheet's cells, under one decimal mark for the whole sheet."""

from __future__ import annotations

from loesch81.model.sheets.cells import Cell, value
from loesch81.model.sheets.grid import Sheet
from loesch81.model.statement import DECIMAL_MARKS

_SAY_WHICH = "correct it, or say which with --decimal point or --decimal comma"


def read_numbers(sheet: Sheet, cells: list[Cell]) -> dict[str, float]:
    """Return the value of each cell's text. Raises InputError if one has none, or has two."""
    stated = sheet.stated.decimal
    mark = DECIMAL_MARKS[stated] if stated else _decimal_mark(sheet, cells)
    for cell in cells:
        if value(cell.text, mark) is None:
            hint = f"a cell holds one number and no unit, here with {mark!r} as its decimal mark"
            raise sheet.error(cell, f"{cell} is not a number", hint)
    return {cell.text: value(cell.text, mark) or 0.0 for cell in cells}


def _decimal_mark(sheet: Sheet, cells: list[Cell]) -> str:
    """Return the mark that the cells prove. Where none does, the delimiter suggests it.

    wood;2;1;4.000
    labour;1;3;900
    max;5;4;
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 4000; labour: x1 + 3 x2 <= 900
    => warning: '4.000' may have decimals, or a thousands separator: it is read as 4000
    """
    proofs: dict[str, list[Cell]] = {}  # for each mark, the cells that can be read with it alone
    doubtful: dict[str, Cell] = {}  # for each mark, a cell such as 1.234
    for cell in cells:
        possible = [mark for mark in ".," if value(cell.text, mark) is not None]
        if len(possible) == 1:
            proofs.setdefault(possible[0], []).append(cell)
        elif value(cell.text, ".") != value(cell.text, ","):
            doubtful.setdefault("." if "." in cell.text else ",", cell)
    if len(proofs) == 2:
        first, second = (found[0] for found in proofs.values())
        raise sheet.error(second, f"{second} and {first} differ in decimal mark", _SAY_WHICH)

    mark = next(iter(proofs), "," if sheet.delimiter == ";" else ".")
    proof = proofs.get(mark, [])
    for inner, cell in doubtful.items():
        message = f"{cell} may have decimals, or a thousands separator"
        if inner != mark and _may_mix_the_marks(proof, doubtful, inner):
            raise sheet.error(cell, message, _SAY_WHICH)
        if not proof:
            sheet.warn(cell, f"{message}: it is read as {value(cell.text, mark):.10g}", _SAY_WHICH)
    return mark


def _may_mix_the_marks(proof: list[Cell], doubtful: dict[str, Cell], separator: str) -> bool:
    """A cell would be read as thousands, though it may as well be typed with the other mark.

    wood;2,5;1;4.000
    labour;1;3;900
    max;5;4;
    => error: '4.000' may have decimals, or a thousands separator
    """
    if _groups_its_thousands(proof, separator):
        return False
    return bool(proof) or "," in doubtful  # 4,000 in quotes is a decimal comma as often as not


def _groups_its_thousands(proof: list[Cell], separator: str) -> bool:
    """A cell with both marks shows that this sheet does separate thousands.

    wood;2;1;4.000
    labour;1;3;1.200,5
    max;5;4;
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 4000; labour: x1 + 3 x2 <= 1200.5
    """
    return any(separator in cell.text for cell in proof)
