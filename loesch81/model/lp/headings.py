"""The words that open a section, and telling them from variables that are spelt the same."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

from loesch81.model import language
from loesch81.model.lp.tokens import IN_A_WORD
from loesch81.support.text import DASHES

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
_SUBJECT_TO = rf"(?:subject|sujei?t[oa])\s+(?:{_any_of(['to', 'a', 'as'])})"
_THE_CONSTRAINTS = rf"\s+(?:the\s+)?(?:{_any_of(['constraints', 'restricoes'])})"
_ENDINGS = _any_of(language.ENDINGS)
_TEXTBOOK = {
    "max": rf"{_any_of(['max'])}(?:{_ENDINGS})?\.?",
    "min": rf"{_any_of(['min'])}(?:{_ENDINGS})?\.?",
    "rows": rf"{_SUBJECT_TO}(?:{_THE_CONSTRAINTS})?|s\. ?[at]\.?|{_any_of(language.CAPTION)}",
}
_ANY = "|".join(
    f"(?P<{kind}>{_TEXTBOOK.get(kind, reserved)}|{reserved})"
    for kind, reserved in _RESERVED.items()
)
_END_OF_A_WORD = rf"(?:(?!{IN_A_WORD}|\[)|(?=\())(?P<colon>\s*+:)?"
_HEADING = re.compile(rf"(?i)\s*+(?:{_ANY}){_END_OF_A_WORD}")
_FOREIGN = "|".join(rf"(?P<{kind}>{_any_of([f'{kind}im'])}[^\W\d_]++)" for kind in SENSES)
_FOREIGN_SENSE = re.compile(rf"(?i)\s*+(?:{_FOREIGN}){_END_OF_A_WORD}")


def has_decimal_commas(sense: str, heading: str) -> bool:
    """Say whether a file opens in Portuguese or Spanish, where 1.375 may be thousands.

    >>> [has_decimal_commas("Max", h) for h in ("sujeito a", "con restricciones", "Restrictions")]
    [True, True, False]
    >>> [has_decimal_commas("Maximizar", h) for h in ("", "tal que", "s.t.")]
    [True, True, False]
    """
    if re.search(r"(?i)^(suj|s\.? ?a\b)|restri(?!ct)", heading):
        return True
    return not heading_at(heading) and re.search("(?i)izar|[áí]", sense) is not None


class Heading(NamedTuple):
    """A word that may be a heading, and what follows it on its line."""

    kind: str
    word: str
    has_colon: bool
    line: str
    start: int
    end: int  # where the rest of it begins
    has_an_index: bool  # as "Max(z)" and the variable "gen(1)" have

    @property
    def is_reserved(self) -> bool:
        """Whether it is one of CPLEX's, and not only a textbook's."""
        return re.fullmatch(f"(?i){_RESERVED[self.kind]}", self.word) is not None

    @property
    def rest(self) -> str:
        """What follows it on its line."""
        return self.line[self.end :].strip()

    @property
    def is_followed_by_a_sign(self) -> bool:
        """Whether it might be the first term of a sum."""
        return self.rest.startswith(("+", "-", *DASHES))

    @property
    def has_a_relation(self) -> bool:
        """Whether its line goes on with one."""
        return re.search("[<>=]", self.rest) is not None


def heading_at(text: str, start: int = 0) -> Heading | None:
    """Return the word at a place in a line, if it is spelt as a heading."""
    return _as_a_heading(_HEADING.match(text, start))


def foreign_sense_at(text: str, start: int) -> Heading | None:
    """Return a word such as Maximiser or Minimiere. It is a heading only where a file opens."""
    return _as_a_heading(_FOREIGN_SENSE.match(text, start))


def _as_a_heading(found: re.Match[str] | None) -> Heading | None:
    if not found:
        return None
    kind, text = next(kind for kind in _RESERVED if found[kind]), found.string
    has_colon, has_an_index = bool(found["colon"]), text.startswith("(", found.end(kind))
    return Heading(kind, found[kind], has_colon, text, found.start(kind), found.end(), has_an_index)


class Context(NamedTuple):
    """What came before a word that is spelt as a heading."""

    section: str
    are_rows_due: bool  # the objective has a term, and could end here
    variables: Collection[str] = ()
    opens_each_row: str = ""  # the rows' heading, if the first row stood on its line


def is_a_name(found: Heading, context: Context) -> bool:
    """Say whether a word that is spelt as a heading is a variable, or part of a label.

    >>> among_rows = Context("rows", False)
    >>> lines = ["gen free", "gen(1) <= 4", "end: x <= 2", "Min demand: x >= 4", "st + x <= 2"]
    >>> all(is_a_name(heading_at(line), among_rows) for line in lines)
    True
    >>> lines = ["end", "generals x", "bounds -1 <= x", "min -x", "s.t. -x <= 2"]
    >>> any(is_a_name(heading_at(line), among_rows) for line in lines)
    False
    """
    if found.has_an_index or found.rest.startswith(("<", ">", "=")) or found.rest.lower() == "free":
        return True
    if found.word in context.variables and found.is_followed_by_a_sign:
        return True  # " st + 2 x <= 2", after "max 5 x + 4 st"
    if found.kind == "rows" and context.are_rows_due:
        return False
    if found.has_colon or not found.is_reserved:
        return True  # the row "end: x <= 2", or the variable "sa"
    if found.kind != "rows" and re.match("[^<>=:]*+:.*[<>=]", found.rest):
        return True  # the first word of a label
    return found.is_followed_by_a_sign and not _may_go_on_with_a_sign(found, context)


def _may_go_on_with_a_sign(found: Heading, context: Context) -> bool:
    """A section may begin on its heading's line, as in "bounds -1 <= x" and "st -x <= 2".

    Some write "st" before every row. Otherwise a second "st" is a variable.
    """
    if found.kind != "rows":
        return found.kind == "bounds" or (found.kind in SENSES and not found.has_a_relation)
    if context.section != "rows":
        return found.has_a_relation  # else it begins the objective
    return found.word == context.opens_each_row or not found.word.isalpha()
