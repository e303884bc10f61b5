"""What --check found, in words."""

from __future__ import annotations

from loesch81.result import OUTCOMES, Result
from loesch81.support.text import percent
from loesch81.truth.verdict import Check

FINDERS = {"HiGHS": "HiGHS", "extended": "the extended method", "1981": "the 1981 run itself"}


def check_line(result: Result, check: Check) -> str:
    """Return what --check found: the true answer, whose it is, and how the run compares."""
    found = check.status if check.objective is None else f"optimal, Z = {check.objective:.10g}"
    said = OUTCOMES[result.status]
    if result.objective is not None:
        said += f", Z = {result.objective:.10g}"
    verdict = "run gave no verdict" if check.verdict == "none" else f"verdict is {check.verdict}"
    line = f"check: the true answer, found by {FINDERS[check.source]} and verified, is {found}"
    line += f"; the {result.method} {verdict} ({said})"
    if check.verdict == "wrong" and check.error:
        side = "low" if check.error < 0 else "high"
        line += f": too {side} by {abs(check.error):.6g}"
        line += f", or {percent(abs(check.error / check.objective))}" if check.objective else ""
    if miss := check.last_system:
        line += (
            f"; the last system of equations that it solved gave Z = {miss.objective:.10g} "
            f"({gap_in_words(check)}), at distance {miss.distance:.4g} from the optimal x"
        )
    return line


def error_in_words(check: Check) -> str:
    """Return how far a wrong objective is off."""
    return _off_by(check.error, check) if check.verdict == "wrong" and check.error else ""


def gap_in_words(check: Check) -> str:
    """Return how far the last system's objective was off."""
    return _off_by(check.last_system.gap, check) if check.last_system else ""


def _off_by(amount: float, check: Check) -> str:
    """A share of the optimum, unless that is 0."""
    return percent(amount / abs(check.objective), "+") if check.objective else f"{amount:+.3g}"
