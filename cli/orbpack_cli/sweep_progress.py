"""The progress of a sweep: one line that renews itself on a terminal, or a few in a log."""

import math
import sys
import time
from contextlib import suppress
from typing import TYPE_CHECKING

from . import console

if TYPE_CHECKING:
    from orbpack.studies.running import Tally

TERMINAL_SECONDS = 0.2
LOG_SECONDS = (1.0, 60.0)  # the gap between lines doubles from the first to the second


class ProgressLine:
    """A callback for ``run_study``. ``tally`` is the last that it was given."""

    def __init__(self) -> None:
        self.tally: Tally | None = None
        self._on_terminal = sys.stderr is not None and sys.stderr.isatty()
        self._gap = TERMINAL_SECONDS if self._on_terminal else LOG_SECONDS[0]
        self._due = 0.0
        self._origin: tuple[float, int] | None = None
        self._width = 0

    def __call__(self, tally: "Tally") -> None:
        now = time.monotonic()
        if self.tally is None and tally.kept:
            console.print_message(f"Resuming: {tally.kept} of {tally.cases} cases are finished.")
        self.tally = tally
        if self._origin is None and tally.finished > tally.kept:
            self._origin = now, tally.finished  # so that starting up does not count as work
        if now < self._due or tally.workers is None or tally.finished == tally.cases:
            return
        self._due = now + self._gap
        if self._on_terminal:
            self._draw(self._describe(tally, now))
        else:
            console.print_message(self._describe(tally, now))
            self._gap = min(2 * self._gap, LOG_SECONDS[1])

    def clear(self) -> None:
        if self._width:
            self._draw("")

    def _draw(self, line: str) -> None:
        with suppress(OSError):
            print(f"\r{line:{self._width}}\r{line}", end="", file=sys.stderr, flush=True)
        self._width = len(line)

    def _describe(self, tally: "Tally", now: float) -> str:
        parts = [f"{tally.finished} of {tally.cases} cases"]
        if tally.failed:
            parts.append(f"{tally.failed} failed")
        if tally.workers == 0:
            return ", ".join([*parts, "waiting for a worker"])
        if tally.workers:
            parts.append(f"{tally.workers} worker{'s' * (tally.workers > 1)}")
        if self._origin and (solved := tally.finished - self._origin[1]):
            seconds = (now - self._origin[0]) / solved * (tally.cases - tally.finished)
            parts.append(f"about {_duration(seconds)} left")
        return ", ".join(parts)


def _duration(seconds: float) -> str:
    if seconds < 100:
        return f"{math.ceil(seconds)} s"
    return f"{seconds / 60:.0f} min" if seconds < 6000 else f"{seconds / 3600:.1f} h"
