"""A printer's file may hold the listings of several decks. Each begins with its problem 1."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from loesch81.listing.reading.printed import PrintedProblem
from loesch81.listing.reading.reader import Reader
from loesch81.listing.reading.spool import printed_lines
from loesch81.support.diagnostics import file_error


class Job(NamedTuple):
    """The lines of a file that one deck printed. Every line of the file belongs to some job."""

    line: int  # its first
    last: int | None  # None: the file's last

    def cut_from(self, lines: Sequence[str]) -> str:
        """Return its text below blank lines, so that each line keeps its number in the file."""
        own = lines[self.line - 1 : self.last]
        return "\n" * (self.line - 1) + "\n".join(own).removesuffix("\n") + "\n"


def with_line(file: str, job: Job | None) -> str:
    """Return what we call a file, or a job in it: DAY.PRT:45."""
    return f"{file}:{job.line}" if job else file


def without_line(name: str) -> tuple[str, int | None]:
    """Undo `with_line`, unless a file really has that name."""
    found = re.fullmatch(r"(.+):([0-9]{1,9})", name)
    if found and os.path.isfile(found[1]) and not os.path.lexists(name):  # noqa: PTH113
        return found[1], int(found[2])
    return name, None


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


def jobs_at(first_lines: Iterable[int]) -> list[Job]:
    """Return the jobs that begin at these lines."""
    bounds = pairwise([*first_lines, None])
    return [Job(line, following and following - 1) for line, following in bounds if line]


def job_at(text: str, line: int, file: str) -> Job:
    """Return the job that begins at a line of a file's text, or raise InputError."""
    jobs = jobs_at(first for first, _ in by_job(Reader(printed_lines(text))))
    for job in jobs:
        if job.line == line:
            return job
    nearest = sorted(sorted(jobs, key=lambda job: abs(job.line - line))[:3])
    hint = " or ".join(with_line(file, job) for job in nearest)
    raise file_error(file, f"no job begins at line {line}", hint and f"try {hint}")
