"""A path of burns alone. Each ignites at the first chance after the one before."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.control.elements import DELTA_V, LONGITUDE, coast_time
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from ..path import Path
from .arcs import ends_of


@dataclass(frozen=True, eq=False)
class PatchedPath(Path):
    """An arc's length is its delta-v. A solution keeps what its last flight gave."""

    known_ends: Array | None = None
    blocks: Array | None = None  # the sensitivities

    def posed(self, control: ControlProblem) -> "PatchedPath":
        return PatchedPath(control, self.arcs)

    def through(self, arcs: Array) -> "PatchedPath":
        """Return a guess of other arcs for the same problem."""
        return PatchedPath(self.control, arcs)

    def propagate(self, arcs: Array, tolerance: float = 1e-9) -> Array:
        """Return the ends of any arcs. Raise NumericalError if one has none."""
        return ends_of(self.control, arcs, tolerance)

    @property
    def ends(self) -> Array:
        return self.propagate(self.arcs) if self.known_ends is None else self.known_ends

    @property
    def burns(self) -> int:
        return len(self.arcs)

    @property
    def delta_v(self) -> float:
        return self.cost

    @property
    def inner_coasts(self) -> Array:
        return self.arcs[1:]

    @property
    def masses(self) -> Array:
        """The mass at each ignition."""
        delta_v = self.arcs[:, DELTA_V]
        return np.exp((delta_v - np.cumsum(delta_v)) / self.control.engine.exhaust_speed)

    @property
    def durations(self) -> Array:
        engine = self.control.engine
        used: Array = -self.masses * np.expm1(-self.arcs[:, DELTA_V] / engine.exhaust_speed)
        return used * engine.exhaust_speed * engine.inertia

    @cached_property
    def coasts(self) -> list[float]:
        """The time from each cut-off to the next ignition. Raise NumericalError if it escapes."""
        cut_offs = zip(self.arcs[1:], self.ends[:, LONGITUDE], strict=False)
        return [coast_time(arc, cut_off, arc[LONGITUDE]) for arc, cut_off in cut_offs]

    @property
    def duration(self) -> float:
        try:
            return float(self.durations.sum()) + sum(self.coasts)
        except NumericalError:
            return math.inf

    @property
    def sweeps(self) -> Array:
        """The angle through which each burn carries the spacecraft."""
        return self.ends[:, LONGITUDE] - self.arcs[:, LONGITUDE]
