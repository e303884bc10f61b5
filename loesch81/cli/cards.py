"""loesch81 cards"""

from __future__ import annotations

from collections import Counter

import click

from loesch81.cli import options
from loesch81.cli.exits import TROUBLE
from loesch81.deck.advice.card_view import survey
from loesch81.deck.reader import ReadOptions
from loesch81.support.diagnostics import Diagnostic, heeded
from loesch81.support.files import display_name, read_input
from loesch81.support.terminal import say, show
from loesch81.support.text import counted


@click.command()
@click.argument("deck", type=options.INPUT)
@options.reading
def cards(deck: str, encoding: str | None, blanks: str, quiet: bool, strict: bool) -> None:
    """Show how each card of a deck is read, and solve nothing.

    Every warning and error is reported, not only the first. The exit status is 2 if there
    was an error.

    \b
    Example:
      loesch81 cards decks/anexo3.dat
    """
    found: Counter[str] = Counter()

    def report(diagnostic: Diagnostic) -> None:
        found["error" if strict else diagnostic.severity] += 1
        for shown in heeded([diagnostic], quiet, strict):
            say(shown)

    survey(read_input(deck), display_name(deck), ReadOptions(encoding, blanks), show, report)
    show(f"\n{counted(found['error'], 'error')}, {counted(found['warning'], 'warning')}\n")
    if found["error"]:
        raise click.exceptions.Exit(TROUBLE)
