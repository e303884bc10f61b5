"""What the program kept in COMMON: the problem joined with its dual, and the leftovers."""

from __future__ import annotations

import numpy as np

from loesch81.arithmetic.interface import Arithmetic, Array, Scalar
from loesch81.limits import MAX_SIZE
from loesch81.problem import Problem


class Leftovers:
    """The storage that one problem of a deck leaves to the next."""

    def __init__(self) -> None:
        # float64 holds a number of any arithmetic exactly.
        self.system = np.zeros((MAX_SIZE + 1, MAX_SIZE + 1))  # D
        self.system_formed = True  # IND is not 0


class Common:
    """The primal and the dual as one set of constraints ``normal @ point <= bound``.

    The point is x followed by y. The constraints are indexed from 0 in the order in which
    TESTE tries them: m rows, n dual rows, the equation c'x = b'y (the `gap`), and a sign
    constraint for each component. Some normals are the negatives of the original's; every
    arithmetic rounds both signs alike, so no digit changes.
    """

    def __init__(self, problem: Problem, arithmetic: Arithmetic) -> None:
        self.arithmetic = arithmetic
        self.m, self.n = m, n = problem.m, problem.n
        self.gap = gap = m + n
        self.table = table = arithmetic.convert(problem.table)  # AB
        a, b, c = table[:m, :n], table[:m, n], table[m, :n]

        self.normals = np.zeros((2 * gap + 1, gap), table.dtype)
        self.normals[:m, :n] = a
        self.normals[m:gap, n:] = -a.T
        self.normals[gap] = np.concatenate([c, -b])
        np.fill_diagonal(self.normals[gap + 1 :], -1)
        if not np.isfinite(self.normals).all():
            raise FloatingPointError("a coefficient is out of range")

        self.norms = np.ones(2 * gap + 1, table.dtype)  # XNORM
        self.norms[: gap + 1] = arithmetic.sqrt(
            np.hstack([self._squares(part) for part in (a.T, a, self.normals[gap])])
        )
        # Dividing by zero gave the dividend back, as dividing by one does.
        self.divisors = self.norms + (self.norms == 0)

    def _squares(self, terms: Array) -> Array:
        squares: Array = self.arithmetic.total(self.arithmetic.multiply(terms, terms))
        return squares

    def constant(self, value: float) -> Scalar:
        """Return a decimal constant in this arithmetic, held to the arithmetic's range."""
        return self.arithmetic.convert(np.array([min(value, _LARGEST_CONSTANT)]))[0]

    def number(self, constraint: int) -> int:
        """Return a constraint's number in the dissertation."""
        return constraint + 1 if constraint <= self.gap else 1000 + constraint - self.gap


_LARGEST_CONSTANT = float(np.finfo(np.float32).max)
