"""What a statement limits, and how: a sum between numbers, or each variable of a list."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from loesch81.model.lp.algebra import CONSTANT, Sum, add_to, has_variables, worked_out
from loesch81.model.lp.numbers import value_of
from loesch81.model.lp.statement import Statement, are_names
from loesch81.model.lp.tokens import Kind, Source, Token
from loesch81.model.lp.vocabulary import says_integer
from loesch81.model.statement import Range, as_limit
from loesch81.support.diagnostics import InputError

ELLIPSIS = "..."  # in the place of a variable's name
AT_LEAST_0, AT_MOST_0 = [(">", 0.0)], [("<", 0.0)]
FREE = [(">", -math.inf), ("<", math.inf)]
_TURNED = {"<": ">", ">": "<", "=": "="}


class Limited(NamedTuple):
    """A statement, worked out, with its variables on the left."""

    statement: Statement
    sums: list[dict[str, float]]  # one; or, of a list, one for each item
    limits: list[tuple[str, float]]  # each a relation, "<", ">" or "=", and a number

    @property
    def names(self) -> list[str]:
        """The variables, if each sum is one variable and no more."""
        are_bare = all(list(terms.values()) == [1] for terms in self.sums)
        return [name for terms in self.sums for name in terms] if are_bare else []

    @property
    def is_listed(self) -> bool:
        """Whether it is a list, or a comma joins it to another statement."""
        return len(self.sums) > 1 or self.statement.is_joined

    @property
    def range(self) -> Range:
        """Its limits, under the name that it was given, if any."""
        found = Range(self.statement.name, -math.inf, math.inf, self.statement.line)
        for relation, limit in self.limits:
            found = with_limit(found, relation, limit)
        return found


def with_limit(limits: Range, relation: str, limit: float) -> Range:
    """Return a range with one more limit."""
    lower = limits.lower if relation == "<" else limit
    upper = limits.upper if relation == ">" else limit
    return limits._replace(lower=lower, upper=upper)


def limited(statement: Statement, mark: str, source: Source) -> Limited:
    """Work a statement out. Raises InputError if it is no linear row, nor a list with limits."""
    if statement.says_free:
        return Limited(statement, _items(statement.tokens), FREE)
    sides, relations = statement.sides, [t for t in statement.tokens if t.kind == Kind.RELATION]
    for side, relation in zip(sides[1:], relations, strict=True):
        if not side:
            hint = "add the limit; <= and >= have no blank in them"
            raise source.error(relation, "nothing stands after this relation", hint)
    if not sides[0] and any(map(_has_names, sides)):  # as when a letter quotes it: > x + y >= 4
        hint = "join it to the line above, if it belongs there; else leave it out"
        raise source.error(relations[0], "nothing stands before this relation", hint)
    signs = [relation.text.strip("=") or "=" for relation in relations]
    if len(sides) > 3 or (len(sides) == 3 and (signs[0] != signs[1] or "=" in signs)):
        hint = "give each row a line; two limits point the same way, as in 1 <= x + y <= 4"
        raise source.error(relations[-1], "this relation does not fit the one before it", hint)

    def value(side: Sequence[Token]) -> Sum:
        return _lone_number(side, mark) or worked_out(side, mark, source)

    # The subject is the side that stays on the left. The others must then be numbers.
    is_first = len(sides) == 2 and (_has_names(sides[0]) or not _has_names(sides[1]))
    subject = sides[0 if is_first else 1]
    others = [(signs[0], sides[1])] if is_first else [(_TURNED[signs[0]], sides[0])]
    others += [(signs[1], sides[2])] if len(sides) == 3 else []
    is_a_list = len(subject) > 1 and _has_names(subject) and are_names(subject)
    total = {} if is_a_list else value(subject)
    constant = {CONSTANT: total.pop(CONSTANT, Decimal(0))}
    if constant[CONSTANT] and not total:
        raise source.error(subject[0], "this row has no variable", "give each coefficient its own")

    limits = []
    for sign, side in others:
        other = value(side)
        if has_variables(other) and (is_a_list or len(sides) == 3):
            hint = "write a row for each limit, on a line of its own"
            raise source.error(side[0], "a list or a sum between two limits takes numbers", hint)
        limit = {CONSTANT: other.pop(CONSTANT, Decimal(0))}
        add_to(limit, constant, Decimal(-1))
        add_to(total, other, Decimal(-1))
        limits.append((sign, as_limit(float(limit[CONSTANT])) + 0.0))
    return Limited(statement, _items(subject) if is_a_list else [as_floats(total)], limits)


def as_floats(total: Sum) -> dict[str, float]:
    """Return a sum in the numbers of a model."""
    return {name: float(coefficient) for name, coefficient in total.items()}


def _items(tokens: Iterable[Token]) -> list[dict[str, float]]:
    names = (
        ELLIPSIS if t.kind == Kind.ELLIPSIS else t.text for t in tokens if t.kind != Kind.COMMA
    )
    return [{name: 1.0} for name in names]


def _has_names(side: Iterable[Token]) -> bool:
    return any(token.kind == Kind.NAME for token in side)


def _lone_number(side: Sequence[Token], mark: str) -> Sum:
    """A limit may be of any size, such as -inf or 1e30, as long as nothing is done with it."""
    if not side or side[-1].kind != Kind.NUMBER or any(t.kind != Kind.SIGN for t in side[:-1]):
        return {}
    sign = (-1) ** sum(token.text != "+" for token in side[:-1])
    return {CONSTANT: Decimal(repr(sign * value_of(side[-1], mark)))}


def refuse_units(statements: Sequence[Statement], objective: Statement, source: Source) -> None:
    """Raise InputError for "x <= 40 hours". In "x <= 40 y", y is a variable elsewhere too."""
    rows = [statement for statement in statements if statement.relations <= 2]  # others are refused
    ends = [(s, side) for s in rows for side in (s.sides[0], s.sides[-1])]  # not "x >= 0 et y >= 0"
    quantities = [(statement, side) for statement, side in ends if _is_a_quantity(side, statement)]
    in_quantities = {token for _, side in quantities for token in side}
    elsewhere = {
        t.text for s in [objective, *statements] for t in s.tokens if t not in in_quantities
    }
    for statement, side in quantities:
        word = next(token for token in side if token.kind == Kind.NAME)
        if any(says_integer(token.text) and token.text not in elsewhere for token in side):
            raise source.not_linear(word, "integer variables")
        if word.text not in elsewhere or _counts_itself(statement, word, side):
            raise _no_unit(side[side.index(word) - 1], word, source)


def _no_unit(number: Token, word: Token, source: Source) -> InputError:
    if number.touches(word) and re.fullmatch(r"\D[0-9]+", word.text):  # 4'5, 1'000 or 4h30
        whole = number._replace(text=number.text + word.text)
        hint = "write only digits and a decimal point, as in 4.5 or 1000"
        return source.error(whole, f"{whole.text!r} is not a number", hint)
    message = f"{word.text!r} follows a limit, and is taken for a unit or a remark"
    hint = "put a unit in brackets, but write 4k as 4000; a variable must stand elsewhere too"
    return source.error(word, message, hint)


def _is_a_quantity(side: Sequence[Token], statement: Statement) -> bool:
    """Say whether a side is a number and words, and the variables seem to be on another."""
    kinds = [token.kind for token in side[:3] if token.kind != Kind.SIGN]
    if kinds[:2] != [Kind.NUMBER, Kind.NAME] or any(token.kind == Kind.SIGN for token in side[1:]):
        return False
    others = [other for other in statement.sides if other != side and _has_names(other)]
    return bool(others) and (side != statement.sides[0] or others[0][0].kind != Kind.NUMBER)


def _counts_itself(statement: Statement, word: Token, side: Collection[Token]) -> bool:
    """As in "chairs <= 40 chairs"."""
    names = {t.text for t in statement.tokens if t.kind == Kind.NAME and t not in side}
    return names == {word.text}
