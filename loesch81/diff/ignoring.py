"""--ignore: which of the lines that the program does not print need not be named.

It reaches the lines that `Skipped` keeps: the first 20,000 with a number, and as many without.
"""

from __future__ import annotations

import re
import warnings
from collections.abc import Container, Sequence
from typing import TypeAlias

from loesch81.listing.reading.spool import printed_lines

Patterns: TypeAlias = Sequence[re.Pattern[str]]


def compiled(pattern: str) -> re.Pattern[str]:
    """Return a regular expression, or raise ValueError."""
    try:
        with warnings.catch_warnings(action="error"):  # [[:digit:]] is not what grep makes of it
            return re.compile(pattern)
    except (re.error, OverflowError, RecursionError, Warning) as error:
        raise ValueError(f"{pattern!r} is no regular expression of Python's: {error}") from None


def matching_lines(text: str, foreign: Container[int], patterns: Patterns) -> set[int]:
    """Return the numbers of those ``foreign`` lines that match in any of their `_spellings`."""
    return {
        at
        for at, line in (printed_lines(text) if patterns else [])
        if at in foreign and any(x.search(s) for s in _spellings(line) for x in patterns)
    }


def _spellings(line: str) -> list[str]:
    """The report quotes "PAGE    3" as 'PAGE 3', and a spool's "1PAGE 3" begins a new page."""
    whole = [line, line[1:]] if line[0] in "01+-" else [line]
    return [*whole, *(" ".join(spelling.split()) for spelling in whole)]
