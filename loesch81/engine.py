"""Running problems under a user's settings, and putting what became of them into a `Result`."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Integral

from loesch81.arithmetic import ARITHMETICS, DEFAULT_ARITHMETIC
from loesch81.check import cautions
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE
from loesch81.problem import Problem
from loesch81.result import SILENT, Listener, Result, Status, floats
from loesch81.solver.common import Leftovers
from loesch81.solver.program import Program


@dataclass(frozen=True)
class Settings:
    """What a user may change about a run. The defaults are the 1981 program."""

    arithmetic: str = DEFAULT_ARITHMETIC
    max_projections: int = MAX_PROJECTIONS
    tolerance: float = TOLERANCE
    collect_from_start: bool = False

    def __post_init__(self) -> None:
        if self.arithmetic not in ARITHMETICS:
            known = ", ".join(ARITHMETICS)
            raise ValueError(f"arithmetic must be one of {known}, not {self.arithmetic!r}")
        if not isinstance(self.max_projections, Integral) or self.max_projections < 0:
            raise ValueError(f"max_projections must be a count, not {self.max_projections!r}")
        if not 0 < self.tolerance < math.inf:
            raise ValueError(f"tolerance must be positive and finite, not {self.tolerance!r}")


class Engine:
    """One execution of the program. Give it the problems of a deck in their order."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.leftovers = Leftovers()

    def solve(self, problem: Problem, listener: Listener = SILENT) -> Result:
        settings, m, n = self.settings, problem.m, problem.n
        program = Program(problem, ARITHMETICS[settings.arithmetic](), self.leftovers, listener)
        collect_from = 1 if settings.collect_from_start else m + n
        status = program.run(settings.max_projections, settings.tolerance, collect_from)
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
            last_system=program.last_system,
        )
