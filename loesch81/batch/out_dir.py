"""The listings of --out-dir.

NAME.lst is always this run's. One whose content would change is backed up first, whoever wrote it.
No other file is ever changed or deleted.
"""

from __future__ import annotations

import os
import stat
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from loesch81.support.backups import BACKUP_ENDING, Backups
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.files import Replacement
from loesch81.support.paths import STANDARD_STREAM, is_ordinary_file, is_own_file, resolved

_ANY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


class OutDir:
    """The listing of each deck of a batch, in the decks' order."""

    def __init__(self, folder: str, decks: Sequence[str]) -> None:
        self._folder, self._backups = Path(folder), Backups()
        self._kept: list[tuple[str, Path]] = []  # each listing that was saved, and its backup
        self.listings = [str(self._folder / name) for name in _listing_names(decks)]

    def holds(self, path: str) -> bool:
        """Say whether writing to a path would replace one of the listings, or a backup of one."""
        target = resolved(path)
        name = BACKUP_ENDING.sub("", target.name)
        return target.parent == resolved(self._folder) and str(self._folder / name) in self.listings

    def prepare(self) -> None:
        """Make the folder. Raises InputError if a listing is protected, even from root."""
        for name in self.listings:
            if _is_read_only(resolved(name, through_link=False)):
                hint = "make it writable, or choose another --out-dir"
                raise file_error(name, "cannot write it: the file is read-only", hint)
        self._folder.mkdir(parents=True, exist_ok=True)

    def new_listing(self, index: int) -> Replacement:
        """Return a listing to write. It takes the place of a link, whose target may be a scan."""
        return Replacement(self.listings[index], through_link=False)

    def commit(self, index: int, new: Replacement | None, whole: bool) -> Diagnostic | None:
        """Put a deck's listing, or its lack of one, in the place of the old. Return any note."""
        name = self.listings[index]
        listing, had_one = Path(name), is_ordinary_file(name)
        if new.changes_a_file() if new else had_one:
            with suppress(FileNotFoundError):  # another run has saved it, and removed it
                self._kept.append((name, self._backups.keep(listing)))
        if new:
            new.commit()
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


def _listing_names(decks: Sequence[str]) -> list[str]:
    """Return NAME.lst for each deck. Decks that differ only in extension keep it."""
    names = [Path("stdin" if deck == STANDARD_STREAM else deck).name for deck in decks]
    stems = [Path(name.removesuffix(".gz")).stem for name in names]
    uses = Counter(stem.casefold() for stem in stems)  # one name, on many file systems
    owners: dict[str, str] = {}
    listings = []
    for deck, name, stem in zip(decks, names, stems, strict=True):
        listing = f"{name if uses[stem.casefold()] > 1 else stem}.lst"
        if owner := owners.get(listing.casefold()):
            message = f"this deck and {owner} have one name: both would be {listing}"
            raise file_error(deck, message, "rename one, or run them into different folders")
        owners[listing.casefold()] = deck
        listings.append(listing)
    return listings


def _is_read_only(listing: Path) -> bool:
    if not is_own_file(listing):
        return False
    return not (listing.stat().st_mode & _ANY_WRITE and os.access(listing, os.W_OK))
