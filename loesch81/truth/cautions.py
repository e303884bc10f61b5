"""The words for what a run met that its listing does not show."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from loesch81.limits import AGREEMENT
from loesch81.problem import Problem
from loesch81.result import Point, Result
from loesch81.truth.verdict import Check, gives_verdict
from loesch81.truth.verify import uncertainty

_FAR_LARGER = 100
_RESCALE = "rescale the problem"


def zero_norm_warning(constraints: Sequence[int], m: int, n: int) -> str:
    """Name the rows and columns that have no direction to project along."""
    names = [
        f"row {k}" if k <= m else f"column {k - m}" if k <= m + n else "the vector of b and c"
        for k in constraints
    ]
    more = f" and {len(names) - 5} more" if len(names) > 5 else ""
    return (
        f"zero norm in {', '.join(names[:5])}{more}: the method forbids a zero row or column; "
        "as in 1981, a division by that zero leaves the number unchanged"
    )


def overflow_warning(arithmetic: str, projections: int) -> str:
    """Say that an IEEE arithmetic ran out of range."""
    wider = "use a wider arithmetic (--arithmetic float64) or " if arithmetic != "float64" else ""
    return (
        f"{arithmetic} overflow after {projections} projections, so the problem stops here; "
        f"{wider}{_RESCALE}"
    )


def saturation_warning(arithmetic: str) -> str:
    """Say that IBM's arithmetic ran out of range."""
    return (
        f"{arithmetic} overflow: as on the machine, the largest number took the result's place "
        f"and the run went on; use a wider arithmetic (--arithmetic float64) or {_RESCALE}"
    )


def undecided_warning(at_the_cap: bool) -> str:
    """Say that the extended method has no answer, and what may help."""
    cure = "it reached the cap, which --max-projections sets" if at_the_cap else _RESCALE
    return f"the extended method found no answer that could be verified; {cure}"


def verdict_warnings(result: Result, check: Check | None) -> list[str]:
    """Return a warning if a 1981 verdict is false, or is in doubt and has no `check`."""
    if check is None:
        return unverified_warnings(result)
    if check.verdict != "wrong" or not gives_verdict(result):
        return []
    claim = "no bounded optimum" if result.objective is None else f"Z = {result.objective:.7g}"
    truth = f"the problem is {check.status}"
    if check.objective is not None:
        truth = f"the true optimum is Z = {check.objective:.10g}"
    loose = _loose_row(result.problem, check.x) if check.x and result.objective is not None else ""
    return [f"the 1981 verdict, {claim}, is false: {truth}; use --method extended{loose}"]


def unverified_warnings(result: Result) -> list[str]:
    """Where no true answer was found, return a warning if there is reason to doubt the verdict."""
    is_doubted = gives_verdict(result) and _is_in_doubt(result)
    return [f"the 1981 verdict could not be verified; {_RESCALE}"] if is_doubted else []


def _is_in_doubt(result: Result) -> bool:
    """An optimum is in doubt if its own point does not bear it out. The other verdict always is."""
    if result.objective is None:
        return True
    with np.errstate(all="ignore"):
        margin = uncertainty(result.problem, np.array(result.x), np.array(result.y))
    return not margin <= AGREEMENT * max(1, abs(result.objective))


def _loose_row(problem: Problem, best: Point) -> str:
    """Name the row with the largest b, if the true optimum comes nowhere near that b."""
    i = int(abs(problem.b).argmax())
    if problem.m == 1 or problem.b[i] <= _FAR_LARGER * (abs(problem.a[i]) @ best):
        return ""
    row = f"row {i + 1}, whose b is {problem.b[i]:.10g}"
    return f"; {row}, is far from binding at that optimum, and could be removed"
