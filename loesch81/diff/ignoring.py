"""--ignore: which of the lines that the program does not print need not be named."""

from __future__ import annotations

import re
import warnings
from collections.abc import Sequence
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


def matching_lines(text: str, patterns: Patterns) -> set[int]:
    """Return the numbers of the lines that match as they stand, or as the report quotes them.

    The report shows "PAGE    3" as 'PAGE 3', and that is what a user copies.
    """
    return {
        at
        for at, line in (printed_lines(text) if patterns else [])
        if any(x.search(line) or x.search(" ".join(line.split())) for x in patterns)
    }
