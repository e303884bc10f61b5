"""Random problems with bounded optima, by our recipe or by Loesch's."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from loesch81.problem import Problem
from loesch81.study.randu import MODULUS, SEED_OF_TABELA_1, draws_of, period, randu_problem
from loesch81.study.tabela_1 import Size


class Generator(NamedTuple):
    """A source of problems. Each depends on m, n, the seed and its own number alone."""

    name: str
    problem: Callable[[int, int, int, int], Problem]
    seeds: range
    default_seed: int

    def chosen_seed(self, seed: int | None, wanted: Iterable[tuple[Size, int]]) -> int:
        """Return the given seed, or its own, for the problems of some sizes and numbers.

        Raises:
            ValueError: The seed is out of range, or would give the same draws twice.
        """
        seed = self.default_seed if seed is None else seed
        if seed not in self.seeds:
            seeds = f"{self.seeds[0]} to {self.seeds[-1]}"
            raise ValueError(f"the {self.name} generator takes a seed from {seeds}, not {seed}")
        draws = max(number * draws_of(*size) for size, number in wanted)
        if self is RANDU and draws > period(seed):
            raise ValueError(
                f"the stream of seed {seed} has a period of {period(seed)}, and {draws} draws are "
                "needed; take an odd seed, or fewer problems"
            )
        return seed

    def draw(self, seed: int, wanted: tuple[Size, int]) -> Problem:
        """Return the problem of a size and a number."""
        (m, n), number = wanted
        return self.problem(m, n, seed, number)


def _modern_problem(m: int, n: int, seed: int, number: int) -> Problem:
    """A is uniform in -100..100. b and c leave slack at a random x and a random y."""
    # RandomState, because numpy promises never to change its stream.
    draw = np.random.RandomState([seed, m, n, number]).randint
    while True:
        a = draw(-100, 101, (m, n))
        if a.any(axis=0).all() and a.any(axis=1).all():  # the method forbids a zero row or column
            break
    x, y = draw(0, 101, n), draw(0, 101, m)
    b = a @ x + draw(0, 301, m)
    c = y @ a - draw(0, 301, n)
    return Problem(a, b, c, title=f" RANDOM {m}X{n}, SEED {seed}, NUMBER {number}")


def _problem_of_1981(m: int, n: int, seed: int, number: int) -> Problem:
    """The problems of one size follow one another in the stream, as those of his batches did."""
    title = f" RANDU {m}X{n}, SEED {seed}, NUMBER {number}"
    return randu_problem(m, n, seed, (number - 1) * draws_of(m, n), title)


MODERN = Generator("modern", _modern_problem, range(2**32), default_seed=1)
RANDU = Generator("1981", _problem_of_1981, range(1, MODULUS), SEED_OF_TABELA_1)
GENERATORS = {generator.name: generator for generator in (MODERN, RANDU)}
