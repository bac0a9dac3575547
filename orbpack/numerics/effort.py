"""A limit on work, so that no problem can hold up a queue."""

import math
import time
from dataclasses import dataclass


@dataclass
class Effort:
    """The work that is left. It is counted, not timed, so a result is the same on any machine.

    Only a caller who asks for it gets a limit by the clock: the work ends when
    ``time.perf_counter`` reads ``until``.
    """

    left: float
    until: float = math.inf
    refused: bool = False  # whether any work has gone undone

    @property
    def out_of_time(self) -> bool:
        return self.until < math.inf and time.perf_counter() > self.until

    @property
    def exhausted(self) -> bool:
        return self.left <= 0 or self.out_of_time

    def spend(self, work: float) -> None:
        """Count the work, and raise ArithmeticError if there was none left for it."""
        if self.exhausted:
            self.refused = True
            raise ArithmeticError("the limit on work is reached")
        self.left -= work
