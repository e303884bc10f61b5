"""A run's result, taken back to the terms of the model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from loesch81.engine.running import Run
from loesch81.method import METHODS
from loesch81.model.standard_form import StandardForm
from loesch81.model.statement import Model
from loesch81.problem import Floats
from loesch81.report.conflict import Miss, conflict_of, near_conflict
from loesch81.report.digits import (
    DOUBLE_ROUNDING,
    as_far_as_known,
    claimed_objective,
    finite,
    optimum,
    plain,
    rounding_of,
    within,
    without_noise,
)
from loesch81.report.tidying import tidied
from loesch81.result import Result, Status
from loesch81.support.diagnostics import Diagnostic
from loesch81.truth.verdict import Check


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
    """The answer to a model: its optimum, and a record for each variable and constraint.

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
        warnings: A tuple of sentences: what the reader noticed, and then what the run met.
        miss: If the model is infeasible, by how much: the limit of the constraint or variable with
            this `name` would have to move by at least this `amount`. Otherwise None.
        degenerate: Whether more limits bind than the optimal corner needs. The prices are then one
            valid set, and there may be others.

    >>> solution = loesch81.read_model("docs/diet.csv").solve()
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
    miss: Miss | None
    degenerate: bool


def solution_of(form: StandardForm, run: Run, noticed: Sequence[Diagnostic]) -> Solution:
    """Return the answer to a model, given a run of its standard form and its reader's warnings."""
    model = form.model
    is_verified = METHODS[run.result.method].verifies
    result = tidied(form, run.result) if is_verified else run.result
    with np.errstate(all="ignore"):
        variables, constraints = _tables(form, result, is_verified)
        if is_verified and result.objective is not None:
            objective = optimum(form, result)
        else:
            objective = claimed_objective(
                form, result.objective, result.x, result.y, rounding_of(result)
            )
    proof = result.certificate or ()
    conflict = conflict_of(form, proof) if result.status is Status.INFEASIBLE else None
    suspect = near_conflict(form) if result.status is Status.UNDECIDED else conflict
    moves = form.direction(proof) if result.status is Status.UNBOUNDED else np.zeros(0)
    return Solution(
        title=model.name,
        method=result.method,
        status=result.status,
        sense="max" if model.maximise else "min",
        objective=objective,
        variables=variables,
        constraints=constraints,
        conflicts=tuple(constraints[i] for i in conflict.rows) if conflict else (),
        conflicting_bounds=tuple(variables[j].name for j in conflict.variables) if conflict else (),
        growing=tuple(variables[j].name for j in np.flatnonzero(moves)),
        check=run.check and _verdict(form, run.check, result),
        warnings=(
            *map(_as_a_sentence, noticed),
            *result.warnings,
            *(suspect.warnings if suspect else ()),
        ),
        miss=conflict.miss if conflict else None,
        degenerate=result.status is Status.OPTIMAL
        and _is_degenerate(model, variables, constraints),
    )


def _tables(
    form: StandardForm, result: Result, is_verified: bool
) -> tuple[tuple[Variable, ...], tuple[Constraint, ...]]:
    model, rounding = form.model, rounding_of(result)
    matrix, cost = model.matrix, np.array(model.cost)

    def cleaned(sums: Floats, terms: Floats) -> Floats:
        pairs = zip(sums.tolist(), terms.tolist(), strict=True)
        return np.array([without_noise(*pair, rounding) for pair in pairs])

    unknown = math.nan if result.objective is None else 0  # a failed run's last point is no answer
    values, prices = form.values(result.x) + unknown, form.prices(result.y) + unknown
    values = np.where(abs(values) <= DOUBLE_ROUNDING * abs(form.origin), 0, values)
    if is_verified:
        values = as_far_as_known(model, values)
    reduced_costs = cleaned(cost - prices @ matrix, abs(cost) + abs(prices) @ abs(matrix))
    terms = abs(matrix) @ abs(values)
    activities = cleaned(matrix @ values, terms)
    lower, upper = model.row_limits
    slacks = cleaned(np.minimum(upper - activities, activities - lower), terms)
    if is_verified:  # a row that binds is at its limit, whatever the rounding
        nearer = np.where(upper - activities < activities - lower, upper, lower)
        activities = np.where(slacks == 0, nearer, activities)
    by_variable = zip(model.variables, values.tolist(), reduced_costs.tolist(), strict=True)
    by_row = zip(model.rows, activities.tolist(), slacks.tolist(), prices.tolist(), strict=True)
    return (
        tuple(
            Variable(variable.name, within(variable, value), plain(reduced_cost))
            for variable, value, reduced_cost in by_variable
        ),
        tuple(
            Constraint(
                row.name,
                finite(row.lower),
                finite(row.upper),
                within(row, activity),
                plain(slack),
                plain(price),
            )
            for row, activity, slack, price in by_row
        ),
    )


def _as_a_sentence(warning: Diagnostic) -> str:
    place = "" if warning.card is None else f"line {warning.card}: "
    return place + warning.message + (f"; {warning.hint}" if warning.hint else "")


def _verdict(form: StandardForm, check: Check, result: Result) -> Verdict:
    y = result.y if check.verdict == "right" else (0.0,) * len(result.y)  # else it may be wild
    best = claimed_objective(form, check.objective, check.x or (), y, DOUBLE_ROUNDING)
    return Verdict(check.status, best, check.verdict)


def _is_degenerate(
    model: Model, variables: Sequence[Variable], constraints: Sequence[Constraint]
) -> bool:
    """A corner needs as many limits to bind as there are variables."""
    pairs = zip(model.variables, variables, strict=True)
    at_a_bound = sum(found.value in (given.lower, given.upper) for given, found in pairs)
    rows = zip(constraints, model.matrix, strict=True)
    binding = sum(row.slack == 0 and not _repeats_a_bound(row, a, model) for row, a in rows)
    return at_a_bound + binding > len(variables)


def _repeats_a_bound(row: Constraint, coefficients: Floats, model: Model) -> bool:
    """Say whether a row that binds says no more than a bound does, as the row x >= 0."""
    (places,) = coefficients.nonzero()
    if len(places) != 1 or row.lower == row.upper:
        return False
    coefficient, variable = coefficients[places[0]], model.variables[places[0]]
    is_a_floor = (row.activity == row.lower) == (coefficient > 0)
    return bool(row.activity == coefficient * (variable.lower if is_a_floor else variable.upper))
