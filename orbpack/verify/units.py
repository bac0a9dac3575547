"""The units in which the checks state their tolerances. They are not the solver's to change."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.model import Problem
from orbpack.model.vectors import Array


@dataclass(frozen=True)
class Units:
    """A length, and the speed on a circle of that radius."""

    length: float
    speed: float
    mass: float
    least_time: bool  # costates are then in time, not mass, for each unit of state

    @classmethod
    def of(cls, problem: Problem) -> "Units":
        orbit = problem.final
        radius = orbit.a * (1 - orbit.e) * (1 + orbit.e)
        circular = math.sqrt(problem.body.mu / radius)
        return cls(radius, circular, problem.spacecraft.mass, problem.objective == "time")

    @property
    def time(self) -> float:
        return self.length / self.speed

    @property
    def acceleration(self) -> float:
        return self.speed / self.time

    @property
    def cost(self) -> float:
        return self.time if self.least_time else self.mass

    @cached_property
    def point(self) -> Array:
        """Those of position, velocity and mass, then of their costates."""
        states = 3 * [self.length] + 3 * [self.speed] + [self.mass]
        return np.array(states + [self.cost / unit for unit in states])
