"""TESTE: find the farthest violated constraint."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from loesch81.arithmetic.interface import Array, Scalar
from loesch81.solver.common import Common


class Violation(NamedTuple):
    """The farthest violated constraint. If none is violated, the distance is zero."""

    constraint: int  # II
    distance: Scalar  # DMAIOR
    excess: Scalar  # FAT and SINAL: left side less right side
    z: Scalar  # c'x
    w: Scalar  # b'y


class Teste:
    """The routine, with the sums that it keeps from one call to the next."""

    def __init__(self, common: Common) -> None:
        self._common = common
        m, n, gap, table = common.m, common.n, common.gap, common.table
        # A column for each sum, so that all the sums advance together, each in its own order.
        self._x_terms = np.ascontiguousarray(table[:, :n].T)  # the rows, and Z
        self._y_terms = -table[:m]  # the dual rows, and -W
        self._left = np.zeros_like(common.norms)
        self._right = np.zeros_like(common.norms)
        self._right[:m], self._right[m:gap] = table[:m, n], -table[m, :n]
        self._zeros = np.zeros_like(common.norms)
        self._x_summed = self._y_summed = b""

    def __call__(self, point: Array) -> Violation:
        common, left, right = self._common, self._left, self._right
        arithmetic, m, n, gap = common.arithmetic, common.m, common.n, common.gap

        # Most steps move x or y but not both, and the other's sums still hold.
        x, y = point[:n, None], point[n:, None]
        if (key := x.tobytes()) != self._x_summed:
            sums = arithmetic.total(arithmetic.multiply(self._x_terms, x))  # 1, 9
            left[:m], left[gap], self._x_summed = sums[:m], sums[m], key
        if (key := y.tobytes()) != self._y_summed:
            sums = arithmetic.total(arithmetic.multiply(self._y_terms, y))  # 5, 10
            left[m:gap], right[gap], self._y_summed = sums[:n], -sums[n], key
        np.negative(point, left[gap + 1 :])  # 13

        excess = arithmetic.subtract(left, right)
        violation = np.maximum(excess, self._zeros)
        violation[gap] = abs(excess[gap])  # an equation is violated on both sides
        distances = arithmetic.divide(violation, common.divisors)
        farthest = int(distances.argmax())  # the first, on a tie
        return Violation(farthest, distances[farthest], excess[farthest], left[gap], right[gap])
