"""Recognising the lines of a listing, whatever became of their spacing and spelling."""

from __future__ import annotations

import re
import unicodedata
from difflib import get_close_matches
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from loesch81.listing.numbers import Number, fields, looks_numeric, number


class Kind(Enum):
    PROBLEM = auto()
    TITLE = auto()
    SIZE = auto()
    MATRIX = auto()
    PROGRESS = auto()
    OPTIMAL = auto()
    SYSTEMS = auto()  # the second half of the OPTIMAL line, if it was wrapped
    OBJECTIVE = auto()
    VECTOR = auto()
    UNBOUNDED = auto()
    CAP = auto()
    INTEGERS = auto()
    REALS = auto()
    ASTERISKS = auto()  # one run of them: a rule, or fields that overflowed
    OTHER = auto()


class Line(NamedTuple):
    kind: Kind
    numbers: list[Number]
    text: str


_LOOK_ALIKES = str.maketrans("CQD01L582K", "OOOOIISBZW")
_MOST_COLUMNS = 2000
_UNREADABLE = Number("?", None)


def _skeleton(words: str) -> str:
    """Reduce words to what survives scanning and retyping."""
    plain = unicodedata.normalize("NFKD", words).upper()
    return re.sub("[^A-Z0-9]", "", plain).translate(_LOOK_ALIKES)


# The fixed words of each line, and how many numbers go with them.
_PHRASES = {
    _skeleton(words): (kind, numbers)
    for words, kind, numbers in [
        ("PROBLEMA NUMERO", Kind.PROBLEM, 1),
        ("TITULO", Kind.TITLE, 0),
        ("NUMERO DE RESTRICOES NUMERO DE VARIAVEIS", Kind.SIZE, 2),
        ("MATRIZ DE DADOS", Kind.MATRIX, 0),
        ("PROJ RESOL Z W", Kind.PROGRESS, 4),
        ("SOLUCAO OTIMA APOS PROJECOES NUMERO DE RESOLUCOES DE SISTEMAS", Kind.OPTIMAL, 2),
        ("SOLUCAO OTIMA APOS PROJECOES", Kind.OPTIMAL, 1),
        ("NUMERO DE RESOLUCOES DE SISTEMAS", Kind.SYSTEMS, 1),
        ("VALOR DA FUNCAO OBJETIVO", Kind.OBJECTIVE, 1),
        ("VETOR X", Kind.VECTOR, 0),
        ("O PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA", Kind.UNBOUNDED, 0),
        ("O NUMERO DE PROJECOES SUPEROU O LIMITE PREVISTO", Kind.CAP, 0),
    ]
}


def recognise(text: str) -> Line:
    """Return the kind and the numbers of a line that is not blank."""
    if len(text) > _MOST_COLUMNS:
        return Line(Kind.OTHER, [], text)
    words = _without_carriage_control(text).split()
    return _numeric_line(words, text) or _worded_line(words, text)


def _without_carriage_control(text: str) -> str:
    """Drop the column 1 of a spool that wrote blank lines and new pages as 0, - and 1."""
    if re.match(r"1\s+2(\s|$)|1\s*$", text):  # the matrix's column numbers
        return text
    return re.sub(r"^[-+01](?= {4}| ?[A-Z]{3}|\*{11}|\s*$)", "", text)


def _numeric_line(words: list[str], text: str) -> Line | None:
    if not words or any(re.search("[ABD-NP-Z]{3}|=", word) for word in words):
        return None
    numeric = [word for word in words if looks_numeric(word)]
    if 2 * len(numeric) <= len(words):
        return None
    numbers = [field for word in words for field in fields(word)]
    if len(words) == 1 and set(words[0]) == {"*"}:
        return Line(Kind.ASTERISKS, numbers, text)
    if any(n.text.count(".") == 1 or n.text == "*" * 10 for n in numbers):
        return Line(Kind.REALS, numbers, text)
    return Line(Kind.INTEGERS, numbers, text)


def _worded_line(words: list[str], text: str) -> Line:
    spaced = re.sub(r" ?= ?", "= ", " ".join(words))
    spaced = re.sub(r"(?<=AP.S)(?=[0-9*])|(?<=NUMERO)(?=[0-9*])", " ", spaced)
    fixed: list[str] = []
    values: list[str] = []
    after_label = False
    for word in spaced.split():
        is_label = word.endswith("=")
        is_value = after_label or (looks_numeric(word) and not re.search("[A-Z].*[A-Z]", word))
        (values if is_value and not is_label else fixed).append(word)
        after_label = is_label or _skeleton(word) == "APOS"
    phrase = _nearest_phrase(_skeleton("".join(fixed)))
    if phrase is None:
        return Line(Kind.OTHER, [], text)
    kind, count = phrase
    # With a number too many or too few, none of them can be placed.
    numbers = list(map(number, values)) if len(values) == count else [_UNREADABLE] * count
    return Line(kind, numbers, text)


@lru_cache(maxsize=1024)
def _nearest_phrase(skeleton: str) -> tuple[Kind, int] | None:
    nearest = get_close_matches(skeleton, _PHRASES, n=1, cutoff=0.75)
    return _PHRASES[nearest[0]] if nearest else None
