"""Comparing files, and folders of them."""

from __future__ import annotations

import gzip
import zlib
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from loesch81.diff.compare import compare, compare_text
from loesch81.diff.tally import Tally
from loesch81.listing.reader import Listing, read_listing
from loesch81.support.diagnostics import file_error
from loesch81.support.encoding import read_text
from loesch81.support.files import STANDARD_STREAM, display_name, read_input, read_stream

# Print records, with and without column 1, of a printer of 132 and of 120 columns.
_RECORD_LENGTHS = [133, 132, 121, 120]


class Pair(NamedTuple):
    name: str  # within the folders; empty for two files
    actual: str | None  # None: the folder has no such file
    expected: str | None


class _Side(NamedTuple):
    name: str
    text: str
    listing: Listing | None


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
    files = {path.name: str(path) for path in Path(folder).iterdir() if path.is_file()}
    return {
        name if name.removesuffix(".gz") in files else name.removesuffix(".gz"): path
        for name, path in files.items()
        if not name.startswith(".")
    }


def compare_files(pair: Pair, encoding: str | None, exact: bool, tally: Tally) -> None:
    here, there = _read(pair.actual, None), _read(pair.expected, encoding)
    sides = [side for side in (here, there) if side]
    if pair.name and not pair.name.endswith(".lst") and not any(side.listing for side in sides):
        tally.note(pair.name, "not compared: no listing")
        return
    for side in sides:
        if side.listing is None:
            hint = "a listing is what loesch81 run prints; for a deck, run it first"
            raise file_error(side.name, "there is no listing in this file", hint)
    prefix = f"{pair.name}: " if pair.name else ""
    if not (here and here.listing and there and there.listing):
        tally.missing(pair.name, here=here is None)
    elif exact:
        compare_text(here.text, there.text, tally, prefix)
    else:
        compare(here.listing, there.listing, tally, prefix)


def _read(path: str | None, encoding: str | None) -> _Side | None:
    if path is None:
        return None
    name, data = display_name(path), read_input(path)
    if data.startswith(b"\x1f\x8b"):
        try:
            data = read_stream(gzip.GzipFile(fileobj=BytesIO(data)), name)
        except (OSError, EOFError, zlib.error) as error:
            raise file_error(name, f"the gzip file is damaged: {error}") from None
    text = read_text(data, name, encoding, _RECORD_LENGTHS)
    return _Side(name, text, read_listing(text))
