"""loesch81 diff"""

from __future__ import annotations

from decimal import Decimal

import click

from loesch81.cli import options
from loesch81.cli.exits import DIFFERENT, TROUBLE
from loesch81.diff.files import compare_files, pairs
from loesch81.diff.tally import Tally
from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.files import STANDARD_STREAM, display_name
from loesch81.support.terminal import say, show
from loesch81.support.text import printable


@click.command()
@click.argument("actual", type=options.INPUT)
@click.argument("expected", type=options.INPUT)
@options.tolerance("--rtol", "Admit this share of each expected real number.")
@options.tolerance("--atol", "Admit this much in each real number.")
@click.option("--exact", is_flag=True, help="Compare the text, line by line.")
@options.encoding("EXPECTED")
def diff(
    actual: str, expected: str, rtol: float, atol: float, exact: bool, encoding: str | None
) -> None:
    """Compare two listings by meaning, whatever their spacing.

    "Here" is ACTUAL and "there" is EXPECTED. Either may be -, for standard input; two folders
    are compared by file name. The exit status is 0 for same, 1 for different, 2 for trouble.

    \b
    Example:
      loesch81 run decks/anexo3.dat -a ibm370 | loesch81 diff - golden/transcription.txt
    """
    if actual == expected == STANDARD_STREAM:
        raise click.UsageError("only one side can be standard input (-)")
    if exact and (rtol or atol):
        raise click.UsageError("--exact admits no --rtol or --atol")
    tally = Tally(Decimal(str(rtol)), Decimal(str(atol)))
    trouble = False
    for pair in pairs(actual, expected):
        try:
            compare_files(pair, encoding, exact, tally)
        except InputError as error:
            say(error)
            trouble = True
        show("".join(f"{printable(line)}\n" for line in tally.lines))
        tally.lines.clear()
    if not (tally.compared or tally.differs or trouble):
        raise file_error(display_name(expected), "nothing could be compared", "give two listings")
    if tally.compared or tally.differs:
        show(f"{tally.closing_line('line' if exact else 'number')}\n")
    raise click.exceptions.Exit(TROUBLE if trouble else DIFFERENT if tally.differs else 0)
