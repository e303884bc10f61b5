"""The point of a polyhedron that is nearest the origin, by Goldfarb and Idnani's dual method."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from loesch81.problem import Floats
from loesch81.truth.extended.hyperplanes import KeptHyperplanes

_ROUNDING = 2e-14  # of the terms of a sum
_DEPENDENT = 1e-13  # the length of what a unit normal has outside the span of the kept ones


class SearchStep(NamedTuple):
    """One step toward a violated constraint."""

    constraint: int
    distance: float
    dropped: int | None  # the hyperplane that stopped it; None if it arrived, and keeps the new one


class Search:
    """Looks for a point >= 0 with ``normals @ point <= bounds``.

    The constraints are those rows, and then a sign constraint for each component.
    """

    def __init__(self, normals: Floats, bounds: Floats) -> None:
        self._rows, size = normals.shape
        self._norms = np.linalg.norm(normals, axis=1)
        self._norms[self._norms == 0] = 1
        self._normals = np.vstack([normals / self._norms[:, None], -np.eye(size)])
        self._bounds = np.append(bounds / self._norms, np.zeros(size))
        self.kept = KeptHyperplanes(size)
        self.point = np.zeros(size)
        self.proof: Floats | None = None
        """If there is no such point: multipliers that add the rows up to a contradiction."""

    def steps(self) -> Iterator[SearchStep]:
        """Move until no constraint is violated, or there is a `proof`."""
        kept = self.kept
        settled = np.zeros(len(self._bounds), bool)  # kept, or violated only by rounding
        while (hit := self._farthest(settled)) is not None:
            multiplier = 0.0
            while True:
                distance = float(self._normals[hit] @ self.point - self._bounds[hit])
                shares, rest = kept.split(self._normals[hit])
                room = float(rest @ rest)
                is_dependent = room <= (_DEPENDENT * max(1, abs(shares).max(initial=0))) ** 2
                if is_dependent and not multiplier and not self._conflicts(hit, shares):
                    break
                to_arrive = np.inf if is_dependent else max(distance, 0) / room
                place, to_stop = self._first_to_vanish(shares)
                length = min(to_arrive, to_stop)
                if not length < np.inf:
                    self.proof = self._sum_of(hit, shares)
                    return

                if not is_dependent:
                    self.point = self.point - length * rest
                kept.multipliers = np.maximum(kept.multipliers - length * shares, 0)
                multiplier += length
                if to_arrive <= to_stop:
                    kept.add(hit, multiplier, shares, rest)
                    yield SearchStep(hit, distance, None)
                    break
                dropped = kept.drop(place)
                settled[:] = False
                settled[kept.constraints] = True
                yield SearchStep(hit, distance, dropped)
            settled[hit] = True

    def _farthest(self, settled: np.ndarray) -> int | None:
        """TESTE. A violation counts if it is more than the rounding of its own terms."""
        rows, point = self._rows, self.point
        for is_fresh in (False, True):
            excess = np.concatenate([self._normals[:rows] @ point - self._bounds[:rows], -point])
            excess[settled] = 0
            hit = int(excess.argmax())
            if excess[hit] > 1e-7 * abs(point).max():
                return hit
            if not is_fresh:
                point = self._undrift()
        excess[excess <= _ROUNDING * (abs(self._normals) @ abs(point) + abs(self._bounds))] = 0
        return int(excess.argmax()) if excess.max() > 0 else None

    def _undrift(self) -> Floats:
        """Put the point back on the kept hyperplanes, off which rounding carries it."""
        kept = self.kept.constraints
        for _ in range(2):
            self.point = self.point - self.kept.shift(
                self._normals[kept] @ self.point - self._bounds[kept]
            )
        self.point[[k - self._rows for k in kept if k >= self._rows]] = 0
        return self.point

    def _conflicts(self, hit: int, shares: Floats) -> bool:
        """Say whether a constraint that depends on the kept ones is violated where they hold."""
        kept = self.kept.constraints
        terms = abs(shares) @ (abs(self._normals[kept]) @ abs(self.point) + abs(self._bounds[kept]))
        drift = self._normals[kept] @ self.point - self._bounds[kept]
        excess = self._normals[hit] @ self.point - self._bounds[hit] - shares @ drift
        return bool(excess > _ROUNDING * terms)

    def _first_to_vanish(self, shares: Floats) -> tuple[int, float]:
        """Return the kept hyperplane whose multiplier a move uses up first, and after how long."""
        (falling,) = np.nonzero(shares > _ROUNDING * abs(shares).max(initial=0))
        if not len(falling):
            return 0, np.inf
        lengths = self.kept.multipliers[falling] / shares[falling]
        first = lengths.argmin()
        return int(falling[first]), float(lengths[first])

    def _sum_of(self, hit: int, shares: Floats) -> Floats:
        multipliers = np.zeros(len(self._bounds))
        multipliers[self.kept.constraints], multipliers[hit] = -shares, 1
        return np.asarray(multipliers[: self._rows] / self._norms)
