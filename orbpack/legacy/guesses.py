"""Guesses that hold more, or less, than a transfer: nodes that need not lie on one flight.

Both are in the units and the frame of their problem, with costates as in a ``Burn`` up to scale.
"""

from dataclasses import dataclass
from typing import Literal

from orbpack.model.orbit import Orbit
from orbpack.model.problem import Problem
from orbpack.model.vectors import Array


@dataclass(frozen=True, eq=False)
class Mesh:
    """Nodes along a whole flight, which starts with a burn at time zero and lasts ``duration``.

    ``points`` (k, 14) are position, velocity and mass, then their costates, at the increasing
    ``times`` (k,). ``switches`` are the times at which the engine goes off and on in turn, or
    None if they are left to the switching function.
    """

    problem: Problem
    duration: float
    times: Array
    points: Array
    switches: tuple[float, ...] | None


@dataclass(frozen=True, eq=False)
class Leg:
    """One burn from one orbit to the next, as nodes at equal steps from ignition to cut-off.

    ``states`` (k, 7) are position, velocity and mass. The steering is given by ``costates``
    (k, 7) or else by the unit ``directions`` (k, 3). ``method`` is the one to try first on it.
    """

    initial: Orbit
    final: Orbit
    duration: float
    states: Array
    costates: Array | None
    directions: Array | None = None
    method: Literal["shooting", "collocation"] = "shooting"


@dataclass(frozen=True, eq=False)
class Itinerary:
    """A transfer in free time under two-body gravity, as one leg for each burn."""

    problem: Problem
    legs: tuple[Leg, ...]
