"""The linear program as it was punched, and the names that messages give to its parts."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias

import numpy as np

from loesch81.limits import MAX_SIZE, SIGN_OFFSET

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = np.ndarray[Any, np.dtype[np.float64]]


class Problem:
    """Maximise ``c @ x`` subject to ``a @ x <= b`` and ``x >= 0``.

    Args:
        a: The m x n coefficients of the constraints; m and n are each 1 to 99.
        b: The m limits.
        c: The n coefficients of the objective. The three arrays are copied, and read-only.
        title: Printed as it stands, from column 1.
        print_matrix: Whether the listing shows the data.
        corner: The objective's value under b, which the program prints but never uses.

    Raises:
        ValueError: The shapes do not fit, a matrix is sparse, or a number is not real and finite.

    >>> problem = loesch81.Problem([[1, 2.5], [3, 0]], [10, 6], [5, 4], title=" MIX")
    >>> problem.m, problem.n, problem.b.tolist()
    (2, 2, [10.0, 6.0])
    """

    _largest: ClassVar[float] = MAX_SIZE

    def __init__(
        self,
        a: ArrayLike,
        b: ArrayLike,
        c: ArrayLike,
        *,
        title: str = "",
        print_matrix: bool = True,
        corner: float = 0.0,
    ) -> None:
        if any(hasattr(part, "toarray") for part in (a, b, c)):
            raise ValueError("a sparse matrix is not taken: make it dense, with its toarray()")
        if any(np.iscomplexobj(part) for part in (a, b, c)):
            raise ValueError("a, b and c must be real")
        a, b, c = (np.asarray(part, dtype=np.float64) for part in (a, b, c))
        if a.ndim != 2:
            raise ValueError(f"a must be a matrix, not an array of shape {a.shape}")
        m, n = a.shape
        if not (1 <= m <= self._largest and 1 <= n <= self._largest):
            raise ValueError(f"a is {m} x {n}; rows and variables must number 1 to {MAX_SIZE}")
        if b.shape != (m,) or c.shape != (n,):
            raise ValueError(
                f"a is {m} x {n}, so b and c need shapes ({m},) and ({n},), "
                f"not {b.shape} and {c.shape}"
            )
        table = np.empty((m + 1, n + 1))
        table[:m, :n], table[:m, n], table[m, :n], table[m, n] = a, b, c, corner
        if not np.isfinite(table).all():
            raise ValueError("every coefficient must be finite")
        table.flags.writeable = False
        self._table = table
        self.title = title
        self.print_matrix = print_matrix

    @property
    def table(self) -> NDArray[np.float64]:
        """The data as punched and printed: m rows that end in b, then the objective."""
        return self._table

    @property
    def m(self) -> int:
        """The number of constraints."""
        return len(self._table) - 1

    @property
    def n(self) -> int:
        """The number of variables."""
        return len(self._table[0]) - 1

    @property
    def a(self) -> NDArray[np.float64]:
        """The constraint matrix."""
        return self._table[:-1, :-1]

    @property
    def b(self) -> NDArray[np.float64]:
        """The right-hand sides."""
        return self._table[:-1, -1]

    @property
    def c(self) -> NDArray[np.float64]:
        """The objective's coefficients."""
        return self._table[-1, :-1]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Problem):
            return NotImplemented
        same_heading = (self.title, self.print_matrix) == (other.title, other.print_matrix)
        return same_heading and np.array_equal(self._table, other._table)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Copying and unpickling make a new array, which would be writeable."""
        vars(self).update(state)
        self._table.flags.writeable = False

    def __repr__(self) -> str:
        return f"<Problem {self.title.strip()!r}, {self.m} x {self.n}>"


class StatedProblem(Problem):
    """A model in its owner's own numbers. It is for the extended method, so it may be any size."""

    _largest = np.inf


def problem_from_table(table: ArrayLike, title: str, print_matrix: bool = True) -> Problem:
    """Return the problem whose `Problem.table` is ``table``."""
    cells = np.asarray(table, dtype=np.float64)
    a, b, c, corner = cells[:-1, :-1], cells[:-1, -1], cells[-1, :-1], cells[-1, -1]
    return Problem(a, b, c, title=title, print_matrix=print_matrix, corner=corner)


def cell_name(row: int, column: int, m: int, n: int) -> str:
    """Name a cell of the table of data, given by indices from 0."""
    if row < m:
        return f"a({row + 1},{column + 1})" if column < n else f"b{row + 1}"
    return f"c{column + 1}" if column < n else "the objective's extra value"


def component_name(index: int, n: int) -> str:
    """Name a component of the point, given by its index from 0."""
    return f"x{index + 1}" if index < n else f"y{index - n + 1}"


def constraint_in_words(number: int, m: int, n: int) -> str:
    """Describe a constraint, given by its number in the dissertation."""
    if number <= m:
        return f"row {number}"
    if number <= m + n:
        return f"dual row {number - m}"
    if number == m + n + 1:
        return "c'x = b'y"
    return f"{component_name(number - SIGN_OFFSET - 1, n)} >= 0"
