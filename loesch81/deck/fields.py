"""The I and F input fields of IBM's FORTRAN IV."""

from __future__ import annotations

import re

from loesch81.deck.layout import IMPLIED_DECIMALS

_INTEGER = re.compile(r"([-+]?)([0-9]*)")
_REAL = re.compile(r"([-+]?)([0-9]*)(\.[0-9]*)?(?:(?:[EDed]|(?=[-+]))([-+]?[0-9]+))?")
# "12.5-", "E2" and "--1" are more likely slips than 12.5 and zero.
_HALF_AN_EXPONENT = re.compile(r"[0-9.] *[-+&EDed]+ *$|^ *[-+&]?[EDed]|^ *[-+&]{2}")


def read_integer(field: str, blanks_are_zeros: bool = True) -> int | None:
    """Return the value of an I field, or None if it has none."""
    match = _INTEGER.fullmatch(_squeeze(field, blanks_are_zeros))
    return int(f"{match[1]}0{match[2]}") if match else None


def read_real(field: str, blanks_are_zeros: bool = True) -> float | None:
    """Return the float64 nearest to the value of an F10.2 field, or None if it has none."""
    match = _REAL.fullmatch(_squeeze(field, blanks_are_zeros))
    if not match:
        return None
    sign, whole, fraction, exponent = match.groups()
    if exponent and _HALF_AN_EXPONENT.search(field):
        return None
    power = int(exponent or 0) - (0 if fraction else IMPLIED_DECIMALS)
    return float(f"{sign}0{whole}{fraction or ''}e{power}")


def _squeeze(field: str, blanks_are_zeros: bool) -> str:
    """Deal with blanks, and with the 026 keypunch's plus sign."""
    return field.lstrip(" ").replace(" ", "0" if blanks_are_zeros else "").replace("&", "+")
