"""Choosing a listing's partner by its content. `diff` and `audit` both do it here."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from pathlib import PurePosixPath

from loesch81.diff.inventory import Item
from loesch81.diff.likeness import Index
from loesch81.support.paths import stems


class Partners:
    """The listings that may be chosen, each with its file's name. Copies count as one."""

    def __init__(self, candidates: Mapping[Item, str]) -> None:
        self.original: dict[Item, Item] = {}  # of each, the first with the same text
        self._by_stem: dict[str, list[Item]] = defaultdict(list)
        by_text: dict[bytes, Item] = {}
        # P.BAK comes last, so that it is the copy of P.DAT, and not the reverse.
        for item in sorted(candidates, key=lambda item: _is_a_spare(candidates[item])):
            self.original[item] = by_text.setdefault(item.digest, item)
            for stem in _stems(candidates[item]):
                self._by_stem[stem].append(item)
        self._originals = sorted(by_text.values(), key=lambda item: (len(item.marks), str(item)))
        self._places = {item: place for place, item in enumerate(self._originals)}
        self._index = Index([item.marks for item in self._originals])

    def of(self, sought: Item, name: str) -> Item | None:
        """Of those that share the most, take a namesake; or else the one with the least besides."""
        best = self._index.most_alike(sought.marks)
        if not best:
            return None
        namesakes = (item for stem in _stems(name) for item in self._by_stem.get(stem, []))
        tied = (item for item in namesakes if self._places[self.original[item]] in best)
        return next(tied, self._originals[next(iter(best))])

    def left_over(self, used: Collection[Item]) -> Iterator[tuple[Item, Item | None]]:
        """Yield each that is not used; and if it is a copy, the used or first one with its text."""
        speakers = {first: item for item, first in self.original.items() if item in used}
        for item, first in self.original.items():
            if item not in used:
                speaker = speakers.get(first, first)
                yield item, None if speaker is item else speaker


def _is_a_spare(name: str) -> bool:
    return ".bak" in name.lower() or name.endswith("~")


def _stems(name: str) -> list[str]:
    """The fullest first: for A/P.2.TXT, /a/p.2.txt, /a/p.2, /a/p, and then without the folder."""
    path = PurePosixPath(name.casefold())
    alone = stems(path.name)
    return [*(f"/{path.parent / stem}" for stem in alone), *alone]
