"""Standard output and standard error: UTF-8 in any locale, colour, and a progress bar."""

from __future__ import annotations

import errno
import os
import re
import stat
import sys
import time
from collections.abc import Iterable, Iterator
from typing import Self, TextIO, TypeVar

import click

from loesch81.support.files import write_all
from loesch81.support.text import counted

_Item = TypeVar("_Item")
_BAR_WIDTH = 30
_REDRAW_SECONDS = 0.1
_COLOURS = {"error:": "red", "warning:": "yellow"}


def show(text: str) -> None:
    """Write results."""
    write_all(sys.stdout.buffer, text.encode(), "<stdout>")


def say(message: object, end: str = "\n") -> None:
    """Write anything that is not a result."""
    if sys.stderr is not None:
        text = str(message)
        if _has_colour():
            text = re.sub(
                r"\A(.*?: )(error:|warning:)",
                lambda found: found[1] + click.style(found[2], _COLOURS[found[2]], bold=True),
                text,
            )
        write_all(sys.stderr.buffer, f"{text}{end}".encode(), "<stderr>")


def is_watched() -> bool:
    """Say whether standard error is a terminal."""
    return sys.stderr is not None and sys.stderr.isatty()


def output_columns() -> int | None:
    """Return the width of standard output, if that is a terminal."""
    return _columns(sys.stdout) if sys.stdout.isatty() else None


def _columns(terminal: TextIO) -> int:
    """A terminal may have no size, as NUL has not on Windows."""
    try:
        return os.get_terminal_size(terminal.fileno()).columns or 80
    except (OSError, ValueError):
        return 80


def _has_colour() -> bool:
    obeys_codes = os.environ.get("TERM", "dumb") != "dumb" or "WT_SESSION" in os.environ
    return is_watched() and obeys_codes and not os.environ.get("NO_COLOR")


def is_closed_pipe(error: OSError) -> bool:
    """Say whether our reader has gone. Windows calls a write to such a pipe an invalid argument."""
    if error.errno == errno.EINVAL and error.filename in (None, "<stdout>", "<stderr>"):
        return not stat.S_ISREG(_mode(sys.stderr if error.filename == "<stderr>" else sys.stdout))
    return isinstance(error, BrokenPipeError)


def _output_is_piped() -> bool:
    mode = _mode(sys.stdout)
    return stat.S_ISFIFO(mode) or stat.S_ISSOCK(mode)


def _mode(stream: TextIO) -> int:
    try:
        return os.fstat(stream.fileno()).st_mode
    except (OSError, ValueError):
        return 0


class ProgressBar:
    """A bar on standard error, if that is a terminal. Call `hide` before writing there."""

    def __init__(self, unit: str, delay: float = 0) -> None:
        self._unit = unit
        self._enabled = is_watched()
        self._drawn = 0  # columns
        self._next_draw = time.monotonic() + delay

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.hide()

    def show(self, share: float, done: int, total: int | None = None) -> None:
        """Draw the bar, unless it was drawn a moment ago."""
        if not self._enabled or time.monotonic() < self._next_draw:
            return
        self._next_draw = time.monotonic() + _REDRAW_SECONDS
        count = counted(done, self._unit) if total is None else f"{done}/{total} {self._unit}s"
        figures = f"{share:4.0%}  {count}"
        columns = _columns(sys.stderr) - 1
        width = min(_BAR_WIDTH, columns - len(figures) - 3)
        bar = f"[{('#' * int(share * width)).ljust(width, '-')}] " if width >= 5 else ""
        line = (bar + figures)[:columns].ljust(self._drawn)
        self._drawn = len(line)
        say(f"\r{line}", end="")

    def counting(self, items: Iterable[_Item], total: int) -> Iterator[_Item]:
        """Pass items on, and show how many have come."""
        self.show(0, 0, total)
        for done, item in enumerate(items, 1):
            self.show(done / total, done, total)
            yield item

    def hide(self) -> None:
        """Rub the bar out. The next `show` draws it again."""
        if self._drawn:
            say(f"\r{' ' * self._drawn}\r", end="")
            self._drawn, self._next_draw = 0, 0.0

    def make_way(self) -> None:
        """Call it before writing to standard output.

        The reader of a pipe may print on our terminal at any time after, so that ends the bar.
        """
        if self._enabled and (sys.stdout.isatty() or _output_is_piped()):
            self.hide()
            self._enabled = sys.stdout.isatty()
