"""The variables' bounds: from the section Bounds, and from the statements that close a problem.

Closing statements, such as x1, x2 >= 0; x3 <= 0; x4 free, look like rows. But they only give the
variables their signs, and show that the file is whole, as End does. Before End, x >= 0 is a row,
as in CPLEX:

                         without End    with End
    x free               closing        closing
    x, y >= 0; xj >= 0   closing        closing
    x >= 0               closing        a row, unless a comma stands beside it
    signs: x, y >= 0     closing        rows
    floor: x >= 0        a row          a row

"y <= 0" is closing wherever "y >= 0" would be, if no row follows it and y has no other sign or
bound. Otherwise it is a row, which holds y at 0.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from itertools import takewhile

from loesch81.model.lp.limits import AT_LEAST_0, AT_MOST_0, ELLIPSIS, FREE, Limited, with_limits
from loesch81.model.lp.sections import Sections
from loesch81.model.lp.source import Source
from loesch81.model.lp.tokens import Dialect, Kind, Token, all_like, names_in, stem_and_index
from loesch81.model.statement import Range


class Signs:
    """Parts the statements into `rows` and `closing` ones, and finds the `variables`."""

    def __init__(self, worked: Sequence[Limited], file: Sections, source: Source) -> None:
        self._source = source
        self._statements = [found for found in worked if found.statement.section == "rows"]
        self.bounds = [found for found in worked if found.statement.section == "bounds"]
        in_sums = (x for x in worked if x.statement.section == "bounds" or not _may_say_a_sign(x))
        self._used = {*names_in(file.objective.tokens), *_variables_of(in_sums)}  # in no mere sign
        self._after_the_rows = list(takewhile(_may_say_a_sign, reversed(self._statements)))
        floors = (found for found in self._statements if found.range.lower >= 0)
        self._signed = {name for found in [*floors, *self.bounds] for name in found.names}
        self.closing = list(filter(self._is_closing, self._statements))
        self.rows = [found for found in self._statements if found not in self.closing]

        used = self._used | _variables_of(self.rows)
        self.variables = {x: Range(x, line=at.line) for x, at in file.names.items() if x in used}
        self.with_a_lower: set[str] = set()  # the variables that were given one
        if found := next((x for x in [*self.rows, *self.bounds] if ELLIPSIS in x.names), None):
            raise source.error(_ellipsis(found), "an ellipsis stands only in a list of signs")
        self._give_bounds()

    @property
    def is_closed(self) -> bool:
        """Whether a closing statement comes after all the rows, which shows that none is lost."""
        # The last line may end in a row and still close the file: "x, y >= 0, z >= 2".
        last_lines = {x.statement.first.line for x in self._after_the_rows or self._statements[-1:]}
        return not self.bounds and any(x.statement.first.line in last_lines for x in self.closing)

    def is_for_all(self, found: Limited) -> bool:
        """Say whether a statement is "xj >= 0". No program writes that."""
        is_typed = self._source.dialect is not Dialect.PROGRAM
        return is_typed and found.limits == AT_LEAST_0 and any(map(self._all_like, found.names))

    def named_in(self, found: Limited) -> list[str]:
        """Return the names that a closing statement stands for, with x1, ..., x4 spelt out."""
        items, names = found.names, []
        for before, item, after in zip(["", *items], items, [*items[1:], ""], strict=False):
            if item == ELLIPSIS:
                names += self._between(before, after, found)
            elif self._all_like(item) and before == ELLIPSIS:
                pass  # the xn of "x1, ..., xn", which the ellipsis has covered
            elif self._all_like(item) and found.limits == AT_LEAST_0:
                names += self._within(item, found.statement.remark)
            else:
                names.append(item)
        return names

    def _is_closing(self, found: Limited) -> bool:
        if found.statement.says_free or not _may_say_a_sign(found):
            return found.statement.says_free
        if found.statement.label:  # the table's last two lines
            is_closing = len(found.sums) > 1 and not self._source.has_end
        else:
            is_closing = not self._source.has_end or found.is_listed or self.is_for_all(found)
        if found.limits == AT_MOST_0:
            is_unsigned = self._signed.isdisjoint({*found.names} - {ELLIPSIS})
            return is_closing and found in self._after_the_rows and is_unsigned
        return is_closing

    def _give_bounds(self) -> None:
        for found in [*self.bounds, *(x for x in self.closing if x.limits != AT_LEAST_0)]:
            if not found.names:
                message = "a bound limits one variable, or each of a list"
                raise self._source.error(found.statement.first, message, "move a row above Bounds")
            for name in (name for name in self.named_in(found) if name in self.variables):
                self._give(name, found)
        for found, name in [(bound, x) for bound in self.bounds for x in bound.names]:
            if (upper := self.variables[name].upper) < 0 and name not in self.with_a_lower:
                message = f"{name} has a negative upper bound: its lower may be 0, or none"
                hint = f"write -inf <= {name} <= {upper:.15g}, or give a lower bound"
                raise self._source.error(found.statement.first, message, hint)

    def _give(self, name: str, found: Limited) -> None:
        is_a_sign = found in self.closing  # "x <= 0" then frees it below
        limits = [(">", -math.inf), *found.limits] if is_a_sign else found.limits
        old, place = self.variables[name], found.statement.first
        new = self.variables[name] = with_limits(old, limits)._replace(line=place.line)
        lower = old.lower if name in self.with_a_lower else -math.inf
        for side, was, now in [("lower", lower, new.lower), ("upper", old.upper, new.upper)]:
            if math.isfinite(was) and was != now:  # CBC writes "x <= 4", and then "x Free"
                message = f"{name} has the {side} bound {was:.15g} already, and this differs"
                raise self._source.error(place, message, f"give both once: -inf <= {name} <= 4")
        if any(relation != "<" for relation, _ in limits):
            self.with_a_lower.add(name)

    def _all_like(self, name: str) -> list[str]:
        return [] if name in self._used else all_like(name, self._used)

    def _between(self, first: str, last: str, found: Limited) -> list[str]:
        """Return x2 and x3 for the ellipsis of x1, ..., x4."""
        (stem, start), (last_stem, end) = stem_and_index(first), stem_and_index(last)
        if not (stem and (stem == last_stem or all_like(last, [first]))):
            hint = "write x1, ..., x4 with one letter and two numbers; or name each variable"
            raise self._source.error(_ellipsis(found), "this ellipsis is not clear", hint)
        low, high = sorted([start, end or (math.inf,)])  # as in xn
        numbered = ((name, *stem_and_index(name)) for name in self._used)
        return [name for name, its, index in numbered if its == stem and low < index < high]

    def _within(self, item: str, tail: Token | None) -> list[str]:
        """Return x1 and x2, and not x3, for xj with the words "for j = 1, 2"."""
        words, names = tail.text if tail else "", self._all_like(item)
        ends = [float(number) for number in re.findall("[0-9]+", words)]
        # "j = 1, ..., n" and "j = 1, 2, ..." have no end; and x12 does not show i and j apart.
        if not ends or re.search(r"\b[nmk]\b|(\.\.|…)\W*$", words) or re.search("i,?j", item):
            return names
        return [name for name in names if min(ends) <= stem_and_index(name)[1][0] <= max(ends)]


def _may_say_a_sign(found: Limited) -> bool:
    return bool(found.names) and found.limits in (AT_LEAST_0, AT_MOST_0, FREE)


def _variables_of(statements: Iterable[Limited]) -> set[str]:
    return {name for found in statements for terms in found.sums for name in terms}


def _ellipsis(found: Limited) -> Token:
    return next(token for token in found.statement.tokens if token.kind is Kind.ELLIPSIS)
