"""Comparing listings from Python."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from loesch81.diff.compare import Manner, compare, listing_of
from loesch81.diff.ignoring import compiled
from loesch81.diff.tally import Difference, Tally

_SIDES = "the actual listing", "the expected listing"


@dataclass(frozen=True)
class Comparison:
    """What `compare_listings` found. It is true if `same`, and ``str()`` gives diff's report.

    Attributes:
        same: Whether nothing differs.
        differences: A tuple of `Difference`.
        notes: What was not compared. Read them before you rely on `same`.
        compared: How many numbers were compared; the sum of the next three.
        equal, within_tolerance, different: How those came out.
        status: "same"; "partial", if nothing differs but a part was not compared; or "different".

    >>> print(loesch81.compare_listings("PROJ= 39 RESOL= 1", "PR0J=39  RESOL=1"))
    2 numbers compared: 2 equal, 0 different
    """

    same: bool
    differences: tuple[Difference, ...]
    notes: tuple[str, ...]
    compared: int
    equal: int
    within_tolerance: int
    different: int
    status: str
    _closing_line: str = field(default="", repr=False)

    def __bool__(self) -> bool:
        return self.same

    def __str__(self) -> str:
        return "\n".join([*self.notes, *map(str, self.differences), self._closing_line])


def compare_listings(
    actual: str | bytes,
    expected: str | bytes,
    *,
    rtol: float = 0,
    atol: float = 0,
    excerpt: bool = False,
    ignore: str | Iterable[str] = (),
) -> Comparison:
    """Compare the texts of two listings by meaning, as ``loesch81 diff`` does.

    Args:
        actual: The text or the bytes of a listing, not its path.
        expected: The same of the listing to compare it with, which may be scanned or retyped.
        rtol, atol: Admit a difference of ``atol + rtol * abs(expected)`` in each real number.
        excerpt: ``expected`` is only a fragment, such as one page.
        ignore: A regular expression, or several. A line that the program does not print is left
            out of the notes if it matches. No wrong or lost number is hidden.

    Returns:
        A `Comparison`, which is true if nothing differs.

    Raises:
        ValueError: A text holds no listing, nothing could be compared, an excerpt fits nowhere,
            or a pattern is faulty.
        TypeError: A listing is neither text nor bytes.

    >>> listing = loesch81.format_listing(loesch81.run([loesch81.Problem([[1]], [3], [2])]))
    >>> bool(loesch81.compare_listings(listing, "VALOR DA FUNCAO OBJETIVO= 6,00", excerpt=True))
    True
    """
    if not (0 <= rtol < math.inf and 0 <= atol < math.inf):
        raise ValueError("rtol and atol must be finite, and not negative")
    patterns = list(map(compiled, [ignore] if isinstance(ignore, str) else ignore))
    sides = []
    for name, text in {"<actual>": actual, "<expected>": expected}.items():
        if isinstance(text, str):
            sides.append(listing_of(text.encode(errors="replace"), name, "utf-8"))
        elif isinstance(text, bytes):
            sides.append(listing_of(text, name, None))
        else:
            raise TypeError("give the text of each listing, such as path.read_text()")
    differences: list[Difference] = []
    notes: list[str] = []
    tally = Tally(rtol, atol, differences.append, notes.append)
    here, there = sides
    manner = Manner(excerpt=excerpt, ignore=patterns, sides=_SIDES)
    compare(here, there, ("<actual>", "<expected>"), manner, tally)
    counts = tally.compared, tally.equal, tally.within, tally.different
    closing = tally.closing_line("number")
    return Comparison(
        not tally.differs, tuple(differences), tuple(notes), *counts, tally.status, closing
    )
