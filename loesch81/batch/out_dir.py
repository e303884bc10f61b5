"""The listings of --out-dir.

NAME.lst is always this run's. One whose content would change is backed up first, whoever wrote it.
No other file is ever changed or deleted.
"""

from __future__ import annotations

import os
import stat
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from loesch81.batch.finding import Deck, may_be_a_deck
from loesch81.kinds.kind import is_named_a_listing
from loesch81.support.backups import BACKUP_ENDING, Backups
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.paths import (
    STANDARD_STREAM,
    identity,
    is_ordinary_file,
    is_own_file,
    resolved,
    stems,
    without_gz,
)
from loesch81.support.text import composed
from loesch81.support.tree import is_hidden, listed, walk
from loesch81.support.writing import Replacement

_ANY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


class OutDir:
    """The listing of each deck of a batch, in the decks' order."""

    def __init__(self, folder: str, decks: Sequence[Deck]) -> None:
        self._folder, self._backups = Path(folder), Backups()
        self._kept: list[tuple[str, Path]] = []  # each listing that was saved, and its backup
        self.listings = [str(self._folder / name) for name in _listing_names(decks)]

    def holds(self, path: str) -> bool:
        """Say whether writing to a path would replace one of the listings, or a backup of one."""
        target = resolved(path)
        saved = target.with_name(BACKUP_ENDING.sub("", target.name) or target.name)
        namesakes = (name for name in self.listings if Path(name).name == saved.name)
        return any(resolved(name, through_link=False) == saved for name in namesakes)

    def prepare(self) -> None:
        """Make the folders. Raises InputError if a listing is protected, even from root."""
        for name in self.listings:
            if _is_read_only(resolved(name, through_link=False)):
                hint = "make it writable, or choose another --out-dir"
                raise file_error(name, "cannot write it: the file is read-only", hint)
        for folder in sorted({Path(name).parent for name in self.listings}):
            folder.mkdir(parents=True, exist_ok=True)

    def new_listing(self, index: int) -> Replacement:
        """Return a listing to write. It takes the place of a link, whose target may be a scan."""
        return Replacement(self.listings[index], through_link=False)

    def commit(self, index: int, new: Replacement | None, whole: bool) -> Diagnostic | None:
        """Put a deck's listing, or its lack of one, in the place of the old. Return any note."""
        name = self.listings[index]
        listing, had_one = Path(name), is_ordinary_file(name)
        if backup := new.commit(self._backups) if new else self._backups.keep(listing):
            self._kept.append((name, listing.with_name(backup.name)))
        if new:
            return None if whole else Diagnostic("note", name, "incomplete: the deck has a fault")
        # A broken link goes too, because it may come to show another deck's listing.
        if had_one or (listing.is_symlink() and not listing.exists()):
            listing.unlink(missing_ok=True)
        return Diagnostic("note", name, "removed: no problem ran") if had_one else None

    def note_of_backups(self) -> Diagnostic | None:
        """Return one note of all the listings that were saved, if any were."""
        if not self._kept:
            return None
        name, backup = self._kept[0]
        if len(self._kept) == 1:
            return Diagnostic("note", name, f"the listing that was there is kept as {backup.name}")
        message = f"{len(self._kept)} listings that were there are kept as backups"
        example = backup.relative_to(self._folder)
        return Diagnostic("note", str(self._folder), f"{message}, such as {example}")

    def note_of_leftovers(self, recursive: bool) -> Diagnostic | None:
        """Name the listings that this run did not write. One of a deleted deck would pass diff."""
        written = set(map(identity, self.listings)) - {None}
        root = self._folder
        entries = sorted(walk(root, None, _pass_over) if recursive else listed(root, _pass_over))
        listings = (x for x in entries if is_named_a_listing(x.name) and not is_hidden(x.name))
        unwritten = [x for x in listings if identity(str(x)) not in written]
        wanted = {stem for listing in unwritten for stem in _stems(listing)}
        decks = {_stem(x) for x in entries if _stem(x) in wanted and may_be_a_deck(x)}
        stale = [listing for listing in unwritten if decks.isdisjoint(_stems(listing))]
        names = [str(listing.relative_to(self._folder)) for listing in stale]
        message = f"no deck of this run wrote {', '.join(names)}"
        hint = "such a listing may be stale, and diff would still compare it"
        return Diagnostic("note", str(self._folder), message, hint) if names else None


def _pass_over(folder: Path, error: InputError) -> None:
    """A folder may let us write in it, and not list it."""


def _stem(file: Path) -> Path:
    """Return box/p1 for box/P1.DAT."""
    return file.parent / Path(without_gz(composed(file.name).casefold())).stem


def _stems(listing: Path) -> list[Path]:
    """Return the `_stem` of each deck that it may belong to: p1.ibm370.lst may be P1.DAT's."""
    return [listing.parent / stem for stem in stems(_stem(listing).name)]


def _listing_names(decks: Sequence[Deck]) -> list[Path]:
    """Return NAME.lst for each deck, in its subfolder. Decks that share NAME keep the extension."""
    names = [Path("stdin" if path == STANDARD_STREAM else path).name for path, _ in decks]
    stems = [Path(without_gz(name)).stem for name in names]
    # Two spellings that differ in case are one name, on many file systems.
    uses = Counter(x.subfolder / stem.casefold() for x, stem in zip(decks, stems, strict=True))
    owners: dict[Path, str] = {}
    listings = []
    for (deck, subfolder), name, stem in zip(decks, names, stems, strict=True):
        listing = f"{name if uses[subfolder / stem.casefold()] > 1 else stem}.lst"
        if owner := owners.get(subfolder / listing.casefold()):
            message = f"this deck and {owner} have one name: both would be {subfolder / listing}"
            raise file_error(deck, message, "rename one, or run them into different folders")
        owners[subfolder / listing.casefold()] = deck
        listings.append(subfolder / listing)
    return listings


def _is_read_only(listing: Path) -> bool:
    if not is_own_file(listing):
        return False
    return not (listing.stat().st_mode & _ANY_WRITE and os.access(listing, os.W_OK))
