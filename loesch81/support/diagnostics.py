"""Warnings and errors about input, and where in it they point."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from loesch81.support.text import printable

_SHOWN_COLUMNS = 120


@dataclass(frozen=True)
class Diagnostic:
    """A message about a file. ``str()`` gives it as the command line prints it."""

    severity: Literal["error", "warning", "note"]
    file: str
    message: str
    hint: str = ""
    """The likely cause, or the cure."""
    card: int | None = None
    """The line or record of the file, counted from 1."""
    column: int = 1
    _text: str = ""
    _width: int = 1

    def __str__(self) -> str:
        place = self.file if self.card is None else f"{self.file}:{self.card}:{self.column}"
        lines = [f"{place}: {self.severity}: {self.message}"]
        if self._text:
            skipped = max(0, self.column - _SHOWN_COLUMNS + 20)
            shown = self._text[skipped : skipped + _SHOWN_COLUMNS].rstrip(" ")
            indent = self.column - 1 - skipped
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
    return replace(warning, severity="error")


def heeded(diagnostics: Iterable[Diagnostic], quiet: bool, strict: bool) -> list[Diagnostic]:
    """Apply --strict, which makes warnings errors, and --quiet, which drops those left."""
    found = [as_error(d) if strict and d.severity == "warning" else d for d in diagnostics]
    return [d for d in found if not (quiet and d.severity == "warning")]
