"""Running the decks of a batch, in one process or in several."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from functools import partial

from loesch81.batch.job import Task, in_turn, load, run_deck
from loesch81.batch.records import Emit, Job
from loesch81.engine.settings import STEPS_WORTH_WORKERS


def run_decks(paths: Sequence[str], job: Job, emit: Emit, jobs: int) -> None:
    """Run the decks in order. Up to ``jobs`` processes share them, or one deck's problems."""
    if min(jobs, len(paths)) > 1:
        from loesch81.batch.parallel import spread_decks

        spread_decks(paths, job, emit, jobs)
    else:
        for path in paths:
            run_deck(path, load(path), job, emit, partial(_run_problems, jobs=jobs))


def _run_problems(
    tasks: Sequence[Task], job: Job, emit: Emit, jobs: int
) -> Generator[list[str], None, None]:
    steps = (job.settings.likely_steps(task.problem.m, task.problem.n) for task in tasks)
    if min(jobs, len(tasks)) == 1 or sum(steps) < STEPS_WORTH_WORKERS:
        return in_turn(tasks, job, emit)
    from loesch81.batch.parallel import spread_problems

    return spread_problems(tasks, job, emit, jobs)
