"""Which row of data is the objective.

It has no sign, and nothing or 0 under b. Labels choose only among such rows. But where every
constraint has a sign, a labelled row is a candidate whatever it has under b.
"""

from __future__ import annotations

from typing import NamedTuple

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell, Look
from loesch81.model.sheets.columns import Columns
from loesch81.model.sheets.grid import LAYOUT, Row
from loesch81.support.diagnostics import file_error


class Standing(NamedTuple):
    """A row of data, and how it stands in its table."""

    row: Row
    columns: Columns

    @property
    def under_b(self) -> Cell:
        """Its limit, if it has one."""
        return self.columns.limit(self.row)

    @property
    def is_unsigned(self) -> bool:
        """Whether it has no sign that would make it a constraint."""
        if self.columns.min_and_max:  # the column that a limit stands in is its sign
            return not self.under_b.text
        return not self.row.sign or _ends_in_its_label(self)

    @property
    def is_open(self) -> bool:
        """Whether it has no limit at all, not even 0."""
        return not self.under_b.text or _ends_in_its_label(self)

    @property
    def is_among_signs(self) -> bool:
        """Whether every constraint must have a sign, so that a row without one is none."""
        if self.columns.min_and_max:
            return True
        return self.columns.sign is not None and not self.columns.sheet.stated.sign

    @property
    def is_last(self) -> bool:
        """Whether no row of data follows it."""
        return self.row is self.columns.rows[-1]

    @property
    def is_at_an_end(self) -> bool:
        """Whether it is the first or the last row of data."""
        return self.is_last or self.row is self.columns.rows[0]

    @property
    def is_labelled(self) -> bool:
        """Whether its label may be an objective's, as "profit" and "cost limit" may."""
        return labels.may_name_objective(self.row.label)


def find_objective(columns: Columns) -> tuple[Row, Row | None]:
    """Return the objective, and a rival that could be it as well. Of equals, the last wins."""
    *rivals, objective = _stated(columns) or _likeliest(columns)
    corner = columns.limit(objective)
    if _holds_an_amount(corner):
        columns.sheet.warn(corner, f"{corner}, under b in the objective, is not read")
    return objective, rivals[-1] if rivals else None


def _stated(columns: Columns) -> list[Row]:
    choice, rows = columns.sheet.stated.objective, columns.rows
    places = [("first", rows[0]), ("last", rows[-1]), *((row.number, row) for row in rows)]
    found = [row for place, row in places if place == choice]
    if choice and not found:
        raise file_error(columns.sheet.name, f"--objective {choice} names no row of numbers")
    return found


def _likeliest(columns: Columns) -> list[Row]:
    """Each clue in turn narrows the candidates down, unless it would leave none."""
    standings = [Standing(row, columns) for row in columns.rows]
    candidates = [row for row in standings if _may_be_the_objective(row)]
    if not candidates:
        corner = standings[-1].under_b
        message = f"no row is plainly the objective: the last has {corner} under b"
        hint = f"{LAYOUT}, with nothing under b; or use --objective, or --transpose"
        raise columns.sheet.error(corner, message, hint)
    for clue, speaks_for in _CLUES:
        candidates = [row for row in candidates if bool(clue(row)) == speaks_for] or candidates
    return [candidate.row for candidate in candidates]


def _ends_in_its_label(it: Standing) -> bool:
    """The objective may be written as an equation, in line with the constraints.

    wood,2,1,<=,10
    labour,1,3,<=,9
    ,5,4,=,max Z
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    """
    return labels.names_objective(it.under_b.text)


def _holds_an_amount(corner: Cell) -> bool:
    """Under b, an objective may show its present value, or mean a constant. Neither is read.

    wood,2,1,<=,10
    labour,1,3,<=,9
    max,5,4,,27
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    => warning: '27', under b in the objective, is not read
    """
    return bool(corner.roughly) or corner.look is Look.QUANTITY


# The candidates.


def _may_be_the_objective(it: Standing) -> bool:
    if not it.is_unsigned:
        return False
    has_no_limit = it.is_open or it.under_b.roughly == 0
    if it.is_among_signs:
        return has_no_limit or it.is_labelled
    return has_no_limit and not _is_an_inner_constraint(it)


