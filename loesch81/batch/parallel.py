"""Running decks, or the problems of one, in parallel, with the records of a run in turn.

Records wait on disk for their turn, so that a long trace costs no memory.
"""

from __future__ import annotations

import pickle
from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from loesch81.arithmetic.interface import Array
from loesch81.batch.job import Task, load, run_deck, run_task
from loesch81.batch.records import Emit, Job, ListingText, Record
from loesch81.solver.common import Leftovers
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import naming
from loesch81.support.paths import is_ordinary_file
from loesch81.support.workers import ordered_map


def spread_decks(paths: Sequence[str], job: Job, emit: Emit, jobs: int) -> None:
    """Give each process whole decks."""
    with TemporaryDirectory(prefix="loesch81-") as folder:
        tasks = [  # a worker cannot be sure to reach our standard input, or a pipe
            (path, None if is_ordinary_file(path) else load(path), Path(folder, str(index)))
            for index, path in enumerate(paths)
        ]
        with ordered_map(partial(_run_deck, job), tasks, jobs) as spools:
            for spool in spools:
                for record in _records(spool):
                    emit(record)


def _run_deck(job: Job, task: tuple[str, bytes | Diagnostic | None, Path]) -> Path:
    path, data, spool = task
    with _spooling(spool) as emit:
        run_deck(path, load(path) if data is None else data, job, emit)
    return spool


def spread_problems(
    tasks: Sequence[Task], job: Job, emit: Emit, jobs: int
) -> Generator[list[str], None, None]:
    """Run each problem without knowing what the one before it leaves, and make that good here.

    IND decides one line, which we keep or drop. A problem that reads what was left in D is rare,
    and is run again, in its turn.
    """
    known = Leftovers()
    with TemporaryDirectory(prefix="loesch81-") as folder:
        spools = [Path(folder, str(task.number)) for task in tasks]
        with ordered_map(
            partial(_run_blind, job), list(zip(tasks, spools, strict=True)), jobs
        ) as runs:
            for task, spool, run in zip(tasks, spools, runs, strict=True):
                if run is None:
                    yield run_task(known, task, job, emit)
                    continue
                for record in _records(spool):
                    is_inherited = isinstance(record, ListingText) and record.is_inherited
                    if not (is_inherited and known.system_formed is False):
                        emit(record)
                known.system[run.written] = run.values
                if run.system_formed is not None:
                    known.system_formed = run.system_formed
                yield run.warnings


class _BlindRun(NamedTuple):
    """A problem's warnings, and what it leaves to the next."""

    warnings: list[str]
    written: tuple[Array, ...]  # the places in D
    values: Array
    system_formed: bool | None  # None if it never set IND


class _NeedsItsTurn(Exception):
    pass


class _Unknown(Leftovers):
    """Storage that notices what a problem writes in it, and if it reads what it did not write."""

    def __init__(self) -> None:
        super().__init__()
        self.system[:] = np.nan

    def read(self, order: int) -> Array:
        if np.isnan(system := super().read(order)).any():
            raise _NeedsItsTurn
        return system


def _run_blind(job: Job, work: tuple[Task, Path]) -> _BlindRun | None:
    task, spool = work
    unknown = _Unknown()
    try:
        with _spooling(spool) as emit:
            warnings = run_task(unknown, task, job, emit)
    except _NeedsItsTurn:
        return None
    written = np.nonzero(~np.isnan(unknown.system))
    return _BlindRun(warnings, written, unknown.system[written], unknown.system_formed)


@contextmanager
def _spooling(spool: Path) -> Iterator[Emit]:
    with naming(str(spool)), spool.open("wb") as file:
        yield partial(pickle.dump, file=file)


def _records(spool: Path) -> Iterator[Record]:
    with spool.open("rb") as file:
        while file.peek(1):
            yield pickle.load(file)
    spool.unlink()
