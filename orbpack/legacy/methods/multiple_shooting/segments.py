"""The flight from one node to the next: for a time on a burn, through an angle on a coast.

A coast measured in time ends far round its orbit after a small change of period, which is what
limits a shooting method to a few burns. Measured in angle it ends where it did.
"""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.elements import coast_time
from orbpack.model.vectors import Array, cross
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.cartesian import propagate_arc, survey_arc

from ..conditions import POINT, POSITION, VELOCITY, rates
from ..switched_flight import TOLERANCE

NEGLIGIBLE_ANGLE = 1e-9  # its square is below rounding, so a straight line covers it
SMALL_ANGLE = 1e-3  # Kepler's equation could take a smaller one for a whole revolution
MOST_CORRECTIONS = 10  # of a coast's time; each one squares the error


@dataclass(frozen=True, eq=False)
class Segment:
    """A flight of a given ``length``, which is a time if there is thrust and else an angle."""

    start: Array
    length: float
    dynamics: Dynamics
    duration: float
    end: Array

    @classmethod
    def propagate(cls, start: Array, length: float, dynamics: Dynamics) -> "Segment":
        if dynamics.thrust:
            return cls(start, length, dynamics, length, _propagated(start, length, dynamics))
        return cls(start, length, dynamics, *_coast(start, length, dynamics))

    def jacobian(self) -> Array:
        """Return the derivatives (15, 15) of the end and the duration by the start and length."""
        parameters = self.dynamics.parameters
        result = np.zeros((POINT + 1, POINT + 1))
        sensitivities = propagate_arc(self.start, self.duration, parameters, TOLERANCE)[2]
        result[:POINT, :POINT] = sensitivities
        if self.dynamics.thrust:
            result[POINT, POINT] = 1
        else:
            result[POINT] = self._timing(result[POSITION])
        result[:POINT] += rates(self.end, self.dynamics)[:, None] * result[POINT]
        return result

    def _timing(self, shifts: Array) -> Array:
        """Differentiate the coast's duration, which keeps ``ahead`` . r at zero at its end."""
        radial, transverse, normal = axes = local_axes(self.start)
        cosine, sine = math.cos(self.length), math.sin(self.length)
        ahead, radius = cosine * transverse - sine * radial, radial @ self.start[POSITION]
        x, y, height = (axes @ self.end[POSITION]).tolist()  # only a perturbation gives height
        rising, along, _ = (axes @ self.start[VELOCITY]).tolist()
        reach = math.hypot(x, y)
        change: Array = ahead @ shifts
        change[POSITION] -= (
            reach * transverse + height * (cosine * rising / along + sine) * normal
        ) / radius
        change[VELOCITY] += height * cosine / along * normal
        change[POINT] = -reach
        return -change / float(ahead @ self.end[VELOCITY])


def _propagated(start: Array, duration: float, dynamics: Dynamics) -> Array:
    """Return the point after a time, without the cost of its sensitivities."""
    rows = survey_arc(start, duration, dynamics.parameters, TOLERANCE, 0)
    return rows[-1, :POINT].copy()


def local_axes(point: Array) -> Array:
    """Return the radial, transverse and normal directions as rows."""
    radial, normal = point[POSITION], cross(point[POSITION], point[VELOCITY])
    radial, normal = radial / math.hypot(*radial), normal / math.hypot(*normal)
    return np.array([radial, cross(normal, radial), normal])


def angle_between(start: Array, end: Array) -> float:
    """Return how far ``end`` is ahead of ``start`` in the plane of the latter's orbit."""
    x, y, _ = local_axes(start) @ end[POSITION]
    return math.atan2(y, x)


def _coast(start: Array, angle: float, dynamics: Dynamics) -> tuple[float, Array]:
    axes = local_axes(start)
    duration = _two_body_time(axes[0] @ start[POSITION], axes @ start[VELOCITY], angle)
    end = _propagated(start, duration, dynamics)
    for _ in range(MOST_CORRECTIONS):
        (x, y, _), (u, v, _) = (axes @ end[POSITION]).tolist(), (axes @ end[VELOCITY]).tolist()
        left = math.remainder(angle - math.atan2(y, x), math.tau)
        delay = left * (x * x + y * y) / (x * v - y * u)
        duration += delay
        if abs(left) < NEGLIGIBLE_ANGLE:
            return duration, end + delay * rates(end, dynamics)
        end = _propagated(end, delay, dynamics)
    raise NumericalError("a coast does not reach its next node")


def _two_body_time(radius: float, velocity: Array, angle: float) -> float:
    """Return the time to coast through an angle: exact on an ellipse, else a first estimate."""
    momentum = radius * velocity[1]
    p = momentum**2
    f, g = p / radius - 1, -momentum * velocity[0]
    if math.hypot(f, g) < 1 and abs(angle) > SMALL_ANGLE:
        return math.copysign(coast_time(np.array([p, f, g]), min(angle, 0), max(angle, 0)), angle)
    nearness = 1 + f * math.cos(angle) + g * math.sin(angle)
    if nearness <= 0:
        raise NumericalError("a coast escapes before its next node")
    return float(radius * p / nearness * math.sin(angle) / momentum)
