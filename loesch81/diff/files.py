"""Comparing two files."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import starmap
from pathlib import Path
from typing import NamedTuple

from loesch81.deck.media.job_control import may_be_a_deck
from loesch81.diff.compare import Listing, compare, compare_text, placed
from loesch81.diff.folders import Pair
from loesch81.diff.ignoring import Patterns
from loesch81.diff.tally import Status, Tally
from loesch81.kinds import holds_a_listing, is_named_a_listing
from loesch81.listing.reading.lines import CANCELLATIONS, recognise
from loesch81.listing.reading.spool import listing_text, printed_lines
from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.files import read_input
from loesch81.support.paths import display_name
from loesch81.support.text import printable
from loesch81.support.tree import is_hidden

PASSED_OVER = "not compared: no listing, or hidden, or a backup"  # what "skipped" means
# One file, packed in a way that we do not read. A plain scans.zip is a folder of anything.
_PACKED = re.compile(r"(?i)(?<!\.tar)\.(xz|bz2|zst|z)$|\.(lst|txt)\.(zip|7z|rar)$")


class Manner(NamedTuple):
    """The options --encoding, --exact, --excerpt and --ignore."""

    encoding: str | None
    exact: bool
    excerpt: bool
    ignore: Patterns


def compare_files(
    pair: Pair, manner: Manner, tally: Tally, on_progress: Callable[[float], object]
) -> Status:
    """Compare one pair, or raise InputError. In a folder, a file that is no listing is skipped."""
    if is_hidden(pair.name):
        return "skipped"
    if pair.candidates:
        cure = "choose with --only" if pair.actual else "--only chooses only in EXPECTED; move one"
        names = printable(", ".join(pair.candidates))
        tally.differ("", f"several files may be its partner: {names}; {cure}")
        return "unpaired"
    paths = pair.actual, pair.expected
    here, there = sides = [
        None if path is None else _read(path, encoding, in_folder=bool(pair.name))
        for path, encoding in zip(paths, (None, manner.encoding), strict=True)
    ]
    must_be_listing = not pair.name or is_named_a_listing(pair.name)
    if not (must_be_listing or _has_a_listing(here) or _has_a_listing(there, manner.excerpt)):
        if any(path and not Path(path).exists() for path in paths):
            tally.omit("a link to a file that is not there")
        elif _PACKED.search(pair.name):
            tally.omit("a packed file, which may hold a listing; unpack it")
        return "skipped"
    if pair.is_left_out:
        tally.omit("--only leaves out its partner")
        return "unpaired"
    tally.actual, tally.expected = (display_name(path or "") for path in paths)
    if manner.excerpt and here is None:
        tally.missing("", here=True)
        return "unpaired"
    if manner.excerpt and here and there is not None:
        there = sides[1] = placed(there, here, tally.expected, tally)
    for path, side in zip(paths, sides, strict=True):
        if path and side is not None:
            require_listing(side, display_name(path))
    if not (here and there):
        tally.missing("", here=here is None)
        return "unpaired"
    if manner.exact:
        compare_text(here.text, there.text, tally)
    else:
        compare(here, there, tally, manner.ignore, on_progress)
    if not (tally.compared or tally.differs):
        raise nothing_compared(tally.expected)
    return tally.status


def nothing_compared(expected: str) -> InputError:
    """Return the error for two files, or two folders, that have no number to compare."""
    return file_error(expected, "nothing could be compared", "give two listings")


def may_be_listing(path: str, manner: Manner) -> bool:
    """Say whether a file of a folder may be NAME.lst's partner, as the deck NAME.dat may not."""
    if is_named_a_listing(path):
        return True
    try:
        listing = _read(path, manner.encoding, in_folder=True)
    except InputError:  # the comparison will report it
        return True
    return _has_a_listing(listing, manner.excerpt)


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


def _has_a_listing(listing: Listing | None, or_a_fragment: bool = False) -> bool:
    """In a file that is no deck, one line of a listing will do; in a fragment, one of numbers."""
    if listing is None:
        return False
    if listing and holds_a_listing(listing.text, listing.text):
        return True
    lines = starmap(recognise, printed_lines(listing.text))
    has_a_part = bool(listing) or (or_a_fragment and any(line.places for line in lines))
    return has_a_part and not may_be_a_deck(listing.text)


def _read(path: str, encoding: str | None, in_folder: bool) -> Listing:
    if in_folder and not Path(path).is_file():  # a broken link, or a pipe that would never end
        return Listing("")
    return listing_of(read_input(path), display_name(path), encoding)
