"""From bytes to lines of text, for every kind of file that we read."""

from __future__ import annotations

import codecs
import json
import re
from collections.abc import Callable, Sequence
from io import BytesIO

from loesch81.media.ebcdic import (
    BRAZIL,
    BRAZIL_NAMES,
    DEFAULT_EBCDIC,
    decode,
    is_ebcdic,
    looks_ebcdic,
)
from loesch81.media.records import cut_records, is_unbroken, variable_records
from loesch81.support.diagnostics import file_error
from loesch81.support.files import read_stream

GZIP_SIGNATURE = b"\x1f\x8b"
WESTERN = "cp1252"  # what we take a file for that is neither Unicode nor EBCDIC
_SAMPLE = 1 << 16
_LONGEST_LINE = 133  # a print record


def unzipped(data: bytes, name: str) -> bytes:
    """Return what a gzip file holds, and any other data as they are."""
    if not data.startswith(GZIP_SIGNATURE):
        return data
    import gzip
    import zlib

    # A last Ctrl-Z is padding. Only the length of a file of 400 MiB would end in that byte.
    data = data.rstrip(b"\x1a")
    try:
        return read_stream(gzip.GzipFile(fileobj=BytesIO(data)), name)
    except (OSError, EOFError, zlib.error) as error:
        raise file_error(name, f"the gzip file is damaged: {error}") from None


def encoding_name(name: str) -> str:
    """Return the usual name of a character encoding, or raise LookupError."""
    if BRAZIL_NAMES.fullmatch(name):
        return BRAZIL
    if name.lower() == "ebcdic":
        return DEFAULT_EBCDIC
    try:  # this also refuses codecs that are not for text
        b"0".decode(name, "replace")
        if (usual := codecs.lookup(name).name) != "punycode":  # some Pythons let it through
            return usual
    except (LookupError, ValueError):
        pass
    raise LookupError(f"unknown encoding {name!r}")


def is_binary(text: str) -> bool:
    """Say whether what was decoded as a text is none."""
    sample = text[:_SAMPLE]
    unreadable = re.findall("[\x00-\x08\x0e-\x1f\x7f-\x9f]", sample)
    return len(unreadable) > len(sample) / 20


def read_text(
    data: bytes,
    name: str,
    encoding: str | None = None,
    record_lengths: Callable[[str], Sequence[int]] | None = None,
    overprints: bool = False,
) -> str:
    """Return the text of a file, with "\\n" after every line.

    A file without line ends is cut into records of one of the ``record_lengths`` that its text may
    have. End-of-file marks and padding at its end are dropped. With ``overprints``, a bare CR among
    line feeds stays.
    """
    data = unzipped(data, name)
    records = variable_records(data, name)
    chosen = (
        encoding_name(encoding) if encoding else recognised_encoding(b"".join(records or [data]))
    )
    ebcdic = is_ebcdic(chosen)
    if records is not None:
        line_feed = b"\x25" if ebcdic else b"\n"
        data = b"".join([record.replace(line_feed, b"\x0b") + line_feed for record in records])
        record_lengths = None
    if ebcdic:
        data = data.rstrip(b"\x00\x1a")
    try:
        text = decode(data, chosen, "strict" if encoding else "replace")
    except UnicodeError as error:
        raise file_error(
            name, f"the file is not in {chosen}: {error}", "give another --encoding, or none"
        ) from None
    text = _unify_line_ends(text.removeprefix("\ufeff").rstrip("\x00\x1a"), chosen, overprints)

    body = text.rstrip("\n\x00\x1a")
    lengths = record_lengths(body) if record_lengths else ()
    if lengths and is_unbroken(body, lengths[0]):
        return cut_records(body, lengths, may_count_bytes=chosen.startswith("utf-8"))
    return text if text.endswith("\n") or not text else text + "\n"


def recognised_encoding(data: bytes) -> str:
    """Return a form of Unicode if the bytes are one, and else EBCDIC or `WESTERN`."""
    if (marked := json.detect_encoding(data)) in ("utf-8-sig", "utf-16", "utf-32"):
        return marked  # by its byte-order mark; despite its home, that function serves any text
    if plain := re.search(rb"([\n -~]\0){4}", data[:_SAMPLE]):  # iconv writes no mark
        return "utf-16-be" if plain.start() % 2 else "utf-16-le"
    try:  # EBCDIC's digits and capitals are never valid UTF-8
        data.decode()
    except UnicodeDecodeError:
        return DEFAULT_EBCDIC if looks_ebcdic(data[:_SAMPLE]) else WESTERN
    return "utf-8"


def _unify_line_ends(text: str, encoding: str, overprints: bool) -> str:
    """Unlike `str.splitlines`, leave form feeds and the like inside their lines."""
    if is_ebcdic(encoding):
        text = text.replace("\x85", "\n")
        if "\n" not in text:  # ASCII's line feed, put between EBCDIC records
            text = text.replace("\x8e", "\n")
    if encoding == WESTERN and _has_next_line_bytes(text):
        text = text.replace("\u2026", "\n")
    if "\r" in text:
        if text.count("\r\r\n") == text.count("\n"):  # converted to CRLF twice
            text = text.replace("\r\r\n", "\n")
        text = text.replace("\r\n", "\n")
        return text if overprints and "\n" in text[:-1] else text.replace("\r", "\n")
    if "\n" not in text[:-1]:  # as iconv leaves EBCDIC lines
        return text.replace("\x85", "\n").replace("\u2028", "\n")
    return text


def _has_next_line_bytes(text: str) -> bool:
    """Say whether the lines end in the byte 0x85, which Windows-1252 reads as an ellipsis.

    An ellipsis in a title of unbroken records is followed by more than any line holds.
    """
    if "\u2026" not in text or re.search("[\r\n]", text.rstrip("\r\n")):
        return False
    return len(text.rpartition("\u2026")[2]) <= _LONGEST_LINE
