"""A printer's file may hold the listings of several decks. Each begins with its problem 1."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from loesch81.diff.pair import Job
from loesch81.listing.reading.printed import PrintedProblem


def by_job(problems: Iterable[PrintedProblem]) -> Iterator[tuple[int, Iterable[PrintedProblem]]]:
    """Yield each job's first line, and its problems. The first job begins with the file."""
    for start, pairs in groupby(_with_starts(problems), key=lambda pair: pair[0]):
        yield start, (problem for _, problem in pairs)


def _with_starts(problems: Iterable[PrintedProblem]) -> Iterator[tuple[int, PrintedProblem]]:
    start = 1
    for place, problem in enumerate(problems):
        if place > 0 and problem.whole("number") == 1:
            start = problem.at
        yield start, problem


def cut_at(text: str, first_lines: Sequence[int]) -> Iterator[Job]:
    """Every line goes to one job, so that --strict still accounts for all of the file."""
    lines = text.removesuffix("\n").split("\n")
    for first, following in pairwise([*first_lines, len(lines) + 1]):
        yield Job(first, "".join(f"{line}\n" for line in lines[first - 1 : following - 1]))
