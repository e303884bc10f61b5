"""Rewriting any linear program as max c'x, Ax <= b, x >= 0, and reading the answer back."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from loesch81.deck.punch import punch_value
from loesch81.limits import MAX_SIZE, TITLE_WIDTH
from loesch81.model.statement import Model, Range, deck_model
from loesch81.problem import Floats, Problem
from loesch81.support.diagnostics import InputError, line_error
from loesch81.support.text import counted

_ROUNDING = 1e-9  # of the terms of a sum
_FAR = 1e7  # measured from here, a single-precision variable cannot even count in ones


class Side(NamedTuple):
    """One row of the deck: the upper or the lower limit of a model's row or variable."""

    of_row: bool  # else of a variable
    place: int  # among the model's rows, or its variables
    sign: int  # 1 for the upper limit; -1 for the lower one, which is negated


class StandardForm:
    """A model, the deck's `problem` that stands for it, and the way back from one to the other.

    The model's variables are ``origin + basis @ x``. Each is measured from one of its bounds,
    and one with no bound is the difference of two columns. The bounds of the variables in ``far``
    become rows instead. Raises InputError if the result does not fit a deck.
    """

    def __init__(self, model: Model, file: str, far: Sequence[int] = ()) -> None:
        self.model, self.far = model, far
        self.columns = list(model.variables)
        """The variables, with only those bounds that they are measured from or boxed by."""
        for j in far:
            lower = 0 if model.variables[j].lower >= 0 else -math.inf
            self.columns[j] = model.variables[j]._replace(lower=lower, upper=math.inf)
        self.free = [j for j, v in enumerate(self.columns) if v.lower == -v.upper == -math.inf]
        self.boxed = [j for j, v in enumerate(self.columns) if math.isfinite(v.lower + v.upper)]
        self.sides = [
            *(side for i, row in enumerate(model.rows) for side in _sides(True, i, row)),
            *(side for j in far for side in _sides(False, j, model.variables[j])),
            *(Side(False, j, 1) for j in self.boxed),
        ]
        self._check_size(file)

        count = len(self.columns)
        self.origin = np.array([_origin(variable) for variable in self.columns])
        self.basis = np.zeros((count, count + len(self.free)))
        np.fill_diagonal(self.basis, [-1 if is_flipped(v) else 1 for v in self.columns])
        self.basis[self.free, range(count, count + len(self.free))] = -1
        self.sense = 1 if model.maximise else -1
        self.constant = _tidy(model.constant, np.array(model.cost) @ self.origin)
        self.matrix = model.matrix()
        self.problem = self._problem()

    # The way there.

    def _check_size(self, file: str) -> None:
        m, n = len(self.sides), len(self.columns) + len(self.free)
        if max(m, n) > MAX_SIZE:
            message = (
                f"as a deck the model needs {counted(m, 'row')} and {counted(n, 'column')}; "
                f"the program has room for {MAX_SIZE} of each"
            )
            hint = "an equation or a range takes two rows, and a free variable two columns"
            culprit = self.limited(self.sides[MAX_SIZE]) if m > MAX_SIZE else self.columns[-1]
            raise line_error(file, culprit.line, message, hint)
        if m == 0:
            message = "the model has no constraints, and a deck needs one"
            raise line_error(file, self.columns[-1].line, message)

    def _problem(self) -> Problem:
        a, b, unit_rows = [], [], np.eye(len(self.columns))
        for side in self.sides:
            coefficients = (self.matrix if side.of_row else unit_rows)[side.place]
            limit = self.limited(side).upper if side.sign > 0 else self.limited(side).lower
            a.append(side.sign * coefficients @ self.basis)
            b.append(side.sign * _tidy(limit, -coefficients @ self.origin))
        c = self.sense * np.array(self.model.cost) @ self.basis
        # The title carries the way back into every listing.
        sense = "MAX" if self.model.maximise else "MIN"
        way_back = "" if self.formula == "Z" else f" ({sense} = {self.formula})"
        name = self.model.name
        indent = "" if len(name) == TITLE_WIDTH and not way_back else " "
        title = (indent + name)[: TITLE_WIDTH - len(way_back)] + way_back
        return Problem(a, b, c, title=title)

    def limited(self, side: Side) -> Range:
        """Return the row or the variable whose limit a row of the deck is."""
        return (self.model.rows if side.of_row else self.model.variables)[side.place]

    # The way back.

    @property
    def formula(self) -> str:
        """The model's objective in terms of the deck's Z, such as "-Z + 3"."""
        z, constant = "Z" if self.model.maximise else "-Z", self.constant
        return f"{z} {'-' if constant < 0 else '+'} {abs(constant):.15g}" if constant else z

    def objective(self, z: float) -> float:
        """Return the model's objective for the deck's Z."""
        return self.sense * z + self.constant + 0.0

    @property
    def objective_name(self) -> str:
        """What stands before "= 11" in a warning or a legend."""
        return self.model.objective_name or "objective"

    def row_in_words(self, i: int) -> str:
        """Name the limit that a row of the deck stands for."""
        side = self.sides[i]
        limited = self.limited(side)
        limit = limited.upper if side.sign > 0 else limited.lower
        return f"the limit of {limit:.10g} on {limited.name}"

    def values(self, x: Sequence[float]) -> Floats:
        """Return the model's variables for the deck's x."""
        return np.asarray(self.origin + self.direction(x))

    def direction(self, ray: Sequence[float]) -> Floats:
        """Return how the model's variables move as the deck's x moves along a ray."""
        return np.asarray(self.basis @ np.array(ray))

    def prices(self, y: Sequence[float]) -> Floats:
        """Return, for the deck's y, what one more unit of each row's limit adds to the optimum."""
        prices = np.zeros(len(self.model.rows))
        for side, multiplier in zip(self.sides, y, strict=True):
            if side.of_row:
                prices[side.place] += self.sense * side.sign * multiplier
        return prices

    def conflict(self, y: Sequence[float]) -> tuple[list[int], list[int]]:
        """Return the rows, and the variables' bounds, that a proof of infeasibility uses."""
        a, count = self.problem.a, len(self.columns)
        at_origin = (y @ a > _ROUNDING * (y @ abs(a)))[:count]  # it relies on x >= 0
        limited = {s.place for s, used in zip(self.sides, y, strict=True) if used and not s.of_row}
        bounds = sorted(limited.union(np.flatnonzero(at_origin).tolist()))
        return np.flatnonzero(self.prices(y)).tolist(), bounds


