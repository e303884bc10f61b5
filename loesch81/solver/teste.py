"""TESTE: find the farthest violated constraint."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np

from loesch81.arithmetic.interface import Array, Scalar
from loesch81.solver.common import Common

_ANSWERS_KEPT = 1024
_LARGEST_TO_LOOP = 40  # in m + n; beyond it, a loop is too rare to be worth looking for

# The farthest violated constraint (II); its distance (DMAIOR), which is zero if none is
# violated; its left side less its right side (FAT and SINAL); c'x (Z); and b'y (W).
Violation: TypeAlias = tuple[int, Scalar, Scalar, Scalar, Scalar]


class Teste:
    """The routine, with what it keeps from one call to the next to save work."""

    def __init__(self, common: Common) -> None:
        self._common = common
        m, n, gap, table = common.m, common.n, common.gap, common.table
        # A column for each sum, so that all the sums advance together, each in its own order.
        self._weigh_x = common.arithmetic.weigher(table[:, :n].T)  # the rows, and Z
        self._weigh_y = common.arithmetic.weigher(-table[:m])  # the dual rows, and -W
        # The two sides of every constraint, and the least excess that may be divided.
        self._left, self._right, self._floor = np.zeros((3, len(common.norms)), table.dtype)
        self._right[:m], self._right[m:gap] = table[:m, n], -table[m, :n]
        self._rows, self._dual_rows, _, self._signs = np.split(self._left, [m, gap, gap + 1])
        self._floor[gap] = -np.inf
        self._has_small_norms = common.divisors.min() < 1
        self._x_summed = self._y_summed = bytes(gap * table.itemsize + 1)  # part of no point
        self._answers: dict[bytes, Violation] = {}

    def __call__(self, point: Array) -> Violation:
        key = point.tobytes()
        if len(point) > _LARGEST_TO_LOOP:
            return self._search(point, key)
        # A run that loops passes through the very same points again.
        if (answer := self._answers.get(key)) is None:
            if len(self._answers) == _ANSWERS_KEPT:
                self._answers.clear()
            answer = self._answers[key] = self._search(point, key)
        return answer

    def _search(self, point: Array, key: bytes) -> Violation:
        common, left, right = self._common, self._left, self._right
        arithmetic, m, n, gap = common.arithmetic, common.m, common.n, common.gap

        # Most steps move x or y but not both, and the other's sums still hold.
        if not key.startswith(self._x_summed):
            sums = self._weigh_x(point[:n])  # 1, 9
            self._rows[...], left[gap] = sums[:m], sums[m]
            self._x_summed = key[: n * point.itemsize]
        if not key.endswith(self._y_summed):
            sums = self._weigh_y(point[n:])  # 5, 10
            self._dual_rows[...], right[gap] = sums[:n], -sums[n]
            self._y_summed = key[n * point.itemsize :]
        np.negative(point, self._signs)  # 13

        excess = arithmetic.subtract(left, right)
        if self._has_small_norms:  # the original divides only violations, so no other may overflow
            excess = np.maximum(excess, self._floor)
        distances = arithmetic.divide(excess, common.divisors)
        distances[gap] = abs(distances[gap])  # an equation is violated on both sides
        farthest = int(distances.argmax())  # the first, on a tie
        return farthest, distances[farthest], excess[farthest], left[gap], right[gap]
