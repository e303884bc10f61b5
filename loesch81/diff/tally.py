"""Comparing numbers, reporting differences, and keeping count."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, IntEnum, auto
from typing import Literal, Protocol, TypeAlias

from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import BORROWED
from loesch81.support.text import counted, printable

Status: TypeAlias = Literal[
    "same", "partial", "different", "unpaired", "unread", "skipped", "error"
]
_FEWEST_FOR_A_HINT = 5  # fewer differences of rounding size are more likely misread digits


@dataclass(frozen=True)
class Difference:
    """One way in which two listings differ. ``str()`` gives its line of ``diff``'s report.

    Attributes:
        problem: Such as "problem 2".
        place: Such as "matrix, a(1,5)" or "outcome, x6".
        message: What differs. "Here" is the actual listing, and "there" the expected one.
        actual_line, expected_line: Where, counted from 1. For what a listing lacks, the last line
            that was compared in it.

    >>> found = loesch81.compare_listings("PROJ= 39 RESOL= 1", "PROJ= 38 RESOL= 1")
    >>> found.differences[0].place, found.differences[0].message
    ('system 1, PROJ', '39 here, 38 there')
    """

    problem: str
    place: str
    message: str
    actual_line: int | None = None
    expected_line: int | None = None

    def __str__(self) -> str:
        text = f"{', '.join(filter(None, [self.problem, self.place]))}: {self.message}"
        if self.actual_line and self.expected_line:
            text += f" (line {self.actual_line} here, line {self.expected_line} there)"
        return printable(text)


class _Placed(Protocol):
    @property
    def at(self) -> int: ...


class Noise(Enum):
    """How much of a difference another arithmetic explains: a share, or units of the last place."""

    COUNT = None
    DATUM = Decimal("1e-6"), 0  # only read and printed
    COMPUTED = Decimal("1e-4"), 2


class Gravity(IntEnum):
    """The kinds of difference, from the least to the worst. A summary tells of the worst."""

    NONE = 0
    ROUNDING = auto()
    TEXT = auto()  # such as a title
    NUMBER = auto()
    PART = auto()  # a value, a row or a system is lost, extra or unreadable
    COUNT = auto()
    VERDICT = auto()
    LOST = auto()  # a problem, or its end
    CANCELLED = auto()


class Tally:
    """Counts for one pair of listings, and passes differences and notes on as they are found."""

    def __init__(
        self,
        rtol: float,
        atol: float,
        on_difference: Callable[[Difference], object],
        on_note: Callable[[str], object],
        strict: bool = False,
    ) -> None:
        self._strict = strict
        self._rtol, self._atol = Decimal(str(rtol)), Decimal(str(atol))
        self._on_difference, self._on_note = on_difference, on_note
        self.equal = self.within = self.different = self.others = self._of_rounding_size = 0
        self.unread = 0  # files
        self.omissions = self._foreign_lines = 0  # the second are among the first
        self.omitted: list[str] = []  # each may cover several omissions
        self.worst: Difference | None = None
        self.how_bad = Gravity.NONE, 0.0  # that one is; among numbers, by how far off it is
        self.has_gap_there = False
        self.problem = ""
        self.actual = self.expected = ""  # what the notes call the two listings
        self._noted: set[str] = set()  # by `lacking`
        self.uncompared: set[str] = set()  # what the actual listing has of the parts so noted
        self.here: int | None = None  # the lines that the comparison has come to
        self.there: int | None = None

    def at(self, here: _Placed | None, there: _Placed | None) -> None:
        """Move on to these lines. A side that is None stays where it was."""
        self.here, self.there = here.at if here else self.here, there.at if there else self.there

    def at_first(self, here: Sequence[_Placed] | None, there: Sequence[_Placed] | None) -> None:
        """Move on to the first of these lines."""
        self.at(here[0] if here else None, there[0] if there else None)

    def compare(self, place: str, here: str, there: str, noise: Noise) -> None:
        """Compare two numbers as they are printed. Call `at` first."""
        if self.there == BORROWED:
            return
        a, b = numbers.value(here), numbers.value(there)
        if a == b and (a is not None or numbers.is_overflow(here + there)):
            self.equal += 1
            return
        gravity, distance = Gravity.PART, 0.0
        if a is not None and b is not None:
            gravity, distance = Gravity.COUNT, float(abs(a - b) / max(abs(a), abs(b), Decimal(1)))
            if noise.value:
                if abs(a - b) <= self._atol + self._rtol * abs(b):
                    self.within += 1
                    return
                share, units = noise.value
                last_place = Decimal(10) ** -max(numbers.places(here), numbers.places(there))
                is_rounding = abs(a - b) <= max(share * abs(b), units * last_place)
                self._of_rounding_size += is_rounding
                gravity = Gravity.ROUNDING if is_rounding else Gravity.NUMBER
        self.unequal(place, f"{shown(here)} here, {shown(there)} there", gravity, distance)

    def unequal(self, place: str, message: str, gravity: Gravity, distance: float = 0) -> None:
        """Report two things that were compared, and differ."""
        self.different += 1
        self._report(place, message, gravity, distance)

    def differ(self, place: str, message: str, gravity: Gravity = Gravity.PART) -> None:
        """Report any other difference."""
        self.others += 1
        self._report(place, message, gravity, 0)

    def missing(
        self, place: str, here: bool, what: str = "", gravity: Gravity = Gravity.PART
    ) -> None:
        """Report that something is missing here, or else there."""
        self.has_gap_there |= not here
        side, other = ("here", "there") if here else ("there", "here")
        self.differ(place, f"missing {side}" + (f"; {what} {other}" if what else ""), gravity)

    def _report(self, place: str, message: str, gravity: Gravity, distance: float) -> None:
        found = Difference(self.problem, place, message, self.here, self.there)
        if (gravity, distance) > self.how_bad:
            self.worst, self.how_bad = found, (gravity, distance)
        self._on_difference(found)

    def blame_a_cancellation(self, message: str) -> None:
        """If a problem or its end is lost, give this as the reason."""
        if self.worst and self.how_bad[0] >= Gravity.LOST:
            self.worst = replace(self.worst, place="", message=message)

    def note(self, remark: str) -> None:
        """Report what is no difference, and does not count even under --strict."""
        self._on_note(printable(f"{self.problem}: {remark}" if self.problem else remark))

    def omit(self, what: str, count: int = 1) -> None:
        """Report something in a listing that was not compared."""
        self.omissions += count
        self.omitted.append(what)
        self.note(f"not compared: {what}")

    def omit_foreign_lines(self, what: str, lines: int) -> None:
        """Report lines that the program does not print. Each is one omission."""
        self._foreign_lines += lines
        self.omit(what, lines)

    def lacking(self, part: str, lines: Iterable[str], in_all_problems: bool = False) -> None:
        """Report a part that the expected listing lacks; only once, if all its problems do.

        ``lines`` are what the actual listing has of it.
        """
        self.uncompared.update(lines)
        if part not in self._noted:
            self.omit(f"{part}, which {self.expected} lacks")
        if in_all_problems:
            self._noted.add(part)

    def add(self, other: Tally) -> None:
        """Count in what was found in another pair of listings."""
        self.equal += other.equal
        self.within += other.within
        self.different += other.different
        self.others += other.others
        self.unread += other.unread
        self.omissions += other.omissions
        self._of_rounding_size += other._of_rounding_size

    @property
    def compared(self) -> int:
        """How many numbers have been compared."""
        return self.equal + self.within + self.different

    @property
    def differs(self) -> bool:
        """Whether any difference has been reported."""
        return self.different + self.others > 0

    @property
    def fails(self) -> bool:
        """Whether anything differs or could not be read; or, under --strict, was not compared."""
        return self.differs or self.unread > 0 or (self._strict and self.omissions > 0)

    @property
    def fails_only_for_foreign_lines(self) -> bool:
        """Whether --ignore could make it pass."""
        return self.fails and not self.differs and self.omissions == self._foreign_lines

    @property
    def is_mostly_rounding(self) -> bool:
        """Whether another arithmetic would explain most of the differences."""
        rounded = self._of_rounding_size
        return rounded >= _FEWEST_FOR_A_HINT and 2 * rounded > self.different + self.others

    @property
    def status(self) -> Status:
        """The verdict on two listings that have been compared."""
        return "different" if self.differs else "partial" if self.omissions else "same"

    def reason(self, longest: int | None = None) -> str | None:
        """Return the worst difference, or else the first omission, and how many more there are."""
        if self.worst:
            text, count = str(replace(self.worst, actual_line=None)), self.different + self.others
        elif self.omitted:
            text, count = printable(f"not compared: {self.omitted[0]}"), len(self.omitted)
        else:
            return None
        if longest and len(text) > longest:
            text = f"{text[: longest - 3]}..."
        is_rounding = self.is_mostly_rounding and self.how_bad[0] is Gravity.ROUNDING
        size = "; all of rounding size" if is_rounding else ""
        return f"{text} (and {count - 1} more{size})" if count > 1 else text

    def closing_line(self, unit: str) -> str:
        """Return the counts; and a hint, if most differences are of the size of `Noise`."""
        within = f"{self.within} within tolerance, " if self._rtol or self._atol else ""
        line = (
            f"{counted(self.compared, unit)} compared: "
            f"{self.equal} equal, {within}{self.different} different"
        )
        rounded, others = self._of_rounding_size, self.others
        line += f"; {counted(others, 'other difference')}" if others else ""
        line += f"; {counted(self.unread, 'file')} to unpack" if self.unread else ""
        if self._strict and self.omissions:
            line += f"; {counted(self.omissions, 'omission')}, which --strict does not allow"
        if self.is_mostly_rounding:
            share = ", all" if rounded == self.different + others else f"; {rounded} are"
            cause = "the two files may come from different arithmetics (that of 1981 is ibm1981)"
            return f"{line}{share} of rounding size; {cause}"
        return line


def shown(word: str) -> str:
    """Return a number as a report shows it."""
    return word if numbers.is_readable(word) else f"{word[:30]} (unreadable)"
