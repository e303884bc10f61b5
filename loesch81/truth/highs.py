"""Handing a problem to HiGHS."""

from __future__ import annotations

import math

import highspy
import numpy as np

from loesch81.problem import Floats

SMALLEST_COEFFICIENT = 1e-12  # HiGHS drops what is no larger, and allows no lower setting


def quiet_highs() -> highspy.Highs:
    """Return a solver that prints nothing, and takes numbers as nearly as it can as they are."""
    highs = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("small_matrix_value", SMALLEST_COEFFICIENT)
    highs.setOptionValue("large_matrix_value", highspy.kHighsInf)
    highs.setOptionValue("infinite_cost", highspy.kHighsInf)
    return highs


def load(
    highs: highspy.Highs, a: Floats, b: Floats, c: Floats, upper: float = math.inf, name: str = ""
) -> bool:
    """Give HiGHS max c'x, Ax <= b, 0 <= x <= upper. Say whether it took every number unchanged."""
    m, n = a.shape
    rows, columns = np.nonzero(a)
    lp = highspy.HighsLp()
    lp.model_name_ = name
    lp.sense_ = highspy.ObjSense.kMaximize
    lp.num_row_, lp.num_col_ = m, n
    lp.row_names_ = [f"r{i + 1}" for i in range(m)]
    lp.col_names_ = [f"x{j + 1}" for j in range(n)]
    lp.col_cost_ = c.copy()
    lp.col_lower_, lp.col_upper_ = [0.0] * n, [upper] * n
    lp.row_lower_, lp.row_upper_ = [-highspy.kHighsInf] * m, b.tolist()
    lp.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
    lp.a_matrix_.start_ = np.searchsorted(rows, np.arange(m + 1)).tolist()
    lp.a_matrix_.index_ = columns.tolist()
    lp.a_matrix_.value_ = a[rows, columns].tolist()
    highs.setOptionValue("infinite_bound", highspy.kHighsInf)
    return highs.passModel(lp) != highspy.HighsStatus.kError and highs.getNumNz() == len(rows)
