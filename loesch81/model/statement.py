"""A linear program as its owner states it: in a file, and by the options that say what it means."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from loesch81.problem import Floats, Problem

NO_BOUND = 1e20  # by the custom of MPS and LP, a limit of this size or more is none
MAXIMISES = {"max": True, "min": False}  # for each value of --sense
SIGN_OPTIONS = {"at-most": "<=", "at-least": ">=", "equal": "="}
DECIMAL_MARKS = {"point": ".", "comma": ","}


class Stated(NamedTuple):
    """What the user has said that a file means. None leaves the matter to the file."""

    sense: str | None = None  # "max" or "min"
    sign: str | None = None  # a key of SIGN_OPTIONS, for the rows that have none
    objective: str | int | None = None  # "first", "last", or a line of the file
    transpose: bool = False
    decimal: str | None = None  # a key of DECIMAL_MARKS


class Range(NamedTuple):
    """A row or a variable, and the values that it may take."""

    name: str
    lower: float = 0.0
    upper: float = math.inf
    line: int | None = None  # where the file states it


class Model(NamedTuple):
    """Maximise or minimise ``cost @ x + constant``, with each row and variable in its range."""

    name: str
    objective_name: str
    maximise: bool
    cost: Sequence[float]
    constant: float
    rows: Sequence[Range]
    variables: Sequence[Range]
    matrix: Floats  # the coefficients of each row

    @property
    def objective_title(self) -> str:
        """What a report calls the objective."""
        return self.objective_name or "the objective"

    @property
    def row_limits(self) -> Floats:
        """Two arrays: the lower limit of each row, and the upper."""
        return np.array([(row.lower, row.upper) for row in self.rows]).reshape(-1, 2).T


def deck_model(problem: Problem) -> Model:
    """Return a deck's problem as a model, under the names that messages give to its parts."""
    return Model(
        name=problem.title.strip(),
        objective_name="Z",
        maximise=True,
        cost=problem.c.tolist(),
        constant=0.0,
        rows=[Range(f"row {i}", -math.inf, b) for i, b in enumerate(problem.b.tolist(), 1)],
        variables=[Range(f"x{j + 1}") for j in range(problem.n)],
        matrix=problem.a,
    )


def matrix_of(lines: Sequence[Mapping[str, float]], names: Sequence[str]) -> Floats:
    """Return a row for each line, with the coefficient that it gives to each name, or 0."""
    rows = [[line.get(name, 0.0) for name in names] for line in lines]
    return np.array(rows, float).reshape(len(lines), len(names))


def as_limit(number: float) -> float:
    """Return a limit of an MPS or LP file: infinite, if it is as large as `NO_BOUND`."""
    return number if abs(number) < NO_BOUND else math.copysign(math.inf, number)


def tidy_sum(terms: Sequence[float], digits: int = 15) -> float:
    """Add decimals, and drop the binary noise that lies beyond so many digits of the terms.

    >>> tidy_sum([0.3, -0.1, -0.2]), tidy_sum([1000000.1, -1000000])
    (0.0, 0.1)
    """
    terms = [float(term) for term in terms if term]
    size = sum(map(abs, terms))
    if len(terms) < 2 or not math.isfinite(size):
        return sum(terms, 0.0)
    return round(math.fsum(terms), digits - 1 - math.floor(math.log10(size))) + 0.0
