"""The plane geometry of a feasible region."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations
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
