"""Gathering tokens into statements: where each begins and ends, and what its label and remark are.

wood: 2x + y        One statement is open at a time. It stays open at the end of a line,
   + z <= 40        until the next line shows that it does not go on.
x, y >= 0, z free   A comma ends it once it is whole: here the second does, and not the first.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, islice, pairwise, takewhile

from loesch81.limits import MAX_SIZE
from loesch81.model.lp import tokens as lexicon
from loesch81.model.lp.source import Source
from loesch81.model.lp.tokens import FREE_WORDS, OPERANDS, Dialect, Kind, Token, names_in

_MOST_ROWS = 10 * MAX_SIZE  # more than we take, because a row with no limit takes no room
_MOST_NAMES = 2 * MAX_SIZE  # likewise, because xj is a name and no variable
_LABELS = (Kind.LABEL, Kind.NUMBERED, Kind.BULLET)
_DEPTHS = {"(": 1, "[": 1, ")": -1, "]": -1}


@dataclass(eq=False)
class Statement:
    """The objective, a row, a bound, or what is said of some variables' signs."""

    section: str
    first: Token
    tokens: list[Token] = field(default_factory=list)  # without its label and remark
    label: str = ""
    remark: Token | None = None  # without its brackets; or, after xj >= 0, "for all j"
    relations: int = 0
    depth: int = 0  # how many brackets are open
    says_free: bool = False
    is_joined: bool = False  # a comma or a semicolon stands before it on its line, or after it

    @property
    def is_labelled(self) -> bool:
        """Whether it begins with a label, a number such as "2)", or a bullet."""
        return self.first.kind in _LABELS

    @property
    def name(self) -> str:
        """Its label, or else its remark, or else its number; it may have none."""
        number = self.first.text if self.first.kind is Kind.NUMBERED else ""
        name = self.label or (self.remark.text if self.remark else number)
        return f"row {name}" if name.isdecimal() and not self.label else name

    @property
    def is_whole(self) -> bool:
        """Whether it could end here."""
        could_end = self.ends_in(*OPERANDS, Kind.OTHER) and self.depth <= 0
        return self.says_free or (self.relations > 0 and could_end)

    @property
    def sides(self) -> list[list[Token]]:
        """Its tokens, parted at each relation."""
        ends = [k for k, token in enumerate(self.tokens) if token.kind is Kind.RELATION]
        return [self.tokens[a + 1 : b] for a, b in pairwise([-1, *ends, len(self.tokens)])]

    def ends_in(self, *kinds: Kind) -> bool:
        """Say whether its last token so far is of one of these kinds."""
        return bool(self.tokens) and self.tokens[-1].kind in kinds


def is_a_list(tokens: Sequence[Token]) -> bool:
    """Say whether tokens are names and no more, such as x1, x2, ..., x4."""
    are_listed = all(token.kind in (Kind.NAME, Kind.COMMA, Kind.ELLIPSIS) for token in tokens)
    return are_listed and bool(names_in(tokens)) and not lexicon.is_prose(tokens)


