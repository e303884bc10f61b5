"""Running a problem by either method, and putting what became of it into a `Result`."""

from __future__ import annotations

from loesch81.arithmetic import ARITHMETICS
from loesch81.engine.allowance import Allow, stopping_rule
from loesch81.engine.settings import Settings
from loesch81.problem import Problem
from loesch81.result import SILENT, Listener, Result, Status, floats
from loesch81.solver.common import Leftovers
from loesch81.solver.program import Program
from loesch81.truth import cautions
from loesch81.truth.verify import FOR_CARDS, Tolerances


class Engine:
    """One execution of the program. Give it the problems of a deck in their order."""

    def __init__(
        self,
        settings: Settings,
        leftovers: Leftovers | None = None,
        tolerances: Tolerances = FOR_CARDS,
    ) -> None:
        self.settings, self.tolerances = settings, tolerances
        self.leftovers = leftovers or Leftovers()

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
        """Run a problem in silence, for the storage that it leaves."""
        if self.settings.method != "extended":
            # The amounts of --allow are for the wanted problem's rows, and may not fit these.
            allow = None if self.settings.misfit(problem) else self.settings.allow
            self._of_1981(problem, SILENT, allow)

    def _extended(self, problem: Problem, listener: Listener) -> Result:
        from loesch81.truth.extended.method import Extended

        run = Extended(problem, listener, self.tolerances, self.settings.max_projections)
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
