"""One statement as a run of tokens, and the shapes that such a run can have."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from loesch81.model.lp.tokens import Kind, Token
from loesch81.model.lp.vocabulary import is_free
from loesch81.support.text import DASHES_TO_MINUS

LABELS = (Kind.LABEL, Kind.NUMBERED, Kind.BULLET)  # the kinds of token that may begin a row
_OPERATORS = (Kind.SIGN, Kind.TIMES, Kind.SLASH, Kind.RELATION, Kind.COMMA)
_RECENT = 20  # tokens to look back on, so that a row of many lines takes linear time


@dataclass(eq=False)
class Statement:
    """The objective, a row, a bound, or what is said of some variables' signs."""

    section: str
    first: Token  # for a message to point at
    tokens: list[Token] = field(default_factory=list)  # without its label and remark
    label: str = ""
    number: str = ""  # of a row that begins "2)"
    remark: str = ""
    tail: str = ""  # after xj >= 0, such as "for all j"
    relations: int = 0
    commas: int = 0
    says_free: bool = False
    is_joined: bool = False  # a comma or a semicolon stands before it on its line, or after it

    @property
    def line(self) -> int:
        """Where it begins."""
        return self.first.line

    @property
    def is_labelled(self) -> bool:
        """Whether it begins with a label, a number such as "2)", or a bullet."""
        return self.first.kind in LABELS

    @cached_property
    def text(self) -> str:
        """Its algebra once it is read: with its line ends, single blanks, and - for any dash."""
        text = ""
        for before, token in zip([*self.tokens[:1], *self.tokens], self.tokens, strict=False):
            text += "\n" * (token.line - before.line) or " " * (token.start > before.end)
            text += token.text.translate(DASHES_TO_MINUS) if token.kind == Kind.SIGN else token.text
        return text

    @property
    def is_whole(self) -> bool:
        """Whether it could end here."""
        return self.says_free or (self.relations > 0 and not self.ends_in(*_OPERATORS, Kind.OPEN))

    @property
    def sides(self) -> list[list[Token]]:
        """Its tokens, parted at each relation."""
        ends = [k for k, token in enumerate(self.tokens) if token.kind == Kind.RELATION]
        return [self.tokens[a + 1 : b] for a, b in pairwise([-1, *ends, len(self.tokens)])]

    @property
    def name(self) -> str:
        """Its label, or else its remark, or else its number; it may have none."""
        name = self.label or self.remark or self.number
        return f"row {name}" if name.isdecimal() and not self.label else name

    @property
    def is_a_list(self) -> bool:
        """Whether it has a comma in it or beside it."""
        return self.is_joined or self.commas > 0

    @property
    def ellipsis(self) -> Token:
        """Its first ellipsis, for a message to point at."""
        return next(token for token in self.tokens if token.kind == Kind.ELLIPSIS)

    def take_label(self, token: Token) -> None:
        """Keep a token of one of the `LABELS`."""
        self.label = token.text if token.kind == Kind.LABEL else ""
        self.number = token.text if token.kind == Kind.NUMBERED else self.number

    def append(self, token: Token) -> None:
        """Add to its algebra."""
        self.tokens.append(token)
        self.relations += token.kind == Kind.RELATION
        self.commas += token.kind == Kind.COMMA

    def ends_in(self, *kinds: Kind) -> bool:
        """Say whether its last token so far is of one of these kinds."""
        return bool(self.tokens) and self.tokens[-1].kind in kinds

    def goes_on_with(self, line: Sequence[Token]) -> bool:
        """Say whether the next line is more of this statement, or begins another."""
        first, tokens = line[0], self.tokens
        if first.kind in LABELS or self.says_free:
            return False
        if not tokens:  # it has only its label
            return True
        if self.is_whole:
            return first.kind == Kind.COMMA or self._has_more_on(line)
        if not self.relations and _has_words_in_a_row(tokens[-_RECENT:]):
            return False  # such as "x may be negative"
        is_cut_in_a_term = tokens[-1].kind in (Kind.NUMBER, Kind.OPEN) or is_free(first.text)
        return (
            is_cut_in_a_term
            or tokens[-1].kind in _OPERATORS
            or first.kind in (*_OPERATORS, Kind.CLOSE)
        )

    def _has_more_on(self, line: Sequence[Token]) -> bool:
        """Say whether a line adds to a statement that could end without it.

        1 <= x        x <= 4 y      x <= 4 y      x <= 4
        <= 2          + z           - z <= 2      + z <= 2
        more          more          a new row     a new row
        """
        first = line[0]
        if self.ends_in(Kind.NUMBER):
            return False
        if first.kind == Kind.RELATION:
            return self.relations == 1
        has_no_relation = all(token.kind != Kind.RELATION for token in line)
        is_a_term = first.text == "+" or (first.kind == Kind.SIGN and has_no_relation)
        return is_a_term and self.section != "bounds"  # where "-5" may stand above "<= y"

    def keeps(self, comma: Token, following: Sequence[Token]) -> bool:
        """Say whether a comma is in its list: "x, y >= 0", or "0 <= x, y <= 4" with two limits."""
        if not self.is_whole:
            return True
        if self.says_free or comma.text == ";" or self.relations > 1:
            return False
        kinds = [token.kind for token in following]
        is_an_item = kinds[:1] in ([Kind.NAME], [Kind.ELLIPSIS]) and kinds[1:] != [Kind.SIGN]
        if not is_an_item or (kinds[1:] and is_free(following[1].text)):
            return False
        limit, items = self.sides
        return are_names(items) and all(token.kind != Kind.NAME for token in limit)


def are_names(tokens: Sequence[Token]) -> bool:
    """Say whether tokens are a list, such as x1, x2, ..., x4."""
    are_listed = all(token.kind in (Kind.NAME, Kind.COMMA, Kind.ELLIPSIS) for token in tokens)
    return are_listed and not _has_words_in_a_row(tokens)


def _has_words_in_a_row(tokens: Sequence[Token]) -> bool:
    return any(a.kind == b.kind == Kind.NAME for a, b in pairwise(tokens))
