"""The names that messages give to the parts of a problem and of a run."""

from __future__ import annotations

from loesch81.limits import SIGN_OFFSET

# For each status. The two failures have Tabela 1's words.
OUTCOMES = {
    "optimal": "optimal",
    "loop": "LOOP",
    "exceeded": "EXC",
    "no-bounded-optimum": "no-bounded-optimum",
    "overflow": "overflow",
    "infeasible": "infeasible",
    "unbounded": "unbounded",
    "undecided": "undecided",
    "allowed": "allowed",
}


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
