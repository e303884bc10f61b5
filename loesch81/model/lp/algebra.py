"""Working a sum out: its brackets, and its products and quotients by numbers."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Sequence
from decimal import Context, Decimal

from loesch81.model.decimals import CURRENCY
from loesch81.model.lp.numbers import value_of
from loesch81.model.lp.source import Source
from loesch81.model.lp.tokens import SUPERSCRIPTS, Dialect, Kind, Token
from loesch81.model.remarks import LARGEST_COEFFICIENT, TOO_LARGE_COEFFICIENT
from loesch81.support.diagnostics import InputError

CONSTANT = ""  # in a `Sum`, the name of the term that has no variable
# In decimals, x - 0.4 x is 0.6 x to the last bit. Only a quotient is rounded, far beyond that bit.
_EXACT = Context(prec=50)
_ROUNDING = Decimal("1e-40")
_ONE, _LARGEST = Decimal(1), Decimal(repr(LARGEST_COEFFICIENT))
_DEEPEST = 50  # brackets within brackets
_MONEY = re.compile(rf"{CURRENCY}(?![^0-9])")
_WHAT_A_ROW_HOLDS = (
    "a row holds numbers, variables, + - * / and round brackets, and a list only variables; "
    "a label ends in a colon, a comment begins with \\, and 50% is 0.5"
)

Sum = dict[str, Decimal]  # the coefficient of each variable, in the order of their first terms


def worked_out(tokens: Sequence[Token], mark: str, source: Source) -> Sum:
    """Return the sum that some tokens make. Raises InputError at the first that makes none."""
    return _Parser(tokens, mark, source).sum(depth=0) if tokens else {}


def add_to(total: Sum, more: Sum, factor: Decimal = _ONE) -> None:
    """Add a multiple of one sum to another. What is left of 3 (x/3) - x is 0."""
    for name, coefficient in more.items():
        old, term = total.get(name, Decimal(0)), _EXACT.multiply(factor, coefficient)
        new = _EXACT.add(old, term)
        is_rounding = old and new.copy_abs() < _EXACT.multiply(_ROUNDING, old.copy_abs())
        total[name] = Decimal(0) if is_rounding else new


class _Parser:
    def __init__(self, tokens: Sequence[Token], mark: str, source: Source) -> None:
        self._waiting, self._mark, self._source = deque(tokens), mark, source
        self._last = tokens[0]  # that was taken

    def sum(self, depth: int) -> Sum:
        """Read terms up to the end; or, in brackets, up to the closing one."""
        total: Sum = {}
        while not total or self._is_next(Kind.SIGN):
            term, factor = self._term(depth)
            add_to(total, term, factor)
            self._check_size(*map(total.__getitem__, term))
        if self._waiting and not (depth and self._is_next(Kind.CLOSE)):
            raise self._out_of_place(self._waiting[0])
        return total

    def _term(self, depth: int) -> tuple[Sum, Decimal]:
        """Return the one factor that may hold variables, and the product of the others."""
        linear, product, divides = {CONSTANT: _ONE}, _ONE, False
        while True:
            while sign := self._take(Kind.SIGN):
                product = product if sign.text == "+" else product.copy_negate()
            before, first = self._last, self._waiting[0] if self._waiting else self._last
            factor = self._factor(depth)
            if factor.keys() - {CONSTANT}:
                if divides or linear.keys() - {CONSTANT}:
                    raise self._not_linear(before, first, divides)
                linear = factor
            elif divides and not factor[CONSTANT]:
                raise self._source.error(first, "this divides by zero")
            else:
                product = (_EXACT.divide if divides else _EXACT.multiply)(product, factor[CONSTANT])
                self._check_size(product)

            operator = self._take(Kind.TIMES, Kind.SLASH)
            divides = operator is not None and operator.kind is Kind.SLASH
            if not (operator or self._is_next(Kind.NAME, Kind.OPEN)):
                return linear, product

    def _factor(self, depth: int) -> Sum:
        if number := self._take(Kind.NUMBER):
            self._check_size(value := Decimal(repr(value_of(number, self._mark))))
            return {CONSTANT: value}
        if name := self._take(Kind.NAME):
            self._check_name(name)
            return {name.text: _ONE}
        if not (opening := self._take(Kind.OPEN)):
            if self._waiting:
                raise self._out_of_place(self._waiting[0])
            message = f"a number or a variable is missing after {self._last.text!r}"
            raise self._source.error(self._last, message, "add it, or leave that out")
        if depth == _DEEPEST:
            raise self._source.error(opening, f"brackets are nested more than {_DEEPEST} deep")
        inside = self.sum(depth + 1)
        if not self._take(Kind.CLOSE):
            raise self._source.error(opening, "this bracket is not closed", "add its )")
        return inside

    def _is_next(self, *kinds: Kind) -> bool:
        return bool(self._waiting) and self._waiting[0].kind in kinds

    def _take(self, *kinds: Kind) -> Token | None:
        if not self._is_next(*kinds):
            return None
        self._last = self._waiting.popleft()
        return self._last

    # What is refused, and why.

    def _check_size(self, *values: Decimal) -> None:
        if max(map(Decimal.copy_abs, values)) >= _LARGEST:
            raise self._source.error(self._last, TOO_LARGE_COEFFICIENT)

    def _check_name(self, name: Token) -> None:
        error, text, dialect = self._source.error, name.text, self._source.dialect
        if dialect is Dialect.PROGRAM:
            if text.count("(") != text.count(")"):
                hint = "in a program's file, multiply the bracket out"
                raise error(name, f"{text!r} would be the name of a variable", hint)
        elif _MONEY.match(text):
            raise error(name, f"{text!r} has a money sign", "write only the number")
        elif not re.match(r"\w" if dialect is Dialect.TYPED else r"\W*\w", text):
            raise self._out_of_place(name)

    def _not_linear(self, before: Token, factor: Token, divides: bool) -> InputError:
        if divides:
            hint = "multiply the row out; if this is a unit, leave it out"
            return self._source.error(factor, "a division by a variable is not linear", hint)
        if before.kind is Kind.TIMES or factor.kind is Kind.OPEN:
            return self._source.not_linear(factor, "a product of variables")
        return self._nothing_between(before, factor)

    def _nothing_between(self, before: Token, token: Token) -> InputError:
        message = f"nothing stands between {before.text!r} and {token.text!r}"
        hint = "put + in a sum, _ in a name, a comma between rows, and no blank in a number"
        return self._source.error(token, message, hint)

    def _out_of_place(self, token: Token) -> InputError:
        is_quadratic = token.text == "[" and any(x.text in ("^", "*") for x in self._waiting)
        if token.text == "^" or token.text in SUPERSCRIPTS or is_quadratic:
            return self._source.not_linear(token, "a power, or a quadratic term")
        if token.kind is Kind.NUMBER:
            return self._nothing_between(self._last, token)
        return self._source.error(token, f"{token.text!r} cannot stand here", _WHAT_A_ROW_HOLDS)
