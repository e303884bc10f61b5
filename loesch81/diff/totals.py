"""What is said at the end of a comparison, of all its pairs together."""

from __future__ import annotations

from collections import Counter
from typing import get_args

from loesch81.diff.pair import Pair
from loesch81.diff.tally import Status, Tally

_TRY_IGNORE = (
    "hint: --strict fails for lines that the program does not print; "
    "if they are banners or page headers, pass over them with --ignore REGEX"
)
_TRY_CONTENT = (
    "hint: if the names do not show which listings belong together, use --pair-by content"
)


class Totals:
    """Add each pair to it."""

    def __init__(self, tally: Tally, unit: str, of_folders: bool, by_name: bool) -> None:
        self.tally, self.of_folders = tally, of_folders
        self._unit, self._by_name = unit, by_name
        self.statuses = Counter[Status]()
        self._listings = 0  # in which something was compared
        self._suggests_ignore = False
        self._lacks_actual = self._lacks_expected = self._has_several = False

    def add(self, pair: Pair, tally: Tally, status: Status) -> None:
        """Count a pair in."""
        self.tally.add(tally)
        self.statuses[status] += 1
        self._listings += tally.compared > 0
        self._suggests_ignore |= status == "partial" and tally.fails_only_for_foreign_lines
        if status == "unpaired" and not pair.is_left_out:
            self._lacks_actual |= pair.actual is None
            self._lacks_expected |= pair.expected is None
            self._has_several |= bool(pair.candidates)

    @property
    def has_result(self) -> bool:
        """Whether anything was compared, or stands against a pass."""
        return bool(self.tally.compared or self.tally.differs or self.tally.unread)

    def hints(self) -> list[str]:
        """Name the options that may help."""
        names_fail = self._has_several or (self._lacks_actual and self._lacks_expected)
        hints = [_TRY_IGNORE] if self._suggests_ignore else []
        return [*hints, _TRY_CONTENT] if self._by_name and names_fail else hints

    def by_status(self) -> str:
        """Return a line such as "12 same, 2 different"."""
        counts = ((self.statuses[status], status) for status in get_args(Status))
        return ", ".join(f"{count} {status}" for count, status in counts if count)

    def closing_line(self) -> str:
        """Return how many numbers were compared, and how that came out."""
        line = self.tally.closing_line(self._unit)
        return f"{self._listings} listings, {line}" if self._listings > 1 else line
