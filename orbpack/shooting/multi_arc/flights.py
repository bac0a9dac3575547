"""Propagating many arcs at once, in batches that threads may share."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import COLUMNS
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.threads import shared_out
from orbpack_kernels.longitude import Arcs

Modes = NDArray[np.int8]
Result = TypeVar("Result")

COAST, BURN, SMOOTHED, AVERAGED, SWITCHED = range(5)
LENGTH = 16  # an arc's last column is the angle that it spans, or at its end its Hamiltonian
# In a batch of arcs that takes a few milliseconds, far longer than handing it to a thread.
BATCH, AVERAGED_BATCH = 12, 1


@dataclass(frozen=True, eq=False)
class Flights:
    """Arcs, to a ``tolerance`` on a path whose primer has that size.

    ``clearings`` keep some of them out of the shadow, as in `Clearance`. They fail once
    ``time.perf_counter`` reads ``until``.
    """

    control: ControlProblem
    arcs: Array
    modes: Modes
    tolerance: float
    primer: float
    clearings: Array | None = None
    until: float = math.inf

    def ends(self, blocks: Array | None = None, passes: Array | None = None) -> tuple[Array, int]:
        """Return the ends and the steps, which are negative if one fails. Fill in any others."""
        ends = np.empty((len(self.arcs), COLUMNS))
        steps = self._in_batches(lambda arcs, a, b: arcs.propagate(a, b, ends, blocks, passes))
        return ends, sum(map(abs, steps)) * (-1 if min(steps) < 0 else 1)

    def samples(self, spacing: float) -> Array:
        """Return rows along every arc. Raise NumericalError if one fails."""
        return np.concatenate(self._in_batches(lambda arcs, a, b: arcs.sample(a, b, spacing)))

    def _in_batches(self, work: Callable[[Arcs, int, int], Result]) -> list[Result]:
        control, count = self.control, len(self.arcs)
        arcs = Arcs(
            *(self.arcs, self.modes, control.parameters),
            *(self.tolerance, control.change, self.primer),
            *(self.clearings, control.clearance.stiffness, self.until),
        )
        size = AVERAGED_BATCH if count and self.modes[0] == AVERAGED else BATCH
        if count < 2 * size:
            return [work(arcs, 0, count)]
        return shared_out(lambda a: work(arcs, a, min(a + size, count)), range(0, count, size))
