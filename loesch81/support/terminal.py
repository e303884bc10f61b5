"""Standard output and standard error: UTF-8 in any locale, and a progress bar."""

from __future__ import annotations

import sys
import time
from typing import Self

from loesch81.support.files import write_all

_BAR_WIDTH = 30
_REDRAW_SECONDS = 0.1
_LONE_ITEM_SECONDS = 0.5


def show(text: str) -> None:
    """Write results."""
    write_all(sys.stdout.buffer, text.encode())


def say(message: object, end: str = "\n") -> None:
    """Write anything that is not a result."""
    if sys.stderr is not None:
        write_all(sys.stderr.buffer, f"{message}{end}".encode())


class ProgressBar:
    """A bar on standard error, if that is a terminal. Hide it before writing there."""

    def __init__(self, total: int, unit: str) -> None:
        self._total, self._unit = total, unit
        self._enabled = sys.stderr is not None and sys.stderr.isatty()
        self._drawn = 0  # columns
        # Most single decks are done before a bar would be of use.
        self._next_draw = time.monotonic() + (_LONE_ITEM_SECONDS if total == 1 else 0)

    def __enter__(self) -> Self:
        self.show(0)
        return self

    def __exit__(self, *exception: object) -> None:
        self.hide()

    def show(self, done: float) -> None:
        if not self._enabled or time.monotonic() < self._next_draw:
            return
        self._next_draw = time.monotonic() + _REDRAW_SECONDS
        share = done / self._total
        bar = ("#" * int(share * _BAR_WIDTH)).ljust(_BAR_WIDTH, "-")
        line = f"[{bar}] {share:4.0%}  {int(done)}/{self._total} {self._unit}s"
        self._drawn = len(line)
        say(f"\r{line}", end="")

    def hide(self) -> None:
        if self._drawn:
            say(f"\r{' ' * self._drawn}\r", end="")
            self._drawn, self._next_draw = 0, 0.0
