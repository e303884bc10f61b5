"""What the whole file shows of a word, where one line cannot.

In "<= 4 (y)" and "y/2", the meaning depends on whether y is a variable, and the line that shows it
may come later. So `Words` looks through all the lines, when such a question first arises.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from functools import cached_property

from loesch81.model.lp.brackets import last_brackets, with_remarks
from loesch81.model.lp.headings import heading_at
from loesch81.model.lp.joints import joints, with_joined_names
from loesch81.model.lp.tokens import Kind, Line, Source, Token
from loesch81.model.lp.vocabulary import is_free


class Words:
    """The words of one file."""

    def __init__(self, source: Source, met: Container[str]) -> None:
        """``met`` holds the names of the statements that have been read."""
        self._source, self._met = source, met

    def tokens(self, line: Line, start: int = 0, may_begin_a_row: bool = True) -> list[Token]:
        """Return a line's tokens, with each remark and each joined name as one."""
        tokens = self._source.tokens(line, start, may_begin_a_row)
        if self._source.takes_names_as_they_come:
            return tokens
        tokens = with_remarks(tokens, line, self.is_a_variable)
        return with_joined_names(tokens, line, self.is_a_variable)

    def is_a_variable(self, word: str) -> bool:
        """It is one if a statement above holds it, or if any line has it `_in_algebra`."""
        return word in self._met or word in self._variables

    def is_a_variable_after_a_number(self, word: Token) -> bool:
        """In "max 3 x + 2 s.a", s.a may be a variable, or the heading after a constant.

        It is a variable if it stands in the file again, or if the file has End and one of CPLEX's
        own headings for the rows comes later.
        """
        uses, last_heading = self._census
        return uses[word.text] > 1 or (self._source.may_be_cplex and last_heading > word.line)

    @cached_property
    def _variables(self) -> frozenset[str]:
        lines = map(self._source.tokens, self._source.lines())
        return frozenset(name for tokens in lines for name in _in_algebra(tokens))

    @cached_property
    def _census(self) -> tuple[Counter[str], int]:
        """How often each word stands; and the last line that begins with CPLEX's rows' heading."""
        uses, last_heading = Counter[str](), 0
        for line in self._source.lines():
            start, found = 0, heading_at(line.text)
            if found and found.kind == "rows" and found.is_reserved:
                start, last_heading = found.end, line.number
            uses.update(x.text for x in self._source.tokens(line, start) if x.kind == Kind.NAME)
        return uses, last_heading


def _in_algebra(tokens: Sequence[Token]) -> Iterator[str]:
    """Yield the words of a line that are surely variables: x and y, in each of these.

    3 x + y <= 4 (wood)       not a word in the last bracket, which may be a remark
    x + a/b + y               not a half of what may be one name
    x + y <= 4 hours a week   "hours" too, as it has a number beside it; but not "a" or "week"
    """
    if not any(token.kind in (Kind.RELATION, Kind.SIGN) or is_free(token.text) for token in tokens):
        return
    unsure = {k for start, end in last_brackets(tokens) for k in range(start, end)}
    unsure |= {half for k in joints(tokens) for half in (k - 1, k + 1)}
    for k, token in enumerate(tokens):
        if token.kind == Kind.NAME and k not in unsure:
            beside = [*tokens[max(k - 1, 0) : k], *tokens[k + 1 : k + 2]]
            if any(
                other.kind not in (Kind.NAME, Kind.LABEL) or is_free(other.text) for other in beside
            ):
                yield token.text
