"""The words for what a run met that its listing does not show."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from loesch81.limits import AGREEMENT
from loesch81.problem import Problem
from loesch81.result import Point
from loesch81.verifier.verify import uncertainty

IN_DOUBT = "the optimum is in doubt"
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
        "as in 1981, dividing by the norm gives the dividend back"
    )


def overflow_warning(arithmetic: str, projections: int) -> str:
    wider = "use a wider arithmetic (--arithmetic float64) or " if arithmetic != "float64" else ""
    return (
        f"{arithmetic} overflow after {projections} projections, so the problem stops here; "
        f"{wider}{_RESCALE}"
    )


def saturation_warning(arithmetic: str) -> str:
    return (
        f"{arithmetic} overflow: as on the machine, the largest number took the result's place "
        f"and the run went on; use a wider arithmetic (--arithmetic float64) or {_RESCALE}"
    )


def doubt_warning(problem: Problem, objective: float, x: Point, y: Point) -> str | None:
    """Say why an "optimal" may be false, if its point does not bear it out."""
    with np.errstate(all="ignore"):
        margin = uncertainty(problem, np.array(x), np.array(y))
    if margin <= AGREEMENT * max(1, abs(objective)):
        return None
    values = np.concatenate([problem.b, problem.c])
    sizes, m = abs(values), problem.m
    k = int(sizes.argmax())
    cause, cure = "the method stops at a small distance, not at a right Z", "lower --tolerance"
    if sizes[k] > _FAR_LARGER * sizes[sizes > 0].min(initial=np.inf):
        name = f"b{k + 1}" if k < m else f"c{k - m + 1}"
        cause = f"{name} = {values[k]:.10g} is very large, which blunts the test of Z against W"
        cure = "remove that row if it cannot bind" if k < m else "use a smaller penalty"
    return f"{IN_DOUBT}: Z = {objective:.7g} may be far off; {cause}; {cure}, or {_RESCALE}"


def undecided_warning(at_the_cap: bool) -> str:
    cure = "raise --max-projections" if at_the_cap else f"{_RESCALE}, or try --check"
    return f"no answer could be verified; {cure}"
