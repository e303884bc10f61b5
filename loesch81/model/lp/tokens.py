"""The lines of an LP file, and the numbers, names and signs on each."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from enum import Enum, auto
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from loesch81.model.lp.programs import is_written_by_a_program
from loesch81.model.lp.vocabulary import AND, says_integer
from loesch81.model.remarks import Remarks
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.text import AT_LEAST, AT_MOST, DASHES


class Kind(Enum):
    """The kinds of token. `words` makes the last two, each of a whole bracket."""

    NUMBER = auto()
    NAME = auto()
    SIGN = auto()  # + or -
    TIMES = auto()
    SLASH = auto()
    RELATION = auto()
    COMMA = auto()  # or a semicolon, or a full stop
    ELLIPSIS = auto()
    OPEN = auto()
    CLOSE = auto()
    EMPTY = auto()  # "[ ]/2", a quadratic part with no term, as some programs write
    LABEL = auto()
    NUMBERED = auto()  # "2)"
    BULLET = auto()
    OTHER = auto()
    REMARK = auto()
    UNCLEAR = auto()


DEEPEST = 50  # brackets within brackets
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"
OPERANDS = (Kind.NUMBER, Kind.NAME, Kind.CLOSE)  # the kinds of token that a sum may end in

# As in every LP reader, < means <=.
_PLAIN_SIGNS = str.maketrans(f"{AT_MOST}{AT_LEAST}\u200b\u2060\ufeff", "<<<<>>>>   ")
_ITALICS = re.compile("[\U0001d400-\U0001d7ff\u210e]")  # of an equation editor; h is apart
_TIMES = "*\u00d7\u00b7\u2022\u2217\u2219\u22c5"
_EXPONENT = "(?:[eE][-+]?[0-9]+)?"
_SQUARE_INDEX = r"\[[^\[\]^*\s:]+\]"


def _any_run_of(*pieces: str) -> str:
    """Return a pattern that takes all the pieces that it can, and gives none back.

    The bound saves memory: Python keeps a record of each turn of a repeated group.
    """
    return f"(?>(?:{'|'.join(pieces)}){{0,9999}})"


# In CPLEX's format, a name is any run of characters that the grammar has no use for.
IN_A_WORD = r"[^-+*^<>=:\[\]\\\s]"
_IN_CPLEX_S_NAME = r"[^-+*^<>=:\[\]\\\s,]++|,(?!\s|$)"  # a comma at its end belongs to a list
_AS_THEY_COME = {
    Kind.NUMBER: rf"(?:[0-9]+\.?[0-9]*|\.[0-9]+){_EXPONENT}",
    Kind.COMMA: r",(?![0-9])|;(?!\S)",
    Kind.ELLIPSIS: rf"\.\.++(?=,|(?!{IN_A_WORD}))",  # but Netlib has names such as ...100
    Kind.NAME: f"(?!,)(?={IN_A_WORD})" + _any_run_of(_IN_CPLEX_S_NAME, _SQUARE_INDEX),
}
# A typist's algebra has a use for more of them: a bracket is part of a name only as its index.
_FIGURES = f"{SUPERSCRIPTS}¼½¾⅐-⅞"  # only inside a name, which a wrong code page may have garbled
_LETTER = rf"[^-+^<>=:\[\]()\\\s,;./÷…{_FIGURES}{_TIMES}{DASHES}]"
_IN_AN_INDEX = r"[^-+*^<>=:(){}\s]"
_INDICES = _any_run_of(f"{_IN_AN_INDEX}++", rf"\({_IN_AN_INDEX}*+\)")
_INDEX = rf"[({{]{_INDICES}[)}}]|{_SQUARE_INDEX}"
_GROUPS_OF_DIGITS = _any_run_of("[.,][0-9]++")
_TYPED = {
    Kind.ELLIPSIS: r"\.\.++|…",
    Kind.NUMBER: rf"(?:[0-9]++{_GROUPS_OF_DIGITS}(?:\.(?!\.))?|\.[0-9]++){_EXPONENT}",
    Kind.COMMA: "[,;.]",
    Kind.SLASH: "[/÷]",
    Kind.OPEN: r"\(",
    Kind.CLOSE: r"\)",
    Kind.NAME: _LETTER + _any_run_of(_INDEX, _LETTER, rf"(?:\.|[{_FIGURES}]++)(?={_LETTER})"),
}
_SHARED = {
    Kind.RELATION: "[<>=]=|=[<>]|[<>=]",
    Kind.SIGN: f"[-+{DASHES}]",
    Kind.TIMES: f"[{_TIMES}]",
    Kind.EMPTY: r"\[\s*\]\s*/\s*2\b",
}

MONEY = re.compile(r"(?:[A-Z]{0,2}|Cr)[$€£¥](?![^0-9])")
MARK = r"\s*+(?:(?P<bullet>[•◦▪●\uf0b7])|(?P<numbered>[0-9]++)\)(?!\S*:))"
LABEL = r"\s*+(?P<label>[^:<>=]++):"
_MARK, _LABEL = re.compile(MARK), re.compile(LABEL)
_LATER_LABEL = re.compile(r"\s*+(?P<label>[^\s:<>=]{1,255}+)\s*+:")  # after a comma: one word
_END = re.compile(r"(?im)^[^\S\n]*+end[^\S\n]*+(?:\\|$)")


class Token(NamedTuple):
    """A piece of a line."""

    kind: Kind
    text: str
    line: int
    start: int  # counted from 0
    is_doubtful: bool = False  # a hyphen or a bracket that may be meant otherwise

    @property
    def end(self) -> int:
        """Where the next token starts, if it touches this one."""
        return self.start + len(self.text)

    def touches(self, following: Token) -> bool:
        """Say whether another token follows with no blank between."""
        return (self.line, self.end) == (following.line, following.start)


class Line(NamedTuple):
    """A line without its comment, and with plain letters and signs. Each keeps its column."""

    number: int
    text: str

    def rest(self, start: int = 0) -> Token:
        """Return the line from a place on as one token, for a message to point at."""
        text = self.text[start:].strip()
        return Token(Kind.OTHER, text, self.number, self.text.index(text, start))


class Source:
    """The text of one file."""

    def __init__(self, text: str, file: str, refusal: Diagnostic | None = None) -> None:
        """``refusal`` is the error that the text gave, if it has been tried as algebra."""
        self.text, self.remarks, self.refusal = text, Remarks(file), refusal
        self.is_from_a_program = is_written_by_a_program(text)
        self.takes_names_as_they_come = self.is_from_a_program or refusal is not None
        own = _AS_THEY_COME if self.takes_names_as_they_come else _TYPED
        kinds = _SHARED | own | {Kind.OTHER: r"\S"}
        any_kind = "|".join(f"(?P<{kind.name}>{pattern})" for kind, pattern in kinds.items())
        self._token = re.compile(rf"\s*+(?:{any_kind})")

    @cached_property
    def may_be_cplex(self) -> bool:
        """Whether it has a line End, as every file in CPLEX's format has."""
        return _END.search(self.text) is not None

    def lines(self, any_depth: bool = False) -> Iterator[Line]:
        """Yield the lines that hold more than a comment. Refuse one with too many brackets."""
        for number, found in enumerate(re.finditer(r".*\n", self.text), 1):
            text = found[0][:-1].partition("\\")[0]
            if not text.isascii():
                text = text.translate(_PLAIN_SIGNS)
                text = text if self.is_from_a_program else _ITALICS.sub(_plain_letter, text)
            if text.strip():
                line = Line(number, text)
                if not any_depth:
                    self._check_depth(line)
                yield line

    def line_at(self, place: int) -> int:
        """Return the number of the line that holds a place in the text."""
        return self.text.count("\n", 0, place) + 1

    def tokens(self, line: Line, start: int = 0, may_begin_a_row: bool = True) -> list[Token]:
        """Return the tokens of a line from a place on. A label is one, where a row may begin."""
        tokens: list[Token] = []

        def take(pattern: re.Pattern[str]) -> bool:
            nonlocal start
            if found := pattern.match(line.text, start):
                group, start = str(found.lastgroup), found.end()
                kind, word = Kind[group.upper()], found[group].rstrip()
                if kind == Kind.NAME and word.lower() in ("inf", "infinity"):
                    kind = Kind.NUMBER
                tokens.append(Token(kind, word, line.number, found.start(group)))
            return found is not None

        if may_begin_a_row:
            take(_MARK)
            take(_LABEL)
        while take(self._token):
            if tokens[-1].kind == Kind.COMMA or tokens[-1].text in AND:
                take(_LATER_LABEL)
        return tokens

    def error(self, token: Token, message: str, hint: str = "") -> InputError:
        """Return an error that shows a token's line, with the token underlined."""
        shown = self.text.split("\n", token.line)[token.line - 1].replace("\t", " ")
        place = token.line, token.start + 1, shown, max(len(token.text), 1)
        return InputError(Diagnostic("error", self.remarks.file, message, hint, *place))

    def not_linear(self, token: Token, feature: str) -> InputError:
        """Return the error for integer variables, or another such feature."""
        found = self.remarks.not_linear(feature).diagnostic
        return self.error(token, found.message, found.hint)

    def refuse_integers(self, words: Token) -> None:
        """Raise InputError if some words that are not read say integer or binary."""
        if says_integer(words.text):
            raise self.not_linear(words, "integer variables")

    def too_deep(self, bracket: Token) -> InputError:
        """Return the error for a bracket that is one too many."""
        message = f"brackets are nested more than {DEEPEST} deep"
        return self.error(bracket, message, "multiply some of them out")

    def _check_depth(self, line: Line) -> None:
        """Brackets in a name count too, so they are counted before there are any tokens."""
        if sum(map(line.text.count, "([{")) > DEEPEST:
            steps = ((char in "([{") - (char in ")]}") for char in line.text)
            for at, depth in enumerate(accumulate(steps, lambda a, b: max(a + b, 0))):
                if depth > DEEPEST:
                    raise self.too_deep(Token(Kind.OPEN, "(", line.number, at))


def is_a_typed_name(word: str) -> bool:
    """Say whether a typist's algebra takes a word for one name. It does not "$5" or "%"."""
    is_one_token = re.fullmatch(_TYPED[Kind.NAME], word) is not None
    return is_one_token and not MONEY.match(word) and re.search(r"\w", word) is not None


def _plain_letter(italic: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", italic[0])
