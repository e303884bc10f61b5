"""From the text of a spool file to the lines that a printer would have left on paper."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, zip_longest

from loesch81.listing import phrases
from loesch81.listing.reading.wrapping import NARROWEST_TERMINAL, WIDEST_LINE, unwrapped
from loesch81.media.text import read_text

# Print records, with and without column 1, of a printer of 132 and of 120 columns.
_USUAL_LENGTHS = [133, 132, 121, 120]
_ANY_LENGTH = range(80, 1025)
# Words that the program prints at a fixed place, with so many columns before them.
_MARGINS = {
    "PROBLEMA NUMERO": 10,
    "TITULO": 1,
    "NUMERO DE RESTRICOES=": 10,
    "MATRIZ DE DADOS": 20,
    "PROJ=": 1,
    "SOLUCAO OTIMA APOS": 9,
    "VALOR DA FUNCAO": 9,
    "VETOR X": 9,
    phrases.CAP: 10,
    phrases.NO_BOUNDED_OPTIMUM: 10,
}
_FEWEST_LINES, _MOST_LINES = 3, 100  # of such words, from which a record's length is found
_CONTROLS = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufeff]")
# What a terminal's saved log holds besides the text: colours, erasures, a window's title, a font.
_ESCAPE = re.compile(r"\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\a\x1b\n]*(?:\a|\x1b\\)|[()][0-9A-Z]|[=>])")
_CURSOR_MOVE = re.compile(r"\x1b\[[0-9]*[CG]")  # along the line, in the place of blanks
_UNMARKED = " _"  # an underline hides nothing
_BLANK_LINES = re.compile("\n+")
_FULL_LINE = re.compile(f"(?m)^.{{{WIDEST_LINE}}}")

# The commands of IBM's printers: to print and then space 0 to 3 lines, or skip to one of twelve
# channels. Two more than each is the same move without printing.
_WRITE_CODES = [*range(0x01, 0x20, 8), *range(0x89, 0xE2, 8)]
_CODE_BYTES = bytes(code + more for code in _WRITE_CODES for more in (0, 2))
# The same after `dd conv=ascii`, whose table is no code page's. There, as after `iconv -t LATIN1`,
# 0x09 has become 0x8D, which Windows-1252 lacks.
_AFTER_DD = bytes.fromhex("01038d0b1113198f69c56a6c72cce5747ad3d9dbe1e3414349e94a4c52ef9f54")
_CODES = _CODE_BYTES.decode("cp037") + (_CODE_BYTES + _AFTER_DD).decode("cp1252", "replace")
_NO_SPACING = "\x01"


def listing_text(data: bytes, name: str, encoding: str | None) -> str:
    """Return the text of a spool file, which may be gzipped, in EBCDIC, or in print records."""
    return read_text(data, name, encoding, _record_lengths, overprints=True)


def _record_lengths(text: str) -> Sequence[int]:
    """In records, the lines that we know by their words begin a whole number of records apart.

    Half the true length fits as well, and twice the true one may. So of the lengths that fit most
    lines, take one that divides the file, and then the least that holds our widest line.
    """
    if text.count("\n") * _ANY_LENGTH.stop > len(text):  # lines, as nearly always
        return _USUAL_LENGTHS
    found = islice(re.finditer("|".join(_MARGINS), text), _MOST_LINES)
    starts = [words.start() - _MARGINS[words[0]] for words in found]
    if len(starts) < _FEWEST_LINES:
        return _USUAL_LENGTHS

    def fit(length: int) -> tuple[int, bool, bool, int]:
        in_step = max(Counter(start % length for start in starts).values())
        return in_step, len(text) % length == 0, length >= WIDEST_LINE, -abs(length - WIDEST_LINE)

    best = max(_ANY_LENGTH, key=fit)
    return [best] if fit(best)[0] >= _FEWEST_LINES else _USUAL_LENGTHS


def records(text: str, start: int = 0) -> Iterator[str]:
    """Like ``text[start:].split("\\n")``, without holding them all."""
    while (end := text.find("\n", start)) >= 0:
        yield text[start:end]
        start = end + 1


def printed_lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield the lines that are not blank, each with its number in the file.

    An overprint joins the line that it strikes, unless they disagree: then both are kept.
    """
    held_at, held = 0, ""
    for number, record in _print_records(text):
        for strike, is_over in _strikes(record):
            if is_over and held and (both := _overlaid(held, re.sub(r"^\+", " ", strike))):
                held = both
                continue
            if held:
                yield held_at, held
            held_at, held = number, strike.rstrip()
    if held:
        yield held_at, held


def _print_records(text: str) -> Iterator[tuple[int, str]]:
    """Undo what was done to the whole file: machine codes in column 1, or a terminal's doings."""
    if "\x1b" in text:
        text = _ESCAPE.sub("", _CURSOR_MOVE.sub(" ", text))
    # Each job of a spool file is read below as many blank lines as stood above it.
    blanks = _BLANK_LINES.match(text)
    start = blanks.end() if blanks else 0
    if _has_machine_codes(records(text, start)):
        return enumerate(_without_machine_codes(records(text, start)), start + 1)
    is_full = _FULL_LINE.search(text, start)
    width = WIDEST_LINE if is_full else max(map(len, records(text, start)), default=0)
    numbered = enumerate(records(text, start), start + 1)
    return unwrapped(numbered, width) if NARROWEST_TERMINAL <= width < WIDEST_LINE else numbered


def _has_machine_codes(lines: Iterable[str]) -> bool:
    """Some codes read as letters, as 0x89 does as "i". But a file of them has unprintable ones."""
    firsts = set()
    for record in filter(None, lines):
        if record[0] not in _CODES:
            return False
        firsts.add(record[0])
    return "\ufffd" in firsts or not "".join(firsts).isprintable()


def _without_machine_codes(coded: Iterable[str]) -> Iterator[str]:
    """A machine code moves the paper after its line, and a "+" keeps it still before its own."""
    control = " "
    for record in coded:
        yield control + record[1:]
        control = "+" if record.startswith(_NO_SPACING) else " "


def _strikes(record: str) -> list[tuple[str, bool]]:
    """Return the passes of the print head, and whether the paper stood still before each."""
    if record.isprintable():
        return [(record, record.startswith("+"))]
    return [
        (_CONTROLS.sub(" ", _backspaced(strike)), index > 0 or strike.startswith("+"))
        for page in record.split("\f")
        for index, strike in enumerate(page.split("\r"))
    ]


def _backspaced(strike: str) -> str:
    if "\b" not in strike:
        return strike
    cells: list[str] = []
    at = 0
    for char in strike:
        if char == "\b":
            at = max(at - 1, 0)
        else:
            below = cells[at] if at < len(cells) else " "
            cells[at : at + 1] = _overlaid(below, char) or "\ufffd"
            at += 1
    return "".join(cells)


def _overlaid(below: str, above: str) -> str | None:
    cells = []
    for a, b in zip_longest(below, above, fillvalue=" "):
        if a != b and a not in _UNMARKED and b not in _UNMARKED:
            return None
        cells.append(b if a in _UNMARKED and b != " " else a)
    return "".join(cells)
