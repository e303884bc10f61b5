"""One row of an audit: of a listing that is compared with its deck, or of any other file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from loesch81.arithmetic import ARITHMETICS
from loesch81.audit.box import Deck, File
from loesch81.audit.printouts import Printout
from loesch81.diff.compare import Listing, Manner, compare
from loesch81.diff.files import UNREAD
from loesch81.diff.ignoring import Patterns
from loesch81.diff.inventory import Inventory
from loesch81.diff.tally import Difference, Status, Tally
from loesch81.kinds.kind import CONTAINERS, Kind, is_named_a_listing
from loesch81.listing.reading.jobs import Job
from loesch81.support.diagnostics import Diagnostic, InputError

RowStatus: TypeAlias = Status | Literal["unused"]
# Of arithmetics that are equally near, an old listing is likelier to come from an earlier one.
ORDER = sorted(ARITHMETICS, key=lambda name: not ARITHMETICS[name]().emulated)
_SIDES = "the deck's run", "the listing"
_TEXTS = (Kind.UNKNOWN, Kind.LONE_LINE, Kind.DECK)  # the last if it only began as one


class Rules(NamedTuple):
    """The options that say how strictly to compare."""

    rtol: float
    atol: float
    strict: bool
    ignore: Patterns


class Row(NamedTuple):
    """What was found of one listing, or of one other file."""

    status: RowStatus
    file: str
    job: Job | None = None
    deck: str | None = None
    arithmetics: Sequence[str] = ()  # those in which every number agrees
    nearest: str | None = None  # the one with which the rest of this row compares it
    reason: str | None = None
    differences: Sequence[Difference] = ()
    notes: Sequence[str] = ()
    equal: int = 0
    within_tolerance: int = 0
    different: int = 0
    is_closed: bool = False  # the file was not looked into
    error: Diagnostic | None = None

    @property
    def compared(self) -> int:
        """How many numbers were compared."""
        return self.equal + self.within_tolerance + self.different


def compared(
    rules: Rules, work: Sequence[tuple[str, Job | None, str, Sequence[Printout]]]
) -> list[Row]:
    """Compare listings, each given by its file and its job, with the printouts of their decks."""
    inventory, rows = Inventory(by_content=False), []
    for path, job, deck, printouts in work:
        try:
            text = inventory.listing(path, job).text
            tries = [_tried(x, Listing(text), path, rules) for x in printouts]
        except InputError as error:
            rows.append(_error(path, error.diagnostic)._replace(job=job))
            continue
        _, nearest = min(tries, key=lambda attempt: attempt[0])
        agreeing = sorted((x for _, row in tries for x in row.arithmetics), key=ORDER.index)
        rows.append(nearest._replace(job=job, deck=deck, arithmetics=agreeing))
    return rows


def _tried(
    printout: Printout, old: Listing, path: str, rules: Rules
) -> tuple[tuple[int, int], Row]:
    """Return how far a listing is from one printout, and its row if that is the nearest."""
    differences: list[Difference] = []
    notes: list[str] = []
    tally = Tally(rules.rtol, rules.atol, differences.append, notes.append)
    compare(printout.listing(), old, (path, path), Manner(ignore=rules.ignore, sides=_SIDES), tally)
    return (len(differences), tally.within), Row(
        tally.status,
        path,
        arithmetics=() if tally.differs else printout.arithmetics,
        nearest=printout.arithmetics[0],
        reason=tally.reason(),
        differences=differences,
        notes=notes,
        equal=tally.equal,
        within_tolerance=tally.within,
        different=tally.different,
    )


def with_warnings(row: Row, deck: Deck) -> Row:
    """A trap in the deck, such as a second deck after it, may be why a listing differs."""
    return row._replace(notes=[*row.notes, *(_in_a_line(warning) for warning in deck.warnings)])


def row_of_another_file(file: File) -> Row | None:
    """Return the row of a file, unless it is a listing or a sound deck."""
    path, (kind, _, error), deck = file
    if error:
        return _error(path, error.diagnostic)
    if deck:
        return _error(path, deck.error) if deck.error else None
    if kind is Kind.LISTING:
        return None
    if kind is Kind.BROKEN_LINK:
        return _error(path, Diagnostic("error", path, f"this is {kind.noun}"))
    if kind in CONTAINERS:
        return Row("unread", path, reason=UNREAD, is_closed=True)
    if is_named_a_listing(path):  # it was emptied or cut short, and must not pass
        hint = "restore it; or leave it out with --exclude"
        return _error(path, Diagnostic("error", path, "there is no listing in this file", hint))
    if kind in _TEXTS:
        return Row("skipped", path, reason="a text with no deck and no listing")
    return Row("skipped", path, reason=f"{kind.noun}, not looked into", is_closed=True)


def _error(path: str, error: Diagnostic) -> Row:
    place = "" if error.card is None else f"card {error.card}: "
    return Row("error", path, reason=place + error.message, error=error)


def _in_a_line(warning: Diagnostic) -> str:
    return f"{warning.file}, card {warning.card}: {warning.message}"
