"""Judging a result by the true answer."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from loesch81.limits import AGREEMENT
from loesch81.method import METHODS
from loesch81.result import Point, Result, Status
from loesch81.truth.proposals import Source, Truth, true_answer
from loesch81.truth.verify import FOR_CARDS, Tolerances

_WITHOUT_OPTIMUM = (Status.INFEASIBLE, Status.UNBOUNDED)


class Miss(NamedTuple):
    """How near the optimum a failed run's last solved system came."""

    objective: float
    gap: float  # that objective less the optimum
    distance: float  # Euclidean, from the optimal x that was found


class Check(NamedTuple):
    """The true answer to a problem, and what it shows of a run, as `check_result` returns it.

    It is a named tuple, whose fields are the keys of "check" in ``loesch81 run``'s JSON.

    Attributes:
        status: A `Status`: optimal, infeasible or unbounded.
        objective, x: The true optimum; None if there is none.
        verdict: On the run: "right" or "wrong"; or "none" if the run made no claim.
        error: The run's objective less the optimum, if there are both.
        last_system: For a failed run, how near its last system of equations came: that system's
            `objective`, its `gap` from the optimum, and its `distance` from x. Else None.
        source: Whose answer this is: "HiGHS", "extended", or "1981" for the run's own.

    >>> check = loesch81.check_result(loesch81.solve(loesch81.Problem([[1]], [3], [2])))
    >>> check.verdict, check.objective, check.x
    ('right', 6.0, (3.0,))
    """

    status: Status
    objective: float | None
    x: Point | None
    verdict: Literal["right", "wrong", "none"]
    error: float | None
    last_system: Miss | None
    source: Source


def gives_verdict(result: Result) -> bool:
    """Say whether a run of the 1981 method ended in a claim, which may be false."""
    is_claim = result.objective is not None or result.status is Status.NO_BOUNDED_OPTIMUM
    return is_claim and not METHODS[result.method].verifies


def check(
    result: Result, ask_highs: bool = False, tolerances: Tolerances = FOR_CARDS
) -> Check | None:
    """Judge a run. Return None if no true answer can be had."""
    truth = true_answer(result, ask_highs, tolerances)
    return judge(result, truth) if truth else None


def judge(result: Result, truth: Truth) -> Check:
    """Judge a run by a true answer."""
    answer, error = truth.answer, None
    if result.objective is not None and answer.objective is not None:
        error = result.objective - answer.objective
    is_right = _is_right(result, answer.status, answer.objective, error)
    x = None if answer.objective is None else answer.x
    return Check(
        answer.status,
        answer.objective,
        x,
        "none" if is_right is None else "right" if is_right else "wrong",
        error if error is not None and math.isfinite(error) else None,
        None if is_right else _miss(result, x, answer.objective),
        truth.source,
    )


def _is_right(
    result: Result, status: Status, optimum: float | None, error: float | None
) -> bool | None:
    is_allowed = result.status is Status.ALLOWED  # it claims only that no feasible x is much better
    if error is not None and optimum is not None:
        return (-error if is_allowed else abs(error)) <= AGREEMENT * max(1, abs(optimum))
    if is_allowed:
        return status is Status.INFEASIBLE
    if result.status is Status.NO_BOUNDED_OPTIMUM:
        return status in _WITHOUT_OPTIMUM
    if result.status in (Status.OPTIMAL, *_WITHOUT_OPTIMUM):
        return result.status is status
    return None


def _miss(result: Result, best: Point | None, optimum: float | None) -> Miss | None:
    if not (result.last_system and best and optimum is not None):
        return None
    x, costs = result.last_system[: result.problem.n], result.problem.c.tolist()
    objective = sum(cost * value for cost, value in zip(costs, x, strict=True))
    miss = Miss(objective, objective - optimum, math.dist(x, best))
    return miss if all(map(math.isfinite, miss)) else None
