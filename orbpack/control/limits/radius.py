"""The maximum and the minimum radius, which every problem has."""

import math
from dataclasses import dataclass, replace
from typing import Self

from orbpack.model import Problem
from orbpack.model.vectors import Array
from orbpack.numerics.functions import arctan2, cos, floor, maximum, minimum, sqrt
from orbpack.physics.scale import Scale
from orbpack.physics.symbols import Elements, Scalar

from ..elements import P, inverse_radii
from .limit import FIRM, MARGIN, Limit

HIGHEST = 25  # times the higher apoapsis: the bound on a transfer that would rise for ever
LOWEST = 0.1  # times the lower periapsis: keeps coasts from zero angular momentum, a singularity
HIGH_GIVE = 0.1  # the share of its radius by which the maximum yields to a typical push
NEAR_TOP = 3  # a coast that ends within this factor of the maximum radius is on its way there
ROUNDEST = 1e-9  # an eccentricity that keeps the derivatives of e finite on a circle

NO_EXTREMAL = "so the costates jump there and the transfer is not an extremal."


@dataclass(frozen=True, eq=False)
class MaximumRadius(Limit):
    """A bound on the apoapsis, for problems in which a higher one always saves more."""

    is_artificial = True

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self:
        radius = HIGHEST * max(problem.initial.apoapsis, problem.final.apoapsis) / scale.length
        return cls(radius, math.inf, HIGH_GIVE)

    def excess(self, start: Elements) -> Scalar:
        # The apoapsis's reciprocal passes smoothly from ellipses to hyperbolas.
        return 1 - self.level * (1 - _eccentricity(start)) / start.p

    def stiffness(self) -> Scalar:
        return 1 / (self.give * self.level)

    def is_reached(self, start: Elements, angle: Scalar) -> Scalar:
        farthest = maximum(_radius(start, 0), _radius(start, angle))
        return maximum(angle - _angle_to(start, math.pi), farthest - self.level / NEAR_TOP)

    @property
    def note(self) -> str:
        return f"The apoapsis is held near {HIGHEST} times that of the higher orbit, {NO_EXTREMAL}"

    @property
    def radii(self) -> tuple[float, float]:
        return 0.0, self.level

    def at_free_end(self) -> Self:
        return self

    def under(self, radius: float) -> Self:
        return replace(self, level=radius)

    def is_broken(self, samples: Array, coasts: Array) -> bool:
        return False


@dataclass(frozen=True, eq=False)
class MinimumRadius(Limit):
    """A bound on the periapsis. Its ``bound`` is the body's surface, or zero for a point."""

    check = "clearance"

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self:
        radius = LOWEST * min(problem.initial.periapsis, problem.final.periapsis) / scale.length
        return cls(radius, (problem.body.radius or 0.0) / scale.length)

    def excess(self, start: Elements) -> Scalar:
        return 1 - start.p / ((1 + _eccentricity(start)) * self.level)

    def stiffness(self) -> Scalar:
        return 1 / (self.give * sqrt(self.level))

    def is_reached(self, start: Elements, angle: Scalar) -> Scalar:
        nearest = minimum(_radius(start, 0), _radius(start, angle))
        return maximum(angle - _angle_to(start, 0), self.level - nearest)

    @property
    def note(self) -> str:
        if self.bound:
            return (
                "A cheaper transfer would hit the body. This one's periapsis is held just above the"
                " surface, with no allowance for an atmosphere: for a margin, give a larger radius."
            )
        return f"The periapsis is held near {LOWEST:g} times that of the lower orbit, {NO_EXTREMAL}"

    @property
    def radii(self) -> tuple[float, float]:
        return max(self.level, self.bound), math.inf

    def at_free_end(self) -> Self:
        return replace(self, level=max(self.level, self.bound * (1 + MARGIN)), give=FIRM)

    def is_broken(self, samples: Array, coasts: Array) -> bool:
        return bool((samples[:, P] < self.bound * inverse_radii(samples)).any())


def _eccentricity(start: Elements) -> Scalar:
    return sqrt(start.f**2 + start.g**2 + ROUNDEST**2)


def _anomaly(start: Elements) -> Scalar:
    return start.longitude - arctan2(start.g, start.f)


def _radius(start: Elements, angle: Scalar) -> Scalar:
    return start.p / (1 + _eccentricity(start) * cos(_anomaly(start) + angle))


def _angle_to(start: Elements, anomaly: float) -> Scalar:
    """Return the angle ahead to a true anomaly, from zero to a revolution."""
    angle = anomaly - _anomaly(start)
    return angle - math.tau * floor(angle / math.tau)
