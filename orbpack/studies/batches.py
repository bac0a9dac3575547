"""The task that a Dask worker runs: a few cases, each watched over in a process of its own."""

import math
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing import Pipe
from typing import Any

from orbpack.formats.text import cause

from .editing import Overrides
from .outcome import Outcome, StudyError
from .study import Recipe

# More threads would only fight the other workers, and could change the rounding.
THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS")
TICK_SECONDS = 0.1
START_SECONDS = 300  # a thousand workers can keep a file server busy with imports for minutes

_idle: list["Solver"] = []
_closing = threading.Event()


class Solver:
    """A child process that solves one case at a time, and ends when its parent does."""

    def __init__(self) -> None:
        self._version: str | None = None
        try:
            self._start()
        except OSError as error:  # a limit on processes, memory or open files
            raise StudyError(f"cannot start a solver on {_host()}: {cause(error)}") from None

    def _start(self) -> None:
        self._connection, far_end = Pipe()
        environment = dict.fromkeys(THREAD_LIMITS, "1") | {"PYTHONPATH": os.pathsep.join(sys.path)}
        with far_end:
            self.process = subprocess.Popen(
                [sys.executable, "-Pm", f"{__package__}.solver_process", str(far_end.fileno())],
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                pass_fds=[far_end.fileno()],
                env=os.environ | environment,
                process_group=0,  # Ctrl-C is for the sweep, and must not look like a crash
            )

    def solve(self, recipe: Recipe, case: int, overrides: Overrides) -> Outcome:
        """Raise ``TimeoutError`` if the case takes too long, and ``EOFError`` on a crash."""
        self._require_version(recipe.version)
        with suppress(ConnectionError):
            self._connection.send((recipe, case, overrides))
        outcome: Outcome = self._receive(recipe.time_limit)
        return outcome

    def close(self) -> None:
        with self._connection, self.process:
            self.process.kill()

    def _require_version(self, version: str) -> None:
        try:
            self._version = self._version or self._receive(START_SECONDS)
        except (EOFError, TimeoutError):
            raise StudyError(f"the solver does not start on {_host()}") from None
        if self._version != version:
            raise StudyError(f"{_host()} has orbpack {self._version}, not {version}")

    def _receive(self, seconds: float) -> Any:
        # Ticks are counted, not the clock read, so that a suspended job does not run out of time.
        for _ in range(math.ceil(seconds / TICK_SECONDS)):
            if _closing.is_set():
                raise StudyError("the sweep is ending")
            try:
                if self._connection.poll(TICK_SECONDS):
                    return self._connection.recv()
            except OSError:  # it died with a message half read or half sent
                raise EOFError from None
        raise TimeoutError


@dataclass(frozen=True)
class Batch:
    """Cases to solve in turn, for about ``seconds``."""

    recipe: Recipe
    cases: dict[int, Overrides]
    seconds: float

    def solve(self) -> tuple[list[Outcome], float]:
        """Return the outcomes of as many cases as there was time for, and the time taken.

        Stopping early brings results to the disk soon, however slow the cases turn out to be.
        """
        outcomes, started = [], time.monotonic()
        for case, overrides in self.cases.items():
            outcomes.append(_watched(self.recipe, case, overrides))
            if time.monotonic() - started > self.seconds:
                break
        return outcomes, time.monotonic() - started


@contextmanager
def solvers_at_hand(count: int) -> Iterator[threading.Event]:
    """Start solvers for workers in this process. Setting the event gives up their cases."""
    _closing.clear()
    try:
        _idle.extend(Solver() for _ in range(count))
        yield _closing
    finally:
        while _idle:
            _idle.pop().close()


def _watched(recipe: Recipe, case: int, overrides: Overrides) -> Outcome:
    # A process may be killed from outside, or spoilt by an earlier case. So a case is blamed for
    # a crash only when it also brings down a fresh one.
    for take in (_any_solver, Solver):
        solver = take()
        try:
            outcome = solver.solve(recipe, case, overrides)
        except TimeoutError:
            solver.close()
            reason = f"stopped at the time limit of {recipe.time_limit:g} s"
            return Outcome(case, "failed", reason)
        except EOFError:
            with suppress(subprocess.TimeoutExpired):
                solver.process.wait(1)
            solver.close()
        except BaseException:
            solver.close()
            raise
        else:
            _idle.append(solver)
            return outcome
    return Outcome(case, "failed", f"the solver crashed ({_ending(solver.process.returncode)})")


def _any_solver() -> Solver:
    with suppress(IndexError):
        while (solver := _idle.pop()).process.poll() is not None:
            solver.close()
        return solver
    return Solver()


def _host() -> str:
    return os.uname().nodename


def _ending(status: int) -> str:
    if status >= 0:
        return f"exit status {status}"
    return (signal.strsignal(-status) or f"signal {-status}").lower()
