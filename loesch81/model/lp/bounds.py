"""The variables and their bounds, as the section Bounds gives them."""

from __future__ import annotations

import math

from loesch81.model.lp.limits import ELLIPSIS, FREE, Limited, with_limit
from loesch81.model.lp.tokens import Source
from loesch81.model.statement import Range


class Bounds:
    """Each variable's range. It is from 0 up, unless a bound says otherwise."""

    def __init__(self, variables: dict[str, Range], source: Source) -> None:
        self.variables, self._source = variables, source
        self.with_a_lower: set[str] = set()  # the variables that were given one

    def read(self, bound: Limited) -> None:
        """Obey "x free", "x <= 4", "1 <= x" or "1 <= x <= 4". A list may stand for x."""
        if not bound.names or ELLIPSIS in bound.names:
            message = "a bound limits one variable, or each of a list"
            raise self._source.error(bound.statement.first, message, "move a row above Bounds")
        for name in bound.names:
            self.give(name, bound.limits, bound.statement.line)

    def give(self, name: str, limits: list[tuple[str, float]], line: int) -> None:
        """The last bound on each side holds, as in glpsol and HiGHS."""
        for relation, limit in limits:
            old = self.variables[name]
            new = self.variables[name] = with_limit(old, relation, limit)._replace(line=line)
            lower = old.lower if name in self.with_a_lower else -math.inf
            for side, was, now in [("lower", lower, new.lower), ("upper", old.upper, new.upper)]:
                if math.isfinite(was) and was != now:
                    hint = "keep one of the two"
                    if side == "upper" and limits == FREE:  # as CBC writes it
                        hint = (
                            f"if only the lower bound is to go, write -inf <= {name} <= {was:.15g}"
                        )
                    message = f"this line replaces the {side} bound of {was:.15g} on {name}"
                    self._source.remarks.warn(message, hint, line)
            if relation != "<":
                self.with_a_lower.add(name)

    def check_lone_upper_bounds(self) -> None:
        """Call it once all are read."""
        for name, variable in self.variables.items():
            if name not in self.with_a_lower:
                cure = f"write -inf <= {name} <= {variable.upper:.15g}, or a lower bound"
                self._source.remarks.check_lone_upper_bound(variable, cure)
