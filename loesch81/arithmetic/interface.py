"""What the solver asks of an arithmetic."""

from __future__ import annotations

from typing import Any, NamedTuple, Protocol, TypeAlias

import numpy as np

# The element type belongs to the arithmetic; the solver never looks at it.
Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]
Scalar: TypeAlias = Any
Operand: TypeAlias = Any  # an Array or a Scalar


class Rounding(NamedTuple):
    """The limits of an arithmetic that only ever rounds toward zero."""

    error: float  # of one operation, as a share of its largest operand or result
    smallest: float
    largest: float


class Arithmetic(Protocol):
    """Rounded operations, element by element, with numpy's broadcasting.

    Negation, ``abs`` and comparison are exact everywhere, so the solver uses Python's own.
    No divisor may be zero.
    """

    saturated: bool
    """Whether a result has been replaced by the largest number."""
    emulated: Rounding | None
    """None if the operations are numpy's own."""

    def convert(self, values: Array) -> Array:
        """Return float64 values as the machine would have read them from cards."""

    def scalars(self, vector: Array) -> list[Scalar]:
        """Return the elements in the form that the operations are fastest on."""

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

    def writes_tie_down(self, value: float) -> bool:
        """Say whether a value halfway between two of two decimals was printed as the smaller."""
