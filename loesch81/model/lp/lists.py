"""Whom a closing statement speaks of: x1, ..., x4 and xj stand for more than they name."""

from __future__ import annotations

import math
import re
from collections.abc import Collection

from loesch81.model.lp.indices import stem_and_index, stem_for_all
from loesch81.model.lp.limits import AT_LEAST_0, ELLIPSIS, Limited
from loesch81.model.lp.tokens import Source


class Lists:
    """Spells lists out, against the variables that the problem uses."""

    def __init__(self, used: Collection[str], source: Source) -> None:
        self._used, self._source = used, source

    def all_like(self, name: str) -> list[str]:
        """Return x1 and x2 for xj, unless that is a variable itself."""
        stem = None if name in self._used else stem_for_all(name)
        return [other for other, _ in self._numbered(stem)]

    def is_for_all(self, found: Limited) -> bool:
        """Say whether a statement is "xj >= 0". No program writes that."""
        if found.limits != AT_LEAST_0 or self._source.is_from_a_program:
            return False
        return any(map(self.all_like, found.names))

    def named_in(self, found: Limited) -> list[str]:
        """Return the names that a statement stands for, whether the problem uses them or not."""
        items, names = found.names, []
        for k, item in enumerate(items):
            before, after = items[max(k - 1, 0)], items[min(k + 1, len(items) - 1)]
            if item == ELLIPSIS:
                names += self._between(before, after, found)
            elif before == ELLIPSIS and self.all_like(item):
                pass  # the xn of "x1, ..., xn", which the ellipsis has covered
            elif found.limits == AT_LEAST_0 and self.all_like(item):
                names += self._within(item, found.statement.tail)
            else:
                names.append(item)
        return names

    def _between(self, first: str, last: str, found: Limited) -> list[str]:
        """Return x2 and x3 for the ellipsis of x1, ..., x4."""
        stem, start = stem_and_index(first) or ("", ())
        last_stem, end = stem_and_index(last) or (stem_for_all(last), (math.inf,))  # as in xn
        if not stem or stem != last_stem:
            message = "what this ellipsis stands for is not clear"
            hint = "write x1, ..., x4 with one letter and two numbers; or name each variable"
            raise self._source.error(found.statement.ellipsis, message, hint)
        low, high = sorted([start, end])
        return [name for name, index in self._numbered(stem) if low < index < high]

    def _within(self, item: str, tail: str) -> list[str]:
        """Return x1 and x2, and not x3, for xj with the tail "for j = 1, 2"."""
        stem = stem_for_all(item) or ""
        ends = [float(number) for number in re.findall("[0-9]+", tail)]
        has_two_indices = len(re.findall("[ijkmn]", item.removeprefix(stem))) > 1
        if not ends or has_two_indices:  # x12 does not show its two apart
            return self.all_like(item)
        is_open = re.search(r"\b[nmk]\b|(\.\.|…)\W*$", tail)  # "j = 1, ..., n" or "j = 1, 2, ..."
        last = math.inf if is_open else max(ends)
        return [name for name, index in self._numbered(stem) if min(ends) <= index[0] <= last]

    def _numbered(self, stem: str | None) -> list[tuple[str, tuple[int, ...]]]:
        """Return the variables that are a stem and an index, each with its index."""
        parted = ((name, stem_and_index(name)) for name in self._used if stem)
        return [(name, parts[1]) for name, parts in parted if parts and parts[0] == stem]
