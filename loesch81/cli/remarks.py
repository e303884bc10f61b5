"""Printing the remarks about a file, under --quiet and --strict."""

from __future__ import annotations

from collections.abc import Sequence

import click

from loesch81.cli.exits import TROUBLE
from loesch81.support.diagnostics import Diagnostic, to_be_shown
from loesch81.support.terminal import say


def report(remarks: Sequence[Diagnostic], quiet: bool = False, strict: bool = False) -> None:
    """Print diagnostics, and exit if any is an error."""
    remarks = to_be_shown(remarks, quiet, strict)
    for remark in remarks:
        say(remark)
    if any(remark.severity == "error" for remark in remarks):
        raise click.exceptions.Exit(TROUBLE)
