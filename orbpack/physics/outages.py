"""The events that forbid thrust, whatever the engine."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Self

from orbpack.model import Problem
from orbpack.model.problem import uses_local_time
from orbpack.model.sun import PENUMBRA, Sun
from orbpack.numerics.functions import cos, sin, sqrt

from .scale import Scale
from .symbols import Scalar, Vector, norm
from .term import Term

UNDERGROUND = 1e-18  # a trial flight may pass below the surface, where a plain root has no value


@dataclass(frozen=True, eq=False)
class Outage(Term, ABC):
    """A region of time and space in which the engine is off. The costates jump at its edge."""

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        """Return the outage in scaled units and the problem's frame, if the problem has it."""

    @abstractmethod
    def margin(self, time: Scalar, position: Vector) -> Scalar:
        """Return about the angle from the edge: positive where thrust is allowed."""


@dataclass(frozen=True, eq=False)
class Shadow(Outage):
    """The body's penumbra. The Sun's ellipse has the axes ``perigee`` and ``ahead``."""

    keys = ("forces.eclipse",)

    anomaly: float
    rate: float
    eccentricity: float
    perigee: Vector
    ahead: Vector
    radius: float
    cone_cosine: float = math.cos(PENUMBRA)
    cone_sine: float = math.sin(PENUMBRA)

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        if not (problem.forces.eclipse and problem.epoch and problem.body.radius):
            return None
        sun = Sun.at(problem.epoch, of_date=uses_local_time(problem))
        radius = problem.body.radius / scale.length
        perigee, ahead = sun.axes
        return cls(sun.anomaly, sun.rate * scale.time, sun.eccentricity, perigee, ahead, radius)

    def margin(self, time: Scalar, position: Vector) -> Scalar:
        mean, e = self.anomaly + self.rate * time, self.eccentricity
        true = mean + e * (2 * sin(mean) + 5 * e * sin(2 * mean) / 4)
        facing = cos(true) * (position @ self.perigee) + sin(true) * (position @ self.ahead)
        parallax = self.radius / norm(position)
        horizon = sqrt(sqrt((1 - parallax**2) ** 2 + UNDERGROUND))
        return facing / norm(position) + horizon * self.cone_cosine - parallax * self.cone_sine


OUTAGES: tuple[type[Outage], ...] = (Shadow,)


def outages_of(problem: Problem, scale: Scale) -> tuple[Outage, ...]:
    return tuple(outage for kind in OUTAGES if (outage := kind.of(problem, scale)))
