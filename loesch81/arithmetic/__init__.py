"""The arithmetics that the solver can compute in: IEEE's two, and IBM's hexadecimal one.

Each offers the operations of `interface`, and rounds after every one of them. `ieee` is numpy's
own. `ibm370` keeps each machine word exactly in a float64, and gives the machine's bits. It
serves under two names, which differ only in their square root.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from loesch81.arithmetic.ibm370 import Ibm370, Ibm1981
from loesch81.arithmetic.ieee import Ieee
from loesch81.arithmetic.interface import Arithmetic

ARITHMETICS: dict[str, Callable[[], Arithmetic]] = {
    "float32": partial(Ieee, np.float32),
    "ibm1981": Ibm1981,
    "ibm370": Ibm370,
    "float64": partial(Ieee, np.float64),
}
DEFAULT_ARITHMETIC = "float32"
ARITHMETIC_OF_1981 = "ibm1981"
