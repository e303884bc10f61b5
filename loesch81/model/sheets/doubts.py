"""The one warning about a sheet's sense, its signs and its objective. Nothing is decided here."""

from __future__ import annotations

from loesch81.model.language import CAPTION
from loesch81.model.sheets import labels
from loesch81.model.sheets.meaning import Meaning


def warn_of_assumptions(it: Meaning) -> None:
    """Give the one warning, unless the sheet has earned silence."""
    is_fully_stated = it.sense and it.has_signs
    doubts = [_has_a_rival, _points_both_ways] if is_fully_stated else [_has_a_rival, *_DOUBTS]
    if doubt := next(filter(None, (rule(it) for rule in doubts)), None):
        assumed = _assumptions(it)
        hint = f"say what the sheet means with {', '.join(assumed)}"
        hint += "" if it.has_signs else "; if the rows differ in sign, add a column of signs"
        hint += "" if it.stated.transpose else "; if each row is a variable, add --transpose"
        message = f"{doubt}, so we assume that {', and that '.join(assumed.values())}"
        it.sheet.warn(it.roles.objective.first, message, hint)


def _assumptions(it: Meaning) -> dict[str, str]:
    """Return each thing that nobody has stated, under the option that would state it."""
    assumed = {}
    is_shown_by_layout = it.objective_is_last or it.has_signs
    if not it.stated.objective and (it.roles.rival or not is_shown_by_layout):
        place = it.sheet.place(it.roles.objective)
        assumed["--objective first|last|LINE"] = f"{place} is the objective"
    is_in_doubt = _points_both_ways(it) or (it.maximise and _has_nothing_to_gain(it))
    if not it.sense or is_in_doubt:
        assumed["--sense max|min"] = f"this is a {'maximum' if it.maximise else 'minimum'}"
    if not it.has_signs:
        assumed["--sign at-most|at-least|equal"] = "every row is <="
    return assumed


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


def _points_both_ways(it: Meaning) -> str | None:
    """All that the sheet says of the sense must agree with the sense that is read.

    Minimise,,,,
    wood,2,1,>=,10
    revenue,5,4,,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 >= 10
    => warning: the sheet says 'Minimise', which may mean a minimum
    """
    other, word = ("min", "minimum") if it.maximise else ("max", "maximum")
    against = [text for text, senses in it.said_of_the_sense if other in senses]
    if it.stated.sense or not against:
        return None
    return f"the sheet says {against[0][:40]!r}, which may mean a {word}"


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
    """Nor is a row's name or a caption. A floor that was negated to fit <= has no positive limit.

    wood,2,1,10
    at least 2 chairs,1,0,2
    Z,5,4,
    => max 5 x1 + 4 x2; wood: 2 x1 + x2 <= 10; at least 2 chairs: x1 <= 2
    => warning: the row 'at least 2 chairs' is named as a floor, but no row has a sign
    """
    rows = [row for row in it.roles.constraints if (row.at(it.columns.b).roughly or 0) > 0]
    captions = [row for row in it.captions if labels.has(row.label, CAPTION)]
    floors = [row for row in rows if labels.extreme(row.first.text) == "min"]
    floors += [row for row in [*rows, *captions] if labels.spells_a_floor(row.first.text)]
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
    _points_both_ways,
    _has_a_sign_in_a_name,
    _is_a_minimum_without_signs,
    _has_its_objective_elsewhere,
    _has_nothing_to_gain,
    _looks_like_a_tableau,
    _heads_b_as_floors,
    _has_the_objective_over_b,
    _names_a_row_as_a_floor,
]
