"""One statement as a run of tokens, and the shapes that such a run can have."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from loesch81.model.lp.names import FREE_WORDS
from loesch81.model.lp.tokens import Token

LABELS = ("label", "numbered", "bullet")  # the kinds of token that may begin a row
_OPERATORS = ("sign", "times", "slash", "relation", "comma")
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
    is_listed: bool = False  # a comma joins it to another

    @property
    def line(self) -> int:
        """Where it begins."""
        return self.first.line

    @property
    def is_whole(self) -> bool:
        """Whether it could end here."""
        return self.says_free or (self.relations > 0 and not self.ends_in(*_OPERATORS, "open"))

    @property
    def sides(self) -> list[list[Token]]:
        """Its tokens, parted at each relation."""
        ends = [k for k, token in enumerate(self.tokens) if token.kind == "relation"]
        return [self.tokens[a + 1 : b] for a, b in pairwise([-1, *ends, len(self.tokens)])]

    @property
    def name(self) -> str:
        """Its label, or else its remark, or else its number; it may have none."""
        name = self.label or self.remark or self.number
        return f"row {name}" if name.isdecimal() and not self.label else name

    @property
    def is_a_list(self) -> bool:
        """Whether it has a comma in it or beside it."""
        return self.is_listed or self.commas > 0

    def ends_in(self, *kinds: str) -> bool:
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
            # After "x <= 4", a line "- y <= 2" is a new row. After "x <= 4 y", "+ z" is more of it.
            has_no_relation = all(token.kind != "relation" for token in line)
            is_more = first.text == "+" or (first.kind == "sign" and has_no_relation)
            return first.kind == "comma" or (is_more and tokens[-1].kind != "number")
        if not self.relations and _has_words_in_a_row(tokens[-_RECENT:]):
            return False  # such as "x may be negative"
        is_cut_in_a_term = tokens[-1].kind in ("number", "open") or first.text.lower() in FREE_WORDS
        return (
            is_cut_in_a_term
            or tokens[-1].kind in _OPERATORS
            or first.kind in (*_OPERATORS, "close")
        )

    def is_ended_by(self, comma: Token, following: Sequence[Token]) -> bool:
        """A comma in a list ends nothing: "x, y >= 0", or "0 <= x, y <= 4" with its two limits."""
        if not self.is_whole:
            return False
        if self.says_free or comma.text == ";" or self.relations > 1:
            return True
        kinds = [token.kind for token in following]
        is_an_item = kinds[:1] in (["name"], ["ellipsis"]) and kinds[1:] != ["sign"]
        if not is_an_item or (kinds[1:] and following[1].text.lower() in FREE_WORDS):
            return True
        limit, items = self.sides
        return any(token.kind == "name" for token in limit) or not are_names(items)


def are_names(tokens: Sequence[Token]) -> bool:
    """Say whether tokens are a list, such as x1, x2, ..., x4."""
    are_listed = all(token.kind in ("name", "comma", "ellipsis") for token in tokens)
    return are_listed and not _has_words_in_a_row(tokens)


def _has_words_in_a_row(tokens: Sequence[Token]) -> bool:
    return any(a.kind == b.kind == "name" for a, b in pairwise(tokens))
