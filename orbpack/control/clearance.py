"""Where a path is kept out of an outage, and not flown through it."""

from dataclasses import dataclass

import numpy as np

from orbpack.model.vectors import Array


@dataclass(frozen=True)
class Hold:
    """A penalty on a margin m, whose force is ``clearing`` - ``stiffness`` m."""

    clearing: float
    stiffness: float

    def force(self, margin: float) -> float:
        return self.clearing - self.stiffness * margin


@dataclass(frozen=True)
class Clearance:
    """The ``arcs`` on which the engine ignores the outages, each by its number and its clearing.

    With the ``stiffness``, that makes a `Hold` on the least margin within the arc, which only
    pushes. Another may hold the ``arrival`` on the edge.
    """

    arcs: tuple[tuple[int, float], ...] = ()
    stiffness: float = 0.0
    arrival: Hold | None = None

    def clearings(self, count: int) -> Array | None:
        """Return one for each of so many arcs, with NaN where there is none."""
        if not self.arcs:
            return None
        numbers, values = zip(*self.arcs, strict=True)
        clearings = np.full(count, np.nan)
        clearings[list(numbers)] = values
        return clearings
