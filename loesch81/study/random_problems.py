"""Random problems with bounded optima."""

from __future__ import annotations

import numpy as np

from loesch81.problem import Problem


def random_problem(m: int, n: int, seed: int, number: int) -> Problem:
    """Return a problem that depends on these four numbers alone.

    A is the dissertation's: uniform in -100..100. It does not tell how b and c were made. Here
    they leave slack at a random x and a random y, so the primal and the dual are both feasible.
    """
    # RandomState, because numpy promises never to change its stream.
    draw = np.random.RandomState([seed, m, n, number]).randint
    while True:
        a = draw(-100, 101, (m, n))
        if a.any(axis=0).all() and a.any(axis=1).all():  # the method forbids a zero row or column
            break
    x, y = draw(0, 101, n), draw(0, 101, m)
    b = a @ x + draw(0, 301, m)
    c = y @ a - draw(0, 301, n)
    return Problem(a, b, c, title=f" RANDOM {m}X{n}, SEED {seed}, NUMBER {number}")
