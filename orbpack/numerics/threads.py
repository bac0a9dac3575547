"""Sharing independent calls of the compiled core among threads.

The work is divided in the same way for any number of threads, so no result depends on it.
"""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_THREADS = 256
USUAL_THREADS = 8  # beyond so many, the work that cannot be shared takes most of the time

_pool: ContextVar[tuple[ThreadPoolExecutor, int] | None] = ContextVar("pool", default=None)


def usual_threads() -> int:
    """Return one for each core that the process may use, up to a few."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, USUAL_THREADS)


@contextmanager
def on_threads(count: int) -> Iterator[None]:
    """Let `shared_out` use so many threads. None starts until there is work for it."""
    pool = ThreadPoolExecutor(count - 1, "orbpack") if count > 1 else None
    token = _pool.set((pool, count - 1) if pool else None)
    try:
        yield
    finally:
        _pool.reset(token)
        if pool:
            pool.shutdown(cancel_futures=True)


def shared_out(function: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """Return the function's value for each item, or raise the error of one that fails."""
    if (shared := _pool.get()) is None or len(items) < 2:
        return [function(item) for item in items]
    pool, helpers = shared
    waiting, results = iter(range(len(items))), {}

    def work() -> None:
        _pool.set(None)
        try:
            for n in waiting:
                results[n] = function(items[n])
        finally:
            deque(waiting, 0)  # after an error, no other item starts

    # A copy of the context has NumPy's handling of errors. The caller takes its share of the work.
    others = [pool.submit(copy_context().run, work) for _ in range(min(helpers, len(items) - 1))]
    try:
        copy_context().run(work)
    finally:
        wait(others)
    for other in others:
        other.result()
    return [results[n] for n in range(len(items))]
