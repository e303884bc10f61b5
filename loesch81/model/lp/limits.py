"""What a statement limits, and how: a sum between numbers, or each variable of a list."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from loesch81.model.lp.algebra import CONSTANT, Sum, add_to, worked_out
from loesch81.model.lp.numbers import value_of
from loesch81.model.lp.source import Source
from loesch81.model.lp.statements import Statement, is_a_list
from loesch81.model.lp.tokens import Dialect, Kind, Token, names_in
from loesch81.model.statement import Range, as_limit

ELLIPSIS = "..."  # in the place of a variable's name
Limits = list[tuple[str, float]]  # each a relation, "<", ">" or "=", and a number
AT_LEAST_0, AT_MOST_0 = [(">", 0.0)], [("<", 0.0)]
FREE = [(">", -math.inf), ("<", math.inf)]
_TURNED = {"<": ">", ">": "<", "=": "="}


class Limited(NamedTuple):
    """A statement, worked out, with its variables on the left."""

    statement: Statement
    sums: list[dict[str, float]]  # one; or, of a list, one for each item
    limits: Limits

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
        unlimited = Range(self.statement.name, -math.inf, math.inf, self.statement.first.line)
        return with_limits(unlimited, self.limits)


def with_limits(found: Range, limits: Limits) -> Range:
    """Return a range with more limits."""
    for relation, limit in limits:
        lower = found.lower if relation == "<" else limit
        upper = found.upper if relation == ">" else limit
        found = found._replace(lower=lower, upper=upper)
    return found


def limited(statement: Statement, mark: str, source: Source) -> Limited:
    """Work a statement out. Raises InputError if it is no linear row, nor a list with limits."""
    if statement.says_free:
        return Limited(statement, _items(statement.tokens), FREE)
    sides, signs = statement.sides, _relations(statement, source)

    def value(side: Sequence[Token]) -> Sum:
        """A limit may be of any size, such as -inf or 1e30, as long as nothing is done with it."""
        if [token.kind for token in side] in ([Kind.NUMBER], [Kind.SIGN, Kind.NUMBER]):
            sign = -1 if side[0].kind is Kind.SIGN and side[0].text != "+" else 1
            return {CONSTANT: Decimal(repr(sign * value_of(side[-1], mark)))}
        return worked_out(side, mark, source)

    # The subject is the side that stays on the left. The others must then be numbers.
    is_first = len(sides) == 2 and (names_in(sides[0]) or not names_in(sides[1]))
    subject = sides[0 if is_first else 1]
    others = [(signs[0], sides[1])] if is_first else [(_TURNED[signs[0]], sides[0])]
    others += [(signs[1], sides[2])] if len(sides) == 3 else []
    is_listed = len(subject) > 1 and is_a_list(subject)
    total = {} if is_listed else value(subject)
    constant = {CONSTANT: total.pop(CONSTANT, Decimal(0))}
    if constant[CONSTANT] and not total:
        raise source.error(subject[0], "this row has no variable", "give each coefficient its own")

    limits = []
    for sign, side in others:
        other = value(side)
        if other.keys() - {CONSTANT} and (is_listed or len(sides) == 3):
            hint = "give each row its limit, and a line of its own"
            raise source.error(side[0], "a list or a sum between two limits takes numbers", hint)
        limit = {CONSTANT: other.pop(CONSTANT, Decimal(0))}
        add_to(limit, constant, Decimal(-1))
        add_to(total, other, Decimal(-1))
        limits.append((sign, as_limit(float(limit[CONSTANT])) + 0.0))
    return Limited(statement, _items(subject) if is_listed else [as_floats(total)], limits)


def _relations(statement: Statement, source: Source) -> list[str]:
    """Return one relation, or two that point the same way. Each must have its sides."""
    sides, relations = statement.sides, [x for x in statement.tokens if x.kind is Kind.RELATION]
    if not relations:
        last = statement.tokens[-1] if statement.tokens else statement.first
        message = f"this is no row: it stops after {last.text!r}, with no <=, >= or ="
        raise source.error(last, message, "finish it, or put a \\ before it; a sign is 'x free'")
    for side, relation in zip(sides[1:], relations, strict=True):
        if not side:
            hint = "add the limit; <= and >= have no blank in them"
            raise source.error(relation, "nothing stands after this relation", hint)
    may_be_empty = statement.is_labelled or source.dialect is Dialect.PROGRAM  # "r2: <= 5"
    if not sides[0] and (names_in(statement.tokens) or not may_be_empty):
        hint = "two limits go on one line, as in 1 <= x + y <= 4"
        raise source.error(relations[0], "nothing stands before this relation", hint)
    signs = [relation.text.strip("=") or "=" for relation in relations]
    if signs not in (["<"], [">"], ["="], ["<", "<"], [">", ">"]):
        hint = "give each row a line; two limits point the same way, as in 1 <= x + y <= 4"
        raise source.error(relations[-1], "this relation does not fit the one before it", hint)
    return signs


def as_floats(total: Sum) -> dict[str, float]:
    """Return a sum in the numbers of a model."""
    return {name: float(coefficient) for name, coefficient in total.items()}


def _items(tokens: Iterable[Token]) -> list[dict[str, float]]:
    items = (token for token in tokens if token.kind is not Kind.COMMA)
    return [{ELLIPSIS if item.kind is Kind.ELLIPSIS else item.text: 1.0} for item in items]
