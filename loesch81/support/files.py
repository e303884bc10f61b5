"""Reading input of a bounded size, and writing to an open file."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, Protocol

from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.paths import STANDARD_STREAM, display_name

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
