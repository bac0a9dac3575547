"""A transfer as other tools take it: states at whole microseconds, in km and s."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .vectors import Array

TICK = 1e-6  # s: readers of ephemerides keep no finer time
DEGREE = 7  # of the Lagrange polynomials for which the states are spaced

Ticks = NDArray[np.int64]


@dataclass(frozen=True)
class UnitSizes:
    """The km, kg and s in a problem's units of length, mass and time."""

    length: float = 1.0
    mass: float = 1.0
    time: float = 1.0

    @property
    def speed(self) -> float:
        return self.length / self.time

    @property
    def state(self) -> Array:
        return np.repeat([self.length, self.speed], 3)

    @property
    def mu(self) -> float:
        return self.length * self.speed**2


@dataclass(frozen=True, eq=False)
class Segment:
    """One burn or coast: a row of position and velocity for each of ``ticks`` from departure."""

    name: str
    ticks: Ticks
    states: Array

    @property
    def degree(self) -> int:
        return min(DEGREE, len(self.ticks) - 1)
