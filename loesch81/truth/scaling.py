"""Other units for a problem's rows and columns, for when its own defeat a solver."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from loesch81.problem import Floats, Problem

_SPECK = 1e-14


class Scaled(NamedTuple):
    """A problem's table in other units. They are powers of two, so no digit changes."""

    table: Floats
    x_unit: Floats  # the problem's x is this times the scaled x
    y_unit: Floats


def scalings(problem: Problem, y_exponent: int = 0) -> Iterator[Scaled]:
    """Yield the problem as punched, and then in units that even out its numbers in several ways.

    A ``y_exponent`` then makes the unit of y larger by that many powers of two.
    """
    m, n, table = problem.m, problem.n, problem.table
    sizes = np.log2(abs(table), where=table != 0, out=np.full_like(table, np.nan))
    sizes[m, n] = np.nan  # the objective's unused value
    rows, columns = np.zeros(m + 1), np.zeros(n + 1)
    y_exponents = np.append(np.full(m, y_exponent), 0)
    yield _in_units(table, rows + y_exponents, columns)
    for of_a_alone in (False, True):
        for centre in (_mean, _largest):
            for _ in range(8):
                now = sizes + rows[:, None] + columns
                rows -= centre(now[:, :n] if of_a_alone else now) / 2
                now = sizes + rows[:, None] + columns
                columns -= centre((now[:m] if of_a_alone else now).T) / 2
            yield _in_units(table, rows + y_exponents, columns)


def around(problem: Problem, x: Floats, y: Floats, before: Scaled) -> Scaled:
    """Return units in which each component of a point is about 1, or for a zero as it was."""
    units = [
        np.log2(np.append(np.where(abs(point) > _SPECK * unit, abs(point), unit), 1))
        for point, unit in ((y, before.y_unit), (x, before.x_unit))
    ]
    return _in_units(problem.table, *units)


def _mean(sizes: Floats) -> Floats:
    means: Floats = np.nansum(sizes, axis=1) / np.maximum((~np.isnan(sizes)).sum(axis=1), 1)
    return means


def _largest(sizes: Floats) -> Floats:
    largest: Floats = np.fmax.reduce(sizes, axis=1)
    return np.nan_to_num(largest)


def _in_units(table: Floats, rows: Floats, columns: Floats) -> Scaled:
    rows, columns = np.exp2(rows.round()), np.exp2(columns.round())
    return Scaled(table * rows[:, None] * columns, columns[:-1] / columns[-1], rows[:-1] / rows[-1])
