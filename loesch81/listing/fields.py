"""The I and F output fields of IBM's FORTRAN IV."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import TypeAlias

TieRule: TypeAlias = Callable[[float], bool]


def write_integer(value: int, width: int) -> str:
    """Return ``value`` under the format Iw."""
    return _fit(str(value), width)


@lru_cache(maxsize=4096)  # the values of a matrix repeat, and so do those of a loop
def write_real(value: float, width: int, decimals: int, tie_down: TieRule | None = None) -> str:
    """Return ``value`` under the format Fw.d. Ties go up, unless ``tie_down`` says otherwise."""
    if value == 0:
        return _fit("0.0".ljust(decimals + 2), width)
    if math.isinf(value):
        return "*" * width
    if value * (2 << decimals) % 2 == 1:  # an exact tie, which Python would round to even
        value = math.nextafter(value, 0 if tie_down and tie_down(value) else 2 * value)
    return _fit(f"{value:.{decimals}f}", width)


def _fit(text: str, width: int) -> str:
    return text.rjust(width) if len(text) <= width else "*" * width
