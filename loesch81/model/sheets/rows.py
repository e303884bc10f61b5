"""Parting a sheet's title, header and captions from its rows of data."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.model.language import CAPTION
from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look
from loesch81.model.sheets.grid import LAYOUT, Row, Sheet
from loesch81.support.diagnostics import file_error
from loesch81.support.text import counted


class Table(NamedTuple):
    """The rows of a sheet, by what they hold."""

    title: Row | None
    header: Row | None
    data: list[Row]


def find_table(sheet: Sheet) -> Table:
    """Data are the rows with values. Of the rows above them, the last wide one is the header."""
    data = [row for row in sheet.rows if _has_values(row)]
    while len(data) > 2 and _is_heading(sheet, _Top(data[0], data[1:])):
        del data[0]
    if data and (objective := _objective_of_empty_cells(sheet.rows, data)):
        data.append(objective)
        if not labels.may_name_objective(objective.label):
            message = f"{objective} has no numbers, and is taken for an objective of zeros"
            sheet.warn(objective.first, message, "if it is only a remark, the objective is missing")
    if len(data) < 2:
        message = f"found {counted(len(data), 'row')} of numbers; a problem needs two or more"
        raise file_error(sheet.name, message, f"part cells by commas, semicolons or tabs; {LAYOUT}")

    header = _header_above(sheet, data[0])
    title = None if sheet.rows[0] in (header, data[0]) else sheet.rows[0]
    for row in sheet.rows:
        if row not in (title, header, *data) and not _is_a_caption(row):
            sheet.warn(row.first, f"{row} has no numbers, and is not read")
    return Table(title, header, data)


def _header_above(sheet: Sheet, row: Row) -> Row | None:
    above = sheet.rows[: sheet.rows.index(row)]
    wide = [other for other in above if len(other.filled) - len(other.having(Look.DASH)) > 1]
    return wide[-1] if wide else None


def _is_a_caption(row: Row) -> bool:
    """A lone word that introduces a part of the problem is no lost data.

    max,5,4,,
    subject to,,,,
    wood,2,1,<=,10
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    """
    is_known = labels.has(row.label, CAPTION) or labels.names_objective(row.label)
    return is_known and len(row.filled) == 1


# Which rows have values.


def _has_values(row: Row) -> bool:
    return bool(row.having(Look.NUMBER)) or _has_dashes_for_zeros(row) or _has_units(row)


def _has_dashes_for_zeros(row: Row) -> bool:
    """Accountants write a dash for 0. Dashes with neither a name nor a sign are a ruled line.

    wood,2,1,10
    spare,-,-,-
    max,5,4,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; spare: 0 <= 0
    """
    looks = {cell.look for cell in row.filled[1:]}
    if row.sign:
        return Look.DASH in looks
    return bool(row.label) and looks == {Look.DASH}


def _has_units(row: Row) -> bool:
    """Quantities are data, even if they are then refused. As a header, the row would be lost.

    steel,20 kg,35 kg,99 kg
    wood,2,1,10
    max,5,4,
    => error: '20 kg' is not a number
    """
    looks = {cell.look for cell in row.filled[1:]} - {Look.SIGN}
    return looks == {Look.QUANTITY} and not _ends_in_a_sign(row)


def _ends_in_a_sign(row: Row) -> bool:
    """A row of data goes on after its sign. This one is a header, whose names look like quantities.

    model,2 doors,4 doors,<=
    steel,2,1,10
    max,5,4,
    => max 5 [2 doors] + 4 [4 doors]; steel: 2 [2 doors] + [4 doors] <= 10
    """
    return row.filled[-1].sign is not None


def _objective_of_empty_cells(rows: list[Row], data: list[Row]) -> Row | None:
    """An empty cell is 0, so a lone word after the data is an objective of zeros.

    It must be named as an objective is, or else no other row must be fit to be the objective.

    wood,2,1,10
    labour,1,3,9
    max,,,
    => max 0; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    => warning: x = 0
    """
    if data[-1] is rows[-1]:
        return None
    following = rows[rows.index(data[-1]) + 1]
    is_label_alone = len(following.filled) == 1 < len(following.cells)
    all_have_b = all(row.reach == data[0].reach and not row.sign for row in data)
    both_ends_have_a_limit = data[0].filled[-1].roughly and data[-1].filled[-1].roughly
    is_due = both_ends_have_a_limit or labels.may_name_objective(following.label)
    return following if is_label_alone and all_have_b and is_due else None


# Whether the first row with values is a title or a header after all.


class _Top(NamedTuple):
    """The first row with values, and those below it."""

    row: Row
    below: list[Row]

    @property
    def numeric_columns(self) -> list[int]:
        return [j for j, cell in enumerate(self.below[0].cells) if cell.look is Look.NUMBER]

    @property
    def over_b(self) -> Cell:
        return self.row.at(max([*self.numeric_columns, self.below[-1].reach - 1]))

    @property
    def has_empty_corner(self) -> bool:
        """Whether it alone has no name."""
        return not self.row.at(0).text and all(other.at(0).text for other in self.below)

    @property
    def counts(self) -> bool:
        """Whether its cells are 1, 2, 3 or 0, 1, 2."""
        texts = [cell.text for cell in self.row.filled]
        return any(texts == [str(start + k) for k in range(len(texts))] for start in (0, 1))


def _is_heading(sheet: Sheet, top: _Top) -> bool:
    row = top.row
    if row.sign or labels.names_objective(row.label):
        return False
    if _is_a_title_with_a_number(top):
        message = f"{row} is short, so it is taken for a title, and its numbers are not read"
        sheet.warn(row.first, message, "if it is data, fill it out to b")
        return True
    if _header_above(sheet, row) or not any(rule(top) for rule in _HINTS_OF_A_HEADER):
        return False
    if not any(rule(top) for rule in _PROOFS_OF_A_HEADER):
        hint = "if it is a constraint, name it and give it a number under b"
        sheet.warn(row.first, f"{row} is taken for the header, and its numbers for names", hint)
    return True


def _is_a_title_with_a_number(top: _Top) -> bool:
    """A row that stops well short of the others is a title. Among rows with signs it may be Z.

    Plan,2026
    ,x1,x2,b
    wood,2,1,10
    max,5,4,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: 'Plan' is short, so it is taken for a title
    """
    is_short = len(top.row.cells) < len(top.below[-1].cells) - 1
    return bool(top.row.label) and is_short and not any(row.sign for row in top.below)


def _has_a_word_over_b(top: _Top) -> bool:
    """Variables may be numbered, but a limit is never a word.

    1,2,hours
    2,1,10
    5,4,
    => max 5 [1] + 4 [2]; row 1: 2 [1] + [2] <= 10
    => warning: is taken for the header
    """
    return top.over_b.look is Look.TEXT and not _is_an_objective_with_a_remark(top)


def _is_an_objective_with_a_remark(top: _Top) -> bool:
    """An objective has no limit, so its cell under b may well hold a word.

    profit,5,4,,none
    wood,2,1,<=,10
    labour,1,3,<=,9
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    => warning: does not say max or min
    """
    return labels.may_name_objective(top.row.first.text) and not top.has_empty_corner


def _has_only_quantities(top: _Top) -> bool:
    """Quantities with nothing over b are the names of products.

    ,5 kg,10 kg,
    flour,2,1,10
    max,5,4,
    => max 5 [5 kg] + 4 [10 kg]; flour: 2 [5 kg] + [10 kg] <= 10
    """
    return not (top.over_b.text or top.row.having(Look.NUMBER, Look.DASH))


def _numbers_every_column(top: _Top) -> bool:
    """pandas heads the columns of an array so. With nothing over b, ",1,2," is an objective.

    ,0,1,2
    wood,2,1,10
    max,5,4,
    => max 5 [0] + 4 [1]; wood: 2 [0] + [1] <= 10
    => warning: is taken for the header
    """
    return top.has_empty_corner and top.counts and bool(top.over_b.text)


def _has_several_words(top: _Top) -> bool:
    """One word among numbers may be a slip in a row of data. Two are not.

    chairs,2026,hours
    2,1,10
    5,4,
    => max 5 chairs + 4 [2026]; row 1: 2 chairs + [2026] <= 10
    """
    return sum(top.row.at(j).look is Look.TEXT for j in top.numeric_columns) > 1


def _names_the_limits(top: _Top) -> bool:
    """The word over b is one that we know.

    1,2,limit
    2,1,10
    5,4,
    => max 5 [1] + 4 [2]; row 1: 2 [1] + [2] <= 10
    """
    return labels.heads_b(top.over_b.text)


def _alone_has_no_name(top: _Top) -> bool:
    """Every constraint has a name, and this row has none.

    ,2025,2026,stock
    wood,2,1,10
    max,5,4,
    => max 5 [2025] + 4 [2026]; wood: 2 [2025] + [2026] <= 10
    """
    return top.has_empty_corner and not top.counts


_HINTS_OF_A_HEADER = [_has_a_word_over_b, _has_only_quantities, _numbers_every_column]
_PROOFS_OF_A_HEADER = [_has_several_words, _names_the_limits, _alone_has_no_name]  # so no warning
