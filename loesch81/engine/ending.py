"""How a run ended, as a picture and a trace tell it."""

from __future__ import annotations

from array import array
from typing import NamedTuple

from loesch81.method import METHODS
from loesch81.result import OUTCOMES, Result, Step
from loesch81.support.text import counted

_MARKS = {"wrong": " (false)", "unverified": " (unverified)"}


def marked_outcome(result: Result) -> str:
    """Return the word for how a run ended, with a mark if it is not to be believed."""
    return OUTCOMES[result.status] + _MARKS.get(result.verdict, "")


def outcome(result: Result) -> str:
    """Return how a run ended, and after how much work."""
    ending = f"{marked_outcome(result)} after {counted(result.projections, 'projection')}"
    if METHODS[result.method].own_arithmetic:
        return f"{result.method} method: {ending}"
    systems = counted(result.systems, "system")
    return f"{result.method} method, {result.arithmetic}: {ending} and {systems}"


class Loop(NamedTuple):
    """Steps that repeat exactly, at least twice, until the run ends."""

    start: int  # how many steps come before it
    period: int


class LoopFinder:
    """Tell it of each step. It keeps eight bytes of each, for a trace may have millions."""

    def __init__(self) -> None:
        self._marks = array("q")

    def add(self, step: Step) -> None:
        """Remember a step, all but its number."""
        self._marks.append(hash((step.constraint, step.move, step.distance, step.point)))

    def loop(self) -> Loop | None:
        """Return the loop that begins first, with its shortest period."""
        marks, found = self._marks, None
        for period in range(1, len(marks) // 2 + 1):
            if found and period % found.period == 0 and period <= len(marks) - found.start:
                continue  # only several rounds of the loop that we have
            start = len(marks) - period
            while start and marks[start - 1] == marks[start - 1 + period]:
                start -= 1
            if len(marks) - start >= 2 * period and not (found and found.start <= start):
                found = Loop(start, period)
        return found
