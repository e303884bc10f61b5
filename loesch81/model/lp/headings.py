"""The words that open a section."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from loesch81.model import language

SENSES = ("max", "min")
IN_A_WORD = r"[^-+*^<>=:\[\]\\\s]"  # in CPLEX's format, whatever the grammar has no use for
# CPLEX's headings.
_RESERVED = {
    "max": r"max(?:imi[sz]e|imum)?",
    "min": r"min(?:imi[sz]e|imum)?",
    "rows": r"subject[ \t]+to|such[ \t]+that|st\.?|s\.t\.",
    "bounds": r"bounds?",
    "integers": r"gen(?:erals?)?|integers?|bin(?:ary|aries)?|semi(?:s|-continuous)?",
    "sos": r"sos",
    "end": r"end",
}
# Each letter with the accents that these words may give it, composed or as a mark after it.
_ACCENTED = {"a": "[aáàã]", "c": "[cç]", "i": "[ií]", "o": "[oõ]"}


def _any_of(words: Iterable[str]) -> str:
    pattern = "|".join(sorted(words, key=len, reverse=True))
    return re.sub("[acio]", lambda letter: f"{_ACCENTED[letter[0]]}[\u0300-\u0327]?", pattern)


def _pattern(kinds: dict[str, str]) -> re.Pattern[str]:
    any_kind = "|".join(f"(?P<{kind}>{words})" for kind, words in kinds.items())
    return re.compile(rf"(?i)\s*+(?:{any_kind})(?:(?!{IN_A_WORD}|\[)|(?=\())(?P<colon>\s*+:)?")


# A textbook's headings, such as "Maximizar", "sujeito às restrições" and "s.a.".
_SUBJECT_TO = rf"(?:subject|sujei?t[oa])\s+(?:{_any_of(['to', 'a', 'as'])})"
_THE_ROWS = rf"\s+(?:the\s+)?(?:{_any_of(['constraints', 'restricoes'])})"
_TEXTBOOK = {sense: rf"{_any_of([sense])}(?:{_any_of(language.ENDINGS)})?\.?" for sense in SENSES}
_TEXTBOOK["rows"] = rf"{_SUBJECT_TO}(?:{_THE_ROWS})?|s\. ?[at]\.?|{_any_of(language.CAPTION)}"
_HEADING = _pattern({kind: f"{_TEXTBOOK.get(kind, x)}|{x}" for kind, x in _RESERVED.items()})
# Maximiser, or Minimiere.
_FOREIGN_SENSE = _pattern({sense: rf"{_any_of([f'{sense}im'])}[^\W\d_]++" for sense in SENSES})


class Heading(NamedTuple):
    """A word that is spelt as a heading, and what follows it on its line."""

    kind: str  # a key of `_RESERVED`
    word: str
    has_colon: bool
    end: int  # where the rest begins
    rest: str

    @property
    def is_reserved(self) -> bool:
        """Whether it is one of CPLEX's. A textbook's is a heading only where one is due."""
        return re.fullmatch(f"(?i){_RESERVED[self.kind]}", self.word) is not None


def heading_at(text: str, start: int = 0) -> Heading | None:
    """Return the word at a place in a line, if it is spelt as a heading."""
    return _as_a_heading(_HEADING.match(text, start))


def rows_heading_at(text: str, start: int = 0) -> Heading | None:
    """Return the word at a place in a line, if it is spelt as "subject to" may be."""
    found = heading_at(text, start)
    return found if found and found.kind == "rows" else None


def sense_at(text: str, start: int = 0) -> Heading | None:
    """Return the word at a place in a line, if it is Max or Min in some language."""
    found = heading_at(text, start) or _as_a_heading(_FOREIGN_SENSE.match(text, start))
    return found if found and found.kind in SENSES else None


def _as_a_heading(found: re.Match[str] | None) -> Heading | None:
    if not found:
        return None
    kind = next(kind for kind, word in found.groupdict().items() if word)
    rest = found.string[found.end() :].strip()
    return Heading(kind, found[kind], bool(found["colon"]), found.end(), rest)
