"""A two-impulse problem and its answer, in the user's frame and in scaled units."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.model import Problem
from orbpack.model.orbit import perifocal_axes, semi_latus_rectum
from orbpack.model.vectors import Array, cross
from orbpack.physics.scale import Scale

NORMAL, ECCENTRICITY, P = slice(0, 3), slice(3, 6), 6  # the columns of an orbit
POSITION, BEFORE, AFTER = range(3)  # the rows of an impulse

MINIMUM_RADIUS = 1e-3  # times the lower periapsis: the checks can pass a point mass this near
MARGIN = 1e-9  # of the body's radius, so that rounding cannot take a grazing path below it
COINCIDENT = 1e-10  # of the radius: the compiled search takes ends this close for one point


def period_of(position: Array, velocity: Array) -> float:
    """Return the period of the orbit through a state, which is infinite unless it is closed."""
    inverse_a = 2 / math.hypot(*position) - math.hypot(*velocity) ** 2
    return math.tau * math.pow(inverse_a, -1.5) if inverse_a > 0 else math.inf


@dataclass(frozen=True)
class Goal:
    """What limits the time between the impulses. Zero stands for no limit.

    A ``budget`` of delta-v asks for the least time, and the rest for the least delta-v.
    """

    time: float = 0.0
    max_time: float = 0.0
    budget: float = 0.0


@dataclass(frozen=True, eq=False)
class Terminals:
    """The two orbits, the directions of any fixed ``points``, and the least radius between."""

    scale: Scale
    orbits: Array  # rows: unit normal, eccentricity vector, semi-latus rectum
    points: tuple[Array | None, Array | None]
    surface: float

    @classmethod
    def of(cls, problem: Problem) -> "Terminals":
        scale, rows, points = Scale.of(problem), [], []
        for orbit in (problem.initial, problem.final):
            apse, ahead, normal = perifocal_axes(orbit)
            rows.append([*normal, *(orbit.e * apse), semi_latus_rectum(orbit) / scale.length])
            angle = math.radians(orbit.true_anomaly or 0.0)
            point = math.cos(angle) * apse + math.sin(angle) * ahead
            points.append(None if orbit.true_anomaly is None else point)
        lowest = min(problem.initial.periapsis, problem.final.periapsis)
        surface = min(
            max((problem.body.radius or 0) * (1 + MARGIN), MINIMUM_RADIUS * lowest), lowest
        )
        return cls(scale, np.array(rows), (points[0], points[1]), surface / scale.length)

    def state(self, end: int, direction: Array) -> tuple[Array, Array]:
        """Return the position and velocity at which an orbit passes a unit vector in its plane."""
        orbit = self.orbits[end]
        position = orbit[P] / (1 + orbit[ECCENTRICITY] @ direction) * direction
        return position, cross(orbit[NORMAL], orbit[ECCENTRICITY] + direction) / math.sqrt(orbit[P])

    @cached_property
    def fixed_states(self) -> list[tuple[Array, Array]]:
        """The position and velocity at each fixed point."""
        return [self.state(end, at) for end, at in enumerate(self.points) if at is not None]

    @cached_property
    def gap(self) -> float:
        """The distance between the ends over their radius, or infinity unless both are fixed."""
        if len(self.fixed_states) < 2:
            return math.inf
        (start, _), (end, _) = self.fixed_states
        return math.dist(start, end) / math.hypot(*start)


@dataclass(frozen=True, eq=False)
class Pair:
    """Two impulses, ``time`` apart, with so many whole ``revolutions`` between them.

    ``impulses[j]`` is the position, the velocity before and the velocity after. ``costates[j]``
    is the position's costate, which is minus the primer's rate, and then the primer. That is a
    unit vector along the impulse, unless the impulse is zero. Only `polished` sets the costates.
    """

    impulses: Array
    time: float
    revolutions: int = 0
    costates: Array | None = None
    held: bool = False  # the least radius keeps it from a better path
    closed: bool = False  # it is a phasing orbit, already exact, and singular for Newton's method

    @cached_property
    def sizes(self) -> tuple[float, float]:
        first, second = (math.dist(each[BEFORE], each[AFTER]) for each in self.impulses.tolist())
        return first, second

    @property
    def directions(self) -> Array:
        """The unit vector along each impulse, neither of which may be zero."""
        changes = self.impulses[:, AFTER] - self.impulses[:, BEFORE]
        directions: Array = changes / np.array(self.sizes)[:, None]
        return directions

    @property
    def delta_v(self) -> float:
        return sum(self.sizes)
