"""What a file's bytes show that it is: ANEXO3.TXT may be a deck, a listing or a scan."""

from __future__ import annotations

import re
import stat
import zlib
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from loesch81.kinds.guesses import LISTING_WORDS, guessed_medium
from loesch81.kinds.kind import CONTAINERS, OFFICE_FILES, TAPES, Kind, named_kind
from loesch81.media.text import GZIP_SIGNATURE, is_binary, read_text, unzipped
from loesch81.support.files import read_file, reading

if TYPE_CHECKING:
    from loesch81.listing.reading.printed import PrintedProblem

_HEAD = 4096  # bytes
_SIGNATURES = {
    Kind.SCAN: [
        rb"%PDF-",
        rb"\x89PNG",
        rb"\xff\xd8\xff",  # JPEG
        rb"GIF8[79]a",
        rb"II[*+]\0|MM\0[*+]",  # TIFF
        rb"BM.{4}\0{4}",  # BMP
        rb"RIFF.{4}WEBP",
        rb"AT&TFORM",  # DjVu
        rb"\0\0\0.(jP  |ftyp)",  # JPEG 2000, HEIC
        rb"P[456]\s(#[^\n]*\n)*[0-9]+ [0-9]+\s.*[\0\x80-\xff]",  # PNM, but not the text "P4 12 6"
    ],
    Kind.WORKBOOK: [rb"\xd0\xcf\x11\xe0"],  # .xls; later workbooks are zip files
    Kind.ARCHIVE: [
        rb"PK\x03\x04",
        rb"7z\xbc\xaf",
        rb"Rar!\x1a",
        rb"..-lh[0-7]-",
        rb"MSCF\0{4}",  # cab
        rb"07070[127][0-9A-Fa-f]{70}",  # cpio
        rb".{257}ustar(  )?\0",  # tar, but not the Portuguese "custar"
    ],
    Kind.PACKED: [
        rb"\xfd7zXZ",
        rb"\x5d\0\0..\xff{8}",  # lzma
        rb"BZh[1-9]1AY",
        rb"\x28\xb5\x2f\xfd",  # zstd
        rb"\x04\x22\x4d\x18",  # lz4
        rb"LZIP\x01",
        rb"begin(-base64)? [0-7]{3} ",  # uuencode
        rb"\x1f[\x1e\x9d]",  # .z and .Z
    ],
}
# The first cards of a deck, as patterns for lines of text.
COUNT_CARD = r"(?:[ 0][1-9]|[1-9][0-9 ]?)(?: +[A-Za-z].*| {70}.*| *)$"
SIZE_CARD = r"(?= {0,2}[0-9])[ 0-9]{3}(?= {0,2}[0-9])(?:[ 0-9]{9}|[ 0-9]{1,8}$)"
OPENING = re.compile(rf"^{COUNT_CARD}\n.*\n{SIZE_CARD}", re.MULTILINE)  # count, title and size
NUMBER_ALONE = re.compile(r"\s*[-+]?[0-9]+(?: {60}.*|\s*)$")


class Examined(NamedTuple):
    """A file's kind. Whoever reads on in a listing gets the problems that showed its kind too."""

    kind: Kind
    text: str = ""  # if it was searched for a listing
    problems: Iterable[PrintedProblem] = ()


def examined(path: str, encoding: str | None = None) -> Examined:
    """Look into an entry of a folder, as far as its kind needs. Raises InputError."""
    if kind := kind_at_a_glance(path):
        return Examined(kind)
    with reading(path):
        data = unzipped(read_file(Path(path), path), path)
    if data.startswith(b"MZ") and b"PK\x03\x04" in data:  # a zip file that unpacks itself
        return Examined(Kind.ARCHIVE)
    # A tape image may show a part of its listings as text. The rest would pass unread.
    if (medium := guessed_medium(data)) in TAPES:
        return Examined(medium)
    found = _examined_text(data, path, encoding)
    # A damaged P1.lst.xz has no signature.
    if (by_name := named_kind(path)) in CONTAINERS and found.kind in (Kind.BINARY, Kind.UNKNOWN):
        return Examined(by_name)
    return found


def kind_at_a_glance(path: str) -> Kind | None:
    """Return the kind of what is no file, or has a signature. Raises InputError."""
    file = Path(path)
    with reading(path):
        try:
            mode = file.stat().st_mode  # unlike `is_file`, this hides no error
        except OSError as error:
            if file.is_symlink() and not isinstance(error, PermissionError):
                return Kind.BROKEN_LINK
            raise
        if not stat.S_ISREG(mode):  # a pipe would never end
            return Kind.UNRELATED
        with file.open("rb") as stream:
            signed = signed_kind(stream.read(_HEAD))
    by_name = named_kind(path)  # only its name tells a .docx from a zip file
    return by_name if signed is Kind.ARCHIVE and by_name in OFFICE_FILES else signed


def signed_kind(data: bytes) -> Kind | None:
    """Know pictures, PDF files, workbooks and archives by their first bytes, even under gzip."""
    with suppress(zlib.error):
        data = zlib.decompressobj(16 + zlib.MAX_WBITS).decompress(data[:_HEAD], _HEAD)
        if data.startswith(GZIP_SIGNATURE):  # P2.TXT.gz.gz; we undo gzip only once
            return Kind.PACKED
    for kind, marks in _SIGNATURES.items():
        if re.match(b"|".join(marks), data, re.DOTALL):
            return kind
    return None


def may_be_a_deck(cards: str) -> bool:
    """Say whether a text begins with a count card, or has one later with a title and a size."""
    first = re.search(r"(?m)^[^\S\n]{0,71}+\S.*", cards)  # a sequence number alone is blank
    return bool((first and NUMBER_ALONE.match(first[0])) or OPENING.search(cards))


def _examined_text(data: bytes, name: str, encoding: str | None) -> Examined:
    """A spool file may echo its deck, and a deck's titles may be "MATRIZ DE DADOS".

    So where a deck opens, a listing must show more than titles could. Elsewhere, two lines will do.
    """
    cards = read_text(data, name, encoding, record_lengths=lambda text: [80])  # card images
    opens_a_deck = OPENING.search(cards)
    if not re.search(LISTING_WORDS, cards.upper()):
        if opens_a_deck:
            return Examined(Kind.DECK)
        if is_binary(cards.replace("\b", "")):  # backspaces may be overstrikes, which hid the words
            return Examined(Kind.BINARY)
    from loesch81.listing.reading.reader import Reader  # a folder of decks must not pay for these
    from loesch81.listing.reading.spool import listing_text, printed_lines

    text = listing_text(data, name, encoding)
    problems, seen = iter(Reader(printed_lines(text))), []
    for problem in problems:
        seen.append(problem)
        is_enough = problem.is_surely_printed if opens_a_deck else not problem.may_be_a_deck_s_title
        if is_enough:
            return Examined(Kind.LISTING, text, chain(seen, problems))
    if may_be_a_deck(cards):
        return Examined(Kind.DECK)
    return Examined(Kind.LONE_LINE if seen else Kind.UNKNOWN, text, seen)
