"""Recognising files that are given as decks by mistake."""

from __future__ import annotations

import re

from loesch81.support.encoding import is_binary

_CONVERT = "make a deck of it with: loesch81 convert FILE.{} deck.dat"
_KINDS = [
    (
        r"^ {6}(DIMENSION|COMMON|SUBROUTINE|READ ?\(|END$)",
        "a FORTRAN program",
        "give its data cards",
    ),
    (
        r"PROBLEMA\s+NUMERO|MA.RIZ\s+DE\s+DADOS|PROJ=|SOLUCA.\s+OTIMA",
        "a listing",
        "give the deck that printed it; listings are compared with loesch81 diff",
    ),
    (r"^ROWS\s*$[\s\S]*^\s*[NLGE]\s|\ANAME\b[\s\S]*^ROWS", "an MPS file", _CONVERT.format("mps")),
    (
        r"(?i:^\s*(max|min)(imi[sz]e|imum)?\b[\s\S]*^\s*(subject to|such that|s\.?t\.?)(\s|$))",
        "an LP file",
        _CONVERT.format("lp"),
    ),
    (r"\A\s*(\{\s*\"|\[\s*[\[{])", "a JSON file", "give a card deck"),
    (
        r"^ *[-+\"]?[0-9][0-9.]*\"? *[,;\t] *[-+\"]?[0-9][^ \n]*( [^ \n]+)*+ *$",
        "a CSV file",
        _CONVERT.format("csv"),
    ),
]


def foreign_kind(beginning: str) -> tuple[str, str] | None:
    """Return what a text looks like and what to do about it, or None if it may be a deck."""
    if is_binary(beginning):
        return "a binary file", "unpack it if it is an archive; for unusual text, give --encoding"
    for pattern, kind, cure in _KINDS:
        if re.search(pattern, beginning, re.MULTILINE):
            return kind, cure
    return None
