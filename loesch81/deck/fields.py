"""The I and F input fields of IBM's FORTRAN IV."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from loesch81.deck.layout import IMPLIED_DECIMALS

_LARGEST_POWER = 75  # above it, the library read zero
_ORDINARY = re.compile(
    r"[-+&]?(?:(?:[0-9]+\.?|\.[0-9])[0-9]*(?:(?:[EDed][-+&]?|[-+&])[0-9]+)?|\.?)"
)


class _Scan(NamedTuple):
    sign: int
    digits: int
    power: int  # of ten: the exponent less the decimals
    is_whole: bool  # it has neither point nor exponent


@lru_cache(maxsize=4096)
def _scan(field: str, blanks_are_zeros: bool) -> _Scan | None:
    """The library's one scan, from left to right. None where it cancelled the job."""
    signs, parts = [1, 1], [0, 0]  # of the number, and of its exponent
    part, decimals, begun, pointed = 0, IMPLIED_DECIMALS, False, [False, False]
    for char in field:
        if char == " " and not (begun and blanks_are_zeros):
            continue
        if char in " 0123456789":
            parts[part] = 10 * parts[part] + (0 if char == " " else int(char))
            decimals += pointed[part]
            begun = True
        elif char in "+&-":
            part = 1 if begun else part
            if char == "-":
                signs[begun] = -1
        elif char in "EDed" and part == 0:  # 1981 refused the lower case
            part = 1
        elif char == "." and not pointed[part]:
            decimals, pointed[part], begun = 0, True, True
        else:
            return None
    return _Scan(signs[0], parts[0], signs[1] * parts[1] - decimals, not (part or pointed[0]))


def read_integer(field: str, blanks_are_zeros: bool = True) -> int | None:
    """Return the value of an I field, or None if it has none."""
    scan = _scan(field, blanks_are_zeros)
    return scan.sign * scan.digits if scan and scan.is_whole else None


def read_real(field: str, blanks_are_zeros: bool = True) -> float | None:
    """Return the float64 nearest to the value of an F10.2 field, or None if it has none.

    Unlike 1981, keep a value whose great exponent is punched in full, if float64 holds it.
    """
    scan = _scan(field, blanks_are_zeros)
    if scan is None:
        return None
    value = float(f"{scan.digits}e{scan.power}")
    if scan.power > _LARGEST_POWER:
        has_gaps = blanks_are_zeros and " " in field.lstrip(" ")
        value = 0.0 if has_gaps or math.isinf(value) else value
    return scan.sign * value


def is_too_large(field: str) -> bool:
    """Say whether the exponent, as it is punched, made 1981 read zero for another number."""
    scan = _scan(field, False)
    return scan is not None and scan.digits > 0 and scan.power > _LARGEST_POWER


def is_odd(field: str) -> bool:
    """Say whether a field is more likely a slip than a number, as "12.5-", "E2" and "--1" are."""
    return not _ORDINARY.fullmatch(field.replace(" ", ""))
