"""Running problems under a user's settings, and putting what became of them into a `Result`."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Integral

from loesch81.arithmetic import ARITHMETICS, DEFAULT_ARITHMETIC
from loesch81.engine.allowance import Allow, allowances, parsed_allow, stopping_rule
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE
from loesch81.problem import Problem
from loesch81.result import SILENT, Listener, Result, Status, floats
from loesch81.solver.common import Leftovers
from loesch81.solver.program import Program
from loesch81.truth import cautions

METHODS = ("1981", "extended")
_ONLY_FOR_1981 = ("arithmetic", "tolerance", "collect_from_start", "allow")


@dataclass(frozen=True)
class Settings:
    """What a user may change about a run. The defaults are the 1981 program."""

    arithmetic: str = DEFAULT_ARITHMETIC
    max_projections: int | None = None  # None: 2000, or for the extended method its own default
    tolerance: float = TOLERANCE
    collect_from_start: bool = False
    method: str = METHODS[0]
    allow: Allow | None = None

    def __post_init__(self) -> None:
        if self.arithmetic not in ARITHMETICS:
            known = ", ".join(ARITHMETICS)
            raise ValueError(f"arithmetic must be one of {known}, not {self.arithmetic!r}")
        cap = self.max_projections
        if cap is not None and (not isinstance(cap, Integral) or cap < 0):
            raise ValueError(f"max_projections must be a count, not {cap!r}")
        if not 0 < self.tolerance < math.inf:
            raise ValueError(f"tolerance must be positive and finite, not {self.tolerance!r}")
        if self.method not in METHODS:
            raise ValueError(f"method must be '1981' or 'extended', not {self.method!r}")
        if self.allow is not None:
            object.__setattr__(self, "allow", parsed_allow(self.allow))

    def misfit(self, problem: Problem) -> str | None:
        """Say why a problem cannot be run under these settings, if it cannot."""
        try:
            if self.allow:
                allowances(self.allow, problem.b.tolist())
        except ValueError as error:
            return str(error)
        return None

    def first_misfit(
        self, problems: Iterable[Problem], wanted: int | None
    ) -> tuple[int, str] | None:
        """Return the number of the first wanted problem that has a `misfit`, and a message."""
        for number, problem in enumerate(problems, 1):
            if wanted in (None, number) and (misfit := self.misfit(problem)):
                return number, f"problem {number}: --{misfit}"
        return None

    @property
    def cap_of_1981(self) -> int:
        """The projections that the 1981 method may take."""
        return MAX_PROJECTIONS if self.max_projections is None else self.max_projections

    @property
    def computes_in(self) -> str:
        """The arithmetic that the method really uses."""
        return "float64" if self.method == "extended" else self.arithmetic


def meaningless(method: str, given: Iterable[str]) -> list[str]:
    """Return those of some settings that a method has no use for."""
    return [name for name in given if method == "extended" and name in _ONLY_FOR_1981]


class Engine:
    """One execution of the program. Give it the problems of a deck in their order."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.leftovers = Leftovers()

    def solve(self, problem: Problem, listener: Listener = SILENT) -> Result:
        """Run the next problem. Whether its verdict is true is not looked into here."""
        if self.settings.method == "extended":
            return self._extended(problem, listener)
        return self._of_1981(problem, listener, self.settings.allow)

    def _of_1981(self, problem: Problem, listener: Listener, allow: Allow | None) -> Result:
        settings, m, n = self.settings, problem.m, problem.n
        rule = stopping_rule(problem, allow, settings.tolerance) if allow else None
        program = Program(problem, ARITHMETICS[settings.arithmetic](), self.leftovers, listener)
        collect_from = 1 if settings.collect_from_start else m + n
        status = program.run(settings.cap_of_1981, settings.tolerance, collect_from, rule)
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
            distance=None if program.distance is None else float(program.distance),
        )

    def pass_over(self, problem: Problem) -> None:
        """Leave the storage as this problem would. Allowances may be meant for another."""
        if self.settings.method != "extended":
            allow = None if self.settings.misfit(problem) else self.settings.allow
            self._of_1981(problem, SILENT, allow)

    def _extended(self, problem: Problem, listener: Listener) -> Result:
        from loesch81.truth.extended.method import Extended

        run = Extended(problem, listener, self.settings.max_projections)
        answer, point = run.run(), floats(run.point)
        warning = cautions.undecided_warning(run.projections == run.cap)
        return Result(
            problem=problem,
            arithmetic=self.settings.computes_in,
            status=answer.status,
            projections=run.projections,
            systems=0,
            objective=answer.objective,
            x=point[: problem.n],
            y=point[problem.n :],
            warnings=(warning,) if answer.status is Status.UNDECIDED else (),
            method="extended",
            certificate=answer.certificate,
            distance=run.distance(),
        )
