"""Parting a sheet's title, header and captions from its rows of data."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Look
from loesch81.model.sheets.grid import LAYOUT, Row, Sheet
from loesch81.support.diagnostics import file_error
from loesch81.support.text import counted


class Table(NamedTuple):
    """The rows of a sheet, by what they hold."""

    title: Row | None
    header: Row | None
    data: list[Row]


def find_table(sheet: Sheet) -> Table:
    """Data are the rows with numbers. Of the rows above them, the last wide one is the header."""
    data = [row for row in sheet.rows if _has_values(row)]
    while len(data) > 2 and _is_heading(sheet, data[0], data[1:]):
        del data[0]
    data += _zero_objective(sheet.rows, data) if data else []
    if len(data) < 2:
        message = f"found {counted(len(data), 'row')} of numbers; a problem needs two or more"
        raise file_error(sheet.name, message, f"part cells by commas, semicolons or tabs; {LAYOUT}")

    above = sheet.rows[: sheet.rows.index(data[0])]
    header = next(filter(_is_wide, reversed(above)), None)
    title = above[0] if above and above[0] is not header else None
    for row in sheet.rows:
        is_known = labels.has(row.label, labels.CAPTION) or labels.names_objective(row.label)
        if row not in (title, header, *data) and not (is_known and len(row.filled) == 1):
            sheet.warn(row.first, f"{row} has no numbers, and is not read")
    return Table(title, header, data)


def _has_values(row: Row) -> bool:
    """Quantities such as "20 kg" count, to be refused later. Dashes alone are a ruled line."""
    rest = {cell.look for cell in row.filled[1:]}
    are_zeros = Look.DASH in rest and (row.sign or (row.label and rest == {Look.DASH}))
    is_in_units = rest - {Look.SIGN} == {Look.QUANTITY} and not row.filled[-1].sign
    return bool(row.having(Look.NUMBER) or are_zeros or is_in_units)


def _is_heading(sheet: Sheet, row: Row, others: list[Row]) -> bool:
    """Say whether the first row with numbers is a title, or a header whose names are numbers."""
    if row.sign or labels.names_objective(row.label):
        return False
    if row.label and len(row.cells) < len(others[-1].cells) - 1 and not any(r.sign for r in others):
        message = f"{row} is short, so it is taken for a title, and its numbers are not read"
        sheet.warn(row.first, message, "if it is data, fill it out to b")
        return True
    numeric = [j for j in range(others[0].reach) if others[0].at(j).look is Look.NUMBER]
    b = row.at(max([*numeric, others[-1].reach - 1]))
    lacks_name = not row.at(0).text and all(other.at(0).text for other in others)
    counts = any(all(c.text == str(k) for k, c in enumerate(row.filled, at)) for at in (0, 1))
    heads_b = b.look is Look.TEXT and (lacks_name or not labels.may_name_objective(row.first.text))
    has_no_value = not (b.text or row.having(Look.NUMBER, Look.DASH))
    has_header = any(map(_is_wide, sheet.rows[: sheet.rows.index(row)]))
    if has_header or not (heads_b or has_no_value or (lacks_name and counts and b.text)):
        return False
    has_words = sum(row.at(j).look is Look.TEXT for j in numeric) > 1
    if not (has_words or labels.heads_b(b.text) or (lacks_name and not counts)):
        hint = "if it is a constraint, name it and give it a number under b"
        sheet.warn(row.first, f"{row} is taken for the header, and its numbers for names", hint)
    return True


def _zero_objective(rows: list[Row], data: list[Row]) -> list[Row]:
    """Return a label with only empty cells after it, if it follows rows that all have a b."""
    have_b = all(row.reach == data[0].reach and not row.sign for row in data)
    is_needed = data[0].filled[-1].roughly and data[-1].filled[-1].roughly
    after = [
        row for row in rows[rows.index(data[-1]) + 1 :][:1] if len(row.filled) == 1 < len(row.cells)
    ]
    return [row for row in after if have_b and (is_needed or labels.may_name_objective(row.label))]


def _is_wide(row: Row) -> bool:
    return len(row.filled) - len(row.having(Look.DASH)) > 1
