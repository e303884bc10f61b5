"""Comparing two listings by meaning. "Here" is the actual one, "there" the expected one."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import chain, zip_longest
from typing import TYPE_CHECKING, NamedTuple

from loesch81.diff.align import in_step
from loesch81.diff.ignoring import Patterns, matching_lines
from loesch81.diff.problem import ProblemPair
from loesch81.diff.tally import Gravity, Tally
from loesch81.kinds.contents import signed_kind
from loesch81.listing.reading.finishing import size_in_headings
from loesch81.listing.reading.lines import CANCELLATIONS
from loesch81.listing.reading.printed import PrintedProblem
from loesch81.listing.reading.reader import Reader
from loesch81.listing.reading.skipped import quoted
from loesch81.listing.reading.spool import listing_text, printed_lines, records
from loesch81.support.diagnostics import InputError, file_error
from loesch81.support.text import counted

if TYPE_CHECKING:  # a plain comparison must not pay for importing what only some others need
    from loesch81.diff.excerpt import Completed


class Listing:
    """A text, read as far as its first problem. It is false if it has none."""

    def __init__(self, text: str, excerpt: Completed | None = None) -> None:
        self.text, self.edges = text, excerpt.edges if excerpt else None
        self.reader = Reader(excerpt.lines if excerpt else printed_lines(text))
        problems = iter(self.reader)
        self.first = first = next(problems, None)
        self.problems: Iterator[PrintedProblem] = chain([first] if first else [], problems)

    def __bool__(self) -> bool:
        return self.first is not None


def listing_of(data: bytes, name: str, encoding: str | None) -> Listing:
    """Begin to read the bytes of a file as a listing."""
    if kind := signed_kind(data):
        raise file_error(name, f"this is {kind.noun}, not a listing", kind.cure)
    return Listing(listing_text(data, name, encoding))


def require_listing(listing: Listing, name: str) -> None:
    """Raise InputError if a file holds no listing."""
    if not listing:
        hint = "a listing is what loesch81 run prints; for a deck, run it first"
        for line in listing.reader.cancellations[:1]:
            hint = f"the job was cancelled at line {line.at}: {CANCELLATIONS[line.text]}"
        raise file_error(name, "there is no listing in this file", hint)


def nothing_compared(expected: str) -> InputError:
    """Return the error for two files, or two folders, that have no number to compare."""
    return file_error(expected, "nothing could be compared", "give two listings")


class Manner(NamedTuple):
    """The options --exact, --excerpt and --ignore."""

    exact: bool = False
    excerpt: bool = False
    ignore: Patterns = ()
    sides: tuple[str, str] | None = None  # what the notes call the two files, if not by their names


def compare(
    here: Listing,
    there: Listing,
    names: tuple[str, str],
    manner: Manner,
    tally: Tally,
    on_progress: Callable[[float], object] | None = None,
) -> None:
    """Compare two listings, and tell the tally. Raises InputError if that cannot be done."""
    actual, expected = names
    tally.actual, tally.expected = manner.sides or names
    require_listing(here, actual)
    if manner.excerpt:
        there = _placed(there, here, expected, tally)
    require_listing(there, expected)
    if manner.exact:
        _compare_text(here.text, there.text, tally)
    else:
        _compare_meaning(here, there, tally, manner.ignore, on_progress)
    if not (tally.compared or tally.differs):
        raise nothing_compared(expected)


def _placed(fragment: Listing, actual: Listing, name: str, tally: Tally) -> Listing:
    """Return an excerpt as a whole listing. Raises InputError if it cannot be placed."""
    from loesch81.diff.excerpt import completed

    excerpt = completed(fragment.text, actual.text, name)
    place = f"lines {excerpt.first}-{excerpt.last} of {tally.actual}, the excerpt's place"
    tally.note(f"not compared: what lies outside {place}")
    return Listing(fragment.text, excerpt)


def _compare_meaning(
    here: Listing,
    there: Listing,
    tally: Tally,
    ignore: Patterns,
    on_progress: Callable[[float], object] | None,
) -> None:
    """Compare problem with problem, and then report what belongs to none."""
    tally.here = tally.there = 1
    lines = here.text.count("\n")
    pairs = in_step(here.problems, there.problems, lambda problem: problem.whole("number"))
    for position, (mine, theirs) in enumerate(pairs, 1):
        number = (mine and mine.whole("number")) or (theirs and theirs.whole("number")) or position
        tally.problem = f"problem {number}"
        tally.at(mine, theirs)
        if mine and theirs:
            known = size_in_headings(mine, theirs)
            mine = here.reader.finished(mine, known, beside=theirs)
            theirs = there.reader.finished(theirs, known, beside=mine)
            ProblemPair(mine, theirs, known, tally).compare()
        else:
            tally.missing("", here=not mine, gravity=Gravity.LOST)
        if on_progress and mine:
            on_progress(mine.at / lines)
    tally.problem = ""
    for line in there.reader.cancellations[:1]:
        tally.blame_a_cancellation(f"the job was cancelled there: {CANCELLATIONS[line.text]}")
    if there.edges and tally.has_gap_there:
        tally.note("a fragment must be one unbroken piece; compare each piece by itself")
    _report_the_rest(here, tally.actual, ignore, tally)
    _report_the_rest(there, tally.expected, ignore, tally)
    skipped = there.reader.skipped
    if (tally.uncompared or there.edges) and (skipped.with_numbers or skipped.remarks):
        _check_unread_lines(there, tally)


def _report_the_rest(listing: Listing, name: str, ignore: Patterns, tally: Tally) -> None:
    """Only here does --ignore act: when all is compared, so that it can hide no wrong digit."""
    for line in listing.reader.cancellations:
        cause = f"{line.text}, {CANCELLATIONS[line.text]}"
        tally.note(f"the job was cancelled at line {line.at} of {name}: {cause}")
    skipped = listing.reader.skipped
    if skipped:
        ignored = matching_lines(listing.text, skipped.places, ignore)
        for note, lines in skipped.foreign_lines(f"of {name}", ignored):
            tally.omit_foreign_lines(note, lines)
    for note in skipped.stray_marks(f"of {name}"):
        tally.omit(note)


def _check_unread_lines(there: Listing, tally: Tally) -> None:
    from loesch81.diff.unread import doubtful_lines

    skipped, tally.here = there.reader.skipped, None
    for at, text in doubtful_lines(skipped, tally.uncompared, there.edges):
        message = f"cannot be read, and may hold numbers of the listing: '{quoted(text)}'"
        tally.there = at
        tally.differ(f"line {at} there", message)
    if skipped.has_too_many:
        tally.differ("", "too many lines there cannot be read")


def _compare_text(here: str, there: str, tally: Tally) -> None:
    """Compare line with line. The lines are what the tally then counts."""
    here, there = here.replace("\r", "\n"), there.replace("\r", "\n")
    for number, (a, b) in enumerate(zip_longest(records(here), records(there)), 1):
        if a is None or b is None:
            mine, theirs = here.count("\n"), there.count("\n")
            tally.differ("length", f"{counted(mine, 'line')} here, {theirs} there")
            break
        if a == b:
            tally.equal += 1
        else:
            tally.unequal(f"line {number}", f"{a!r} here, {b!r} there", Gravity.TEXT)
