"""The one way to write a file: whole or not at all, and with a backup of what it would change."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, Self

from loesch81.support.backups import Backups, have_same_content, temporary_beside
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.files import naming, write_all
from loesch81.support.paths import (
    STANDARD_STREAM,
    is_ordinary_file,
    is_own_file,
    own_descriptor,
    resolved,
)
from loesch81.support.terminal import say


def write_output(path: str, data: bytes) -> None:
    """Write a whole file, or standard output for "-"."""
    if path == STANDARD_STREAM:
        write_all(sys.stdout.buffer, data, "<stdout>")
        return
    with Replacement(path) as new:
        new.write(data)
        new.commit_and_tell()


class Replacement:
    """A file that is written under a temporary name, and renamed by `commit`.

    Leaving the ``with`` block without a commit leaves the old file as it was. A device, a
    pipe or an open file such as /dev/stdout cannot be replaced, so it is added to. If the name is
    a link, the file that it points to is replaced; or the link itself, if not ``through_link``.
    """

    def __init__(self, name: str, through_link: bool = True) -> None:
        self._name = name
        self._place, self._target = resolved(name, through_link=False), resolved(name, through_link)
        can_be_replaced = is_ordinary_file(str(self._place)) or not self._place.exists()
        self.temporary = temporary_beside(self._target) if can_be_replaced else None

    def __enter__(self) -> Self:
        if self.temporary and is_own_file(self._target) and not os.access(self._target, os.W_OK):
            raise file_error(self._name, "cannot write it: the file is read-only")
        try:
            self._file = self._opened()
        except OSError as error:
            raise file_error(self._name, f"cannot write it: {error.strerror}") from None
        except BaseException:  # Ctrl-C, perhaps just after the file was made
            self._discard()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        with suppress(OSError):  # what could not be written has been reported
            self._file.close()
        self._discard()

    def write(self, data: bytes) -> None:
        """Add to the new file."""
        write_all(self._file, data, self._name)

    def commit(self, backups: Backups) -> Path | None:
        """Put the new file in the place of the old one, and return the backup if one was needed.

        The old one may have been named by a slip, as in ``convert P1.*`` or ``run -o box/*``.
        """
        with naming(self._name):
            self._file.close()
        if not self.temporary:
            return None
        is_unchanged = have_same_content(self._target, self.temporary)
        backup = None if is_unchanged else backups.keep(self._target)
        self.temporary.replace(self._target)
        return backup

    def commit_and_tell(self) -> None:
        """Commit, with a note if there is a backup."""
        if backup := self.commit(Backups()):
            say(Diagnostic("note", self._name, f"the file that was there is kept as {backup.name}"))

    def _opened(self) -> BinaryIO:
        if self.temporary:
            file = self.temporary.open("xb")
            if is_own_file(self._target):  # now, or a private file's content would lie open
                with suppress(OSError):  # a memory stick keeps no modes
                    self.temporary.chmod(self._target.stat().st_mode)
            return file
        # Opening /dev/stdout anew would forget where the shell's >> or > had put it.
        if (descriptor := own_descriptor(self._name)) is not None:
            return os.fdopen(os.dup(descriptor), "wb")
        return self._place.open("ab")

    def _discard(self) -> None:
        if self.temporary:
            self.temporary.unlink(missing_ok=True)
