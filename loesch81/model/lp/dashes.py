"""Telling a long dash that stands for a minus from one that is part of a name."""

from __future__ import annotations

import re

from loesch81.support.text import DASHES, DASHES_TO_MINUS

_DASH = "[" + DASHES.replace("\u2212", "") + "]"  # the true minus sign is never part of a name
_PART = r"[^\W\d]\w*+"
_WORD = re.compile(rf"(?P<word>{_PART}(?:{_DASH}{_PART})*+)(?P<colon>[ \t]*+:)?")
_WORD_OR_DASH = re.compile(rf"{_WORD.pattern}|[{DASHES}]")


class Dashes:
    """The long dashes of one file.

    One between two words is a minus if either word stands alone somewhere in the file. So it is in
    y-x beside x <= 4, and not in a route called Rio-Santos, or in a row's label Jan-Mar:.
    """

    def __init__(self, text: str, is_from_a_program: bool) -> None:
        self._is_from_a_program = is_from_a_program
        self._unlabelled: set[str] = set()
        if re.search(_DASH, text):
            words = _WORD.finditer(re.sub(r"\\.*", "", text))
            self._unlabelled = {found["word"] for found in words if not found["colon"]}

    def as_minuses(self, line: str) -> str:
        """Return a line with - for each dash that is a minus."""
        if self._is_from_a_program:  # it puts a blank before every minus
            return re.sub(r"(?<!\S)\S", lambda first: first[0].translate(DASHES_TO_MINUS), line)
        return _WORD_OR_DASH.sub(self._plain, line)

    def _plain(self, found: re.Match[str]) -> str:
        word = found["word"]
        is_a_name = word and (found["colon"] or self._unlabelled.isdisjoint(re.split(_DASH, word)))
        return found[0] if is_a_name else found[0].translate(DASHES_TO_MINUS)
