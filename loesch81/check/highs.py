"""The true answer to a problem."""

from __future__ import annotations

import highspy
import numpy as np

from loesch81.check.verdict import Truth, Undecided
from loesch81.highs import load, quiet_highs
from loesch81.problem import Problem

_Status = highspy.HighsModelStatus
# Every other status is a failure, a limit that we never set, or a model without variables.
_NO_OPTIMUM = (_Status.kInfeasible, _Status.kUnbounded, _Status.kUnboundedOrInfeasible)


def true_answer(problem: Problem) -> Truth:
    """Solve by the simplex method in double precision, or raise Undecided."""
    a, b, c = problem.a, problem.b, problem.c
    with np.errstate(all="ignore"):
        # HiGHS's tolerances are absolute. Scaling by powers of two changes no digit.
        row_scale = _scale(np.abs(a).max(axis=1))
        a, b = a * row_scale[:, None], b * row_scale
        cost = c * _scale(np.abs(c).max(keepdims=True))
        if not all(np.isfinite(part).all() for part in (a, b, cost)):
            raise Undecided("the numbers are too far apart in size")

        status, x = _run(Problem(a, b, cost))
        if status == _Status.kOptimal:
            objective = float(c @ x) + 0.0
            if not np.isfinite(objective):
                raise Undecided("the optimum is too large for float64")
            return Truth("optimal", objective, x)
    if status in _NO_OPTIMUM:
        # With no objective it cannot be unbounded, so this tells the two apart.
        status, _ = _run(Problem(a, b, np.zeros_like(c)))
        if status == _Status.kOptimal:
            return Truth("unbounded", None, None)
        if status in _NO_OPTIMUM:
            return Truth("infeasible", None, None)
    raise Undecided(f"its status is '{quiet_highs().modelStatusToString(status)}'")


def _scale(largest: np.ndarray[tuple[int], np.dtype[np.float64]]) -> np.ndarray:
    scale: np.ndarray = np.ldexp(1.0, -np.frexp(largest)[1])
    return scale


def _run(problem: Problem) -> tuple[highspy.HighsModelStatus, tuple[float, ...]]:
    """Solve without presolve, whose verdicts are the less precise; use it only as a second try."""
    for presolve in ("off", "on"):
        highs = quiet_highs()
        highs.setOptionValue("presolve", presolve)
        if not load(highs, problem):
            raise Undecided("the numbers are too far apart in size")
        highs.run()
        status = highs.getModelStatus()
        if status == _Status.kOptimal or status in _NO_OPTIMUM:
            break
    return status, tuple(value + 0.0 for value in highs.getSolution().col_value)
