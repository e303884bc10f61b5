"""Rewriting any linear program as max c'x, Ax <= b, x >= 0, and reading the answer back.

There are two such forms of a model. `stated_form`, for the extended method, only copies and negates
the owner's numbers, so what is verified of it is true of the model. `deck_form.py` makes the other,
which must fit on cards.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from loesch81.limits import MAX_SIZE
from loesch81.model.remarks import TOO_LARGE_HINT
from loesch81.model.statement import Model, Range, deck_model, tidy_sum
from loesch81.problem import Floats, Problem, StatedProblem
from loesch81.support.diagnostics import line_error
from loesch81.support.text import counted
from loesch81.truth.verify import FOR_CARDS, FOR_MODELS


class Side(NamedTuple):
    """One row of the form: the upper or the lower limit of a model's row or variable."""

    of_row: bool  # else of a variable
    place: int  # among the model's rows, or its variables
    sign: int  # 1 for the upper limit; -1 for the lower one, which is negated


class StandardForm:
    """A model, the `problem` that stands for it, and the way back from one to the other.

    ``columns`` are the model's variables, each with only those bounds that it is to be measured
    from or boxed by. Its other bounds become rows. A variable that is left with no bound is the
    difference of two columns, so the model's variables are ``origin + basis @ x``.
    """

    def __init__(self, model: Model, columns: Sequence[Range]) -> None:
        self.model, self.columns = model, columns
        self.tolerances = FOR_CARDS
        """By which an answer to its `problem` is verified."""
        self.free = [j for j, v in enumerate(columns) if v.lower == -v.upper == -math.inf]
        self.boxed = [j for j, v in enumerate(columns) if math.isfinite(v.lower + v.upper)]
        self.unshifted = [j for j, v in enumerate(model.variables) if v != columns[j]]
        """The variables with a bound that is a row of its own, and not what they start from."""
        self.sides = [
            *(side for i, row in enumerate(model.rows) for side in _sides(True, i, row)),
            *(side for j in self.unshifted for side in self._bound_sides(j)),
            *(Side(False, j, 1) for j in self.boxed),
        ]
        count = len(columns)
        self.origin = np.array([origin_of(variable) for variable in columns])
        self.basis = np.zeros((count, count + len(self.free)))
        np.fill_diagonal(self.basis, [-1 if is_flipped(v) else 1 for v in columns])
        self.basis[self.free, range(count, count + len(self.free))] = -1
        self.sense = 1 if model.maximise else -1
        self.constant = tidy_sum([model.constant, *np.multiply(model.cost, self.origin).tolist()])

    # The way there.

    @cached_property
    def problem(self) -> Problem:
        """The rewritten model, of whatever size."""
        return StatedProblem(*self.arrays(), title=self.model.name)

    def arrays(self) -> tuple[Floats, Floats, Floats]:
        """Return A, b and c."""
        unit_rows = np.eye(len(self.columns))
        a, b = [], []
        for side in self.sides:
            coefficients = (self.model.matrix if side.of_row else unit_rows)[side.place]
            used_up = (coefficients * self.origin)[self.origin != 0]
            a.append(side.sign * coefficients)
            b.append(side.sign * tidy_sum([self.limit(side), *(-used_up).tolist()]))
        c = self.sense * np.array(self.model.cost)
        return np.array(a) @ self.basis, np.array(b), c @ self.basis

    def limited(self, side: Side) -> Range:
        """Return the row or the variable whose limit a side is."""
        return (self.model.rows if side.of_row else self.model.variables)[side.place]

    def limit(self, side: Side) -> float:
        """Return a side's limit, as the owner wrote it."""
        return self.limited(side).upper if side.sign > 0 else self.limited(side).lower

    def _bound_sides(self, j: int) -> list[Side]:
        kept = {1: self.columns[j].upper, -1: self.columns[j].lower}
        sides = _sides(False, j, self.model.variables[j])
        return [side for side in sides if self.limit(side) != kept[side.sign]]

    # The way back.

    @property
    def formula(self) -> str:
        """The model's objective in terms of the problem's Z, such as "-Z + 3"."""
        z, constant = "Z" if self.model.maximise else "-Z", self.constant
        return f"{z} {'-' if constant < 0 else '+'} {abs(constant):.15g}" if constant else z

    def objective(self, z: float) -> float:
        """Return the model's objective for the problem's Z."""
        return self.sense * z + self.constant + 0.0

    @property
    def objective_name(self) -> str:
        """What stands before "= 11" in a warning or a legend."""
        return self.model.objective_name or "objective"

    def row_in_words(self, i: int) -> str:
        """Name the limit that a row of the problem stands for."""
        side = self.sides[i]
        return f"the limit of {self.limit(side):.10g} on {self.limited(side).name}"

    def values(self, x: Sequence[float]) -> Floats:
        """Return the model's variables for the problem's x."""
        return np.asarray(self.origin + self.direction(x))

    def direction(self, ray: Sequence[float]) -> Floats:
        """Return how the model's variables move as the problem's x moves along a ray."""
        return np.asarray(self.basis @ np.array(ray))

    def prices(self, y: Sequence[float]) -> Floats:
        """Return, for the problem's y, what one more unit of each row's limit is worth."""
        prices = np.zeros(len(self.model.rows))
        for side, multiplier in zip(self.sides, y, strict=True):
            if side.of_row:
                prices[side.place] += self.sense * side.sign * multiplier
        return prices


