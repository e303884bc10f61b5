"""TESTE: find the farthest violated constraint."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

from loesch81.arithmetic.interface import Array, Scalar
from loesch81.limits import SIGN_OFFSET
from loesch81.solver.common import Common

# The constraint, or 0 if there is none (II); its distance (DMAIOR); and by how much it is
# missed, with the sign that PROJ needs (FAT).
Violation: TypeAlias = tuple[int, Scalar, Scalar]
# For each of the four scans, the constraints to try, each with its Y: b - a'x or c - a'y.
Scans: TypeAlias = tuple[
    Iterable[tuple[int, Scalar]],
    Iterable[tuple[int, Scalar]],
    Iterable[tuple[Scalar, Scalar]],
    Iterable[int],
]


class Sums:
    """TESTE's inner loops. `shortcuts` leaves out the constraints that cannot be the farthest."""

    def __init__(self, common: Common) -> None:
        self.common = common
        self._b, self._c = map(common.arithmetic.scalars, (common.b, common.c))

    def scans(self, point: Array) -> Scans:
        m, n = self.common.m, self.common.n
        return (
            [(i, self.row(point, i)) for i in range(m)],
            [(j, self.dual_row(point, j)) for j in range(n)],
            [self.objectives(point)],
            range(m + n),
        )

    def row(self, point: Array, i: int) -> Scalar:
        common = self.common
        total = self._dot(common.rows[i], point[: common.n])  # 1
        return common.arithmetic.subtract(self._b[i], total)

    def dual_row(self, point: Array, j: int) -> Scalar:
        common = self.common
        total = self._dot(common.columns[j], point[common.n :])  # 5
        return common.arithmetic.subtract(self._c[j], total)

    def objectives(self, point: Array) -> tuple[Scalar, Scalar]:
        """Return Z and W."""
        common = self.common
        x, y = point[: common.n], point[common.n :]
        return self._dot(common.c, x), self._dot(common.b, y)  # 9, 10

    def _dot(self, u: Array, v: Array) -> Scalar:
        return self.common.arithmetic.total(self.common.arithmetic.multiply(u, v))


def teste(common: Common, sums: Sums, tolerance: Scalar, point: Array) -> Violation:
    """Scan the four kinds of constraint. On a tie the first stays."""
    subtract, divide = common.arithmetic.subtract, common.arithmetic.divide
    m, n, divisors, zero = common.m, common.n, common.divisors, common.zero
    rows, dual_rows, equation, signs = sums.scans(point)
    hit, largest, miss = 0, zero, zero  # II, DMAIOR, FAT

    for i, slack in rows:  # DO 4: Ax <= b
        if slack < zero:
            distance = divide(-slack, divisors[i])  # 2
            if distance > largest:
                hit, largest, miss = i + 1, distance, slack  # 3

    for j, lack in dual_rows:  # DO 8: A'y >= c
        if lack > zero:
            distance = divide(lack, divisors[m + j])  # 6
            if distance > largest:
                hit, largest, miss = m + j + 1, distance, lack  # 7

    for z, w in equation:  # c'x = b'y
        gap = subtract(z, w)
        distance = abs(divide(gap, divisors[m + n]))
        if distance > largest:
            hit, largest, miss = m + n + 1, distance, -gap  # 11

    for j in signs:  # 12, DO 15: x >= 0 and y >= 0
        distance = -point[j]  # 13
        if distance > largest:
            hit, largest, miss = SIGN_OFFSET + j + 1, distance, distance  # 14

    if largest < tolerance:  # PREC
        hit = 0  # 16
    return hit, largest, miss
