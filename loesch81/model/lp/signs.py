"""The statements that close a textbook's problem: x1, x2 >= 0; x3 <= 0; x4 free.

They look like rows, and are told from rows here. They add no row and no variable, and they show
that the file is whole, as End does.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable, Sequence
from itertools import takewhile

from loesch81.model.lp.bounds import Bounds
from loesch81.model.lp.limits import ELLIPSIS, FREE, Limited
from loesch81.model.lp.names import NON_NEGATIVE, far_from_the_others, stem_and_index, stem_for_all
from loesch81.model.lp.tokens import Source

_AT_LEAST_0, _AT_MOST_0 = [(">", 0)], [("<", 0)]
# After the signs a remark names no row, and may say more of them, as "(0 or 1)" does.
_HARMLESS_REMARK = re.compile(rf"(?i)[0-9.]*|({NON_NEGATIVE}|sign|sina)\w*( \w+)?")


def may_say_a_sign(found: Limited) -> bool:
    """Say whether a statement among the rows only compares variables with 0, or frees them."""
    return bool(found.names) and found.limits in (_AT_LEAST_0, _AT_MOST_0, FREE)


class Signs:
    """Parts the statements under the rows' heading into the `closing` ones and the others."""

    def __init__(
        self, everything: Sequence[Limited], used: Collection[str], has_end: bool, source: Source
    ) -> None:
        """``used`` are the variables of the objective, the bounds, and every other row."""
        self._used, self._has_end, self._source = used, has_end, source
        self._statements = statements = [x for x in everything if x.statement.section == "rows"]
        self.kept_positive = {name for x in statements if x.range.lower >= 0 for name in x.names}
        self._bounded = {
            name for x in everything if x.statement.section == "bounds" for name in x.names
        }
        at_the_end = list(takewhile(may_say_a_sign, reversed(statements)))
        self.closing = [x for x in statements if self._says_a_sign(x, x in at_the_end)]
        self.not_closing = [x for x in statements if x not in self.closing]

    @property
    def is_closed(self) -> bool:
        """Whether nothing but signs follows some closing statement, or it is on the last line."""
        at_the_end = list(takewhile(may_say_a_sign, reversed(self._statements)))
        last_lines = [found.statement.line for found in at_the_end or self._statements[-1:]]
        return any(found.statement.line in last_lines for found in self.closing)

    def _says_a_sign(self, found: Limited, is_at_the_end: bool) -> bool:
        """Say whether a statement is a closing one, and no row.

                               without End    with End
        x free                 sign           sign
        x, y >= 0; xj >= 0     sign           sign
        x >= 0                 sign           row, as in CPLEX, unless a comma joins it to another
        signs: x, y >= 0       sign           rows
        shut: y <= 0           row            row
        y <= 0                 as x >= 0; but a row if rows follow, or y has its sign elsewhere
        """
        if found.statement.says_free:
            return True
        if not may_say_a_sign(found):
            return False
        if found.statement.label and (self._has_end or len(found.sums) == 1):
            return False
        if self._has_end and not (found.is_listed or self._is_for_all(found)):
            return False
        if found.limits == _AT_LEAST_0:
            return True
        signed = (self.kept_positive | self._bounded) - {ELLIPSIS}
        return is_at_the_end and signed.isdisjoint(found.names)

    def _is_for_all(self, found: Limited) -> bool:
        is_typed = found.limits == _AT_LEAST_0 and not self._source.is_from_a_program
        return is_typed and any(map(self._all_like, found.names))

    # Whom a statement speaks of.

    def _all_like(self, name: str) -> list[str]:
        """Return x1 and x2 for xj, unless that is a variable itself."""
        stem = None if name in self._used else stem_for_all(name)
        return [x for x in self._used if stem and (stem_and_index(x) or [""])[0] == stem]

    def _named_in(self, found: Limited) -> list[str]:
        """Return the names of a list, with x2 and x3 for the ellipsis of x1, ..., x4."""
        items, names = found.names, []
        for k, item in enumerate(items):
            if item == ELLIPSIS:
                names += self._between(items[max(k - 1, 0)], (items[k + 1 :] or [item])[0], found)
            elif not (k and items[k - 1] == ELLIPSIS and self._all_like(item)):
                is_for_all = found.limits == _AT_LEAST_0 and self._all_like(item)
                names += self._meant_by(item, found.statement.tail) if is_for_all else [item]
        return names

    def _meant_by(self, item: str, tail: str) -> list[str]:
        """The tail "for j = 1, 2" leaves x3 out. With two indices, x12 does not show them apart."""
        ends = [float(number) for number in re.findall("[0-9]+", tail)]
        if not ends or len(re.findall("[ijkmn]", item.removeprefix(stem_for_all(item) or ""))) > 1:
            return self._all_like(item)
        last = math.inf if re.search(r"\b[nmk]\b|(\.\.|…)\W*$", tail) else max(ends)
        indexed = ((name, stem_and_index(name)) for name in self._all_like(item))
        return [name for name, x in indexed if x and min(ends) <= x[1][0] <= last]

    def _between(self, first: str, last: str, found: Limited) -> list[str]:
        stem, start = stem_and_index(first) or ("", ())
        last_stem, end = stem_and_index(last) or (stem_for_all(last), (math.inf,))  # as in xn
        if not stem or stem != last_stem:
            ellipsis = next(t for t in found.statement.tokens if t.kind == "ellipsis")
            hint = "write x1, ..., x4 with one letter and two numbers; or name each variable"
            raise self._source.error(ellipsis, "what this ellipsis stands for is not clear", hint)
        indexed = ((name, stem_and_index(name)) for name in self._used)
        return [name for name, x in indexed if x and x[0] == stem and start < x[1] < end]

    # What the statements do.

    def obey(self, bounds: Bounds) -> list[Limited]:
        """Give the variables their signs, and return the statements that are rows."""
        for found in self.closing:
            if found.limits != _AT_LEAST_0:
                limits = FREE if found.limits == FREE else [(">", -math.inf), *found.limits]
                for name in filter(self._used.__contains__, self._named_in(found)):
                    bounds.give(name, limits, found.statement.line)
        rows = []
        for found in self._statements:
            if found not in self.closing:
                rows.append(found)
            elif found.limits == _AT_LEAST_0 and (freed := self._freed(found, bounds)):
                rows.append(found._replace(sums=[{name: 1.0} for name in freed]))
        return rows

    def _freed(self, found: Limited, bounds: Bounds) -> list[str]:
        """Return what a statement keeps >= 0 against another. "xj >= 0" leaves room for that."""
        names = [] if self._is_for_all(found) else self._named_in(found)
        return [name for name in names if name in self._used and bounds.variables[name].lower < 0]

    def check(self, bounds: Bounds) -> None:
        """Warn where the closing statements and the rest of the problem disagree."""
        positive = [found for found in self.closing if found.limits == _AT_LEAST_0]
        left_out = self._left_out(bounds) if positive else []
        for found in self.closing:
            # A lone x >= 0 is CPLEX's way to name a variable, or to keep a free one positive.
            is_lone = found in positive and not found.is_listed
            if left_out or not is_lone:
                self._check_unused(found, bounds)
            if found in positive and not is_lone and (freed := self._freed(found, bounds)):
                message = f"this line keeps {_listed(freed)} >= 0, though Bounds or a sign frees it"
                self._warn(found, message, "take it out of one of them")
            if self._is_for_all(found):
                self._check_numbering(found, bounds)
            if found.limits == _AT_MOST_0 and any(map(self._is_for_all_without_end, positive)):
                message = (
                    f"{_listed(found.names)} is taken to be <= 0, though all are said to be >= 0"
                )
                self._warn(found, message, "name the variables that are >= 0")
            if not _HARMLESS_REMARK.fullmatch(remark := found.statement.remark):
                self._warn(found, f"the remark {remark[:60]!r} is not read", "put a \\ before it")
        if left_out:
            message = f"this line leaves out {_listed(left_out)}, which we take to be >= 0 as well"
            hint = f"add it here; if it may be negative, add the line: {left_out[0]} free"
            hint += "" if self._has_end else "; or is the file cut short?"
            self._warn(positive[-1], message, hint)

    def _left_out(self, bounds: Bounds) -> list[str]:
        """Return the variables whose sign nothing says. A floor below 0 has its own warning."""
        named = {name for found in self.closing for name in self._named_in(found)}
        floored = {name for x in self.not_closing if x.range.lower > -math.inf for name in x.names}
        signed = named | floored | bounds.with_a_lower
        return [name for name in bounds.variables if name not in signed]

    def _check_unused(self, found: Limited, bounds: Bounds) -> None:
        if unused := [name for name in self._named_in(found) if name not in bounds.variables]:
            message = f"this line names {_listed(unused)}, which the problem does not use"
            self._warn(found, message, "is it mistyped?")

    def _check_numbering(self, found: Limited, bounds: Bounds) -> None:
        """A list of the variables would show the slip x22 beside x1, x2 and x3. "xj" hides it."""
        for item in found.names:
            if stray := far_from_the_others(self._all_like(item)):
                message = (
                    f"{stray!r} is read as a variable of its own, far from the others' numbers"
                )
                hint = "is it mistyped? If not, name each variable in the closing statements"
                self._source.remarks.warn(message, hint, bounds.variables[stray].line)

    def _warn(self, found: Limited, message: str, hint: str) -> None:
        self._source.remarks.warn(message, hint, found.statement.line)

    def _is_for_all_without_end(self, found: Limited) -> bool:
        """Say whether a statement is "xj >= 0", and not "xj >= 0 for j = 1, 2"."""
        return self._is_for_all(found) and not re.search("[0-9]", found.statement.tail)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(names))
