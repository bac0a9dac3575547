"""The units in which the solvers work. The checks have their own."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.model.orbit import semi_latus_rectum
from orbpack.model.problem import Problem
from orbpack.model.vectors import Array

# The equations take up to fifth powers of these, and must stay within the range of a double.
LARGEST_UNIT, LARGEST_RATIO = 1e50, 1e30


@dataclass(frozen=True)
class Scale:
    """The size, in a problem's units, of the units that make mu and the initial mass 1."""

    length: float
    speed: float
    mass: float
    least_time: bool = False  # costates are then in time, not mass, for each unit of state

    @classmethod
    def of(cls, problem: Problem) -> "Scale":
        length = semi_latus_rectum(problem.final)
        speed = math.sqrt(problem.body.mu / length)
        return cls(length, speed, problem.spacecraft.mass, problem.objective == "time")

    @property
    def time(self) -> float:
        return self.length / self.speed

    @property
    def force(self) -> float:
        return self.mass * self.speed / self.time

    @property
    def cost(self) -> float:
        """The unit of what the problem optimises."""
        return self.time if self.least_time else self.mass

    @cached_property
    def point(self) -> Array:
        """The units of position, velocity and mass, then of their costates."""
        state = np.array([*[self.length] * 3, *[self.speed] * 3, self.mass])
        return np.concatenate([state, self.cost / state])


def precision_fault(problem: Problem) -> str | None:
    """Return why a problem's numbers are too far apart to compute with, if they are."""
    craft, mu, a = problem.spacecraft, problem.body.mu, problem.final.a
    for name, value in (("mu", mu), ("the final orbit's size", a), ("the mass", craft.mass)):
        if not 1 / LARGEST_UNIT < value < LARGEST_UNIT:
            return f"the problem is beyond double precision: {name} is {value:g}"
    scale = Scale.of(problem)
    ratios = {
        "the initial orbit's size": problem.initial.periapsis / scale.length,
        "the thrust": craft.mean_thrust / scale.force if math.isfinite(craft.thrust) else 1.0,
        "the exhaust speed": craft.exhaust_speed / scale.speed if craft.uses_propellant else 1.0,
        "the time": (problem.deadline or scale.time) / scale.time,
    }
    for name, ratio in ratios.items():
        if not 1 / LARGEST_RATIO < ratio < LARGEST_RATIO:
            measure = f"{name} is {ratio:.2g} in the units of the final orbit"
            return f"the problem is beyond double precision: {measure}"
    return None
