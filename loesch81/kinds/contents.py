"""What a file's bytes show that it is: ANEXO3.TXT may be a deck, a listing or a scan."""

from __future__ import annotations

import re
import stat
import zlib
from contextlib import suppress
from pathlib import Path

from loesch81.kinds.guesses import LISTING_WORDS, guessed_medium
from loesch81.kinds.kind import CONTAINERS, OFFICE_FILES, Kind, named_kind
from loesch81.media.text import GZIP_SIGNATURE, is_binary, read_text, unzipped
from loesch81.support.files import read_file, reading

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


def kind_of_file(path: str, encoding: str | None = None) -> Kind:
    """Return the kind of an entry of a folder. Raises InputError if it cannot be read."""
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
        kind = signed or _unsigned_kind(read_file(file, path), path, encoding)
    # Only its name tells a .docx from a zip file. And a damaged P1.lst.xz has no signature.
    by_name = named_kind(path)
    if by_name in OFFICE_FILES and kind is Kind.ARCHIVE:
        return by_name
    if by_name in CONTAINERS and kind in (Kind.BINARY, Kind.UNKNOWN):
        return by_name
    return kind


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


def _unsigned_kind(data: bytes, name: str, encoding: str | None) -> Kind:
    """A tape image may show a part of its listings as text. The rest would pass unread."""
    data = unzipped(data, name)
    if data.startswith(b"MZ") and b"PK\x03\x04" in data:  # a zip file that unpacks itself
        return Kind.ARCHIVE
    medium = guessed_medium(data)
    return medium if medium in CONTAINERS else _kind_of_text(data, name, encoding)


def _kind_of_text(data: bytes, name: str, encoding: str | None) -> Kind:
    """A spool file may echo its deck, and a deck's titles may be "MATRIZ DE DADOS".

    So where a deck opens, a listing must show more than titles could. Elsewhere, two lines will do.
    """
    cards = read_text(data, name, encoding, record_lengths=lambda text: [80])  # card images
    opens_a_deck = OPENING.search(cards)
    if not re.search(LISTING_WORDS, cards.upper()):
        if opens_a_deck:
            return Kind.DECK
        if is_binary(cards.replace("\b", "")):  # backspaces may be overstrikes, which hid the words
            return Kind.BINARY
    from loesch81.listing.reading.reader import Reader  # a folder of decks must not pay for these
    from loesch81.listing.reading.spool import listing_text, printed_lines

    has_a_line = False
    for problem in Reader(printed_lines(listing_text(data, name, encoding))):
        is_enough = problem.is_surely_printed if opens_a_deck else not problem.may_be_a_deck_s_title
        if is_enough:
            return Kind.LISTING
        has_a_line = True
    if may_be_a_deck(cards):
        return Kind.DECK
    return Kind.LONE_LINE if has_a_line else Kind.UNKNOWN
