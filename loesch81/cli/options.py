"""The options that several commands share."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable
from typing import Any, TypeVar

import click
from click.core import ParameterSource

from loesch81.arithmetic import ARITHMETICS, DEFAULT_ARITHMETIC
from loesch81.deck.reader import BLANKS
from loesch81.engine import METHODS, Settings, meaningless
from loesch81.limits import MAX_PROBLEMS, MAX_PROJECTIONS, MAX_SIZE, TOLERANCE
from loesch81.support.encoding import encoding_name
from loesch81.support.files import STANDARD_STREAM

_Command = TypeVar("_Command", bound=Callable[..., Any])


class _File(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        if str(value).endswith(("/", os.sep, "/.")):  # pathlib would drop the slash
            cure = "give a file's name" + (
                ", or use --out-dir" if ctx and ctx.info_name == "run" else ""
            )
            self.fail(f"{value!r} names a folder; {cure}", param, ctx)
        return super().convert(value, param, ctx)


# Whether a file can be read is reported when it is read, so that other decks still run.
INPUT = click.Path(allow_dash=True, readable=False)
OUTPUT = _File(allow_dash=True, dir_okay=False, readable=False)
ARITHMETIC = click.Choice(list(ARITHMETICS), case_sensitive=False)
METHOD = click.Choice(METHODS, case_sensitive=False)


def parse_encoding(text: str) -> str:
    try:
        return encoding_name(text)
    except LookupError as error:
        raise ValueError(f"{error}; try utf-8, cp1252, utf-16, cp037 or cp275") from None


def parse_size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,9}) *[xX] *([0-9]{1,9})", text)
    if not match or not all(1 <= int(part) <= MAX_SIZE for part in match.groups()):
        raise ValueError(f"{text!r} is not ROWSxVARIABLES, such as 12x6, each 1 to {MAX_SIZE}")
    return int(match[1]), int(match[2])


def parse_positive(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise ValueError(f"{text} is not a positive, finite number")
    return float(text)


def parse_non_negative(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise ValueError(f"{text} is negative or not finite")
    return float(text)


def checked(parse: Callable[[str], object]) -> Callable[[click.Context, click.Parameter, Any], Any]:
    """Return an option callback that shows the ValueError of a parser as a usage error."""

    def callback(context: click.Context, parameter: click.Parameter, value: Any) -> Any:
        try:
            if isinstance(value, tuple):
                return tuple(map(parse, value))
            return None if value is None else parse(value)
        except ValueError as error:
            raise click.BadParameter(str(error)) from None

    return callback


def solving_settings(values: dict[str, Any]) -> Settings:
    """Return the settings that the `solving` options gave."""
    context = click.get_current_context()
    typed = [name for name in values if is_typed(context, name)]
    if unused := meaningless(values["method"], typed):
        flag = f"--{unused[0].replace('_', '-')}"
        raise click.UsageError(f"{flag} belongs to the 1981 method, not to --method extended")
    return Settings(**values)


def is_typed(context: click.Context, name: str) -> bool:
    """Say whether an option stood on the command line, and not in the environment."""
    return context.get_parameter_source(name) is ParameterSource.COMMANDLINE


def all_of(*options: Callable[[Any], Any]) -> Callable[[_Command], _Command]:
    """Return one decorator that adds several options, in this order."""

    def decorate(command: _Command) -> _Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def encoding(of: str) -> Callable[[_Command], _Command]:
    return click.option(
        "--encoding",
        metavar="NAME",
        callback=checked(parse_encoding),
        help=f"The encoding of {of}, such as cp1252, cp037 or cp275.  [default: recognised]",
    )


def tolerance(flag: str, meaning: str) -> Callable[[_Command], _Command]:
    return click.option(
        flag, type=float, default=0, callback=checked(parse_non_negative), help=meaning
    )


reading = all_of(
    encoding("the input"),
    click.option(
        "--blanks",
        type=click.Choice(BLANKS),
        default="zero",
        show_default=True,
        help="Blanks inside and after a number: zeros as in 1981, or ignored as today.",
    ),
    click.option("-q", "--quiet", is_flag=True, help="Drop warnings."),
    click.option("--strict", is_flag=True, help="Make warnings errors."),
)
solving = all_of(
    click.option(
        "--method",
        type=METHOD,
        default=METHODS[0],
        show_default=True,
        help="Loesch's method, or a later one that verifies its answers and rarely fails.",
    ),
    click.option(
        "-a",
        "--arithmetic",
        type=ARITHMETIC,
        default=DEFAULT_ARITHMETIC,
        show_default=True,
        envvar="LOESCH81_ARITHMETIC",
        show_envvar=True,
        help="ibm370 gives the 1981 digits.",
    ),
    click.option(
        "--max-projections",
        type=click.IntRange(min=0),
        metavar="N",
        help=f"Give a problem up after N projections.  [default: {MAX_PROJECTIONS}; "
        "with --method extended, 200 more for each row and variable]",
    ),
    click.option(
        "--tolerance",
        type=float,
        metavar="DISTANCE",
        callback=checked(parse_positive),
        default=TOLERANCE,
        show_default=True,
        help="Stop when no constraint is violated by this much.",
    ),
    click.option(
        "--collect-from-start",
        is_flag=True,
        help="Collect constraints from projection 1, as chapter 6 does, not from m + n.",
    ),
)
output = click.option(
    "-o",
    "--output",
    type=OUTPUT,
    default=STANDARD_STREAM,
    help="Write to this file, which is replaced only once it is whole.",
)
jobs = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    default=1,
    show_default=True,
    help="Processes to run at once. The output is the same.",
)
problem = click.option(
    "--problem",
    type=click.IntRange(1, MAX_PROBLEMS),
    metavar="K",
    help="Take only the K-th problem of the deck.",
)
compact = click.option("--compact", is_flag=True, help="Punch card type 5: only the non-zeros.")
seed = click.option(
    "--seed",
    type=click.IntRange(0, 2**32 - 1),
    metavar="N",
    default=1,
    show_default=True,
    help="The same seed gives the same problems.",
)
