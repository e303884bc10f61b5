"""Walking through a folder and its subfolders, in the same way for `run` and for `diff`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from loesch81.support.paths import is_folder, resolved


def is_hidden(name: str) -> bool:
    """Say whether a name is that of a hidden file or a backup."""
    return Path(name).name.startswith(".") or name.endswith("~")


def walk(
    root: Path, apart: str | None, entries: Callable[[Path], Iterable[Path]] = Path.iterdir
) -> Iterator[Path]:
    """Yield the files of a tree, and the folders that are not entered: hidden ones, and ``apart``.

    Links are followed, but not back to a folder that holds them. ``entries`` lists one folder.
    """
    shunned = resolved(apart) if apart else None
    waiting = [(root, [resolved(root)])]  # each with the real folders on the way to it
    while waiting:
        folder, way = waiting.pop()
        for path in entries(folder):
            real = resolved(path) if is_folder(str(path)) else None
            if real in (None, shunned) or is_hidden(path.name):
                yield path
            elif real and not any(passed.is_relative_to(real) for passed in way):
                waiting.append((path, [*way, real]))
