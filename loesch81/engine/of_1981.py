"""Running a problem by the 1981 method."""

from __future__ import annotations

from loesch81.arithmetic import ARITHMETICS
from loesch81.engine.allowance import stopping_rule
from loesch81.engine.methods import Engine
from loesch81.problem import Problem
from loesch81.result import Listener, Result, Status, floats
from loesch81.solver.program import Program
from loesch81.truth import cautions


def run(engine: Engine, problem: Problem, listener: Listener) -> Result:
    """Run the program's main loop, in the storage that the problem before has left."""
    settings, m, n = engine.settings, problem.m, problem.n
    rule = stopping_rule(problem, settings.allow, settings.tolerance) if settings.allow else None
    program = Program(problem, ARITHMETICS[settings.arithmetic](), engine.leftovers, listener)
    collect_from = 1 if settings.collect_from_start else m + n
    status = program.run(settings.cap(problem), settings.tolerance, collect_from, rule)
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
        last_system=program.last_system,
        distance=None if program.distance is None else float(program.distance),
    )
