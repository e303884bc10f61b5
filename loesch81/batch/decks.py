"""Which decks a batch runs, and how they are shared among processes."""

from __future__ import annotations

import re
from collections.abc import Generator, Sequence
from functools import partial
from pathlib import Path

from loesch81.batch.job import Task, in_turn, load, run_deck
from loesch81.batch.records import Emit, Job
from loesch81.deck.media.images import card_text
from loesch81.deck.media.job_control import may_be_a_deck
from loesch81.support.diagnostics import Diagnostic, InputError, file_error
from loesch81.support.files import read_file
from loesch81.support.paths import is_folder

# Decks have no one extension, so it is their likely neighbours that are known by name.
_NO_DECK = re.compile(
    r"(?i)^\.|~$|^(readme|licen[cs]e|makefile)\b|^(desktop\.ini|thumbs\.db)$"
    r"|\.(lst|log|md|pdf|[ct]sv|xlsx?|mps|lp|jsonl?|png|svg|f|for|py|sh|zip)(\.gz)?$"
)
_STEPS_WORTH_WORKERS = 15_000  # a few times what it costs to start them


def decks_in(paths: Sequence[str]) -> tuple[list[str], list[Diagnostic]]:
    """Put the decks of each folder in its place. Return them, and notes of what was left out."""
    decks, notes = [], []
    for path in paths:
        try:
            entries = sorted(Path(path).iterdir()) if is_folder(path) else None
        except OSError:  # reading it as a file will say why, and the other decks still run
            entries = None
        if entries is None:
            decks.append(path)
            continue
        found = list(filter(_may_be_a_deck, entries))
        if not found:
            raise file_error(path, "there is no deck in this folder", "its subfolders are not run")
        decks += map(str, found)
        if others := [entry.name for entry in sorted(set(entries) - set(found))]:
            notes.append(Diagnostic("note", path, f"not taken for decks: {', '.join(others)}"))
    return decks, notes


def _may_be_a_deck(entry: Path) -> bool:
    """A file that cannot be read may be one: its run gives the error."""
    if _NO_DECK.search(entry.name):
        return False
    try:
        return entry.is_file() and not _is_a_listing(entry)
    except (OSError, InputError):
        return True


def _is_a_listing(file: Path) -> bool:
    """In an archive, ANEXO3.TXT beside ANEXO3.DAT may be a retyped listing."""
    data = read_file(file, file.name)
    if may_be_a_deck(card_text(data, file.name, None)):
        return False
    from loesch81.listing.reading.reader import Reader
    from loesch81.listing.reading.spool import listing_text, printed_lines

    problems = Reader(printed_lines(listing_text(data, file.name, None)))
    return any(not problem.may_be_a_deck_s_title for problem in problems)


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
    settings, (factor, power) = job.settings, job.settings.chosen.usual_steps
    problems = [task.problem for task in tasks]
    steps = sum(min(factor * (p.m + p.n) ** power, settings.cap(p)) for p in problems)
    return 4 * steps if settings.computes_in == "ibm370" else steps
