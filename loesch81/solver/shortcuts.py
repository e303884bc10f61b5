"""What only saves time. Without this module every listing would be the same."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias, TypeVar

import numpy as np

from loesch81.arithmetic.interface import Array, Rounding, Scalar
from loesch81.solver.common import Common
from loesch81.solver.teste import Scans, Sums

_Answer = TypeVar("_Answer")
_Winner: TypeAlias = tuple[tuple[tuple[int, Scalar]], Scalar]  # a scan of one, and Z or W
_ANSWERS_KEPT = 1024
_LARGEST_TO_LOOP = 40  # in m + n; beyond it, a loop is too rare to be worth looking for


def fast_sums(common: Common) -> Sums:
    """Return the faster stand-in for TESTE's inner loops that suits the arithmetic."""
    rounding = common.arithmetic.emulated
    return Screened(common, rounding) if rounding else Together(common)


def remembered(common: Common, routine: Callable[[Array], _Answer]) -> Callable[[Array], _Answer]:
    """Keep a routine's answers: a run that loops asks the very same questions again."""
    if common.m + common.n > _LARGEST_TO_LOOP:
        return routine
    answers: dict[bytes, _Answer] = {}

    def recall(question: Array) -> _Answer:
        key = question.tobytes()
        if (answer := answers.get(key)) is None:
            if len(answers) == _ANSWERS_KEPT:
                answers.clear()
            answer = answers[key] = routine(question)
        return answer

    return recall


class Together(Sums):
    """For numpy's own arithmetics: do a whole scan at once, and offer TESTE its winner."""

    def __init__(self, common: Common) -> None:
        super().__init__(common)
        a, b, c, m, n = common.a, common.b, common.c, common.m, common.n
        divisors = np.array(common.divisors)
        self._scan_rows = _scan(a.T, b, c, -divisors[:m], slice(n))
        self._scan_dual_rows = _scan(a, c, b, divisors[m:-1], slice(n, None))
        self._x = self._y = bytes((m + n) * a.itemsize + 1)  # part of no point
        self._cut = n * a.itemsize

    def scans(self, point: Array) -> Scans:
        key = point.tobytes()
        if not key.startswith(self._x):  # most steps move x or y, but not both
            self._row, self._z = self._scan_rows(point)
            self._x = key[: self._cut]
        if not key.endswith(self._y):
            self._dual_row, self._w = self._scan_dual_rows(point)
            self._y = key[self._cut :]
        return self._row, self._dual_row, ((self._z, self._w),), (int(point.argmin()),)

    def objectives(self, point: Array) -> tuple[Scalar, Scalar]:
        self.scans(point)
        return self._z, self._w


def _scan(
    a: Array, limits: Array, costs: Array, divisors: Array, part: slice
) -> Callable[[Array], _Winner]:
    """Advance many sums side by side: ``limits - point[part] @ a``, and ``point[part] @ costs``.

    A divisor has the sign that its sum has when the constraint is violated.
    """
    terms = _aligned(np.column_stack([-a, costs]))  # both signs round alike
    addends = _aligned(np.vstack([terms, np.pad(limits, (0, 1))]))
    products, by_column = addends[:-1], addends[:-1].T
    sums, distances = np.empty_like(terms[0]), np.empty_like(limits)
    misses, has_small_norms = sums[:-1], bool(np.abs(divisors).min() < 1)
    violations = np.maximum if divisors[0] > 0 else np.minimum
    multiply, reduce, divide = np.multiply, np.add.reduce, np.divide

    def run(point: Array) -> _Winner:
        by_column[...] = point[part]  # faster than broadcasting in the multiplication
        multiply(products, terms, products)
        # `reduce` adds in order as long as it does not run along the axis that is adjacent in
        # memory. A test pins that.
        reduce(addends, 0, None, sums)
        # TESTE divides only violations, so no other quotient may overflow.
        divide(violations(misses, 0) if has_small_norms else misses, divisors, distances)
        farthest = int(distances.argmax())  # the first, on a tie
        return ((farthest, sums[farthest]),), sums[-1]

    return run


def _aligned(array: Array) -> Array:
    """Return a copy, row by row, that starts at the beginning of a cache line."""
    room = np.empty(array.size + 64, array.dtype)
    start = -room.__array_interface__["data"][0] % 64 // array.itemsize
    copy = room[start : start + array.size].reshape(array.shape)
    copy[...] = array
    return copy


class Screened(Sums):
    """For an emulated arithmetic: bound every distance in float64, and sum only the contenders.

    The bound. Let a constraint have k terms that are not zero, and let T be the sum of their
    magnitudes and the right-hand side's. An operation never gives more than the magnitudes of
    its operands allow, so no partial sum exceeds T. With u for `Rounding.error`, the products
    then lose u T between them, each of the k + 1 additions and subtractions u T, and the
    division u T / norm. An underflow loses less than `Rounding.smallest`: at most 2 k + 1 times
    before the division, and once in it. So the machine's distance is within

        (k + 3) u T / norm + ((2 k + 1) / norm + 1) smallest

    of the exact one, where the norm is the machine's own divisor (1 for a zero norm). We allow
    1% more, which covers float64's rounding a million times over.

    A constraint is left out only if its upper bound is strictly below zero or below a lower
    bound of another's distance, so all those that tie for the farthest stay in, in their order.
    Where T or T / norm could overflow, nothing is left out, so no saturation goes unnoticed.
    """

    def __init__(self, common: Common, rounding: Rounding) -> None:
        super().__init__(common)
        m, n, size = common.m, common.n, common.m + common.n
        # The excess of each constraint is its row times (x, y, 1). The equation has two sides.
        rows = np.zeros((size + 2, size + 1))
        rows[:m, :n], rows[:m, size] = common.a, -common.b
        rows[m:size, n:size], rows[m:size, size] = -common.a.T, common.c
        rows[size, :size] = np.concatenate([common.c, -common.b])
        rows[size + 1] = -rows[size]
        norms = np.append(common.divisors, common.divisors[-1])[:, None]
        terms = np.count_nonzero(rows[:, :size], axis=1)[:, None]

        errors = 1.01 * (terms + 3) * rounding.error * np.abs(rows) / norms
        errors[:, size:] += 1.01 * ((2 * terms + 1) / norms + 1) * rounding.smallest
        # Times (x, y, 1, |x|, |y|, 1), these bound the distances from above and from below.
        self._upper = np.hstack([rows / norms, errors])
        self._lower = np.hstack([rows / norms, -errors])
        self._vector = np.ones(2 * size + 2)
        self._point, self._magnitudes = self._vector[:size], self._vector[size + 1 : -1]
        reach = (np.abs(rows) / np.minimum(norms, 1)).sum(axis=1).max()
        self._safe = rounding.largest / 2 / max(reach, 1)

    def scans(self, point: Array) -> Scans:
        m, size = self.common.m, len(point)
        self._point[...] = point
        magnitudes = np.abs(point, self._magnitudes)
        if max(magnitudes[magnitudes.argmax()], 1) > self._safe:
            return super().scans(point)
        upper = self._upper.dot(self._vector)
        sign = int(point.argmin())
        least = max(self._lower[upper.argmax()].dot(self._vector), -point[sign], 0)
        contenders = (upper >= least).nonzero()[0].tolist()
        return (
            [(k, self.row(point, k)) for k in contenders if k < m],
            [(k - m, self.dual_row(point, k - m)) for k in contenders if m <= k < size],
            [self.objectives(point)] if contenders and contenders[-1] >= size else [],
            (sign,),
        )
