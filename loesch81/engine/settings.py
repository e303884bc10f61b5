"""What a user may change about a run."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from numbers import Integral
from typing import TYPE_CHECKING, Any

from loesch81.arithmetic import ARITHMETICS, DEFAULT_ARITHMETIC
from loesch81.engine.allowance import (
    Allow,
    allowances,
    allowances_of_sides,
    parsed_allow,
)
from loesch81.limits import MAX_PROJECTIONS, TOLERANCE
from loesch81.problem import Problem

if TYPE_CHECKING:
    from loesch81.model.standard_form import StandardForm

METHODS = ("1981", "extended")
_OF_1981 = {"method": "1981"}  # marks a setting that the extended method has no use for


@dataclass(frozen=True)
class Settings:
    """What a user may change about a run. The defaults are the 1981 program."""

    arithmetic: str = field(default=DEFAULT_ARITHMETIC, metadata=_OF_1981)
    max_projections: int | None = None  # None: 2000, or for the extended method its own default
    tolerance: float = field(default=TOLERANCE, metadata=_OF_1981)
    collect_from_start: bool = field(default=False, metadata=_OF_1981)
    method: str = METHODS[0]
    allow: Allow | None = field(default=None, metadata=_OF_1981)

    def __post_init__(self) -> None:
        if self.arithmetic not in ARITHMETICS:
            known = ", ".join(ARITHMETICS)
            raise ValueError(f"arithmetic must be one of {known}, not {self.arithmetic!r}")
        cap = self.max_projections
        if cap is not None and (not isinstance(cap, Integral) or cap < 0):
            raise ValueError(f"max_projections must be a count, not {cap!r}")
        if not 0 < self.tolerance < math.inf:
            raise ValueError(f"tolerance must be positive and finite, not {self.tolerance!r}")
        if self.method not in METHODS:
            raise ValueError(f"method must be '1981' or 'extended', not {self.method!r}")
        if self.allow is not None:
            object.__setattr__(self, "allow", parsed_allow(self.allow))

    def for_form(self, form: StandardForm | None) -> Settings:
        """Return settings whose allowances, given for a model's rows, are for those of its form."""
        if form is None or self.allow is None:
            return self
        return replace(self, allow=allowances_of_sides(self.allow, form))

    def misfit(self, problem: Problem) -> str | None:
        """Say why a problem cannot be run under these settings, if it cannot."""
        try:
            if self.allow:
                allowances(self.allow, problem.b.tolist())
        except ValueError as error:
            return str(error)
        return None

    def first_misfit(
        self, problems: Iterable[Problem], wanted: int | None
    ) -> tuple[int, str] | None:
        """Return the number of the first wanted problem that has a `misfit`, and a message."""
        for number, problem in enumerate(problems, 1):
            if wanted in (None, number) and (misfit := self.misfit(problem)):
                return number, f"problem {number}: --{misfit}"
        return None

    @property
    def cap_of_1981(self) -> int:
        """The projections that the 1981 method may take."""
        return MAX_PROJECTIONS if self.max_projections is None else self.max_projections

    @property
    def computes_in(self) -> str:
        """The arithmetic that the method really uses."""
        return "float64" if self.method == "extended" else self.arithmetic


NAMES = [setting.name for setting in fields(Settings)]


def meaningless(method: str, given: Iterable[str]) -> list[str]:
    """Return those of some settings that a method has no use for."""
    owners = {setting.name: setting.metadata.get("method", method) for setting in fields(Settings)}
    return [name for name in given if owners[name] != method]


def settings_from(arguments: Mapping[str, Any]) -> Settings:
    """Return the settings of a Python call. Raises ValueError for one that would be ignored."""
    settings = Settings(**arguments)
    changed = [name for name in NAMES if getattr(settings, name) != getattr(Settings, name)]
    if settings.method == "extended" and settings.arithmetic == settings.computes_in:
        changed.remove("arithmetic")  # to ask it for float64 is no conflict
    if unused := meaningless(settings.method, changed):
        raise ValueError(f"{unused[0]} belongs to the 1981 method, not to the extended one")
    return settings
