"""The listings of --out-dir.

NAME.lst is always this run's. What a faulty run displaces is first copied to a new file: NAME.lst~,
NAME.lst.~2~, and so on. No other file is ever changed or deleted, and no file's name is taken to
mean anything: a NAME.lst~ may as well be an editor's.
"""

from __future__ import annotations

import os
import re
import stat
from collections import Counter
from collections.abc import Sequence
from itertools import chain, count
from pathlib import Path

from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.files import Replacement, copy_to_new_file, have_same_content
from loesch81.support.paths import STANDARD_STREAM, is_ordinary_file, resolved

_ANY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def listing_files(decks: Sequence[str], folder: str) -> list[str]:
    """Return FOLDER/NAME.lst for each deck. Decks that differ only in extension keep it."""
    names = [Path("stdin" if deck == STANDARD_STREAM else deck).name for deck in decks]
    stems = [Path(name.removesuffix(".gz")).stem for name in names]
    uses = Counter(stem.casefold() for stem in stems)  # one name, on many file systems
    owners: dict[str, str] = {}
    files = []
    for deck, name, stem in zip(decks, names, stems, strict=True):
        listing = f"{name if uses[stem.casefold()] > 1 else stem}.lst"
        if owner := owners.get(listing.casefold()):
            message = f"this deck and {owner} have one name: both would be {listing}"
            raise file_error(deck, message, "rename one, or run them into different folders")
        owners[listing.casefold()] = deck
        files.append(str(Path(folder, listing)))
    return files


def refuse_read_only(listings: Sequence[str]) -> None:
    """Raise InputError if a listing is protected, even for root, whom the system would let pass."""
    for name in listings:
        listing = resolved(name, through_link=False)
        if _is_own_file(listing) and not (
            listing.stat().st_mode & _ANY_WRITE and os.access(listing, os.W_OK)
        ):
            hint = "make it writable, or choose another --out-dir"
            raise file_error(name, "cannot write it: the file is read-only", hint)


def is_listing_or_backup(path: str, listings: Sequence[str]) -> bool:
    """Say whether writing to a path would replace one of the listings, or a backup of one."""
    target = resolved(path)
    return any(
        resolved(listing.parent) == target.parent
        and (target.name == listing.name or _is_backup(target, listing))
        for listing in map(Path, listings)
    )


def new_listing(name: str) -> Replacement:
    """Return a listing to write. It takes the place of a link, whose target may be a scan."""
    return Replacement(name, through_link=False)


def commit_part(name: str, part: Replacement | None) -> Diagnostic | None:
    """Put a faulty deck's listing, or its lack of one, in the place of the last run's."""
    listing, had_one = Path(name), is_ordinary_file(name)
    is_unchanged = part and part.temporary and have_same_content(listing, part.temporary)
    kept = ""
    if had_one and not is_unchanged:
        kept = f"; the listing that was there is kept as {_backed_up(listing).name}"
    if part:
        part.commit()
        return Diagnostic("note", name, f"incomplete: the deck has a fault{kept}")
    if had_one:
        listing.unlink()
        return Diagnostic("note", name, f"removed: no problem ran{kept}")
    if listing.is_symlink() and not listing.exists():  # it may yet come to show another's listing
        listing.unlink()
    return None


def _backed_up(listing: Path) -> Path:
    """Return a backup that holds the listing's content. Make one only if there is none."""
    for other in sorted(listing.parent.iterdir()):
        if _is_backup(other, listing) and _is_own_file(other) and have_same_content(listing, other):
            return other
    endings = chain(["~"], (f".~{number}~" for number in count(2)))
    backups = (Path(f"{listing}{ending}") for ending in endings)
    free = next(backup for backup in backups if not os.path.lexists(backup))
    copy_to_new_file(listing, free)
    return free


def _is_backup(other: Path, listing: Path) -> bool:
    return re.fullmatch(rf"{re.escape(listing.name)}(\.~[0-9]+)?~", other.name) is not None


def _is_own_file(path: Path) -> bool:
    """A link holds nothing of its own: NAME.lst~ may point to NAME.lst."""
    return is_ordinary_file(str(path)) and not path.is_symlink()
