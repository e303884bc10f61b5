"""From bytes to lines of text, for every kind of file that we read."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from loesch81.support.containers import unzipped, variable_records
from loesch81.support.diagnostics import file_error
from loesch81.support.text import chunks

_MARKS = [  # UTF-32 first: its little-endian mark begins like UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
]
_SAMPLE = 1 << 16
_LONGEST_LINE = 133  # a print record
_ASCII_BLANK_AND_DIGITS = b" 0123456789"
_EBCDIC_BLANK_AND_DIGITS = b"\x40" + bytes(range(0xF0, 0xFA))

_WESTERN = "cp1252"  # the guess for what is neither Unicode nor EBCDIC
# What other code pages look like in that one.
_GARBLED = (
    "[¡-ÿ]{3}|\\b[À-ÖØ-öø-ÿ]{2}\\b"  # Cyrillic, Greek or Chinese: no plain letter among them
    "|[a-z][À-ÖØ-ÞŠŒŽŸ]"  # a capital inside a word
    "|[a-zA-Z][¡£¥§©«®±²³¹»¼½¾¿÷][a-zA-Z]"  # a symbol inside a word
    "|[ƒ„†‡\u02c6‰\u2039\u203a\u02dc¤¦¨¬¯\xb8¶\u201a\ufffd]"  # what no name holds
)

DEFAULT_EBCDIC = "cp037"
_BRAZIL = "cp275"
_BRAZIL_NAME = re.compile(r"(cp|ibm|csibm)?[-_]?275|ebcdic[-_]br", re.IGNORECASE)
_BRAZIL_CHANGES = dict(
    zip(b"\x4a\x4f\x5a\x5b\x5f\x6a\x79\x7b\x7c\xc0\xd0", "É!$Ç^çãÕÃõé", strict=True)
)


def encoding_name(name: str) -> str:
    """Return the usual name of a character encoding, or raise LookupError."""
    if _BRAZIL_NAME.fullmatch(name):
        return _BRAZIL
    if name.lower() == "ebcdic":
        return DEFAULT_EBCDIC
    try:  # this also refuses codecs that are not for text
        _EBCDIC_BLANK_AND_DIGITS.decode(name, "replace")
        if (usual := codecs.lookup(name).name) != "punycode":  # some Pythons let it through
            return usual
    except (LookupError, ValueError):
        pass
    raise LookupError(f"unknown encoding {name!r}")


def is_ebcdic(encoding: str) -> bool:
    """Say whether an encoding has EBCDIC's blank and digits."""
    return decode(_EBCDIC_BLANK_AND_DIGITS, encoding) == _ASCII_BLANK_AND_DIGITS.decode()


def is_binary(text: str) -> bool:
    """Say whether what was decoded as a text is none."""
    sample = text[:_SAMPLE]
    unreadable = re.findall("[\x00-\x08\x0e-\x1f\x7f-\x9f]", sample)
    return len(unreadable) > len(sample) / 20


def decode(data: bytes, encoding: str, errors: str = "replace") -> str:
    """Decode bytes, also in code page 275, which Python lacks."""
    if encoding != _BRAZIL:
        return data.decode(encoding, errors)
    # The places that page 275 leaves unassigned are those where 037 goes beyond ASCII, and [ ] ^.
    page = re.sub("[\xa0-\xff[\\]^]", "\ufffd", bytes(range(256)).decode("cp037"))
    changed = [_BRAZIL_CHANGES.get(byte, char) for byte, char in enumerate(page)]
    return data.decode("latin-1").translate(changed)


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
    chosen = encoding_name(encoding) if encoding else _guess(b"".join(records or [data]))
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
    if lengths and _is_unbroken(body, lengths[0]):
        return _cut_records(body, lengths, may_count_bytes=chosen == "utf-8")
    return text if text.endswith("\n") or not text else text + "\n"


def is_guessed(data: bytes, name: str) -> bool:
    """Say whether nothing in a file shows its encoding, so that `read_text` has to assume one."""
    return _guess(unzipped(data, name)) == _WESTERN


def looks_garbled(name: str) -> bool:
    """Say whether a name may have been written in another code page than the one we assume."""
    return not name.isascii() and re.search(_GARBLED, name) is not None


def _guess(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE].rstrip(b"\x00")
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 3 and min(even, odd) < len(sample) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    with suppress(UnicodeDecodeError):  # EBCDIC's digits and capitals are never valid UTF-8
        data.decode("utf-8")
        return "utf-8"
    as_ebcdic = sum(map(sample.count, _EBCDIC_BLANK_AND_DIGITS))
    as_ascii = sum(map(sample.count, _ASCII_BLANK_AND_DIGITS))
    return DEFAULT_EBCDIC if as_ebcdic > as_ascii else _WESTERN


def _unify_line_ends(text: str, encoding: str, overprints: bool) -> str:
    """Unlike `str.splitlines`, leave form feeds and the like inside their lines."""
    if is_ebcdic(encoding):
        text = text.replace("\x85", "\n")
        if "\n" not in text:  # ASCII's line feed, put between EBCDIC records
            text = text.replace("\x8e", "\n")
    if encoding == _WESTERN and _has_next_line_bytes(text):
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


def _is_unbroken(body: str, length: int) -> bool:
    """Say whether a text is fixed records, in which a line end can only be a stray character."""
    first_end = body.find("\n")
    if first_end < 0:
        return len(body) > length
    rare_line_ends = len(body) >= 2 * length * (body.count("\n") + 1)
    return rare_line_ends and len(body) % length == 0 and bool(body[length:first_end].strip())


def _cut_records(body: str, lengths: Sequence[int], may_count_bytes: bool) -> str:
    # Some tools pad UTF-8 records by bytes. Dividing without a remainder tells.
    in_bytes = may_count_bytes and all(len(body) % length for length in lengths)
    if in_bytes:
        body = body.encode().decode("latin-1")

    def misfit(length: int) -> tuple[bool, int]:
        """A wrong length scatters the columns in which the records begin."""
        indents = {len(record.lstrip(" ")) for record in chunks(body[:_SAMPLE], length)}
        return len(body) % length > 0, len(indents)

    lines = chunks(body.replace("\n", "\x0b"), min(lengths, key=misfit))
    text = "".join([line.rstrip("\x00") + "\n" for line in lines])
    return text.encode("latin-1").decode(errors="replace") if in_bytes else text
