"""The objective's lines: its name, its sum, and a heading that may follow on the same line."""

from __future__ import annotations

import re
from itertools import pairwise

from loesch81.model.language import without_of
from loesch81.model.lp.gathering import Gathering
from loesch81.model.lp.headings import Context, Heading, heading_at, is_a_name
from loesch81.model.lp.statement import Statement
from loesch81.model.lp.tokens import OPERANDS, Kind, Line, Source, Token

# After Max: "Z =", "total profit:", "(z) =" or "f(x, y) =", but nothing that may be a sum.
_NAME = re.compile(
    r"\s*+(?:(?P<label>[^:<>=+]++):)?"
    r"(?:\s*+(?![0-9]|[^:<>=+]*? -)(?P<equated>[^:<>=+]*+)=(?![<>=]))?"
)


class Objective:
    """The objective, as far as it has been read."""

    def __init__(self, source: Source, gathering: Gathering) -> None:
        self._source, self._gathering, self._words = source, gathering, gathering.words
        self.statement = Statement("min", Token(Kind.OTHER, "", 1, 0))  # until Max or Min comes
        self.is_equated = False  # its name is followed by =

    @property
    def could_end(self) -> bool:
        """Whether it has a term, and no sign that waits for another."""
        return self.statement.ends_in(*OPERANDS, Kind.EMPTY, Kind.COMMA)

    def read(self, line: Line, start: int) -> Heading | None:
        """Add a line from a place on, up to any heading of the rows. Return that heading."""
        heading = self.heading_on(line, start)
        own = Line(line.number, line.text[: heading.start] if heading else line.text)
        if not (self.statement.tokens or self.is_equated):
            start = self._read_name(own, start)
        for token in self._words.tokens(own, start, may_begin_a_row=False):
            self._gathering.add(self.statement, token)
        return heading

    def _read_name(self, line: Line, start: int) -> int:
        found = _NAME.match(line.text, start)
        assert found is not None  # all of the pattern is optional
        self.is_equated = found["equated"] is not None
        name = (found["equated"] or found["label"] or self.statement.label).strip()
        self.statement.label = without_of(re.sub(r"^\(([^()]*)\)$", r"\1", name))
        return found.end()

    def heading_on(self, line: Line, start: int) -> Heading | None:
        """Find the heading in "max 3 x + 2 y subject to"."""
        context = Context(self.statement.section, True, self._gathering.names)
        terms: set[str] = set()  # so that a word is judged once, and a long line takes linear time
        for before, word in pairwise(self._source.tokens(line, start, may_begin_a_row=False)):
            if before.kind == Kind.RELATION and self.statement.tokens:  # so this line is a row
                break
            is_after_a_term = before.kind in (*OPERANDS, Kind.COMMA)
            is_after_a_number = before.kind == Kind.NUMBER
            if word.kind not in (Kind.NAME, Kind.LABEL) or not is_after_a_term:
                continue
            if is_after_a_number and word.text in terms:
                continue
            heading = heading_at(line.text, word.start)
            if heading and heading.kind == "rows" and not is_a_name(heading, context):
                is_a_term = is_after_a_number and self._is_the_variable_of_a_number(word, heading)
                if not is_a_term:
                    return heading
            terms.add(word.text)
        return None

    def _is_the_variable_of_a_number(self, word: Token, heading: Heading) -> bool:
        """After a number, "st" is its variable. "s.a" may be, if no row follows on its line."""
        if heading.word.isalpha():
            return True
        may_end_a_term = (
            not heading.rest or heading.is_followed_by_a_sign or heading_at(heading.rest)
        )
        return bool(may_end_a_term) and self._words.is_a_variable_after_a_number(word)

    def is_cut_in_a_term(self, line: Line) -> bool:
        """Say whether a line begins with the variable of the number that ends the line above."""
        heading = heading_at(line.text)
        if not self.statement.ends_in(Kind.NUMBER) or (heading and heading.is_reserved):
            return False
        word, *rest = self._words.tokens(line, may_begin_a_row=False)
        is_a_term = word.kind == Kind.NAME and all(token.kind == Kind.SIGN for token in rest[:1])
        return is_a_term and self._words.is_a_variable_after_a_number(word)

    def finish(self) -> None:
        """Drop the comma or the full stop that ends it in a sentence."""
        while self.statement.ends_in(Kind.COMMA):
            self.statement.tokens.pop()
