"""Gathering tokens into statements: where each begins and ends, and what is its label.

wood: 2x + y        One statement is open at a time. It stays open at the end of a line,
   + z <= 40        until the next line shows that it does not go on (`Statement.goes_on_with`).
x, y >= 0, z free   A comma ends it once it is whole: here the second does, and not the first.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from itertools import islice

from loesch81.limits import MAX_SIZE
from loesch81.model.lp.for_all import is_all_at_least_0, take_tail
from loesch81.model.lp.headings import SENSES
from loesch81.model.lp.statement import LABELS, Statement, are_names
from loesch81.model.lp.tokens import OPERANDS, Kind, Line, Source, Token
from loesch81.model.lp.vocabulary import AND, is_free, says_integer
from loesch81.model.lp.words import Words

_MOST_ROWS = 10 * MAX_SIZE  # more than we take, because a row with no limit takes no room
_MOST_NAMES = 2 * MAX_SIZE  # likewise, because xj is a name and no variable


class Gathering:
    """The statements of a file, as far as it has been read."""

    def __init__(self, source: Source) -> None:
        self._source, self._remarks = source, source.remarks
        self.statements: list[Statement] = []
        self.open: Statement | None = None
        self.names: dict[str, int] = {}  # each word of a statement, with its first line
        self.words = Words(source, self.names)
        self._comma_line = 0  # where a comma ended the last statement

    def read(self, section: str, line: Line, start: int) -> None:
        """Read a line under the rows' heading or under Bounds, from a place on."""
        is_cut_short = self.open is not None and self.open.ends_in(
            Kind.RELATION, Kind.SIGN, Kind.OPEN
        )
        tokens = self.words.tokens(line, start, may_begin_a_row=not is_cut_short)
        if self.open and tokens and not self.open.goes_on_with(tokens):
            self.finish()
        waiting = deque(tokens)
        while waiting:
            token = waiting.popleft()
            following = list(islice(waiting, 2))
            if section == "rows" and self._is_and(token, following):
                token = token._replace(kind=Kind.COMMA)
            if token.kind == Kind.COMMA and not (self.open and self.open.keeps(token, following)):
                self._end_at(token)
            else:
                self._take(section, token, waiting)

    def _is_and(self, token: Token, following: Sequence[Token]) -> bool:
        """As in "x >= 0 and y >= 0", "x e y >= 0", or "and" on a line of its own."""
        if token.text not in AND or token.text in self.names:  # "e" may be a variable
            return False
        if token.kind == Kind.LABEL:  # or name the row after "d:"
            return False
        if self.open and not self.open.ends_in(*OPERANDS):  # "x + e" needs it as a term
            return False
        if self.open and self.open.ends_in(Kind.NUMBER) and not self.open.relations:  # "+ 2 and"
            return False
        # A statement must follow. At a line's end, only "and" is too plain a word to be a name.
        return following[0].kind in (Kind.NAME, Kind.LABEL) if following else token.text == "and"

    def _end_at(self, comma: Token) -> None:
        if self.open:
            self.open.is_joined = True
        self.finish()
        self._comma_line = comma.line

    def _take(self, section: str, token: Token, waiting: deque[Token]) -> None:
        """Give a token to the open statement or a new one, with any words that close it."""
        pieces = [token]
        if not self.open:
            self.open = Statement(section, token, is_joined=self._comma_line == token.line)
            pieces = self._as_a_list(token)
        statement = self.open
        for piece in pieces:
            self.add(statement, piece)
        if statement.says_free:
            if [word.text.lower() for word in islice(waiting, 2)] == ["in", "sign"]:
                waiting.popleft()
                waiting.popleft()
        elif is_all_at_least_0(statement, self.names):
            statement.tail = take_tail(waiting, self.names, self._source)

    def _as_a_list(self, first: Token) -> list[Token]:
        """Split the name "x,y" if x and y are variables: it was typed into a program's file."""
        parts = first.text.split(",")
        if first.text in self.names or not all(part in self.names for part in parts):
            return [first]
        comma = first._replace(kind=Kind.COMMA, text=",")
        return [piece for part in parts for piece in (comma, first._replace(text=part))][1:]

    def add(self, statement: Statement, token: Token) -> None:
        """Make a token a statement's remark, its label, its word "free", or part of its algebra."""
        if token.kind == Kind.REMARK:
            self._add_a_remark(statement, token)
        elif statement.says_free or (statement.remark and token.kind != Kind.COMMA):
            message = f"{token.text!r} follows the end of a statement"
            raise self._source.error(token, message, "part them with a semicolon, or leave it out")
        elif token.kind in LABELS and not statement.tokens:
            statement.take_label(token)
        elif _frees(statement, token):
            statement.says_free = True
        else:
            statement.append(token)
            if statement.section in SENSES and token.kind == Kind.NAME:
                self._note_name(token)
            if statement.commas > _MOST_ROWS:
                raise self._remarks.too_large(f"{_MOST_ROWS} names in one list")

    def _add_a_remark(self, statement: Statement, bracket: Token) -> None:
        if statement.section in SENSES and statement.ends_in(Kind.NUMBER):  # "max x + 2 (w)"
            statement.append(bracket._replace(kind=Kind.UNCLEAR))
            return
        statement.remark = bracket.text[1:-1].strip()
        # "(integer)" speaks of the variables. "(leche entera)" may only name a row.
        is_of_signs = statement.says_free or statement.tokens[-1].text == "0"
        if is_of_signs or says_integer(statement.remark.partition(" ")[0]):
            self._source.refuse_integers(bracket)

    def finish(self) -> None:
        """End the statement that is open, if one is."""
        statement, self.open = self.open, None
        if not statement:
            return
        if not (statement.relations or statement.says_free):
            self._refuse_or_pass_over(statement)
            return
        if len(self.statements) == _MOST_ROWS:
            self._remarks.line = self.statements[-1].line
            raise self._remarks.too_large(f"{_MOST_ROWS} rows")
        self.statements.append(statement)
        for token in statement.tokens:
            if token.kind == Kind.NAME:
                self._note_name(token)

    def _note_name(self, token: Token) -> None:
        self.names.setdefault(token.text, token.line)
        if len(self.names) > _MOST_NAMES:
            self._remarks.line = [*self.names.values()][MAX_SIZE]
            raise self._remarks.too_large(f"{MAX_SIZE} variables")

    def _refuse_or_pass_over(self, statement: Statement) -> None:
        """With no relation, a sum is an unfinished row, and an error. Words get a warning."""
        tokens = statement.tokens
        said = " ".join([statement.label, *(token.text for token in tokens)]).strip()
        self._source.refuse_integers(statement.first._replace(text=said))
        is_a_sum = tokens and (tokens[0].kind != Kind.NAME or any(t.text == "+" for t in tokens))
        if is_a_sum or self._source.is_from_a_program:
            last = tokens[-1] if tokens else statement.first
            message = f"the row stops after {last.text!r}, with no <=, >= or ="
            raise self._source.error(last, message, "finish it; or put a \\ before a comment")
        message = f"these words are not read: {said.replace(' ,', ',')[:60]!r}"
        hint = "if a variable may be negative, write: x free; else put a \\ before them"
        self._remarks.warn(message, hint, statement.line)


def _frees(statement: Statement, token: Token) -> bool:
    """After "x, y", the word "free" is about them. Anywhere else it may be a variable."""
    is_the_word = is_free(token.text)
    return is_the_word and statement.ends_in(Kind.NAME) and are_names(statement.tokens)
