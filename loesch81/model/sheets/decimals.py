"""The values of a sheet's cells, under one decimal mark for the whole sheet."""

from __future__ import annotations

from loesch81.model.decimals import SAY_WHICH, Doubt, decimal_mark, value
from loesch81.model.sheets.cells import Cell
from loesch81.model.sheets.grid import Sheet
from loesch81.model.statement import DECIMAL_MARKS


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
