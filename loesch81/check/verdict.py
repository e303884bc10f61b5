"""Judging a result by the true answer."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from loesch81.limits import AGREEMENT
from loesch81.result import Result, Status
from loesch81.verifier.verify import Answer

_WITHOUT_OPTIMUM = (Status.INFEASIBLE, Status.UNBOUNDED)


class Miss(NamedTuple):
    """How near a failed run's last solved system came."""

    objective: float
    gap: float  # that objective less the optimum
    distance: float  # Euclidean, from the optimal x that the reference solver found


class Check(NamedTuple):
    truth: Answer
    verdict: Literal["right", "wrong", "none"]  # "none": the run gave none
    error: float | None  # the run's objective less the optimum, if there are both
    miss: Miss | None


def judge(result: Result, truth: Answer) -> Check:
    problem, optimum = result.problem, truth.objective
    error, is_right = None, None
    if result.objective is not None and optimum is not None:
        error = result.objective - optimum
        is_right = abs(error) <= AGREEMENT * max(1, abs(optimum))
    elif result.status is Status.NO_BOUNDED_OPTIMUM:
        is_right = truth.status in _WITHOUT_OPTIMUM
    elif result.status in (Status.OPTIMAL, *_WITHOUT_OPTIMUM):
        is_right = result.status is truth.status

    miss = None
    if not is_right and result.last_system and truth.x and optimum is not None:
        x = result.last_system[: problem.n]
        objective = sum(cost * value for cost, value in zip(problem.c.tolist(), x, strict=True))
        miss = Miss(objective, objective - optimum, math.dist(x, truth.x))
    return Check(
        truth,
        "none" if is_right is None else "right" if is_right else "wrong",
        error if error is not None and math.isfinite(error) else None,
        miss if miss and all(map(math.isfinite, miss)) else None,
    )
