"""Loesch's own random problems: IBM's generator RANDU, and his recipe.

The dissertation prints neither. Both are inferred from the problems that it does print, and
docs/fidelity.md has the evidence. Everything is computed in whole numbers.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from operator import mul

from loesch81.problem import Problem

SEED_OF_TABELA_1 = 12341357
MODULUS = 2**31
_MULTIPLIER = 65539


def draws_of(m: int, n: int) -> int:
    """Return how many numbers of the stream a problem takes."""
    return 2 * (m * n + m + n)


def period(seed: int) -> int:
    """Return after how many draws a seed's stream repeats. Each factor 2 of the seed halves it.

    >>> period(12341357), period(2**24)
    (536870912, 32)
    """
    lengths = (1 << power for power in count())
    return next(k for k in lengths if seed * pow(_MULTIPLIER, k, MODULUS) % MODULUS == seed)


def randu_problem(m: int, n: int, seed: int, skipped: int, title: str) -> Problem:
    """Return the problem that a seed's stream gives once so many draws have been ``skipped``.

    b leaves slack at a random x, and c at a random y, so the optimum is bounded. Nothing is drawn
    again, so a very small problem may have a zero row or column.
    """
    states = _states(seed, skipped)

    def drawn(start: int, span: int) -> int:
        """INT(start + span * u), where u is the next state / 2^31. INT rounds toward zero."""
        scaled = start * MODULUS + span * next(states)
        return scaled // MODULUS if scaled >= 0 else -(-scaled // MODULUS)

    def coefficient() -> int:
        magnitude = drawn(0, 100)
        return -magnitude if next(states) < MODULUS // 2 else magnitude

    x = [drawn(0, 100) for _ in range(n)]
    y = [drawn(0, 100) for _ in range(m)]
    a, b = [], []
    for _ in range(m):
        row = [coefficient() for _ in range(n)]
        a.append(row)
        b.append(drawn(sum(map(mul, row, x)), 100 * n))
    c = [drawn(sum(map(mul, column, y)), -100 * m) for column in zip(*a, strict=True)]
    return Problem(a, b, c, title=title)


def _states(seed: int, skipped: int) -> Iterator[int]:
    """Each draw is one multiplication, so any number of them is skipped by one power."""
    state = seed * pow(_MULTIPLIER, skipped, MODULUS)
    while True:
        state = state * _MULTIPLIER % MODULUS
        yield state
