"""The file of -o, which may have been named by a slip: ``run -o decks/*.dat``."""

from __future__ import annotations

from loesch81.kinds import worth_keeping
from loesch81.support.backups import Backups
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import Replacement
from loesch81.support.terminal import say


def commit_output(new: Replacement) -> None:
    """Put the new file in its place. A listing, a deck or a model there is saved first."""
    if new.changes_a_file() and (what := worth_keeping(new.target)):
        backup = Backups().keep(new.target)
        say(Diagnostic("note", new.name, f"-o replaces {what}, which is kept as {backup.name}"))
    new.commit()
