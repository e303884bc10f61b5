"""The fields of MPS data lines. Whether they stand in fixed columns is decided for a whole file.

A fixed line has six fields, which begin in columns 2, 5, 15, 25, 40 and 50: a kind, an owner, and
two pairs of a name and a number. Each odd rule shows the line that calls for it, and the tests run
those examples.
"""

from __future__ import annotations

import re
from collections.abc import Container, Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from loesch81.deck.layout import CARD_WIDTH, SEQUENCE_START

NUMBER = re.compile(r"(?i)[-+]?(([0-9]++\.?[0-9]*|\.[0-9]+)([ED][-+]?[0-9]+)?|INF(INITY)?)")
_COMMENT = re.compile(r"\s\$(?:\s|$)|(?<=.{49})\s\$")  # a lone $, or any past the last name
_FIELD_STARTS = [0, 3, 14, 24, 39, 49]  # from 0, with the blank columns before the first two
_OWNER_FIELD, _NAME_FIELDS = 1, (2, 4)
_OWNER_END, _LAST_FIELD_END = 12, 61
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

    @property
    def has_numbers(self) -> bool:
        """Whether each pair ends in a number."""
        return all(NUMBER.fullmatch(number) for _, number in self.pairs)

    def names_only(self, names: Container[str]) -> bool:
        """Say whether each pair begins with one of these names."""
        return all(name in names for name, _ in self.pairs)


def without_label(line: str) -> str:
    """Drop what may be a sequence label in columns 73-80, if blanks part it from the fields.

    >>> without_label(" L  WOOD".ljust(72) + "00000040")
    ' L  WOOD'
    """
    may_have_label = SEQUENCE_START < len(line) <= CARD_WIDTH
    if may_have_label and not line[_LAST_FIELD_END:SEQUENCE_START].strip():
        return line[:SEQUENCE_START].rstrip()
    return line


def layout_of(lines: Sequence[tuple[str, str]]) -> Layout:
    """Decide from a file's data lines, each with its section.

    The file is fixed if the columns part most lines into fields. One row whose name holds a blank
    is enough, because no free file can have such a row:

    >>> layout_of([("ROWS", " L  MY ROW"), ("COLUMNS", " X C 1"), ("COLUMNS", " Y C 2")])
    <Layout.FIXED: 2>
    """
    is_ascii = all(line.isascii() for _, line in lines)
    fitting: dict[Layout, list[Entry]] = {}
    for layout in [Layout.FIXED] if is_ascii else [Layout.FIXED, Layout.FIXED_IN_BYTES]:
        readings = (_in_order(section, _fields(line, layout, ()), ()) for section, line in lines)
        fitting[layout] = [found for found in readings if found and found.has_numbers]
    layout, entries = max(fitting.items(), key=lambda item: len(item[1]))
    has_spaced_row = any(" " in found.owner for found in entries if found.kind in _ROW_KINDS)
    most_lines_fit = 2 * len(entries) > len(lines)
    return layout if has_spaced_row or most_lines_fit else Layout.FREE


def entry(section: str, line: str, layout: Layout, names: Container[str]) -> Entry | None:
    """Read a line, or return None if it has the wrong fields for its section.

    ``names`` are the rows, or in BOUNDS the columns. In a fixed file the columns decide wherever
    they give known names, each with a number. A line that has strayed from them is read by its
    blanks, or by the order of its filled fields, if that gives such pairs:

    >>> entry("COLUMNS", "    OIL COST 5", Layout.FIXED, {"COST"})
    Entry(kind='', owner='OIL', pairs=[('COST', '5')])
    """
    by_blanks = _by_blanks(section, line, names)
    if layout is Layout.FREE:
        return by_blanks
    if by_blanks and _splits_a_column_s_name(section, line, by_blanks):
        by_blanks = None
    fields = _fields(line, layout, names)
    by_columns = _by_columns(section, fields)
    for found in (by_columns, by_blanks, _in_order(section, fields, names)):
        if found and found.has_numbers and found.names_only(names):
            return found
    return by_columns or by_blanks  # so that the error can name the unknown row or the bad number


def _splits_a_column_s_name(section: str, line: str, by_blanks: Entry) -> bool:
    """Split at its blanks, "OIL 2 COST 5" looks like two more pairs for the column before.

    Text in the owner's field rules that out. The column is "OIL 2", and the line has strayed:

    >>> print(entry("COLUMNS", "    OIL 2 COST 5", Layout.FIXED, {"OIL", "COST"}))
    None
    """
    goes_on_with_two_pairs = not by_blanks.owner and len(by_blanks.pairs) == 2
    return section == "COLUMNS" and goes_on_with_two_pairs and bool(line[:_OWNER_END].strip())


# By the columns.


def _fields(line: str, layout: Layout, names: Container[str]) -> list[str]:
    """Cut a line at the edges of the six fields, and leave its comment out."""
    if layout is Layout.FIXED_IN_BYTES:
        line = line.encode(errors="replace").decode("latin-1")
    if "$" not in names:  # a budget's row may be called $
        line = _COMMENT.split(line, maxsplit=1)[0]
    fields = [line[start:end] for start, end in pairwise([*_FIELD_STARTS, None])]
    for k in _NAME_FIELDS:
        if _opens_a_comment(fields[k].strip(), names):
            fields[k:] = [""] * (len(fields) - k)
    if layout is Layout.FIXED_IN_BYTES:
        return [field.encode("latin-1").decode(errors="replace") for field in fields]
    return fields


