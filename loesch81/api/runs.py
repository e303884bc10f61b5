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
from loesch81.engine.settings import settings_from
from loesch81.limits import TOLERANCE
from loesch81.listing.printer import Printer
from loesch81.method import EXTENDED, METHODS, OF_1981
from loesch81.problem import Problem
from loesch81.result import Listener, Printed, Result, Step, SystemSolved
from loesch81.truth.verdict import Check, check

OnStep: TypeAlias = Callable[[Step], object]


def run(
    problems: Iterable[Problem],
    *,
    arithmetic: str = DEFAULT_ARITHMETIC,
    max_projections: int | None = None,
    tolerance: float = TOLERANCE,
    collect_from_start: bool = False,
    method: str = "1981",
    allow: Allow | None = None,
    on_step: OnStep | None = None,
) -> list[Result]:
    """Run problems as one deck through the 1981 program, to match ``loesch81 run`` to the byte.

    As in 1981, each problem finds the program's storage as the problem before left it. The method
    often fails or errs, and each `Result.verdict` tells. For an answer to rely on, use `solve`.

    Args:
        problems: A `Deck`, or any other iterable of `Problem`.
        arithmetic: "float32", "ibm1981" (the digits of 1981), "ibm370" or "float64".
        max_projections: Give up after so many. By default 2000, and more for "extended".
        tolerance: Stop when no constraint is violated by this distance.
        collect_from_start: Collect constraints from the first projection, not from m + n.
        method: "1981", or "extended", which verifies its answer. The extended method takes no
            ``arithmetic``, ``tolerance``, ``collect_from_start`` or ``allow``.
        allow: Stop early if each row exceeds its b by no more than an allowance: a share of |b|,
            such as "5%", or a sequence with one number for each row.
        on_step: A function to call with each `Step`. Each problem's steps are numbered from 1.

    Returns:
        A list with a `Result` for each problem. Nothing is printed, not even its `warnings`.

    Raises:
        ValueError: A setting is out of range, or does not fit the method or a problem.
        TypeError: Something else than problems was given.

    >>> results = loesch81.run(loesch81.read_deck("decks/examples.dat"), arithmetic="ibm1981")
    >>> results[3].objective, results[3].verdict
    (1410532.0, 'right')
    """
    settings = settings_from(
        arithmetic=arithmetic,
        max_projections=max_projections,
        tolerance=tolerance,
        collect_from_start=collect_from_start,
        method=method,
        allow=allow,
    )
    printed: list[Printed] = []
    listener = Listener(printed.append, guarded(on_step))
    results = []
    for ended in run_problems(problem_list(problems), settings, listen=lambda: listener):
        results.append(replace(ended.result, history=tuple(printed)))
        printed.clear()
    return results


def solve(problem: Problem, *, method: str | None = None, **settings: Any) -> Result:
    """Return the verified answer to one problem, at a corner, as ``loesch81 solve`` does.

    Args:
        problem: A `Problem`. To solve what `read_model` returns, call its own ``solve()``.
        method: By default "extended"; but "1981" if a setting is given that only it has:
            ``arithmetic``, ``tolerance``, ``collect_from_start`` or ``allow``.
        settings: Those of `run`, with ``on_step``.

    Returns:
        A `Result`, whose `x` and `y` are tuples.

    Raises:
        ValueError: A setting is out of range, or does not fit the method or the problem.
        TypeError: ``problem`` is not one `Problem`.

    >>> result = loesch81.solve(loesch81.Problem([[1]], [3], [2]))
    >>> print(result.status, result.objective, result.x, result.y, result.verdict)
    optimal 6.0 (3.0,) (2.0,) right
    """
    if not isinstance(problem, Problem):
        cure = "use deck[0], run(deck), model.solve(), or Problem(a, b, c)"
        raise TypeError(f"solve takes one Problem, not a {type(problem).__name__}: {cure}")
    if method is None:
        asks_for_1981 = any(settings.get(name) is not None for name in OF_1981.settings)
        method = OF_1981.name if asks_for_1981 else EXTENDED.name
    (result,) = run([problem], method=method, **settings)
    return _as_solve_reports_it(result) if METHODS[method].verifies else result


def _as_solve_reports_it(result: Result) -> Result:
    """Move to a corner, and drop the digits that are only rounding: 11.999999999999998 is 12."""
    from loesch81.model.standard_form import own_form  # a plain run must not pay for these
    from loesch81.report.digits import as_far_as_known, optimum, plain
    from loesch81.report.tidying import tidied

    form = own_form(result.problem)
    result = tidied(form, result)
    if result.objective is None:
        return result
    with np.errstate(all="ignore"):
        objective, known = optimum(form, result), as_far_as_known(form.model, np.array(result.x))
    x, y = (tuple(plain(value) or 0.0 for value in part) for part in (known.tolist(), result.y))
    corner = SystemSolved(x + y)
    history = tuple(corner if isinstance(line, SystemSolved) else line for line in result.history)
    return replace(result, objective=objective, x=x, y=y, history=history)


def check_result(result: Result) -> Check | None:
    """Find the true answer to a run's problem and judge the run, as ``run --check`` does.

    Args:
        result: What `run` or `solve` returned.

    Returns:
        A `Check`; or None, in the rare case that no answer can be verified.

    Raises:
        TypeError: ``result`` is not a `Result`.

    >>> loose = loesch81.Problem([[1, 1], [1, 3], [1, 0]], [4, 9, 100000], [3, 2])
    >>> check = loesch81.check_result(loesch81.run([loose])[0])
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

    >>> listing = loesch81.format_listing(loesch81.run([loesch81.Problem([[1]], [3], [2])]))
    >>> print(listing.splitlines()[-4].strip())
    VALOR DA FUNCAO OBJETIVO=           6.00
    """
    parts = []
    for number, result in enumerate([results] if isinstance(results, Result) else results, 1):
        printer = Printer(result.arithmetic, METHODS[result.method])
        parts.append(printer.whole(number, result, result.history))
    return "".join(parts)


def guarded(on_step: OnStep | None) -> OnStep | None:
    """Make the caller's code run under its own numpy error settings, and not the solver's."""
    return on_step and partial(_tell, on_step, np.geterr())


def _tell(on_step: OnStep, errors: Any, step: Step) -> None:
    with np.errstate(**errors):
        on_step(step)
