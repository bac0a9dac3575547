"""Hands cases to a cluster in batches, with only a few in flight, and collects the outcomes."""

import time
from collections import deque
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import suppress
from itertools import islice
from queue import Empty, SimpleQueue
from typing import Any
from uuid import uuid4

from .batches import Batch
from .outcome import Outcome, StudyError
from .study import Recipe, Study

BATCH_SECONDS = 0.25  # a task costs Dask a few milliseconds; a kill loses at most this much work
SECONDS_PER_TASK = 0.01  # of the client's time: in a large cluster, batches must grow to match
TASKS_PER_WORKER = 2  # one runs, and the next is already there when it ends
WAKE_SECONDS = 0.5  # between reports of progress when nothing finishes
CENSUS_SECONDS = 2.0  # workers of a queue come and go


class Dispatcher:
    """An iterable of lists of outcomes, one for each of ``count`` cases. A list may be empty."""

    def __init__(
        self, client: Any, study: Study, recipe: Recipe, cases: Iterator[int], count: int
    ) -> None:
        self.workers = 0
        self._client, self._study, self._recipe = client, study, recipe
        self._fresh, self._left = cases, count
        self._returned: deque[int] = deque()  # by batches that ran out of time
        self._suspects: deque[int] = deque()  # were on workers that died
        self._running: dict[Any, tuple[list[int], bool]] = {}
        self._landed: SimpleQueue[Any] = SimpleQueue()
        self._size, self._next_census = 1, 0.0

    def __iter__(self) -> Iterator[list[Outcome]]:
        while self._left:
            try:
                self._count_workers()
                self._fill()
                outcomes = [each for future in self._wait() for each in self._collect(future)]
            except StudyError:
                raise
            except (Exception, CancelledError) as error:
                raise StudyError(self._explain(error)) from error
            yield outcomes

    @property
    def _batch_seconds(self) -> float:
        return max(BATCH_SECONDS, self.workers * SECONDS_PER_TASK)

    def _count_workers(self) -> None:
        if self._client.status != "running":
            raise ConnectionError
        if time.monotonic() >= self._next_census:
            self.workers = sum(self._client.nthreads().values())
            self._next_census = time.monotonic() + (CENSUS_SECONDS if self.workers else 0)

    def _fill(self) -> None:
        room = TASKS_PER_WORKER * max(self.workers, 1)
        # Batches shrink towards the end, so that all workers finish together.
        size = max(min(self._size, self._left // (2 * room)), 1)
        while len(self._running) < room and (cases := self._take(size)):
            self._submit(cases, on_trial=False)
        # Dask blames every task that a dead worker held. Only one that runs alone can be judged.
        if self._suspects and not self._running:
            self._submit([self._suspects.popleft()], on_trial=True)

    def _take(self, size: int) -> list[int]:
        cases = [self._returned.popleft() for _ in range(min(size, len(self._returned)))]
        return [*cases, *islice(self._fresh, size - len(cases))]

    def _submit(self, cases: list[int], on_trial: bool) -> None:
        overrides = {case: self._study.overrides(case) for case in cases}
        batch = Batch(self._recipe, overrides, self._batch_seconds)
        future = self._client.submit(batch.solve, key=f"orbpack-{uuid4().hex}")
        self._running[future] = cases, on_trial
        future.add_done_callback(self._landed.put)

    def _wait(self) -> list[Any]:
        with suppress(Empty):
            first = self._landed.get(timeout=WAKE_SECONDS)
            return [first, *(self._landed.get() for _ in range(self._landed.qsize()))]
        return []

    def _collect(self, future: Any) -> list[Outcome]:
        from distributed import KilledWorker

        cases, on_trial = self._running.pop(future)
        outcomes: list[Outcome] = []
        try:
            outcomes, seconds = future.result()
        except KilledWorker:
            if on_trial:
                outcomes = [Outcome(cases[0], "failed", "every worker that took it died")]
            else:
                self._suspects.extend(cases)
        else:
            self._returned.extend(cases[len(outcomes) :])
            fitting = len(outcomes) * self._batch_seconds / max(seconds, 1e-3)
            self._size = max(min(round(fitting), 2 * self._size), 1)
        future.release()
        self._left -= len(outcomes)
        return outcomes

    def _explain(self, error: BaseException) -> str:
        if self._client.status != "running" or isinstance(error, OSError | CancelledError):
            return "the connection to the scheduler was lost"
        return (
            f"the cluster cannot run a case ({type(error).__name__}: {error}). "
            "Its scheduler and workers need the same Python environment as this command"
        )
