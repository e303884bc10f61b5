"""The numbers, names and signs of a line. Each dialect has its own rule for where one ends."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from enum import Enum
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from loesch81.model.lp.headings import IN_A_WORD
from loesch81.support.text import DASHES

# A COMMA may also be a semicolon, a full stop or the word "and". NUMBERED is a row's "2)".
Kind = Enum(
    "Kind",
    "NUMBER NAME SIGN TIMES SLASH RELATION COMMA ELLIPSIS OPEN CLOSE LABEL NUMBERED BULLET OTHER",
)
WORDS = (Kind.NUMBER, Kind.NAME)
OPERANDS = (*WORDS, Kind.CLOSE)  # what a sum may end in
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"
FREE_WORDS = {"free", "urs", "unrestricted", "livre", "livres", "irrestrita", "irrestritas"}


class Dialect(Enum):
    """Who wrote a file. The more its author knows of the format, the more is taken as meant."""

    PROGRAM = "it opens with a program's comment"
    CPLEX = "its sense stands alone on its line, End is last, and there is no list"
    TYPED = "any other"


def _any_run_of(*pieces: str) -> str:
    """The bound saves memory: Python keeps a record of each turn of a repeated group."""
    return f"(?>(?:{'|'.join(pieces)}){{0,9999}})"


_TIMES = "*\u00d7\u00b7\u2022\u2217\u2219\u22c5"
_EXPONENT = "(?:[eE][-+]?[0-9]+)?"
_SQUARE_INDEX = r"\[[^\[\]^*\s:]+\]"
_IN_AN_INDEX = r"[^-+*^<>=:(){}\s]"
_INDICES = _any_run_of(f"{_IN_AN_INDEX}++", rf"\({_IN_AN_INDEX}*+\)")
_FIGURES = f"{SUPERSCRIPTS}¼½¾⅐-⅞"  # only inside a name, which a wrong code page may have garbled
_LETTER = rf"[^-+^<>=:\[\]()\\\s,;./÷…{_FIGURES}{_TIMES}{DASHES}]"
_IN_A_NAME = [rf"[({{]{_INDICES}[)}}]", _SQUARE_INDEX, _LETTER, rf"[.{_FIGURES}]++(?={_LETTER})"]
_SHARED = {"RELATION": "[<>=]=|=[<>]|[<>=]", "SIGN": f"[-+{DASHES}]", "TIMES": f"[{_TIMES}]"}
_TYPED = {
    "ELLIPSIS": r"\.\.++|…",
    "NUMBER": rf"(?:[0-9]++{_any_run_of('[.,][0-9]++')}(?:\.(?!\.))?|\.[0-9]++){_EXPONENT}",
    "COMMA": "[,;.]",
    "SLASH": "[/÷]",
    "OPEN": r"\(",
    "CLOSE": r"\)",
    "NAME": _LETTER + _any_run_of(*_IN_A_NAME),  # x1, make[0], x(1,2)
}
_PATTERNS = {
    Dialect.TYPED: _TYPED,
    # Also Acme_Inc., Dan.(1), km/h and a,b.
    Dialect.CPLEX: _TYPED | {"NAME": _LETTER + _any_run_of(*_IN_A_NAME, r"[./]|[,;](?=\S)")},
    # Whatever runs up to a blank, a sign or a relation. There is no algebra.
    Dialect.PROGRAM: {
        "NUMBER": rf"(?:[0-9]+\.?[0-9]*|\.[0-9]+){_EXPONENT}",
        "COMMA": r",(?![0-9])|;(?!\S)",
        "NAME": f"(?!,)(?={IN_A_WORD})" + _any_run_of(rf"(?!,(?!\S)){IN_A_WORD}", _SQUARE_INDEX),
    },
}
MARK = re.compile(r"\s*+(?:(?P<BULLET>[•◦▪●\uf0b7])|(?P<NUMBERED>[0-9]++)\)(?!\S*:))")
LABEL = re.compile(r"\s*+(?P<LABEL>[^:<>=]++):")
_LATER_LABEL = re.compile(r"\s*+(?P<LABEL>[^\s:<>=]{1,255}+)\s*+:")  # after a comma: one word
# No variable stands before another word, as in "x e y >= 0"; nor alone on the line below a row.
_AND = re.compile(
    rf"\s*+(?P<COMMA>(?:and|e|com)(?=\s+(?!{'|'.join(FREE_WORDS)})[^\W\d])|(?<!\S)and$)"
)
_STEM = r"([^\W\d_]+?)[_({\[]*"


class Token(NamedTuple):
    """A piece of a line; or a whole line, without its comment."""

    kind: Kind
    text: str
    line: int
    start: int = 0

    @property
    def end(self) -> int:
        """Where the next token starts, if it touches this one."""
        return self.start + len(self.text)

    def touches(self, following: Token) -> bool:
        """Say whether another token follows with no blank between."""
        return (self.line, self.end) == (following.line, following.start)

    def after(self, place: int) -> Token:
        """Return a line with blanks for what has been read, so that the rest keeps its columns."""
        return self._replace(text=" " * place + self.text[place:])


def tokens_of(line: Token, dialect: Dialect, is_a_row: bool = False) -> list[Token]:
    """Return the tokens of a line. A row's may begin with a label, and be parted by "and"."""
    tokens: list[Token] = []
    start, any_token = 0, _any_token(dialect)

    def take(pattern: re.Pattern[str]) -> bool:
        nonlocal start
        if found := pattern.match(line.text, start):
            group, start = str(found.lastgroup), found.end()
            word = found[group].rstrip()
            is_infinity = group == "NAME" and word.lower() in ("inf", "infinity")
            kind = Kind.NUMBER if is_infinity else Kind[group]
            tokens.append(Token(kind, word, line.line, found.start(group)))
        return found is not None

    if is_a_row:
        take(MARK)
        take(LABEL)
    while (is_a_row and dialect is Dialect.TYPED and take(_AND)) or take(any_token):
        if tokens[-1].kind is Kind.COMMA:
            take(_LATER_LABEL)
    return tokens


@cache
def _any_token(dialect: Dialect) -> re.Pattern[str]:
    kinds = _SHARED | _PATTERNS[dialect] | {"OTHER": r"\S"}
    return re.compile(rf"\s*+(?:{'|'.join(f'(?P<{kind}>{x})' for kind, x in kinds.items())})")


def names_in(tokens: Iterable[Token]) -> list[str]:
    """Return the names among some tokens."""
    return [token.text for token in tokens if token.kind is Kind.NAME]


def is_prose(tokens: Iterable[Token]) -> bool:
    """Say whether a word has another word or a number after it, as no sum has."""
    return any(a.kind is Kind.NAME and b.kind in WORDS for a, b in pairwise(tokens))


def stem_and_index(name: str) -> tuple[str, tuple[int, ...]]:
    """Return ("x", (12,)) for x12, and ("ship", (1, 2)) for ship(1,2). Else both are empty."""
    found = re.fullmatch(
        rf"{_STEM}([0-9][0-9_,)}}\]]{{0,20}})", unicodedata.normalize("NFKC", name)
    )
    return (found[1], tuple(map(int, re.findall("[0-9]+", found[2])))) if found else ("", ())


def all_like(name: str, variables: Iterable[str]) -> list[str]:
    """Return x1 and x2 for xj, xn or x_{ij}, whose index stands for any number."""
    pattern = rf"{_STEM}[ijkmn](?:[,_]?[ijkmn]){{0,2}}[)}}\]]?"
    found = re.fullmatch(pattern, unicodedata.normalize("NFKC", name))
    return [other for other in variables if stem_and_index(other)[0] == found[1]] if found else []
