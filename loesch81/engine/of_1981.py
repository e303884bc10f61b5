"""Running a problem by the 1981 method."""

from __future__ import annotations

from collections.abc import Callable

from loesch81.arithmetic import ARITHMETICS
from loesch81.engine.allowance import stopping_rule
from loesch81.engine.methods import Engine
from loesch81.engine.settings import Settings
from loesch81.problem import Problem
from loesch81.result import Listener, Result, Status, floats
from loesch81.solver.cost import of_a_test
from loesch81.solver.loops import loop_in
from loesch81.solver.program import Program
from loesch81.truth import cautions


def start(engine: Engine, problem: Problem, listener: Listener) -> Callable[[int], Result]:
    """Return a function that takes the run on to a cap, in the storage that the last one left."""
    settings, arithmetic = engine.settings, ARITHMETICS[engine.settings.arithmetic]()
    rule = stopping_rule(problem, settings.allow, settings.tolerance) if settings.allow else None
    collect_from = 1 if settings.collect_from_start else problem.m + problem.n
    program = Program(problem, arithmetic, engine.leftovers, listener, collect_from)
    return lambda cap: _result(program, program.run(cap, settings.tolerance, rule), settings)


def _result(program: Program, status: Status, settings: Settings) -> Result:
    problem, m, n = program.problem, program.problem.m, program.problem.n
    loop = loop_in(program.steps) if status in (Status.LOOP, Status.EXCEEDED) else None
    tests = program.projections + (status is not Status.NO_BOUNDED_OPTIMUM)  # the origin's too
    point = floats(program.point)

    warnings = []
    if program.zero_norms:
        warnings.append(cautions.zero_norm_warning(program.zero_norms, m, n))
    if status is Status.OVERFLOW:
        warnings.append(cautions.overflow_warning(settings.arithmetic, program.projections))
    if program.arithmetic.saturated:
        warnings.append(cautions.saturation_warning(settings.arithmetic))
    return Result(
        problem=problem,
        arithmetic=settings.arithmetic,
        status=status,
        projections=program.projections,
        systems=program.systems,
        objective=program.objective,
        x=point[:n],
        y=point[n:],
        warnings=tuple(warnings),
        method=settings.method,
        loop_start=loop.start if loop else None,
        loop_length=loop.length if loop else None,
        multiplications=tests * of_a_test(m, n) + program.cost_of_moves,
        last_system=program.last_system,
        distance=None if program.distance is None else float(program.distance),
    )
