"""What several readers of models have to say."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator

from loesch81.limits import MAX_SIZE
from loesch81.model.statement import Model, Range
from loesch81.support.diagnostics import Diagnostic, InputError, line_error

LARGEST_COEFFICIENT = 1e100
TOO_LARGE_COEFFICIENT = "a coefficient is infinite, or as good as infinite"
TOO_LARGE_HINT = f"loesch81 takes {MAX_SIZE} rows and {MAX_SIZE} variables; use HiGHS"

STAYS_POSITIVE = "stays >= 0: a row does not lower a variable's bound"


class Remarks:
    """The warnings about one file. A remark points to `line`, unless it is given another."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.line = 1
        self.warnings: list[Diagnostic] = []

    def warn(self, message: str, hint: str, line: int | None = None) -> None:
        """Keep a warning."""
        self.warnings.append(Diagnostic("warning", self.file, message, hint, line or self.line))

    def in_order(self) -> list[Diagnostic]:
        """Return the warnings in the order of their lines."""
        return sorted(self.warnings, key=lambda warning: warning.card or 0)

    def error(self, message: str, hint: str = "", column: int = 1) -> InputError:
        """Return an error to raise."""
        return line_error(self.file, self.line, message, hint, column)

    def not_linear(self, feature: str) -> InputError:
        """Return the error for a model with integer variables, or another such feature."""
        hint = "loesch81 solves only linear programs; use HiGHS"
        return self.error(f"the model has {feature}", hint)

    def too_large(self, count: str) -> InputError:
        """Return the error for a file that is refused before all of it is read."""
        return self.error(f"the model is too large: it has more than {count}", TOO_LARGE_HINT)

    def check_coefficient(self, number: float) -> None:
        """Raise an error for a coefficient that no sum could hold."""
        if not abs(number) < LARGEST_COEFFICIENT:
            raise self.error(TOO_LARGE_COEFFICIENT)

    def check_lone_upper_bound(self, variable: Range, cure: str) -> None:
        """Call it, once all bounds are read, for each variable that was given no lower bound."""
        if variable.upper < 0:
            message = f"the upper bound of {variable.name!r} is negative; its lower bound stays 0"
            self.warn(message, f"some solvers drop the lower bound; {cure}", variable.line)


def rows_below_zero(
    model: Model, file: str, cure: str, with_a_lower: Collection[str] = ()
) -> Iterator[Diagnostic]:
    """Yield a warning for each row such as y >= -3, which has no effect while y stays >= 0.

    ``cure`` has {} for the variable. ``with_a_lower`` are those whose lower bound the file states.
    """
    for row, coefficients in zip(model.rows, model.matrix, strict=True):
        (places,) = coefficients.nonzero()
        if len(places) == 1 and coefficients[places[0]] > 0 and -math.inf < row.lower < 0:
            name = model.variables[places[0]].name
            if name not in with_a_lower:
                message = f"{name} {STAYS_POSITIVE}"
                hint = f"if it may be negative, {cure.format(name)}"
                yield Diagnostic("warning", file, message, hint, row.line)
