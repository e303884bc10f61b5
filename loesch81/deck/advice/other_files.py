"""Recognising files that are given as decks by mistake."""

from __future__ import annotations

import re
import unicodedata

from loesch81.support.encoding import is_binary

_SAMPLE = 1 << 16
_EXTRACT = "copy the deck out of it as text, or as 80-byte records"
_MODEL_SAMPLE = 1 << 14
_CONVERT = "use loesch81 solve FILE, or make a deck with loesch81 convert FILE deck.dat"
_EXTENSIONS = {"an MPS file": ".mps", "an LP file": ".lp", "a CSV file": ".csv"}
LISTING_WORDS = r"PROBLEMA\s+NUMERO|MA.RIZ\s+DE\s+DADOS|PROJ=|SOLUCA.\s+OTIMA"
_COMMENTS = r"(?>(?:\s++|\\.*+)*)"
_SIGN = r"(?:[<>=≤≥⩽⩾≦≧]{1,2}|&?\\[lg]eq?(?:slant)?\b)"  # LaTeX too, for the LP reader to refuse
_RELATION = rf"[\w)][ \t]*+{_SIGN}[ \t]*+[-+(]?[\w.(]"
_SUM = r"\w ?[-+] ?\w"
_LABEL = r"[^:<>=,;|\t\n]*+:\s*+|[0-9]++\) *+"
# Perhaps a title and a label; Max or Min, on a line not cut into cells; later a relation.
_TEXTBOOK = (
    rf"\A{_COMMENTS}(?:.*+{_COMMENTS})??(?:{_LABEL})??"
    rf"(?i:m[aá]x|m[ií]n)(?!.*?(?:\D,\S|,,|[;|\t].*[;|\t]|,$)).*+[\s\S]*?{_RELATION}"
)
_KINDS = [
    (
        r"^ {6}(DIMENSION|COMMON|SUBROUTINE|READ ?\(|END$)",
        "a FORTRAN program",
        "give its data cards",
    ),
    (r"\A.*\nOutcome: ", "a report of loesch81 solve", "give the file that was solved"),
    (_TEXTBOOK, "an LP file", _CONVERT),
    (
        LISTING_WORDS,
        "a listing",
        "loesch81 convert rebuilds its deck, and loesch81 diff compares it with another",
    ),
    (r"^ROWS\s*$[\s\S]*^\s*[NLGE]\s|\ANAME\b[\s\S]*^ROWS", "an MPS file", _CONVERT),
    (
        # Max or Min; and later a line that ends in a sign and a number, with no delimiter between.
        r"\A(?>[\s\S]*?^ *(?i:m[aá]x|m[ií]n))[\s\S]*"
        r"[<>=≤≥⩽⩾≦≧] *[^\s,;|]?[0-9.]+([eE][-+]?[0-9]+)?[,;]? *(\\.*)?$",
        "an LP file",
        _CONVERT,
    ),
    (r"\A\s*(\{\s*\"|\[\s*[\[{])", "a JSON file", "give a card deck"),
    (
        # A number in a cell of its own, and then a number or a sign.
        r"(^|[,;|\t]) *'?[-+\"]?[$€£]?[0-9][0-9.]*\"? *[,;|\t] *'?[-+\"<>=]?[$€£]?[0-9=≤≥]"
        r"[^ \n]*(?>( [^ \n]+)*) *$",
        "a CSV file",
        _CONVERT,
    ),
    # Algebra under any other opening, such as "Maksimumkan". If the LP reader refuses it, it can
    # say what to change. Max or Min and later a relation; or a sum and later an inequality.
    (rf"\A(?>[\s\S]*?\b(?i:m[aá]x|m[ií]n).*\n)[\s\S]*?{_RELATION}", "an LP file", _CONVERT),
    (
        rf"\A(?>[\s\S]*?{_SUM}.*\n)[\s\S]*?[\w)] *+(?!=[^<>]){_SIGN} *+-?[0-9]",
        "an LP file",
        _CONVERT,
    ),
]


def foreign_medium(data: bytes) -> tuple[str, str] | None:
    """Return what a file of another medium is and what to do about it, or None."""
    head, length = data[:_SAMPLE].rstrip(b"\0"), int.from_bytes(data[:4], "little")
    if head[2:8] == "INMR01".encode("cp037"):
        return "an XMIT (TSO TRANSMIT) file", _EXTRACT
    if head.startswith(b"PK\x03\x04"):
        return "a zip archive or an .xlsx workbook", "unpack it; save a workbook as CSV"
    if re.match(rb"H8[02][\x80-\xff]{3}", head):
        return "a card-image file in the H80 or H82 format", _EXTRACT
    if 0 < length < 1 << 16:  # both kinds of tape image begin with the length of a block
        if re.match(rb"[\x80-\xa2]\0", head[4:]):
            return "an AWS or HET tape image", _EXTRACT
        if data[4 + length + length % 2 :].startswith(data[:4]) and b"\0" not in head[4:8]:
            return "a SIMH tape image", _EXTRACT
    if len(data) % 160 == 0 and re.fullmatch(rb"(?:[\x80-\xff][\0-\x7f]{159}){2,}", data[:1600]):
        return "a card-image file in the CBN column-binary format", _EXTRACT
    is_mostly_unpunched = 8 * head.count(bytes(4)) > len(head) / 2
    if (
        len(data) % 40 == 0
        and is_mostly_unpunched
        and not re.search(rb"[0-9]\.|[\xf0-\xf9]\x4b", head)
    ):
        return "a card-image file, in another format than SIMH's", _EXTRACT
    return None


def foreign_kind(beginning: str) -> tuple[str, str] | None:
    """Return what a text looks like and what to do about it, or None if it may be a deck."""
    if is_binary(beginning):
        return "a binary file", "unpack it if it is an archive; for unusual text, give --encoding"
    beginning = unicodedata.normalize("NFKC", beginning)  # an equation editor's italics
    for pattern, kind, cure in _KINDS:
        if re.search(pattern, beginning, re.MULTILINE):
            return kind, cure
    return None


def model_kind(text: str) -> str:
    """Return ".csv", ".mps" or ".lp" for a text that looks like such a file; else nothing."""
    found = foreign_kind(text[:_MODEL_SAMPLE])
    return _EXTENSIONS.get(found[0], "") if found else ""
