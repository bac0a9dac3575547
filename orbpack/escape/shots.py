"""Flights along the primer, as a function of two numbers and the point of departure.

The polar angle's costate is zero and the costates' size does not steer, so from a given point the
candidates form a sphere. Every flight is cut off at the energy, so each is a feasible escape, and
the optimum is the least of their times.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from orbpack.model.vectors import Array, cross
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.spiral import shoot

from .spiral import (
    ANGLE,
    MOTION,
    RADIUS,
    SEARCH_TOLERANCE,
    Spiral,
    drift,
    energy_gradient,
)

COSTATE = 5
PRIMER = [COSTATE + n for n in MOTION]
DIFFERENCE = 1e-5  # for the chart's own derivatives, which are then good to 1e-10


@dataclass(frozen=True, eq=False)
class Shot:
    """One flight. ``cost`` is its time, lengthened by the share of the energy that it lacks."""

    place: Array
    start: Array
    time: float
    lowest: float
    reached: bool
    cost: float
    rows: Array  # as the kernel returns them

    @property
    def end(self) -> Array:
        end: Array = self.rows[0]
        return end

    @property
    def swept(self) -> float:
        return float(self.end[ANGLE] - self.start[ANGLE])


@dataclass(frozen=True)
class Family:
    """The candidates, each propagated for at most ``patience``.

    A ``place`` is a point of the sphere's stereographic chart, with tangential thrust at the
    origin, and then the true anomaly if that is free. Its second number is the costate's part
    along the orbit, which is zero at the best point.
    """

    spiral: Spiral
    patience: float

    def start(self, place: Array) -> Array:
        """Return the five states and five costates."""
        x, y, *free = place.tolist()
        anomaly = free[0] if self.spiral.anomaly is None else self.spiral.anomaly
        axes, sizes = _frame(self.spiral, anomaly)
        radius, radial, transverse = (
            np.dot([1 - (x * x + y * y) / 4, x, y], axes) / sizes
        ).tolist()
        return np.array([*self.spiral.start(anomaly), radius, 0.0, radial, transverse, 0.0])

    def place(self, anomaly: float, costate: Array) -> Array:
        """Return the place of a costate of ``MOTION``."""
        axes, sizes = _frame(self.spiral, anomaly)
        along, x, y = (axes @ (costate * sizes)).tolist()
        return self.placed(anomaly, np.array([x, y]) * 2 / (along + math.hypot(along, x, y)))

    def placed(self, anomaly: float, point: Array) -> Array:
        """Return the place of a point of the chart."""
        return np.append(point, anomaly) if self.spiral.anomaly is None else point

    def tangents(self, place: Array) -> Array:
        """Return the start's derivatives by the place, in columns."""
        shifts = DIFFERENCE * np.eye(len(place))
        changes = [self.start(place + shift) - self.start(place - shift) for shift in shifts]
        return np.array(changes).T / (2 * DIFFERENCE)

    def shoot(
        self, place: Array, tolerance: float = SEARCH_TOLERANCE, varied: bool = False
    ) -> Shot:
        """Propagate a candidate. Raise NumericalError if the flight is lost."""
        spiral, start = self.spiral, self.start(place)
        time, lowest, rows = shoot(start, self.patience, spiral.parameters, tolerance, varied)
        reached = time < self.patience
        return Shot(place, start, time, lowest, reached, spiral.cost(time, rows[0], reached), rows)

    def attempt(self, place: Array) -> Shot | None:
        try:
            return self.shoot(place)
        except NumericalError:
            return None


@lru_cache(maxsize=4)
def _frame(spiral: Spiral, anomaly: float) -> tuple[Array, Array]:
    """Return unit axes, the first for the energy and the last along the orbit, and their units."""
    state = np.array(spiral.start(anomaly))
    sizes = local_sizes(state)
    energy, along = energy_gradient(state) * sizes, drift(anomaly, spiral.e) / sizes
    energy, along = energy / math.hypot(*energy), along / math.hypot(*along)
    return np.array([energy, cross(along, energy), along]), sizes


def local_sizes(state: Array) -> Array:
    """Return the units in which the three variables of ``MOTION`` are comparable."""
    radius, radial, transverse = state[MOTION].tolist()
    speed = math.sqrt((radial**2 + transverse**2 + 1 / radius) / 2)
    return np.array([state[RADIUS], speed, speed])
