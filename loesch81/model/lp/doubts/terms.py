"""Terms that can be cut into tokens in two ways."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from loesch81.model.lp.numbers import value_of
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.tokens import Kind, Token

_CROSS, _RAISED_DOTS = "\u00d7", "\u00b7\u2022\u2219\u22c5"


def doubtful_tokens(file: Parsed) -> Iterator[Doubt]:
    """Doubt 3 guarda-roupa, x <= 4 (y), and 3D+2E+4F, which is 3 D + 20000 F. Say each once."""
    told: dict[str, Doubt] = {}
    for statement in file.statements:
        # A row ends in its limit, which is a number. The objective may end in the term 2E1.
        ends_in_a_limit = statement is not file.layout.objective
        for k in range(len(statement.tokens) - ends_in_a_limit):
            if doubt := _doubt_at(statement.tokens, k, file):
                told.setdefault(doubt.message, doubt)
    yield from told.values()


def _doubt_at(tokens: Sequence[Token], k: int, file: Parsed) -> Doubt | None:
    token = tokens[k]
    exponent = re.search("[eE][0-9]*", token.text) if token.kind == Kind.NUMBER else None
    if exponent and exponent[0] in file.layout.names:
        value = f"{value_of(token, file.mark):.15g}"
        message = f"{token.text} is read as {value}, though {exponent[0]} is a variable"
        hint = "put a blank before the variable, or write the number without an exponent"
        return Doubt(message, hint, token.line, (exponent[0],))
    if token.is_doubtful and token.kind == Kind.SIGN:
        before, after = tokens[k - 1].text, tokens[k + 1].text
        message = f"{before}-{after} is read as {before} minus {after}"
        hint = f"if it is one name, write {before}_{after}; else put blanks around the minus"
        return Doubt(message, hint, token.line, (before, after))
    if token.is_doubtful:
        hint = "if it is, put * before it; if it is a remark, make it a label"
        return Doubt("the last bracket is read as a factor", hint, token.line)
    return None


def raised_points(file: Parsed) -> Iterator[Doubt]:
    """Doubt "2·5x", which is 2.5x in older British books. A 2.5 or a 3·x elsewhere settles it."""
    tokens = [token for statement in file.statements for token in statement.tokens]
    products = list(_tight_products(file, _RAISED_DOTS))
    dots = sum(token.text in _RAISED_DOTS for token in tokens)
    has_decimals = any(token.kind == Kind.NUMBER and file.mark in token.text for token in tokens)
    if products and len(products) == dots and not has_decimals:
        left, dot, right = products[0]
        message = f"{left.text}{dot.text}{right.text} is read as a product"
        hint = f"if it is one number, write {left.text}.{right.text}; else write * for the dot"
        yield Doubt(message, hint, dot.line)


def crosses_for_x(file: Parsed) -> Iterator[Doubt]:
    """Doubt a cross between 5 and 2, where x2 is a variable. Web editors make one of 5x2."""
    for left, cross, right in _tight_products(file, _CROSS):
        if (name := f"x{right.text}") in file.layout.names:
            message = f"{left.text}{cross.text}{right.text} is read as a product, and not as a term"
            hint = f"if it is a term, write {left.text}{name}; else write * for the cross"
            yield Doubt(message, hint, cross.line)
            break


def _tight_products(file: Parsed, signs: str) -> Iterator[tuple[Token, Token, Token]]:
    """Yield each two numbers that have one of some signs between them, and no blank."""
    for statement in file.statements:
        for (left, sign), (_, right) in pairwise(pairwise(statement.tokens)):
            is_a_product = sign.text in signs and left.kind == right.kind == Kind.NUMBER
            if is_a_product and left.touches(sign) and sign.touches(right):
                yield left, sign, right


def numbers_in_brackets(file: Parsed) -> Iterator[Doubt]:
    """Doubt the product in "<= 6 (2) (wood)"; and before End any such, as CPLEX has a name (2)."""
    for statement in file.statements:
        tokens = statement.tokens
        for k in range(0 if file.layout.has_end else max(len(tokens) - 4, 0), len(tokens) - 3):
            before, bracket, inside, _ = four = tokens[k : k + 4]
            is_a_product = [token.kind for token in four] == [
                Kind.NUMBER,
                Kind.OPEN,
                Kind.NUMBER,
                Kind.CLOSE,
            ]
            if is_a_product and not (before.touches(bracket) or bracket.is_doubtful):
                message = f"{before.text} ({inside.text}) is read as a product"
                hint = "if it is, put * before the bracket; a row has only one remark"
                yield Doubt(message, hint, bracket.line)
                break


def names_that_are_algebra(file: Parsed) -> Iterator[Doubt]:
    """Doubt "3 x + 2 x/2" and "x + 2 (x)" before End, where CPLEX would see two variables.

    One sum seldom has a variable twice. "x + y/2" is in no doubt.
    """
    if not file.layout.has_end:
        return
    told: dict[str, Doubt] = {}
    for side in (side for statement in file.statements for side in statement.sides):
        uses = Counter(token.text for token in side if token.kind == Kind.NAME)
        for k, token in enumerate(side):
            if uses[token.text] > 1 and (word := _as_cplex_s_name(side, k)):
                message = f"{word} is read as algebra, though CPLEX's format makes it one name"
                hint = "if it is a variable of its own, rename it; else put a blank in it"
                told.setdefault(word, Doubt(message, hint, token.line))
    yield from told.values()


def _as_cplex_s_name(tokens: Sequence[Token], k: int) -> str | None:
    """Return "(x)" or "x/2", if the variable at a place is written so, with no blank."""
    shapes = [
        (k - 1, [Kind.OPEN, Kind.NAME, Kind.CLOSE]),
        (k, [Kind.NAME, Kind.SLASH, Kind.NUMBER]),
    ]
    for start, kinds in shapes:
        three = tokens[max(start, 0) : start + 3]
        if [token.kind for token in three] == kinds and all(
            a.touches(b) for a, b in pairwise(three)
        ):
            return "".join(token.text for token in three)
    return None