class Statements:
    """The statements of a file, as far as it has been read."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self.finished: list[Statement] = []
        self.open: Statement | None = None
        self.names: dict[str, Token] = {}  # where each first stands

    def finish_the_objective(self, objective: Statement) -> None:
        """Drop the comma or the full stop of a sentence, and note its remark and its names."""
        while objective.ends_in(Kind.COMMA):
            objective.tokens.pop()
        self._close(objective)

    def read(self, section: str, line: Token) -> None:
        """Read a line under the rows' heading, or under Bounds."""
        # Where a name may hold a comma, "x,y <= 2" is still a list if x and y are variables.
        items = re.split("[<>=]", line.text)[0].strip().split(",")
        is_listed = (
            items[1:] and self.names.keys() >= {*items} and ",".join(items) not in self.names
        )
        dialect = Dialect.TYPED if is_listed else self._source.dialect
        is_waiting = self.open and self.open.ends_in(Kind.RELATION, Kind.SIGN, Kind.OPEN)
        waiting = deque(lexicon.tokens_of(line, dialect, is_a_row=not is_waiting))
        if self.open and waiting and not _goes_on(self.open, waiting):
            self.finish()
        is_after_a_comma = False
        while waiting:
            token = waiting.popleft()
            if token.kind is Kind.COMMA and not (self.open and _keeps(self.open, token, waiting)):
                self.finish(is_joined=True)
                is_after_a_comma = True
            else:
                self.open = self.open or Statement(section, token, is_joined=is_after_a_comma)
                self._take(self.open, token, waiting)

    def finish(self, is_joined: bool = False) -> None:
        """End the statement that is open, if one is."""
        statement, self.open = self.open, None
        if statement:
            statement.is_joined |= is_joined
            self.finished.append(statement)
            self._close(statement)

    def _take(self, statement: Statement, token: Token, waiting: deque[Token]) -> None:
        """Make a token a statement's label, its "free", or part of its algebra."""
        tokens = statement.tokens
        if token.kind in _LABELS and not tokens:
            statement.label = token.text if token.kind is Kind.LABEL else ""
        elif (
            token.text.lower() in FREE_WORDS and statement.ends_in(Kind.NAME) and is_a_list(tokens)
        ):
            statement.says_free = True  # anywhere else that word may be a variable
        else:
            tokens.append(token)
            statement.relations += token.kind is Kind.RELATION
            statement.depth += _DEPTHS.get(token.text, 0)
        is_at_least_0 = [x.text.strip("=") for x in tokens[-2:]] == [">", "0"]
        is_for_all = is_at_least_0 and is_a_list(tokens[:-2]) and self._is_for_all(tokens[-3])
        if statement.says_free or is_for_all:
            # "in sign" and "for j = 1, ..., n" are no algebra. They end at the next statement.
            words = list(takewhile(self._opens_no_statement, waiting))
            while words and words[-1].kind is Kind.COMMA:
                words.pop()
            if words:
                statement.remark = self._source.span(words[0], words[-1])
            for _ in words:
                waiting.popleft()
            self.finish(is_joined=bool(waiting))

    def _is_for_all(self, token: Token) -> bool:
        return token.text not in self.names and bool(lexicon.all_like(token.text, self.names))

    def _opens_no_statement(self, token: Token) -> bool:
        return not (token.text in self.names or token.text == ";" or self._is_for_all(token))

    def _close(self, statement: Statement) -> None:
        """Cut off its remark, note its names, and stop at a model that is too large."""
        tokens = statement.tokens
        depths = accumulate(_DEPTHS.get(token.text, 0) for token in reversed(tokens))
        # How many tokens a bracket at the end holds, with its own two.
        length = next((k for k, depth in enumerate(depths, 1) if depth == 0), 0)
        if 2 < length < len(tokens) and self._is_a_remark(statement, length):
            statement.remark = self._source.span(tokens[1 - length], tokens[-2])
            del tokens[-length:]
        for token in tokens:
            if token.kind is Kind.NAME:
                self.names.setdefault(token.text, token)
        if len(self.names) > _MOST_NAMES or len(self.finished) > _MOST_ROWS:
            self._source.remarks.line = statement.first.line
            raise self._source.remarks.too_large(f"{MAX_SIZE} variables or rows")

    def _is_a_remark(self, statement: Statement, length: int) -> bool:
        """A last bracket is a factor if it holds a sum, or is written as one. Of a variable x:

        factor   <= 4 (a + b)   <= 4 (x - b)   <= 4(x)   <= 4(3)   Max 3x + 2 (y)
        remark   <= 4 (wood)    <= 4 (man-hours)   <= 4 (2)   <= 4 (x)

        Of these, 4(3) and 4 (x) are refused later, since they may as well be the other.
        """
        before, opening, *inside, closing = statement.tokens[-length - 1 :]
        variables = {*self.names, *names_in(statement.tokens[:-length])}
        kinds, words = {token.kind for token in inside}, names_in(inside)
        if before.kind not in OPERANDS or Kind.RELATION in kinds or opening.line != closing.line:
            return False
        if opening.text == "[" or Kind.COMMA in kinds or lexicon.is_prose(inside):
            return True
        is_of_a_number = statement.section == "objective" and before.kind is Kind.NUMBER
        is_algebra = not words or not variables.isdisjoint(words)
        has_an_operator = not kinds.isdisjoint([Kind.SIGN, Kind.TIMES, Kind.SLASH])
        is_a_factor = is_algebra and (before.touches(opening) or (words and has_an_operator))
        return not (is_of_a_number or is_a_factor or (words and "+" in [x.text for x in inside]))


def _goes_on(statement: Statement, line: Sequence[Token]) -> bool:
    """Say whether the next line is more of a statement. Where that could end without it:

    1 <= x        x <= 4 y      x <= 4 y      x <= 4
    <= 2          + z           - z <= 2      + z <= 2
    more          more          a new row     a new row
    """
    first = line[0]
    if not statement.is_whole or first.kind is Kind.COMMA:
        return first.kind not in _LABELS
    if statement.ends_in(Kind.NUMBER):
        return False
    if first.kind is Kind.RELATION:
        return statement.relations == 1
    has_no_relation = all(token.kind is not Kind.RELATION for token in line)
    is_a_term = first.text == "+" or (first.kind is Kind.SIGN and has_no_relation)
    return is_a_term and statement.section != "bounds"  # where "-5" may stand above "<= y"


def _keeps(statement: Statement, comma: Token, following: deque[Token]) -> bool:
    """Say whether a comma is inside a statement: "x, y >= 0", or "0 <= x, y <= 4"."""
    if not statement.is_whole or comma.text == ";" or statement.relations > 1 or not following:
        return not statement.is_whole
    item, *after = islice(following, 2)
    begins_a_statement = any(x.kind is Kind.SIGN or x.text.lower() in FREE_WORDS for x in after)
    limit, items = statement.sides
    is_an_item = item.kind in (Kind.NAME, Kind.ELLIPSIS) and not begins_a_statement
    return is_an_item and is_a_list(items) and not names_in(limit)
