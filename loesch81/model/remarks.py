"""What several readers of models have to say."""

from __future__ import annotations

import re

from loesch81.limits import MAX_SIZE
from loesch81.support.diagnostics import Diagnostic, InputError

LARGEST_COEFFICIENT = 1e100
TOO_LARGE_COEFFICIENT = "a coefficient is infinite, or as good as infinite"
ONLY_LINEAR = "loesch81 solves only linear programs; use HiGHS"
TOO_LARGE_HINT = f"loesch81 takes {MAX_SIZE} rows and {MAX_SIZE} variables; use HiGHS"


class Remarks:
    """The warnings and errors about one file. Each points to `line`, unless given another."""

    def __init__(self, file: str, text: str) -> None:
        self.file, self._text = file, text
        self.line = 1
        self.warnings: list[Diagnostic] = []

    def warn(self, message: str, hint: str, line: int | None = None) -> None:
        """Keep a warning."""
        self.warnings.append(Diagnostic("warning", self.file, message, hint, line or self.line))

    def in_order(self) -> list[Diagnostic]:
        """Return the warnings in the order of their lines."""
        return sorted(self.warnings, key=lambda warning: warning.card or 0)

    def text_of(self, line: int) -> str:
        """Return a line as it was typed."""
        return self._text.split("\n", line)[line - 1].replace("\t", " ")

    def error(
        self, message: str, hint: str = "", span: tuple[int, int] | None = None
    ) -> InputError:
        """Return an error that shows the line. ``span`` is the start and the width to underline."""
        shown = self.text_of(self.line)
        start, width = span or (0, len(shown.rstrip()))
        place = self.line, start + 1, shown, max(width, 1)
        return InputError(Diagnostic("error", self.file, message, hint, *place))

    def error_at(self, word: str, message: str, hint: str) -> InputError:
        """Return an error that underlines a word of the line."""
        found = re.search(rf"(?<!\S){re.escape(word)}(?!\S)", self.text_of(self.line))
        return self.error(message, hint, (found.start(), len(word)) if found else None)

    def not_linear(self, feature: str) -> InputError:
        """Return the error for a model with integer variables, or another such feature."""
        return self.error(f"the model has {feature}", ONLY_LINEAR)

    def too_large(self, count: str) -> InputError:
        """Return the error for a file that is refused before all of it is read."""
        return self.error(f"the model is too large: it has more than {count}", TOO_LARGE_HINT)

    def check_coefficient(self, number: float) -> None:
        """Raise an error for a coefficient that no sum could hold."""
        if not abs(number) < LARGEST_COEFFICIENT:
            raise self.error(TOO_LARGE_COEFFICIENT)
