"""--pair-by content: each listing of EXPECTED gets the listing of ACTUAL that is most like it."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import PurePosixPath

from loesch81.diff.compare import Listing
from loesch81.diff.files import Manner, may_be_listing, read_listing
from loesch81.diff.likeness import Index, Marks, marks_of
from loesch81.diff.pair import Files, Pair
from loesch81.support.diagnostics import InputError
from loesch81.support.tree import is_hidden


def paired_by_content(here: Files, there: Files, chosen: Files, manner: Manner) -> list[Pair]:
    """Return a pair for each ``chosen`` file of EXPECTED, and for each of ACTUAL that is left."""
    actual = _Actual(here, manner)
    partners = {
        name: partner
        for name, listing in _listings(there, manner)
        if (partner := actual.partner(name, marks_of(listing, manner.excerpt)))
    }
    found = [
        Pair(name, here[partners[name]], path, partner=here[partners[name]])
        if name in partners
        else Pair(name, None, path)
        for name, path in chosen.items()
    ]
    used = {partners[name] for name in chosen.keys() & partners.keys()}
    found += _left_over(here, used, partners.values(), actual.first_copy)
    return sorted(found, key=lambda pair: pair.name)


def _left_over(
    here: Files, used: set[str], wanted: Iterable[str], first_copy: dict[str, str]
) -> Iterator[Pair]:
    """Yield the files of ACTUAL that are in no pair.

    One that is ``wanted``, and not ``used``, is the partner of a file that --only left out. Of
    copies, one speaks for all: that which was used, or else the first.
    """
    wanted = {first_copy[name] for name in wanted}
    speaker = {first_copy[name]: name for name in sorted(used)}
    for name in here.keys() - used:
        first = first_copy.get(name, name)
        copy_of = speaker.get(first, first)
        pair = Pair(name, here[name], None, is_left_out=first in wanted)
        yield pair if copy_of == name else pair._replace(copy_of=here[copy_of])


class _Actual:
    """The listings of ACTUAL. Those with the same text count as one, under the first one's name."""

    def __init__(self, files: Files, manner: Manner) -> None:
        self.first_copy: dict[str, str] = {}
        self._by_stem: dict[str, list[str]] = defaultdict(list)
        self._marks: dict[str, Marks] = {}
        by_text: dict[bytes, str] = {}
        for name, listing in _listings(files, manner._replace(encoding=None, excerpt=False)):
            digest = hashlib.sha256(listing.text.encode(errors="replace")).digest()
            self.first_copy[name] = by_text.setdefault(digest, name)
            if self.first_copy[name] == name:
                self._marks[name] = marks_of(listing, is_fragment=False)
            for stem in _stems(name):
                self._by_stem[stem].append(name)
        self._names = list(self._marks)
        self._index = Index(list(self._marks.values()))

    def partner(self, name: str, marks: Marks) -> str | None:
        """Of those that share the most, take a namesake; or else the one with the least besides."""
        best = {self._names[k] for k in self._index.most_alike(marks)}
        if not best:
            return None
        namesakes = (other for stem in _stems(name) for other in self._by_stem.get(stem, []))
        shortest = min(best, key=lambda other: (len(self._marks[other]), other))
        return next((other for other in namesakes if self.first_copy[other] in best), shortest)


def _listings(files: Files, manner: Manner) -> Iterator[tuple[str, Listing]]:
    """A file that cannot be read gets no partner, and the comparison reports it.

    P.BAK.lst comes last, so that it is the copy of P.DAT.lst, and not the reverse.
    """
    for name, path in sorted(files.items(), key=lambda file: (".bak" in file[0].lower(), file)):
        if not is_hidden(name) and may_be_listing(path, manner):
            with suppress(InputError):
                listing = read_listing(path, manner.encoding, in_folder=True)
                if listing or manner.excerpt:
                    yield name, listing


def _stems(name: str) -> Iterable[str]:
    """The fullest first: for A/P.2.TXT, /a/p.2.txt, /a/p.2, /a/p, and then without the folder."""
    path = PurePosixPath(name.casefold())
    parts = path.name.split(".")
    stems = [".".join(parts[:count]) for count in range(len(parts), 0, -1)]
    return [*(f"/{path.parent / stem}" for stem in stems), *stems]
