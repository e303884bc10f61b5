"""System/370 short floating point on whole numbers and fractions: slow, and plainly right."""

from fractions import Fraction

LARGEST_WORD = 0x7FFFFFFF


def value(word):
    magnitude = (word & 0xFFFFFF) * Fraction(16) ** ((word >> 24 & 0x7F) - 70)
    return -magnitude if word >> 31 else magnitude


def chop(exact):
    """Return the word that an exact number becomes."""
    if exact == 0:
        return 0
    sign, magnitude, exponent = (exact < 0) << 31, abs(Fraction(exact)), 64
    while magnitude >= 1:
        magnitude, exponent = magnitude / 16, exponent + 1
    while magnitude < Fraction(1, 16):
        magnitude, exponent = magnitude * 16, exponent - 1
    if exponent < 0:
        return 0
    if exponent > 127:
        return sign | LARGEST_WORD
    return sign | exponent << 24 | int(magnitude * 16**6)


def add(a, b):
    guard_digit = Fraction(16) ** (max(a >> 24 & 0x7F, b >> 24 & 0x7F) - 71)
    return chop((int(value(a) / guard_digit) + int(value(b) / guard_digit)) * guard_digit)


def subtract(a, b):
    return add(a, b ^ 1 << 31)


def multiply(a, b):
    return chop(value(a) * value(b))


def divide(a, b):
    return chop(value(a) / value(b))


def sqrt(x):
    """The DOS library's: a first guess on the bits, and two Newton steps."""
    if x == 0:
        return 0
    exponent, two = x >> 24, chop(2)
    a, b, k = (0x6DC580, 0x57D15, 0xE0A7419) if exponent % 2 else (0x1CE9FE0, 0x193C83, 0xF44546F)
    d = 16 * (x & 0xFFFFFF) + 8 + k
    y = ((exponent + 0x41) // 2 << 24) + a - ((b << 32) - d) // d
    y = divide(add(divide(x, y), y), two)
    return add(y, divide(subtract(divide(x, y), y), two))
