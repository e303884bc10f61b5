"""Walking through a folder and its subfolders, in the same way for `run` and for `diff`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TypeAlias

from loesch81.support.diagnostics import InputError
from loesch81.support.files import reading
from loesch81.support.paths import is_folder, is_same, resolved
from loesch81.support.text import composed

OnError: TypeAlias = Callable[[Path, InputError], object]  # told of a folder that cannot be listed


def is_hidden(name: str) -> bool:
    """Say whether a name is that of a hidden file or a backup."""
    return Path(name).name.startswith(".") or name.endswith("~")


def matches(pattern: str, *spellings: str) -> bool:
    """Say whether a pattern such as '*.txt' fits any spelling of a name, in any case."""
    pattern = composed(pattern).casefold()
    return any(fnmatchcase(composed(spelling).casefold(), pattern) for spelling in spellings)


def listed(folder: Path, on_error: OnError) -> list[Path]:
    """Return the entries of a folder; or none, if it cannot be listed."""
    try:
        with reading(str(folder)):
            return list(folder.iterdir())
    except InputError as error:
        on_error(folder, error)
        return []


def walk(root: Path, excluded: str | None, on_error: OnError) -> Iterator[Path]:
    """Yield a tree's files, and the folders that are not entered: hidden ones, and ``excluded``.

    Links are followed, but not back to a folder that holds them.
    """
    waiting = [(root, [resolved(root)])]  # each with the real folders on the way to it
    while waiting:
        folder, way = waiting.pop()
        for path in listed(folder, on_error):
            if not is_folder(str(path)) or is_hidden(path.name):
                yield path
                continue
            real = resolved(path)
            if excluded and is_same(path, excluded):
                yield path
            elif not any(passed.is_relative_to(real) for passed in way):
                waiting.append((path, [*way, real]))
