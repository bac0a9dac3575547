"""A path of burns and coasts, or of arcs whose throttle is smoothed or switches itself."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.control.elements import COSTATE, PLACE_COSTATE, SPENT, TIME
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.junctions import primer_size

from ..path import Path
from .flights import AVERAGED as AVERAGED
from .flights import BURN as BURN
from .flights import COAST as COAST
from .flights import LENGTH as LENGTH
from .flights import SMOOTHED as SMOOTHED
from .flights import SWITCHED as SWITCHED
from .flights import Flights
from .flights import Modes as Modes

SWITCHING, MARGIN, OWNER, ENGINE = range(17, 21)  # what a sample adds to an arc's columns
PRIMER_SHARES = np.array([2, 1, 1, 0.5, 0.5])  # of each element's costate, where p is 1
GLANCE = 0.2, 1e-7  # the spacing and the tolerance of samples that show a plain fault


@dataclass(frozen=True, eq=False)
class MultiArcPath(Path):
    """Arcs, each in one of the ``modes``, between two ends at the coordinates ``corners``."""

    modes: Modes
    corners: Array

    def posed(self, control: ControlProblem) -> "MultiArcPath":
        return MultiArcPath(control, self.arcs, self.modes, self.corners)

    def through(self, arcs: Array, modes: Modes) -> "MultiArcPath":
        """Return a guess of other arcs for the same problem."""
        arcs = np.ascontiguousarray(arcs)
        return MultiArcPath(self.control, arcs, modes.astype(np.int8), self.corners)

    def propagate(self, arcs: Array, modes: Modes, tolerance: float = 1e-9) -> Array:
        """Return the ends of any arcs near the path. Raise NumericalError if one has none."""
        arcs, modes = np.ascontiguousarray(arcs), modes.astype(np.int8)
        return _ends(self._flights(arcs, modes, tolerance))

    def samples(self, spacing: float, tolerance: float = 1e-9) -> Array:
        """Return rows along every arc, each with its angle from the start in the last column."""
        rows = self._own_flights(tolerance).samples(spacing)
        rows[:, LENGTH] += (self.lengths.cumsum() - self.lengths)[rows[:, OWNER].astype(int)]
        return rows

    @cached_property
    def arrival(self) -> Array:
        end: Array = _ends(self._own_flights(1e-12, -1))[0]
        return end

    def _own_flights(self, tolerance: float, first: int = 0) -> Flights:
        arcs = self.arcs[first:]
        clearings = self.control.clearance.clearings(len(self))
        clearings = None if clearings is None else clearings[first:]
        return self._flights(arcs, self.modes[first:], tolerance, clearings)

    def _flights(
        self, arcs: Array, modes: Modes, tolerance: float, clearings: Array | None = None
    ) -> Flights:
        # A path that has converged is still to be judged when the time is up.
        until = self.control.budget.until if math.isinf(self.error) else math.inf
        primer = primer_size(self.arcs)
        return Flights(self.control, arcs, modes, tolerance, primer, clearings, until)

    @property
    def lengths(self) -> Array:
        return self.arcs[:, LENGTH]

    @property
    def angle(self) -> float:
        return float(self.lengths.sum())

    @property
    def duration(self) -> float:
        return float(self.arrival[TIME])

    @property
    def delta_v(self) -> float:
        return float(self.arrival[SPENT])

    @property
    def time_multiplier(self) -> float:
        """What a unit more of time would save."""
        final, worth = self.control.final, -float(self.arrival[COSTATE + TIME])
        if final.moves:
            motion = final.tangents(self.corners[1], self.duration)[1][:, TIME]
            worth -= float(self.arrival[PLACE_COSTATE] @ motion)
        return worth

    @property
    def inner_coasts(self) -> Array:
        coasts: Array = self.arcs[1:-1][self.modes[1:-1] == COAST]
        return coasts

    @property
    def has_switches(self) -> bool:
        """Whether its burns and coasts are arcs of their own, which a move can change."""
        return bool(self.modes[0] <= BURN and not self.control.time_weight)

    @property
    def breaks_a_limit(self) -> bool:
        """Whether it plainly does. A graze is left to the checks."""
        rows = self.samples(*GLANCE)
        return any(limit.is_broken(rows, self.inner_coasts) for limit in self.control.limits)

    @cached_property
    def burns(self) -> int:
        self_switching = self.control.dynamics.outages or self.modes[0] == SWITCHED
        burning = self.samples(math.inf)[:, ENGINE] > 0 if self_switching else self.modes == BURN
        return int(burning[0] + (burning[1:] > burning[:-1]).sum())


def _ends(flights: Flights) -> Array:
    ends, steps = flights.ends()
    if steps < 0:
        raise NumericalError("the integration failed")
    return ends
