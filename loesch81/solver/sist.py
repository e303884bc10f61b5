"""SIST: collect violated constraints until they define a square system."""

from __future__ import annotations

from typing import NamedTuple

from loesch81.arithmetic.interface import Array
from loesch81.solver.common import Common


class Basis(NamedTuple):
    """The rows and columns of A that make a system. Its order is the number of rows."""

    rows: tuple[int, ...]
    columns: tuple[int, ...]


class Sist:
    """The routine, with the constraints collected so far (KPD, LP and LD)."""

    def __init__(self, common: Common, system: Array) -> None:
        self._common = common
        self._system = system
        self._primal: set[int] = set()
        self._dual: set[int] = set()

    def __call__(self, constraint: int) -> Basis | None:
        """Collect a constraint. If that completes a system, store it and return its basis."""
        m, n, gap = self._common.m, self._common.n, self._common.gap
        primal, dual = self._primal, self._dual
        if constraint == gap or constraint in primal or constraint in dual:
            return None
        x_signs, y_signs = gap + 1, gap + 1 + n
        is_primal = constraint < m or x_signs <= constraint < y_signs
        (primal if is_primal else dual).add(constraint)

        if len(primal) >= n:  # 17: the rows that were hit, the variables that were not
            rows = [i for i in range(m) if i in primal]
            columns = [j for j in range(n) if x_signs + j not in primal]
        elif len(dual) >= m:  # 19: the same, for the dual
            rows = [i for i in range(m) if y_signs + i not in dual]
            columns = [j for j in range(n) if m + j in dual]
        else:
            return None

        self._store(rows, columns)
        if rows:  # 4: a system of order 0 does not end the collection
            primal.clear()
            dual.clear()
        return Basis(tuple(rows), tuple(columns))

    def _store(self, rows: list[int], columns: list[int]) -> None:
        """Copy the submatrix to D, with b beside it and c below it.

        After a system of order 0 the next may not be square. Then part of it is whatever
        D held before, even from an earlier problem.
        """
        common, order, width = self._common, len(rows), len(columns)
        block = common.table.take([*rows, common.m], 0).take([*columns, common.n], 1)
        self._system[:order, : width + 1] = block[:order]  # 24
        self._system[order, :width] = block[order, :width]  # 26
        self._system[order, order] = 0
