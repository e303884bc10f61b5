"""Parting a sheet's title, header and captions from its rows of data."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Look, counts
from loesch81.model.sheets.grid import LAYOUT, Row, Sheet
from loesch81.model.sheets.written import is_written
from loesch81.support.diagnostics import file_error
from loesch81.support.text import counted


class Table(NamedTuple):
    """The rows of a sheet, by what they hold."""

    title: Row | None
    header: Row | None
    data: list[Row]
    captions: list[Row]  # every other row
    is_written: bool = False  # by `write_csv`, so that its title says nothing of its meaning

    @property
    def is_bare(self) -> bool:
        """Whether it has numbers alone."""
        has_words = self.title or self.header or self.captions
        return not has_words and all(row.has_only_numbers for row in self.data)


def find_table(sheet: Sheet) -> Table:
    """Data are the rows with values. Of the rows above them, the last wide one is the header."""
    rows = sheet.rows
    if is_written(rows):
        title = rows[0] if len(rows[0].filled) == 1 else None
        ours, *data = rows[1:] if title else rows
        return Table(title, ours, data, [], is_written=True)
    data = [row for row in rows if _has_values(row)]
    if len(data) < 2:
        message = f"found {counted(len(data), 'row')} of numbers; a problem needs two or more"
        raise file_error(sheet.name, message, f"part cells by commas, semicolons or tabs; {LAYOUT}")
    above = rows[: rows.index(data[0])]
    wide = [row for row in above if len(row.filled) - len(row.having(Look.DASH)) > 1]
    header = wide[-1] if wide else None
    if not header and len(data) > 2 and _is_a_header(sheet, data[0], data[1:]):
        header = data.pop(0)
    title = None if rows[0] in (header, data[0]) else rows[0]
    return Table(title, header, data, [row for row in rows if row not in (title, header, *data)])


def check_captions(sheet: Sheet, table: Table, solver_columns: list[int]) -> None:
    """Refuse a row of words, unless it only introduces a part of the problem: "subject to".

    In a sheet of Excel's Solver, it may also head the totals and the limits, which stand in
    ``solver_columns``: "Constraints,,,Used,,Available".
    """
    has_signs = any(row.sign for row in table.data)
    for row in table.captions:
        heads = [row.at(j) for j in solver_columns]
        is_alone = all(cell in heads for cell in row.filled[1:])
        # Without signs, a last "max,,," may be the objective itself, with its numbers left out.
        is_in_place = has_signs or sheet.rows.index(row) < sheet.rows.index(table.data[-1])
        if not (labels.is_caption(row.first.text) and is_alone and is_in_place):
            message = f"{row} has no numbers: it may be a remark, or a part of the problem"
            raise sheet.error(row.first, message, "delete it, or write it as a row of numbers")


def _has_values(row: Row) -> bool:
    """Besides numbers, a row of data may have only dashes for zeros, or only quantities.

    "steel,20 kg,35 kg" is data, to be refused: as a header it would be lost. But a row of data
    goes on after its sign, so "model,2 doors,4 doors,<=" is a header.
    """
    looks = {cell.look for cell in row.filled[1:]}
    has_dashes = Look.DASH in looks if row.sign else bool(row.label) and looks == {Look.DASH}
    has_quantities = looks - {Look.SIGN} == {Look.QUANTITY} and not row.filled[-1].sign
    return bool(row.having(Look.NUMBER)) or has_dashes or has_quantities


def _is_a_header(sheet: Sheet, row: Row, below: list[Row]) -> bool:
    """Say whether the first row with values only names the variables, as ",2025,2026,stock" does.

    It must have no number over b, and something more must show it: the word over b, a second word,
    or that it alone has no name. Else it stays data, in which a word is refused.
    """
    if row.sign or labels.names_objective(row.label):
        return False
    numeric = [j for j, cell in enumerate(below[0].cells) if cell.look is Look.NUMBER]
    over_b = row.at(max([*numeric, below[-1].reach - 1]))
    alone_has_no_name = not row.at(0).text and all(other.at(0).text for other in below)
    # pandas heads an array ",0,1,2"; or "0,1,2", if it leaves out its index.
    if (alone_has_no_name or row.at(0).text == "0") and counts(row.filled) and over_b.text:
        message = "this row counts the columns: it may be the header, or a constraint"
        raise sheet.error(row.first, message, "write b over the limits, or write its 1 as 1.0")
    has_only_quantities = not (over_b.text or row.having(Look.NUMBER, Look.DASH))  # ",5 kg,10 kg,"
    may_be_objective = labels.may_name_objective(row.first.text) and not alone_has_no_name
    if not has_only_quantities and (over_b.look is not Look.TEXT or may_be_objective):
        return False
    has_several_words = sum(row.at(j).look is Look.TEXT for j in numeric) > 1
    return labels.heads_b(over_b.text) or has_several_words or alone_has_no_name
