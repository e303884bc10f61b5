"""Showing no digit that is only rounding, and every digit that is not."""

from __future__ import annotations

import math

import numpy as np

from loesch81.model.standard_form import StandardForm
from loesch81.model.statement import Model, Range
from loesch81.problem import Floats
from loesch81.result import Point, Result
from loesch81.truth.verify import SLIP

# A sum that is below this share of its terms is rounding, and is shown as 0. The verifier counts
# a row's limit among its terms, which doubles them. A wider share would take a cent off a billion.
DOUBLE_ROUNDING, _SINGLE_ROUNDING = 3 * SLIP, 1e-6
LAST_BITS = 1e-15  # of those terms: what double precision adds to any sum
_FAR_LESS = 1e-3


def optimum(form: StandardForm, result: Result) -> float | None:
    """Take c'x; or b'y, if that cancels far less. x - y <= 0.0001 may have its corner at 1e9."""
    model = form.model
    primal = model.cost * as_far_as_known(model, form.values(result.x))
    dual = form.sense * form.problem.b * result.y
    terms = [*(dual if abs(dual).sum() < _FAR_LESS * abs(primal).sum() else primal), model.constant]
    return plain(without_noise(math.fsum(terms), math.fsum(map(abs, terms)), DOUBLE_ROUNDING))


def claimed_objective(
    form: StandardForm, z: float | None, x: Point, y: Point, rounding: float
) -> float | None:
    """Return an objective whose x was not tidied, and so has the rounding of its rows too."""
    if z is None:
        return None
    problem, sizes = form.problem, np.abs(x)
    of_rows = np.abs(form.prices(y)) @ abs(form.model.matrix) @ np.abs(form.direction(x))
    terms = max(abs(problem.c) @ sizes + abs(form.constant), of_rows)
    return plain(without_noise(form.objective(z), float(terms), rounding))


def as_far_as_known(model: Model, values: Floats) -> Floats:
    """Round each value to what the rows that bind can tell of it.

    With x = 250000000 and x + y >= 250000000.07, y comes out as 0.06999997.
    """
    sizes, activities = abs(model.matrix), model.matrix @ values
    terms = sizes @ abs(values)
    binds = (abs(model.row_limits - activities) <= DOUBLE_ROUNDING * terms).any(axis=0)
    in_its_units = np.where(sizes > 0, terms[:, None] / sizes, math.inf)
    finest = in_its_units[binds].min(axis=0, initial=math.inf)
    known = []
    for variable, value, size in zip(
        model.variables, values.tolist(), finest.tolist(), strict=True
    ):
        is_at_a_bound = within(variable, value) in (variable.lower, variable.upper)
        is_exact = is_at_a_bound or not math.isfinite(size)
        known.append(value if is_exact else without_noise(value, size, LAST_BITS))
    return np.array(known)


def rounding_of(result: Result) -> float:
    """Return the share of its terms below which a sum of this run is 0."""
    return DOUBLE_ROUNDING if result.arithmetic == "float64" else _SINGLE_ROUNDING


def within(limits: Range, value: float) -> float | None:
    """A value that is a limit but for rounding is that limit, to its last typed digit."""
    for limit in (limits.lower, limits.upper):
        if math.isclose(value, limit, rel_tol=DOUBLE_ROUNDING):
            return finite(limit + 0.0)
    return plain(value)


def without_noise(total: float, terms: float, rounding: float) -> float:
    """Return a sum without the digits that its terms cannot bear: 1e8 + 0.01 - 1e8 is 0.01."""
    if abs(total) <= rounding * terms:
        return 0.0
    noise = LAST_BITS * terms
    if not 0 < noise < math.inf:
        return total
    rounder = round(total, -math.ceil(math.log10(noise)))
    return rounder if abs(rounder - total) <= noise else total


def plain(value: float) -> float | None:
    """Drop the last digits of a float, which are rounding: 0.9999999999999998 is 1."""
    digits = 14 if abs(value) < 1e11 else 15  # for the cents of a trillion
    return float(f"{value:.{digits}g}") + 0.0 if math.isfinite(value) else None


def finite(limit: float) -> float | None:
    """Return a limit, or None for one that does not exist."""
    return float(limit) if math.isfinite(limit) else None
