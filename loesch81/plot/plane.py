"""The plane geometry of a feasible region."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import combinations, starmap
from typing import NamedTuple

Vertex = tuple[float, float]


class HalfPlane(NamedTuple):
    """The points (u, v) with p u + q v <= r."""

    p: float
    q: float
    r: float

    def excess(self, vertex: Vertex) -> float:
        """Return by how much a point misses the half-plane; it is negative inside."""
        return self.p * vertex[0] + self.q * vertex[1] - self.r

    def is_opposed_in(self, region: Sequence[HalfPlane]) -> bool:
        """Say whether a region has the other side of this edge too, as an equation has."""
        return bool(self.p or self.q) and (-self.p, -self.q, -self.r) in region


def clip(polygon: Sequence[Vertex], half_planes: Iterable[HalfPlane]) -> list[Vertex]:
    """Return the part of a convex polygon that lies in every half-plane."""
    kept = list(polygon)
    for half in half_planes:
        edges, kept = _edges(kept), []
        for start, end in edges:
            if half.excess(start) <= 0:
                kept.append(start)
            kept += _crossing(start, end, half)
    return kept


def boundary(polygon: Sequence[Vertex], half: HalfPlane) -> list[Vertex]:
    """Return the two points where a half-plane's edge crosses a convex polygon, or nothing."""
    return sorted(point for edge in _edges(polygon) for point in _crossing(*edge, half))


def segment(region: Sequence[HalfPlane], window: Sequence[Vertex]) -> list[Vertex]:
    """Return the two ends of a region that lies on a line, as far as a window shows; or nothing."""
    (left, bottom), (right, top) = min(window), max(window)
    frame = [(-1, 0, -left), (1, 0, right), (0, -1, -bottom), (0, 1, top)]
    found = corners([*region, *starmap(HalfPlane, frame)])
    return sorted(max(combinations(2 * found, 2), key=lambda ends: math.dist(*ends), default=()))


def _edges(polygon: Sequence[Vertex]) -> list[tuple[Vertex, Vertex]]:
    return list(zip(polygon, [*polygon[1:], *polygon[:1]], strict=True))


def _crossing(start: Vertex, end: Vertex, half: HalfPlane) -> list[Vertex]:
    before, after = half.excess(start), half.excess(end)
    if (before <= 0) == (after <= 0):
        return []
    t = before / (before - after)
    return [(start[0] + t * (end[0] - start[0]), start[1] + t * (end[1] - start[1]))]


def corners(half_planes: Sequence[HalfPlane]) -> list[Vertex]:
    """Return the vertices of the region that the half-planes have in common."""
    found = []
    for a, b in combinations(half_planes, 2):
        if determinant := a.p * b.q - a.q * b.p:
            u, v = (a.r * b.q - a.q * b.r) / determinant, (a.p * b.r - a.r * b.p) / determinant
            if all(h.excess((u, v)) <= 1e-9 * (abs(h.p * u) + abs(h.q * v)) for h in half_planes):
                found.append((u, v))
    return found
