"""Reading a whole deck for a command that has no use for part of one."""

from __future__ import annotations

from collections.abc import Sequence

import click

from loesch81.cli.exits import TROUBLE
from loesch81.deck.reader import ReadOptions, no_such_problem, read
from loesch81.problem import Problem
from loesch81.support.diagnostics import Diagnostic, InputError, heeded
from loesch81.support.files import display_name, read_input
from loesch81.support.terminal import say


def report(remarks: Sequence[Diagnostic], quiet: bool = False, strict: bool = False) -> None:
    """Print diagnostics, and exit if any is an error."""
    remarks = heeded(remarks, quiet, strict)
    for remark in remarks:
        say(remark)
    if any(remark.severity == "error" for remark in remarks):
        raise click.exceptions.Exit(TROUBLE)


def whole_deck(path: str, options: ReadOptions, quiet: bool) -> list[Problem]:
    reading = read(read_input(path), display_name(path), options)
    report([*reading.warnings, *reading.errors], quiet, options.strict)
    return reading.problems


def chosen(problems: Sequence[Problem], number: int, path: str) -> Problem:
    if number > len(problems):
        raise InputError(no_such_problem(display_name(path), number, len(problems)))
    return problems[number - 1]
