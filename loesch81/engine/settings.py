"""What a user may change about a run."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from numbers import Integral
from typing import TYPE_CHECKING, Any

from loesch81.arithmetic import ARITHMETICS, DEFAULT_ARITHMETIC
from loesch81.engine.allowance import (
    Allow,
    allowances,
    allowances_of_sides,
    parsed_allow,
)
from loesch81.limits import TOLERANCE
from loesch81.method import METHODS, OF_1981, Method
from loesch81.problem import Problem

if TYPE_CHECKING:
    from loesch81.model.standard_form import StandardForm

STEPS_WORTH_WORKERS = 15_000  # a few times what it costs to start them


@dataclass(frozen=True)
class Settings:
    """What a user may change about a run. The defaults are the 1981 program."""

    arithmetic: str = DEFAULT_ARITHMETIC
    max_projections: int | None = None  # None: the method's own cap
    tolerance: float = TOLERANCE
    collect_from_start: bool = False
    method: str = OF_1981.name
    allow: Allow | None = None

    def __post_init__(self) -> None:
        if self.arithmetic not in ARITHMETICS:
            known = ", ".join(ARITHMETICS)
            raise ValueError(f"arithmetic must be one of {known}, not {self.arithmetic!r}")
        cap = self.max_projections
        if cap is not None and (not isinstance(cap, Integral) or cap < 0):
            raise ValueError(f"max_projections must be a count, not {cap!r}")
        if not 0 < self.tolerance < math.inf:
            raise ValueError(f"tolerance must be positive and finite, not {self.tolerance!r}")
        if self.method not in [*METHODS]:
            raise ValueError(
                f"method must be {' or '.join(map(repr, METHODS))}, not {self.method!r}"
            )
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
    def chosen(self) -> Method:
        """The method that is named."""
        return METHODS[self.method]

    def cap(self, problem: Problem) -> int:
        """Return the projections that a problem may take."""
        return self.chosen.cap(problem.m + problem.n, self.max_projections)

    def likely_steps(self, m: int, n: int) -> int:
        """Guess the work of one problem, in small steps of numpy's own arithmetic."""
        factor, power = self.chosen.usual_steps
        steps = min(factor * (m + n) ** power, self.chosen.cap(m + n, self.max_projections))
        return 4 * steps if ARITHMETICS[self.computes_in]().emulated else steps

    @property
    def computes_in(self) -> str:
        """The arithmetic that the method really uses."""
        return self.chosen.own_arithmetic or self.arithmetic


def meaningless(method: Method, given: Iterable[str]) -> tuple[str, Method] | None:
    """Return the first of some settings that a method has no use for, and a method that has."""
    for setting in given:
        if not method.allows(setting):
            return setting, next(other for other in METHODS.values() if other.allows(setting))
    return None


def settings_from(**arguments: Any) -> Settings:
    """Return the settings of a Python call. Raises ValueError for one that would be ignored."""
    settings = Settings(**arguments)
    changed = [name for name in arguments if getattr(settings, name) != getattr(Settings, name)]
    if settings.arithmetic == settings.chosen.own_arithmetic:  # to ask for that is no conflict
        changed = [name for name in changed if name != "arithmetic"]
    if unused := meaningless(settings.chosen, changed):
        name, owner = unused
        raise ValueError(
            f"{name} belongs to the {owner.name} method, not to the {settings.method} one"
        )
    return settings
