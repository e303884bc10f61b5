"""The files that `audit` is given, and what each of them is."""

from __future__ import annotations

import os
import re
from collections.abc import Container, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from loesch81.deck.media.images import card_text
from loesch81.deck.reader import ReadOptions, read
from loesch81.diff.inventory import Entry, Inventory
from loesch81.kinds.contents import NUMBER_ALONE, OPENING, SIZE_CARD
from loesch81.kinds.kind import Kind
from loesch81.listing.reading.jobs import without_line
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.files import read_input
from loesch81.support.paths import is_folder, is_pipe, resolved
from loesch81.support.tree import matches, walk

_MAY_BE_A_DECK = (Kind.DECK, Kind.LONE_LINE, Kind.UNKNOWN, Kind.BINARY)  # binary: card images
_SIZE_CARD = re.compile(f"^{SIZE_CARD}", re.MULTILINE)
_DATA_CARD = re.compile(r"^[-0-9 ]{0,12}[.,][0-9]+ +[-0-9 ]{0,12}[.,][0-9]", re.MULTILINE)


class Deck(NamedTuple):
    """What reading a deck showed. Its problems are not kept: each run reads them again."""

    sizes: list[tuple[int, int]]  # of the problems before any fault
    warnings: list[Diagnostic]
    error: Diagnostic | None


class File(NamedTuple):
    """One file of the box."""

    path: str
    entry: Entry
    deck: Deck | None = None


class Box:
    """The files that some paths stand for, each of them once."""

    def __init__(self, paths: Sequence[str], excluded: Sequence[str]) -> None:
        self.patterns = excluded
        self.hidden: list[str] = []  # files and folders
        self.unreadable: list[File] = []
        self.excluded = 0  # how many files
        found = [file for path in paths for file in self._files(path)]
        by_place = {resolved(x, through_link=False): x for x in reversed(found)}
        # DAY.PRT:45 adds nothing where all of DAY.PRT is in the box.
        self.names = [x for x in reversed(by_place.values()) if not _is_a_job_of(x, by_place)]

    def size(self) -> int:
        """Return how many bytes the files hold."""
        return sum(os.path.getsize(x) for x in self.names if os.path.isfile(x))  # noqa: PTH113, PTH202

    def _files(self, path: str) -> Iterator[str]:
        root = Path(path)
        for file in sorted(walk(root, None, self._cannot_list)) if is_folder(path) else [root]:
            within = file.relative_to(root if file != root else root.parent)
            if self._is_excluded(file, within):
                self.excluded += 1
            elif file == root and is_pipe(path):
                error = file_error(path, "a pipe cannot be read twice", "save it as a file")
                self.unreadable.append(File(path, Entry(Kind.UNRELATED, error=error)))
            elif file != root and (file.name.startswith(".") or is_folder(str(file))):
                self.hidden.append(str(file))
            else:
                yield path if file == root else str(file)

    def _is_excluded(self, file: Path, within: Path) -> bool:
        """A pattern may give the name or the path of a file, or of a folder that holds it."""
        holders = [within, *within.parents[:-1]]
        paths = [*holders, *[file, *file.parents][: len(holders)]]
        spellings = [*within.parts, *(path.as_posix() for path in paths)]
        return any(matches(Path(pattern).as_posix(), *spellings) for pattern in self.patterns)

    def _cannot_list(self, folder: Path, error: InputError) -> None:
        if not self._is_excluded(folder, Path(folder.name)):
            self.unreadable.append(File(str(folder), Entry(Kind.UNRELATED, error=error)))


def _is_a_job_of(name: str, files: Container[Path]) -> bool:
    path, line = without_line(name)
    return line is not None and resolved(path, through_link=False) in files


def surveyed(name: str) -> File:
    """Return what a file is, with the marks of its listings or the sizes of its problems."""
    inventory, (path, _) = Inventory(by_content=True), without_line(name)
    entry = inventory.survey(path)
    try:
        if job := inventory.named(name)[1]:
            entry = entry._replace(items=tuple(x for x in entry.items if x.job in (job, None)))
        may_be_a_deck = entry.kind in _MAY_BE_A_DECK and not entry.error
        return File(path, entry, _deck(path) if may_be_a_deck else None)
    except InputError as error:
        return File(path, Entry(entry.kind, error=error))


def _deck(path: str) -> Deck | None:
    data = read_input(path)
    reading = read(data, path, ReadOptions())
    if not (reading.problems or _is_meant_as_a_deck(data, path)):
        return None
    sizes = [(problem.m, problem.n) for problem in reading.problems]
    return Deck(sizes, reading.warnings, next(iter(reading.errors), None))


def _is_meant_as_a_deck(data: bytes, path: str) -> bool:
    """Tell a deck with a fault in its first problem from a note that begins "1981".

    A deck has a sound opening and then numbers; or else data, and the count card or a size card.
    """
    try:
        cards = card_text(data, path, None)
    except InputError:
        return False
    if opening := OPENING.search(cards):
        return re.search(r"\n.*[0-9]", cards[opening.end() :]) is not None
    has_a_part = NUMBER_ALONE.match(cards.partition("\n")[0]) or _SIZE_CARD.search(cards)
    return bool(has_a_part and _DATA_CARD.search(cards))
