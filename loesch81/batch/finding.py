"""Which files of the folders that are named are decks."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from loesch81.kinds.contents import examined
from loesch81.kinds.kind import TAPES, Kind, named_kind
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.paths import is_folder
from loesch81.support.tree import is_hidden, listed, walk

# Besides a deck, what may be one with a fault. Its run then says what is wrong.
_WORTH_RUNNING = (Kind.DECK, Kind.LONE_LINE, Kind.BINARY, Kind.UNKNOWN, Kind.BROKEN_LINK, *TAPES)
# LP.FOR may be a whole job with its data, and LP.Z the last of LP.A, LP.B and so on.
_MAY_NAME_A_DECK = (Kind.SOURCE, Kind.PACKED, Kind.ARCHIVE)


class Deck(NamedTuple):
    """A file to run."""

    path: str
    subfolder: Path = Path()  # within the folder that was named


class Finding:
    """The decks that some paths stand for, in order, and what there is to say of their folders."""

    def __init__(self, paths: Sequence[str], recursive: bool, out_dir: str | None) -> None:
        self._recursive, self._out_dir = recursive, out_dir
        self.decks: list[Deck] = []
        self.notes: list[Diagnostic] = []  # of what was left out
        self.errors: list[Diagnostic] = []  # for each folder that cannot be read, or has no deck
        for path in paths:
            if is_folder(path):
                self._search(path)
            else:
                self.decks.append(Deck(path))

    def _search(self, name: str) -> None:
        root, errors_before = Path(name), len(self.errors)
        on_error = self._on_unreadable
        entries = walk(root, self._out_dir, on_error) if self._recursive else listed(root, on_error)
        decks, others = [], []
        for entry in sorted(entries):
            within = entry.relative_to(root)
            if may_be_a_deck(entry):
                decks.append(Deck(str(entry), within.parent))
            else:
                others.append(str(within))
        self.decks += decks
        if decks and others:
            self.notes.append(Diagnostic("note", name, f"not taken for decks: {', '.join(others)}"))
        if not decks and len(self.errors) == errors_before:
            hint = "" if self._recursive else "its subfolders are run only with --recursive"
            self.errors.append(Diagnostic("error", name, "there is no deck in this folder", hint))

    def _on_unreadable(self, folder: Path, error: InputError) -> None:
        self.errors.append(error.diagnostic)


def may_be_a_deck(entry: Path) -> bool:
    """A file that cannot be read may be one: its run gives the error."""
    named = named_kind(entry.name)
    if is_hidden(entry.name) or named not in (None, *_MAY_NAME_A_DECK):
        return False
    try:
        kind = examined(str(entry)).kind
    except InputError:
        return named is None
    return kind is Kind.DECK if named else kind in _WORTH_RUNNING
