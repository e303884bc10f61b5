"""The words for what a run met that its listing does not show."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from loesch81.limits import AGREEMENT
from loesch81.problem import Problem
from loesch81.result import Point, Result
from loesch81.truth.verdict import Check, gives_verdict
from loesch81.truth.verify import uncertainty

_FAR_LARGER = 100
_RESCALE = "rescale the problem"
WHY_UNDECIDED = (
    "numbers of very different sizes, and rounded data that leave a limit only just out of reach"
)
UNCHECKED = f"the check is undecided: the true answer could not be verified; {_RESCALE}"


class Terms(Protocol):
    """The owner's terms for a problem that was rewritten from a model."""

    @property
    def objective_name(self) -> str:
        """What the owner calls Z."""

    def objective(self, z: float) -> float:
        """Return the owner's objective for a Z."""

    def row_in_words(self, i: int) -> str:
        """Name a row, given by its index from 0."""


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
    cure = f"the usual causes are {WHY_UNDECIDED}; loosen such a limit, or {_RESCALE}"
    if at_the_cap:
        cure = "it reached the cap, which --max-projections sets"
    return f"the extended method found no answer that could be verified; {cure}"


def verdict_warnings(result: Result, check: Check | None, terms: Terms | None = None) -> list[str]:
    """Return a warning if a 1981 verdict is false, or is in doubt and has no `check`."""
    if not gives_verdict(result):
        return []
    if check is None:
        unverified = f"the 1981 verdict could not be verified; {_RESCALE}"
        return [unverified] if _is_in_doubt(result) else []
    if check.verdict != "wrong":
        return []

    def objective(z: float, digits: int) -> str:
        name, value = (terms.objective_name, terms.objective(z)) if terms else ("Z", z)
        return f"{name} = {value:.{digits}g}"

    claim, truth, loose = "no bounded optimum", f"the problem is {check.status}", ""
    if check.objective is not None:
        truth = f"the true optimum is {objective(check.objective, 10)}"
    if result.objective is not None:
        claim = objective(result.objective, 7)
        loose = _loose_row(result.problem, check.x, terms) if check.x else ""
    return [f"the 1981 verdict, {claim}, is false: {truth}; use --method extended{loose}"]


def _is_in_doubt(result: Result) -> bool:
    """An optimum is in doubt if its own point does not bear it out. The other verdict always is."""
    if result.objective is None:
        return True
    with np.errstate(all="ignore"):
        margin = uncertainty(result.problem, np.array(result.x), np.array(result.y))
    return not margin <= AGREEMENT * max(1, abs(result.objective))


def _loose_row(problem: Problem, best: Point, terms: Terms | None) -> str:
    """Name the row with the largest b, if the true optimum comes nowhere near that b."""
    i = int(abs(problem.b).argmax())
    if problem.m == 1 or problem.b[i] <= _FAR_LARGER * (abs(problem.a[i]) @ best):
        return ""
    row = terms.row_in_words(i) if terms else f"row {i + 1}, whose b is {problem.b[i]:.10g},"
    return f"; {row} is far from binding at that optimum, and could be removed"
