"""The listings of --out-dir. Each is always this run's, and no whole one is lost to a part.

NAME.lst~ exists exactly while NAME.lst is not whole, and holds the listing that came before.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.files import STANDARD_STREAM, Replacement, is_ordinary_file, write_output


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


def backup_of(listing: str) -> str:
    """Return the name of a listing's backup."""
    return f"{listing}~"


def commit_whole(name: str, whole: Replacement) -> None:
    """Put a whole listing in the place of the last run's, and of any backup."""
    whole.commit()
    if is_ordinary_file(backup_of(name)):
        Path(backup_of(name)).unlink()


def commit_part(name: str, part: Replacement | None) -> Diagnostic | None:
    """Put a faulty deck's listing, or its lack of one, in the place of the last run's."""
    listing, backup = Path(name), Path(backup_of(name))
    had_one = is_ordinary_file(name)
    if had_one and not backup.is_file():
        write_output(str(backup), listing.read_bytes())
    if part:
        part.commit()
    elif had_one:
        listing.unlink()
    if not (part or had_one):
        return None
    message = "incomplete: the deck has a fault" if part else "removed: no problem ran"
    kept = f"; the listing of an earlier run is kept as {backup.name}" if backup.is_file() else ""
    return Diagnostic("note", name, message + kept)
