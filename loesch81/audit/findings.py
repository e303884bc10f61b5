"""What `audit` finds of each file, and the three steps by which it does."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import islice, product
from typing import TypeVar

from loesch81.audit.box import Box, File, surveyed
from loesch81.audit.printouts import Printout, gathered, printed
from loesch81.audit.rows import Row, Rules, compared, row_of_another_file, with_warnings
from loesch81.diff.inventory import Item
from loesch81.diff.partners import Partners
from loesch81.engine.settings import STEPS_WORTH_WORKERS, Settings
from loesch81.kinds.kind import Kind
from loesch81.support.terminal import ProgressBar
from loesch81.support.workers import ordered_map

_Task = TypeVar("_Task")
_Done = TypeVar("_Done")
_BYTES_WORTH_WORKERS = 300_000  # of listings; reading them takes a few times the workers' start


def audited(box: Box, arithmetics: Sequence[str], rules: Rules, jobs: int) -> list[Row]:
    """Return a row for each listing, and for each other file but a deck that has a listing."""
    jobs_to_read = jobs if box.size() >= _BYTES_WORTH_WORKERS else 1
    with _step("file", surveyed, box.names, jobs_to_read) as found:
        files = [*found, *box.unreadable]
    listings = [file for file in files if file.entry.kind is Kind.LISTING and not file.entry.error]
    decks = {file.path: file.deck for file in files if file.deck}
    printouts = _printouts([x for x in files if x.deck and x.deck.sizes], arithmetics, jobs)
    partners = Partners({deck: deck.path for deck in printouts})
    chosen = {old: partners.of(old, old.path) for file in listings for old in file.entry.items}

    # The jobs of one file stay together, so that it is read once.
    work = defaultdict(list)
    for old, deck in chosen.items():
        if deck:
            work[old.path].append((old.path, old.job, deck.path, printouts[deck]))
    with _step("file", partial(compared, rules), [*work.values()], jobs_to_read) as found_rows:
        rows = [row for of_a_file in found_rows for row in of_a_file]
    rows = [with_warnings(row, decks[row.deck]) if row.deck else row for row in rows]
    for old in (old for old, deck in chosen.items() if not deck):
        rows.append(Row("unpaired", old.path, old.job, reason="no deck prints it"))
    for deck, copy_of in partners.left_over({*filter(None, chosen.values())}):
        reason = f"it prints the same as {copy_of}" if copy_of else "no listing is its own"
        if not decks[deck.path].error:
            rows.append(with_warnings(Row("unused", deck.path, reason=reason), decks[deck.path]))
    rows += filter(None, map(row_of_another_file, files))
    rows += [Row("skipped", path, reason="hidden", is_closed=True) for path in box.hidden]
    return rows


def _printouts(
    decks: Sequence[File], arithmetics: Sequence[str], jobs: int
) -> dict[Item, list[Printout]]:
    sizes = [size for file in decks if file.deck for size in file.deck.sizes]
    steps = sum(x.likely_steps(*size) for x in map(Settings, arithmetics) for size in sizes)
    runs = list(product([file.path for file in decks], arithmetics))
    with _step("run", printed, runs, jobs if steps >= STEPS_WORTH_WORKERS else 1) as done:
        return dict(gathered(file.path, [*islice(done, len(arithmetics))]) for file in decks)


@contextmanager
def _step(
    unit: str, function: Callable[[_Task], _Done], tasks: Sequence[_Task], jobs: int
) -> Iterator[Iterator[_Done]]:
    with ProgressBar(unit, delay=0.5) as bar, ordered_map(function, tasks, jobs) as done:
        yield bar.counting(done, len(tasks))
