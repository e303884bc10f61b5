"""Comparing numbers, and keeping count."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum

from loesch81.listing.numbers import Number
from loesch81.support.text import counted


class Noise(Enum):
    """How much of a difference another arithmetic explains: a share, or units of the last place."""

    COUNT = None
    DATUM = Decimal("1e-6"), 0  # only read and printed
    COMPUTED = Decimal("1e-4"), 2


@dataclass
class Tally:
    rtol: Decimal = Decimal(0)
    atol: Decimal = Decimal(0)
    lines: list[str] = field(default_factory=list)
    equal: int = 0
    within: int = 0
    different: int = 0
    of_rounding_size: int = 0
    other_differences: int = 0

    def compare(self, name: str, here: Number, there: Number, noise: Noise) -> None:
        a, b = here.value, there.value
        if a == b and (a is not None or (here.is_overflow and there.is_overflow)):
            self.equal += 1
            return
        if a is not None and b is not None and noise.value:
            if abs(a - b) <= self.atol + self.rtol * abs(b):
                self.within += 1
                return
            share, units = noise.value
            last_place = Decimal(10) ** -max(here.decimals, there.decimals)
            self.of_rounding_size += abs(a - b) <= max(share * abs(b), units * last_place)
        self.different += 1
        self.lines.append(f"{name}: {_shown(here)} here, {_shown(there)} there")

    def differ(self, name: str, difference: str) -> None:
        self.other_differences += 1
        self.lines.append(f"{name}: {difference}")

    def missing(self, name: str, here: bool) -> None:
        self.differ(name, "missing here" if here else "missing there")

    def note(self, name: str, remark: str) -> None:
        self.lines.append(f"{name}: {remark}")

    @property
    def compared(self) -> int:
        return self.equal + self.within + self.different

    @property
    def differs(self) -> bool:
        return self.different + self.other_differences > 0

    def closing_line(self, unit: str) -> str:
        within = f"{self.within} within tolerance, " if self.rtol or self.atol else ""
        line = (
            f"{counted(self.compared, unit)} compared: "
            f"{self.equal} equal, {within}{self.different} different"
        )
        if self.other_differences:
            return f"{line}; {counted(self.other_differences, 'other difference')}"
        if 0 < self.different == self.of_rounding_size:
            return f"{line}, all of rounding size; for the 1981 digits run with --arithmetic ibm370"
        return line


def _shown(number: Number) -> str:
    readable = number.value is not None or number.is_overflow
    return number.text if readable else f"{number.text[:30]} (unreadable)"
