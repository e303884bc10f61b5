"""What a file looks like, if it is no deck and its name does not say."""

from __future__ import annotations

import re
import unicodedata

from loesch81.kinds.kind import Kind
from loesch81.media.text import is_binary
from loesch81.support.text import AT_LEAST, AT_MOST

LISTING_WORDS = r"PROBLEMA\s+NUMERO|MA.RIZ\s+DE\s+DADOS|PROJ=|SOLUCA.\s+OTIMA"
_SAMPLE = 1 << 16
_TEXT_SAMPLE = 1 << 14
_SIGNS = f"[<>={AT_MOST}{AT_LEAST}]"
_COMMENTS = r"(?>(?:\s++|\\.*+)*)"
_SIGN = rf"(?:{_SIGNS}{{1,2}}|&?\\[lg]eq?(?:slant)?\b)"  # LaTeX too, for the LP reader to refuse
_RELATION = rf"[\w)][ \t]*+{_SIGN}[ \t]*+[-+(]?[\w.(]"
_SUM = r"\w ?[-+] ?\w"
_LABEL = r"[^:<>=,;|\t\n]*+:\s*+|[0-9]++\) *+"
# Perhaps a title and a label; Max or Min, on a line not cut into cells; later a relation.
_TEXTBOOK = (
    rf"\A{_COMMENTS}(?:.*+{_COMMENTS})??(?:{_LABEL})??"
    rf"(?i:m[aá]x|m[ií]n)(?!.*?(?:\D,\S|,,|[;|\t].*[;|\t]|,$)).*+[\s\S]*?{_RELATION}"
)
_LOOKS = [  # the first that fits decides
    (Kind.JSON, r"\A\s*(\{\s*\"|\[\s*[\[{])"),
    (Kind.SOURCE, r"^ {6}(DIMENSION|COMMON|SUBROUTINE|READ ?\(|END$)"),
    (Kind.REPORT, r"\A.*\nOutcome: "),
    (Kind.LP, _TEXTBOOK),
    (Kind.LISTING, LISTING_WORDS),
    (Kind.MPS, r"^ROWS\s*$[\s\S]*^\s*[NLGE]\s|\ANAME\b[\s\S]*^ROWS"),
    (
        # Max or Min; and later a line that ends in a sign and a number, with no delimiter between.
        Kind.LP,
        r"\A(?>[\s\S]*?^ *(?i:m[aá]x|m[ií]n))[\s\S]*"
        rf"{_SIGNS} *[^\s,;|]?[0-9.]+([eE][-+]?[0-9]+)?[,;]? *(\\.*)?$",
    ),
    (
        # A number in a cell of its own, and then a number or a sign.
        Kind.SHEET,
        r"(^|[,;|\t]) *'?[-+\"]?[$€£]?[0-9][0-9.]*\"? *[,;|\t] *'?[-+\"<>=]?[$€£]?[0-9=≤≥]"
        r"[^ \n]*(?>( [^ \n]+)*) *$",
    ),
    # Algebra under any other opening, such as "Maksimumkan". If the LP reader refuses it, it can
    # say what to change. Max or Min and later a relation; or a sum and later an inequality.
    (Kind.LP, rf"\A(?>[\s\S]*?\b(?i:m[aá]x|m[ií]n).*\n)[\s\S]*?{_RELATION}"),
    (Kind.LP, rf"\A(?>[\s\S]*?{_SUM}.*\n)[\s\S]*?[\w)] *+(?!=[^<>]){_SIGN} *+-?[0-9]"),
]


def guessed_kind(text: str) -> Kind | None:
    """Return what the beginning of a text looks like, or None if it may be a deck."""
    if is_binary(beginning := text[:_TEXT_SAMPLE]):
        return Kind.BINARY
    beginning = unicodedata.normalize("NFKC", beginning)  # an equation editor's italics
    return next((kind for kind, look in _LOOKS if re.search(look, beginning, re.MULTILINE)), None)


def guessed_medium(data: bytes) -> Kind | None:
    """Know the media that may hold a deck, and that we do not read."""
    head, length = data[:_SAMPLE].rstrip(b"\0"), int.from_bytes(data[:4], "little")
    if head[2:8] == "INMR01".encode("cp037"):
        return Kind.XMIT
    if 0 < length < 1 << 16:  # both kinds of tape image begin with the length of a block
        if re.match(rb"[\x80-\xa2]\0", head[4:]):
            return Kind.AWS_TAPE
        if data[4 + length + length % 2 :].startswith(data[:4]) and b"\0" not in head[4:8]:
            return Kind.SIMH_TAPE
    is_h80 = re.match(rb"H8[02][\x80-\xff]{3}", head)
    is_cbn = len(data) % 160 == 0 and re.fullmatch(rb"([\x80-\xff][\0-\x7f]{159}){2,}", data[:1600])
    is_mostly_unpunched = len(data) % 40 == 0 and 8 * head.count(bytes(4)) > len(head) / 2
    is_other = is_mostly_unpunched and not re.search(rb"[0-9]\.|[\xf0-\xf9]\x4b", head)
    return Kind.CARD_IMAGES if is_h80 or is_cbn or is_other else None
