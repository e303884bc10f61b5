"""What a path leads to. A check and the write that follows it must both ask here."""

from __future__ import annotations

import os
import stat
from collections.abc import Hashable, Sequence
from pathlib import Path

from loesch81.support.diagnostics import file_error

STANDARD_STREAM = "-"
_MOST_LINKS = 40  # as on Linux


def display_name(path: str) -> str:
    """Return what messages call a file."""
    return "<stdin>" if path == STANDARD_STREAM else path


def without_gz(name: str) -> str:
    """Return a file's name without any .gz or .GZ at its end."""
    return name[:-3] if name.lower().endswith(".gz") else name


def stems(name: str) -> list[str]:
    """Return a file's name with ever fewer extensions: p.ibm.txt, p.ibm, p."""
    parts = name.split(".")
    return [".".join(parts[:count]) for count in range(len(parts), 0, -1)]


def resolved(path: str | Path, through_link: bool = True) -> Path:
    """Return the place that a write to a path would change.

    ``absent/../a.dat`` is ``a.dat``, although the system finds no file by that name. If the last
    part is a link, the place is the link's target; or the link itself, if not ``through_link``.
    """
    if through_link:
        return Path(os.path.realpath(path))
    return Path(os.path.realpath(Path(path).parent), Path(path).name)


def own_descriptor(path: str) -> int | None:
    """Return the number of the open file that a path stands for, as /dev/stdout does for 1."""
    place = resolved(path, through_link=False)
    for _ in range(_MOST_LINKS):
        if place.name.isdecimal() and place.parent == resolved("/dev/fd"):
            return int(place.name)
        if not os.path.islink(place):  # noqa: PTH114 - this one never raises
            break
        place = resolved(place.parent / place.readlink(), through_link=False)
    return None


def is_ordinary_file(path: str) -> bool:
    """Say whether a path names a file on disk, and not a pipe, a device or a descriptor."""
    if path == STANDARD_STREAM or path.startswith("/proc/"):
        return False
    return os.path.isfile(path) and own_descriptor(path) is None  # noqa: PTH113 - never raises


def is_pipe(path: str) -> bool:
    """Say whether a path names what may be read only once: a pipe, a device or a descriptor."""
    is_there = path == STANDARD_STREAM or os.path.exists(path)  # noqa: PTH110 - never raises
    return is_there and not (is_ordinary_file(path) or is_folder(path))


def is_own_file(path: Path) -> bool:
    """Say whether a path is an ordinary file and no link, which holds nothing of its own."""
    return is_ordinary_file(str(path)) and not path.is_symlink()


def is_folder(path: str) -> bool:
    """Say whether a path names a folder. One that cannot be reached is taken for a file."""
    return path != STANDARD_STREAM and os.path.isdir(path)  # noqa: PTH112 - never raises


def refuse_to_overwrite(outputs: Sequence[str], inputs: Sequence[str]) -> None:
    """Raise InputError if an output is one of the inputs, under whatever name."""
    taken = set(map(identity, inputs)) - {None}
    for output in outputs:
        if output != STANDARD_STREAM and identity(output) in taken:
            raise file_error(output, "the output would overwrite an input", "choose another name")


def identity(path: str | Path) -> Hashable:
    """Return what all the names of one file or folder have in common; None if there is no such.

    A path is not enough: on a disk that ignores case, OLD.TXT is old.txt.
    """
    place = resolved("/dev/stdin" if path == STANDARD_STREAM else path)
    try:
        status = os.fstat(0) if path == STANDARD_STREAM else place.stat()
    except OSError:
        return None
    if not (stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode)):
        return None
    # Some network drives on Windows give every file the number 0.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(place)


def is_same(one: str | Path, other: str | Path) -> bool:
    """Say whether two paths lead to one file or folder."""
    found = identity(one)
    return found is not None and found == identity(other)
