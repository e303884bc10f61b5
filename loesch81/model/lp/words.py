"""What a line's tokens mean, given which words are the variables of the file.

A word is a variable if a statement above holds it. It is one too if anywhere in the file it stands
alone in algebra: on a line with a sign, a relation or the word "free", with something beside it
that is no other word, and not joined to one by a dash or a slash.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from loesch81.model.lp.names import FREE_WORDS
from loesch81.model.lp.tokens import OPERANDS, Line, Source, Token
from loesch81.support.text import DASHES

_JOINS_WORDS = "-" + DASHES.replace("\u2212", "")  # the true minus sign joins nothing
_JOINS_WORDS_AND_NUMBERS = "/,;"


class Words:
    """The words of one file."""

    def __init__(self, source: Source, met: Container[str]) -> None:
        """``met`` holds the names of the statements that have been read."""
        self._source, self._met = source, met

    def is_a_variable(self, word: str) -> bool:
        """The x of "max x" has nothing beside it, so only its statement shows what it is."""
        return word in self._met or word in self._in_algebra

    @cached_property
    def _in_algebra(self) -> frozenset[str]:
        """Most files raise no question that needs this pass."""
        found = set()
        for line in self._source.lines():
            tokens = self._source.tokens(line)
            if any(t.kind in ("relation", "sign") or t.text.lower() in FREE_WORDS for t in tokens):
                unsure = {k for start, end in _last_brackets(tokens) for k in range(start, end)}
                unsure |= {half for k in _joints(tokens) for half in (k - 1, k + 1)}
                found |= {tokens[k].text for k in _operands(tokens) if k not in unsure}
        return frozenset(found)

    def tokens(self, line: Line, start: int = 0, may_begin_a_row: bool = True) -> list[Token]:
        """Return a line's tokens, with each remark and each joined name as one."""
        tokens = self._source.tokens(line, start, may_begin_a_row)
        if self._source.is_from_a_program:
            return tokens
        return self._with_joined_names(self._with_remarks(tokens, line), line)

    def _with_remarks(self, tokens: list[Token], line: Line) -> list[Token]:
        kept, done = [], 0
        for start, end in _last_brackets(tokens):
            opening, is_apart = tokens[start], not tokens[start - 1].touches(tokens[start])
            kind = self._bracket_s_kind(tokens[start + 1 : end - 1], is_apart)
            if kind in ("remark", "unclear"):
                text = line.text[opening.start : tokens[end - 1].end]
                kept += [*tokens[done:start], opening._replace(kind=kind, text=text)]
                done = end
            elif kind == "lone factor":
                tokens[start] = opening._replace(is_doubtful=True)
        return kept + tokens[done:]

    def _bracket_s_kind(self, inside: Sequence[Token], is_apart: bool) -> str:
        """Say what the last bracket of a row is, where x and y are variables and w is not.

        <= 4 (x + y)    factor         <= 4 (wood)       remark       <= 4 (x + w)    unclear
        <= 4(2 + 3)     factor         <= 4 (demand, x)  remark       <= 4 (2 - 3)    unclear
        <= 4 (x)        lone factor    <= 4 (3)          remark       <= 4 (x > 2)    unclear
        <= 4(3)         lone factor
        """
        are_variables = [self.is_a_variable(token.text) for token in inside if token.kind == "name"]
        has_a_sign = any(token.kind in ("sign", "slash", "times") for token in inside)
        if any(token.kind == "relation" for token in inside):
            return "unclear"
        if not are_variables:
            if is_apart:
                return "unclear" if has_a_sign else "remark"
            return "factor" if has_a_sign else "lone factor"
        if all(are_variables):
            return "lone factor" if is_apart and not has_a_sign else "factor"
        has_a_plus = any(token.text == "+" for token in inside)
        may_be_a_sum = has_a_plus or (any(are_variables) and (has_a_sign or not is_apart))
        return "unclear" if may_be_a_sum else "remark"

    def _with_joined_names(self, tokens: list[Token], line: Line) -> list[Token]:
        """Make one name of two halves, if neither is a variable.

        Where x is a variable, and no other word is:

        ship_1/2    one name          x/2    a division
        a,b         one name          x,b    a list
        a-b         a minus in doubt  x-b    a minus

        A long dash joins as the slash does. A hyphen never joins, as in every LP reader.
        """
        in_a_name: set[int] = set()  # the tokens that go on with the name before them
        for k in _joints(tokens):
            if not any(self.is_a_variable(half.text) for half in (tokens[k - 1], tokens[k + 1])):
                if tokens[k].text == "-":
                    tokens[k] = tokens[k]._replace(is_doubtful=True)
                elif tokens[k - 1].kind == "name" or k - 1 in in_a_name:
                    in_a_name |= {k, k + 1}
                    if [after.kind for after in tokens[k + 2 : k + 3]] == ["name"]:  # ship_1/2a
                        in_a_name |= {k + 2} if tokens[k + 1].touches(tokens[k + 2]) else set()
        starts = [k for k in range(len(tokens)) if k not in in_a_name]
        return [
            tokens[k]._replace(text=line.text[tokens[k].start : tokens[after - 1].end])
            if after > k + 1
            else tokens[k]
            for k, after in pairwise([*starts, len(tokens)])
        ]


def _joints(tokens: Sequence[Token]) -> Iterator[int]:
    """Yield the place of each dash, slash or comma that touches a word and what follows it."""
    in_a_word = False
    for k in range(1, len(tokens) - 1):
        before, mark, after = tokens[k - 1 : k + 2]
        if mark.kind not in ("sign", "slash", "comma"):
            continue
        joins = _JOINS_WORDS_AND_NUMBERS + (_JOINS_WORDS if after.kind == "name" else "")
        goes_on = in_a_word and before.kind == "number" and tokens[k - 2].touches(before)
        in_a_word = (
            (before.kind == "name" or (goes_on and mark.kind != "sign"))  # as in a/1/2
            and mark.text in joins
            and after.kind in ("name", "number")
            and before.touches(mark)
            and mark.touches(after)
        )
        if in_a_word:
            yield k


def _operands(tokens: Sequence[Token]) -> Iterator[int]:
    """Yield the place of each name that has algebra beside it, and not only other words."""
    for k, token in enumerate(tokens):
        beside = [*tokens[max(k - 1, 0) : k], *tokens[k + 1 : k + 2]]
        if token.kind == "name" and any(map(_is_algebra, beside)):
            yield k


def _is_algebra(token: Token) -> bool:
    return token.kind not in ("name", "label") or token.text.lower() in FREE_WORDS


def _last_brackets(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """Yield the span of each bracket that ends a statement, and that a sum could do without."""
    opened: list[int] = []
    for k, token in enumerate(tokens):
        if token.text in ("(", "["):
            opened.append(k)
        elif token.text in (")", "]") and opened:
            start = opened.pop()
            is_last = all(after.kind == "comma" for after in tokens[k + 1 : k + 2])
            if not opened and is_last and start and tokens[start - 1].kind in OPERANDS:
                yield start, k + 1
