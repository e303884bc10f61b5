"""Running a problem by the extended method."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from loesch81.engine.methods import Engine
from loesch81.problem import Problem
from loesch81.result import Listener, Result, Status, floats
from loesch81.truth import cautions
from loesch81.truth.extended.method import Extended


def start(engine: Engine, problem: Problem, listener: Listener) -> Callable[[int], Result]:
    """Return a function that searches afresh, until an answer is verified or a cap is reached."""
    return partial(_search, engine, problem, listener)


def _search(engine: Engine, problem: Problem, listener: Listener, cap: int) -> Result:
    settings = engine.settings
    search = Extended(problem, listener, engine.tolerances, cap)
    answer, point = search.run(), floats(search.point)
    warning = cautions.undecided_warning(search.projections == search.cap)
    return Result(
        problem=problem,
        arithmetic=settings.computes_in,
        status=answer.status,
        projections=search.projections,
        systems=0,
        objective=answer.objective,
        x=point[: problem.n],
        y=point[problem.n :],
        warnings=(warning,) if answer.status is Status.UNDECIDED else (),
        method=settings.method,
        certificate=answer.certificate,
        distance=search.distance(),
    )
