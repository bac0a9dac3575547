"""The body's penumbra, and what its edge does to the costates, in scaled units."""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.model import Problem
from orbpack.model.problem import uses_local_time
from orbpack.model.sun import PENUMBRA, Sun
from orbpack.model.vectors import Array

from .units import Units

LEAST_HEIGHT = 1e-12  # stands for 1 - (R/r)^2 below the surface, where `clearance` fails anyway


@dataclass(frozen=True, eq=False)
class Edge:
    """A point on the shadow's edge: the gradient of psi, and its rates at rest and in flight."""

    gradient: Array
    drift: float
    rate: float

    def multiplier(self, power: float) -> float:
        """Return nu for a switch at which the engine's term in the Hamiltonian is ``power``.

        The position's costate gains nu grad psi, and the Hamiltonian loses nu times the drift.
        Together they leave nu times the rate to make up for the engine's term.
        """
        return -max(power, 0.0) / abs(self.rate)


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
        facing = (outward * self.sun.direction(time * self.seconds)).sum(-1)
        psi: Array = facing + cosine * math.cos(PENUMBRA) - sine * math.sin(PENUMBRA)
        return psi

    def light_rate(self, position: Array, velocity: Array, time: Array) -> Array:
        """Return the rate of psi along a flight."""
        gradient, drift = self._slopes(position, time)
        rate: Array = (gradient * velocity).sum(-1) + drift
        return rate

    def edge(self, position: Array, velocity: Array, time: float, within: float) -> Edge | None:
        """Return the edge that a state is on, if psi is ``within`` so much of zero."""
        if abs(self.light(position, np.array(time))) > within:
            return None
        gradient, drift = self._slopes(position, np.array(time))
        return Edge(gradient, float(drift), float(gradient @ velocity + drift))

    def _limb(self, position: Array) -> tuple[Array, Array, Array]:
        """Return the unit position, and the sine and cosine of the body's apparent radius."""
        radius = np.linalg.norm(position, axis=-1)
        sine = self.radius / radius
        return position / radius[..., None], sine, np.sqrt(np.maximum(1 - sine**2, LEAST_HEIGHT))

    def _slopes(self, position: Array, time: Array) -> tuple[Array, Array]:
        outward, sine, cosine = self._limb(position)
        sun = self.sun.direction(time * self.seconds)
        rise = sine * (sine / cosine * math.cos(PENUMBRA) + math.sin(PENUMBRA))
        gradient = sun + (rise - (outward * sun).sum(-1))[..., None] * outward
        drift = (outward * self.sun.direction_rate(time * self.seconds)).sum(-1) * self.seconds
        return gradient * (sine / self.radius)[..., None], drift
