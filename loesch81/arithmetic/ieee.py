"""IEEE 754 arithmetic, as numpy does it."""

from __future__ import annotations

import operator
from typing import Any

import numpy as np

from loesch81.arithmetic.interface import Array, Operand

_reduce = np.add.reduce


class Ieee:
    """Single or double precision. Overflow is reported through `numpy.errstate`."""

    saturated = False

    def __init__(self, dtype: type[np.floating[Any]]) -> None:
        self._dtype = dtype
        # The operators themselves, because a method around each would double its cost.
        self.add, self.subtract = operator.add, operator.sub
        self.multiply, self.divide = operator.mul, operator.truediv

    def convert(self, values: Array) -> Array:
        with np.errstate(over="ignore", under="ignore"):
            return values.astype(self._dtype)

    def sqrt(self, values: Array, /) -> Array:
        roots: Array = np.sqrt(values)
        return roots

    def total(self, terms: Array) -> Operand:
        # numpy adds pairwise along the axis that is adjacent in memory, and in order along
        # any other. `accumulate` is always in order, but ten times slower on a matrix.
        if terms.strides[0] > terms.itemsize:
            return _reduce(terms)
        return np.add.accumulate(terms)[-1]
