"""The options that say what a sheet, MPS or LP file means, and reading a file under them."""

from __future__ import annotations

import re
from typing import Any

import click

from loesch81.cli.options import all_of, checked
from loesch81.deck.reader import ReadOptions
from loesch81.engine.settings import Settings
from loesch81.method import OF_1981, Method
from loesch81.model.files import Contents, OptionError, read_contents
from loesch81.model.statement import DECIMAL_MARKS, MAXIMISES, SIGN_OPTIONS, Stated
from loesch81.support.diagnostics import file_error
from loesch81.support.terminal import say


def _parse_objective(text: str) -> str | int:
    if not re.fullmatch(r"first|last|0*[1-9][0-9]{0,8}", text.lower()):
        raise ValueError(f"{text!r} is not first, last or the number of a line")
    return int(text) if text.isdigit() else text.lower()


meaning = all_of(
    click.option(
        "--sense",
        type=click.Choice(list(MAXIMISES), case_sensitive=False),
        help="Maximise or minimise, whatever the sheet, MPS or LP file says.",
    ),
    click.option(
        "--sign",
        type=click.Choice(list(SIGN_OPTIONS), case_sensitive=False),
        help="The sign of each constraint of a sheet that has none of its own.",
    ),
    click.option(
        "--objective",
        metavar="first|last|LINE",
        callback=checked(_parse_objective),
        help="Which row of a sheet is the objective. With --transpose, LINE is a column.",
    ),
    click.option(
        "--transpose",
        is_flag=True,
        help="The sheet has a row for each variable and a column for each constraint.",
    ),
    click.option(
        "--decimal",
        type=click.Choice(list(DECIMAL_MARKS)),
        help="The decimal mark of a sheet or an LP file.  [default: recognised]",
    ),
)


def stated(values: dict[str, Any]) -> Stated:
    """Take the `meaning` options out of a command's values."""
    return Stated(**{name: values.pop(name) for name in Stated._fields})


def read(
    data: bytes, name: str, reading: ReadOptions, stated: Stated, method: Method = OF_1981
) -> Contents:
    """Read a file of any kind. An option that does not fit its kind is a usage error."""
    try:
        contents = read_contents(data, name, reading, stated, method)
    except OptionError as error:
        raise click.UsageError(f"--{error}") from None
    if contents.note_on_encoding:
        say(contents.note_on_encoding)
    return contents


def refuse_misfit(contents: Contents, name: str, settings: Settings, wanted: int | None) -> None:
    """Raise InputError if --allow does not fit a problem that is wanted."""
    try:
        settings = settings.for_form(contents.rewritten)
    except ValueError as error:
        raise file_error(name, f"--{error}") from None
    if misfit := settings.first_misfit(contents.problems, wanted):
        raise file_error(name, misfit[1])
