"""Each force again, in the problem's own units and from its own numbers.

Nothing here is taken from the solver, so a mistake in its formula or its scaling fails the checks.
Derivatives are by complex step, so a formula uses only arithmetic, powers and the smooth functions
of `numerics.functions`. Run `make generate` after a change here, since the checks within `solve`
run these formulas compiled.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar, Self

from orbpack.model import Problem

Triple = tuple[Any, Any, Any]


@dataclass(frozen=True)
class Acceleration(ABC):
    """A force whose fields are numbers. ``keys`` are those of the problem file that it honours.

    It ``is_gravity`` if it is the body's own, which gives mean elements and moves targets. It
    ``has_potential`` if it is the gradient of a function of the position alone.
    """

    keys: ClassVar[tuple[str, ...]]
    is_gravity: ClassVar[bool] = False
    has_potential: ClassVar[bool] = False

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem) -> Self | None:
        """Return the force, if the problem has it."""

    @abstractmethod
    def at(self, time: Any, position: Triple, velocity: Triple, mass: Any) -> Triple:
        """Return the acceleration, at a time from departure."""


@dataclass(frozen=True)
class Bulge(Acceleration):
    """The second zonal harmonic, about the z axis."""

    keys = ("forces.j2", "forces.zonals")
    is_gravity = True
    has_potential = True

    mu: float
    radius: float
    j2: float

    @classmethod
    def of(cls, problem: Problem) -> Self | None:
        body, acts = problem.body, problem.forces.j2 or problem.forces.zonals
        return cls(body.mu, body.radius or 0.0, body.j2 or 0.0) if acts else None

    def at(self, time: Any, position: Triple, velocity: Triple, mass: Any) -> Triple:
        x, y, z = position
        square = x * x + y * y + z * z
        size = 1.5 * self.j2 * self.mu * self.radius**2 / square**2.5
        latitude = 5 * z * z / square
        return size * (latitude - 1) * x, size * (latitude - 1) * y, size * (latitude - 3) * z


@dataclass(frozen=True)
class Harmonics(Acceleration):
    """The zonal harmonics from the third to the sixth, by Bonnet's recurrence."""

    keys = ("forces.zonals",)
    is_gravity = True
    has_potential = True

    mu: float
    radius: float
    j3: float
    j4: float
    j5: float
    j6: float

    @classmethod
    def of(cls, problem: Problem) -> Self | None:
        body, highest = problem.body, problem.forces.zonals or 0
        harmonics = [(body.zonal(n) or 0.0) if n <= highest else 0.0 for n in (3, 4, 5, 6)]
        return cls(body.mu, body.radius or 0.0, *harmonics) if highest > 2 else None

    def at(self, time: Any, position: Triple, velocity: Triple, mass: Any) -> Triple:
        x, y, z = position
        r = (x * x + y * y + z * z) ** 0.5
        sine = z / r
        before, legendre, slope = sine, (3 * sine * sine - 1) / 2, 3 * sine
        by_radius, by_sine = 0, 0  # the potential's derivatives
        for n, j in enumerate((self.j3, self.j4, self.j5, self.j6), 3):
            slope = n * legendre + sine * slope
            before, legendre = legendre, ((2 * n - 1) * sine * legendre - (n - 1) * before) / n
            term = self.mu / r * j * (self.radius / r) ** n
            by_radius, by_sine = by_radius + (n + 1) * term * legendre / r, by_sine - term * slope
        along = (by_radius - by_sine * sine / r) / r
        return along * x, along * y, along * z + by_sine / r


@dataclass(frozen=True)
class Air(Acceleration):
    """The drag of an exponential atmosphere at rest."""

    keys = ("forces.drag",)

    density: float
    reference_radius: float
    scale_height: float
    area: float
    cd: float

    @classmethod
    def of(cls, problem: Problem) -> Self | None:
        if not (air := problem.forces.drag):
            return None
        return cls(air.density, air.reference_radius, air.scale_height, air.area, air.cd)

    def at(self, time: Any, position: Triple, velocity: Triple, mass: Any) -> Triple:
        (x, y, z), (u, v, w) = position, velocity
        height = (x * x + y * y + z * z) ** 0.5 - self.reference_radius
        density = self.density * math.e ** (-height / self.scale_height)
        brake = 0.5 * density * self.cd * self.area / mass * (u * u + v * v + w * w) ** 0.5
        return -brake * u, -brake * v, -brake * w


ACCELERATIONS: tuple[type[Acceleration], ...] = (Bulge, Harmonics, Air)
