"""Judging a 1981 result by the true answer."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from loesch81.limits import TOLERANCE
from loesch81.result import Point, Result, Status

_RELATIVE_AGREEMENT = 1e-4


class Undecided(Exception):
    """The reference solver found no answer; the message says why."""


class Truth(NamedTuple):
    status: Literal["optimal", "infeasible", "unbounded"]
    objective: float | None
    x: Point | None


class Miss(NamedTuple):
    """How near a failed run's last solved system came."""

    objective: float
    gap: float  # that objective less the optimum
    distance: float  # Euclidean, from the optimal x that the reference solver found


class Check(NamedTuple):
    truth: Truth
    verdict: Literal["right", "wrong", "none"]  # "none": the run gave none
    miss: Miss | None


def judge(result: Result, truth: Truth) -> Check:
    problem = result.problem
    verdict: Literal["right", "wrong", "none"] = "none"
    if result.status is Status.NO_BOUNDED_OPTIMUM:
        verdict = "wrong" if truth.status == "optimal" else "right"
    elif result.objective is not None:
        # The 1981 test allows each constraint 0.001, which is this much of c'x - b'y.
        slack = TOLERANCE * math.hypot(*problem.b, *problem.c)
        agrees = truth.objective is not None and math.isclose(
            result.objective, truth.objective, rel_tol=_RELATIVE_AGREEMENT, abs_tol=slack
        )
        verdict = "right" if agrees else "wrong"

    miss = None
    if verdict != "right" and result.last_system and truth.x and truth.objective is not None:
        x = result.last_system[: problem.n]
        objective = sum(cost * value for cost, value in zip(problem.c.tolist(), x, strict=True))
        miss = Miss(objective, objective - truth.objective, math.dist(x, truth.x))
    return Check(truth, verdict, miss if miss and all(map(math.isfinite, miss)) else None)
