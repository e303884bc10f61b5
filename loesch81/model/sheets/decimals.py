"""The values of a sheet's cells, under one decimal mark for the whole sheet."""

from __future__ import annotations

import re

from loesch81.model.decimals import SAY_WHICH, DoubtfulNumber, settled_mark, value
from loesch81.model.sheets.cells import Cell
from loesch81.model.sheets.grid import Sheet
from loesch81.model.statement import DECIMAL_MARKS


def read_numbers(sheet: Sheet, cells: list[Cell], is_written: bool) -> dict[str, float]:
    """Return the value of each cell's text. Raises InputError if one has none, or has two."""
    texts, stated = [cell.text for cell in cells], sheet.stated.decimal
    try:
        usual = _our_mark(sheet, texts) if is_written else None
        mark = DECIMAL_MARKS[stated] if stated else settled_mark(texts, usual)
    except DoubtfulNumber as doubt:
        raise sheet.error(cells[texts.index(doubt.text)], str(doubt), SAY_WHICH) from None
    for cell in cells:
        if value(cell.text, mark) is None:
            hint = (
                f"a cell holds one number, with no unit or relation; the decimal mark is {mark!r}"
            )
            raise sheet.error(cell, f"{cell} is not a number", hint)
    return {text: value(text, mark) or 0.0 for text in texts}


def _our_mark(sheet: Sheet, texts: list[str]) -> str | None:
    """We write 1.234, and a spreadsheet saves it again so, or as 1,234 between semicolons.

    Neither ends its decimals in 0. So 1.200 was typed, and may be twelve hundred.
    """
    if any(re.search("[.,][0-9]{2}0$", text) for text in texts):
        return None
    return "," if sheet.delimiter == ";" else "."
