"""Which files of the folders that are named are decks."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from loesch81.kinds import is_listing
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.files import read_file
from loesch81.support.paths import is_folder
from loesch81.support.tree import walk

# Decks have no one extension, so it is their likely neighbours that are known by name.
_NO_DECK = re.compile(
    r"(?i)^\.|~$|^(readme|leia-?me|licen[cs]e|makefile)\b|^(desktop\.ini|thumbs\.db)$"
    r"|\.(lst|log|md|pdf|[ct]sv|xlsx?|mps|lp|jsonl?|png|svg|jpe?g|tiff?|gif|f|for|py|sh|zip)(\.gz)?$"
)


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
        entries = walk(root, self._out_dir, self._listed) if self._recursive else self._listed(root)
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

    def _listed(self, folder: Path) -> list[Path]:
        try:
            return list(folder.iterdir())
        except OSError as error:
            message = f"cannot read it: {error.strerror}"
            self.errors.append(Diagnostic("error", str(folder), message))
            return []


def may_be_a_deck(entry: Path) -> bool:
    """A file that is there but cannot be read may be one: its run gives the error."""
    if _NO_DECK.search(entry.name):
        return False
    try:
        return entry.is_file() and not is_listing(read_file(entry, entry.name), entry.name)
    except (OSError, InputError):
        return True
