"""Running problems, checking the results and printing listings, from Python."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from loesch81.api.decks import problem_list
from loesch81.arithmetic import DEFAULT_ARITHMETIC
from loesch81.engine.allowance import Allow
from loesch81.engine.running import run_problems
from loesch81.engine.settings import NAMES, settings_from
from loesch81.limits import TOLERANCE
from loesch81.listing.printer import Printer
from loesch81.method import METHODS
from loesch81.problem import Problem
from loesch81.result import Listener, Printed, Result, Step
from loesch81.truth.verdict import Check, check

OnStep: TypeAlias = Callable[[Step], object]


def solve(
    problem: Problem,
    *,
    arithmetic: str = DEFAULT_ARITHMETIC,
    max_projections: int | None = None,
    tolerance: float = TOLERANCE,
    collect_from_start: bool = False,
    method: str = "1981",
    allow: Allow | None = None,
    on_step: OnStep | None = None,
) -> Result:
    """Run one problem, as ``loesch81 run`` would if the problem were alone in its deck.

    Unlike the command ``loesch81 solve``, this uses the 1981 method unless it is told otherwise.
    That method often fails or errs. For an answer to rely on, give ``method="extended"``.

    Args:
        problem: A `Problem`. To solve what `read_model` returns, call its own ``solve()``.
        arithmetic: "float32", "ibm1981" (the digits of 1981), "ibm370" or "float64".
        max_projections: Give up after so many. By default 2000, and more for "extended".
        tolerance: Stop when no constraint is violated by this distance.
        collect_from_start: Collect constraints from the first projection, not from m + n.
        method: "1981", or "extended", which verifies its answer. The extended method takes no
            ``arithmetic``, ``tolerance``, ``collect_from_start`` or ``allow``.
        allow: Stop early if each row exceeds its b by no more than an allowance: a share of |b|,
            such as "5%", or a sequence with one number for each row.
        on_step: A function to call with each `Step`.

    Returns:
        A `Result`, whose `x` and `y` are tuples. Nothing is printed: the warnings, such as that
        the 1981 verdict is false, are in `Result.warnings`.

    Raises:
        ValueError: A setting is out of range, or does not fit the method or the problem.
        TypeError: ``problem`` is not one `Problem`.

    >>> result = loesch81.solve(loesch81.Problem([[1]], [3], [2]))
    >>> print(result.status, result.objective, result.x, result.y, result.warnings)
    optimal 6.0 (3.0,) (2.0,) ()
    """
    if not isinstance(problem, Problem):
        cure = "use deck[0], solve_deck(deck), or model.solve()"
        raise TypeError(f"solve takes one Problem, not a {type(problem).__name__}: {cure}")
    return _results([problem], locals(), on_step)[0]


def solve_deck(
    problems: Iterable[Problem],
    *,
    arithmetic: str = DEFAULT_ARITHMETIC,
    max_projections: int | None = None,
    tolerance: float = TOLERANCE,
    collect_from_start: bool = False,
    method: str = "1981",
    allow: Allow | None = None,
) -> list[Result]:
    """Run problems as one deck, to match ``loesch81 run`` to the byte.

    As in 1981, each problem finds the program's storage as the problem before left it.

    Args:
        problems: A `Deck`, or any other iterable of `Problem`. The settings are those of `solve`.

    Returns:
        A list with a `Result` for each problem.

    Raises:
        ValueError: A setting is out of range, or does not fit the method or a problem.
        TypeError: Something else than problems was given.

    >>> deck = loesch81.read_deck("decks/examples.dat")
    >>> results = loesch81.solve_deck(deck, arithmetic="ibm1981")
    >>> results[3].objective
    1410532.0
    """
    return _results(problems, locals())


def check_result(result: Result) -> Check | None:
    """Find the true answer to a run's problem and judge the run, as ``run --check`` does.

    Args:
        result: What `solve` returned.

    Returns:
        A `Check`; or None, in the rare case that no answer can be verified.

    Raises:
        TypeError: ``result`` is not a `Result`.

    >>> loose = loesch81.Problem([[1, 1], [1, 3], [1, 0]], [4, 9, 100000], [3, 2])
    >>> check = loesch81.check_result(loesch81.solve(loose))
    >>> check.verdict, round(check.objective, 6)
    ('wrong', 12.0)
    """
    if not isinstance(result, Result):
        raise TypeError(f"check_result takes what solve returns, not a {type(result).__name__}")
    return check(result, ask_highs=True)


def format_listing(results: Result | Iterable[Result]) -> str:
    """Print results as the 1981 program did.

    Args:
        results: One `Result`, or those of a deck, which are numbered from 1.

    Returns:
        The text of the listing.

    >>> listing = loesch81.format_listing(loesch81.solve(loesch81.Problem([[1]], [3], [2])))
    >>> print(listing.splitlines()[-4].strip())
    VALOR DA FUNCAO OBJETIVO=           6.00
    """
    parts = []
    for number, result in enumerate([results] if isinstance(results, Result) else results, 1):
        printer = Printer(result.arithmetic, METHODS[result.method])
        parts.append(printer.opening(number, result.problem))
        parts += map(printer.event, result.history)
        parts.append(printer.closing(result))
    return "".join(parts)


def _results(
    problems: Iterable[Problem],
    arguments: dict[str, Any],
    on_step: OnStep | None = None,
) -> list[Result]:
    """Run problems under the settings that are among a public function's ``arguments``."""
    settings = settings_from({name: arguments[name] for name in NAMES})
    printed: list[Printed] = []
    listener = Listener(printed.append, guarded(on_step))
    results = []
    for run in run_problems(problem_list(problems), settings, listen=lambda: listener):
        results.append(replace(run.result, history=tuple(printed)))
        printed.clear()
    return results


def guarded(on_step: OnStep | None) -> OnStep | None:
    """Make the caller's code run under its own numpy error settings, and not the solver's."""
    return on_step and partial(_tell, on_step, np.geterr())


def _tell(on_step: OnStep, errors: Any, step: Step) -> None:
    with np.errstate(**errors):
        on_step(step)
