"""The options that several commands share."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click
from click.core import ParameterSource

from loesch81.arithmetic import ARITHMETICS, DEFAULT_ARITHMETIC
from loesch81.deck.reader import BLANKS
from loesch81.engine.allowance import parsed_allow
from loesch81.engine.settings import Settings, meaningless
from loesch81.limits import EXTENDED_PROJECTIONS, MAX_PROBLEMS, MAX_PROJECTIONS, MAX_SIZE, TOLERANCE
from loesch81.media.text import encoding_name
from loesch81.method import METHODS, Method
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.paths import STANDARD_STREAM
from loesch81.support.terminal import say
from loesch81.support.workers import cores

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
METHOD = click.Choice([*METHODS], case_sensitive=False)


def parse_encoding(text: str) -> str:
    """Return the usual name of an encoding, or raise ValueError."""
    try:
        return encoding_name(text)
    except LookupError as error:
        raise ValueError(f"{error}; try utf-8, cp1252, utf-16, cp037 or cp275") from None


def parse_size(text: str) -> tuple[int, int]:
    """Return m and n of a text such as 12x6, or raise ValueError."""
    match = re.fullmatch(r"([0-9]{1,9}) *[xX] *([0-9]{1,9})", text)
    if not match or not all(1 <= int(part) <= MAX_SIZE for part in match.groups()):
        raise ValueError(f"{text!r} is not ROWSxVARIABLES, such as 12x6, each 1 to {MAX_SIZE}")
    return int(match[1]), int(match[2])


def parse_positive(text: str) -> float:
    """Return a finite number above zero, or raise ValueError."""
    if not 0 < float(text) < math.inf:
        raise ValueError(f"{text} is not a positive, finite number")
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
    refuse_meaningless(METHODS[values["method"]], values)
    return Settings(**values)


def refuse_meaningless(method: Method, settings: Iterable[str]) -> None:
    """Raise a usage error if one of some settings was typed, and a method has no use for it."""
    context = click.get_current_context()
    if unused := meaningless(method, [name for name in settings if is_typed(context, name)]):
        flag, owner = f"--{unused[0].replace('_', '-')}", unused[1].name
        raise click.UsageError(
            f"{flag} belongs to the {owner} method; use it with --method {owner}"
        )


def is_typed(context: click.Context, name: str) -> bool:
    """Say whether an option stood on the command line, and not in the environment."""
    return context.get_parameter_source(name) is ParameterSource.COMMANDLINE


def _the_last(context: click.Context, option: click.Parameter, given: tuple[str, ...]) -> str:
    """`study` compares the methods and arithmetics that it is given, so users try that here."""
    if not given:  # click splits LOESCH81_ARITHMETIC=" " into no words
        raise click.BadParameter("it is blank")
    if len(set(given)) > 1 and not context.resilient_parsing:
        message = f"{context.info_name} takes one --{option.name}, and uses the last: {given[-1]}"
        say(Diagnostic("note", "loesch81", message))
    return given[-1]


def all_of(*options: Callable[[Any], Any]) -> Callable[[_Command], _Command]:
    """Return one decorator that adds several options, in this order."""

    def decorate(command: _Command) -> _Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def encoding(of: str) -> Callable[[_Command], _Command]:
    """Return the option --encoding, whose help names the file that it is ``of``."""
    return click.option(
        "--encoding",
        metavar="NAME",
        callback=checked(parse_encoding),
        help=f"The encoding of {of}, such as cp1252, cp037 or cp275.  [default: recognised]",
    )


reading = all_of(
    encoding("the input"),
    click.option(
        "--blanks",
        type=click.Choice(BLANKS),
        default="zero",
        show_default=True,
        help="On a card, read blanks in and after a number as zeros (1981), or ignore them.",
    ),
    click.option("-q", "--quiet", is_flag=True, help="Do not show warnings."),
    click.option("--strict", is_flag=True, help="Treat each warning as an error."),
)
collect_from_start = click.option(
    "--collect-from-start",
    is_flag=True,
    help="Collect constraints for a system from projection 1, as the dissertation's text "
    "does. Its program began at projection m + n.",
)
_solving = all_of(
    click.option(
        "-a",
        "--arithmetic",
        type=ARITHMETIC,
        multiple=True,
        default=[DEFAULT_ARITHMETIC],
        callback=_the_last,
        show_default=True,
        envvar="LOESCH81_ARITHMETIC",
        show_envvar=True,
        help="The arithmetic of the 1981 method. ibm1981 gives the digits that 1981 printed.",
    ),
    click.option(
        "--max-projections",
        type=click.IntRange(min=0),
        metavar="N",
        help=f"Give a problem up after N projections.  [default: {MAX_PROJECTIONS}; "
        f"with --method extended, {EXTENDED_PROJECTIONS} more for each row and variable]",
    ),
    click.option(
        "--tolerance",
        type=float,
        metavar="DISTANCE",
        callback=checked(parse_positive),
        default=TOLERANCE,
        show_default=True,
        help="The 1981 method stops when no constraint is violated by this distance.",
    ),
    collect_from_start,
    click.option(
        "--allow",
        metavar="5%|A1,A2,...",
        callback=checked(parsed_allow),
        help="Stop early if each row exceeds its b by at most this share of |b|, or by these "
        "amounts, and the objective seems near the optimum or better. That is a claim, which is "
        "checked like any other. 1981 had no such rule.",
    ),
)


def jobs(default: int) -> Callable[[_Command], _Command]:
    """Return the option --jobs."""
    return click.option(
        "-j",
        "--jobs",
        type=click.IntRange(min=0),
        metavar="N",
        default=default,
        show_default=True,
        callback=lambda context, parameter, number: number or cores(),
        help="Run N processes at once; 0 means one for each core. The output is the same.",
    )


def solving(default_method: str) -> Callable[[_Command], _Command]:
    """Return the options that `solving_settings` takes."""
    method = click.option(
        "--method",
        type=METHOD,
        multiple=True,
        default=[default_method],
        callback=_the_last,
        show_default=True,
        help="1981 is Loesch's method. extended is a later one, which verifies its answers.",
    )
    return all_of(method, _solving)


output = click.option(
    "-o",
    "--output",
    type=OUTPUT,
    default=STANDARD_STREAM,
    help="Write to this file. What was there is kept as a backup, NAME~.",
)
problem = click.option(
    "--problem",
    type=click.IntRange(1, MAX_PROBLEMS),
    metavar="K",
    help="Take only the K-th problem of the deck.",
)
compact = click.option(
    "--compact",
    is_flag=True,
    help="Write compact rows, which give only the values that are not zero.",
)
