"""The verified answer to a problem, whoever proposes it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from loesch81.method import METHODS
from loesch81.result import SILENT, Result, Status
from loesch81.support.extras import is_installed
from loesch81.truth import verify
from loesch81.truth.verify import FOR_CARDS, Answer, Tolerances

Source: TypeAlias = Literal["1981", "extended", "HiGHS"]


class Truth(NamedTuple):
    """A verified answer, and who proposed it."""

    answer: Answer
    source: Source


def true_answer(
    result: Result, ask_highs: bool = False, tolerances: Tolerances = FOR_CARDS
) -> Truth | None:
    """Return the answer to a run's problem, or None if no proposal can be verified.

    The cheapest proposal is tried first. HiGHS, if it is asked for and installed, goes before
    them all, because it owes nothing to this program.
    """
    proposers: dict[Source, Callable[[Result, Tolerances], Answer | None]] = {}
    if ask_highs and is_installed("highs"):
        proposers["HiGHS"] = _by_highs
    if not METHODS[result.method].verifies:
        proposers["1981"] = _by_the_last_point
    proposers["extended"] = _by_the_extended_method
    with np.errstate(all="ignore"):
        for source, propose in proposers.items():
            if answer := propose(result, tolerances):
                return Truth(answer, source)
    return None


def _by_highs(result: Result, tolerances: Tolerances) -> Answer | None:
    from loesch81.truth.second_opinion import answer_of_highs

    return answer_of_highs(result.problem, tolerances)


def _by_the_last_point(result: Result, tolerances: Tolerances) -> Answer | None:
    if result.status is not Status.OPTIMAL:
        return None
    return verify.optimum(result.problem, np.array(result.x), np.array(result.y), tolerances)


def _by_the_extended_method(result: Result, tolerances: Tolerances) -> Answer | None:
    from loesch81.truth.extended.method import Extended

    if METHODS[result.method].verifies and result.status is not Status.UNDECIDED:
        return Answer(result.status, result.objective, result.x, result.y, result.certificate)
    answer = Extended(result.problem, SILENT, tolerances).run()
    return None if answer.status is Status.UNDECIDED else answer
