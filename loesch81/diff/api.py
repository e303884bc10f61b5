"""Comparing listings from Python."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from loesch81.diff.compare import compare
from loesch81.diff.files import listing_of, require_listing
from loesch81.diff.tally import Difference, Tally


@dataclass(frozen=True)
class Comparison:
    """What `compare_listings` found. It is true if `same`, and ``str()`` gives diff's report."""

    same: bool
    differences: tuple[Difference, ...]
    notes: tuple[str, ...]
    """What was not compared."""
    compared: int
    equal: int
    within_tolerance: int
    different: int
    _closing_line: str = field(default="", repr=False)

    def __bool__(self) -> bool:
        return self.same

    def __str__(self) -> str:
        return "\n".join([*self.notes, *map(str, self.differences), self._closing_line])


def compare_listings(
    actual: str | bytes, expected: str | bytes, *, rtol: float = 0, atol: float = 0
) -> Comparison:
    """Compare the texts of two listings by meaning, as ``loesch81 diff`` does.

    Raises ValueError if either holds no listing, or if nothing could be compared.
    """
    if not (0 <= rtol < math.inf and 0 <= atol < math.inf):
        raise ValueError("rtol and atol must be finite, and not negative")
    sides = []
    for name, text in {"<actual>": actual, "<expected>": expected}.items():
        if isinstance(text, str):
            sides.append(listing_of(text.encode(errors="replace"), name, "utf-8"))
        elif isinstance(text, bytes):
            sides.append(listing_of(text, name, None))
        else:
            raise TypeError("give the text of each listing, such as path.read_text()")
        require_listing(sides[-1], name)
    differences: list[Difference] = []
    notes: list[str] = []
    tally = Tally(rtol, atol, differences.append, notes.append)
    compare(sides[0], sides[1], tally)
    if not (tally.compared or tally.differs):
        raise ValueError("nothing could be compared")
    counts = tally.compared, tally.equal, tally.within, tally.different
    closing = tally.closing_line("number")
    return Comparison(not tally.differs, tuple(differences), tuple(notes), *counts, closing)
