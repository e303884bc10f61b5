"""What a proof of infeasibility says in the model's terms."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from loesch81.model.standard_form import StandardForm
from loesch81.model.statement import Range, tidy_sum
from loesch81.result import SILENT, Status

_ROUNDING = 1e-12  # of the terms of a sum
_LIKE_ROUNDED_DATA = 1e-8  # of a limit. PuLP, glpsol and lp_solve write as few as 11 digits
_SURE_DIGITS = 13  # of those terms: the multipliers are computed, not typed


class Miss(NamedTuple):
    """By how much a conflict misses: one limit would have to move at least so far to end it."""

    name: str  # of the constraint or the variable that has the limit
    amount: float


class Conflict(NamedTuple):
    """Limits that cannot all hold."""

    rows: list[int]
    variables: list[int]  # whose bounds take part
    miss: Miss
    limits: Range  # of the row or variable that the miss names
    is_upper: bool  # its upper limit would have to move, and not its lower
    size: float  # of that limit; or, if it is 0, of the largest in the conflict

    @property
    def warnings(self) -> tuple[str, ...]:
        """That rounded data are the likely cause, if they are: three supplies of 33.333333333."""
        (name, amount), (_, lower, upper, _) = self.miss, self.limits
        if not 0 < amount < _LIKE_ROUNDED_DATA * self.size:
            return ()
        room = 10.0 ** (math.ceil(math.log10(amount)) + 1)  # a round number, well past the miss
        if lower == upper:
            cure = f"let {name} lie between {lower - room:.15g} and {upper + room:.15g}"
        elif self.is_upper:
            cure = f"raise the limit of {upper:.15g} on {name} to {upper + room:.15g}"
        else:
            cure = f"lower the limit of {lower:.15g} on {name} to {lower - room:.15g}"
        miss = f"the constraints miss by only {amount:.3g}"
        return (f"{miss}, so rounded data are the likely cause; {cure}",)


def near_conflict(form: StandardForm) -> Conflict | None:
    """Return what leaves a model undecided, if that is a conflict too slight to be verified."""
    from loesch81.truth.extended.method import Extended

    answer = Extended(form.problem, SILENT, form.tolerances._replace(conflict_margin=0)).run()
    is_infeasible = answer.status is Status.INFEASIBLE
    return conflict_of(form, answer.certificate or ()) if is_infeasible else None


def conflict_of(form: StandardForm, certificate: Sequence[float]) -> Conflict:
    """Return the conflict that a verified certificate shows.

    The certificate adds rows up to one row, which no x within its bounds can meet. The miss is
    told in the units of the row that weighs most in that sum, because that one need move least.
    """
    if crossed := _crossed_limits(form):
        return crossed
    model = form.model
    weights = form.sense * form.prices(certificate)  # positive on an upper limit
    rows = np.flatnonzero(weights).tolist()
    # Of rows that weigh the same, the longest is the likeliest to be a total of the others.
    shares, lengths = (abs(weights) / abs(weights).max()).round(9), (model.matrix != 0).sum(axis=1)
    heaviest = max(rows, key=lambda i: (shares[i], lengths[i]))
    weights /= abs(weights[heaviest])

    summed = weights @ model.matrix
    variables = np.flatnonzero(
        abs(summed) > _ROUNDING * (abs(weights) @ abs(model.matrix))
    ).tolist()
    least = [
        summed[j] * (model.variables[j].lower if summed[j] > 0 else model.variables[j].upper)
        for j in variables
    ]
    allowed = [
        weights[i] * (model.rows[i].upper if weights[i] > 0 else model.rows[i].lower) for i in rows
    ]
    amount = tidy_sum([*least, *np.negative(allowed)], _SURE_DIGITS)
    row, is_upper = model.rows[heaviest], bool(weights[heaviest] > 0)
    size = abs(row.upper if is_upper else row.lower) or max(map(abs, [*least, *allowed]))
    return Conflict(rows, variables, Miss(row.name, amount), row, is_upper, size)


def _crossed_limits(form: StandardForm) -> Conflict | None:
    """A lower limit above its own upper one is a conflict by itself."""
    model = form.model
    for k, limits in enumerate([*model.rows, *model.variables]):
        name, lower, upper, _ = limits
        if lower > upper:
            miss, j = Miss(name, tidy_sum([lower, -upper])), k - len(model.rows)
            rows, variables = ([k], []) if j < 0 else ([], [j])
            return Conflict(rows, variables, miss, limits, is_upper=True, size=abs(upper))
    return None
