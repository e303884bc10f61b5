"""What the solver tells the world: events while it runs, and a result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from loesch81.arithmetic.interface import Array
from loesch81.problem import Problem

Point: TypeAlias = tuple[float, ...]


def floats(point: Array) -> Point:
    return tuple((point + 0.0).tolist())  # the sum turns -0.0 into 0.0


class Status(StrEnum):
    """How a run ended."""

    OPTIMAL = "optimal"
    """No constraint is violated by as much as the tolerance."""
    LOOP = "loop"
    """The cap was reached, and some system had been solved more than once."""
    EXCEEDED = "exceeded"
    """The cap was reached otherwise."""
    NO_BOUNDED_OPTIMUM = "no-bounded-optimum"
    """PROJ met two parallel hyperplanes."""
    OVERFLOW = "overflow"
    """A number outgrew an IEEE arithmetic."""
    INFEASIBLE = "infeasible"
    """Proved: no x satisfies the constraints. This and the next two are never the 1981 method's."""
    UNBOUNDED = "unbounded"
    """Proved: the objective grows without limit."""
    UNDECIDED = "undecided"
    """No answer could be verified."""


class Move(StrEnum):
    """The kinds of step. Each counts as one projection."""

    PROJECTION = "projection"
    LIMIT_JUMP = "limit jump"
    SYSTEM = "system"
    PARALLEL = "parallel"  # a limit jump that had no limit, and ended the run
    DROP = "drop"  # the extended method stopped short, and let go of a hyperplane


class Progress(NamedTuple):
    """The state after a system was formed, solved or not: a PROJ= line."""

    projections: int
    systems: int
    z: float
    w: float


class SystemSolved(NamedTuple):
    """The point, x and then y, that a system gave."""

    point: Point


class Step(NamedTuple):
    """One projection, for traces and plots."""

    number: int
    constraint: int  # in the dissertation's numbering
    distance: float  # before the step
    move: Move
    discarded_system: bool  # one was formed here, and counted, but not used
    point: Point  # after the step
    dropped: int | None = None  # the constraint that a drop let go of


Printed: TypeAlias = Progress | SystemSolved


class Listener(NamedTuple):
    """Who is told of a run's events: of what the listing shows, and of every step."""

    on_print: Callable[[Printed], object] | None = None
    on_step: Callable[[Step], object] | None = None


SILENT = Listener()


@dataclass(frozen=True)
class Result:
    """The end of one problem's run."""

    problem: Problem
    arithmetic: str
    status: Status
    projections: int
    systems: int
    """The systems formed, singular and discarded ones too, as the listing counts them."""
    objective: float | None
    """c'x as the arithmetic computed it; None unless the status is optimal."""
    x: Point
    """The last point's primal part."""
    y: Point
    """The last point's dual part."""
    warnings: tuple[str, ...]
    """Zero rows and columns, overflow, an optimum in doubt, no verified answer."""
    method: str = "1981"
    certificate: Point | None = None
    """The proof of an infeasible problem, a multiplier a row; or of an unbounded one, a ray."""
    last_system: Point | None = field(default=None, repr=False)
    """The point, x and then y, of the last system that was solved."""
    history: tuple[Printed, ...] = field(default=(), repr=False)
    """What `format_listing` prints of the run. Its items are no part of the interface."""
