"""PROJ: jump to the limit of projecting back and forth between two hyperplanes."""

from __future__ import annotations

import numpy as np

from loesch81.arithmetic.interface import Array, Scalar
from loesch81.limits import SIGN_OFFSET
from loesch81.solver.common import Common


def proj(common: Common, point: Array, miss: Scalar, hit: int, previous: int) -> Array | None:
    """Return the nearest point on both hyperplanes, or None if they are parallel.

    ``point`` is taken to lie on ``previous``, and to miss ``hit`` by ``miss``.
    """
    arithmetic = common.arithmetic
    multiply, subtract = arithmetic.multiply, arithmetic.subtract
    u, uu = _normal(common, hit)  # DO 13
    v, vv = _normal(common, previous)
    uv = arithmetic.total(multiply(u, v))  # 14: AIAJ
    denominator = subtract(multiply(uu, vv), multiply(uv, uv))  # DEN
    if denominator == 0:
        return None  # 15
    factor = arithmetic.divide(miss, denominator)  # 16
    direction = subtract(multiply(vv, u), multiply(uv, v))
    limit: Array = arithmetic.add(point, multiply(direction, factor))  # 17
    return limit


def _normal(common: Common, constraint: int) -> tuple[Array, Scalar]:
    """Return a row of C, and XX, the square of its norm."""
    m, n = common.m, common.n
    normal = np.zeros(n + m, common.table.dtype)  # 1
    if constraint <= m:
        normal[:n] = common.rows[constraint - 1]  # 3
    elif constraint <= m + n:
        normal[n:] = common.columns[constraint - m - 1]  # 6
    elif constraint == m + n + 1:
        normal[:n], normal[n:] = common.c, -common.b  # 9
    else:
        normal[constraint - SIGN_OFFSET - 1] = 1  # 12
        return normal, normal[constraint - SIGN_OFFSET - 1]
    norm = common.norms[constraint - 1]
    return normal, common.arithmetic.multiply(norm, norm)
