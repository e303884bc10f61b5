"""What each deck prints in each arithmetic."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from loesch81.deck.reader import ReadOptions, read
from loesch81.diff.compare import Listing
from loesch81.diff.inventory import Item, digest
from loesch81.diff.likeness import Marks, marks_of_problems, merged
from loesch81.engine.methods import Engine
from loesch81.engine.settings import Settings
from loesch81.listing.printer import Printer
from loesch81.problem import Problem
from loesch81.result import Listener, Printed
from loesch81.support.files import read_input


class Printout(NamedTuple):
    """A deck's listing, and the arithmetics that print it alike."""

    arithmetics: tuple[str, ...]
    packed: bytes  # a box may have thousands, and nothing may be written

    def listing(self) -> Listing:
        """Begin to read it."""
        return Listing(zlib.decompress(self.packed).decode())


def printed(run: tuple[str, str]) -> tuple[Printout, Marks]:
    """Run the deck of a path in an arithmetic, up to any faulty card."""
    path, arithmetic = run
    text = "".join(_pieces(read(read_input(path), path, ReadOptions()).problems, arithmetic))
    printout = Printout((arithmetic,), zlib.compress(text.encode(), level=1))
    return printout, marks_of_problems(Listing(text).problems)


def _pieces(problems: Iterable[Problem], arithmetic: str) -> Iterator[str]:
    """Whether a verdict is true is not asked: the old listing has the same one."""
    engine = Engine(Settings(arithmetic))
    printer = Printer(arithmetic, engine.settings.chosen)
    for number, problem in enumerate(problems, 1):
        events: list[Printed] = []
        result = engine.solve(problem, Listener(on_print=events.append, wants_loop=False))
        yield printer.whole(number, result, events)


def gathered(path: str, runs: Sequence[tuple[Printout, Marks]]) -> tuple[Item, list[Printout]]:
    """Return a deck as a partner, with the marks of all its runs; and its distinct printouts."""
    by_text: dict[bytes, tuple[str, ...]] = {}
    for (arithmetics, packed), _ in runs:
        by_text[packed] = by_text.get(packed, ()) + arithmetics
    item = Item(path, None, merged([marks for _, marks in runs]), digest(repr(by_text)))
    return item, [Printout(arithmetics, packed) for packed, arithmetics in by_text.items()]
