"""The fields of MPS data lines. Whether they stand in fixed columns is decided for a whole file."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from loesch81.deck.layout import CARD_WIDTH, SEQUENCE_START

NUMBER = re.compile(r"(?i)[-+]?(([0-9]++\.?[0-9]*|\.[0-9]+)([ED][-+]?[0-9]+)?|INF(INITY)?)")
_COMMENT = re.compile(r"\s\$(?:\s|$)|(?<=.{49})\s\$")
_FIELD_STARTS = [0, 3, 14, 24, 39, 49]
_LAST_FIELD_END = 61
_ROW_KINDS = {"N", "L", "G", "E"}
_BOUNDS_WITHOUT_VALUE = {"FR", "MI", "PL", "BV"}
_BOUND_KINDS = _BOUNDS_WITHOUT_VALUE | {"UP", "LO", "FX", "LI", "UI", "SC"}


class Layout(Enum):
    """How a file's fields are told apart."""

    FREE = auto()  # by the blanks between them
    FIXED = auto()  # by their columns, so a name may hold blanks
    FIXED_IN_BYTES = auto()  # the same, from a writer that counted the bytes of UTF-8


class Entry(NamedTuple):
    """What a data line says."""

    kind: str  # of a row or a bound
    owner: str  # the row, column or set; empty if it is that of the line before
    pairs: list[tuple[str, str]]  # a name and its number


def without_label(line: str) -> str:
    """Drop what may be a sequence label in columns 73-80."""
    may_have_label = SEQUENCE_START < len(line) <= CARD_WIDTH
    if may_have_label and not line[_LAST_FIELD_END:SEQUENCE_START].strip():
        return line[:SEQUENCE_START].rstrip()
    return line


def layout_of(lines: Sequence[tuple[str, str]]) -> Layout:
    """Decide from a file's data lines, each with its section.

    The file is fixed if the columns part most lines into fields, or if a row's name holds a blank.
    """
    is_ascii = all(line.isascii() for _, line in lines)
    fitting: dict[Layout, list[Entry]] = {}
    for layout in [Layout.FIXED] if is_ascii else [Layout.FIXED, Layout.FIXED_IN_BYTES]:
        readings = (_in_order(section, _fields(line, layout, ()), ()) for section, line in lines)
        fitting[layout] = [found for found in readings if found and _has_numbers(found)]
    layout, entries = max(fitting.items(), key=lambda item: len(item[1]))
    has_spaced_row = any(" " in found.owner for found in entries if found.kind in _ROW_KINDS)
    return layout if has_spaced_row or 2 * len(entries) > len(lines) else Layout.FREE


def entry(section: str, line: str, layout: Layout, names: Container[str]) -> Entry | None:
    """Read a line, or return None if it has the wrong fields for its section.

    ``names`` are the rows, or in BOUNDS the columns. In a fixed file the columns decide wherever
    they make sense. Only a line that has strayed from them is read in another way.
    """
    by_blanks = _by_blanks(section, line, names)
    if layout is Layout.FREE:
        return by_blanks
    # "OIL 2  COST 5" must not pass for two pairs that go on from the line before.
    hides_column = by_blanks and not by_blanks.owner and by_blanks.pairs[1:] and line[:12].strip()
    if hides_column and section == "COLUMNS":
        by_blanks = None
    fields = _fields(line, layout, names)
    by_columns = _by_columns(section, fields)
    for found in (by_columns, by_blanks, _in_order(section, fields, names)):
        if found and _has_numbers(found) and all(name in names for name, _ in found.pairs):
            return found
    return by_columns or by_blanks


def _fields(line: str, layout: Layout, names: Container[str]) -> list[str]:
    """Cut a line at the edges of the six fields, and leave its comment out."""
    if layout is Layout.FIXED_IN_BYTES:
        line = line.encode(errors="replace").decode("latin-1")
    line = _COMMENT.split(line, maxsplit=1)[0] if "$" not in names else line
    fields = [line[start:end] for start, end in pairwise([*_FIELD_STARTS, None])]
    for k in (2, 4):  # where "$word" is a comment too, unless it is a name
        if fields[k].lstrip().startswith("$") and fields[k].strip() not in names:
            fields[k:] = [""] * (len(fields) - k)
    if layout is Layout.FIXED_IN_BYTES:
        return [field.encode("latin-1").decode(errors="replace") for field in fields]
    return fields


def _by_columns(section: str, fields: list[str]) -> Entry | None:
    if "\t" in "".join(fields) or any(
        a[-1:].strip() and b[:1].strip() for a, b in pairwise(fields)
    ):
        return None  # a word may run across the edge of a field
    kind, owner, first, value, second, other = (field.strip() for field in fields)
    kind = kind.upper()
    if section == "BOUNDS" and kind in _BOUNDS_WITHOUT_VALUE:
        value = value or "0"
    pairs = [pair for pair in [(first, value), (second, other)] if any(pair)]
    are_whole = all(name and len(number.split()) == 1 for name, number in pairs)
    return _fitting(section, Entry(kind, owner, pairs)) if are_whole else None


def _in_order(section: str, fields: list[str], names: Container[str]) -> Entry | None:
    """Take the filled fields as words, even if they touch or some field between them is empty."""
    found = _of_words(section, [word for field in fields if (word := field.strip())], names)
    # Outside the field of columns and sets, "OIL 2" may be a row and its number.
    hides_pair = found and not fields[1].strip() and found.owner.rpartition(" ")[0].strip() in names
    return None if hides_pair else found


def _has_numbers(found: Entry) -> bool:
    return all(NUMBER.fullmatch(number) for _, number in found.pairs)


def _by_blanks(section: str, line: str, names: Container[str]) -> Entry | None:
    """A word that begins with $ opens a comment, unless it is a name or the line needs it."""
    words = line.split(maxsplit=6)
    for k, word in enumerate(words):
        if word[0] == "$" and word not in names:
            found = _of_words(section, words[:k], names)
            if found and all(name in names for name, _ in found.pairs):
                return found
    return _of_words(section, words, names)


def _of_words(section: str, words: list[str], names: Container[str]) -> Entry | None:
    kind = ""
    if words and section in ("ROWS", "BOUNDS"):
        kind, words = words[0].upper(), words[1:]
    if kind in _BOUNDS_WITHOUT_VALUE:
        has_value = len(words) > 2 or (words[1:] and words[0] in names and words[1] not in names)
        words = words if has_value else [*words, "0"]
    owner, words = (words[0], words[1:]) if len(words) % 2 else ("", words)
    return _fitting(section, Entry(kind, owner, list(zip(words[::2], words[1::2], strict=True))))


def _fitting(section: str, found: Entry) -> Entry | None:
    """Return an entry if it has the fields that its section takes."""
    if section == "ROWS":
        fits = found.kind in _ROW_KINDS and bool(found.owner) and not found.pairs
    elif section == "BOUNDS":
        fits = found.kind in _BOUND_KINDS and len(found.pairs) == 1
    else:
        fits = not found.kind and len(found.pairs) in (1, 2)
    return found if fits else None
