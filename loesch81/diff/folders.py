"""Which file of ACTUAL is compared with which of EXPECTED."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeAlias

from loesch81.diff.by_name import paired_by_name
from loesch81.diff.inventory import Inventory
from loesch81.diff.pair import Files, Pair, Side
from loesch81.listing.reading.jobs import Job
from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.paths import (
    STANDARD_STREAM,
    display_name,
    is_folder,
    is_pipe,
    is_same,
    without_gz,
)
from loesch81.support.text import composed
from loesch81.support.tree import listed, matches, walk

# From ACTUAL, EXPECTED, and those files of the latter that --only chooses.
Pairing: TypeAlias = Callable[[Side, Side, Files], list[Pair]]


def pairs(
    names: tuple[str, str],
    inventories: tuple[Inventory, Inventory],
    only: Sequence[str],
    pairing: Pairing,
    is_excerpt: bool,
) -> list[Pair]:
    """Pair two files or their jobs, the files of two folders, or a file and one in a folder."""
    (actual, job_here), (expected, job_there) = map(Inventory.named, inventories, names)
    jobs = job_here, job_there
    for folder, other in [(actual, expected), (expected, actual)]:
        if other == STANDARD_STREAM and is_folder(folder):
            raise file_error(folder, "a folder cannot be compared with standard input")
    of_folders = is_folder(actual) and is_folder(expected)
    by_content = pairing is not paired_by_name
    deep = of_folders or by_content  # one file's namesake is at the top
    files_here, unreadable_here = _files(actual, expected, deep)
    files_there, unreadable_there = _files(expected, actual, deep)
    here, there = Side(files_here, inventories[0]), Side(files_there, inventories[1])
    chosen = _chosen(there.files, only, expected)
    if not (is_folder(actual) or is_folder(expected)):
        can_be_read_twice = not (is_pipe(actual) or is_pipe(expected))
        # An excerpt finds its own place, in whichever job that is.
        by_job = by_content and can_be_read_twice and not (is_excerpt or any(jobs))
        found = pairing(here, there, chosen) if by_job else []
        return found if any(map(_pairs_a_job, found)) else [Pair("", actual, expected, jobs=jobs)]
    found = pairing(here, there, chosen)
    if not of_folders:
        return _of_one_file(_of_named_jobs(found, *jobs), actual, expected)
    return [
        *found,
        *(Pair(name, path, None, error=error) for name, path, error in unreadable_here),
        *(Pair(name, None, path, error=error) for name, path, error in unreadable_there),
    ]


def _of_named_jobs(found: Iterable[Pair], here: Job | None, there: Job | None) -> Iterator[Pair]:
    """DAY.PRT:45 asks for no other job of that file."""
    for pair in found:
        mine, theirs = pair.jobs
        mine = mine or (here if pair.actual else None)
        theirs = theirs or (there if pair.expected else None)
        if here in (None, mine) and there in (None, theirs):
            yield pair._replace(jobs=(mine, theirs))


def _of_one_file(found: Iterable[Pair], actual: str, expected: str) -> list[Pair]:
    """The other files of the folder are not asked for."""
    folder, file = (actual, expected) if is_folder(actual) else (expected, actual)
    own = [
        pair
        for pair in found
        if (pair.actual and pair.expected)
        or pair.candidates
        or (any(pair.jobs) and file in (pair.actual, pair.expected))  # each of its jobs counts
    ]
    if own:
        # A pair with no name is reported as two files are. That suits only a file's namesake.
        return [pair._replace(name="") if _are_namesakes(pair) else pair for pair in own]
    if not Path(file).exists():
        raise file_error(file, "there is no such file or folder")
    raise file_error(folder, f"there is no file here to compare with {file}", "name the file")


def _pairs_a_job(pair: Pair) -> bool:
    return bool(pair.actual and pair.expected and any(pair.jobs))


def _are_namesakes(pair: Pair) -> bool:
    return bool(pair.actual and pair.expected and not pair.partner)


def _chosen(files: Files, only: Sequence[str], expected: str) -> Files:
    chosen: Files = {}
    for pattern in only:
        matching = {name: path for name, path in files.items() if _matches(name, path, pattern)}
        if not matching:
            raise file_error(display_name(expected), f"no file matches --only '{pattern}'")
        chosen |= matching
    return chosen if only else files


def _matches(name: str, path: str, pattern: str) -> bool:
    """A pattern may give a file's name or its path within the folder, with or without its .gz."""
    in_full = Path(name).with_name(Path(path).name).as_posix()
    return matches(pattern, name, in_full, Path(name).name, Path(path).name)


def _files(
    side: str, other_side: str, deep: bool
) -> tuple[Files, list[tuple[str, str, InputError]]]:
    """Return a side's files; and the name, path and error of each subfolder that cannot be listed.

    One side may lie in the other, as in ``diff new .``. It is then no part of that other.
    """
    root = Path(side)
    if not is_folder(side):
        return {_plain(root.name): side}, []
    unreadable = []

    def on_error(folder: Path, error: InputError) -> None:
        if folder == root:
            raise error
        unreadable.append((folder.relative_to(root).as_posix(), str(folder), error))

    paths = walk(root, other_side, on_error) if deep else listed(root, on_error)
    if deep and not is_folder(other_side):  # or the file would be most like itself
        paths = [path for path in paths if not is_same(path, other_side)]
    return _named(paths, root), unreadable


def _named(paths: Iterable[Path], folder: Path) -> Files:
    """A file keeps its own spelling if another has the plain one, as a.lst.gz does beside a.lst."""
    files = {path.relative_to(folder).as_posix(): str(path) for path in paths}
    named = {name: path for name, path in files.items() if name == _plain(name)}
    for name in sorted(files.keys() - named.keys()):
        named[name if _plain(name) in named else _plain(name)] = files[name]
    return named


def _plain(name: str) -> str:
    return composed(without_gz(name))
