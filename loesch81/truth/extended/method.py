"""Searching Loesch's joint set, and saying only what the verifier accepts."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np

from loesch81.limits import SIGN_OFFSET
from loesch81.method import EXTENDED
from loesch81.problem import Floats, Problem
from loesch81.result import Listener, Move, Progress, Status, Step, SystemSolved, floats
from loesch81.truth import verify
from loesch81.truth.extended.search import Search
from loesch81.truth.scaling import Scaled, around, scalings
from loesch81.truth.verify import Answer, Tolerances

_WIDEST_EVEN_SPREAD = 1000  # the spread of A up to which its own units are tried
_Y_UNIT_EXPONENTS = (0, 24, -24)  # powers of two, to weigh y more or less than x
_MOST_STEPS_A_CONSTRAINT = 8  # a search that takes more has lost its way in rounding


class Extended:
    """One problem's run. Its variables stay to be read."""

    def __init__(
        self, problem: Problem, listener: Listener, tolerances: Tolerances, cap: int | None = None
    ) -> None:
        self.problem, self.listener, self._tolerances = problem, listener, tolerances
        self.cap = EXTENDED.cap(problem.m + problem.n, cap)
        self.point = np.zeros(problem.n + problem.m)
        self.projections = 0
        self._reached = self.point  # by the last search of the joint set

    def run(self) -> Answer:
        """Try the problem as punched, and in other units for as long as nothing is verified."""
        self._print_progress()
        with np.errstate(all="ignore"):
            attempts = map(self._attempt, self._units())
            answer = next(filter(None, attempts), Answer(Status.UNDECIDED))
        if answer.x:
            self.point = np.array([*answer.x, *(answer.y or [0] * self.problem.m)])
        if answer.status is Status.OPTIMAL and self.listener.on_print:
            self.listener.on_print(SystemSolved(floats(self.point)))
            self._print_progress()
        return answer

    def distance(self) -> float:
        """Return how far the point is from the farthest constraint that it violates."""
        normals, bounds = verify.joint_system(self.problem.table)
        with np.errstate(all="ignore"):
            norms = np.linalg.norm(normals, axis=1)
            excesses = (normals @ self.point - bounds) / np.where(norms > 0, norms, 1)
        return float(np.nanmax([0, *excesses, *-self.point])) + 0.0

    def _units(self) -> Iterator[Scaled]:
        problem, sizes = self.problem, abs(self.problem.a[self.problem.a != 0])
        is_even = sizes.max(initial=0) <= _WIDEST_EVEN_SPREAD * sizes.min(initial=np.inf)
        for y_exponent in _Y_UNIT_EXPONENTS:
            for scaled in islice(scalings(problem, y_exponent), 0 if is_even else 1, None):
                yield scaled
                x, y = np.split(self._reached, [problem.n])
                yield around(problem, x, y, scaled)

    def _attempt(self, scaled: Scaled) -> Answer | None:
        problem, m, n = self.problem, self.problem.m, self.problem.n
        normals, bounds = verify.joint_system(scaled.table)
        units = np.concatenate([scaled.x_unit, scaled.y_unit])

        def search(rows: range, components: range) -> Search:
            found = Search(normals[rows][:, components], bounds[rows])
            self._follow(found, rows, components, units)
            return found

        joint = search(range(m + n + 1), range(n + m))
        self._reached = point = joint.point * units
        if answer := verify.optimum(problem, point[:n], point[n:], self._tolerances):
            return answer
        if joint.proof is None:
            return None
        # The joint set is empty, so one of its halves is.
        primal = search(range(m), range(n))
        if primal.proof is not None:
            return verify.infeasibility(problem, primal.proof * scaled.y_unit, self._tolerances)
        dual = search(range(m, m + n), range(n, n + m))
        if dual.proof is None:
            return None
        x, ray = primal.point * scaled.x_unit, dual.proof * scaled.x_unit
        return verify.unboundedness(problem, x, ray)

    def _follow(self, search: Search, rows: range, components: range, units: Floats) -> None:
        """Count and report the steps of a search of some rows, in some components."""
        numbers = [k + 1 for k in rows] + [SIGN_OFFSET + j + 1 for j in components]
        allowed = min(self.cap - self.projections, _MOST_STEPS_A_CONSTRAINT * len(numbers))
        for taken in search.steps():
            point = search.point * units[components.start : components.stop]
            if not allowed or not np.isfinite(point).all():
                search.point[:] = np.nan
                return
            allowed -= 1
            self.projections += 1
            self.point = np.zeros_like(self.point)
            self.point[components.start : components.stop] = point
            if self.listener.on_step:
                hit, distance, dropped = taken
                let_go = None if dropped is None else numbers[dropped]
                move, at = Move.DROP if let_go else Move.PROJECTION, floats(self.point)
                step = Step(self.projections, numbers[hit], distance, move, False, at, let_go)
                self.listener.on_step(step)

    def _print_progress(self) -> None:
        if self.listener.on_print:
            x, y = np.split(self.point, [self.problem.n])
            z, w = float(self.problem.c @ x), float(self.problem.b @ y)
            self.listener.on_print(Progress(self.projections, 0, z, w))
