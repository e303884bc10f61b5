"""Refusing a variable that may be a slip, or whose sign is in doubt."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator

from loesch81.model.language import words
from loesch81.model.lp.limits import AT_LEAST_0, AT_MOST_0
from loesch81.model.lp.sections import Sections
from loesch81.model.lp.signs import Signs
from loesch81.model.lp.source import Source
from loesch81.model.lp.statements import Statement
from loesch81.model.lp.tokens import Dialect, Kind, Token, all_like, names_in

_SHORTEST_WORD = 4  # letters. Shorter words differ by one letter too often: "oil", "owl"
_LONGEST_NAME = 255  # as in CPLEX
_ODD = re.compile(r"^\W|\.(?!\w)|[^\w.'\u2019\u2032#$@~()\[\]{},]|,(?![^(\[{]*[)\]}])")
# Cyrillic letters that look Latin; l and O, which look like digits; and the _ of x_1.
_LOOKS = str.maketrans("\u0430\u0435\u043e\u0440\u0441\u0443\u0445lo", "ae0pcyx10", "_")


def refuse_names(file: Sections, signs: Signs, source: Source) -> None:
    """Raise InputError for the first doubt. Those that say more of the cause come first."""
    _check_for_other_meanings(file, signs, source)
    _check_signs(signs, source)
    _check_declarations(file, signs, source)
    _check_lone_variables(file, signs, source)


def _check_for_other_meanings(file: Sections, signs: Signs, source: Source) -> None:
    statements, variables = [file.objective, *file.statements], signs.variables
    plain = {token.text for statement in statements for token in _plain_names(statement)}
    in_the_objective = names_in(file.objective.tokens)
    in_sums = {*in_the_objective, *(x for row in signs.rows if not row.names for x in row.sums[0])}
    for name, place in ((name, file.names[name]) for name in variables):
        if name not in plain:
            cure = "mend it; or put a unit in brackets, _ in a name, and blanks around - or /"
            raise source.doubt(place, "a variable, or a unit, or half of a name", cure)
        # CPLEX's format allows the name x/y, which is in doubt if x and y are variables.
        pieces = set(re.findall(r"[^\W\d]\w*", name))
        if _ODD.search(name) and pieces and variables.keys() >= pieces:
            raise source.doubt(place, "one name, or algebra", "put blanks in it, or rename it")
        # Z <= 900 under "Max Z = 3x + 2y"; and xj <= 2 beside x1 and x2.
        is_the_objective = name == file.objective.label and name not in in_the_objective
        if is_the_objective or (all_like(name, variables) and name not in in_sums):
            raise source.doubt(place, "a variable, or stand for others", "write out what it means")
    for row in file.statements if source.dialect is Dialect.TYPED else []:
        last = "".join(row.label.split()[-1:]).lstrip("0123456789.")  # the x of "ratio 3x:y = 2"
        touches = row.tokens[0].start == row.first.end + 1
        if last in variables and touches and row.label not in names_in(row.tokens):
            raise source.doubt(row.first, "a label, or begin a ratio", "put a blank after a label")


def _plain_names(statement: Statement) -> Iterator[Token]:
    """Yield its names, but not the "hours" of x <= 40 hours, nor a half of t-shirt or ship_1/2."""
    tokens, limit, doubtful = statement.tokens, statement.sides[-1], set[Token]()
    if statement.relations and [x.kind for x in limit] == [Kind.NUMBER, Kind.NAME]:
        doubtful |= {limit[1]} if names_in(tokens[:-1]) else set()
    for left, mark, right in zip(tokens, tokens[1:], tokens[2:], strict=False):
        is_a_dash = (
            mark.kind is Kind.SIGN and mark.text not in "+\u2212" and right.kind is Kind.NAME
        )
        if (is_a_dash or mark.text == "/") and left.touches(mark) and mark.touches(right):
            doubtful |= {left} if left.kind is Kind.NAME else set()
    return (token for token in tokens if token.kind is Kind.NAME and token not in doubtful)


def _check_signs(signs: Signs, source: Source) -> None:
    """A row lowers no bound, though y >= -5 and y <= 0 may be meant to."""
    at_least_0 = {name for row in signs.rows if row.range.lower >= 0 for name in row.names}
    for found in (found for found in signs.closing if found.limits == AT_LEAST_0):
        at_least_0.update(named := signs.variables.keys() & signs.named_in(found))
        freed = [signs.variables[name] for name in named if signs.variables[name].lower < 0]
        # "xj >= 0; x3 free" names an exception. But after xj >= 0, "x3 <= 0" may be a row.
        if any(variable.upper <= 0 or not signs.is_for_all(found) for variable in freed):
            message = "this keeps a variable >= 0, but another sign lets it be negative"
            raise source.error(found.statement.first, message, "take it out of one of them")
    for row in signs.rows:
        _, lower, upper, _ = row.range
        alone = [
            name for terms in row.sums for name in terms if len(terms) == 1 and terms[name] > 0
        ]
        is_a_ceiling = lower < upper <= 0 and not (row.statement.label or at_least_0 & {*alone})
        reaches_below_0 = -math.inf < lower < 0 or (is_a_ceiling and row.names)
        for name in alone:
            if reaches_below_0 and name not in signs.with_a_lower:
                message = f"{name} may be meant to go below 0, but a row does not lower its bound"
                cure = f"add the line '{name} free'; or leave the limit out, or write {name} = 0"
                raise source.error(row.statement.first, message, cure)
    if source.has_end and all(x.limits == AT_MOST_0 and len(x.sums) == 1 for x in signs.closing):
        for found in signs.closing:  # a lone "y <= 0;" before End
            cure = "label a row; or give the other variables' signs too"
            raise source.doubt(found.statement.first, "given its sign, or held at 0 by a row", cure)


def _check_declarations(file: Sections, signs: Signs, source: Source) -> None:
    """Closing statements name every variable, and nothing else. An X1 beside x1 always needs one.

    A row such as x >= 5 names x too. Before End, "x free" alone is only a bound, as in CPLEX.
    """
    declared = {name for found in signs.bounds for name in found.names}
    declared |= {name for row in signs.rows if row.range.lower > -math.inf for name in row.names}
    for found in signs.closing:
        declared.update(named := signs.named_in(found))
        is_lone = found.limits == AT_LEAST_0 and not found.is_listed  # CPLEX's way to name one
        for name in (name for name in named if name not in signs.variables and not is_lone):
            readings = "a slip, or a variable that the problem lacks"
            raise source.doubt(file.names[name], readings, "mend it, or leave it out")
    is_closed = any(found.limits == AT_LEAST_0 or not source.has_end for found in signs.closing)
    firsts = {_look(name): name for name in reversed(signs.variables)}
    for name in (name for name in signs.variables if name not in declared):
        if is_closed or (firsts[_look(name)] != name and source.dialect is Dialect.TYPED):
            readings = "a slip, or a variable that the signs leave out"
            raise source.doubt(file.names[name], readings, f"mend it, or add '{name} >= 0'")


def _check_lone_variables(file: Sections, signs: Signs, source: Source) -> None:
    """Refuse a variable that stands once, such as chiars, or the wood of "<= 46 - wood".

    In an equation it may be a slack. In CPLEX's layout it must also be spelt nearly as another.
    """
    statements, variables = [file.objective, *file.statements], signs.variables.keys()
    uses = Counter(name for statement in statements for name in names_in(statement.tokens))
    for found in signs.closing:  # "x1, ..., x4" names x2, but "xj" would fit any slip
        uses.update([] if signs.is_for_all(found) else signs.named_in(found))
    looks, keys = Counter(map(_look, variables)), Counter(x for y in variables for x in _near(y))
    for statement in (statement for statement in statements if statement.section != "bounds"):
        texts = {token.text for token in statement.tokens}
        is_cplex_s = source.dialect is Dialect.CPLEX and "(" not in texts  # which has no brackets
        for name in (x for x in names_in(statement.tokens) if uses[x] == 1 and x in variables):
            is_two_joined = any(name.removeprefix(x) in variables - {name} for x in variables)
            is_near = is_two_joined or any(keys[key] > 1 for key in _near(name))
            is_a_slack = not texts.isdisjoint(["=", "=="])
            if looks[_look(name)] > 1 or not (is_a_slack or (is_cplex_s and not is_near)):
                cure = f"mend it, or put a remark in brackets; if it is meant, add '{name} >= 0'"
                raise source.doubt(file.names[name], "a slip, or a variable that stands once", cure)


def _look(name: str) -> str:
    """Return what X1, x_1, x₁ and xl have in common with x1."""
    return unicodedata.normalize("NFKC", name).casefold().translate(_LOOKS)


def _near(name: str) -> set[str]:
    """Return keys that two names share if a plural, or one slip of the fingers, parts them.

    Names that come in series are no slips: x12, invJan, or plantb, whose last letter differs.
    """
    stem, _, last = name.rpartition("_")
    word, keys = "".join(words(last)), {name.removesuffix("s")}
    if last.isalpha() and (last[1:].islower() or last.isupper()) and len(word) <= _LONGEST_NAME:
        shorter = (word[:k] + word[k + 1 :] for k in range(1, len(word) - 1))
        keys |= {f"{stem} {key}" for key in [word, *shorter] if len(key) >= _SHORTEST_WORD}
    return keys
