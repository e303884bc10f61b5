"""The stopping rule that section 8.2 of the dissertation proposes. The 1981 program had none.

A real limit is seldom exact, so each row may exceed its b by an allowance. The run stops at a point
that meets the rows so widened, the dual rows, the signs and Z >= W. If it met them exactly, its Z
could be no worse than the optimum. It meets them only within the usual distance, so its Z can be.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from loesch81.problem import Floats, Problem
from loesch81.support.text import counted

if TYPE_CHECKING:
    from loesch81.model.standard_form import StandardForm

Allow: TypeAlias = str | Sequence[float]  # a share of each |b|, as "5%"; or an amount for each row


def parsed_allow(allow: Allow) -> str | tuple[float, ...]:
    """Return a share as it is, and amounts as a tuple. Raises ValueError for anything else."""
    try:
        is_share = isinstance(allow, str) and allow.endswith("%")
        parts = allow.removesuffix("%").split(",") if isinstance(allow, str) else allow
        amounts = tuple(map(float, parts))
    except (TypeError, ValueError):
        amounts = ()
    if not amounts or not all(0 <= x < math.inf for x in amounts) or (is_share and amounts[1:]):
        forms = "a share such as 5%, or an amount for each row such as 1,0,2.5"
        raise ValueError(f"allow must be {forms}, and not negative; not {allow!r}")
    return str(allow) if is_share else amounts


def allowances(allow: Allow, limits: Sequence[float]) -> list[float]:
    """Return the allowance of each limit. Raises ValueError if too few or too many are given."""
    if isinstance(given := parsed_allow(allow), str):
        return [abs(limit) * float(given[:-1]) / 100 for limit in limits]
    if len(given) != len(limits):
        rows = counted(len(limits), "row")
        raise ValueError(f"allow gives {counted(len(given), 'amount')}, but the problem has {rows}")
    return list(given)


def allowances_of_sides(allow: Allow, form: StandardForm) -> list[float]:
    """Return the allowances of a form's rows, given those of its model's. A bound has none."""
    rows = form.model.rows
    by_sign = {
        1: allowances(allow, [row.upper for row in rows]),
        -1: allowances(allow, [row.lower for row in rows]),
    }
    return [by_sign[side.sign][side.place] if side.of_row else 0 for side in form.sides]


def stopping_rule(problem: Problem, allow: Allow, tolerance: float) -> Callable[[Floats], bool]:
    """Return a test of a point (x, y): whether it misses nothing by the usual distance."""
    a, b, c, n = problem.a, problem.b, problem.c, problem.n
    with np.errstate(all="ignore"):
        widened = b + allowances(allow, b.tolist())
        norms = np.r_[np.linalg.norm(a, axis=1), np.linalg.norm(a, axis=0), math.hypot(*b, *c)]
        margins = tolerance * np.where(norms > 0, norms, 1)

    def is_met(point: Floats) -> bool:
        x, y = point[:n], point[n:]
        with np.errstate(all="ignore"):
            excesses = np.concatenate([a @ x - widened, c - y @ a, [b @ y - c @ x]])
        return bool((excesses < margins).all() and -float(point.min()) < tolerance)

    return is_met
