"""The body's penumbra, in scaled units."""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.model import Problem
from orbpack.model.problem import uses_local_time
from orbpack.model.sun import PENUMBRA, Sun
from orbpack.model.vectors import Array

from .flight import dots
from .units import Units

LEAST_HEIGHT = 1e-12  # stands for 1 - (R/r)^2 below the surface, where `clearance` fails anyway


@dataclass(frozen=True, eq=False)
class Slopes:
    """For each of some states: the gradient of psi, and its rates at rest and in flight."""

    gradient: Array
    drift: Array
    rate: Array


@dataclass(frozen=True, eq=False)
class Shadow:
    """The points at which psi = (r.s + sqrt(r^2 - R^2) cos(alpha) - R sin(alpha)) / r < 0."""

    sun: Sun
    radius: float
    seconds: float  # in the unit of time

    @classmethod
    def of(cls, problem: Problem, units: Units) -> "Shadow | None":
        if not (problem.forces.eclipse and problem.epoch and problem.body.radius):
            return None
        sun = Sun.at(problem.epoch, of_date=uses_local_time(problem))
        return cls(sun, problem.body.radius / units.length, units.time)

    def light(self, position: Array, time: Array) -> Array:
        """Return psi at a position, or at each row of many."""
        outward, sine, cosine = self._limb(position)
        facing = dots(outward, self.sun.direction(time * self.seconds))
        psi: Array = facing + cosine * math.cos(PENUMBRA) - sine * math.sin(PENUMBRA)
        return psi

    def _limb(self, position: Array) -> tuple[Array, Array, Array]:
        """Return the unit position, and the sine and cosine of the body's apparent radius."""
        radius = np.sqrt(dots(position, position))
        sine = self.radius / radius
        return position / radius[..., None], sine, np.sqrt(np.maximum(1 - sine**2, LEAST_HEIGHT))

    def slopes(self, position: Array, velocity: Array, time: Array) -> Slopes:
        outward, sine, cosine = self._limb(position)
        sun = self.sun.direction(time * self.seconds)
        rise = sine * (sine / cosine * math.cos(PENUMBRA) + math.sin(PENUMBRA))
        gradient = sun + (rise - dots(outward, sun))[..., None] * outward
        drift = dots(outward, self.sun.direction_rate(time * self.seconds)) * self.seconds
        gradient *= (sine / self.radius)[..., None]
        return Slopes(gradient, drift, dots(gradient, velocity) + drift)
