"""A sheet's sense and signs: what is stated, and what is assumed."""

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

    @property
    def said_of_the_sense(self) -> list[tuple[str, set[str]]]:
        """Each text of the sheet that may speak of the sense, and the senses that it points to."""
        headings = [text for text in self.headings if not _is_a_rewritten_title(text)]
        said = [(text, labels.senses_of_a_heading(text)) for text in headings]
        if not self.sense:  # any "min" may then be the only word that there is
            said += [(text, {"min"}) for text in headings if labels.has(text, labels.MINIMISE)]
        # A money word yields to a heading that opens with the sense: "Maximise", above "cost".
        if labels.senses(self.label) or not (self.sense and any(map(labels.extreme, headings))):
            said.insert(0, (self.label, labels.leanings(self.label)))
        return said

    def is_best_at_zero(self, maximise: bool) -> bool:
        """Say whether x = 0 is feasible, and no x does better."""
        roles, columns = self.roles, self.columns
        for lower, upper in self.limits:
            if (lower and (lower.roughly or 0) > 0) or (upper and (upper.roughly or 0) < 0):
                return False
        costs = [roles.objective.at(j).roughly or 0 for j in columns.variables]
        return all(cost <= 0 if maximise else cost >= 0 for cost in costs)

    def _limits(self, row: Row) -> tuple[Cell | None, Cell | None]:
        """Return the cells of a row's lower and upper limit. An equation's are one."""
        if self.columns.min_and_max:
            lower, upper = (row.at(j) for j in self.columns.min_and_max)
            return lower if is_a_limit(lower) else None, upper if is_a_limit(upper) else None
        sign, b = row.sign or SIGN_OPTIONS[self.stated.sign or "at-most"], row.at(self.columns.b)
        return None if sign == "<=" else b, None if sign == ">=" else b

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


def _is_a_rewritten_title(heading: str) -> bool:
    """`convert` negates a minimum, and titles it "DIET (MIN = -Z)". That problem is a maximum."""
    return "(MIN = " in heading or "(MAX = " in heading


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
