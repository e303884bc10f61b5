"""Where the closing statements and the rest of the problem disagree."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

from loesch81.model.lp.indices import stem_and_index
from loesch81.model.lp.limits import AT_LEAST_0, AT_MOST_0, Limited
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.vocabulary import NON_NEGATIVE, may_say_free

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


def lone_at_most_0(file: Parsed) -> Iterator[Doubt]:
    """Doubt "y <= 0;" before End. With no semicolon it is a row, which holds y at 0."""
    closing = file.signs.closing
    if file.layout.has_end and all(x.limits == AT_MOST_0 and len(x.sums) == 1 for x in closing):
        for found in closing:
            name = found.names[0]
            message = f"{name} <= 0 is read as a sign, which lets {name} be negative"
            hint = f"if it is a row, give it a label; else write -inf <= {name} <= 0 under Bounds"
            yield Doubt(message, hint, found.statement.line)


def bare_integer(file: Parsed) -> Iterator[Doubt]:
    """Doubt "integer" under "x >= 0". To CPLEX it is the heading of an empty section."""
    heading, statements = file.layout.integers, file.layout.statements
    for last in file.rows[-1:]:
        is_last = last.statement is statements[-1]
        if heading and is_last and not last.statement.label and last.names:
            message = f"{heading.text!r} names no variable, and is not read"
            hint = "integer variables cannot be solved for; if there are none, leave it out"
            yield Doubt(message, hint, heading.line)


def unread_words(file: Parsed) -> Iterator[Doubt]:
    """Doubt "x, y >= 0 (0 or 1)" and "xj >= 0, at most 1"."""
    for statement in (found.statement for found in file.signs.closing):
        if not _HARMLESS_REMARK.fullmatch(statement.remark):
            message = f"the remark {statement.remark[:60]!r} is not read"
            yield Doubt(message, "put a \\ before it", statement.line)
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
        message = f"this line leaves out {_listed(names)}, which we take to be >= 0 as well"
        beside = (x for x in file.signs.not_closing if x.statement.line == last.statement.line)
        if any(names[0] in found.names for found in beside):  # "x >= 0, y <= 0, x <= 9"
            message = (
                f"this line gives {names[0]} a row and no sign, so {_listed(names)} must be >= 0"
            )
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


def far_numbers(file: Parsed) -> Iterator[Doubt]:
    """A list of the variables would show the slip x22 beside x1, x2 and x3. "xj >= 0" hides it."""
    lists = file.signs.lists
    for found in filter(lists.is_for_all, file.signs.closing):
        for item in found.names:
            if stray := _far_from_the_others(lists.all_like(item)):
                message = (
                    f"{stray!r} is read as a variable of its own, far from the others' numbers"
                )
                hint = "is it mistyped? If not, name each variable in the closing statements"
                yield Doubt(message, hint, file.bounds.variables[stray].line, (stray,))


def _far_from_the_others(names: Collection[str]) -> str | None:
    """Return the only name with two digits, if its number is over twice that of any other.

    >>> _far_from_the_others(["x1", "x22", "x3"]), _far_from_the_others(["x1", "x9", "x10"])
    ('x22', None)
    """
    numbered = sorted((found[1][0], name) for name in names if (found := stem_and_index(name)))
    if len(numbered) < 2:
        return None
    (below, _), (highest, name) = numbered[-2:]
    return name if below < 10 <= highest and highest > 2 * below else None


def _listed(names: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(names))
