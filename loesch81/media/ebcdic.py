"""EBCDIC: telling it from ASCII, and Brazil's code page 275, which Python lacks."""

from __future__ import annotations

import re

DEFAULT_EBCDIC = "cp037"
BRAZIL = "cp275"
BRAZIL_NAMES = re.compile(r"(cp|ibm|csibm)?[-_]?275|ebcdic[-_]br", re.IGNORECASE)
_BRAZIL_CHANGES = dict(
    zip(b"\x4a\x4f\x5a\x5b\x5f\x6a\x79\x7b\x7c\xc0\xd0", "É!$Ç^çãÕÃõé", strict=True)
)
_BLANK_AND_DIGITS = " 0123456789"
_IN_EBCDIC = _BLANK_AND_DIGITS.encode(DEFAULT_EBCDIC)


def decode(data: bytes, encoding: str, errors: str = "replace") -> str:
    """Decode bytes, also in code page 275."""
    if encoding != BRAZIL:
        return data.decode(encoding, errors)
    # The places that page 275 leaves unassigned are those where 037 goes beyond ASCII, and [ ] ^.
    page = re.sub("[\xa0-\xff[\\]^]", "\ufffd", bytes(range(256)).decode("cp037"))
    changed = [_BRAZIL_CHANGES.get(byte, char) for byte, char in enumerate(page)]
    return data.decode("latin-1").translate(changed)


def is_ebcdic(encoding: str) -> bool:
    """Say whether an encoding has EBCDIC's blank and digits."""
    return decode(_IN_EBCDIC, encoding) == _BLANK_AND_DIGITS


def looks_ebcdic(sample: bytes) -> bool:
    """Cards and listings are mostly blanks and digits, so count those in both codes."""
    return sum(map(sample.count, _IN_EBCDIC)) > sum(map(sample.count, _BLANK_AND_DIGITS.encode()))
