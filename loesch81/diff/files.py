"""Comparing one pair of files, or accounting for a file that has no partner."""

from __future__ import annotations

from collections.abc import Callable

from loesch81.diff.compare import Manner, compare, require_listing
from loesch81.diff.inventory import Inventory
from loesch81.diff.pair import Pair
from loesch81.diff.tally import Status, Tally
from loesch81.kinds.kind import CONTAINERS, Kind
from loesch81.support.paths import display_name
from loesch81.support.text import printable
from loesch81.support.tree import is_hidden

PASSED_OVER = "not compared: no listing, or hidden, or a backup"  # what "skipped" means
UNREAD = "not read: an archive or a packed file may hold listings; unpack it"


def compare_files(
    pair: Pair,
    inventories: tuple[Inventory, Inventory],
    manner: Manner,
    tally: Tally,
    on_progress: Callable[[float], object],
) -> Status:
    """Compare one pair, or raise InputError. In a folder, a file that is no listing is skipped."""
    if status := _without_comparing(pair, inventories, tally):
        return status
    paths = pair.actual, pair.expected
    here, there = (
        None if path is None else inventory.listing(path, job, in_folder=bool(pair.name))
        for path, job, inventory in zip(paths, pair.jobs, inventories, strict=True)
    )
    actual, expected = (display_name(path or "") for path in paths)
    if pair.is_left_out:
        tally.omit("--only leaves out its partner")
        return "unpaired"
    if here is not None and there is not None:
        compare(here, there, (actual, expected), manner, tally, on_progress)
        return tally.status
    if here is not None:
        require_listing(here, actual)
    if there is not None and not manner.excerpt:  # a page of numbers is no listing by itself
        require_listing(there, expected)
    tally.missing("", here=here is None)
    return "unpaired"


def _without_comparing(
    pair: Pair, inventories: tuple[Inventory, Inventory], tally: Tally
) -> Status | None:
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
    if not pair.name:  # two files that the user named
        return None
    paths = pair.actual, pair.expected
    sides = [(inventory, path) for inventory, path in zip(inventories, paths, strict=True) if path]
    kinds = {inventory[path].kind for inventory, path in sides}
    if not kinds.isdisjoint(CONTAINERS):
        tally.unread += 1
        tally.note(UNREAD)
        return "unread"
    if any(inventory.may_be_a_listing(path) for inventory, path in sides):
        return None
    if Kind.BROKEN_LINK in kinds:
        tally.omit(Kind.BROKEN_LINK.noun)
    return "skipped"
