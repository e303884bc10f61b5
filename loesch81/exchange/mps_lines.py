"""The fields of an MPS data line, which may be free, or fixed with blanks in its names."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from itertools import pairwise
from typing import NamedTuple

from loesch81.deck.layout import CARD_WIDTH, SEQUENCE_START

NUMBER = re.compile(r"(?i)[-+]?(([0-9]+\.?[0-9]*|\.[0-9]+)([ED][-+]?[0-9]+)?|INF(INITY)?)")
_FIXED_FIELDS = [slice(*ends) for ends in pairwise([0, 3, 14, 24, 39, 49, None])]
_LAST_COLUMN = 61
_ROWS = {"N", "L", "G", "E"}
_BARE_BOUNDS = {"FR", "MI", "PL", "BV"}
_BOUNDS = _BARE_BOUNDS | {"UP", "LO", "FX", "LI", "UI", "SC"}


class Entry(NamedTuple):
    kind: str  # of a row or a bound
    owner: str  # the row, column or set; empty if it goes on from the line before
    pairs: list[tuple[str, str]]  # a name and its number


def without_sequence(line: str) -> str:
    has_label = SEQUENCE_START < len(line) <= CARD_WIDTH
    if has_label and not line[_LAST_COLUMN:SEQUENCE_START].strip():
        return line[:SEQUENCE_START].rstrip()
    return line


def entry(section: str, line: str, names: Container[str]) -> Entry | None:
    """Return the best reading: the first whose names are known and whose numbers are numbers."""

    def merit(found: Entry) -> tuple[bool, bool]:
        are_known = all(name in names for name, _ in found.pairs)
        return are_known, all(NUMBER.fullmatch(number) for _, number in found.pairs)

    readings = (_reading(section, fields) for fields in _splittings(line, names) if fields)
    return max(filter(None, readings), key=merit, default=None)


def _splittings(line: str, names: Container[str]) -> Iterator[list[str]]:
    """Split by blanks, by columns, and by columns of bytes; with and without a comment."""
    for text in dict.fromkeys([without_sequence(line), line]):
        dollars = (word for word in re.finditer(r"(?<=\s)\$\S*", text) if word[0] not in names)
        for body in [*(text[: word.start()] for word in dollars), text]:
            yield body.split()
            yield [field for part in _FIXED_FIELDS if (field := body[part].strip())]
            in_bytes = (body.encode(errors="replace")[part].strip() for part in _FIXED_FIELDS)
            yield [field.decode(errors="replace") for field in in_bytes if field]


def _reading(section: str, fields: list[str]) -> Entry | None:
    """Give fields their meanings, if there are as many as the section takes."""
    kind, *rest = fields[0].upper(), *fields[1:]
    if section == "ROWS":
        return Entry(kind, rest[0], []) if kind in _ROWS and len(rest) == 1 else None
    if section != "BOUNDS":
        kind, rest = "", fields
    elif kind in _BARE_BOUNDS and len(rest) < 3:
        rest.append("0")
    elif kind not in _BOUNDS or len(rest) > 3:
        return None
    owner = rest.pop(0) if len(rest) % 2 else ""
    pairs = list(zip(rest[::2], rest[1::2], strict=True))
    return Entry(kind, owner, pairs) if len(pairs) in (1, 2) else None
