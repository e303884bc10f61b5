"""Comparing files, and folders of them."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from loesch81.diff.compare import Listing, compare, compare_text, placed
from loesch81.diff.tally import Tally
from loesch81.listing.reading.lines import CANCELLATIONS
from loesch81.listing.reading.spool import listing_text
from loesch81.support.diagnostics import file_error
from loesch81.support.files import read_input
from loesch81.support.paths import STANDARD_STREAM, display_name


class Pair(NamedTuple):
    """The paths of two files to compare."""

    name: str  # within the folders; empty for two files
    actual: str | None  # None: the folder has no such file
    expected: str | None


def pairs(actual: str, expected: str) -> list[Pair]:
    """Pair two files, the files of two folders by name, or a file and its namesake in a folder."""
    sides = [actual, expected]
    folders = [side != STANDARD_STREAM and Path(side).is_dir() for side in sides]
    if all(folders):
        here, there = _files(actual), _files(expected)
        return [Pair(name, here.get(name), there.get(name)) for name in sorted(here | there)]
    if any(folders):
        folder = folders.index(True)
        if sides[1 - folder] == STANDARD_STREAM:
            raise file_error(sides[folder], "a folder cannot be compared with standard input")
        sides[folder] = str(Path(sides[folder], Path(sides[1 - folder]).name))
    return [Pair("", *sides)]


def _files(folder: str) -> dict[str, str]:
    files = {path.relative_to(folder).as_posix(): str(path) for path in _walk(Path(folder), ())}
    return {
        name if name.removesuffix(".gz") in files else name.removesuffix(".gz"): path
        for name, path in files.items()
    }


def _walk(folder: Path, above: tuple[str, ...]) -> Iterator[Path]:
    """Follow links too, but not round in a circle."""
    if (real := os.path.realpath(folder)) not in above:
        for path in folder.iterdir():
            if path.is_dir() and not _is_hidden(path.name):
                yield from _walk(path, (*above, real))
            else:
                yield path


def _is_hidden(name: str) -> bool:
    return name.startswith(".") or name.endswith("~")


def compare_files(
    pair: Pair,
    encoding: str | None,
    exact: bool,
    excerpt: bool,
    tally: Tally,
    on_progress: Callable[[float], object],
) -> None:
    """Compare one pair. In a folder, a file that is no listing is passed over with a note."""
    tally.problem, tally.here, tally.there = pair.name, None, None
    if _is_hidden(Path(pair.name).name):
        tally.note("not compared: hidden, or a backup")
        return
    must_be_listing = not pair.name or pair.name.lower().endswith(".lst")
    paths = pair.actual, pair.expected
    here, there = sides = [
        None if path is None else _read(path, side_encoding, in_folder=bool(pair.name))
        for path, side_encoding in zip(paths, (None, encoding), strict=True)
    ]
    if not (must_be_listing or here or there):
        tally.note("not compared: no listing")
        return
    tally.actual, tally.expected = (display_name(path or "") for path in paths)
    if excerpt and here and there is not None:
        there = sides[1] = placed(there, here, tally.expected, tally)
    for path, side in zip(paths, sides, strict=True):
        if path and side is not None:
            require_listing(side, display_name(path))
    if not (here and there):
        tally.missing("", here=here is None)
    elif exact:
        compare_text(here.text, there.text, tally, pair.name)
    else:
        compare(here, there, tally, pair.name, on_progress)


def require_listing(listing: Listing, name: str) -> None:
    """Raise InputError if a file holds no listing."""
    if not listing:
        hint = "a listing is what loesch81 run prints; for a deck, run it first"
        for line in listing.reader.cancellations[:1]:
            hint = f"the job was cancelled at line {line.at}: {CANCELLATIONS[line.text]}"
        raise file_error(name, "there is no listing in this file", hint)


def listing_of(data: bytes, name: str, encoding: str | None) -> Listing:
    """Begin to read the bytes of a file as a listing."""
    return Listing(listing_text(data, name, encoding))


def _read(path: str, encoding: str | None, in_folder: bool) -> Listing:
    if in_folder and not Path(path).is_file():  # a broken link, or a pipe that would never end
        return Listing("")
    return listing_of(read_input(path), display_name(path), encoding)
