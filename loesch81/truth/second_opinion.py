"""HiGHS's answer to a problem, which is believed only once it is verified."""

from __future__ import annotations

import math

import highspy
import numpy as np

from loesch81.problem import Floats, Problem
from loesch81.truth import verify
from loesch81.truth.highs import load, quiet_highs
from loesch81.truth.scaling import Scaled, scalings
from loesch81.truth.verify import FOR_CARDS, Answer, Tolerances

_Options = dict[str, str | float | int]
_LIMITS: _Options = {"simplex_iteration_limit": 20_000, "ipm_iteration_limit": 200}
_STRICT: _Options = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}
_OPTION_SETS: list[_Options] = [
    {},
    {**_STRICT, "presolve": "off"},
    {**_STRICT, "presolve": "off", "simplex_strategy": 4, "simplex_scale_strategy": 0},  # primal
    {"solver": "ipm"},
]


def answer_of_highs(problem: Problem, tolerances: Tolerances = FOR_CARDS) -> Answer | None:
    """Try one way after another, HiGHS's defaults on the data as punched first."""
    # HiGHS keeps one pool of threads for the process, and refuses to run if its size is another.
    highspy.Highs.resetGlobalScheduler(True)
    try:
        with np.errstate(all="ignore"):
            for options in _OPTION_SETS:
                for scaled in scalings(problem):
                    if answer := _attempt(problem, scaled, options, tolerances):
                        return answer
        return None
    finally:
        highspy.Highs.resetGlobalScheduler(True)


def _attempt(
    problem: Problem, scaled: Scaled, options: _Options, tolerances: Tolerances
) -> Answer | None:
    """HiGHS's status is not consulted: it is "Unknown" for some plainly infeasible problems."""
    table, x_unit, y_unit = scaled
    if not np.isfinite(table).all():
        return None
    a, b, c = table[:-1, :-1], table[:-1, -1], table[-1, :-1]
    x, y = _solve(options, a, b, c)
    if answer := verify.optimum(problem, x * x_unit, y * y_unit, tolerances):
        return answer
    # The best certificate inside a box is a problem that always has an optimum.
    multipliers, _ = _solve(options, -a.T, 0 * c, -b, upper=1)
    if answer := verify.infeasibility(problem, multipliers * y_unit, tolerances):
        return answer
    start, _ = _solve(options, a, b, 0 * c)
    ray, _ = _solve(options, a, 0 * b, c, upper=1)
    return verify.unboundedness(problem, start * x_unit, ray * x_unit)


def _solve(
    options: _Options, a: Floats, b: Floats, c: Floats, upper: float = math.inf
) -> tuple[Floats, Floats]:
    """Return the x and y that HiGHS ends with, whatever they are worth."""
    highs = quiet_highs()
    for name, value in (_LIMITS | options).items():
        highs.setOptionValue(name, value)
    load(highs, a, b, c, upper)
    highs.run()
    solution = highs.getSolution()
    return np.resize(solution.col_value, len(c)), np.resize(solution.row_dual, len(b))
