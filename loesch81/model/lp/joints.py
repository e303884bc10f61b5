"""A slash, a comma or a dash that touches a word and what follows it: one name, or algebra?

It is algebra if either half is a variable. Where x is a variable, and no other word is:

    ship_1/2      one name            x/2    a division
    a,b           one name            x,b    a list
    a-b           a minus in doubt    x-b    a minus

A long dash joins two words as the slash does. A hyphen never joins, as in every LP reader.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from loesch81.model.lp.tokens import Kind, Line, Token
from loesch81.support.text import DASHES

_BETWEEN_WORDS = "-" + DASHES.replace("\u2212", "")  # the true minus sign joins nothing
_BEFORE_A_NUMBER_TOO = "/,;"


def joints(tokens: Sequence[Token]) -> Iterator[int]:
    """Yield the place of each mark that may be inside a name."""
    last = None
    for k in range(1, len(tokens) - 1):
        before, mark, after = tokens[k - 1 : k + 2]
        if not (before.touches(mark) and mark.touches(after)):
            continue
        if mark.kind in (Kind.SLASH, Kind.COMMA) and mark.text in _BEFORE_A_NUMBER_TOO:
            is_after_a_word = before.kind == Kind.NAME or last == k - 2  # the second / of a/1/2
            is_a_joint = is_after_a_word and after.kind in (Kind.NAME, Kind.NUMBER)
        else:
            is_a_joint = before.kind == after.kind == Kind.NAME and mark.text in _BETWEEN_WORDS
        if is_a_joint:
            last = k
            yield k


def with_joined_names(
    tokens: Sequence[Token], line: Line, is_a_variable: Callable[[str], bool]
) -> list[Token]:
    """Make one token of each name that has a joint in it, and mark a hyphen in doubt."""
    tokens = list(tokens)
    glued: set[int] = set()  # the tokens that belong to the name before them
    for k in joints(tokens):
        before, mark, after = tokens[k - 1 : k + 2]
        if is_a_variable(before.text) or is_a_variable(after.text):
            continue
        if mark.text == "-":
            tokens[k] = mark._replace(is_doubtful=True)
        elif before.kind == Kind.NAME or k - 1 in glued:
            glued |= {k, k + 1}
            if any(
                more.kind == Kind.NAME and after.touches(more) for more in tokens[k + 2 : k + 3]
            ):
                glued.add(k + 2)  # the a of ship_1/2a
    if not glued:
        return tokens
    starts = [k for k in range(len(tokens)) if k not in glued]
    return [
        tokens[first]._replace(text=line.text[tokens[first].start : tokens[end - 1].end])
        for first, end in pairwise([*starts, len(tokens)])
    ]
