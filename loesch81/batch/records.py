"""What a batch is asked to do, and the records in which it tells what it did."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from loesch81.deck.reader import ReadOptions
from loesch81.engine.settings import Settings
from loesch81.result import Result
from loesch81.truth.verdict import Check


class Job(NamedTuple):
    """What to do with each deck."""

    reading: ReadOptions
    settings: Settings
    quiet: bool = False
    listing: bool = True
    trace: bool = False
    json: bool = False
    check: bool = False
    check_in_words: bool = False
    problem: int | None = None  # report on this one alone


class ListingText(NamedTuple):
    """A piece of the listing."""

    text: str
    is_inherited: bool = False  # the PROJ= 0 line, which the problem before decides


class Message(NamedTuple):
    """A message for standard error."""

    text: str


class Solved(NamedTuple):
    """A problem is done."""

    deck: str
    number: int
    out_of: int
    result: Result
    check: Check | None  # None if none was needed, or no true answer was found
    has_asterisks: bool  # in its listing, in the place of a computed number


class Ended(NamedTuple):
    """The deck is done: always its last record."""

    whole: bool


Record: TypeAlias = ListingText | Message | Solved | Ended
Emit: TypeAlias = Callable[[Record], object]
