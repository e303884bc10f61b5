"""What the solver asks of an arithmetic."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol, TypeAlias

import numpy as np

# The element type belongs to the arithmetic; the solver never looks at it.
Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]
Scalar: TypeAlias = Any
Operand: TypeAlias = Any  # an Array or a Scalar


class Arithmetic(Protocol):
    """Rounded operations, element by element, with numpy's broadcasting.

    Negation, ``abs`` and comparison are exact everywhere, so the solver uses Python's own.
    No divisor may be zero.
    """

    saturated: bool
    """Whether a result has been replaced by the largest number."""

    def convert(self, values: Array) -> Array:
        """Return float64 values as the machine would have read them from cards."""

    def add(self, a: Operand, b: Operand, /) -> Operand:
        """Return a + b."""

    def subtract(self, a: Operand, b: Operand, /) -> Operand:
        """Return a - b."""

    def multiply(self, a: Operand, b: Operand, /) -> Operand:
        """Return a * b."""

    def divide(self, a: Operand, b: Operand, /) -> Operand:
        """Return a / b."""

    def sqrt(self, values: Array, /) -> Array:
        """Return the square roots of a vector."""

    def total(self, terms: Array) -> Operand:
        """Add along the first axis, first term to last, rounding after each addition."""

    def weigher(self, terms: Array) -> Callable[[Array], Array]:
        """Return a fast ``lambda weights: total(multiply(terms, weights[:, None]))``.

        ``terms`` has at least two columns. A call may overwrite what the last one returned.
        """
