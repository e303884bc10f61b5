"""IEEE 754 arithmetic, as numpy does it."""

from __future__ import annotations

import operator
from typing import Any

import numpy as np

from loesch81.arithmetic.interface import Array, Operand, Rounding, Scalar


class Ieee:
    """Single or double precision. Overflow is reported through `numpy.errstate`."""

    saturated = False
    emulated: Rounding | None = None

    def __init__(self, dtype: type[np.floating[Any]]) -> None:
        self._dtype = dtype
        # The operators themselves, because a method around each would double its cost.
        self.add, self.subtract = operator.add, operator.sub
        self.multiply, self.divide = operator.mul, operator.truediv

    def convert(self, values: Array) -> Array:
        with np.errstate(over="ignore", under="ignore"):
            return values.astype(self._dtype)

    def scalars(self, vector: Array) -> list[Scalar]:
        return list(vector)

    def sqrt(self, values: Array, /) -> Array:
        roots: Array = np.sqrt(values)
        return roots

    def total(self, terms: Array) -> Operand:
        return np.add.accumulate(terms)[-1]  # np.sum would add pairwise

    @staticmethod
    def writes_tie_down(value: float) -> bool:
        return False
