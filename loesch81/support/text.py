"""Small tools for text: showing it safely, counting in words, and cutting it into lines."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Sequence
from typing import Protocol, Self, TypeVar

# Controls, direction marks, lone surrogates, and line and paragraph separators.
_UNSAFE = {"Cc", "Cf", "Cs", "Zl", "Zp"}
JOINERS = "\u200c\u200d"  # invisible too, but ordinary spelling in Persian and in Indic scripts
# What word processors and scanners put in the place of a minus sign.
DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u02d7\u2043\u2796\u2e3a\ufe58\ufe63\uff0d"
DASHES_TO_MINUS = str.maketrans(dict.fromkeys(DASHES, "-"))
# The signs <= and >= in one character. The last of each is pasted from the Symbol font.
AT_MOST, AT_LEAST = "≤≦⩽\uf0a3", "≥≧⩾\uf0b3"


def printable(text: str) -> str:
    """Replace each character that a terminal would obey, rather than show, by one that it shows."""
    if text.isprintable():
        return text
    return "".join("\ufffd" if _is_unsafe(char) else char for char in text)


def _is_unsafe(char: str) -> bool:
    return unicodedata.category(char) in _UNSAFE and char not in JOINERS


def valid_unicode(name: str) -> str:
    """A file name that is not Unicode holds lone surrogates, which JSON must not."""
    return name.encode(errors="replace").decode()


def composed(name: str) -> str:
    """Return a file's name as it is typed. macOS may store "ç" as a "c" and a cedilla."""
    return unicodedata.normalize("NFC", name)


def one_line(name: str) -> str:
    """Return a name as it can be shown. A spreadsheet's cell may break a name over lines."""
    return printable(" ".join(name.split()))


def counted(number: int, noun: str) -> str:
    """Return "1 card" or "2 cards"."""
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def percent(share: float, sign: str = "") -> str:
    """Return a share with no exponent, such as 0.4% or 1,190%. ``sign`` may be "+"."""
    size = abs(100 * share)
    lead = "-" if share < 0 else sign
    if size >= 1e6:
        return f"beyond {lead}1,000,000%"
    if 0 < size < 0.01:
        return "under 0.01%"
    return f"{lead}{size:,.0f}%" if size >= 99.95 else f"{lead}{size:.3g}%"


def table(rows: Sequence[Sequence[str]], left: Collection[int] = (0,)) -> str:
    """Align rows of cells in columns: those in ``left`` to the left, the others to the right."""
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = []
        for index, cell in enumerate(row):
            padding = " " * (widths[index] - width(cell))
            cells.append(cell + padding if index in left else padding + cell)
        lines.append("  ".join(cells).rstrip() + "\n")
    return "".join(lines)


def width(text: str) -> int:
    """Return the terminal columns that a text takes."""
    if text.isascii():
        return len(text)
    wide = sum(unicodedata.east_asian_width(char) in "WF" for char in text)
    unspaced = sum(unicodedata.combining(char) > 0 or char in JOINERS for char in text)
    return len(text) + wide - unspaced


class _Sliceable(Protocol):
    def __len__(self) -> int: ...
    def __getitem__(self, index: slice, /) -> Self: ...


_S = TypeVar("_S", bound=_Sliceable)


def chunks(whole: _S, length: int) -> list[_S]:
    """Cut cards, records or a row's values into pieces of one length. The last may be short."""
    return [whole[start : start + length] for start in range(0, len(whole), length)]
