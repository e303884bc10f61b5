"""loesch81 audit"""

from __future__ import annotations

from typing import Any, Literal, TypeAlias, get_args

import click

from loesch81.audit import report
from loesch81.audit.box import Box
from loesch81.audit.findings import audited
from loesch81.audit.rows import ORDER, Rules
from loesch81.cli import DIFFERENT, TROUBLE, comparing, options
from loesch81.support.diagnostics import file_error
from loesch81.support.terminal import output_columns, say, show

_Form: TypeAlias = Literal["summary", "report", "json"]


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=options.INPUT)
@click.option(
    "-a",
    "--arithmetic",
    "arithmetics",
    type=options.ARITHMETIC,
    multiple=True,
    help="Try only this arithmetic. May be repeated.  [default: all four]",
)
@click.option(
    "--exclude",
    metavar="PATTERN",
    multiple=True,
    help="Leave out the files and folders whose name or path matches. May be repeated.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(get_args(_Form)),
    default="summary",
    show_default=True,
    help="A table with a row for each listing; that and every difference; or JSON Lines.",
)
@comparing.options
@options.jobs(default=0)
def audit(
    paths: tuple[str, ...],
    arithmetics: tuple[str, ...],
    exclude: tuple[str, ...],
    form: _Form,
    jobs: int,
    **comparison: Any,
) -> None:
    """Check old listings against their decks, and say which machine printed each.

    Each PATH is a file or a whole tree, with decks and listings in any mix. Every deck is run in
    every arithmetic, and each listing is compared with the deck that it is most like. Nothing is
    written.

    The exit status is 0 if every listing agrees; 1 if one differs or has no deck, or a file must be
    unpacked; and 2 if a file is faulty, or there is no listing.

    \b
    Examples:
      loesch81 audit decks/anexo3.dat golden/transcription-corrected.txt
      loesch81 audit decks/examples.dat golden/examples.ibm370.lst --format json
    """
    if "" in paths:  # as a shell variable that is not set leaves it
        raise click.UsageError("a PATH is empty; write . for the current folder")
    box, rules = Box(paths, exclude), Rules(**comparison)
    tried = [name for name in ORDER if name in (arithmetics or ORDER)]
    rows = report.in_order(audited(box, tried, rules, jobs))
    for row in rows:
        if row.error:
            say(row.error)
    if form == "json":
        for line in report.json_lines(rows):
            show(line)
    else:
        for paragraph in report.details(rows) if form == "report" else []:
            show(paragraph)
        show(report.table(rows, report.totals(rows, tried, rules, box), output_columns()))

    statuses = {row.status for row in rows}
    if statuses.isdisjoint(report.OF_A_LISTING):
        hint = "name the old listings too, or the folder that holds them"
        raise file_error("loesch81", "no listing was found, so nothing was checked", hint)
    if "error" in statuses:
        raise click.exceptions.Exit(TROUBLE)
    failing = {"different", "unpaired", "unread", *(["partial"] if rules.strict else [])}
    raise click.exceptions.Exit(DIFFERENT if statuses & failing else 0)
