"""The file of -o, which may have been named by a slip: ``run -o decks/*.dat``."""

from __future__ import annotations

from loesch81.kinds import is_deck_or_model
from loesch81.support.backups import Backups
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import Replacement
from loesch81.support.terminal import say


def commit_output(new: Replacement) -> None:
    """Put the new file in its place. A deck or a model that was there is saved first."""
    if new.changes_a_file() and is_deck_or_model(new.target):
        backup = Backups().keep(new.target)
        message = f"-o replaces a deck or a model, which is kept as {backup.name}"
        say(Diagnostic("note", new.name, message))
    new.commit()
