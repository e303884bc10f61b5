"""loesch81 cards"""

from __future__ import annotations

from collections import Counter

import click

from loesch81.cli import TROUBLE, options
from loesch81.deck.advice.card_view import survey
from loesch81.deck.reader import ReadOptions
from loesch81.support.diagnostics import Diagnostic, to_be_shown
from loesch81.support.files import read_input
from loesch81.support.paths import display_name
from loesch81.support.terminal import say, show
from loesch81.support.text import counted


@click.command()
@click.argument("deck", type=options.INPUT)
@options.reading
def cards(deck: str, encoding: str | None, blanks: str, quiet: bool, strict: bool) -> None:
    """Show how each card of a deck is read, and solve nothing.

    Every warning and error is reported, not only the first. The exit status is 2 if there
    was an error.

    A card is a line of text, and a problem is: maximise c'x with Ax <= b and x >= 0. Numbers
    are right-justified in their columns. The first card gives the number of problems, in
    columns 1-2. Each problem then has these:

    \b
      title     columns 2-52
      size      m in 1-3; n in 4-6; in 7-9, 0 for dense rows or 1 for compact;
                in 10-12, 1 to print the matrix
      m rows    dense: n values and b, ten columns each, with a decimal point,
                eight to a card
                compact: pairs of a column number (2 columns) and its value
                (10 columns), six to a card; b is column n + 1
      objective one more such row, with b left blank

    \b
    Example:
      loesch81 cards decks/anexo3.dat
    """
    found: Counter[str] = Counter()

    def report(diagnostic: Diagnostic) -> None:
        found["error" if strict else diagnostic.severity] += 1
        for shown in to_be_shown([diagnostic], quiet, strict):
            say(shown)

    survey(read_input(deck), display_name(deck), ReadOptions(encoding, blanks), show, report)
    show(f"\n{counted(found['error'], 'error')}, {counted(found['warning'], 'warning')}\n")
    if found["error"]:
        raise click.exceptions.Exit(TROUBLE)
