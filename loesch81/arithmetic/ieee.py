"""IEEE 754 arithmetic, as numpy does it."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from loesch81.arithmetic.interface import Array, Operand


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
        return np.add.accumulate(terms)[-1]  # np.sum would add pairwise

    def weigher(self, terms: Array) -> Callable[[Array], Array]:
        # `reduce` is ten times faster than `accumulate`, and adds in order too as long as
        # it does not run along the axis that is adjacent in memory. A test pins that.
        multiply, reduce = np.multiply, np.add.reduce
        terms = np.ascontiguousarray(terms)
        products = np.empty_like(terms)
        sums: Array = np.empty_like(terms[0])
        by_column = products.T

        def weigh(weights: Array) -> Array:
            by_column[...] = weights  # faster than broadcasting in the multiplication
            reduce(multiply(products, terms, products), out=sums)
            return sums

        return weigh
