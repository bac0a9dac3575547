"""Ends whose elements are mean ones, or whose node follows the Sun.

Each is an ordinary end on an orbit, once the flight's state is replaced by its mean one and the
orbit by that of the date. The costate goes over by the transpose of that change.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from orbpack.model import Check, Orbit, Problem
from orbpack.model.keys import FREE_ELEMENTS, MEAN_ELEMENTS, POINTS, SUN_KEYS
from orbpack.model.local_time import MEAN_SUN_RATE
from orbpack.model.orbit import bare, orbit_vectors, separation
from orbpack.model.vectors import Array, cross

from ..flight import POSITION, POSITION_COSTATE, PRIMER, TIME, VELOCITY
from ..units import Units
from .averages import Field
from .end import End, Passage, Side
from .orbit import OnOrbit
from .transversality import POLE

MOTION, MOTION_COSTATE = slice(VELOCITY.stop), slice(POSITION_COSTATE.start, PRIMER.stop)


@dataclass(frozen=True)
class OnOtherOrbit(OnOrbit):
    given: Orbit

    @property
    def orbit(self) -> Orbit:
        return self.given


@dataclass(frozen=True)
class OnMeanOrbit(End):
    keys = (*POINTS, *FREE_ELEMENTS, *MEAN_ELEMENTS, *SUN_KEYS)

    @classmethod
    def of(cls, problem: Problem, side: Side) -> Self | None:
        end = cls(problem, side)
        return end if end.field else None

    @cached_property
    def field(self) -> Field:
        """The gravity over which the elements are averaged."""
        whole = Field.of(self.problem)
        return whole if self.orbit.is_mean else replace(whole, harmonics=())

    def orbit_on(self, time: float) -> Orbit:
        """Return the elements that the end has at a time from departure."""
        return bare(self.orbit)

    def checks(self, passage: Passage) -> list[Check]:
        end = self._end(self.orbit_on(passage.time + passage.lead))
        return end.checks(replace(passage, state=self.field.mean(passage.state)))

    def gains(self, row: Array, units: Units) -> dict[str, float]:
        end = self._end(self.orbit_on(row[TIME] * units.time))
        return end.gains(self.mean_row(row, units), units)

    def orbit_at(self, state: Array) -> Orbit:
        end = self._end(bare(self.orbit))
        return end.orbit_at(self.field.mean(state)) if self.orbit.free else end.orbit

    def change_from(self, initial: Orbit, state: Array) -> float:
        mu = self.field.mu
        return separation(orbit_vectors(initial, mu), orbit_vectors(self.orbit_at(state), mu))

    def mean_row(self, row: Array, units: Units) -> Array:
        """Return a scaled row with the mean state, and that state's costate."""
        sizes, row = units.point[MOTION], row.copy()
        mean, slopes = self.field.linearised(row[MOTION] * sizes)
        row[MOTION] = mean / sizes
        row[MOTION_COSTATE] = np.linalg.solve(slopes.T, row[MOTION_COSTATE] / sizes) * sizes
        return row

    def _end(self, orbit: Orbit) -> OnOrbit:
        return OnOtherOrbit(self.problem, self.side, orbit)


@dataclass(frozen=True)
class AtLocalTime(OnMeanOrbit):
    @classmethod
    def of(cls, problem: Problem, side: Side) -> Self | None:
        return cls(problem, side) if side == "final" and problem.final.ltan is not None else None

    @property
    def holds_point(self) -> bool:
        return True

    def orbit_on(self, time: float) -> Orbit:
        return replace(bare(self.orbit), raan=self.orbit.raan + MEAN_SUN_RATE * time)

    def time_gain(self, row: Array, units: Units) -> float:
        """Zonal gravity is the same at every node, so the end's state turns as its orbit does."""
        torque = cross(row[POSITION], row[POSITION_COSTATE]) + cross(row[VELOCITY], row[PRIMER])
        return -math.radians(MEAN_SUN_RATE) * units.time * float(torque @ POLE)
