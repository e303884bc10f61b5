"""Saving a file before it is replaced.

The copies of NAME are NAME~, NAME.~2~, and so on. No file is ever changed or deleted here, and no
file's name is taken to mean anything: a NAME~ may as well be an editor's.
"""

from __future__ import annotations

import filecmp
import os
import re
from collections import defaultdict
from contextlib import suppress
from itertools import chain, count
from pathlib import Path

from loesch81.support.files import naming
from loesch81.support.paths import is_ordinary_file, is_own_file

BACKUP_ENDING = re.compile(r"(\.~[0-9]+)?~\Z")


class Backups:
    """Saves files. Each folder is listed once, however many of its files are saved."""

    def __init__(self) -> None:
        self._listed: set[Path] = set()
        self._earlier: dict[Path, list[Path]] = defaultdict(list)  # the backups of each file

    def keep(self, file: Path) -> Path | None:
        """Return a backup that holds the file's content, if there is such a file.

        A new one is made only if no backup holds it yet.
        """
        if not is_ordinary_file(str(file)):
            return None
        import shutil  # a run that replaces nothing must not pay for it

        self._list(file.parent)
        for backup in self._earlier[file]:
            if _holds(backup, file):
                return backup
        # The copy gets a backup's name only when it is whole, so a killed run leaves no half one.
        copy = temporary_beside(file)
        try:
            with naming(f"{file}~"):
                shutil.copyfile(file, copy)
            with suppress(OSError):  # a memory stick keeps no modes
                shutil.copystat(file, copy)
            endings = chain(["~"], (f".~{number}~" for number in count(2)))
            names = (Path(f"{file}{ending}") for ending in endings)
            # A name that is taken may hold what another run has just saved.
            return next(name for name in names if _claim(name, copy) or _holds(name, copy))
        except FileNotFoundError:  # another run has saved it, and removed it
            return None
        finally:
            copy.unlink(missing_ok=True)

    def _list(self, folder: Path) -> None:
        if folder not in self._listed:
            self._listed.add(folder)
            with suppress(PermissionError):  # a folder may let us write in it, and not list it
                for path in sorted(folder.iterdir()):
                    if ending := BACKUP_ENDING.search(path.name):
                        self._earlier[folder / path.name[: ending.start()]].append(path)


def temporary_beside(file: Path) -> Path:
    """Return a hidden name that is not in use, from which a file can be renamed in one step."""
    return file.with_name(f".loesch81-{os.urandom(6).hex()}.tmp")


def have_same_content(one: Path, other: Path) -> bool:
    """Say whether two ordinary files can both be read, and hold the same bytes."""
    filecmp.clear_cache()  # it goes by size and date, which two quick runs may share
    try:
        return filecmp.cmp(one, other, shallow=False)
    except OSError:
        return False


def _holds(backup: Path, file: Path) -> bool:
    return is_own_file(backup) and have_same_content(file, backup)


def _claim(name: Path, copy: Path) -> bool:
    """Give the copy a name, if that is free. Unlike renaming, linking never replaces a file."""
    try:
        name.hardlink_to(copy)
    except OSError:  # the name is taken; or the file system has no links, as on a memory stick
        if os.path.lexists(name):
            return False
        copy.rename(name)
    return True
