"""The one way to run problems: skip to the wanted one, run it, check its verdict, and warn."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from loesch81.engine.methods import Engine
from loesch81.engine.settings import Settings
from loesch81.method import METHODS
from loesch81.problem import Problem
from loesch81.result import SILENT, Listener, Result, Status, Verdict
from loesch81.solver.common import Leftovers
from loesch81.truth.cautions import UNCHECKED, verdict_warnings
from loesch81.truth.verdict import Check, check, gives_verdict
from loesch81.truth.verify import FOR_CARDS, Tolerances

if TYPE_CHECKING:  # a plain run must not pay for importing the readers of models
    from loesch81.model.standard_form import StandardForm


class Checking(Enum):
    """Which runs are held against the true answer."""

    VERDICTS = auto()  # those in which the 1981 method claims something
    ALL_OF_1981 = auto()  # also those that it gave up
    ALL = auto()  # --check: those of either method, and HiGHS is asked first


class Run(NamedTuple):
    """What became of one problem."""

    number: int
    result: Result  # with its verdict, and a warning if that is false
    check: Check | None  # None if none was asked for, or no true answer was found


def run_problems(
    problems: Iterable[Problem],
    settings: Settings,
    *,
    wanted: int | None = None,
    checking: Checking = Checking.VERDICTS,
    listen: Callable[[], Listener] = lambda: SILENT,
    form: StandardForm | None = None,
    first: int = 1,
    leftovers: Leftovers | None = None,
) -> Iterator[Run]:
    """Run problems as one deck, and yield each run as it ends.

    Args:
        wanted: Yield this problem alone. Those before it still leave the 1981 program's storage
            as they would.
        listen: Called as each wanted problem starts, for whoever is to be told of its events.
        form: The model that the problem stands for. Allowances are then for the model's rows, and
            warnings are in its terms.
        first, leftovers: For a deck that is run in parts: the number of this part's first problem,
            and the storage that the problems before it have left.

    Raises:
        ValueError: The allowances do not fit a wanted problem.
    """
    engine = Engine(settings.for_form(form), leftovers, _tolerances(form))
    for number, problem in enumerate(problems, first):
        if wanted in (None, number):
            yield _judged(number, engine.solve(problem, listen()), checking, form)
        else:
            engine.pass_over(problem)
        if number == wanted:
            return


def _tolerances(form: StandardForm | None) -> Tolerances:
    return form.tolerances if form else FOR_CARDS


def _judged(number: int, result: Result, checking: Checking, form: StandardForm | None) -> Run:
    is_due = {
        Checking.VERDICTS: gives_verdict(result),
        Checking.ALL_OF_1981: not METHODS[result.method].verifies,
        Checking.ALL: True,
    }[checking]
    found = (
        check(result, ask_highs=checking is Checking.ALL, tolerances=_tolerances(form))
        if is_due
        else None
    )
    cautions = verdict_warnings(result, found, form)
    if checking is Checking.ALL and not (found or cautions):
        cautions = [UNCHECKED]
    verdict, warnings = verdict_of(result, found), (*result.warnings, *cautions)
    return Run(number, replace(result, verdict=verdict, warnings=warnings), found)


def verdict_of(result: Result, found: Check | None) -> Verdict:
    """Return what is known of a run's claim, after a check or for want of one."""
    if found:
        return found.verdict
    if METHODS[result.method].verifies:
        return "none" if result.status is Status.UNDECIDED else "right"
    return "unverified" if gives_verdict(result) else "none"
