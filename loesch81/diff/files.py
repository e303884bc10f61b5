"""Comparing two files."""

from __future__ import annotations

from collections.abc import Callable
from itertools import starmap
from typing import NamedTuple

from loesch81.diff.compare import Listing, compare, compare_text, placed
from loesch81.diff.ignoring import Patterns
from loesch81.diff.pair import Job, Pair
from loesch81.diff.tally import Status, Tally
from loesch81.kinds.contents import kind_of_file, signed_kind
from loesch81.kinds.kind import CONTAINERS, Kind, is_named_a_listing
from loesch81.listing.reading.lines import CANCELLATIONS, recognise
from loesch81.listing.reading.spool import listing_text, printed_lines
from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.files import read_input
from loesch81.support.paths import display_name, is_folder, is_pipe
from loesch81.support.text import printable
from loesch81.support.tree import is_hidden

PASSED_OVER = "not compared: no listing, or hidden, or a backup"  # what "skipped" means
UNREAD = "not read: an archive or a packed file may hold listings; unpack it"


class Manner(NamedTuple):
    """The options --encoding, --exact, --excerpt and --ignore."""

    encoding: str | None
    exact: bool
    excerpt: bool
    ignore: Patterns
    sides: tuple[str, str] | None = None  # what the notes call the two files, if not by their paths


def compare_files(
    pair: Pair, manner: Manner, tally: Tally, on_progress: Callable[[float], object]
) -> Status:
    """Compare one pair, or raise InputError. In a folder, a file that is no listing is skipped."""
    if pair.error:
        raise pair.error
    if pair.copy_of:
        tally.note(f"has the same text as {pair.copy_of}, and counts as one with it")
    if pair.copy_of or is_hidden(pair.name):
        return "skipped"
    if pair.candidates:
        cure = "choose with --only" if pair.actual else "--only chooses only in EXPECTED; move one"
        names = printable(", ".join(pair.candidates))
        tally.differ("", f"several files may be its partner: {names}; {cure}")
        return "unpaired"
    paths = pair.actual, pair.expected
    if pair.name and not (pair.partner or any(pair.jobs)):
        of_actual = [_kind(pair.actual, None, excerpt=False)] if pair.actual else []
        of_expected = (
            [_kind(pair.expected, manner.encoding, manner.excerpt)] if pair.expected else []
        )
        if {*CONTAINERS} & (kinds := {*of_actual, *of_expected}):
            tally.unread += 1
            tally.note(UNREAD)
            return "unread"
        if not (Kind.LISTING in kinds or is_named_a_listing(pair.name)):
            if Kind.BROKEN_LINK in kinds:
                tally.omit(Kind.BROKEN_LINK.noun)
            return "skipped"
    here, there = sides = [
        _read_side(path, job, encoding, in_folder=bool(pair.name))
        for path, job, encoding in zip(paths, pair.jobs, (None, manner.encoding), strict=True)
    ]
    if pair.is_left_out:
        tally.omit("--only leaves out its partner")
        return "unpaired"
    actual, expected = (display_name(path or "") for path in paths)
    tally.actual, tally.expected = manner.sides or (actual, expected)
    if manner.excerpt and here is None:
        tally.missing("", here=True)
        return "unpaired"
    if manner.excerpt and here and there is not None:
        there = sides[1] = placed(there, here, expected, tally)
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
        raise nothing_compared(expected)
    return tally.status


def nothing_compared(expected: str) -> InputError:
    """Return the error for two files, or two folders, that have no number to compare."""
    return file_error(expected, "nothing could be compared", "give two listings")


def may_be_listing(path: str, manner: Manner) -> bool:
    """Say whether a file of a folder may be NAME.lst's partner, as the deck NAME.dat may not."""
    if is_named_a_listing(path):
        return True
    try:
        return _kind(path, manner.encoding, manner.excerpt) is Kind.LISTING
    except InputError:  # the comparison will report it
        return True


def require_listing(listing: Listing, name: str) -> None:
    """Raise InputError if a file holds no listing."""
    if not listing:
        hint = "a listing is what loesch81 run prints; for a deck, run it first"
        for line in listing.reader.cancellations[:1]:
            hint = f"the job was cancelled at line {line.at}: {CANCELLATIONS[line.text]}"
        raise file_error(name, "there is no listing in this file", hint)


def listing_of(data: bytes, name: str, encoding: str | None) -> Listing:
    """Begin to read the bytes of a file as a listing."""
    if kind := signed_kind(data):
        raise file_error(name, f"this is {kind.noun}, not a listing", kind.cure)
    return Listing(listing_text(data, name, encoding))


def read_listing(path: str, encoding: str | None, in_folder: bool) -> Listing:
    """Begin to read a file. In a folder, a pipe is taken for empty, because it may never end."""
    is_no_file = in_folder and (is_pipe(path) or is_folder(path))
    return listing_of(b"" if is_no_file else read_input(path), display_name(path), encoding)


def _read_side(
    path: str | None, job: Job | None, encoding: str | None, in_folder: bool
) -> Listing | None:
    if job:
        return Listing(job.in_its_place)
    return None if path is None else read_listing(path, encoding, in_folder)


def _kind(path: str, encoding: str | None, excerpt: bool) -> Kind:
    """One line of a listing is enough to be compared; for an excerpt, even one of numbers alone."""
    kind = kind_of_file(path, encoding)
    if kind is Kind.UNKNOWN and excerpt:
        lines = starmap(recognise, printed_lines(listing_text(read_input(path), path, encoding)))
        return Kind.LISTING if any(line.places for line in lines) else kind
    return Kind.LISTING if kind is Kind.LONE_LINE else kind
