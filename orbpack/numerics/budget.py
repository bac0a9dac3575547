"""A limit on work, so that no problem can hold up a queue."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from .errors import NumericalError

MOST_WORK = 1.5e6  # about half a minute; an ordinary problem needs a thousandth of it
GRACE = 0.5  # s after a time limit, in which the best path so far may still be checked


@dataclass
class Budget:
    """The work that is left. It is counted, not timed, so a result is the same on any machine.

    Only a caller who asks for it gets a limit by the clock: the work ends when
    ``time.perf_counter`` reads ``until``.
    """

    left: float = MOST_WORK
    until: float = math.inf
    breadth: int = 1  # multiplies the number of candidates that a search tries
    refused: bool = False  # whether any work has gone undone
    reserve: float = 0.0  # s by which ``until`` has been brought forward

    @property
    def out_of_time(self) -> bool:
        return self.until < math.inf and time.perf_counter() > self.until

    @property
    def time_left(self) -> float:
        """The seconds until the caller's limit, with those in reserve."""
        return self.until + self.reserve - time.perf_counter()

    @property
    def exhausted(self) -> bool:
        return self.left <= 0 or self.out_of_time

    @contextmanager
    def at_most(self, work: float) -> Iterator[None]:
        """Hold back all but so much work, for a search that is only a second opinion."""
        held, refused = max(self.left - work * self.breadth, 0.0), self.refused
        if math.isinf(held):
            self.left = work * self.breadth
        else:
            self.left -= held
        try:
            yield
        finally:
            self.left += held
            self.refused = refused or self.out_of_time

    def end_in_time_for(self, seconds: float) -> None:
        """End the work early enough for so many seconds more to fit in the limit and its grace."""
        more = max(seconds - GRACE / 2 - self.reserve, 0.0)
        self.until, self.reserve = self.until - more, self.reserve + more

    def spend(self, work: float) -> None:
        """Count the work, and raise NumericalError if there was none left for it."""
        if self.exhausted:
            self.refused = True
            raise NumericalError("the limit on work is reached")
        self.left -= work
