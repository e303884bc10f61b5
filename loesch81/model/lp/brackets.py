"""A row's last bracket, which may be a factor, as in <= 4 (x + y), or a remark, as in <= 4 (wood).

Any other bracket is algebra. Where x and y are variables and w is not, the last one is:

    a factor       <= 4 (x + y)   <= 4(2 + 3)
    in doubt       <= 4 (x)       <= 4(3)                        a factor, with a warning
    a remark       <= 4 (wood)    <= 4 (demand, x)   <= 4 (3)    it names the row
    unclear        <= 4 (x + w)   <= 4 (2 - 3)       <= 4 (x > 2)    it is refused
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Literal

from loesch81.model.lp.tokens import OPERANDS, Kind, Line, Token


def last_brackets(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """Yield the span of each bracket that ends a statement, and that a sum could do without."""
    opened: list[int] = []
    for k, token in enumerate(tokens):
        if token.text in ("(", "["):
            opened.append(k)
        elif token.text in (")", "]") and opened:
            start = opened.pop()
            is_last = all(after.kind == Kind.COMMA for after in tokens[k + 1 : k + 2])
            follows_a_term = start > 0 and tokens[start - 1].kind in OPERANDS
            if is_last and follows_a_term and not opened:
                yield start, k + 1


def with_remarks(
    tokens: Sequence[Token], line: Line, is_a_variable: Callable[[str], bool]
) -> list[Token]:
    """Make one token of each remark and each unclear bracket, and mark a bracket in doubt."""
    result: list[Token] = []
    done = 0
    for start, end in last_brackets(tokens):
        opening, inside = tokens[start], tokens[start + 1 : end - 1]
        kind = _kind(inside, not tokens[start - 1].touches(opening), is_a_variable)
        result += tokens[done:start]
        if kind in ("remark", "unclear"):
            text = line.text[opening.start : tokens[end - 1].end]
            result.append(opening._replace(kind=Kind[kind.upper()], text=text))
        else:
            result += [opening._replace(is_doubtful=kind == "in doubt"), *tokens[start + 1 : end]]
        done = end
    return [*result, *tokens[done:]]


def _kind(
    inside: Sequence[Token], follows_a_blank: bool, is_a_variable: Callable[[str], bool]
) -> Literal["factor", "in doubt", "remark", "unclear"]:
    if any(token.kind == Kind.RELATION for token in inside):
        return "unclear"
    are_variables = [is_a_variable(token.text) for token in inside if token.kind == Kind.NAME]
    has_an_operator = any(token.kind in (Kind.SIGN, Kind.SLASH, Kind.TIMES) for token in inside)
    if not are_variables:  # it holds only numbers
        if follows_a_blank:
            return "unclear" if has_an_operator else "remark"
        return "factor" if has_an_operator else "in doubt"
    if all(are_variables):
        return "in doubt" if follows_a_blank and not has_an_operator else "factor"
    # It holds another word. So it is a remark, unless it may be a sum with a slip in it.
    if any(token.text == "+" for token in inside):
        return "unclear"
    is_like_a_factor = any(are_variables) and (has_an_operator or not follows_a_blank)
    return "unclear" if is_like_a_factor else "remark"
