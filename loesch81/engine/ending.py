"""How a run ended, as a picture and a trace tell it."""

from __future__ import annotations

from loesch81.method import METHODS
from loesch81.result import OUTCOMES, Result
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
