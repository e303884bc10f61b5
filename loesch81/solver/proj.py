"""PROJ: jump to the limit of projecting back and forth between two hyperplanes."""

from __future__ import annotations

from loesch81.arithmetic.interface import Array, Scalar
from loesch81.solver.common import Common


def proj(common: Common, point: Array, violated: int, excess: Scalar, other: int) -> Array | None:
    """Return the nearest point on both hyperplanes, or None if they are parallel.

    ``point`` is taken to lie on ``other``, and to exceed ``violated`` by ``excess``.
    """
    arithmetic = common.arithmetic
    multiply, subtract = arithmetic.multiply, arithmetic.subtract
    u, v = common.normals[violated], common.normals[other]  # C
    uu = multiply(common.norms[violated], common.norms[violated])  # XX
    vv = multiply(common.norms[other], common.norms[other])
    uv = arithmetic.total(multiply(u, v))  # 14
    denominator = subtract(multiply(uu, vv), multiply(uv, uv))
    if denominator == 0:  # 15
        return None
    direction = subtract(multiply(vv, u), multiply(uv, v))
    limit: Array = subtract(point, multiply(direction, arithmetic.divide(excess, denominator)))
    return limit
