"""The simplex method in fractions, with Bland's rule; and problems on which floats go wrong."""

from fractions import Fraction

import numpy as np
import pytest

from loesch81 import Problem


def exact_answer(problem):
    """Return the status and the optimum of a problem whose numbers are the decimals they show."""
    m, n = problem.m, problem.n
    *rows, costs = ([Fraction(repr(v)) for v in row] for row in problem.table.tolist())
    # The columns: x, the slacks, one artificial variable, b. Two more rows hold the objectives.
    table = [[*row[:n], *(int(k == i) for k in range(m)), -1, row[n]] for i, row in enumerate(rows)]
    table += [[*(-c for c in costs[:n]), *[0] * (m + 2)], [*[0] * (n + m), 1, 0]]
    basis, artificial = list(range(n, n + m)), n + m

    def pivot(i, j):
        basis[i], table[i] = j, [Fraction(v) / table[i][j] for v in table[i]]
        for k, row in enumerate(table):
            if k != i and row[j]:
                table[k] = [v - row[j] * p for v, p in zip(row, table[i], strict=True)]

    def is_bounded(objective):
        while (j := next((j for j in range(n + m) if table[objective][j] < 0), None)) is not None:
            stops = [(table[i][-1] / table[i][j], basis[i], i) for i in range(m) if table[i][j] > 0]
            if not stops:
                return False
            pivot(min(stops)[2], j)
        return True

    if table[worst := min(range(m), key=lambda i: table[i][-1])][-1] < 0:
        pivot(worst, artificial)
        is_bounded(m + 1)
        if table[m + 1][-1] < 0:
            return "infeasible", None
        if artificial in basis:
            i = basis.index(artificial)
            pivot(i, next(j for j in range(n + m) if table[i][j]))
    return ("optimal", float(table[m][-1])) if is_bounded(m) else ("unbounded", None)


def near(optimum, share=1e-7):
    return None if optimum is None else pytest.approx(optimum, rel=share, abs=share)


def _mixed_sizes(draw, m, n):
    shape = (m + 1, n + 1)
    signs = draw.choice([-1, 0, 1], shape, p=[0.3, 0.15, 0.55])
    return signs * draw.randint(1, 10, shape) * 10.0 ** draw.randint(-2, 7, shape)


def _degenerate(draw, m, n):
    return draw.randint(-2, 3, (m + 1, n + 1)) * draw.choice([1, 0.1])


def _loose_rows(draw, m, n):
    table = draw.randint(1, 20, (m + 1, n + 1)).astype(float)
    table[:m, n] = draw.randint(50, 500, m)
    for i in draw.randint(m, size=2):
        table[i] = [*np.eye(n)[draw.randint(n)], draw.choice([1e5, 9999999])]
    return table


def _penalties(draw, m, n):
    table = _loose_rows(draw, m, n) if draw.rand() < 0.3 else draw.randint(1, 20, (m + 1, n + 1))
    slacks = np.vstack([-np.eye(m), np.full(m, -(10.0 ** draw.randint(4, 9)))])
    return np.hstack([slacks, table])


def _equations(draw, m, n):
    table = _mixed_sizes(draw, m, n)
    return np.vstack([-table[: draw.randint(1, m + 1)], table])


def _scaled(draw, m, n):
    a, x, y = draw.randint(-99, 100, (m, n)), draw.randint(0, 9, n), draw.randint(0, 9, m)
    table = np.zeros((m + 1, n + 1))
    table[:m, :n], table[:m, n], table[m, :n] = a, a @ x + draw.randint(0, 2, m), y @ a
    return table * 10.0 ** draw.randint(-1, 3, (m + 1, 1)) * 10.0 ** draw.randint(-1, 3, n + 1)


FAMILIES = {
    family.__name__[1:]: family
    for family in (_mixed_sizes, _degenerate, _loose_rows, _penalties, _equations, _scaled)
}


def hard_problems(family, count, largest=6, seed=0):
    draw = np.random.RandomState(seed)
    for _ in range(count):
        table = FAMILIES[family](draw, *draw.randint(1, largest + 1, 2)).round(2)
        yield Problem(table[:-1, :-1], table[:-1, -1], table[-1, :-1])