def _is_an_inner_constraint(it: Standing) -> bool:
    """Nobody puts an objective between two constraints without saying so.

    wood,2,1,10
    mix,1,-1,0
    labour,1,3,9
    => error: no row is plainly the objective
    """
    return not (it.is_at_an_end or it.is_labelled)


# The clues.


def _shows_only_the_optimum(it: Standing) -> bool:
    """Among signs, a row with one number likely shows Z. It loses to any fuller candidate.

    profit,5,4,,
    wood,2,1,<=,10
    max Z,40,,,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: 'max Z' is neither constraint nor objective
    """
    return it.is_among_signs and len(it.row.having(Look.NUMBER)) <= 1


def _is_named_the_objective(it: Standing) -> bool:
    """A label such as max or Z wins; but an inner row with 0 under b may be a constraint named Z.

    max,5,4,0
    wood,2,1,10
    mix,1,-1,0
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; mix: x1 - x2 <= 0
    => warning: the objective is not the last row
    """
    return labels.names_objective(it.row.label) and (it.is_open or it.is_at_an_end)


def _is_named_as_money(it: Standing) -> bool:
    """A profit or a cost that has no limit is what the owner cares for.

    profit,5,4,,
    wood,2,1,<=,10
    sold,3,3,,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: 'sold' is neither constraint nor objective
    """
    return it.is_open and it.is_labelled


def is_named_a_solution(it: Standing) -> bool:
    """A row of answers has nothing under b either, but it loses to any other candidate.

    ,5,4,
    wood,2,1,10
    solution,2,6,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10
    => warning: the objective is not the last row
    => warning: 'solution' is neither constraint nor objective
    """
    return labels.has(it.row.label, labels.SOLUTION) and it.is_open


def _is_open_in_the_last_place(it: Standing) -> bool:
    """This is the manual's layout, so a first row whose b is 0 is no rival.

    1,-1,0
    2,1,10
    5,4,
    => max 5 x1 + 4 x2; row 1: x1 - x2 <= 0; row 2: 2 x1 + x2 <= 10
    """
    return it.is_open and it.is_last


def _is_open_above_a_last_ratio(it: Standing) -> bool:
    """A last row such as x1 - x2 <= 0 is a constraint, if another row has no limit at all.

    5,4,
    2,1,10
    1,-1,0
    => max 5 x1 + 4 x2; row 1: 2 x1 + x2 <= 10; row 2: x1 - x2 <= 0
    => warning: the objective is not the last row
    """
    last = it.columns.rows[-1]
    return it.is_open and _is_a_ratio(last) and not labels.may_name_objective(last.label)


def _is_open_where_it_is_due(it: Standing) -> bool:
    return _is_open_in_the_last_place(it) or _is_open_above_a_last_ratio(it)


def _is_an_inner_ratio(it: Standing) -> bool:
    """A word in its name does not make x1 - x2 <= 0 the objective.

    Gewinn,5,4,
    cost limit,1,-1,0
    Holz,2,1,10
    => max 5 x1 + 4 x2; cost limit: x1 - x2 <= 0; Holz: 2 x1 + x2 <= 10
    => warning: 'Gewinn' does not say max or min
    """
    may_be_a_constraint = not (it.is_open or it.is_among_signs)
    return may_be_a_constraint and not it.is_at_an_end and _is_a_ratio(it.row)


def _is_a_ratio(row: Row) -> bool:
    """Such as x1 - x2 <= 0. With no negative number, a b of 0 would allow only x = 0."""
    return any((cell.roughly or 0) < 0 for cell in row.filled)


_FOR, _AGAINST = True, False
_CLUES = [  # the strongest first
    (_shows_only_the_optimum, _AGAINST),
    (_is_named_the_objective, _FOR),
    (_is_named_as_money, _FOR),
    (is_named_a_solution, _AGAINST),
    (_is_open_where_it_is_due, _FOR),
    (_is_an_inner_ratio, _AGAINST),
]
