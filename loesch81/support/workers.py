"""Parallel processes that give their results in order and never outlive us."""

from __future__ import annotations

import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from loesch81.support.diagnostics import file_error

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_MOST_ON_WINDOWS = 61  # it cannot wait for more handles at once


def ending_signals() -> list[signal.Signals]:
    """Return SIGTERM, and SIGHUP if the system has it and `nohup` has not had it ignored."""
    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    return [number for number in known if signal.getsignal(number) != signal.SIG_IGN]


def cores() -> int:
    """Return how many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def worker_count(jobs: int, items: int, platform: str = sys.platform) -> int:
    """Return how many processes are worth starting."""
    return min(jobs, items, _MOST_ON_WINDOWS if platform == "win32" else jobs)


@contextmanager
def ordered_map(
    function: Callable[[_Item], _Result], items: Sequence[_Item], jobs: int
) -> Iterator[Iterator[_Result]]:
    """Give ``map(function, items)``, computed by up to ``jobs`` processes."""
    if (count := worker_count(jobs, len(items))) <= 1:
        yield map(function, items)
        return
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    # Not "forkserver", Python 3.14's default: it imports numpy anew, and fails if TMPDIR has a long
    # name. To fork is safe, since the command starts no thread before this.
    method = "spawn" if multiprocessing.get_start_method() == "spawn" else "fork"
    context = multiprocessing.get_context(method)
    with ProcessPoolExecutor(count, context, initializer=_follow_the_parent) as pool:
        try:
            # Not `pool.map`: Python 3.11 prints a traceback if what that cancels is then killed.
            futures = deque(pool.submit(function, item) for item in items)
            yield (futures.popleft().result() for _ in items)
        except BrokenProcessPool:
            hint = "try fewer --jobs"
            raise file_error("loesch81", "a worker process was killed", hint) from None
        finally:  # or Ctrl-C would wait for a run of a million projections
            for worker in multiprocessing.active_children():
                worker.kill()


def _follow_the_parent() -> None:
    """Leave Ctrl-C to the parent, and end when it ends, even if it is killed."""
    import multiprocessing
    import threading

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in ending_signals():
        signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=wait, daemon=True).start()
