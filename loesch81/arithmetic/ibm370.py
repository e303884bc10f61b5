"""System/370 short hexadecimal floating point.

A word is a sign, a power of 16 and six hex digits, so a float64 holds it exactly. Each
operation is done in float64, where it loses nothing that matters, and then chopped.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from itertools import compress
from math import copysign, fmod, frexp, ldexp

import numpy as np

from loesch81.arithmetic.interface import Array, Operand

LARGEST = (1 - 16.0**-6) * 16.0**63
SMALLEST = 16.0**-65

# Two tables, indexed by a float64's top twelve bits: its sign and its binary exponent.
_TOP_BITS = np.array(52, dtype=np.int64)
_BINARY_EXPONENT = np.arange(4096) % 2048 - 1022
_HEX_EXPONENT = -(-_BINARY_EXPONENT // 4)
# Keeps the bits of six hex digits; on underflow, only the sign.
_CHOP_MASK = np.int64(-1) << np.where(
    _HEX_EXPONENT < -64, 63, 29 + 4 * _HEX_EXPONENT - _BINARY_EXPONENT
)
# Moves the seventh digit, the guard digit, to the units place.
_GUARD_SCALE = 16.0 ** (7 - _HEX_EXPONENT.clip(-64, 64))

# The library's first guess at a square root, for an even and an odd exponent byte.
_GUESS_A = np.array([0x01CE9FE0, 0x006DC580], dtype=np.int64)
_GUESS_B = np.array([0x193C83, 0x057D15], dtype=np.int64)
_GUESS_K = np.array([0x0F44546F, 0x0E0A7419], dtype=np.int64)


def to_words(values: Array) -> Array:
    """Return the 32-bit patterns of values that are already chopped."""
    exponent = _look_up(_HEX_EXPONENT, values)
    fraction = np.ldexp(np.abs(values), 24 - 4 * exponent.clip(-64, 64)).astype(np.int64)
    magnitude = np.where(fraction == 0, 0, (exponent + 64) << 24 | fraction)
    words: Array = np.signbit(values).astype(np.int64) << 31 | magnitude
    return words


def from_words(words: Array) -> Array:
    """Return the values of 32-bit patterns."""
    magnitude = (words & 0xFFFFFF) * 16.0 ** ((words >> 24 & 0x7F) - 70)
    return np.where(words >> 31, -magnitude, magnitude)


def _look_up(table: Array, values: Array) -> Array:
    # A negative value gives a negative index, which lands in the table's second half.
    entries: Array = table[values.view(np.int64) >> _TOP_BITS]
    return entries


class Ibm370:
    """The processor's four operations and the DOS FORTRAN IV library's SQRT."""

    def __init__(self) -> None:
        self.saturated = False

    def convert(self, values: Array) -> Array:
        return self._chop(np.array(values, dtype=np.float64))

    def add(self, a: Operand, b: Operand, /) -> Operand:
        if isinstance(a, float):
            return self._add_scalars(a, b)
        scale = _look_up(_GUARD_SCALE, np.maximum(np.abs(a), np.abs(b)))
        return self._chop((np.trunc(a * scale) + np.trunc(b * scale)) / scale)

    def subtract(self, a: Operand, b: Operand, /) -> Operand:
        return self.add(a, -b)

    def multiply(self, a: Operand, b: Operand, /) -> Operand:
        exact = a * b
        return self._chop_scalar(exact) if isinstance(exact, float) else self._chop(exact)

    def divide(self, a: Operand, b: Operand, /) -> Operand:
        # An inexact quotient of two words is too far from any word for rounding to reach one.
        near = a / b
        return self._chop_scalar(near) if isinstance(near, float) else self._chop(near)

    def sqrt(self, values: Array, /) -> Array:
        x = np.where(values == 0, 1.0, values)
        words = to_words(x)
        exponent, odd = words >> 24, words >> 24 & 1
        d = 16 * (words & 0xFFFFFF) + 8 + _GUESS_K[odd]
        halved = ((exponent + 0x41) >> 1) << 24
        y = from_words(halved + _GUESS_A[odd] - ((_GUESS_B[odd] << 32) - d) // d)
        # Two Newton steps, each in the form that the library gave it.
        y = self.divide(self.add(self.divide(x, y), y), 2.0)
        y = self.add(y, self.divide(self.subtract(self.divide(x, y), y), 2.0))
        return np.where(values == 0, 0.0, y)

    def total(self, terms: Array) -> Operand:
        if terms.ndim == 1:
            scalar = 0.0
            for term in terms[terms != 0].tolist():
                scalar = self._add_scalars(scalar, term)
            return scalar
        return reduce(self.add, terms)

    def weigher(self, terms: Array) -> Callable[[Array], Array]:
        terms = np.ascontiguousarray(terms)
        reach = _largest(terms) * len(terms)
        in_range = _Weigher(terms)

        def weigh(weights: Array) -> Array:
            if reach * _largest(weights) <= LARGEST:
                return in_range(weights)
            sums: Array = self.total(self.multiply(terms, weights[:, None]))
            return sums

        return weigh

    def _chop(self, values: Array) -> Array:
        """Cut a fresh array to six hex digits, in place."""
        bits = values.view(np.int64)
        bits &= _CHOP_MASK[bits >> _TOP_BITS]
        if _largest(values) > LARGEST:
            self.saturated = True
            values.clip(-LARGEST, LARGEST, out=values)
        return values

    def _chop_scalar(self, value: float) -> float:
        if abs(value) < SMALLEST:
            return 0.0
        value -= fmod(value, _last_place(value))
        if abs(value) > LARGEST:
            self.saturated = True
            return copysign(LARGEST, value)
        return value

    def _add_scalars(self, a: float, b: float) -> float:
        guard = _last_place(max(abs(a), abs(b))) / 16
        return self._chop_scalar((a - fmod(a, guard)) + (b - fmod(b, guard)))


class _Weigher:
    """`Ibm370.multiply` and `Ibm370.add` in reused buffers, for sums that cannot overflow.

    Most of a run is spent here.
    """

    def __init__(self, terms: Array) -> None:
        self._terms = terms
        self._products, self._scales = np.empty((2, *terms.shape))
        self._rows = list(zip(self._products, self._scales, strict=True))
        self._operands = np.empty((2, terms.shape[1]))
        self._total, self._addend = self._operands
        self._bits = self._total.view(np.int64)

    def __call__(self, weights: Array) -> Array:
        bits = np.multiply(self._terms, weights[:, None], self._products).view(np.int64)
        top = bits >> _TOP_BITS
        bits &= _CHOP_MASK[top]
        self._scales[...] = _GUARD_SCALE[top]

        multiply, minimum, trunc, add, divide = np.multiply, np.minimum, np.trunc, np.add, np.divide
        operands, total, addend, bits = self._operands, self._total, self._addend, self._bits
        rows = compress(self._rows, weights.tolist())  # adding a zero changes nothing
        total[...], scale = next(rows, self._rows[0])
        for term, term_scale in rows:
            scale = minimum(scale, term_scale)  # align to the larger exponent
            multiply(total, scale, total)
            multiply(term, scale, addend)
            trunc(operands, operands)  # drop what lies beyond the guard digit
            add(total, addend, total)
            divide(total, scale, total)
            top = bits >> _TOP_BITS
            bits &= _CHOP_MASK[top]
            scale = _GUARD_SCALE[top]
        sums: Array = total
        return sums


def _largest(values: Array) -> float:
    magnitudes = np.abs(values)
    return float(magnitudes.item(magnitudes.argmax()))  # several times faster than max()


def _last_place(value: float) -> float:
    """Return the weight of the sixth hex digit."""
    hex_exponent = (frexp(value)[1] + 3) // 4
    return ldexp(1.0, 4 * hex_exponent - 24)
