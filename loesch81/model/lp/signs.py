"""The statements that close a textbook's problem: x1, x2 >= 0; x3 <= 0; x4 free.

They look like rows, but only give the variables their signs, and they show that the file is whole,
as End does. They add no variable, and no row unless two of them disagree. A file with End is
CPLEX's, where x >= 0 is a row:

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
from collections.abc import Collection, Sequence
from itertools import takewhile

from loesch81.model.lp.bounds import Bounds
from loesch81.model.lp.limits import AT_LEAST_0, AT_MOST_0, ELLIPSIS, FREE, Limited
from loesch81.model.lp.lists import Lists
from loesch81.model.lp.tokens import Source


def may_say_a_sign(found: Limited) -> bool:
    """Say whether a statement among the rows only compares variables with 0, or frees them."""
    return bool(found.names) and found.limits in (AT_LEAST_0, AT_MOST_0, FREE)


class Signs:
    """Parts the statements under the rows' heading into the `closing` ones and the others."""

    def __init__(
        self, everything: Sequence[Limited], used: Collection[str], has_end: bool, source: Source
    ) -> None:
        """``used`` are the variables that stand in anything but a statement of a sign."""
        self._used, self._has_end = used, has_end
        self.lists = Lists(used, source)
        self._statements = [x for x in everything if x.statement.section == "rows"]
        self._after_the_rows = list(takewhile(may_say_a_sign, reversed(self._statements)))
        self.kept_positive = {
            name for found in self._statements if found.range.lower >= 0 for name in found.names
        }
        bounded = {name for x in everything if x.statement.section == "bounds" for name in x.names}
        self._with_a_sign = (self.kept_positive | bounded) - {ELLIPSIS}
        self.closing = [found for found in self._statements if self._is_closing(found)]
        self.not_closing = [found for found in self._statements if found not in self.closing]

    def _is_closing(self, found: Limited) -> bool:
        if found.statement.says_free:
            return True
        if not may_say_a_sign(found):
            return False
        if found.statement.label:  # the table's last two lines
            is_closing = len(found.sums) > 1 and not self._has_end
        else:
            is_closing = not self._has_end or found.is_listed or self.lists.is_for_all(found)
        if found.limits == AT_MOST_0:
            is_last = found in self._after_the_rows
            return is_closing and is_last and self._with_a_sign.isdisjoint(found.names)
        return is_closing

    @property
    def is_closed(self) -> bool:
        """Whether a closing statement comes after all the rows, which shows that none is lost."""
        # The last line may end in a row and still close the file: "x, y >= 0, z >= 2".
        last = self._after_the_rows or self._statements[-1:]
        last_lines = {found.statement.line for found in last}
        return any(found.statement.line in last_lines for found in self.closing)

    def give_to(self, bounds: Bounds) -> None:
        """Obey "x free" and "x <= 0". Every variable is >= 0 without being told."""
        for found in self.closing:
            if found.limits != AT_LEAST_0:
                limits = FREE if found.limits == FREE else [(">", -math.inf), *AT_MOST_0]
                for name in self.lists.named_in(found):
                    if name in self._used:
                        bounds.give(name, limits, found.statement.line)

    def rows(self, bounds: Bounds) -> list[Limited]:
        """Return the statements that are rows, once all bounds are given."""
        rows = []
        for found in self._statements:
            if found not in self.closing:
                rows.append(found)
            elif contested := self.contested(found, bounds):
                rows.append(found._replace(sums=[{name: 1.0} for name in contested]))
        return rows

    def contested(self, found: Limited, bounds: Bounds) -> list[str]:
        """Return what a closing statement keeps >= 0, though another lets it be negative.

        Both hold, so "x, y >= 0" beside "x free" is the row x >= 0. "xj >= 0" allows exceptions.
        """
        if found.limits != AT_LEAST_0 or self.lists.is_for_all(found):
            return []
        names = self.lists.named_in(found)
        return [name for name in names if name in self._used and bounds.variables[name].lower < 0]
