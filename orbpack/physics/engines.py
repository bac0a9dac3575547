"""Engines: the thrust and the mass flow at a time and a place."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from orbpack.model import Problem

from .scale import Scale
from .symbols import Scalar, Vector
from .term import Term


@dataclass(frozen=True, eq=False)
class Engine(Term, ABC):
    """An engine that is on or off. An infinite ``thrust`` makes every burn an impulse."""

    keys = ("spacecraft.duty_cycle",)

    thrust: float
    inverse_exhaust: float  # the mass flow for each unit of thrust

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        """Return the engine in scaled units, if the problem's is of this kind."""

    def share(self, time: Scalar, position: Vector) -> Scalar:
        """Return the share of the thrust, and so of the mass flow, that is available."""
        return 1

    @cached_property
    def inertia(self) -> float:
        """The initial mass over the thrust."""
        return 1 / self.thrust

    @property
    def exhaust_speed(self) -> float:
        return 1 / self.inverse_exhaust if self.inverse_exhaust else math.inf

    def mass_after(self, delta_v: Scalar) -> Scalar:
        return np.exp(-delta_v * self.inverse_exhaust)

    def burn_time(self, delta_v: Scalar) -> Scalar:
        """Return the time in which full thrust gives a delta-v, from the initial mass."""
        return -np.expm1(-delta_v * self.inverse_exhaust) / self.inverse_exhaust / self.thrust

    def delta_v_in(self, time: Scalar) -> Scalar:
        """Return the delta-v that full thrust gives in a time, from the initial mass."""
        return -np.log1p(-time * self.thrust * self.inverse_exhaust) / self.inverse_exhaust

    def capacity(self, dry_mass: float) -> float:
        """Return the delta-v that the propellant holds."""
        return -math.log(dry_mass) / self.inverse_exhaust if dry_mass else math.inf


@dataclass(frozen=True, eq=False)
class ConstantThrust(Engine):
    """A rocket of constant thrust and exhaust speed."""

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        craft = problem.spacecraft
        return cls(craft.mean_thrust / scale.force, scale.speed / craft.exhaust_speed)


@dataclass(frozen=True, eq=False)
class ConstantAcceleration(Engine):
    """An ideal engine that uses no propellant."""

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        craft = problem.spacecraft
        return None if craft.uses_propellant else cls(craft.mean_thrust / scale.force, 0.0)

    def burn_time(self, delta_v: Scalar) -> Scalar:
        return delta_v / self.thrust

    def delta_v_in(self, time: Scalar) -> Scalar:
        return time * self.thrust

    def capacity(self, dry_mass: float) -> float:
        return math.inf


# The first that fits a problem is its engine.
ENGINES: tuple[type[Engine], ...] = (ConstantAcceleration, ConstantThrust)


def engine_of(problem: Problem, scale: Scale) -> Engine:
    return next(engine for kind in ENGINES if (engine := kind.of(problem, scale)))
