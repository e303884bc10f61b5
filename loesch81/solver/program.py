"""The main program: project, collect, solve and jump until the point is feasible."""

from __future__ import annotations

from array import array
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Literal, TypeAlias

import numpy as np

from loesch81.arithmetic.interface import Arithmetic, Array, Scalar
from loesch81.limits import MAX_PROJECTIONS, SIGN_OFFSET
from loesch81.problem import Problem
from loesch81.result import (
    Guesses,
    Listener,
    Move,
    Point,
    Progress,
    Status,
    Step,
    SystemSolved,
    floats,
)
from loesch81.solver import cost, shortcuts
from loesch81.solver.common import Common, Leftovers
from loesch81.solver.proj import proj
from loesch81.solver.resol import resol
from loesch81.solver.sist import Basis, Collection, sist
from loesch81.solver.teste import teste

StoppingRule: TypeAlias = Callable[[Array], bool]  # of section 8.2, and not of 1981


class Program:
    """The main program, from label 14 on, for one problem. Its variables stay to be read."""

    def __init__(
        self,
        problem: Problem,
        arithmetic: Arithmetic,
        leftovers: Leftovers,
        listener: Listener,
        collect_from: int,
    ) -> None:
        self.problem, self.arithmetic = problem, arithmetic
        self.leftovers, self.listener = leftovers, listener
        self.point = arithmetic.convert(np.zeros(problem.n + problem.m))  # 21: X
        self.projections = 0  # NUM
        self.singular = False  # IMPOSS
        self.systems = 0  # NRES
        self.objective: float | None = None
        self._collection = Collection(collect_from)
        self._hits: deque[int] = deque(maxlen=3)  # the end of KATINJ, which is all that is read
        self._just_jumped = False  # MARCA
        # The rest is what 1981 did not keep.
        self.zero_norms: list[int] = []
        self.last_system: Point | None = None
        self.distance: Scalar | None = None  # of the point, to its farthest violated constraint
        self.cost_of_moves = 0
        self.steps = array("q")  # the hash of each, since there may be millions
        self._bases: dict[Basis, None] = {}  # oldest first
        self._looped = False

    def run(self, cap: int, tolerance: float, is_allowed: StoppingRule | None = None) -> Status:
        """Go on until the point is feasible, or ``is_allowed``, or ``cap`` projections are made.

        A run that stopped at its cap may be taken further, by another call with a higher one.
        """
        self._is_allowed = is_allowed
        # An emulated arithmetic notices its own overflows. The processor's flags say nothing of
        # them, and Apple's BLAS raises those flags falsely in the `dot` calls of `shortcuts`.
        flags: Literal["ignore", "raise"] = "ignore" if self.arithmetic.emulated else "raise"
        try:
            with np.errstate(all=flags, under="ignore"):
                self.common = Common(self.problem, self.arithmetic)  # 14-20
                self.zero_norms = (np.flatnonzero(self.common.norms == 0) + 1).tolist()
                return self._loop(cap, self.common.constant(tolerance))
        except FloatingPointError:
            self.distance = None
            return Status.OVERFLOW

    def _loop(self, cap: int, tolerance: Scalar) -> Status:
        common, leftovers, m, n = self.common, self.leftovers, self.common.m, self.common.n
        collection, hits = self._collection, self._hits
        projection, parallel = Move.PROJECTION, Move.PARALLEL  # an Enum is slow to look into
        on_print, on_step, on_guesses, wants_loop = self.listener
        sums = shortcuts.fast_sums(common)
        farthest = shortcuts.remembered(common, partial(teste, common, sums, tolerance))
        objectives = shortcuts.remembered(common, sums.objectives)
        self._resol = shortcuts.remembered(common, partial(resol, common))

        while True:
            hit, distance, miss = farthest(self.point)  # 22
            self.distance = distance
            if on_print and leftovers.system_formed is not False:
                z, w = objectives(self.point)
                on_print(Progress(self.projections, self.systems, float(z), float(w)))
            if not hit or (self._is_allowed and self._is_allowed(self.point)):  # 23
                self.objective = float(objectives(self.point)[0]) + 0.0  # 24
                return Status.ALLOWED if hit else Status.OPTIMAL
            if self.projections == cap:  # 25
                return Status.LOOP if self._looped else Status.EXCEEDED
            self.projections += 1
            hits.append(hit)  # 99

            basis = sist(common, collection, leftovers.system, hit, self.projections)
            leftovers.system_formed = basis is not None
            if basis and self._solve_system(basis):
                move = Move.SYSTEM
            elif self.projections < 3 or self._just_jumped or hits[-1] != hits[-3]:  # 95, 26, 27
                self._just_jumped = False  # 31
                self._project(hit, distance, miss)
                self.cost_of_moves += cost.of_a_projection(hit, m, n)
                move = projection
            else:
                self._just_jumped = True  # PROJ sets MARCA and IMPOSS
                limit = proj(common, self.point, miss, hits[-1], hits[-2])  # 28
                self.singular = limit is None
                self.point = self.point if limit is None else limit
                self.cost_of_moves += cost.of_a_jump(hits[-1], hits[-2], m, n)
                move = parallel if self.singular else Move.LIMIT_JUMP

            if wants_loop:
                self.steps.append(hash((hit, distance, move, self.point.tobytes())))
            if on_step:
                discarded = basis is not None and move is not Move.SYSTEM
                point = floats(self.point)
                on_step(Step(self.projections, hit, float(distance), move, discarded, point))
            if on_guesses:
                on_guesses(Guesses(tuple(collection.primal), tuple(collection.dual), basis))
            if move is parallel:
                return Status.NO_BOUNDED_OPTIMUM  # 29

    def _solve_system(self, basis: Basis) -> bool:
        """Move to the solution of the primal and the dual system, and say whether we did."""
        leftovers, order = self.leftovers, len(basis.rows)
        self.systems += 1
        self.cost_of_moves += cost.of_a_guess(order)
        if self.singular:  # RESOL never clears IMPOSS, so its work would be thrown away
            return False
        x, self.singular = self._resol(leftovers.read(order))
        if self.singular:
            return False
        point = np.zeros_like(self.point)
        point.put(basis.columns, x)  # 80-83
        square = leftovers.system[: order + 1, : order + 1]
        square[:] = square.T.copy()  # 84-85
        y, self.singular = self._resol(leftovers.read(order))  # used even if singular
        point[self.common.n :].put(basis.rows, y)  # 86-88

        point += 0.0  # 0 / -3 is -0.0, which prints as 0 but would give `steps` another hash
        self.point, self.last_system = point, floats(point)
        self._note_basis(basis)
        if self.listener.on_print:
            self.listener.on_print(SystemSolved(self.last_system))
        return True

    def _project(self, hit: int, distance: Scalar, miss: Scalar) -> None:
        """Move to the nearest point of the violated hyperplane."""
        common, arithmetic = self.common, self.arithmetic
        add, subtract, multiply = arithmetic.add, arithmetic.subtract, arithmetic.multiply
        m, n, point = common.m, common.n, self.point
        if hit > SIGN_OFFSET:
            point[hit - SIGN_OFFSET - 1] = 0  # 41
            return
        length = arithmetic.divide(distance, common.divisors[hit - 1])  # 32, 35, 38: Y
        if hit <= m:
            x = point[:n]
            x[...] = subtract(x, multiply(length, common.rows[hit - 1]))  # 33
        elif hit <= m + n:
            y = point[n:]
            y[...] = add(y, multiply(length, common.columns[hit - m - 1]))  # 36
        else:
            length = length if miss < 0 else -length  # SINAL
            x = subtract(point[:n], multiply(length, common.c))  # 39
            y = add(point[n:], multiply(length, common.b))  # 40
            point[:n], point[n:] = x, y

    def _note_basis(self, basis: Basis) -> None:
        """Tell LOOP from EXC, in bounded memory. The 1981 cap allows no more systems than fit."""
        self._looped = self._looped or basis in self._bases
        self._bases[basis] = None
        if len(self._bases) > MAX_PROJECTIONS:
            del self._bases[next(iter(self._bases))]
