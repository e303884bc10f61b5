"""Making the extended method's answer plain to read: at a corner, and with no specks of rounding.

Whatever is changed here goes before the verifier again. If it is refused, the old answer stays.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from loesch81.model.standard_form import StandardForm
from loesch81.problem import Floats
from loesch81.report.digits import LAST_BITS
from loesch81.result import Result, Status
from loesch81.truth import verify
from loesch81.truth.verify import Answer

_TIGHT = 1e-10  # a constraint's slack, as a share of its terms
_TIGHT_IF_PRICED = 1e-5  # a row that has a price must bind, so more of its slack is rounding
_TINY = (1e-9, 1e-12, 0.0)  # shares of the largest coordinate, tried in turn
_SPECK = 1e-12  # of a row's terms
_FLAT = 1e-10  # the slope of a unit normal along a unit direction


def tidied(form: StandardForm, result: Result) -> Result:
    """Return a result with a tidier point or certificate, if there is one."""
    with np.errstate(all="ignore"):
        answer = next(filter(None, _tidier_answers(form, result)), None)
    if answer is None:
        return result
    x, y = answer.x or result.x, answer.y or result.y
    return replace(result, objective=answer.objective, x=x, y=y, certificate=answer.certificate)


def _tidier_answers(form: StandardForm, result: Result) -> Iterator[Answer | None]:
    """Yield the verifier's word on each proposal, the tidiest first."""
    problem, count = form.problem, len(form.columns)
    a, b, c = problem.a[:, :count], problem.b, problem.c[:count]

    # Here a free variable is one coordinate with no sign, and not the problem's two columns.
    def joined(point: tuple[float, ...]) -> Floats:
        x = np.array(point[:count])
        x[form.free] -= point[count:]
        return x

    def split(x: Floats) -> Floats:
        return np.append(x, -x[form.free])  # the verifier takes a negative part for 0

    if result.status is Status.OPTIMAL:
        is_signed = ~np.isin(range(count), form.free)
        x = _at_a_corner(a, b, is_signed, joined(result.x))
        y = _at_a_corner(-problem.a.T, -problem.c, np.ones(problem.m, bool), np.array(result.y))
        xs, ys = _cleaned(a, b, x, must_bind=y > 0), _cleaned(a.T, c, y, must_bind=x != 0)
        for clean_x, clean_y in zip(xs, ys, strict=True):
            yield verify.optimum(problem, split(clean_x), clean_y, form.tolerances)
    elif result.status is Status.UNBOUNDED and result.certificate:
        for ray in _cleaned(a, 0, joined(result.certificate)):
            yield verify.unboundedness(problem, np.array(result.x), split(ray))
    elif result.status is Status.INFEASIBLE and result.certificate:
        # b is no row to lie on. Three shares of 33.33333333 miss 100 by less than `_TIGHT`.
        for multipliers in _cleaned(a.T, 0, np.array(result.certificate)):
            yield verify.infeasibility(problem, multipliers, form.tolerances)


def _cleaned(
    normals: Floats, bounds: Floats | float, point: Floats, must_bind: np.ndarray | bool = False
) -> Iterator[Floats]:
    """Yield a point with zeros for all that may be rounding, then for less, and last as it is.

    A coordinate may be rounding if it is tiny beside the largest; though 5e-06 beside a budget of
    1e9 may be meant. It is rounding if it counts for nothing in any row, as the value of a fair
    game does, which comes out as -2.8e-13.
    """
    near = np.where(must_bind, _TIGHT_IF_PRICED, _TIGHT)
    for tiny in _TINY:
        yield _on_its_rows(normals, bounds, _without_specks(normals, bounds, point, tiny), near)
    yield point


def _without_specks(normals: Floats, bounds: Floats | float, point: Floats, tiny: float) -> Floats:
    parts = abs(normals * point)
    is_negligible = parts <= _SPECK * (parts.sum(axis=1) + np.abs(bounds))[:, None]
    counts_for_nothing = is_negligible.all(axis=0) & parts.any(axis=0)
    is_tiny = abs(point) <= tiny * abs(point).max()
    return np.where(is_tiny | counts_for_nothing, 0, point)


def _on_its_rows(normals: Floats, bounds: Floats | float, point: Floats, near: Floats) -> Floats:
    """Put a point on the rows that it is ``near``, as a share of their terms. Its zeros stay.

    Beside costs of millions, the verifier lets a demand of 43.17 be overfilled by 2e-10.
    """
    excess, terms = normals @ point - bounds, abs(normals) @ abs(point) + np.abs(bounds)
    is_tight = abs(excess) < near * terms
    if not (abs(excess) > LAST_BITS * terms)[is_tight].any():
        return point
    return point * verify.polish(normals[is_tight], point, excess[is_tight], terms[is_tight])


def _at_a_corner(normals: Floats, bounds: Floats, is_signed: np.ndarray, point: Floats) -> Floats:
    """Slide along the tight constraints, each time to the nearest other, until no way is left.

    At an optimum the objective is a sum of tight constraints, so it does not change on the way.
    """
    moving = np.flatnonzero(~is_signed | (point > 0))  # the others are held by their signs
    unit = 1 / _lengths(normals.T[moving])  # of each coordinate, to even the columns out
    rows, signs = len(bounds), np.flatnonzero(is_signed[moving])
    normals = np.vstack([normals[:, moving] * unit, -np.eye(len(moving))[signs]])
    lengths = _lengths(normals)
    normals, bounds = normals / lengths[:, None], np.pad(bounds, (0, len(signs))) / lengths
    at = point[moving] / unit
    if not (np.isfinite(normals).all() and np.isfinite(at).all()):
        return point

    is_tight = bounds - normals @ at <= _TIGHT * (abs(normals) @ abs(at) + abs(bounds))
    ways = _ways_along(normals[is_tight])
    if not len(ways):
        return point
    while len(ways):
        slack, slopes = bounds - normals @ at, normals @ ways[-1]
        (ahead,) = np.nonzero(~is_tight & (abs(slopes) > _FLAT))
        if len(ahead):
            nearest = ahead[abs(slack[ahead] / slopes[ahead]).argmin()]
            at = at + slack[nearest] / slopes[nearest] * ways[-1]
            is_tight[nearest] = True
            ways = _turned_so_the_last_alone_crosses(ways, normals[nearest])
        ways = ways[:-1]  # it is blocked now; or it has no end, and so no corner
    at[signs[is_tight[rows:]]] = 0
    corner = np.zeros_like(point)
    corner[moving] = at * unit
    return corner


def _ways_along(normals: Floats) -> Floats:
    """Return an orthonormal basis of the directions that cross none of some hyperplanes."""
    size = normals.shape[1]
    if not normals.size:
        return np.eye(size)
    if (np.linalg.svd(normals, compute_uv=False) > _FLAT).sum() == size:  # as nearly always
        return np.zeros((0, size))
    _, sizes, directions = np.linalg.svd(normals)
    return np.asarray(directions[(sizes > _FLAT).sum() :])


def _turned_so_the_last_alone_crosses(ways: Floats, normal: Floats) -> Floats:
    """Reflect an orthonormal basis, so that all but its last row are orthogonal to a normal."""
    mirror = ways @ normal
    mirror[-1] += np.copysign(np.linalg.norm(mirror), mirror[-1])
    return np.asarray(ways - np.outer(2 * mirror / (mirror @ mirror), mirror @ ways))


def _lengths(rows: Floats) -> Floats:
    lengths = np.linalg.norm(rows, axis=1)
    return np.where(lengths > 0, lengths, 1)
