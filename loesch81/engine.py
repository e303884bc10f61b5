"""What a user may change about a run. The defaults are the 1981 program."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Integral

from loesch81.arithmetic import ARITHMETICS, DEFAULT_ARITHMETIC
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE


@dataclass(frozen=True)
class Settings:
    arithmetic: str = DEFAULT_ARITHMETIC
    max_projections: int = MAX_PROJECTIONS
    tolerance: float = TOLERANCE
    collect_from_start: bool = False

    def __post_init__(self) -> None:
        if self.arithmetic not in ARITHMETICS:
            known = ", ".join(ARITHMETICS)
            raise ValueError(f"arithmetic must be one of {known}, not {self.arithmetic!r}")
        if not isinstance(self.max_projections, Integral) or self.max_projections < 0:
            raise ValueError(f"max_projections must be a count, not {self.max_projections!r}")
        if not 0 < self.tolerance < math.inf:
            raise ValueError(f"tolerance must be positive and finite, not {self.tolerance!r}")
