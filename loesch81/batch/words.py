"""Steps and checks, in words."""

from __future__ import annotations

from loesch81.check.verdict import Check
from loesch81.notation import OUTCOMES, constraint_in_words
from loesch81.result import Move, Point, Result, Step


def step_line(step: Step, m: int, n: int) -> str:
    move = "limit jump impossible: parallel" if step.move is Move.PARALLEL else step.move.value
    if step.discarded_system:
        move += " (system discarded)"
    if step.dropped:
        move += f" {step.dropped}"
    constraint = f"constraint {step.constraint} ({constraint_in_words(step.constraint, m, n)})"
    point = f"x = {_vector(step.point[:n])}  y = {_vector(step.point[n:])}"
    return f"{step.number:5}  {constraint:30}  distance {step.distance:<11.6g}  {move:10}  {point}"


def _vector(values: Point) -> str:
    return f"({', '.join([f'{value:.7g}' for value in values])})"


def check_line(result: Result, check: Check) -> str:
    truth, miss = check.truth, check.miss
    found = truth.status if truth.objective is None else f"optimal, Z = {truth.objective:.10g}"
    said = OUTCOMES[result.status]
    if result.objective is not None:
        said += f", Z = {result.objective:.10g}"
    verdict = "run gave no verdict" if check.verdict == "none" else f"verdict is {check.verdict}"
    line = f"check: HiGHS finds it {found}; the {result.method} {verdict} ({said})"
    if check.verdict == "wrong" and check.error:
        side = "low" if check.error < 0 else "high"
        line += f": too {side} by {abs(check.error):.6g}"
        line += f", or {error_in_words(check)[1:]}" if truth.objective else ""
    if miss:
        line += (
            f"; its last system had Z = {miss.objective:.10g} ({gap_in_words(check)}), "
            f"at distance {miss.distance:.4g} from the optimum"
        )
    elif check.verdict != "right" and truth.objective is not None and not result.last_system:
        line += "; it solved no system"
    return line


def error_in_words(check: Check) -> str:
    """Return how far a wrong objective is off."""
    return _off_by(check.error, check) if check.verdict == "wrong" and check.error else ""


def gap_in_words(check: Check) -> str:
    """Return how far the last system's objective was off."""
    return _off_by(check.miss.gap, check) if check.miss else ""


def _off_by(amount: float, check: Check) -> str:
    """A share of the optimum, unless that is 0."""
    optimum = check.truth.objective
    return f"{100 * amount / abs(optimum):+.3g}%" if optimum else f"{amount:+.3g}"
