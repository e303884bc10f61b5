"""Gathering tokens into statements: where each begins and ends, and what is its label."""

from __future__ import annotations

from itertools import takewhile

from loesch81.limits import MAX_SIZE
from loesch81.model.lp.headings import SENSES
from loesch81.model.lp.names import FREE_WORDS, says_integer, stem_for_all
from loesch81.model.lp.statement import LABELS, Statement, are_names
from loesch81.model.lp.tokens import AND, OPERANDS, Line, Source, Token
from loesch81.model.lp.words import Words

_MOST_ROWS = 10 * MAX_SIZE  # more than we take, because a row with no limit takes no room
_MOST_NAMES = 2 * MAX_SIZE  # likewise, because xj is a name and no variable


class Gathering:
    """The statements of a file, as far as it has been read.

    A statement ends at a comma or at the end of a line, once it has its limit or says "free".
    """

    def __init__(self, source: Source) -> None:
        self._source, self._remarks = source, source.remarks
        self.statements: list[Statement] = []
        self.open: Statement | None = None
        self.names: dict[str, int] = {}  # each word of a statement, with its first line
        self.words = Words(source, self.names)
        self._comma_line = 0  # where a comma ended the last statement

    def read(self, section: str, line: Line, start: int) -> None:
        """Read a line under the rows' heading or under Bounds, from a place on."""
        is_limit_due = self.open is not None and self.open.ends_in("relation", "sign", "open")
        tokens = self.words.tokens(line, start, may_begin_a_row=not is_limit_due)
        if self.open and tokens and not self.open.goes_on_with(tokens):
            self.finish()
        at = 0
        while at < len(tokens):
            token, following = tokens[at], tokens[at + 1 : at + 3]
            if section == "rows" and self._is_and(token, following):
                token = token._replace(kind="comma")
            at += 1
            if token.kind == "comma" and self._parts_statements(token, following):
                continue
            if not self.open:
                self.open = Statement(section, token, is_listed=self._comma_line == token.line)
            for piece in self._as_a_list(token):
                self.add(self.open, piece)
            at = self._after_any_tail(self.open, tokens, at)

    def _parts_statements(self, comma: Token, following: list[Token]) -> bool:
        """End the open statement at a comma, unless the comma is one of its list's."""
        if self.open:
            if not self.open.is_ended_by(comma, following):
                return False
            self.open.is_listed = True
        self.finish()
        self._comma_line = comma.line
        return True

    def _is_and(self, token: Token, following: list[Token]) -> bool:
        """As in "x >= 0 and y >= 0", "x e y >= 0", or "and" on a line of its own."""
        if token.text not in AND or token.text in self.names:
            return False
        if self.open and not self.open.ends_in(*OPERANDS):
            return False
        return following[0].kind in ("name", "label") if following else token.text == "and"

    def _as_a_list(self, token: Token) -> list[Token]:
        """A program's names may hold commas, but "x,y <= 2" may have been typed into its file."""
        parts = token.text.split(",")
        is_first = self.open is not None and self.open.first is token
        if not is_first or token.text in self.names or not all(map(self.names.get, parts)):
            return [token]
        comma = token._replace(kind="comma", text=",")
        return [piece for part in parts for piece in (comma, token._replace(text=part))][1:]

    def add(self, statement: Statement, token: Token) -> None:
        """Make a token a statement's label, its remark, its word "free", or part of its algebra."""
        is_objective = statement.section in SENSES
        before = statement.tokens[-1].kind if statement.tokens else ""
        if token.kind == "remark" and is_objective and before == "number":
            statement.tokens.append(token._replace(kind="unclear"))  # the number may be its factor
        elif token.kind == "remark":
            statement.remark = token.text[1:-1].strip()
            # "(integer)" speaks of the variables. "(leche entera)" may only name a row.
            is_of_signs = statement.says_free or statement.tokens[-1].text == "0"
            if is_of_signs or says_integer(statement.remark.partition(" ")[0]):
                self.refuse_integers(token)
        elif statement.says_free or (statement.remark and token.kind != "comma"):
            message = f"{token.text!r} follows the end of a statement"
            raise self._source.error(token, message, "part them with a semicolon, or leave it out")
        elif token.kind in LABELS and not statement.tokens:
            statement.label = token.text if token.kind == "label" else ""
            statement.number = token.text if token.kind == "numbered" else statement.number
        elif before == "name" and token.text.lower() in FREE_WORDS and are_names(statement.tokens):
            statement.says_free = True
        else:
            statement.tokens.append(token)
            statement.relations += token.kind == "relation"
            statement.commas += token.kind == "comma"
            if is_objective and token.kind == "name":
                self._note_name(token)
            if statement.commas > _MOST_ROWS:
                raise self._remarks.too_large(f"{_MOST_ROWS} names in one list")

    def _after_any_tail(self, statement: Statement, tokens: list[Token], at: int) -> int:
        """Pass over "in sign" after "unrestricted", and "for all j" after "xj >= 0".

        The second runs to a semicolon, a variable or the word "free". It may limit only an index.
        """
        if statement.says_free:
            is_in_sign = [token.text.lower() for token in tokens[at : at + 2]] == ["in", "sign"]
            return at + 2 if is_in_sign else at
        if not self._is_all_at_least_0(statement):
            return at
        tail = list(takewhile(lambda token: not self._ends_a_tail(token), tokens[at:]))
        while tail and (tail[-1].kind == "comma" or tail[-1].text in AND):
            tail.pop()
        for k, token in enumerate(tail):
            self.refuse_integers(token)
            beside = {other.text for other in tail[max(k - 1, 0) : k + 2]}
            if token.kind == "relation" and beside.isdisjoint("ijk"):
                hint = "name each variable for any other limit, as in x1, x2 <= 2"
                raise self._source.error(token, "xj stands for all only in xj >= 0", hint)
        statement.tail = " ".join(token.text for token in tail)
        return at + len(tail)

    def _is_all_at_least_0(self, statement: Statement) -> bool:
        """Say whether a statement is, so far, "xj >= 0" or "xi, yj >= 0"."""
        if statement.relations != 1:
            return False
        if [token.text.strip("=") for token in statement.tokens[-2:]] != [">", "0"]:
            return False
        items = [token for token in statement.tokens[:-2] if token.kind != "comma"]
        return bool(items) and all(map(self._is_for_all, items))

    def _is_for_all(self, token: Token) -> bool:
        return token.text not in self.names and stem_for_all(token.text) is not None

    def _ends_a_tail(self, token: Token) -> bool:
        is_about_variables = token.text in self.names or self._is_for_all(token)
        return is_about_variables or token.text == ";" or token.text.lower() in FREE_WORDS

    def finish(self) -> None:
        """End the statement that is open, if one is."""
        statement, self.open = self.open, None
        if not statement:
            return
        if not (statement.relations or statement.says_free):
            self._report_words(statement)
            return
        if len(self.statements) == _MOST_ROWS:
            self._remarks.line = self.statements[-1].line
            raise self._remarks.too_large(f"{_MOST_ROWS} rows")
        self.statements.append(statement)
        for token in statement.tokens:
            if token.kind == "name":
                self._note_name(token)

    def _note_name(self, token: Token) -> None:
        self.names.setdefault(token.text, token.line)
        if len(self.names) > _MOST_NAMES:
            self._remarks.line = [*self.names.values()][MAX_SIZE]
            raise self._remarks.too_large(f"{MAX_SIZE} variables")

    def _report_words(self, statement: Statement) -> None:
        """A statement with no relation is an unfinished row, or else words that we cannot read."""
        tokens = statement.tokens
        said = " ".join([statement.label, *(token.text for token in tokens)]).strip()
        self.refuse_integers(statement.first._replace(text=said))
        is_a_sum = tokens and (tokens[0].kind != "name" or any(t.text == "+" for t in tokens))
        if is_a_sum or self._source.is_from_a_program:
            last = tokens[-1] if tokens else statement.first
            message = f"the row stops after {last.text!r}, with no <=, >= or ="
            raise self._source.error(last, message, "finish it; or put a \\ before a comment")
        message = f"these words are not read: {said.replace(' ,', ',')[:60]!r}"
        hint = "if a variable may be negative, write: x free; else put a \\ before them"
        self._remarks.warn(message, hint, statement.line)

    def refuse_integers(self, words: Token) -> None:
        """Raise InputError if some words that are not read say integer or binary."""
        if says_integer(words.text):
            raise self._source.not_linear(words, "integer variables")
