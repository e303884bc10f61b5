"""A run's result, taken back to the terms of the model."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from loesch81.engine.running import Run
from loesch81.model.standard_form import StandardForm
from loesch81.problem import Floats
from loesch81.report.vertex import at_a_vertex
from loesch81.result import Result, Status
from loesch81.truth.verdict import Check

# A sum that is below this share of its terms is rounding, and is shown as 0.
_DOUBLE_ROUNDING, _SINGLE_ROUNDING = 1e-11, 1e-6


class Variable(NamedTuple):
    """A variable at the optimum. Its numbers are None if there is no optimum."""

    name: str
    value: float | None
    reduced_cost: float | None  # the change in the objective for one more unit of the variable


class Constraint(NamedTuple):
    """A constraint at the optimum. A limit that it lacks is None, as are results that it lacks."""

    name: str
    lower: float | None
    upper: float | None
    activity: float | None  # the value of its left side
    slack: float | None  # the distance to its nearer limit
    price: float | None  # the change in the optimum for one more unit of the limit that binds


class Verdict(NamedTuple):
    """The true answer, and what it shows of the 1981 method's claim."""

    status: Status
    objective: float | None
    verdict: Literal["right", "wrong", "none"]


@dataclass(frozen=True)
class Solution:
    """The answer to a model, under the model's own names, sense and constant.

    `read_model(path).solve()` returns one. The fields are the keys of ``loesch81 solve``'s JSON.

    Attributes:
        title: The model's name.
        method: "extended", whose answer is verified, or "1981", whose answer is only a claim.
        status: How the run ended.
        sense: "max" or "min".
        objective: The optimum, or None if there is none.
        variables: A tuple in the model's order. Each has `name`, `value` and `reduced_cost`.
        constraints: Likewise. Each has `name`, `lower`, `upper`, `activity`, `slack` and `price`.
        conflicts: If the model is infeasible, the constraints that cannot all be met.
        conflicting_bounds: The names of the variables whose bounds take part in that conflict.
        growing: If the model is unbounded, the names of the variables that move without limit.
        check: For the 1981 method, the true `status` and `objective`, and the `verdict` on its
            claim: "right", "wrong" or "none". Otherwise, or if nothing could be verified, None.
        warnings: What the run met, as in `Result.warnings`.

    >>> solution = loesch81.read_model("diet.csv").solve()
    >>> print(solution.status, solution.sense, solution.objective)
    optimal min 11.0
    >>> solution.constraints[0].name, solution.constraints[0].price
    ('protein', 0.7)
    """

    title: str
    method: str
    status: Status
    sense: Literal["max", "min"]
    objective: float | None
    variables: tuple[Variable, ...]
    constraints: tuple[Constraint, ...]
    conflicts: tuple[Constraint, ...]
    conflicting_bounds: tuple[str, ...]
    growing: tuple[str, ...]
    check: Verdict | None
    warnings: tuple[str, ...]


def solution_of(form: StandardForm, run: Run) -> Solution:
    """Return the answer to a model, given a run of its standard form."""
    model, result = form.model, run.result
    if result.method == "extended" and result.status is Status.OPTIMAL:
        result = at_a_vertex(form, result)
    with np.errstate(all="ignore"):
        variables, constraints = _tables(form, result)
    proof = result.certificate or ()
    rows, bounds = form.conflict(proof) if result.status is Status.INFEASIBLE else ([], [])
    moves = form.direction(proof) if result.status is Status.UNBOUNDED else np.zeros(0)
    return Solution(
        title=model.name,
        method=result.method,
        status=result.status,
        sense="max" if model.maximise else "min",
        objective=_in_model_terms(form, result.objective),
        variables=variables,
        constraints=constraints,
        conflicts=tuple(constraints[i] for i in rows),
        conflicting_bounds=tuple(variables[j].name for j in bounds),
        growing=tuple(variables[j].name for j in np.flatnonzero(moves)),
        check=run.check and _verdict(form, run.check),
        warnings=result.warnings,
    )


def _tables(
    form: StandardForm, result: Result
) -> tuple[tuple[Variable, ...], tuple[Constraint, ...]]:
    model, matrix, cost = form.model, form.matrix, np.array(form.model.cost)
    rounding = _DOUBLE_ROUNDING if result.arithmetic == "float64" else _SINGLE_ROUNDING

    def cleaned(sums: Floats, terms: Floats) -> Floats:
        return np.where(abs(sums) <= rounding * terms, 0, sums)

    unknown = math.nan if result.objective is None else 0  # a failed run's last point is no answer
    values, prices = form.values(result.x) + unknown, form.prices(result.y) + unknown
    values = np.where(abs(values) <= _DOUBLE_ROUNDING * abs(form.origin), 0, values)
    reduced_costs = cleaned(cost - prices @ matrix, abs(cost) + abs(prices) @ abs(matrix))
    terms = abs(matrix) @ abs(values)
    activities = cleaned(matrix @ values, terms)
    lower, upper = np.array([row[1:3] for row in model.rows]).reshape(-1, 2).T
    slacks = cleaned(np.minimum(upper - activities, activities - lower), terms)
    by_variable = zip(model.variables, values, reduced_costs, strict=True)
    by_row = zip(model.rows, activities, slacks, prices, strict=True)
    return (
        tuple(Variable(variable.name, *map(_number, rest)) for variable, *rest in by_variable),
        tuple(
            Constraint(row.name, _limit(row.lower), _limit(row.upper), *map(_number, rest))
            for row, *rest in by_row
        ),
    )


def _verdict(form: StandardForm, check: Check) -> Verdict:
    return Verdict(check.status, _in_model_terms(form, check.objective), check.verdict)


def _in_model_terms(form: StandardForm, z: float | None) -> float | None:
    return None if z is None else _number(form.objective(z))


def _number(value: float) -> float | None:
    """Drop the last digits of a float, which are rounding: 0.9999999999999998 is 1."""
    return float(f"{value:.14g}") + 0.0 if math.isfinite(value) else None


def _limit(limit: float) -> float | None:
    return float(limit) if math.isfinite(limit) else None
