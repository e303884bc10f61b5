"""Running decks in parallel, and passing their records on as if they had run in turn."""

from __future__ import annotations

import pickle
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from loesch81.batch.job import Emit, Job, load, run_deck
from loesch81.support.diagnostics import Diagnostic
from loesch81.support.files import is_ordinary_file
from loesch81.support.workers import ordered_map


def run_in_parallel(paths: Sequence[str], job: Job, emit: Emit, jobs: int) -> None:
    # Records wait on disk for their turn, so that a long trace costs no memory.
    with TemporaryDirectory(prefix="loesch81-") as folder:
        tasks = [  # a worker cannot be sure to reach our standard input, or a pipe
            (path, None if is_ordinary_file(path) else load(path), Path(folder, str(index)))
            for index, path in enumerate(paths)
        ]
        with ordered_map(partial(_spool, job), tasks, jobs) as spools:
            for spool in spools:
                with spool.open("rb") as file:
                    while file.peek(1):
                        emit(pickle.load(file))
                spool.unlink()


def _spool(job: Job, task: tuple[str, bytes | Diagnostic | None, Path]) -> Path:
    path, data, spool = task
    with spool.open("wb") as file:
        run_deck(path, load(path) if data is None else data, job, partial(pickle.dump, file=file))
    return spool