def standard_form(model: Model, file: str) -> StandardForm:
    """Rewrite a model. Raises InputError if no deck can hold it."""
    for name, lower, upper, line in [*model.rows, *model.variables]:
        if lower == math.inf or upper == -math.inf:
            raise line_error(file, line, f"{name} would have to be infinite to meet its bound")
    if len(model.variables) <= MAX_SIZE and (far := _far_bounds(model)):
        with suppress(InputError):  # if the rows do not fit, shifting is still better than nothing
            return StandardForm(model, file, far)
    return StandardForm(model, file)


def deck_form(problem: Problem) -> StandardForm:
    """Return a deck's problem as a form whose way back changes nothing."""
    form = StandardForm(deck_model(problem), "")
    form.problem = problem
    return form


def _far_bounds(model: Model) -> list[int]:
    """Return the variables that cannot be measured from their bounds without harm to some b."""
    origins = [_origin(variable) for variable in model.variables]
    shifts = [(model.rows[i][1:3], j, a * origins[j]) for i, j, a in model.entries if origins[j]]
    shifts += [
        ((v.upper, v.upper), j, origins[j]) for j, v in enumerate(model.variables) if origins[j]
    ]
    far = {j for j, origin in enumerate(origins) if abs(origin) >= _FAR}
    for limits, j, shift in shifts:
        for limit in filter(math.isfinite, limits):
            if abs(punch_value(limit - shift)[1] - (limit - shift)) > 1e-7 * max(abs(limit), 1):
                far.add(j)
    return sorted(far)


def _sides(of_row: bool, place: int, limits: Range) -> list[Side]:
    signed = [(1, limits.upper), (-1, limits.lower)]
    return [Side(of_row, place, sign) for sign, limit in signed if math.isfinite(limit)]


def is_flipped(variable: Range) -> bool:
    """Say whether a variable is measured down from its upper bound, having no lower one."""
    return math.isinf(variable.lower) and math.isfinite(variable.upper)


def _origin(variable: Range) -> float:
    return next((bound for bound in (variable.lower, variable.upper) if math.isfinite(bound)), 0.0)


def _tidy(given: float, shift: float) -> float:
    """Add, without the binary noise that would look like digits to be punched."""
    return float(f"{given + shift:.15g}") if shift else given
