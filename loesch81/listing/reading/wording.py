"""Knowing the fixed words of a line again, however a scanner spelt them."""

from __future__ import annotations

import re
import unicodedata
from difflib import SequenceMatcher, get_close_matches
from enum import Enum, auto
from functools import lru_cache

from loesch81.listing import phrases
from loesch81.method import METHODS


class Kind(Enum):
    """The kinds of line: those with fixed words, in the order of a listing, and then the rest."""

    PROBLEM = auto()
    TITLE = auto()
    SIZE = auto()
    MATRIX = auto()
    METHOD = auto()
    PROGRESS = auto()
    OPTIMAL = auto()
    ALLOWED = auto()
    COUNTS = auto()  # what follows ALLOWED: the OPTIMAL line without its verdict
    SYSTEMS = auto()  # the second half of the OPTIMAL line, if it was wrapped
    OBJECTIVE = auto()
    VECTOR = auto()
    NO_OPTIMUM = auto()
    CAP = auto()
    INFEASIBLE = auto()
    UNBOUNDED = auto()
    UNDECIDED = auto()
    CANCELLED = auto()
    NUMBERS = auto()
    RULE = auto()
    MESSAGE = auto()  # the system's
    OTHER = auto()


VERDICTS = {
    Kind.OPTIMAL: "optimal",
    Kind.ALLOWED: "allowed",
    Kind.NO_OPTIMUM: "no bounded optimum",
    Kind.CAP: "too many projections",
    Kind.INFEASIBLE: "infeasible",
    Kind.UNBOUNDED: "unbounded",
    Kind.UNDECIDED: "undecided",
}
WITH_RESULT = (Kind.OPTIMAL, Kind.ALLOWED)  # the verdicts that an objective and x follow
_LOOK_ALIKES = str.maketrans("CQD01L582K", "OOOOIISBZW")
_SHORTEST_WORD = 3  # NAO


@lru_cache(maxsize=1024)
def skeleton(words: str) -> str:
    """Reduce words to what survives scanning and retyping."""
    plain = unicodedata.normalize("NFKD", words).upper()
    return re.sub("[^A-Z0-9]", "", plain).translate(_LOOK_ALIKES)


# The fixed words of each line, and how many numbers go with them.
_PHRASES = {
    skeleton(words): (words, kind, numbers)
    for words, kind, numbers in [
        ("PROBLEMA NUMERO", Kind.PROBLEM, 1),
        ("TITULO", Kind.TITLE, 0),
        ("NUMERO DE RESTRICOES NUMERO DE VARIAVEIS", Kind.SIZE, 2),
        ("MATRIZ DE DADOS", Kind.MATRIX, 0),
        ("PROJ RESOL Z W", Kind.PROGRESS, 4),
        ("SOLUCAO OTIMA APOS PROJECOES NUMERO DE RESOLUCOES DE SISTEMAS", Kind.OPTIMAL, 2),
        ("SOLUCAO OTIMA APOS PROJECOES", Kind.OPTIMAL, 1),
        (phrases.ALLOWED, Kind.ALLOWED, 0),
        ("APOS PROJECOES NUMERO DE RESOLUCOES DE SISTEMAS", Kind.COUNTS, 2),
        ("NUMERO DE RESOLUCOES DE SISTEMAS", Kind.SYSTEMS, 1),
        ("VALOR DA FUNCAO OBJETIVO", Kind.OBJECTIVE, 1),
        ("VETOR X", Kind.VECTOR, 0),
        (phrases.NO_BOUNDED_OPTIMUM, Kind.NO_OPTIMUM, 0),
        (phrases.CAP, Kind.CAP, 0),
        *((line, Kind.METHOD, 0) for method in METHODS.values() for line in method.listing_lines),
        (phrases.INFEASIBLE, Kind.INFEASIBLE, 0),
        (phrases.UNBOUNDED, Kind.UNBOUNDED, 0),
        (phrases.UNDECIDED, Kind.UNDECIDED, 0),
    ]
}


@lru_cache(maxsize=1024)
def phrase(words: str) -> tuple[Kind, int] | None:
    """Return the kind of line that has these words, and how many numbers it holds."""
    found = skeleton(words)
    for nearest in get_close_matches(found, _PHRASES, n=1, cutoff=0.75):
        meant, kind, numbers = _PHRASES[nearest]
        if found == nearest or _is_misspelling(words, meant, kind in VERDICTS):
            return kind, numbers
    return None


def _is_misspelling(found: str, meant: str, is_verdict: bool) -> bool:
    """A word more is another sentence. In a verdict so is a word less, or another prefix."""
    edits = SequenceMatcher(None, skeleton(meant), skeleton(found)).get_opcodes()
    changes = [(end - start, to - at) for tag, start, end, at, to in edits if tag != "equal"]
    if not is_verdict:
        return all(new - old < _SHORTEST_WORD for old, new in changes)
    theirs, ours = ({skeleton(word) for word in words.split()} for words in (found, meant))
    has_other_prefix = any(
        longer[k:] == shorter and longer[:k] not in ours
        for a in theirs - ours
        for b in ours - theirs
        for longer, shorter, lengths in ((a, b, (1, 2)), (b, a, (2,)))  # one letter may be lost
        for k in lengths
    )
    return not has_other_prefix and all(max(change) < _SHORTEST_WORD for change in changes)
