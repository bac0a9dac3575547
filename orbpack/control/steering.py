"""Steering laws: where the thrust points, given the state and the costate."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Self

from orbpack.model import Problem
from orbpack.numerics.functions import cos, sin
from orbpack.physics.scale import Scale
from orbpack.physics.symbols import Scalar, State, Vector, cross, norm
from orbpack.physics.term import Term


@dataclass(frozen=True, eq=False)
class Steering(Term, ABC):
    """A law enters the Hamiltonian only by the primer's component along the thrust.

    The direction, the switching function and the costates' rates all follow from that.
    """

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        """Return the law, if it is the one that the problem asks `solve` for."""
        return None

    @abstractmethod
    def projection(self, primer: Vector, state: State) -> Scalar:
        """Return the primer's component along the thrust. It must scale as the primer does."""


@dataclass(frozen=True, eq=False)
class AlongPrimer(Steering):
    """The direction that maximises the Hamiltonian, as Pontryagin's principle asks."""

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        return cls()

    def projection(self, primer: Vector, state: State) -> Scalar:
        return norm(primer)


@dataclass(frozen=True, eq=False)
class FromVelocity(Steering):
    """A given ``angle`` outward from the velocity, in the orbit's plane, as an escape steers."""

    angle: float

    def projection(self, primer: Vector, state: State) -> Scalar:
        velocity, momentum = state.velocity, cross(state.position, state.velocity)
        along, across = primer @ velocity, primer @ cross(velocity, momentum) / norm(momentum)
        return (along * cos(self.angle) + across * sin(self.angle)) / norm(velocity)


# The first that fits a problem is its law.
STEERINGS: tuple[type[Steering], ...] = (FromVelocity, AlongPrimer)


def steering_of(problem: Problem, scale: Scale) -> Steering:
    return next(law for kind in STEERINGS if (law := kind.of(problem, scale)))
