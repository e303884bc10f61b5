"""Which decks a batch runs, and how they are shared among processes."""

from __future__ import annotations

import re
from collections.abc import Generator, Sequence
from functools import partial
from pathlib import Path

from loesch81.batch.job import Task, in_turn, load, run_deck
from loesch81.batch.records import Emit, Job
from loesch81.support.diagnostics import Diagnostic, file_error
from loesch81.support.paths import STANDARD_STREAM

# Decks have no one extension, so it is their likely neighbours that are known by name.
_NO_DECK = re.compile(
    r"(?i)^\.|~$|^(readme|licen[cs]e|makefile)\b"
    r"|\.(lst|log|md|pdf|[ct]sv|xlsx?|mps|lp|jsonl?|png|svg|f|for|py|sh|zip)(\.gz)?$"
)
_STEPS_WORTH_WORKERS = 15_000  # a few times what it costs to start them


def decks_in(paths: Sequence[str]) -> tuple[list[str], list[Diagnostic]]:
    """Put the decks of each folder in its place. Return them, and notes of what was left out."""
    decks, notes = [], []
    for path in paths:
        if path in (STANDARD_STREAM, "") or not Path(path).is_dir():
            decks.append(path)
            continue
        entries = sorted(Path(path).iterdir())
        found = [entry for entry in entries if entry.is_file() and not _NO_DECK.search(entry.name)]
        if not found:
            raise file_error(path, "there is no deck in this folder", "its subfolders are not run")
        decks += map(str, found)
        if others := [entry.name for entry in sorted(set(entries) - set(found))]:
            notes.append(Diagnostic("note", path, f"not taken for decks: {', '.join(others)}"))
    return decks, notes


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
    if min(jobs, len(tasks)) == 1 or _likely_steps(tasks, job) < _STEPS_WORTH_WORKERS:
        return in_turn(tasks, job, emit)
    from loesch81.batch.parallel import spread_problems

    return spread_problems(tasks, job, emit, jobs)


def _likely_steps(tasks: Sequence[Task], job: Job) -> int:
    """Guess the work, in small steps of numpy's own arithmetic."""
    settings, sizes = job.settings, [task.problem.m + task.problem.n for task in tasks]
    if settings.method == "extended":
        return sum(10 * size for size in sizes)
    steps = sum(min(4 * size**2, settings.cap_of_1981) for size in sizes)
    return 4 * steps if settings.arithmetic == "ibm370" else steps
