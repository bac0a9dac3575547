"""The units in which solvers and checks work, and a problem's constants in them."""

import math
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from .orbit import semi_latus_rectum
from .problem import Problem
from .vectors import Array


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


@dataclass(frozen=True)
class Dynamics:
    """The scaled constants of the Cartesian equations, in the order that the kernel takes them."""

    thrust: float
    inverse_exhaust: float
    drag: float = 0.0  # half the density times the area and the drag coefficient
    drag_radius: float = 0.0
    inverse_height: float = 0.0
    oblateness: float = 0.0  # 3/2 J2 R^2

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> "Dynamics":
        spacecraft, body, air = problem.spacecraft, problem.body, problem.forces.drag
        dynamics = cls(spacecraft.thrust / scale.force, scale.speed / spacecraft.exhaust_speed)
        if air:
            dynamics = replace(
                dynamics,
                drag=air.density * air.area * air.cd / 2 * scale.length / scale.mass,
                drag_radius=air.reference_radius / scale.length,
                inverse_height=scale.length / air.scale_height,
            )
        if problem.forces.j2 and body.j2 and body.radius:
            return replace(dynamics, oblateness=1.5 * body.j2 * (body.radius / scale.length) ** 2)
        return dynamics

    @property
    def perturbed(self) -> bool:
        return bool(self.drag or self.oblateness)

    @cached_property
    def coasting(self) -> "Dynamics":
        """The same with the engine off."""
        return replace(self, thrust=0.0)

    @cached_property
    def parameters(self) -> Array:
        return np.array([getattr(self, each.name) for each in fields(self)])
