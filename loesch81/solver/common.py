"""What the program kept in COMMON: the data, their norms, and what outlives a problem."""

from __future__ import annotations

import numpy as np

from loesch81.arithmetic.interface import Arithmetic, Array, Scalar
from loesch81.limits import MAX_SIZE, SMALLEST_PIVOT
from loesch81.problem import Problem

_LARGEST_CONSTANT = 3.4e38  # every arithmetic holds it


class Leftovers:
    """The storage that one problem of a deck leaves to the next."""

    def __init__(self) -> None:
        # IND is not 0. The program gave it no first value: None, which we take for true.
        self.system_formed: bool | None = None
        # float64 holds a number of any arithmetic exactly.
        self.system = np.zeros((MAX_SIZE + 1, MAX_SIZE + 1))  # D

    def read(self, order: int) -> Array:
        """Return the part of D that holds a system, with its right-hand side."""
        return self.system[:order, : order + 1]


class Common:
    """One problem in one arithmetic."""

    def __init__(self, problem: Problem, arithmetic: Arithmetic) -> None:
        self.arithmetic = arithmetic
        self.m, self.n = m, n = problem.m, problem.n
        self.table = table = arithmetic.convert(problem.table)  # AB
        self.a, self.b, self.c = a, b, c = table[:m, :n], table[:m, n], table[m, :n]
        if not all(np.isfinite(part).all() for part in (a, b, c)):
            raise FloatingPointError("a coefficient is out of range")
        self.rows, self.columns = list(a), list(a.T.copy())
        self.zero, self.smallest_pivot = self.constant(0), self.constant(SMALLEST_PIVOT)

        def squares(terms: Array) -> Array:
            sums: Array = arithmetic.total(arithmetic.multiply(terms, terms))
            return sums

        rows = squares(a.T)  # 14-16
        columns = squares(a)  # 17-18
        equation = squares(np.concatenate([c, b]))  # 19-20
        self.norms = arithmetic.sqrt(np.hstack([rows, columns, equation]))  # XNORM
        # Dividing by zero gave the dividend back, as dividing by one does.
        self.divisors = arithmetic.scalars(self.norms + (self.norms == 0))

    def constant(self, value: float) -> Scalar:
        """Return a decimal constant in this arithmetic, held to the arithmetic's range."""
        converted = self.arithmetic.convert(np.array([min(value, _LARGEST_CONSTANT)]))
        return self.arithmetic.scalars(converted)[0]
