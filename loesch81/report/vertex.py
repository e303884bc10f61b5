"""Moving an optimum that lies between corners to a corner."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from loesch81.model.standard_form import StandardForm
from loesch81.problem import Floats
from loesch81.result import Result
from loesch81.truth import verify

_TIGHT = 1e-10  # a constraint's slack, as a share of its terms
_SPECK = 1e-13  # of the largest coordinate
_FLAT = 1e-10  # the slope of a unit normal along a unit direction


def at_a_vertex(form: StandardForm, result: Result) -> Result:
    """Return a verified optimum with x and y at vertices; or, if that fails, as it was."""
    problem, count = form.problem, len(form.columns)
    # A free variable is one coordinate with no sign, not the two columns of the deck.
    x = np.array(result.x[:count])
    x[form.free] -= result.x[count:]
    is_signed = ~np.isin(range(count), form.free)
    with np.errstate(all="ignore"):
        x = _slide(problem.a[:, :count], problem.b, is_signed, x)
        y = _slide(-problem.a.T, -problem.c, np.ones(problem.m, bool), np.array(result.y))
        x = np.append(x, -x[form.free])
        # A speck is rounding where a zero belongs, unless the verifier misses it.
        answer = verify.optimum(problem, _without_specks(x), _without_specks(y))
        answer = answer or verify.optimum(problem, x, y)
    if answer and answer.x and answer.y:
        return replace(result, objective=answer.objective, x=answer.x, y=answer.y)
    return result


def _slide(normals: Floats, bounds: Floats, is_signed: np.ndarray, point: Floats) -> Floats:
    """Slide along the tight constraints, each time to the nearest other, until none is left.

    At an optimum the objective is a sum of tight constraints, so it does not change on the way.
    """
    size, rows = len(point), len(bounds)
    unit = 1 / _lengths(normals.T)  # of each coordinate, to even the columns out
    normals = np.vstack([normals * unit, -np.eye(size)[is_signed]])
    lengths = _lengths(normals)
    normals, bounds = normals / lengths[:, None], np.pad(bounds, (0, is_signed.sum())) / lengths
    point, is_tight = point / unit, np.zeros(len(bounds), bool)
    lines = np.zeros((1, size))  # directions in which the region has no end, and so no corner
    for _ in range(size if np.isfinite([*point, *normals.flat]).all() else 0):
        slack = bounds - normals @ point
        is_tight |= slack <= _TIGHT * (abs(normals) @ abs(point) + abs(bounds))
        _, sizes, directions = np.linalg.svd(np.vstack([normals[is_tight], lines]))
        if (sizes > _FLAT).sum() == size:
            break
        slopes = normals @ directions[-1]
        (ahead,) = np.nonzero(~is_tight & (abs(slopes) > _FLAT))
        if len(ahead):
            nearest = ahead[abs(slack[ahead] / slopes[ahead]).argmin()]
            point = point + slack[nearest] / slopes[nearest] * directions[-1]
            is_tight[nearest] = True
        else:
            lines = np.vstack([lines, directions[-1]])
    point[np.flatnonzero(is_signed)[is_tight[rows:]]] = 0
    return np.asarray(point * unit)


def _without_specks(point: Floats) -> Floats:
    return np.where(abs(point) > _SPECK * abs(point).max(), point, 0)


def _lengths(rows: Floats) -> Floats:
    lengths = np.linalg.norm(rows, axis=1)
    return np.where(lengths > 0, lengths, 1)
