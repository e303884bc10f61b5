"""Warnings and errors about input, and where in it they point."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from loesch81.support.text import printable

_SHOWN_COLUMNS = 120


@dataclass(frozen=True)
class Diagnostic:
    """A message about a file. ``str()`` gives it as the command line prints it.

    Attributes:
        severity: "error", "warning" or "note".
        file: The file's name.
        message: What was found.
        hint: The likely cause, or the cure; it may be empty.
        card: The line or record of the file, counted from 1; None for the file as a whole.
        column: Counted from 1. In a sheet it counts cells.

    >>> cards = " 1\\n NO POINT\\n  1  1  0  1\\n      1.00       300\\n      2.00\\n"
    >>> (warning,) = loesch81.read_deck(cards).warnings
    >>> warning.card, warning.column, warning.hint
    (4, 11, 'punch the decimal point')
    """

    severity: Literal["error", "warning", "note"]
    file: str
    message: str
    hint: str = ""
    card: int | None = None
    column: int = 1
    _text: str = ""
    _width: int = 1
    _start: int | None = None  # where the underline begins, from 1, if `column` counts cells

    def __str__(self) -> str:
        place = self.file if self.card is None else f"{self.file}:{self.card}:{self.column}"
        lines = [f"{place}: {self.severity}: {self.message}"]
        if self._text:
            start = self._start or self.column
            skipped = max(0, start - _SHOWN_COLUMNS + 20)
            shown = self._text[skipped : skipped + _SHOWN_COLUMNS].rstrip(" ")
            indent = start - 1 - skipped
            underline = " " * indent + "^" * min(self._width, _SHOWN_COLUMNS - indent)
            lines += [f"{self.card:6} |{shown}", f"{'':6} |{underline}"]
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(map(printable, lines))


class InputError(ValueError):
    """Input that cannot be used."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__(diagnostic)
        self.diagnostic = diagnostic


def file_error(file: str, message: str, hint: str = "") -> InputError:
    """Return an error about a file as a whole."""
    return InputError(Diagnostic("error", file, message, hint))


def line_error(
    file: str, line: int | None, message: str, hint: str = "", column: int = 1
) -> InputError:
    """Return an error about a line of a file."""
    return InputError(Diagnostic("error", file, message, hint, line, column))


def as_error(warning: Diagnostic) -> Diagnostic:
    """Return a warning as --strict reports it."""
    return replace(warning, severity="error")


def to_be_shown(diagnostics: Iterable[Diagnostic], quiet: bool, strict: bool) -> list[Diagnostic]:
    """Apply --strict, which makes warnings errors, and --quiet, which drops those left."""
    found = [as_error(d) if strict and d.severity == "warning" else d for d in diagnostics]
    return [d for d in found if not (quiet and d.severity == "warning")]
