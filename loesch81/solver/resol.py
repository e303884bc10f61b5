"""RESOL: Gauss-Jordan elimination with partial pivoting."""

from __future__ import annotations

import numpy as np

from loesch81.arithmetic.interface import Array
from loesch81.limits import SMALLEST_PIVOT
from loesch81.solver.common import Common


def resol(common: Common, system: Array, order: int) -> tuple[Array, bool]:
    """Solve the system in the top left of ``system``; return its last column and "singular".

    The last column is the solution or, if a pivot was too small, what elimination had made of
    the right-hand side by then. The main program uses it in both cases.
    """
    arithmetic = common.arithmetic
    a = system[:order, : order + 1].astype(common.table.dtype)  # 2
    if order == 0:  # a FORTRAN IV loop runs once even so, and meets the zero in the corner
        return a[:, order], True
    smallest = common.constant(SMALLEST_PIVOT)
    for k in range(order):
        best = k + int(np.abs(a[k:, k]).argmax())  # 4
        if abs(a[best, k]) <= smallest:  # 5
            return a[:, order], True
        pivot_row = arithmetic.divide(a[best, k:], a[best, k])  # 10
        a[best] = a[k]  # 8
        a[k] = 0  # so that its turn in the elimination cannot overflow
        a[:, k:] = arithmetic.subtract(a[:, k:], arithmetic.multiply(a[:, k, None], pivot_row))
        a[k, k:] = pivot_row
    return a[:, order], False
