"""The listings of --out-dir.

NAME.lst is always this run's. What it displaces is first copied to a new file, unless this run is
whole, and the old listing lies apart from its deck and holds only what a run prints. The copies are
NAME.lst~, NAME.lst.~2~, and so on. No other file is ever changed or deleted, and no file's name is
taken to mean anything: a NAME.lst~ may as well be an editor's.
"""

from __future__ import annotations

import os
import re
import stat
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import chain, count
from pathlib import Path

from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.files import Replacement, copy_to_new_file, have_same_content
from loesch81.support.paths import STANDARD_STREAM, is_ordinary_file, resolved

_ANY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_BACKUP_ENDING = re.compile(r"(\.~[0-9]+)?~\Z")
_OUR_BEGINNING = re.compile(rb"\n{4} {10}PROBLEMA NUMERO[ 0-9]{4}\n\n TITULO\n\n")


class OutDir:
    """The listing of each deck of a batch, in the decks' order."""

    def __init__(self, folder: str, decks: Sequence[str]) -> None:
        self._folder, self._decks = Path(folder), decks
        self.listings = [str(self._folder / name) for name in _listing_names(decks)]

    def holds(self, path: str) -> bool:
        """Say whether writing to a path would replace one of the listings, or a backup of one."""
        target = resolved(path)
        name = _BACKUP_ENDING.sub("", target.name)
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
        remarks = []
        changes = had_one and not (
            new and new.temporary and have_same_content(listing, new.temporary)
        )
        if changes and (not whole or _may_be_an_original(listing, self._decks[index])):
            backup = self._backed_up(listing)
            remarks.append(f"the listing that was there is kept as {backup.name}")
        if new:
            new.commit()
            if not whole:
                remarks.insert(0, "incomplete: the deck has a fault")
        elif had_one:
            listing.unlink()
            remarks.insert(0, "removed: no problem ran")
        elif listing.is_symlink() and not listing.exists():  # it may come to show another's listing
            listing.unlink()
        return Diagnostic("note", name, "; ".join(remarks)) if remarks else None

    def _backed_up(self, listing: Path) -> Path:
        """Return a backup that holds the listing's content. Make one only if there is none."""
        for other in self._old_backups[listing.name]:
            if _is_own_file(other) and have_same_content(listing, other):
                return other
        endings = chain(["~"], (f".~{number}~" for number in count(2)))
        backups = (Path(f"{listing}{ending}") for ending in endings)
        free = next(backup for backup in backups if not os.path.lexists(backup))
        copy_to_new_file(listing, free)
        return free

    @cached_property
    def _old_backups(self) -> dict[str, list[Path]]:
        """The backups of each listing. The folder is listed once, however many decks need one."""
        backups = defaultdict(list)
        for path in sorted(self._folder.iterdir()):
            if ending := _BACKUP_ENDING.search(path.name):
                backups[path.name[: ending.start()]].append(path)
        return backups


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


def _may_be_an_original(listing: Path, deck: str) -> bool:
    """Say whether a listing may be older than our runs: an archive keeps it beside its deck."""
    homes = resolved(deck).parent, resolved(deck, through_link=False).parent
    if deck != STANDARD_STREAM and resolved(listing.parent) in homes:
        return True
    with listing.open("rb") as file:
        if not _OUR_BEGINNING.match(file.read(100)):
            return True
    return _has_foreign_lines(listing)


def _has_foreign_lines(listing: Path) -> bool:
    """Say whether a listing holds what the program does not print, such as a reader's note."""
    from loesch81.listing.reading.reader import Reader
    from loesch81.listing.reading.spool import printed_lines

    reader = Reader(printed_lines(listing.read_text("utf-8", errors="replace")))
    for _ in reader:  # what is skipped is known only at the end
        pass
    return any(reader.skipped.report(""))


def _is_read_only(listing: Path) -> bool:
    if not _is_own_file(listing):
        return False
    return not (listing.stat().st_mode & _ANY_WRITE and os.access(listing, os.W_OK))


def _is_own_file(path: Path) -> bool:
    """A link holds nothing of its own: NAME.lst~ may point to NAME.lst."""
    return is_ordinary_file(str(path)) and not path.is_symlink()
