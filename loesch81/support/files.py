"""Reading input of a bounded size, and replacing files only with whole ones."""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import TracebackType
from typing import BinaryIO, Protocol, Self

from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.paths import (
    STANDARD_STREAM,
    display_name,
    is_ordinary_file,
    own_descriptor,
    resolved,
)

MAX_INPUT = 64 << 20


class Readable(Protocol):
    """A binary stream."""

    def read(self, size: int, /) -> bytes:
        """Return at most ``size`` bytes."""


def read_input(path: str) -> bytes:
    """Return the bytes of a file, or of standard input for "-"."""
    name = display_name(path)
    with reading(name):
        if path != STANDARD_STREAM:
            return read_file(Path(path), name)
        if sys.stdin is None:
            raise file_error(name, "standard input is closed")
        return read_stream(sys.stdin.buffer, name)


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Turn the system's refusal to read a file or a folder into an InputError."""
    try:
        yield
    except OSError as error:
        raise file_error(name, f"cannot read it: {error.strerror or error}") from None


def read_file(path: Path, name: str) -> bytes:
    """Return a file's bytes. Raises InputError if there are too many."""
    with path.open("rb") as file:
        if os.fstat(file.fileno()).st_size > MAX_INPUT:
            raise _too_large(name)
        return read_stream(file, name)


def read_stream(stream: Readable, name: str) -> bytes:
    """Read to the end, but give up as soon as there is too much."""
    chunks, size = [], 0
    read = getattr(stream, "read1", stream.read)  # `read` would wait for a second Ctrl-D
    while chunk := read(1 << 20):
        chunks.append(chunk)
        size += len(chunk)
        if size > MAX_INPUT:
            raise _too_large(name)
    return b"".join(chunks)


def _too_large(name: str) -> InputError:
    return file_error(
        name,
        "the input is larger than 64 MiB",
        "99 problems of 99 x 99 take about 10 MiB as text; is this the right file?",
    )


class Replacement:
    """A file that is written under a temporary name, and renamed by `commit`.

    Leaving the ``with`` block without a commit leaves the old file as it was. A device, a
    pipe or an open file such as /dev/stdout cannot be replaced, so it is added to. If the name is
    a link, the file that it points to is replaced; or the link itself, if not ``through_link``.
    """

    def __init__(self, name: str, through_link: bool = True) -> None:
        self.name = name
        self._place, self.target = resolved(name, through_link=False), resolved(name, through_link)
        self.temporary: Path | None = None
        if is_ordinary_file(str(self._place)) or not self._place.exists():
            self.temporary = temporary_beside(self.target)

    def __enter__(self) -> Self:
        if self.temporary and self._has_old_file() and not os.access(self.target, os.W_OK):
            raise file_error(self.name, "cannot write it: the file is read-only")
        try:
            self._file = self._opened()
        except OSError as error:
            raise file_error(self.name, f"cannot write it: {error.strerror}") from None
        except BaseException:  # Ctrl-C, perhaps just after the file was made
            self._discard()
            raise
        return self

    def write(self, data: bytes) -> None:
        """Add to the new file."""
        write_all(self._file, data, self.name)

    def changes_a_file(self) -> bool:
        """Say whether a commit would now put other content in the place of a file's."""
        if not (self.temporary and is_ordinary_file(str(self.target))):
            return False
        return not have_same_content(self.target, self.temporary)

    def commit(self) -> None:
        """Put the new file in the place of the old one, with the old one's permissions."""
        with naming(self.name):
            self._file.close()
        if self.temporary:
            # Another run may remove the old file at any time, and a drive may keep no modes.
            with suppress(OSError):
                if self._has_old_file():
                    self.temporary.chmod(stat.S_IMODE(self.target.stat().st_mode))
            self.temporary.replace(self.target)

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        with suppress(OSError):  # what could not be written has been reported
            self._file.close()
        self._discard()

    def _opened(self) -> BinaryIO:
        if self.temporary:
            return self.temporary.open("xb")
        # Opening /dev/stdout anew would forget where the shell's >> or > had put it.
        if (descriptor := own_descriptor(self.name)) is not None:
            return os.fdopen(os.dup(descriptor), "wb")
        return self._place.open("ab")

    def _has_old_file(self) -> bool:
        return self.target.exists() and not self.target.is_symlink()

    def _discard(self) -> None:
        if self.temporary:
            self.temporary.unlink(missing_ok=True)


def write_output(path: str, data: bytes) -> None:
    """Write a whole file, or standard output for "-"."""
    if path == STANDARD_STREAM:
        write_all(sys.stdout.buffer, data, "<stdout>")
        return
    with Replacement(path) as replacement:
        replacement.write(data)
        replacement.commit()


def temporary_beside(file: Path) -> Path:
    """Return a hidden name that is not in use, from which a file can be renamed in one step."""
    return file.with_name(f".loesch81-{os.urandom(6).hex()}.tmp")


def have_same_content(one: Path, other: Path) -> bool:
    """Say whether two ordinary files can both be read, and hold the same bytes."""
    import filecmp

    filecmp.clear_cache()  # it goes by size and date, which two quick runs may share
    try:
        return filecmp.cmp(one, other, shallow=False)
    except OSError:
        return False


def write_all(stream: BinaryIO, data: bytes, name: str) -> None:
    """Write and flush. Under PYTHONUNBUFFERED one write may take only part of the data."""
    rest = memoryview(data)
    with naming(name):
        while rest:
            rest = rest[stream.write(rest) :]
        stream.flush()


@contextmanager
def naming(file: str) -> Iterator[None]:
    """Put a file's name on an error that has none, as that of a full disk has not."""
    try:
        yield
    except OSError as error:
        error.filename = error.filename or file
        raise
