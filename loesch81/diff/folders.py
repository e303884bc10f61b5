"""Which file of ACTUAL is compared with which of EXPECTED."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple, TypeAlias

from loesch81.kinds.kind import is_named_a_listing
from loesch81.support.diagnostics import file_error
from loesch81.support.paths import STANDARD_STREAM, display_name, is_folder, without_gz
from loesch81.support.text import composed
from loesch81.support.tree import is_hidden, walk

_Files: TypeAlias = dict[str, str]  # for each `_plain` name within a folder, its path
_Test: TypeAlias = Callable[[str], bool]  # whether the file at a path may hold a listing


class Pair(NamedTuple):
    """The paths of two files to compare."""

    name: str  # within the folders; empty for two files
    actual: str | None  # None: the folder has no such file
    expected: str | None
    partner: str = ""  # the path of the file that is not called `name`, if one is not
    candidates: tuple[str, ...] = ()  # for the side that is None, if it has several
    is_left_out: bool = False  # --only did not choose its partner


def pairs(actual: str, expected: str, only: Sequence[str], may_be_listing: _Test) -> list[Pair]:
    """Pair two files, the files of two folders, or a file and its partner in a folder."""
    for folder, other in [(actual, expected), (expected, actual)]:
        if other == STANDARD_STREAM and is_folder(folder):
            raise file_error(folder, "a folder cannot be compared with standard input")
    if not (is_folder(actual) and is_folder(expected)):
        return [_one_pair(actual, expected, only, may_be_listing)]
    here, everything = _files(actual, expected), _files(expected, actual)
    there = _chosen(everything, only, expected)
    found = _matched(here, there, may_be_listing)

    alone = {x.name: x.actual for x in found if x.actual and not (x.expected or x.candidates)}
    unchosen = {name: path for name, path in everything.items() if name not in there}
    left_out = {x.actual for x in _matched(alone, unchosen, may_be_listing) if _has_partner(x)}
    return [x._replace(is_left_out=x.actual in left_out) if x.actual else x for x in found]


def _has_partner(pair: Pair) -> bool:
    return bool(pair.expected or pair.candidates)


def _one_pair(actual: str, expected: str, only: Sequence[str], may_be_listing: _Test) -> Pair:
    here, there = _at_the_top(actual), _chosen(_at_the_top(expected), only, expected)
    if not (is_folder(actual) or is_folder(expected)):
        return Pair("", actual, expected)
    folder, file = (actual, expected) if is_folder(actual) else (expected, actual)
    for pair in _matched(here, there, may_be_listing):
        if pair.actual and pair.expected:
            return pair if pair.partner else pair._replace(name="")
        if pair.candidates:
            return pair
    if not Path(file).exists():
        raise file_error(file, "there is no such file or folder")
    raise file_error(folder, f"there is no file here to compare with {file}", "name the file")


def _chosen(files: _Files, only: Sequence[str], expected: str) -> _Files:
    chosen: _Files = {}
    for pattern in only:
        matching = {name: path for name, path in files.items() if _matches(name, path, pattern)}
        if not matching:
            raise file_error(display_name(expected), f"no file matches --only '{pattern}'")
        chosen |= matching
    return chosen if only else files


def _matches(name: str, path: str, pattern: str) -> bool:
    """A pattern may give a file's name or its path within the folder, with or without its .gz."""
    in_full = Path(name).with_name(Path(path).name).as_posix()
    spellings = [name, in_full, Path(name).name, Path(path).name]
    pattern = composed(pattern).casefold()
    return any(fnmatchcase(composed(spelling).casefold(), pattern) for spelling in spellings)


def _matched(here: _Files, there: _Files, may_be_listing: _Test) -> list[Pair]:
    """Pair by name. Then pair each NAME.lst with the one listing left that is NAME.anything."""
    found = [Pair(name, here[name], there[name]) for name in here.keys() & there.keys()]
    here, there = (
        {name: path for name, path in side.items() if name not in other}
        for side, other in [(here, there), (there, here)]
    )
    for side, other in [(here, there), (there, here)]:
        by_stem = _by_stem(other)
        # The longest first: a.2.lst has the better claim to a.2.txt than a.lst has.
        for name in sorted(filter(is_named_a_listing, side), key=len, reverse=True):
            namesakes = [x for x in by_stem[name.casefold().removesuffix(".lst")] if x in other]
            if paths := [other.pop(x) for x in namesakes if may_be_listing(other[x])]:
                partner = paths[0] if len(paths) == 1 else None
                path = side.pop(name)
                pair = Pair(name, path, partner) if side is here else Pair(name, partner, path)
                found.append(
                    pair._replace(partner=partner)
                    if partner
                    else pair._replace(candidates=(*paths,))
                )
    found += [Pair(name, here.get(name), there.get(name)) for name in here | there]
    return sorted(found, key=lambda pair: pair.name)


def _by_stem(files: _Files) -> dict[str, list[str]]:
    """List A.IBM.TXT under "a.ibm.txt", "a.ibm" and "a"."""
    names = defaultdict(list)
    for name in sorted(files):
        stem = name.casefold()
        while stem and not is_hidden(name):
            names[stem].append(name)
            stem = stem.rpartition(".")[0] if "." in Path(stem).name else ""
    return names


def _files(folder: str, other_side: str) -> _Files:
    """One side may lie in the other, as in ``diff new .``."""
    return _named(walk(Path(folder), other_side), Path(folder))


def _at_the_top(path: str) -> _Files:
    """Return the files of a folder without its subfolders, or the one file that a path names."""
    if is_folder(path):
        return _named(Path(path).iterdir(), Path(path))
    return {_plain(Path(path).name): path}


def _named(paths: Iterable[Path], folder: Path) -> _Files:
    """A file keeps its own spelling if another has the plain one, as a.lst.gz does beside a.lst."""
    files = {path.relative_to(folder).as_posix(): str(path) for path in paths}
    named = {name: path for name, path in files.items() if name == _plain(name)}
    for name in sorted(files.keys() - named.keys()):
        named[name if _plain(name) in named else _plain(name)] = files[name]
    return named


def _plain(name: str) -> str:
    return composed(without_gz(name))
