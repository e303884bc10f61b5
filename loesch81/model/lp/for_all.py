"""The words after xj >= 0, such as "for all j" or "j = 1, ..., n". They are no algebra."""

from __future__ import annotations

from collections import deque
from collections.abc import Container
from itertools import takewhile

from loesch81.model.lp.indices import stem_for_all
from loesch81.model.lp.statement import Statement
from loesch81.model.lp.tokens import Kind, Source, Token
from loesch81.model.lp.vocabulary import AND, is_free


def is_all_at_least_0(statement: Statement, variables: Container[str]) -> bool:
    """Say whether a statement is, so far, "xj >= 0" or "xi, yj >= 0"."""
    if statement.relations != 1:
        return False
    if [token.text.strip("=") for token in statement.tokens[-2:]] != [">", "0"]:
        return False
    items = [token for token in statement.tokens[:-2] if token.kind != Kind.COMMA]
    return bool(items) and all(_stands_for_all(item, variables) for item in items)


def take_tail(waiting: deque[Token], variables: Container[str], source: Source) -> str:
    """Take the words that follow from a line, up to a semicolon or the next statement.

    Raises InputError if they say "integer", or limit anything but an index.
    """

    def goes_on(token: Token) -> bool:
        is_a_variable = token.text in variables or _stands_for_all(token, variables)
        return not (is_a_variable or token.text == ";" or is_free(token.text))

    tail = list(takewhile(goes_on, waiting))
    # A last comma or "and" parts it from the next statement.
    while tail and (tail[-1].kind == Kind.COMMA or tail[-1].text in AND):
        tail.pop()
    for k, token in enumerate(tail):
        waiting.popleft()
        source.refuse_integers(token)
        beside = {other.text for other in tail[max(k - 1, 0) : k + 2]}
        if token.kind == Kind.RELATION and beside.isdisjoint("ijk"):
            hint = "name each variable for any other limit, as in x1, x2 <= 2"
            raise source.error(token, "xj stands for all only in xj >= 0", hint)
    return " ".join(token.text for token in tail)


def _stands_for_all(token: Token, variables: Container[str]) -> bool:
    return token.text not in variables and stem_for_all(token.text) is not None
