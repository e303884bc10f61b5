"""RESOL: Gauss-Jordan elimination with partial pivoting."""

from __future__ import annotations

import numpy as np

from loesch81.arithmetic.interface import Array
from loesch81.solver.common import Common


def resol(common: Common, system: Array) -> tuple[Array, bool]:
    """Solve a system whose last column is its right-hand side; return that and "singular".

    The column is the solution or, if a pivot was too small, what elimination had made of the
    right-hand side by then.
    """
    arithmetic, order = common.arithmetic, len(system)
    a = system.astype(common.table.dtype)  # 1-2
    if order == 0:  # a FORTRAN IV loop runs once even so, and meets the zero in D's corner
        return a[:, order], True
    for k in range(order):  # DO 14
        best = k + int(np.abs(a[k:, k]).argmax())  # 3-4
        if abs(a[best, k]) <= common.smallest_pivot:
            return a[:, order], True  # 5
        if best != k:  # 6
            a[k], a[best] = a[best], a[k].copy()  # 7-8
        pivot_row = arithmetic.divide(a[k, k:], a[k, k])  # 9-10
        a[k] = 0  # DO 13 passes over row k
        products = arithmetic.multiply(a[:, k, None], pivot_row)
        a[:, k:] = arithmetic.subtract(a[:, k:], products)  # 11-12
        a[k, k:] = pivot_row
    return a[:, order], False
