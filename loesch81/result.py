"""What the solver tells the world: events while it runs, and a result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal, NamedTuple, TypeAlias

from loesch81.arithmetic.interface import Array
from loesch81.problem import Problem

Point: TypeAlias = tuple[float, ...]
Verdict: TypeAlias = Literal["right", "wrong", "unverified", "none"]


def floats(point: Array) -> Point:
    """Return a point of any arithmetic as a tuple."""
    return tuple((point + 0.0).tolist())  # the sum turns -0.0 into 0.0


class Status(StrEnum):
    """How a run ended. Each member is equal to its word in the JSON.

    Attributes:
        OPTIMAL: No constraint is violated by as much as the tolerance.
        LOOP: The cap was reached, and some system had been solved more than once.
        EXCEEDED: The cap was reached otherwise.
        NO_BOUNDED_OPTIMUM: The 1981 method met two parallel hyperplanes. That is no proof.
        OVERFLOW: A number outgrew an IEEE arithmetic.
        INFEASIBLE: The extended method proved that no x satisfies the constraints.
        UNBOUNDED: The extended method proved that the objective grows without limit.
        UNDECIDED: The extended method could verify no answer.
        ALLOWED: Under ``allow``, each row is met within its allowance, and Z is not far below W.
            Like OPTIMAL, that is only a claim: Z may be worse than the optimum.

    >>> loesch81.Status.NO_BOUNDED_OPTIMUM == "no-bounded-optimum"
    True
    """

    OPTIMAL = "optimal"
    LOOP = "loop"
    EXCEEDED = "exceeded"
    NO_BOUNDED_OPTIMUM = "no-bounded-optimum"
    OVERFLOW = "overflow"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    UNDECIDED = "undecided"
    ALLOWED = "allowed"


# What a summary or a picture calls each status. The two failures have Tabela 1's words.
OUTCOMES = {
    "optimal": "optimal",
    "loop": "LOOP",
    "exceeded": "EXC",
    "no-bounded-optimum": "no-bounded-optimum",
    "overflow": "overflow",
    "infeasible": "infeasible",
    "unbounded": "unbounded",
    "undecided": "undecided",
    "allowed": "allowed",
}


class Move(StrEnum):
    """The kind of a `Step`. Each counts as one projection.

    Attributes:
        PROJECTION: To the violated constraint's hyperplane.
        LIMIT_JUMP: To where projecting back and forth between two hyperplanes would end.
        SYSTEM: To the solution of a system of equations, which is a guess at the optimum.
        PARALLEL: A limit jump between parallel hyperplanes, which ends the run.
        DROP: The extended method stopped short, and let go of a hyperplane.

    >>> steps = []
    >>> _ = loesch81.run([loesch81.Problem([[1]], [3], [2])], on_step=steps.append)
    >>> steps[-1].move is loesch81.Move.SYSTEM
    True
    """

    PROJECTION = "projection"
    LIMIT_JUMP = "limit jump"
    SYSTEM = "system"
    PARALLEL = "parallel"
    DROP = "drop"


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
    """One projection, as `run` gives it to ``on_step``.

    Attributes:
        number: Counted from 1.
        constraint: The farthest violated one: 1 to m are the rows, m + 1 to m + n the dual rows,
            m + n + 1 is c'x = b'y, and 1000 + j the sign of the point's component j.
        distance: To that constraint, before the step.
        move: A `Move`.
        discarded_system: Whether a system was formed here, and counted, but not used.
        point: A tuple of x and then y, after the step.
        dropped: The constraint that a `Move.DROP` let go of; else None.

    >>> steps = []
    >>> _ = loesch81.run([loesch81.Problem([[1]], [3], [2])], on_step=steps.append)
    >>> steps[0].constraint, steps[0].distance, steps[0].point
    (2, 2.0, (0.0, 2.0))
    """

    number: int
    constraint: int
    distance: float
    move: Move
    discarded_system: bool
    point: Point
    dropped: int | None = None


class Guesses(NamedTuple):
    """SIST's two guesses after a step. Each says which rows of A, then which columns, are in it."""

    primal: tuple[bool, ...]  # both are empty until collecting begins
    dual: tuple[bool, ...]
    system: tuple[tuple[int, ...], tuple[int, ...]] | None  # its rows and columns, if one formed


Printed: TypeAlias = Progress | SystemSolved


class Listener(NamedTuple):
    """Who is told of a run's events: of what the listing shows, and of every step."""

    on_print: Callable[[Printed], object] | None = None
    on_step: Callable[[Step], object] | None = None
    on_guesses: Callable[[Guesses], object] | None = None
    wants_loop: bool = True  # in the result. To look for one takes 5% of a small run's time


SILENT = Listener()


@dataclass(frozen=True)
class Result:
    """The end of one problem's run, as `run` and `solve` return it.

    Attributes:
        problem, method, arithmetic: What was run, and how.
        status: A `Status`. Of the 1981 method it is only a claim.
        verdict: On that claim: "right" or "wrong"; "unverified" if the true answer could not be
            found; "none" if the run claimed nothing, as at the cap.
        projections: How many steps were made.
        systems: How many systems of equations were formed, singular and discarded ones too.
        objective: c'x as the arithmetic computed it; None unless the status is optimal or allowed.
        x, y: The primal and the dual part of the last point. They are tuples of floats, not arrays.
        warnings: A tuple of sentences, which are never printed: a false verdict, a zero row or
            column, an overflow, no verified answer.
        certificate: The extended method's proof: a multiplier for each row if the problem is
            infeasible, and a direction for x if it is unbounded. Else None.
        loop_start, loop_length: If the steps went round a loop, exactly and at least twice, until
            the cap: the projection at which it begins, and the steps in one round. Else None.
        multiplications: The run's cost, by section 6.4. None for the extended method.
        last_system: The point, x and then y, of the last system that was solved; or None.
        distance: From the last point to the farthest constraint that it violates; None after an
            overflow.
        history: What `format_listing` prints of the run. Its items are no part of the interface.

    >>> result = loesch81.run(loesch81.read_deck("decks/examples.dat"))[0]
    >>> result.x, result.projections, result.warnings
    ((20.0, 80.0), 25, ())
    """

    problem: Problem
    arithmetic: str
    status: Status
    projections: int
    systems: int
    objective: float | None
    x: Point
    y: Point
    warnings: tuple[str, ...]
    method: str
    verdict: Verdict = "none"  # until the run has been judged
    certificate: Point | None = None
    loop_start: int | None = None
    loop_length: int | None = None
    multiplications: int | None = None
    last_system: Point | None = field(default=None, repr=False)
    history: tuple[Printed, ...] = field(default=(), repr=False)
    distance: float | None = field(default=None, repr=False)
