"""The options that say how strictly `diff` and `audit` compare."""

from __future__ import annotations

import math
import re

import click

from loesch81.cli.options import all_of, checked
from loesch81.diff.ignoring import compiled


def _parse_tolerance(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise ValueError(f"{text} is negative or not finite")
    return float(text)


def _parse_pattern(text: str) -> re.Pattern[str]:
    if not text:  # a shell variable that is not set, say
        raise ValueError("--ignore is empty, and would match every line")
    return compiled(text)


options = all_of(
    click.option(
        "--rtol",
        type=float,
        default=0,
        callback=checked(_parse_tolerance),
        help="Let a real number differ by this share of the expected value.",
    ),
    click.option(
        "--atol",
        type=float,
        default=0,
        callback=checked(_parse_tolerance),
        help="Let a real number differ by this amount.",
    ),
    click.option(
        "--strict", is_flag=True, help="Exit with 1 if part of a listing was not compared."
    ),
    click.option(
        "--ignore",
        metavar="REGEX",
        multiple=True,
        callback=checked(_parse_pattern),
        help="Pass over a line that the program does not print, such as a banner, if it matches. "
        "This hides no wrong or lost number. May be repeated.",
    ),
)
