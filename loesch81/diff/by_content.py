"""--pair-by content: each listing of EXPECTED gets the listing of ACTUAL that is most like it."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import PurePosixPath
from typing import NamedTuple

from loesch81.diff.files import Manner, may_be_listing, read_listing
from loesch81.diff.jobs import by_job, cut_at
from loesch81.diff.likeness import Index, Marks, marks_of_a_fragment, marks_of_problems
from loesch81.diff.pair import Files, Job, Pair, with_line
from loesch81.support.diagnostics import InputError
from loesch81.support.paths import stems
from loesch81.support.tree import is_hidden


class _Item(NamedTuple):
    """What gets a partner, or is one: a file, or one of several jobs in it."""

    name: str
    path: str
    job: Job | None = None

    def __str__(self) -> str:
        return with_line(self.path, self.job)


class _Content(NamedTuple):
    text: str
    marks: Marks


def paired_by_content(here: Files, there: Files, chosen: Files, manner: Manner) -> list[Pair]:
    """Return a pair for each listing in the ``chosen`` files, and each of ACTUAL that is left."""
    actual = _Actual(here, manner)
    partners = {
        item: content and actual.partner(item.name, content.marks)
        for item, content in _items(there, manner)
    }
    taken = {item: partner for item, partner in partners.items() if item.name in chosen}
    found = [
        Pair(old.name, new.path, old.path, partner=str(new), jobs=(new.job, old.job))
        if new
        else Pair(old.name, None, old.path, jobs=(None, old.job))
        for old, new in taken.items()
    ]
    found += actual.left_over({*filter(None, taken.values())}, filter(None, partners.values()))
    return sorted(found, key=lambda pair: pair.name)


class _Actual:
    """The listings of ACTUAL. Those with the same text count as one: the first of them."""

    def __init__(self, files: Files, manner: Manner) -> None:
        self._first_copy: dict[_Item, _Item] = {}
        self._by_stem: dict[str, list[_Item]] = defaultdict(list)
        self._marks: dict[_Item, Marks] = {}
        by_text: dict[bytes, _Item] = {}
        for item, content in _items(files, manner._replace(encoding=None, excerpt=False)):
            self._first_copy[item] = item
            if content:
                digest = hashlib.sha256(content.text.strip("\n").encode(errors="replace")).digest()
                self._first_copy[item] = by_text.setdefault(digest, item)
                if self._first_copy[item] == item:
                    self._marks[item] = content.marks
                for stem in _stems(item.name):
                    self._by_stem[stem].append(item)
        self._originals = list(self._marks)
        self._index = Index(list(self._marks.values()))

    def partner(self, name: str, marks: Marks) -> _Item | None:
        """Of those that share the most, take a namesake; or else the one with the least besides."""
        best = {self._originals[k] for k in self._index.most_alike(marks)}
        if not best:
            return None
        namesakes = (other for stem in _stems(name) for other in self._by_stem.get(stem, []))
        shortest = min(best, key=lambda other: (len(self._marks[other]), str(other)))
        return next((other for other in namesakes if self._first_copy[other] in best), shortest)

    def left_over(self, used: set[_Item], wanted: Iterable[_Item]) -> Iterator[Pair]:
        """Yield what is in no pair.

        One that is ``wanted``, and not ``used``, is the partner of a file that --only left out. Of
        copies, one speaks for all: that which was used, or else the first.
        """
        wanted = {self._first_copy[item] for item in wanted}
        speaker = {first: item for item, first in self._first_copy.items() if item in used}
        for item, first in self._first_copy.items():
            if item not in used:
                copy_of = speaker.get(first, first)
                yield Pair(
                    item.name,
                    item.path,
                    None,
                    is_left_out=first in wanted,
                    copy_of="" if copy_of == item else str(copy_of),
                    jobs=(item.job, None),
                )


def _items(files: Files, manner: Manner) -> Iterator[tuple[_Item, _Content | None]]:
    """A file that cannot be read has no content. It gets no partner, and the comparison reports it.

    P.BAK.lst comes last, so that it is the copy of P.DAT.lst, and not the reverse.
    """
    for name, path in sorted(files.items(), key=lambda file: (".bak" in file[0].lower(), file)):
        file, found = _Item(name, path), []
        if not is_hidden(name) and may_be_listing(path, manner):
            with suppress(InputError):
                found = _items_in(file, manner)
        yield from found
        if not found:
            yield file, None


def _items_in(file: _Item, manner: Manner) -> list[tuple[_Item, _Content]]:
    listing = read_listing(file.path, manner.encoding, in_folder=True)
    if manner.excerpt:
        return [(file, _Content(listing.text, marks_of_a_fragment(listing.text)))]
    if not listing:
        return []
    # --exact compares whole files.
    jobs = [(1, listing.problems)] if manner.exact else by_job(listing.problems)
    marks_at = {line: marks_of_problems(problems) for line, problems in jobs}
    if len(marks_at) == 1:
        return [(file, _Content(listing.text, *marks_at.values()))]
    return [
        (file._replace(job=job), _Content(job.text, marks_at[job.line]))
        for job in cut_at(listing.text, list(marks_at))
    ]


def _stems(name: str) -> Iterable[str]:
    """The fullest first: for A/P.2.TXT, /a/p.2.txt, /a/p.2, /a/p, and then without the folder."""
    path = PurePosixPath(name.casefold())
    alone = stems(path.name)
    return [*(f"/{path.parent / stem}" for stem in alone), *alone]
