"""The file of -o, which may have been named by a slip: ``run -o decks/*.dat``."""

from __future__ import annotations

from loesch81.kinds import is_deck_or_model, is_named_a_listing
from loesch81.support.backups import Backups
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import Replacement
from loesch81.support.terminal import say


def commit_output(new: Replacement) -> None:
    """Put the new file in its place. A NAME.lst, a deck or a model there is saved first."""
    if new.changes_a_file():
        is_a_listing = is_named_a_listing(new.target.name)
        if is_a_listing or is_deck_or_model(new.target):
            backup = Backups().keep(new.target)
            what = "a listing" if is_a_listing else "a deck or a model"
            say(Diagnostic("note", new.name, f"-o replaces {what}, which is kept as {backup.name}"))
    new.commit()
