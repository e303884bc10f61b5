"""Terms that can be cut into tokens in two ways, or may be no terms."""

from __future__ import annotations

import re
from collections.abc import Iterator

from loesch81.model.lp.numbers import value_of
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.tokens import Kind

_NUMBER = r"(?<![\w.,])[0-9][0-9.,]*+"
_RAISED_DOT = "[\u00b7\u2022\u2219\u22c5]"


def stray_marks(file: Parsed) -> Iterator[Doubt]:
    """Doubt "<= 4 ----(1)", "<= 4 - (1)", and a row that begins with (1) and a blank."""
    unlabelled = [row for row in file.typed_rows if not row.is_labelled]
    found = [
        *file.search(r"([-+](?:\s*+[-+]){2,99}|--)"),  # two signs are algebra, as in "+ -1x"
        *file.search(r"[^-+*/<>=(\s]\s*+([-+]\s*+\(\s*+[0-9.,]++\s*+\))$"),
        *file.search(r"^(\([0-9]+(?:\.[0-9])?\))\s", unlabelled),
    ]
    for marks, line in found[:1]:
        message = f"{marks[1]!r} is read as algebra, though it may draw a line or number a row"
        yield Doubt(message, "leave it out, or number the row as 2); else simplify it", line)


def doubtful_tokens(file: Parsed) -> Iterator[Doubt]:
    """Doubt 3 guarda-roupa, x <= 4 (y), and 3D+2E+4F, which is 3 D + 20000 F."""
    for statement in file.statements:
        # A row ends in its limit, which is a number. The objective may end in the term 2E1.
        tokens = statement.tokens
        for k, token in enumerate(tokens if statement is file.layout.objective else tokens[:-1]):
            exponent = re.search("[eE][0-9]*", token.text) if token.kind == Kind.NUMBER else None
            if exponent and exponent[0] in file.layout.names:
                value = f"{value_of(token, file.mark):.15g}"
                message = f"{token.text} is read as {value}, though {exponent[0]} is a variable"
                hint = "put a blank before the variable, or write the number without an exponent"
                yield Doubt(message, hint, token.line, (exponent[0],))
            elif token.is_doubtful and token.kind == Kind.SIGN:
                before, after = tokens[k - 1].text, tokens[k + 1].text
                message = f"{before}-{after} is read as {before} minus {after}"
                hint = (
                    f"if it is one name, write {before}_{after}; else put blanks around the minus"
                )
                yield Doubt(message, hint, token.line, (before, after))
            elif token.is_doubtful:
                hint = "if it is, put * before it; if it is a remark, make it a label"
                yield Doubt("the last bracket is read as a factor", hint, token.line)


def products_of_numbers(file: Parsed) -> Iterator[Doubt]:
    """Doubt three products of bare numbers, which few would leave unmultiplied.

    "2·5" is 2.5 in older British books, unless the file has a 2.5 or a 3·x too. Web editors make a
    cross of the x in 5x2. And "6 (2)" may be a remark too many; or to CPLEX, 6 of the variable (2).
    """
    dotted = file.search(f"{_NUMBER}{_RAISED_DOT}[0-9]+")
    has_decimals = any(file.mark in number.text for number in file.layout.numbers)
    found = [] if has_decimals or len(dotted) < len(file.search(_RAISED_DOT)) else dotted
    found += [
        x for x in file.search(f"{_NUMBER}\u00d7([0-9]+)") if f"x{x[0][1]}" in file.layout.names
    ]
    found += file.search(
        rf"{_NUMBER}\s\(\s*+{_NUMBER}\s*+\)" + ("" if file.layout.has_end else "$")
    )
    for product, line in found[:1]:
        hint = "if it is one, write it with *; else write 2.5 for a number, or 5x2 for a term"
        yield Doubt(f"{product[0]} is read as a product", hint, line)


def names_that_are_algebra(file: Parsed) -> Iterator[Doubt]:
    """Doubt "3 x + 2 x/2" and "x + 2 (x)" before End, where CPLEX would see two variables.

    One sum seldom has a variable twice. "x + y/2" is in no doubt.
    """
    for statement in file.statements if file.layout.has_end else []:
        for side in statement.sides:
            names = [token.text for token in side if token.kind == Kind.NAME]
            for name in (re.escape(name) for name in dict.fromkeys(names) if names.count(name) > 1):
                for word, line in file.search(
                    rf"\({name}\)|(?<![^\W\d]){name}/[0-9.]+", [statement]
                ):
                    message = (
                        f"{word[0]} is read as algebra, though CPLEX's format makes it one name"
                    )
                    hint = "if it is a variable of its own, rename it; else put a blank in it"
                    yield Doubt(message, hint, line)
