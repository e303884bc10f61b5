"""The ordinary words that mean something in an LP file. Those of `headings` stand there."""

from __future__ import annotations

import re

AND = ("and", "e", "com")  # they part statements as a comma does, unless they are variables
FREE_WORDS = {"free", "urs", "unrestricted", "livre", "livres", "irrestrita", "irrestritas"}
NON_NEGATIVE = r"n[oã][no]?\W*negativ"  # non-negative, não negativas, no negativas
# What begins a comment in other languages. But "#1:" numbers a row, and "%fat:" names one.
COMMENT_MARK = re.compile(r"#(?! ?[0-9])|//|(?:[%!*;]++|--|REM) ")
# A comment that is LaTeX. Words after it show that it is none, as in "\times in hours" and
# "\le bois"; and so does a relation that begins its line.
LATEX = re.compile(
    r"(?m)^(?![ \t]*+\\[lg]e)[^\\\n]*+"
    r"(\\(?:(?:[lg]eq?(?:slant)?|times)\b(?! +[^\W\d]{2})|cdot\b|[dt]?frac\{|begin\{))"
)
# Maximiser, Minimice, Maximiere and Minimalizuj; Minimera; Minimoi. But not Minimalist.
SENSE_AS_A_VERB = re.compile(r"(max|min)im((al)?i(?!s[mt])[cestz]\w*|e?er[ae]?|oi)")
_INTEGER = re.compile(
    r"(?i)\b(int|integers?|whole (number|unit)s?|no fractions|binar(y|ies)"
    r"|(intei|ente)r[oa]s?|bin[aá]ri[oa]s?)\b"
    r"|∈ *([ZN\u2124\u2115]|\{ *0 *, *1 *\})"
)


def is_free(word: str) -> bool:
    """Say whether a word is "free", or means that."""
    return word.lower() in FREE_WORDS


def says_integer(words: str) -> bool:
    """Say whether some words say "integer" or "binary", in English, Portuguese or Spanish."""
    return _INTEGER.search(words) is not None


def beside_integer(words: str) -> list[str]:
    """Return the words that stand beside one that says "integer"."""
    return re.findall(r"\w+", _INTEGER.sub(" ", words))


def may_say_free(words: str) -> bool:
    """Say whether some words may let a variable be negative.

    >>> may_say_free("where all may be negative"), may_say_free("with non-negative values")
    (True, False)
    """
    words = re.sub(NON_NEGATIVE, "", words.lower())
    return "negativ" in words or not FREE_WORDS.isdisjoint(words.split())
