"""System/370 short hexadecimal floating point, with the square root of either FORTRAN library.

A word is a sign, a power of 16 and six hex digits, so a float64 holds it exactly. Each
operation is done in float64, where it loses nothing that matters, and then chopped.
"""

from __future__ import annotations

from functools import reduce
from math import copysign, fmod, frexp
from typing import NamedTuple

import numpy as np

from loesch81.arithmetic.interface import Array, Operand, Rounding, Scalar

LARGEST = (1 - 16.0**-6) * 16.0**63
SMALLEST = 16.0**-65
_INT64, _ALL_BITS = np.dtype(np.int64), -1

# Two tables, indexed by a float64's top twelve bits: its sign and its binary exponent.
_TOP_BITS = np.array(52, dtype=np.int64)
_BINARY_EXPONENT = np.arange(4096) % 2048 - 1022
_HEX_EXPONENT = -(-_BINARY_EXPONENT // 4)
# Keeps the bits of six hex digits; on underflow, only the sign; on overflow, all.
_CHOP_MASK = np.int64(_ALL_BITS) << np.select(
    [_HEX_EXPONENT < -64, _HEX_EXPONENT > 63], [63, 0], 29 + 4 * _HEX_EXPONENT - _BINARY_EXPONENT
)
# Moves the seventh digit, the guard digit, to the units place.
_GUARD_SCALE = 16.0 ** (7 - _HEX_EXPONENT.clip(-64, 64))
_SCALES = {power: 16.0 ** (7 + -power // 4) for power in range(-259, 253)}  # the same, by `frexp`
_ZERO_SCALE = 16.0 ** (7 + 64)  # zero has the least exponent


class _Guess(NamedTuple):
    """The constants of a library's `_first_guess`, each for an even and an odd exponent byte."""

    a: tuple[int, int]
    b: tuple[int, int]
    k: tuple[int, int]


# The DOS library adds 8 to the divisor apart; here that is part of k.
_DOS_GUESS = _Guess(a=(0x01CE9FE0, 0x006DC580), b=(0x193C83, 0x057D15), k=(0x0F445477, 0x0E0A7421))
_OS_GUESS = _Guess(a=(0x01AE7D00, 0x006B9F40), b=(0x149FA2, 0x0527E8), k=(0x0D73F185, 0x0D73F185))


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
    entries: Array = table[values.view(_INT64) >> _TOP_BITS]
    return entries


def _first_guess(x: Array, constants: _Guess) -> Array:
    """Return words near the square roots: half the exponent, and a - b / (k + the fraction)."""
    words = to_words(x)
    exponent, fraction = words >> 24, words & 0xFFFFFF
    a, b, k = np.array(constants, dtype=np.int64)[:, exponent & 1]
    d = 16 * fraction + k
    halved = ((exponent + 0x41) >> 1) << 24
    guess: Array = halved + a - ((b << 32) - d) // d
    return guess


class Ibm370:
    """The processor's four operations and the DOS library's SQRT, which mostly chops."""

    # Chopping loses under 16^-5 of the result, and aligning a sixteenth of that of an operand.
    emulated: Rounding | None = Rounding(17 / 16 * 16.0**-5, SMALLEST, LARGEST)

    def __init__(self) -> None:
        self.saturated = False

    def convert(self, values: Array) -> Array:
        return self._chop(np.array(values, dtype=np.float64))

    def scalars(self, vector: Array) -> list[Scalar]:
        return list(vector.tolist())

    def add(self, a: Operand, b: Operand, /) -> Operand:
        if isinstance(a, float):
            return self._add_scalars(a, b)
        scale = _look_up(_GUARD_SCALE, np.maximum(abs(a), abs(b)))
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
        is_zero = values == 0
        return np.where(is_zero, 0.0, self._root(np.where(is_zero, 1.0, values)))

    def total(self, terms: Array) -> Operand:
        return self._total(terms.tolist()) if terms.ndim == 1 else reduce(self.add, terms)

    @staticmethod
    def writes_tie_down(value: float) -> bool:
        """The library's constant for 10^-6 is a little low, which shows just below a million."""
        f = int(16 * abs(value))
        low = (((f * 0x10C6F7A0B5ED8D) >> 20) + 4) * 10**6 < f << 52
        return low and 524288 <= abs(value) < 1000000

    def _root(self, x: Array) -> Operand:
        """Two Newton steps, each in the form that the library gave it."""
        y = self._newton_step(x, from_words(_first_guess(x, _DOS_GUESS)))
        return self.add(y, self.divide(self.subtract(self.divide(x, y), y), 2.0))

    def _newton_step(self, x: Array, y: Array) -> Operand:
        return self.divide(self.add(self.divide(x, y), y), 2.0)

    def _total(self, terms: list[float]) -> float:
        """Give what `add` would, term by term, but faster.

        The sum is kept as seven hex digits in an integer, for as long as its exponent stays.
        """
        digits, scale = 0, _ZERO_SCALE
        for term in terms:
            aligned = int(term * scale)
            if not -0x10000000 < aligned < 0x10000000:  # the term has the larger exponent
                total, scale = digits / scale, _SCALES[frexp(term)[1]]
                digits, aligned = int(total * scale), int(term * scale)
            digits += aligned
            if 0x1000000 <= digits < 0x10000000:
                digits &= -16
            elif -0x10000000 < digits <= -0x1000000:
                digits = -(-digits & -16)
            else:
                total = self._chop_scalar(digits / scale)
                scale = _SCALES[frexp(total)[1]] if total else _ZERO_SCALE
                digits = int(total * scale)
        return digits / scale

    def _chop(self, values: Array) -> Array:
        """Cut a fresh array to six hex digits, in place."""
        bits = values.view(_INT64)
        masks = _CHOP_MASK[bits >> _TOP_BITS]
        bits &= masks
        if masks.item(masks.argmax()) == _ALL_BITS:  # several times faster than max()
            self.saturated = True
            values.clip(-LARGEST, LARGEST, out=values)
        return values

    def _chop_scalar(self, value: float) -> float:
        if SMALLEST <= abs(value) <= LARGEST:
            return value - fmod(value, 16 / _SCALES[frexp(value)[1]])
        if abs(value) < SMALLEST:
            return 0.0
        self.saturated |= abs(value) >= 16.0**63
        return copysign(LARGEST, value)

    def _add_scalars(self, a: float, b: float) -> float:
        scale = _SCALES[frexp(a if abs(a) > abs(b) else b)[1]]
        return self._chop_scalar((int(a * scale) + int(b * scale)) / scale)


class Ibm1981(Ibm370):
    """The same processor with the OS/360 library's SQRT, which rounds, as Loesch's did."""

    def _root(self, x: Array) -> Operand:
        """The second Newton step gets one unit more before it is halved, so chopping rounds it.

        That gives the nearest word, or for a few arguments in a hundred the word above it.
        """
        guess = _first_guess(x, _OS_GUESS)
        unit = 16.0 ** ((guess >> 24) - 70)  # in the last place
        y = self._newton_step(x, from_words(guess))
        quotient = self.divide(x, y)
        return self.add(self.divide(self.subtract(self.add(y, unit), quotient), 2.0), quotient)
