"""Parallel processes that give their results in order and never outlive us.

They talk over pipes alone: a pool's locks would be leaked whenever we are killed.
"""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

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

    if os.name == "posix" and multiprocessing.get_start_method() != "fork":
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # now, because starting it lets interrupts through
    workers, pipes = [], []
    try:
        with _interrupts_held():
            for _ in range(count):
                ours, theirs = multiprocessing.Pipe()
                worker = multiprocessing.Process(target=_serve, args=(function, theirs))
                worker.start()
                theirs.close()
                workers.append(worker)
                pipes.append(ours)
        yield _results(items, pipes)
    finally:
        with _interrupts_held():
            for worker in workers:
                worker.kill()
            for worker, pipe in zip(workers, pipes, strict=False):
                worker.join()
                pipe.close()


def _results(items: Sequence[Any], pipes: Sequence[Any]) -> Iterator[Any]:
    from multiprocessing.connection import wait

    waiting, busy, done = enumerate(items), {}, dict[int, tuple[Any, Exception | None]]()

    def hand_out(pipe: Any) -> None:
        if entry := next(waiting, None):
            busy[pipe] = entry[0]
            pipe.send(entry[1])

    def collect(timeout: float | None) -> None:
        pipe: Any
        for pipe in wait(list(busy), timeout) if busy else []:
            done[busy.pop(pipe)] = pipe.recv()
            hand_out(pipe)

    for index in range(len(items)):
        try:
            for pipe in pipes if index == 0 else []:
                hand_out(pipe)
            collect(0)
            while index not in done:
                collect(None)
        except (EOFError, ConnectionError):
            raise file_error(
                "loesch81", "a worker process was killed", "try fewer --jobs"
            ) from None
        result, error = done.pop(index)
        if error:
            raise error
        yield result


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


def _serve(function: Callable[[Any], object], pipe: Any) -> None:
    import multiprocessing
    import threading

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides
    for number in ending_signals():
        signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=follow_parent, daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while True:
            item = pipe.recv()
            try:
                answer: tuple[object, Exception | None] = function(item), None
            except Exception as error:
                answer = None, error
            pipe.send(answer)
