"""Working a sum out: its brackets, and its products and quotients by numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Context, Decimal
from itertools import takewhile

from loesch81.model.lp.numbers import value_of
from loesch81.model.lp.tokens import DEEPEST, MONEY, SUPERSCRIPTS, Kind, Source, Token
from loesch81.model.remarks import LARGEST_COEFFICIENT, TOO_LARGE_COEFFICIENT
from loesch81.support.diagnostics import InputError

CONSTANT = ""  # in a `Sum`, the name of the term that has no variable
# In decimals, x - 0.4 x is 0.6 x to the last bit. Only a quotient is rounded, far beyond that bit.
_EXACT = Context(prec=50)
_ROUNDING = Decimal("1e-40")
_ONE, _LARGEST = Decimal(1), Decimal(repr(LARGEST_COEFFICIENT))

Sum = dict[str, Decimal]  # the coefficient of each variable, in the order of their first terms


def worked_out(tokens: Sequence[Token], mark: str, source: Source) -> Sum:
    """Return the sum that some tokens make. Raises InputError at the first that makes none."""
    return _Parser(tokens, mark, source).whole() if tokens else {}


def add_to(total: Sum, more: Sum, factor: Decimal = _ONE) -> None:
    """Add a multiple of one sum to another. What is left of 3 (x/3) - x is 0."""
    for name, coefficient in more.items():
        old, term = total.get(name, Decimal(0)), _EXACT.multiply(factor, coefficient)
        new = _EXACT.add(old, term)
        is_rounding = old and new.copy_abs() < _EXACT.multiply(_ROUNDING, old.copy_abs())
        total[name] = Decimal(0) if is_rounding else new


def has_variables(total: Sum) -> bool:
    """Say whether a sum is more than a number."""
    return len(total) > (CONSTANT in total)


class _Parser:
    def __init__(self, tokens: Sequence[Token], mark: str, source: Source) -> None:
        self._tokens, self._mark, self._source = tokens, mark, source
        self._at = 0
        self._next: Token | None = tokens[0]

    def whole(self) -> Sum:
        total = self._sum(depth=0)
        if self._next:
            raise self._out_of_place(self._next)
        return total

    def _sum(self, depth: int) -> Sum:
        total: Sum = {}
        while True:
            first = self._next or self._last
            term, factor = self._term(depth)
            add_to(total, term, factor)
            self._check_size(first, *map(total.__getitem__, term))
            if not (self._next and self._next.kind == Kind.SIGN):
                return total

    def _term(self, depth: int) -> tuple[Sum, Decimal]:
        """Return the one factor that may hold variables, and the product of the others."""
        linear, product, divides = {CONSTANT: _ONE}, _ONE, False
        while True:
            while sign := self._take(Kind.SIGN):
                product = product if sign.text == "+" else product.copy_negate()
            first, factor = self._next or self._last, self._factor(depth)
            if has_variables(factor):
                if divides or has_variables(linear):
                    raise self._not_linear(first, divides)
                linear = factor
            elif divides and not factor[CONSTANT]:
                raise self._source.error(first, "this divides by zero")
            else:
                product = (_EXACT.divide if divides else _EXACT.multiply)(product, factor[CONSTANT])
                self._check_size(first, product)

            operator = self._take(Kind.TIMES, Kind.SLASH)
            divides = operator is not None and operator.kind == Kind.SLASH
            if not operator and not (self._next and self._next.kind in (Kind.NAME, Kind.OPEN)):
                return linear, product

    def _factor(self, depth: int) -> Sum:
        if number := self._take(Kind.NUMBER):
            value = Decimal(repr(value_of(number, self._mark)))
            self._check_size(number, value)
            return {CONSTANT: value}
        if name := self._take(Kind.NAME):
            self._check_name(name)
            return {name.text: _ONE}
        if self._take(Kind.EMPTY):
            return {CONSTANT: Decimal(0)}
        if not (opening := self._take(Kind.OPEN)):
            raise self._no_factor()
        if depth == DEEPEST:
            raise self._source.too_deep(opening)
        inside = self._sum(depth + 1)
        if not self._take(Kind.CLOSE):
            if self._next:
                raise self._out_of_place(self._next)
            raise self._source.error(opening, "this bracket is not closed", "add its )")
        return inside

    @property
    def _last(self) -> Token:
        return self._tokens[max(self._at - 1, 0)]

    def _take(self, *kinds: Kind) -> Token | None:
        if (token := self._next) and token.kind in kinds:
            self._at += 1
            self._next = self._tokens[self._at] if self._at < len(self._tokens) else None
            return token
        return None

    # What is refused, and why.

    def _check_size(self, token: Token, *values: Decimal) -> None:
        if max(map(Decimal.copy_abs, values)) >= _LARGEST:
            raise self._source.error(token, TOO_LARGE_COEFFICIENT)

    def _check_name(self, name: Token) -> None:
        error, text = self._source.error, name.text
        if self._source.takes_names_as_they_come:
            if text.count("(") != text.count(")"):
                hint = "in a program's file, multiply the bracket out"
                raise error(name, f"{text!r} would be the name of a variable", hint)
        elif MONEY.match(text):
            raise error(name, "a money sign is not read", "leave it out, and write only the number")
        elif not re.search(r"\w", text):
            raise self._out_of_place(name._replace(kind=Kind.OTHER))

    def _not_linear(self, factor: Token, divides: bool) -> InputError:
        before = self._tokens[self._tokens.index(factor) - 1]
        if divides:
            hint = "multiply the row out; if this is a unit, leave it out"
            return self._source.error(factor, "a division by a variable is not linear", hint)
        kinds_before = [token.kind for token in self._tokens[: self._at - 1]]
        if kinds_before == [Kind.OPEN, Kind.NAME, Kind.CLOSE]:  # as in "(a) x <= 2"
            hint = "if the bracket is the row's label, write it with a colon, as in a:"
            return self._source.error(factor, "this is a product of variables", hint)
        if before.kind == factor.kind == Kind.NAME:
            message = f"nothing stands between {before.text!r} and {factor.text!r}"
            hint = "put + or - in a sum, _ in a name, or a comma between rows; or leave a word out"
            return self._source.error(factor, message, hint)
        return self._source.not_linear(factor, "a quadratic term, or another product of variables")

    def _no_factor(self) -> InputError:
        if self._next and self._next.kind in (Kind.OTHER, Kind.UNCLEAR, Kind.ELLIPSIS):
            return self._out_of_place(self._next)
        place = "before" if self._next else "after"
        token = self._next or self._last
        message = f"a number or a variable is missing {place} {token.text!r}"
        return self._source.error(token, message, "add it, or leave that out")

    def _out_of_place(self, token: Token) -> InputError:
        error, text, before = self._source.error, token.text, self._last
        if text == "^" or text in SUPERSCRIPTS or (text == "[" and self._holds_a_product()):
            return self._source.not_linear(token, "a power, or a quadratic term")
        if token.kind == Kind.NUMBER:
            message = f"nothing stands between {before.text!r} and {text!r}"
            return error(token, message, _between(before, token))
        if token.kind == Kind.UNCLEAR:
            hint = "put * before a factor; make a remark a label, or put \\ before it"
            return error(token, "this bracket may be a factor or a remark", hint)
        if text == "[" and self._is_a_bracketed_label():
            hint = "if it is the row's label, write it with a colon and no brackets, as in A:"
            return error(token, "'[' cannot be read", hint)
        message, hint = _CANNOT_STAND.get(token.kind, (f"{text!r} cannot be read", _other(text)))
        return error(token, message, hint)

    def _is_a_bracketed_label(self) -> bool:
        """As in "[A] x <= 2", and not in "[x + y]/2 <= 2"."""
        inside = takewhile(lambda token: token.text != "]", self._tokens)
        return self._at == 0 and not any(token.kind in (Kind.SIGN, Kind.SLASH) for token in inside)

    def _holds_a_product(self) -> bool:
        return any(token.text in ("^", "*") for token in self._tokens[self._at :])


_CANNOT_STAND = {
    Kind.CLOSE: (
        "this bracket closes none",
        "a row's label is a number and ), or words and a colon",
    ),
    Kind.COMMA: ("a sum cannot go on after this", "a list holds only variables, as in x, y >= 0"),
    Kind.ELLIPSIS: (
        "an ellipsis stands only in a list of signs",
        "write the terms out, or leave it out",
    ),
    Kind.RELATION: (
        "the objective holds no relation",
        "give its name first, as in Max Z = 3x + 2y",
    ),
    Kind.LABEL: ("a label stands only at the beginning of a row", "begin a new line"),
}


def _between(before: Token, number: Token) -> str:
    """Return the cure for a number that follows something with no sign between."""
    if before.kind == Kind.CLOSE or before.text.endswith("."):
        return "put + or * between them; or, if that numbers the row, write it as 1)"
    if before.kind == Kind.NUMBER and before.line == number.line:
        return "give each coefficient its variable, and write a number with no blank in it"
    return (
        "put + or - between them; a coefficient stands before its variable, and a name has no blank"
    )


def _other(text: str) -> str:
    if text in "[]":
        return "write round brackets"
    if text == ":":
        return "a label comes first on its line, and holds no <, > or ="
    return "a row holds numbers, variables, + - * / and brackets; write 0.5 for 50% or ½"