def stated_form(model: Model, file: str) -> StandardForm:
    """Return the form in which no variable is shifted, and every bound but 0 is a row.

    Shifting would round. With x >= 0.1 and y >= 0.2 it leaves x + y <= 0.3 a b of -5.6e-17, and
    that problem is infeasible. Raises InputError for a model that is too large or has no meaning.
    """
    check_model(model, file)
    form = StandardForm(model, [_with_only_its_sign(variable) for variable in model.variables])
    if not form.sides:
        raise line_error(file, model.variables[-1].line, "the model has no constraints")
    form.tolerances = FOR_MODELS
    return form


def own_form(problem: Problem) -> StandardForm:
    """Return a deck's problem as a form whose way back changes nothing."""
    model = deck_model(problem)
    form = StandardForm(model, model.variables)
    form.problem = problem
    return form


def check_model(model: Model, file: str) -> None:
    """Raise InputError for a model that no method takes."""
    for name, lower, upper, line in [*model.rows, *model.variables]:
        if lower == math.inf or upper == -math.inf:
            raise line_error(file, line, f"{name} would have to be infinite to meet its bound")
    rows = [row for row in model.rows if math.isfinite(row.lower) or math.isfinite(row.upper)]
    for parts, noun in [(rows, "row"), (model.variables, "variable")]:
        if len(parts) > MAX_SIZE:
            message = f"the model is too large: it has {counted(len(parts), noun)}"
            raise line_error(file, parts[MAX_SIZE].line, message, TOO_LARGE_HINT)


def is_flipped(variable: Range) -> bool:
    """Say whether a variable is measured down from its upper bound, having no lower one."""
    return math.isinf(variable.lower) and math.isfinite(variable.upper)


def origin_of(variable: Range) -> float:
    """Return the bound that a variable is measured from, or 0 if it has none."""
    return next((bound for bound in (variable.lower, variable.upper) if math.isfinite(bound)), 0.0)


def _with_only_its_sign(variable: Range) -> Range:
    if variable.lower >= 0:
        return variable._replace(lower=0.0, upper=math.inf)
    return variable._replace(lower=-math.inf, upper=0.0 if variable.upper <= 0 else math.inf)


def _sides(of_row: bool, place: int, limits: Range) -> list[Side]:
    signed = [(1, limits.upper), (-1, limits.lower)]
    return [Side(of_row, place, sign) for sign, limit in signed if math.isfinite(limit)]
