"""The kinds of file, and what a file's name tells of its kind."""

from __future__ import annotations

import re
from enum import Enum
from pathlib import Path

from loesch81.support.paths import without_gz

_SOLVE = "use loesch81 solve FILE, or make a deck with loesch81 convert FILE deck.dat"
_EXTRACT = "copy the deck out of it as text, or as 80-byte records"


class Kind(Enum):
    """What a message calls a file, and what to do if it was given as a deck."""

    DECK = "a deck", ""
    LISTING = "a listing", "loesch81 convert rebuilds its deck, and loesch81 diff compares it"
    LONE_LINE = "a line of a listing", ""  # or a faulty deck whose title is such a line
    SHEET = "a CSV file", _SOLVE
    MPS = "an MPS file", _SOLVE
    LP = "an LP file", _SOLVE
    SOURCE = "a FORTRAN program", "give its data cards"
    REPORT = "a report of loesch81 solve", "give the file that was solved"
    JSON = "a JSON file", "give a card deck"
    SCAN = "a picture or a PDF file", "retype it, or turn it into text"
    WORKBOOK = "a workbook", "save the sheet as CSV, and use that"
    DOCUMENT = "an office document", "save it as text, and use that"
    ARCHIVE = "an archive or a workbook", "unpack it; save a workbook as CSV"
    PACKED = "a packed file", "unpack it"
    XMIT = "an XMIT (TSO TRANSMIT) file", _EXTRACT
    AWS_TAPE = "an AWS or HET tape image", _EXTRACT
    SIMH_TAPE = "a SIMH tape image", _EXTRACT
    CARD_IMAGES = "a card-image file in H80, H82, CBN or another format than SIMH's", _EXTRACT
    BINARY = "a binary file", "unpack it if it is an archive; for unusual text, give --encoding"
    BROKEN_LINK = "a link to a file that is not there", ""
    UNRELATED = "a file of another purpose", ""  # such as a README, a subfolder or a pipe
    UNKNOWN = "a text", ""

    def __init__(self, noun: str, cure: str) -> None:
        self.noun, self.cure = noun, cure


MODELS = (Kind.SHEET, Kind.MPS, Kind.LP)
OFFICE_FILES = (Kind.WORKBOOK, Kind.DOCUMENT)
TAPES = (Kind.XMIT, Kind.AWS_TAPE, Kind.SIMH_TAPE)
CONTAINERS = (Kind.ARCHIVE, Kind.PACKED, *TAPES)  # they may hold listings that we cannot reach

# Decks have no one extension, so it is their likely neighbours that are known by name.
# The first pattern that fits decides.
_NAMES = {
    Kind.LISTING: r".\.lst$",
    Kind.SHEET: r".\.[ct]sv$",
    Kind.MPS: r".\.mps$",
    Kind.LP: r".\.lp$",
    Kind.WORKBOOK: r"\.(xls[xmb]?|ods|numbers)$",
    Kind.DOCUMENT: r"\.(doc[xm]|pptx|od[tpg]|pages|epub)$",
    Kind.ARCHIVE: r"\.(zip|7z|rar|ar[cj]|lzh|lha|zoo|cab|cpio|iso|tar(\.\w+)?|t[gx]z|tbz2?)$",
    Kind.PACKED: r"\.(xz|bz2|zst|lz[4o]?|lzma|br|z)$",
    Kind.SCAN: r"\.(pdf|png|svg|jpe?g|tiff?|gif|bmp)$",
    Kind.UNRELATED: r"^(readme|leia-?me|licen[cs]e|makefile)\b|^(desktop\.ini|thumbs\.db)$"
    r"|\.(log|md|py|sh)$",
    Kind.JSON: r"\.jsonl?$",
    Kind.SOURCE: r"\.(f|for|ftn|f77)$",
}


def named_kind(path: str) -> Kind | None:
    """Return what a file's name says that it is, with or without .gz after it."""
    name = without_gz(Path(path).name).lower()
    return next((kind for kind, pattern in _NAMES.items() if re.search(pattern, name)), None)


def is_named_a_listing(path: str) -> bool:
    """Say whether a file's name ends in .lst."""
    return named_kind(path) is Kind.LISTING
