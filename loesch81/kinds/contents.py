"""What a file's bytes show that it is: ANEXO3.TXT may be a deck, a listing or a scan."""

from __future__ import annotations

import re
import stat
import zlib
from contextlib import suppress
from pathlib import Path

from loesch81.kinds.kind import Kind, named_kind
from loesch81.support.encoding import is_binary, read_text
from loesch81.support.files import read_file, reading

_HEAD = 4096  # bytes
_SIGNATURES = {
    Kind.SCAN: rb"%PDF-|\x89PNG|\xff\xd8\xff|GIF8[79]a|II[*+]\0|MM\0[*+]|BM.{4}\0{4}|RIFF.{4}WEBP"
    rb"|AT&TFORM|\0\0\0.(jP  |ftyp)|P[456]\s(#[^\n]*\n)*[0-9]+ [0-9]+\s",
    Kind.WORKBOOK: rb"\xd0\xcf\x11\xe0",
    Kind.ARCHIVE: rb"PK\x03\x04|7z\xbc\xaf|Rar!\x1a|.{257}ustar[\0 ]",
    Kind.PACKED: rb"\xfd7zXZ|BZh[1-9]1AY|\x28\xb5\x2f\xfd|\x1f\x9d",
}
# The first cards of a deck, as patterns for lines of text.
COUNT_CARD = r"(?:[ 0][1-9]|[1-9][0-9 ]?)(?: +[A-Za-z].*| {70}.*| *)$"
SIZE_CARD = r"(?= {0,2}[0-9])[ 0-9]{3}(?= {0,2}[0-9])(?:[ 0-9]{9}|[ 0-9]{1,8}$)"
OPENING = re.compile(rf"^{COUNT_CARD}\n.*\n{SIZE_CARD}", re.MULTILINE)  # count, title and size
NUMBER_ALONE = re.compile(r"\s*[-+]?[0-9]+(?: {60}.*|\s*)$")
LISTING_WORDS = r"PROBLEMA\s+NUMERO|MA.RIZ\s+DE\s+DADOS|PROJ=|SOLUCA.\s+OTIMA"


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
        by_name = named_kind(path)
        if by_name and {signed, by_name} == {Kind.PACKED, Kind.ARCHIVE}:
            return by_name  # scans.tar.xz is packed too, and P1.lst.zip an archive of one file
        return signed or _kind_of_text(read_file(file, path), path, encoding)


def signed_kind(data: bytes) -> Kind | None:
    """Know pictures, PDF files, workbooks and archives by their first bytes, even under gzip."""
    with suppress(zlib.error):
        data = zlib.decompressobj(16 + zlib.MAX_WBITS).decompress(data[:_HEAD], _HEAD)
    return next((kind for kind, mark in _SIGNATURES.items() if re.match(mark, data, re.S)), None)


def may_be_a_deck(cards: str) -> bool:
    """Say whether a text begins with a count card, or has one later with a title and a size."""
    first = re.search(r"(?m)^[^\S\n]{0,71}+\S.*", cards)  # a sequence number alone is blank
    return bool((first and NUMBER_ALONE.match(first[0])) or OPENING.search(cards))


def _kind_of_text(data: bytes, name: str, encoding: str | None) -> Kind:
    """A spool file may echo its deck, and a deck's titles may be "MATRIZ DE DADOS".

    So where there is a deck, a listing must show a whole heading, or a PROJ= line.
    """
    cards = read_text(data, name, encoding, lambda text: [80])
    has_deck, has_words = OPENING.search(cards), re.search(LISTING_WORDS, cards)
    if has_deck and not has_words:
        return Kind.DECK
    if not has_words and is_binary(cards.replace("\b", "")):  # a listing may overstrike its letters
        return Kind.BINARY
    from loesch81.listing.reading.reader import Reader  # a folder of decks must not pay for these
    from loesch81.listing.reading.spool import listing_text, printed_lines

    otherwise = Kind.UNKNOWN
    for problem in Reader(printed_lines(listing_text(data, name, encoding))):
        is_surely_printed = problem.has_heading or any(stage.progress for stage in problem.stages)
        if is_surely_printed or not (has_deck or problem.may_be_a_deck_s_title):
            return Kind.LISTING
        otherwise = Kind.FRAGMENT
    return Kind.DECK if may_be_a_deck(cards) else otherwise
