"""Parallel processes that give their results in order and never outlive us."""

from __future__ import annotations

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from loesch81.support.diagnostics import file_error

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


@contextmanager
def ordered_map(
    function: Callable[[_Item], _Result], items: Sequence[_Item], jobs: int
) -> Iterator[Iterator[_Result]]:
    """Give ``map(function, items)``, computed by up to ``jobs`` processes."""
    if min(jobs, len(items)) <= 1:
        yield map(function, items)
        return
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(min(jobs, len(items)), initializer=_start_worker)
    try:
        with _interrupts_held():
            futures = [pool.submit(function, item) for item in items]
        yield (future.result() for future in futures)
    except BaseException as error:
        with _interrupts_held():
            for worker in multiprocessing.active_children():
                worker.kill()
        if isinstance(error, BrokenProcessPool):
            message = "a worker process was killed"
            raise file_error("loesch81", message, "try fewer --jobs") from None
        raise
    finally:
        pool.shutdown()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C. A process started meanwhile inherits this, and so cannot die of it early."""
    if not hasattr(signal, "pthread_sigmask"):  # Windows
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker() -> None:
    import multiprocessing
    import threading

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=follow_parent, daemon=True).start()
