"""A sheet's sense and signs: what is stated, what is assumed, and the one warning that says so."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.model.sheets import labels
from loesch81.model.sheets.cells import Cell
from loesch81.model.sheets.columns import Columns, is_a_limit
from loesch81.model.sheets.grid import Row
from loesch81.model.sheets.rows import Table
from loesch81.model.statement import SIGN_OPTIONS


class Roles(NamedTuple):
    """What each row of data is."""

    objective: Row
    rival: Row | None  # it could be the objective as well
    constraints: list[Row]
    solution: Row | None


class Meaning:
    """The `limits` of the constraints, and whether to `maximise`."""

    def __init__(self, table: Table, columns: Columns, roles: Roles) -> None:
        self.sheet, self.columns, self.roles = columns.sheet, columns, roles
        self.stated, self.label = columns.sheet.stated, roles.objective.label
        self.captions = [r for r in self.sheet.rows if r not in table.data and len(r.filled) == 1]
        self.objective_is_last = roles.objective is table.data[-1]
        self.has_signs = columns.sign is not None or bool(self.stated.sign or columns.min_and_max)
        self.limits = [self._limits(row) for row in roles.constraints]
        self.has_floors = any(lower for lower, _ in self.limits)
        self.sense = self.stated.sense or self._sense_in_sheet()
        """As the user or the sheet states it; None if it has to be assumed."""
        self.maximise = self.sense == "max"
        if not self.sense:
            self.maximise = not (_hints_at_a_minimum(self) or _is_a_cost_with_floors(self))

    @property
    def headings(self) -> list[str]:
        """The title, the captions, and the heads of the row names."""
        corner = [self.columns.head(j) for j in self.columns.names]
        return [*(row.label for row in self.captions), *corner]

    def is_best_at_zero(self, maximise: bool) -> bool:
        """Say whether x = 0 is feasible, and no x does better."""
        roles, columns = self.roles, self.columns
        for lower, upper in self.limits:
            if (lower and (lower.roughly or 0) > 0) or (upper and (upper.roughly or 0) < 0):
                return False
        costs = [roles.objective.at(j).roughly or 0 for j in columns.variables]
        return all(cost <= 0 if maximise else cost >= 0 for cost in costs)

    def warn_of_assumptions(self) -> None:
        """Give the one warning, unless the sheet has earned silence."""
        is_fully_stated = self.sense and self.has_signs
        doubts = [_has_a_rival] if is_fully_stated else [_has_a_rival, *_DOUBTS]
        if doubt := next(filter(None, (rule(self) for rule in doubts)), None):
            assumed = self._assumptions()
            hint = f"say what the sheet means with {', '.join(assumed)}"
            hint += "" if self.stated.transpose else "; if each row is a variable, add --transpose"
            message = f"{doubt}, so we assume that {', and that '.join(assumed.values())}"
            self.sheet.warn(self.roles.objective.first, message, hint)

    def _limits(self, row: Row) -> tuple[Cell | None, Cell | None]:
        """Return the cells of a row's lower and upper limit. An equation's are one."""
        if self.columns.min_and_max:
            lower, upper = (row.at(j) for j in self.columns.min_and_max)
            return lower if is_a_limit(lower) else None, upper if is_a_limit(upper) else None
        sign, b = row.sign or SIGN_OPTIONS[self.stated.sign or "at-most"], row.at(self.columns.b)
        return None if sign == "<=" else b, None if sign == ">=" else b

    def _assumptions(self) -> dict[str, str]:
        """Return each thing that nobody has stated, under the option that would state it."""
        assumed = {}
        is_shown_by_layout = self.objective_is_last or self.has_signs
        if not self.stated.objective and (self.roles.rival or not is_shown_by_layout):
            place = self.sheet.place(self.roles.objective)
            assumed["--objective first|last|LINE"] = f"{place} is the objective"
        if not self.sense or (self.maximise and _has_nothing_to_gain(self)):
            assumed["--sense max|min"] = f"this is a {'maximum' if self.maximise else 'minimum'}"
        if not self.has_signs:
            assumed["--sign at-most|at-least|equal"] = "every row is <="
        return assumed

    def _sense_in_sheet(self) -> str | None:
        found = labels.senses(self.label)
        if not found:
            texts = [*_caption_above_the_objective(self), *_headings_of_a_sheet_with_signs(self)]
            found = {
                s for text in texts if labels.names_objective(text) for s in labels.senses(text)
            }
        if len(found) > 1:
            message, hint = "the objective is labelled both max and min", "keep one, or use --sense"
            raise self.sheet.error(self.roles.objective.first, message, hint)
        return found.pop() if found else None


# The sense, where the objective's label does not state it.


def _caption_above_the_objective(it: Meaning) -> list[str]:
    """A caption speaks for the row that follows it.

    wood,2,1,10
    Minimise,,,
    ,-5,-4,
    => min -5 x1 - 4 x2; wood: 2 x1 + x2 <= 10
    => warning: this is a minimum, but no row has a sign
    """
    rows = it.sheet.rows
    above = rows[: rows.index(it.roles.objective)][-1:]
    return [row.label for row in above if row in it.captions]


def _headings_of_a_sheet_with_signs(it: Meaning) -> list[str]:
    """With signs, any heading may state the sense.

    A sheet without signs may have come from a deck, which is a maximum whatever its title says.

    min,oats,milk,,b
    iron,2,1,>=,10
    Z,5,4,,
    => min 5 oats + 4 milk; iron: 2 oats + milk >= 10
    """
    return it.headings if it.columns.sign is not None or it.columns.min_and_max else []


def _hints_at_a_minimum(it: Meaning) -> bool:
    """A "min" among words that we do not know is only a guess at the sense.

    iron,2,1,>=,10
    zinc,1,3,>=,9
    waste (min),5,4,,
    => min 5 x1 + 4 x2; iron: 2 x1 + x2 >= 10; zinc: x1 + 3 x2 >= 9
    => warning: so we assume that this is a minimum
    """
    return labels.has(it.label, labels.MINIMISE) and not _counts_minutes(it)


def _is_a_cost_with_floors(it: Meaning) -> bool:
    """A cost is to be cut, if some need keeps it from 0. With only <= rows it may be a price.

    iron,2,1,>=,10
    zinc,1,3,>=,9
    cost,5,4,,
    => min 5 x1 + 4 x2; iron: 2 x1 + x2 >= 10; zinc: x1 + 3 x2 >= 9
    => warning: so we assume that this is a minimum
    """
    return labels.is_a_cost(it.label) and it.has_floors


def _counts_minutes(it: Meaning) -> bool:
    """ "(min)" is a unit, if the minimum would be pointless.

    budget,2,1,10
    slots,1,3,9
    air time (min),5,4,
    => max 5 x1 + 4 x2; budget: 2 x1 + x2 <= 10; slots: x1 + 3 x2 <= 9
    => warning: so we assume that this is a maximum
    """
    return "(min)" in it.label and it.is_best_at_zero(maximise=False)


# The reasons for the warning.


def _has_a_rival(it: Meaning) -> str | None:
    """Both ends have 0 under b.

    1,-1,0
    2,1,10
    5,4,0
    => max 5 x1 + 4 x2; row 1: x1 - x2 <= 0; row 2: 2 x1 + x2 <= 10
    => warning: line 1 could be the objective too
    """
    rival = it.roles.rival
    return f"{it.sheet.place(rival)} could be the objective too" if rival else None


def _has_the_objective_over_b(it: Meaning) -> str | None:
    """With a row for each variable and the limits labelled max, a sheet has the plain layout too.

    ,wood,labour,profit
    chairs,2,1,5
    max,10,9,
    => max 10 wood + 9 labour; chairs: 2 wood + labour <= 5
    => warning: the limits are headed 'profit', as an objective would be
    """
    head = it.columns.head(it.columns.b)
    if it.has_signs or it.stated.transpose or not labels.is_a_gain_or_z(head):
        return None
    return f"the limits are headed {head[:40]!r}, as an objective would be"


def _has_an_unknown_label(it: Meaning) -> str | None:
    """A word that we do not know may well mean a minimum.

    Holz,2,1,10
    Zeit,1,3,9
    Kosten,5,4,
    => max 5 x1 + 4 x2; Holz: 2 x1 + x2 <= 10; Zeit: x1 + 3 x2 <= 9
    => warning: the objective's label 'Kosten' does not say max or min
    """
    if it.sense or labels.is_neutral(it.label):
        return None
    return f"the objective's label {it.label[:40]!r} does not say max or min"


def _has_floors_and_no_sense(it: Meaning) -> str | None:
    """Only a problem of <= rows is maximised by custom.

    wood,2,1,<=,10
    orders,1,1,>=,3
    Z,5,4,,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; orders: x1 + x2 >= 3
    => warning: some row is >= or =, and nothing says max or min
    """
    if it.sense or not it.has_floors:
        return None
    return "some row is >= or =, and nothing says max or min"


def _says_min_elsewhere(it: Meaning) -> str | None:
    """A title may be meant as the sense.

    But `convert` negates a minimum and titles it "DIET (MIN = -Z)". That problem is a maximum.

    Minimum cost,,
    -2,-1,-10
    5,4,
    => max 5 x1 + 4 x2; row 1: -2 x1 - x2 <= -10
    => warning: the sheet says 'Minimum cost', but not in the objective's label
    """
    minima = [h for h in it.headings if labels.has(h, labels.MINIMISE) and "(MIN = " not in h]
    if it.sense or not minima:
        return None
    return f"the sheet says {minima[0][:40]!r}, but not in the objective's label"


def _has_a_sign_in_a_name(it: Meaning) -> str | None:
    """A sign counts only in a column of its own.

    oats,milk,>=
    2,1,10
    5,4,
    => max 5 oats + 4 milk; row 1: 2 oats + milk <= 10
    => warning: a name ends in >, but no row has a sign
    """
    names = [it.columns.head(it.columns.b), *(row.label for row in it.roles.constraints)]
    if it.has_signs or not any(name.rstrip("= ").endswith((">", "≥")) for name in names):
        return None
    return "a name ends in >, but no row has a sign"


def _heads_b_as_floors(it: Meaning) -> str | None:
    """A head is no sign, but this one says the opposite of <=.

    ,oats,milk,at least
    iron,2,1,10
    Z,5,4,
    => max 5 oats + 4 milk; iron: 2 oats + milk <= 10
    => warning: the limits are headed 'at least', but no row has a sign
    """
    head = it.columns.head(it.columns.b)
    if it.has_signs or labels.hinted_extreme(head) != "min":
        return None
    return f"the limits are headed {head[:40]!r}, but no row has a sign"


def _names_a_row_as_a_floor(it: Meaning) -> str | None:
    """Nor is a row's name a sign. A floor that was negated to fit <= has no positive limit.

    wood,2,1,10
    at least 2 chairs,1,0,2
    Z,5,4,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; at least 2 chairs: x1 <= 2
    => warning: the row 'at least 2 chairs' is named as a floor, but no row has a sign
    """
    rows = [row for row in it.roles.constraints if (row.at(it.columns.b).roughly or 0) > 0]
    floors = [row for row in rows if labels.names_a_floor(row.first.text)]
    if it.has_signs or not floors:
        return None
    return f"{floors[0]} is named as a floor, but no row has a sign"


def _is_a_minimum_without_signs(it: Meaning) -> str | None:
    """Its rows are more likely floors than ceilings.

    iron,2,1,10
    zinc,1,3,9
    min,5,4,
    => min 5 x1 + 4 x2; iron: 2 x1 + x2 <= 10; zinc: x1 + 3 x2 <= 9
    => warning: this is a minimum, but no row has a sign
    """
    return None if it.has_signs or it.maximise else "this is a minimum, but no row has a sign"


def _has_its_objective_elsewhere(it: Meaning) -> str | None:
    """That is not the manual's layout, so its custom of max and <= may not be meant either.

    Z,5,4,
    wood,2,1,10
    labour,1,3,9
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    => warning: the objective is not the last row
    """
    is_expected = it.objective_is_last or it.stated.objective
    return None if is_expected else "the objective is not the last row"


def _looks_like_a_tableau(it: Meaning) -> str | None:
    """Every row has a slack column. The objective's signs are then likely reversed.

    ,x1,x2,s1,s2,b
    s1,1,2,1,0,30
    s2,3,1,0,1,20
    Z,-3,2,0,0,0
    => max -3 x1 + 2 x2; s1: x1 + 2 x2 + s1 <= 30; s2: 3 x1 + x2 + s2 <= 20
    => warning: this looks like a simplex tableau
    """
    objective, rows = it.roles.objective, it.roles.constraints
    table = [[row.at(j).roughly or 0 for row in [*rows, objective]] for j in it.columns.variables]
    slacks = [[int(row is other) for other in [*rows, objective]] for row in rows]
    has_a_negative_cost = any(column[-1] < 0 for column in table)
    if it.sense or len(rows) < 2 or not has_a_negative_cost or not all(s in table for s in slacks):
        return None
    return "this looks like a simplex tableau, whose objective has its signs reversed"


def _has_nothing_to_gain(it: Meaning) -> str | None:
    """Nobody asks such a question. A simplex tableau reads so, having its objective negated.

    wood,2,1,10
    labour,1,3,9
    Z,-5,-4,0
    => max -5 x1 - 4 x2; wood: 2 x1 + x2 <= 10; labour: x1 + 3 x2 <= 9
    => warning: the best answer is plainly x = 0
    """
    if it.stated.sense or not it.is_best_at_zero(maximise=True):
        return None
    return "as the sheet is read, the best answer is plainly x = 0"


_DOUBTS = [  # of a sheet that leaves its sense or its signs unstated; the first that holds is told
    _has_an_unknown_label,
    _has_floors_and_no_sense,
    _says_min_elsewhere,
    _has_a_sign_in_a_name,
    _is_a_minimum_without_signs,
    _has_its_objective_elsewhere,
    _has_nothing_to_gain,
    _looks_like_a_tableau,
    _heads_b_as_floors,
    _has_the_objective_over_b,
    _names_a_row_as_a_floor,
]
