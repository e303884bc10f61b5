"""A linear program as its owner states it: in a file, and by the options that say what it means."""

from __future__ import annotations

import math
from collections.abc import Sequence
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
    entries: Sequence[tuple[int, int, float]]  # row, variable, coefficient

    @property
    def objective_title(self) -> str:
        """What a report calls the objective."""
        return self.objective_name or "the objective"

    def matrix(self) -> Floats:
        """Return the rows' coefficients. Entries for the same place add up."""
        matrix = np.zeros((len(self.rows), len(self.variables)))
        for i, j, coefficient in self.entries:
            matrix[i, j] += coefficient
        return matrix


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
        entries=[
            (i, j, a) for i, row in enumerate(problem.a.tolist()) for j, a in enumerate(row) if a
        ],
    )


def as_limit(number: float) -> float:
    """Return a limit of an MPS or LP file: infinite, if it is as large as `NO_BOUND`."""
    return number if abs(number) < NO_BOUND else math.copysign(math.inf, number)
