"""Random problems, from Python."""

from __future__ import annotations

from collections.abc import Iterator
from operator import index

from loesch81.limits import MAX_SIZE
from loesch81.problem import Problem
from loesch81.study.random_problems import GENERATORS, MODERN


def generate(
    m: int, n: int, count: int = 1, *, generator: str = MODERN.name, seed: int | None = None
) -> Iterator[Problem]:
    """Yield the random problems that the commands ``generate`` and ``study`` draw.

    Args:
        m, n: The rows and the variables of each, from 1 to 99.
        count: How many. There is no limit, and a longer series begins with the shorter one.
        generator: "modern", or "1981" for Loesch's own recipe.
        seed: By default 1; for "1981", Loesch's 12341357.

    Returns:
        An iterator of `Problem`, each with a bounded optimum.

    Raises:
        ValueError: An argument is out of range, or the seed's stream would repeat.
        TypeError: A number is not whole.

    >>> problems = loesch81.generate(3, 5, 2, generator="1981")
    >>> [result.projections for result in loesch81.run(problems)]
    [167, 13]
    """
    m, n, count = index(m), index(n), index(count)
    if not (1 <= m <= MAX_SIZE and 1 <= n <= MAX_SIZE and count >= 0):
        raise ValueError(f"m and n must be 1 to {MAX_SIZE}, and count must not be negative")
    if (chosen := GENERATORS.get(str(generator))) is None:
        known = " or ".join(map(repr, GENERATORS))
        raise ValueError(f"generator must be {known}, not {generator!r}")
    start = chosen.chosen_seed(None if seed is None else index(seed), [((m, n), count)])
    return (chosen.problem(m, n, start, number) for number in range(1, count + 1))
