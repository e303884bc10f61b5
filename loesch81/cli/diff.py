"""loesch81 diff"""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

import click

from loesch81.cli import TROUBLE, options
from loesch81.comparison.compare import compare, compare_text
from loesch81.comparison.reader import Listing, read_listing
from loesch81.comparison.sources import Pair, listing_text, pairs
from loesch81.comparison.tally import Tally
from loesch81.diagnostics import InputError, file_error
from loesch81.files import STANDARD_STREAM, display_name
from loesch81.terminal import say, show
from loesch81.text import printable

_DIFFERENT = 1


class _Side(NamedTuple):
    path: str
    text: str
    listing: Listing | None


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
            _compare_files(pair, encoding, exact, tally)
        except InputError as error:
            say(error)
            trouble = True
        show("".join(f"{printable(line)}\n" for line in tally.lines))
        tally.lines.clear()
    if not (tally.compared or tally.differs or trouble):
        raise file_error(display_name(expected), "nothing could be compared", "give two listings")
    if tally.compared or tally.differs:
        show(f"{tally.closing_line('line' if exact else 'number')}\n")
    raise click.exceptions.Exit(TROUBLE if trouble else _DIFFERENT if tally.differs else 0)


def _compare_files(pair: Pair, encoding: str | None, exact: bool, tally: Tally) -> None:
    here, there = _read(pair.actual, None), _read(pair.expected, encoding)
    sides = [side for side in (here, there) if side]
    if pair.name and not pair.name.endswith(".lst") and not any(side.listing for side in sides):
        tally.note(pair.name, "not compared: no listing")
        return
    for side in sides:
        if side.listing is None:
            hint = "a listing is what loesch81 run prints; for a deck, run it first"
            raise file_error(display_name(side.path), "there is no listing in this file", hint)
    prefix = f"{pair.name}: " if pair.name else ""
    if not (here and here.listing and there and there.listing):
        tally.missing(pair.name, here=here is None)
    elif exact:
        compare_text(here.text, there.text, tally, prefix)
    else:
        compare(here.listing, there.listing, tally, prefix)


def _read(path: str | None, encoding: str | None) -> _Side | None:
    if path is None:
        return None
    text = listing_text(path, encoding)
    return _Side(path, text, read_listing(text))
