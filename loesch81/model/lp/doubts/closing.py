"""Where the closing statements and the rest of the problem disagree."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from loesch81.model.lp.limits import AT_LEAST_0, AT_MOST_0, Limited
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.vocabulary import NON_NEGATIVE, may_say_free
from loesch81.model.remarks import STAYS_POSITIVE

# After the signs a remark names no row, and may say more of them, as "(0 or 1)" does.
_OF_SIGNS = rf"({NON_NEGATIVE}|sign|sina)\w*( \w+)?"
_HARMLESS_REMARK = re.compile(rf"(?i)[0-9.]*|{_OF_SIGNS}")
# The words of "for all j" and "j from 1 to n", in the languages of most textbooks.
_EVERY = re.compile(r"all|each|every|any|tod[oa]s?|cada|qualquer|tou[st]|alle|jedes?|ogni")
_OF_A_RANGE = re.compile(
    r"[∀∈]?[^\W\d]?|[ijk]{2}|for|in|of|to|from|and|where|with|the|values?|"
    r"para|em|en|de|at[eé]|hasta|onde|donde|com|con|[oa]s|pour|f[uü]r|per"
)


def unused_names(file: Parsed) -> Iterator[Doubt]:
    """Doubt "x1, x2, x9 >= 0", where the problem has no x9."""
    is_any_left_out = bool(_left_out(file))
    for found in file.signs.closing:
        named = file.signs.lists.named_in(found)
        unused = [name for name in named if name not in file.bounds.variables]
        if unused and (is_any_left_out or not _is_lone(found)):
            message = f"this line names {_listed(unused)}, which the problem does not use"
            yield Doubt(message, "is it mistyped?", found.statement.line)


def _is_lone(found: Limited) -> bool:
    """A lone x >= 0 is CPLEX's way to name a variable, or to keep a free one positive."""
    return found.limits == AT_LEAST_0 and not found.is_listed


def contradictions(file: Parsed) -> Iterator[Doubt]:
    """Doubt "x, y >= 0; y free", and "xj >= 0; x3 <= 0" with no range for j."""
    signs = file.signs
    for_all = filter(signs.lists.is_for_all, signs.closing)
    is_said_of_all = any(not re.search("[0-9]", found.statement.tail) for found in for_all)
    for found in signs.closing:
        if not _is_lone(found) and (freed := signs.contested(found, file.bounds)):
            message = f"this line keeps {_listed(freed)} >= 0, though Bounds or a sign frees it"
            yield Doubt(message, "take it out of one of them", found.statement.line)
        if found.limits == AT_MOST_0 and is_said_of_all:
            message = f"{_listed(found.names)} is taken to be <= 0, though all are said to be >= 0"
            yield Doubt(message, "name the variables that are >= 0", found.statement.line)


def at_most_0(file: Parsed) -> Iterator[Doubt]:
    """Doubt "y <= 0" where no other sign shows whether it is a sign or a row.

    Before End, "y <= 0;" is read as a sign, which frees y. A bare "y <= 0" is read as a row, and
    then y can only be 0.
    """
    closing, signed = file.signs.closing, file.bounds.with_a_lower | file.signs.kept_positive
    if file.layout.has_end and all(x.limits == AT_MOST_0 and len(x.sums) == 1 for x in closing):
        for found in closing:
            message = f"{found.names[0]} <= 0 is read as a sign, which lets it be negative"
            hint = "if it is a row, give it a label; else write it under Bounds, after -inf <="
            yield Doubt(message, hint, found.statement.line)
    for row in [] if closing else file.rows:  # `left_out` speaks where there are signs
        if not row.statement.label and row.range.lower < row.range.upper <= 0:
            for name in (name for name in row.names if name not in signed):
                hint = f"if it may be negative, add the line: {name} free"
                yield Doubt(f"{name} {STAYS_POSITIVE}", hint, row.statement.line)


def unread_words(file: Parsed) -> Iterator[Doubt]:
    """Doubt "x, y >= 0 (0 or 1)" and "xj >= 0, at most 1"."""
    for statement in (found.statement for found in file.signs.closing):
        if not _HARMLESS_REMARK.fullmatch(statement.remark):
            message = f"the remark {statement.remark[:60]!r} is not read"
            hint = "write what it says as a row or as x free; else put a \\ before it"
            yield Doubt(message, hint, statement.line)
        if _says_more_than_for_all(statement.tail):
            message = f"these words are not read: {statement.tail.strip(', ')[:60]!r}"
            hint = "write any other limit as a row; else put a \\ before them"
            yield Doubt(message, hint, statement.line)


def _says_more_than_for_all(tail: str) -> bool:
    """One word after "all" or "each" may be anything.

    >>> [_says_more_than_for_all(x) for x in ("for every product j", "( j = 1 , ... , n )")]
    [False, False]
    >>> _says_more_than_for_all("may not exceed 1 for j = 1 , 2")
    True
    """
    words = re.findall(r"[^\W\d_]+", re.sub(rf"\b{_OF_SIGNS}", "", tail.lower()))
    return may_say_free(tail) or any(
        not (_OF_A_RANGE.fullmatch(word) or _EVERY.fullmatch(word) or _EVERY.fullmatch(before))
        for before, word in pairwise(["", *words])
    )


def left_out(file: Parsed) -> Iterator[Doubt]:
    """Doubt "x1, x2 >= 0", where the problem has an x3."""
    if names := _left_out(file):
        last = [found for found in file.signs.closing if found.limits == AT_LEAST_0][-1]
        message = f"the signs leave out {_listed(names)}, which we take to be >= 0 as well"
        hint = f"if it is a variable, add it here; if it may be negative, add: {names[0]} free"
        hint += "" if file.layout.has_end else "; or is the file cut short?"
        yield Doubt(message, hint, last.statement.line, (*names,))


def _left_out(file: Parsed) -> list[str]:
    """Return the variables whose sign nothing says. A floor below 0 has its own warning."""
    signs = file.signs
    if all(found.limits != AT_LEAST_0 for found in signs.closing):
        return []
    named = {name for found in signs.closing for name in signs.lists.named_in(found)}
    floored = {name for x in signs.not_closing if x.range.lower > -math.inf for name in x.names}
    signed = named | floored | file.bounds.with_a_lower
    return [name for name in file.bounds.variables if name not in signed]


def _listed(names: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(names))
