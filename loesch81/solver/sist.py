"""SIST: collect violated constraints until they define a square system."""

from __future__ import annotations

from itertools import compress
from typing import NamedTuple

from loesch81.arithmetic.interface import Array
from loesch81.limits import SIGN_OFFSET
from loesch81.solver.common import Common


class Basis(NamedTuple):
    """The rows and columns of A that make a system. Its order is the number of rows."""

    rows: tuple[int, ...]
    columns: tuple[int, ...]


class Collection:
    """What SIST keeps between calls: for each guess, which rows and columns of A are in it."""

    def __init__(self, first: int) -> None:
        self.first = first  # the projection at which collecting begins: NM
        self.primal: list[bool] = []  # KPD(1, *)
        self.dual: list[bool] = []  # KPD(2, *)
        self.primal_hits = self.dual_hits = 0  # LP, LD
        self.order = 0  # NNN


def sist(common: Common, kept: Collection, system: Array, hit: int, number: int) -> Basis | None:
    """Collect a projection's hit. If that completes a system, put it in D and return its basis.

    Args:
        common: The problem.
        kept: What the earlier calls have collected. It is updated.
        system: The array D, for RESOL to solve. It is filled only when a basis is returned.
        hit: The number of the constraint that TESTE found farthest.
        number: That of the projection, counted from 1.
    """
    m, n = common.m, common.n
    if number < kept.first:
        return None
    if number == kept.first or kept.order:  # 4: so a system of order 0 does not start it anew
        kept.primal = [False] * m + [True] * n  # 1-3
        kept.dual = [True] * m + [False] * n
        kept.primal_hits = kept.dual_hits = kept.order = 0

    if hit <= m:  # 5: a row joins the primal guess
        guess, place, inside = kept.primal, hit - 1, True
    elif hit <= m + n:  # 8: a column joins the dual guess
        guess, place, inside = kept.dual, hit - 1, True
    elif hit <= SIGN_OFFSET:  # 10: c'x = b'y is in neither
        return None
    elif hit <= SIGN_OFFSET + n:  # 12: a negative x takes its column out of the primal guess
        guess, place, inside = kept.primal, hit - SIGN_OFFSET + m - 1, False
    else:  # 14: a negative y takes its row out of the dual guess
        guess, place, inside = kept.dual, hit - SIGN_OFFSET - n - 1, False
    if guess[place] == inside:
        return None
    guess[place] = inside  # 6, 9, 13, 15
    kept.primal_hits += guess is kept.primal
    kept.dual_hits += guess is kept.dual

    if kept.primal_hits >= n:  # 16
        guess = kept.primal  # 17
    elif kept.dual_hits >= m:  # 18
        guess = kept.dual  # 19
    else:
        return None

    # After a system of order 0 there may be fewer columns than rows. The rest of the system is
    # then whatever D held before, even from an earlier problem.
    rows, columns = [*compress(range(m), guess)], [*compress(range(n), guess[m:])]
    order, width = len(rows), len(columns)
    block = common.table.take([*rows, m], 0).take([*columns, n], 1)
    system[:order, : width + 1] = block[:order]  # 20-24: A, with b beside it
    kept.order = order
    system[order, :width] = block[order, :width]  # 25-26: c below it
    system[order, order] = 0
    return Basis(tuple(rows), tuple(columns))