def _opens_a_comment(word: str, names: Container[str]) -> bool:
    """Where a name is due, $ begins a comment, unless that is the name.

    >>> entry("ROWS", " L  WOOD      $tonnes", Layout.FIXED, set()).pairs
    []
    >>> entry("RHS", "    B         $SPENT    9", Layout.FIXED, {"$SPENT"}).pairs
    [('$SPENT', '9')]
    """
    return word.startswith("$") and word not in names


def _by_columns(section: str, fields: list[str]) -> Entry | None:
    if _has_strayed(fields):
        return None
    kind, owner, first, value, second, other = (field.strip() for field in fields)
    kind = kind.upper()
    if section == "BOUNDS" and kind in _BOUNDS_WITHOUT_VALUE:
        value = value or "0"
    pairs = [pair for pair in [(first, value), (second, other)] if any(pair)]
    are_whole = all(name and len(number.split()) == 1 for name, number in pairs)
    return _fitting(section, Entry(kind, owner, pairs)) if are_whole else None


def _has_strayed(fields: list[str]) -> bool:
    """The columns would cut a word that runs across a field's edge. After a tab they mean nothing.

    >>> entry("ROWS", " L WOOD", Layout.FIXED, set()).owner
    'WOOD'
    >>> entry("ROWS", " L  CARPENTRY_HOURS", Layout.FIXED, set()).owner
    'CARPENTRY_HOURS'
    """
    cuts_a_word = any(left[-1:].strip() and right[:1].strip() for left, right in pairwise(fields))
    return cuts_a_word or "\t" in "".join(fields)


def _in_order(section: str, fields: list[str], names: Container[str]) -> Entry | None:
    """Take the filled fields as words, even if they touch or some field between them is empty.

    >>> entry("COLUMNS", "    OIL NO. 22COST" + " " * 24 + "5", Layout.FIXED, {"COST"})
    Entry(kind='', owner='OIL NO. 22', pairs=[('COST', '5')])
    """
    found = _of_words(section, [word for field in fields if (word := field.strip())], names)
    return None if found and _takes_a_pair_for_the_owner(fields, found, names) else found


def _takes_a_pair_for_the_owner(fields: list[str], found: Entry, names: Container[str]) -> bool:
    """Outside the owner's field, "MY ROW 7" is a row and its number, and not the name of a set.

    Such a line is refused for an unknown row, rather than lose its 7 in silence:

    >>> line = " " * 24 + "MY ROW 7       OIL       10"
    >>> entry("RHS", line, Layout.FIXED, {"MY ROW", "OIL"}).names_only({"MY ROW", "OIL"})
    False
    """
    before_last_word = found.owner.rpartition(" ")[0].strip()
    return not fields[_OWNER_FIELD].strip() and before_last_word in names


# By the blanks.


def _by_blanks(section: str, line: str, names: Container[str]) -> Entry | None:
    """A word that begins with $ opens a comment only if the line is complete without it.

    >>> entry("COLUMNS", " OIL COST 5 $ a barrel", Layout.FREE, {"COST"}).pairs
    [('COST', '5')]
    >>> entry("COLUMNS", " $LOAN COST 5", Layout.FREE, {"COST"}).owner
    '$LOAN'
    """
    words = line.split(maxsplit=6)
    for k, word in enumerate(words):
        if _opens_a_comment(word, names):
            found = _of_words(section, words[:k], names)
            if found and found.names_only(names):
                return found
    return _of_words(section, words, names)


def _of_words(section: str, words: list[str], names: Container[str]) -> Entry | None:
    """After the kind come pairs. An odd word before them is their owner."""
    kind = ""
    if words and section in ("ROWS", "BOUNDS"):
        kind, words = words[0].upper(), words[1:]
    if kind in _BOUNDS_WITHOUT_VALUE and not _ends_in_a_needless_value(words, names):
        words = [*words, "0"]
    owner, words = (words[0], words[1:]) if len(words) % 2 else ("", words)
    return _fitting(section, Entry(kind, owner, list(zip(words[::2], words[1::2], strict=True))))


def _ends_in_a_needless_value(words: list[str], columns: Container[str]) -> bool:
    """FR, MI, PL and BV may carry a value that means nothing.

    Two words are a set and a column, unless only the first of them is a known column:

    >>> entry("BOUNDS", " FR BND X", Layout.FREE, {"X"})
    Entry(kind='FR', owner='BND', pairs=[('X', '0')])
    >>> entry("BOUNDS", " FR X 0.0", Layout.FREE, {"X"})
    Entry(kind='FR', owner='', pairs=[('X', '0.0')])
    """
    if len(words) == 2:
        return words[0] in columns and words[1] not in columns
    return len(words) > 2


def _fitting(section: str, found: Entry) -> Entry | None:
    """Return an entry if it has the fields that its section takes."""
    if section == "ROWS":
        fits = found.kind in _ROW_KINDS and bool(found.owner) and not found.pairs
    elif section == "BOUNDS":
        fits = found.kind in _BOUND_KINDS and len(found.pairs) == 1
    else:
        fits = not found.kind and len(found.pairs) in (1, 2)
    return found if fits else None
