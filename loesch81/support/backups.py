"""Saving a file before it is replaced.

The copies of NAME are NAME~, NAME.~2~, and so on. No file is ever changed or deleted here, and no
file's name is taken to mean anything: a NAME~ may as well be an editor's.
"""

from __future__ import annotations

import os
import re
from collections import defaultdict
from contextlib import suppress
from itertools import chain, count
from pathlib import Path

from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import Replacement, have_same_content, naming, temporary_beside
from loesch81.support.paths import is_own_file
from loesch81.support.terminal import say

BACKUP_ENDING = re.compile(r"(\.~[0-9]+)?~\Z")


def commit_with_backup(new: Replacement) -> None:
    """Save what the new file would change: it may be named by a slip, as in ``run -o box/*``."""
    if new.changes_a_file():
        backup = Backups().keep(new.target)
        say(Diagnostic("note", new.name, f"the file that was there is kept as {backup.name}"))
    new.commit()


def write_with_backup(path: str, data: bytes) -> None:
    """Write a whole file in that way."""
    with Replacement(path) as new:
        new.write(data)
        commit_with_backup(new)


class Backups:
    """Saves files. Each folder is listed once, however many of its files are saved."""

    def __init__(self) -> None:
        self._listed: set[Path] = set()
        self._earlier: dict[Path, list[Path]] = defaultdict(list)  # the backups of each file

    def keep(self, file: Path) -> Path:
        """Return a backup that holds the file's content. Make one only if there is none."""
        self._list(file.parent)
        for backup in self._earlier[file]:
            if _holds(backup, file):
                return backup
        # The copy gets a backup's name only when it is whole, so a killed run leaves no half one.
        copy = temporary_beside(file)
        try:
            _copy(file, copy)
            endings = chain(["~"], (f".~{number}~" for number in count(2)))
            names = (Path(f"{file}{ending}") for ending in endings)
            # A name that is taken may hold what another run has just saved.
            return next(name for name in names if _claim(name, copy) or _holds(name, copy))
        finally:
            copy.unlink(missing_ok=True)

    def _list(self, folder: Path) -> None:
        if folder not in self._listed:
            self._listed.add(folder)
            with suppress(PermissionError):  # a folder may let us write in it, and not list it
                for path in sorted(folder.iterdir()):
                    if ending := BACKUP_ENDING.search(path.name):
                        self._earlier[folder / path.name[: ending.start()]].append(path)


def _holds(backup: Path, file: Path) -> bool:
    return is_own_file(backup) and have_same_content(file, backup)


def _copy(file: Path, copy: Path) -> None:
    """Copy a piece at a time, with the date and the permissions."""
    import shutil

    with naming(f"{file}~"), file.open("rb") as old, copy.open("xb") as new:
        shutil.copyfileobj(old, new)
    with suppress(OSError):  # some file systems keep neither; another run may have removed the file
        shutil.copystat(file, copy)


def _claim(name: Path, copy: Path) -> bool:
    """Give the copy a name, if that is free. Unlike renaming, linking never replaces a file."""
    try:
        name.hardlink_to(copy)
    except OSError:  # the name is taken; or the file system has no links, as on a memory stick
        if os.path.lexists(name):
            return False
        copy.rename(name)
    return True
