"""The main program: project, collect, solve and jump until the point is feasible."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from loesch81.arithmetic import ARITHMETICS
from loesch81.arithmetic.interface import Array, Scalar
from loesch81.problem import Problem
from loesch81.result import (
    Move,
    Point,
    Printed,
    Progress,
    Result,
    Status,
    Step,
    SystemSolved,
)
from loesch81.solver.cautions import overflow_warning, saturation_warning, zero_norm_warnings
from loesch81.solver.common import Common, Leftovers
from loesch81.solver.proj import proj
from loesch81.solver.resol import resol
from loesch81.solver.settings import Settings
from loesch81.solver.sist import Basis, Sist
from loesch81.solver.teste import Teste

# To tell LOOP from EXC in bounded memory. The 1981 cap allows no more systems than this.
_BASES_REMEMBERED = 2000


class Program:
    """One execution of the program. Give it the problems of a deck in their order."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._leftovers = Leftovers()

    def solve(
        self,
        problem: Problem,
        on_print: Callable[[Printed], object] | None = None,
        on_step: Callable[[Step], object] | None = None,
    ) -> Result:
        """Run a problem, reporting what 1981 printed and, if asked, every step."""
        return _Run(problem, self._settings, self._leftovers, on_print, on_step).finish()


class _Run:
    """The variables of the main program during one problem. Comments give its labels."""

    def __init__(
        self,
        problem: Problem,
        settings: Settings,
        leftovers: Leftovers,
        on_print: Callable[[Printed], object] | None,
        on_step: Callable[[Step], object] | None,
    ) -> None:
        self.problem, self.settings, self.leftovers = problem, settings, leftovers
        self.on_print, self.on_step = on_print, on_step
        self.point: Array = np.zeros(problem.n + problem.m)  # X
        self.projections = 0  # NUM
        self.systems = 0  # NRES
        self.singular = False  # IMPOSS
        self.objective: float | None = None
        self.last_system: Point | None = None
        self.bases: dict[Basis, None] = {}  # oldest first
        self.looped = False

    def finish(self) -> Result:
        name = self.settings.arithmetic
        arithmetic = ARITHMETICS[name]()
        warnings = []
        try:
            with np.errstate(all="raise", under="ignore"):
                common = Common(self.problem, arithmetic)  # 14
                warnings += zero_norm_warnings(common)
                status = self.iterate(common)
        except FloatingPointError:
            status = Status.OVERFLOW
            warnings.append(overflow_warning(name, self.projections))
        if arithmetic.saturated:
            warnings.append(saturation_warning(name))
        point, n = _floats(self.point), self.problem.n
        return Result(
            problem=self.problem,
            arithmetic=name,
            status=status,
            projections=self.projections,
            systems=self.systems,
            objective=self.objective,
            x=point[:n],
            y=point[n:],
            warnings=tuple(warnings),
            last_system=self.last_system,
        )

    def iterate(self, common: Common) -> Status:
        settings, leftovers = self.settings, self.leftovers
        teste, sist = Teste(common), Sist(common, leftovers.system)
        tolerance = common.constant(settings.tolerance)
        collect_from = 1 if settings.collect_from_start else common.m + common.n
        last = before_last = -1  # the end of KATINJ, which is all that is ever read
        just_jumped = False  # MARCA
        self.point = common.arithmetic.convert(self.point)  # 21

        while True:
            hit, distance, excess, z, w = teste(self.point)  # 22
            if leftovers.system_formed and self.on_print:
                self.on_print(Progress(self.projections, self.systems, float(z), float(w)))
            if distance < tolerance or distance == 0:  # 24
                self.objective = float(z) + 0.0
                return Status.OPTIMAL
            if self.projections == settings.max_projections:  # 25
                return Status.LOOP if self.looped else Status.EXCEEDED
            self.projections += 1

            basis = sist(hit) if self.projections >= collect_from else None
            leftovers.system_formed = basis is not None
            if basis and self.solve_system(common, basis):
                move = Move.SYSTEM
            elif hit != before_last or just_jumped:  # 95
                self.project(common, hit, distance, excess)
                move, just_jumped = Move.PROJECTION, False
            elif (limit := proj(common, self.point, hit, excess, last)) is not None:  # 28
                self.point, self.singular = limit, False
                move, just_jumped = Move.LIMIT_JUMP, True
            else:  # 29
                self.trace(common, hit, distance, Move.PARALLEL)
                return Status.NO_BOUNDED_OPTIMUM
            self.trace(common, hit, distance, move)
            before_last, last = last, hit

    def project(self, common: Common, constraint: int, distance: Scalar, excess: Scalar) -> None:
        """Move to the nearest point of the violated hyperplane."""
        if constraint > common.gap:  # 41
            self.point[constraint - common.gap - 1] = 0
        else:  # 32, 35, 38
            arithmetic = common.arithmetic
            length = arithmetic.divide(distance, common.divisors[constraint])
            signed = -length if excess > 0 else length
            shift = arithmetic.multiply(common.normals[constraint], signed)
            self.point = arithmetic.add(self.point, shift)

    def solve_system(self, common: Common, basis: Basis) -> bool:
        """Move to the solution of the primal and the dual system, and say whether we did."""
        self.systems += 1
        if self.singular:  # only PROJ clears the flag; until then good systems are lost too
            return False
        system, order = self.leftovers.system, len(basis.rows)
        x, self.singular = resol(common, system, order)
        if self.singular:
            return False
        square = system[: order + 1, : order + 1]
        square[:] = square.T.copy()  # 85
        y, self.singular = resol(common, system, order)  # used even if singular

        self.point = np.zeros_like(self.point)
        self.point.put(basis.columns, x)  # 83
        self.point[common.n :].put(basis.rows, y)  # 88
        self.last_system = _floats(self.point)
        self.remember(basis)
        if self.on_print:
            self.on_print(SystemSolved(self.last_system))
        return True

    def trace(self, common: Common, constraint: int, distance: Scalar, move: Move) -> None:
        if self.on_step:
            number, point = common.number(constraint), _floats(self.point)
            discarded = self.leftovers.system_formed and move is not Move.SYSTEM
            self.on_step(Step(self.projections, number, float(distance), move, discarded, point))

    def remember(self, basis: Basis) -> None:
        self.looped = self.looped or basis in self.bases
        self.bases[basis] = None
        if len(self.bases) > _BASES_REMEMBERED:
            del self.bases[next(iter(self.bases))]


def _floats(point: Array) -> Point:
    return tuple((point + 0.0).tolist())  # the sum turns -0.0 into 0.0
