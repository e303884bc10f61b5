"""The one verifier. It trusts no solver, and works on the numbers as they were written.

Each claim is that some vector, not negative, satisfies some inequalities. An inequality may be
missed only by `SLIP` of its own terms, so a large number elsewhere excuses nothing.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from loesch81.problem import Floats, Problem
from loesch81.result import Point, Status, floats

SLIP = 1e-13
_OBJECTIVE_ERROR = 1e-7  # of max(1, |Z|)
_TIGHT = 1e-9  # a row within this share of its terms is an equation to a polish
_SPECK = 1e-9  # a component that a polish shrinks to this share is 0
_DEPENDENT = 1e-12  # rows that differ by no more than this are one row to a polish
_POLISHES = 6


class Tolerances(NamedTuple):
    """What the verifier asks, by where the numbers came from."""

    conflict_margin: float  # by which a conflict must miss, as a share of its terms
    break_even_error: float  # allowed in a Z that is what remains of large terms


_MARGIN = 1e-11  # by which a certificate's strict inequality must hold, as a share of its terms
FOR_CARDS = Tolerances(conflict_margin=_MARGIN, break_even_error=0)
# A model has more digits than a card. Its conflict may be a cent in a billion; and a plan that
# breaks even on a billion cannot have its Z to 1e-7, yet has it to the cent.
FOR_MODELS = Tolerances(conflict_margin=1e-12, break_even_error=1e-3)


class Answer(NamedTuple):
    """What has been verified of a problem."""

    status: Status
    objective: float | None = None
    x: Point | None = None  # optimal; or feasible, if the problem is unbounded
    y: Point | None = None
    certificate: Point | None = None  # the multipliers of the rows, or the ray


def optimum(
    problem: Problem, x: Floats, y: Floats, tolerances: Tolerances = FOR_CARDS
) -> Answer | None:
    """Verify that x and y are feasible and leave no gap."""
    a, b, c, n = problem.a, problem.b, problem.c, problem.n
    for point in _solutions(*joint_system(problem.table), np.concatenate([x, y])):
        x, y = point[:n], point[n:]
        # Where large terms cancel, the last bits of the data can be worth more than Z can bear.
        last_bits = np.finfo(float).eps * (abs(c) @ x + abs(b) @ y + y @ abs(a) @ x)
        objective = float(c @ x) + 0.0
        error = uncertainty(problem, x, y)
        is_precise = error + last_bits <= _OBJECTIVE_ERROR * max(1, abs(objective))
        # Or Z is as good as the last bits allow, and those are worth little.
        breaks_even = error <= 4 * last_bits <= tolerances.break_even_error
        if is_precise or breaks_even:
            return Answer(Status.OPTIMAL, objective, floats(x), floats(y))
    return None


def infeasibility(
    problem: Problem, multipliers: Floats, tolerances: Tolerances = FOR_CARDS
) -> Answer | None:
    """Verify y >= 0 with A'y >= 0 and b'y < 0: a sum of rows that no x can satisfy."""
    y = _ray(-problem.a.T, -problem.b, multipliers, tolerances.conflict_margin)
    return None if y is None else Answer(Status.INFEASIBLE, certificate=floats(y))


def unboundedness(problem: Problem, x: Floats, ray: Floats) -> Answer | None:
    """Verify a feasible x, and d >= 0 with A d <= 0 and c'd > 0: a way to go on for ever."""
    start, d = next(_solutions(problem.a, problem.b, x), None), _ray(problem.a, problem.c, ray)
    if start is None or d is None:
        return None
    return Answer(Status.UNBOUNDED, x=floats(start), certificate=floats(d))


def uncertainty(problem: Problem, x: Floats, y: Floats) -> float:
    """Estimate how far c'x may be from the optimum: the gap, and what each violation is worth."""
    a, b, c = problem.a, problem.b, problem.c
    violations = [(a @ x - b, y), (c - y @ a, x), (-y, b), (-x, c)]
    worth = sum(np.maximum(excess, 0) @ abs(price) for excess, price in violations)
    return float(abs(c @ x - b @ y) + worth)


def joint_system(table: Floats) -> tuple[Floats, Floats]:
    """Return the rows, the dual rows and b'y <= c'x, as ``normals @ (x, y) <= bounds``."""
    a, b, c = table[:-1, :-1], table[:-1, -1], table[-1, :-1]
    m, n = a.shape
    normals = np.zeros((m + n + 1, n + m))
    normals[:m, :n], normals[m:-1, n:], normals[-1] = a, -a.T, np.concatenate([-c, b])
    return normals, np.concatenate([b, -c, [0]])


def polish(normals: Floats, point: Floats, excess: Floats, terms: Floats) -> Floats:
    """Return a factor for each component, as near 1 as can be, that takes away each row's excess.

    ``terms`` are the sizes of the rows' terms, by which the rows are weighed.
    """
    shares = normals * point / terms[:, None]
    return np.asarray(1 - np.linalg.lstsq(shares, excess / terms, rcond=_DEPENDENT)[0])


def _ray(normals: Floats, gains: Floats, guess: Floats, margin: float = _MARGIN) -> Floats | None:
    """Return a ray near the guess with ``normals @ ray <= 0`` and ``gains @ ray > 0``, if any.

    It is checked as it is reported, with its largest component between 1 and 2.
    """
    zeros = np.zeros(len(normals))
    for found in _solutions(normals, zeros, guess):
        ray: Floats = np.ldexp(found, 1 - np.frexp(found.max())[1])
        has_a_gain = gains @ ray - _underflow(gains, ray) > margin * (abs(gains) @ ray)
        if has_a_gain and _satisfies(normals, zeros, ray):
            return ray
    return None


def _satisfies(normals: Floats, bounds: Floats, point: Floats) -> bool:
    excess, terms = _excess_and_terms(normals, bounds, point)
    return bool(np.all(np.isfinite(terms) & (excess + _underflow(normals, point) <= SLIP * terms)))


def _excess_and_terms(normals: Floats, bounds: Floats, point: Floats) -> tuple[Floats, Floats]:
    """Return by how much each row passes its bound, and the sum of the sizes of its terms."""
    return normals @ point - bounds, abs(normals) @ point + abs(bounds)


def _underflow(normals: Floats, point: Floats) -> Floats:
    """Return the most that each row can lose by products such as 1e-292 * 1e-100, which give 0."""
    return np.asarray(((normals != 0) & (point != 0)).sum(axis=-1) * np.finfo(float).tiny)


def _solutions(normals: Floats, bounds: Floats, guess: Floats) -> Iterator[Floats]:
    """Yield those that pass, of a guess and of what polishing makes of it.

    Solvers are accurate relative to their largest numbers, and leave specks where zeros belong.
    """
    point, tight = np.maximum(guess, 0), np.zeros(len(bounds), bool)
    for _ in range(_POLISHES):
        if _satisfies(normals, bounds, point):
            yield point
        excess, terms = _excess_and_terms(normals, bounds, point)
        if not np.isfinite(terms).all():
            return
        tight = (tight | (excess > -_TIGHT * terms)) & (terms > 0)
        factors = polish(normals[tight], point, excess[tight], terms[tight])
        point = np.where(factors > _SPECK, point * factors, 0)
