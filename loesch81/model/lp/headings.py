"""The words that open a section, and telling them from variables that are spelt the same."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from loesch81.model.lp.names import IN_A_WORD
from loesch81.model.sheets import labels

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
KINDS = tuple(_RESERVED)
SENSES = ("max", "min")
# Each letter with the accents that these words may give it, composed or as a mark after it.
_ACCENTED = {
    "a": "[aáàã]\u0301?\u0300?\u0303?",
    "c": "[cç]\u0327?",
    "i": "[ií]\u0301?",
    "o": "[oõ]\u0303?",
}


def _any_of(words: Iterable[str]) -> str:
    """Return a pattern for words with or without their accents."""
    pattern = "|".join(sorted(words, key=len, reverse=True))
    return re.sub("[acio]", lambda letter: _ACCENTED[letter[0]], pattern)


# A textbook's headings, such as "Maximizar", "sujeito às restrições" and "s.a.". They are not
# reserved: each is a heading only where one of its kind is due.
_SUBJECT_TO = rf"(?:subject|sujeit[oa])\s+(?:{_any_of(['to', 'a', 'as'])})"
_THE_CONSTRAINTS = rf"\s+(?:the\s+)?(?:{_any_of(['constraints', 'restricoes'])})"
_ENDINGS = _any_of(labels.ENDINGS)
_TEXTBOOK = {
    "max": rf"{_any_of(['max'])}(?:{_ENDINGS})?\.?",
    "min": rf"{_any_of(['min'])}(?:{_ENDINGS})?\.?",
    "rows": rf"{_SUBJECT_TO}(?:{_THE_CONSTRAINTS})?|s\. ?[at]\.?|{_any_of(labels.CAPTION)}",
}
_ANY = "|".join(
    f"(?P<{kind}>{_TEXTBOOK.get(kind, reserved)}|{reserved})"
    for kind, reserved in _RESERVED.items()
)
_HEADING = re.compile(rf"(?i)\s*(?:{_ANY})(?!{IN_A_WORD}|\[)(?P<colon>\s*:)?")


def is_portuguese(heading: str) -> bool:
    """Say whether the rows' heading is "sujeito a", "s.a." or "restrições"."""
    return re.match(r"(?i)suj|s\.? ?a|res", heading) is not None


class Heading(NamedTuple):
    """A word that may be a heading, and what follows it on its line."""

    kind: str
    word: str
    has_colon: bool
    rest: str
    end: int  # where that begins

    @property
    def is_followed_by_a_sign(self) -> bool:
        """Whether it might be the first term of a sum."""
        return self.rest.startswith(("+", "-"))


class Headings:
    """Tell it of every token. It knows from those before whether a word opens a section."""

    def __init__(self) -> None:
        self.section = ""
        self.last_kind = ""
        self.variables: set[str] = set()
        self._opens_each_row = ""  # the heading, if the first row stood on its line

    def saw(self, kind: str, text: str) -> None:
        """Note a token that is no heading."""
        self.last_kind = kind
        if kind == "name":
            self.variables.add(text)

    def take(self, line: str, at: int) -> Heading | None:
        """Return the heading at a place in a line, if there is one, and enter its section."""
        if at and not (self._are_rows_due and self.last_kind in ("name", "comma")):
            return None  # but "max 3 x + 2 y subject to" may stand on one line
        if not (match := _HEADING.match(line, at)):
            return None
        kind, rest = next(kind for kind in KINDS if match[kind]), line[match.end() :].strip()
        found = Heading(kind, match[kind], bool(match["colon"]), rest, match.end())
        if self.section and self._is_a_name(found):
            return None
        if kind == "rows" and self.section != "rows" and rest:
            self._opens_each_row = found.word
        self.section = self.last_kind = kind
        return found

    @property
    def _are_rows_due(self) -> bool:
        """Whether the objective has some term, and could end here."""
        return self.section in SENSES and self.last_kind in ("name", "number", "empty", "comma")

    def _is_a_name(self, found: Heading) -> bool:
        if self.last_kind == "sign" or _is_used_as_a_name(found):
            return True
        if found.word in self.variables and found.is_followed_by_a_sign:
            return True  # " st + 2 x <= 2", after "max 5 x + 4 st"
        if found.kind == "rows" and self._are_rows_due:
            return False
        if found.has_colon or not re.fullmatch(f"(?i){_RESERVED[found.kind]}", found.word):
            return True  # the row "end: x <= 2", or the variable "sa"
        return found.is_followed_by_a_sign and not self._may_go_on_with_a_sign(found)

    def _may_go_on_with_a_sign(self, found: Heading) -> bool:
        """A section may begin on its heading's line, as in "bounds -1 <= x" and "st -x <= 2".

        Some write "st" before every row. Otherwise a second "st" is a variable.
        """
        if found.kind != "rows":
            return found.kind == "bounds" or (found.kind in SENSES and not _has_a_relation(found))
        if self.section != "rows":
            return _has_a_relation(found)  # else it begins the objective
        return found.word == self._opens_each_row or not found.word.isalpha()


def _is_used_as_a_name(found: Heading) -> bool:
    """No section begins as the bounds "gen <= 4" and "gen free" go on."""
    return found.rest.startswith(("<", ">", "=")) or found.rest.lower() == "free"


def _has_a_relation(found: Heading) -> bool:
    return re.search("[<>=]", found.rest) is not None
