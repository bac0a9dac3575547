"""The conditions that a shooting method imposes on a Cartesian point, with their gradients.

A point is position, velocity and mass, then their costates, in scaled units. Every condition is
divided by the size of its terms, so that one tolerance serves for all.
"""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.model import Orbit, Problem
from orbpack.model.orbit import osculating_vectors, perifocal_axes, semi_latus_rectum
from orbpack.model.vectors import Array
from orbpack.physics.engines import ConstantThrust
from orbpack.physics.scale import Scale
from orbpack_kernels.cartesian import linearised_rates

POSITION, VELOCITY, MASS = slice(0, 3), slice(3, 6), 6
POSITION_COSTATE, PRIMER, MASS_COSTATE = slice(7, 10), slice(10, 13), 13
POINT = 14
VECTORS = np.r_[POSITION, VELOCITY, POSITION_COSTATE, PRIMER]  # what turns with the frame

_ORBIT_CONDITIONS = ("h along apse", "h across apse", "h", "e along apse", "e across apse", "place")
DEPARTURE_CONDITIONS = tuple(f"initial {name}" for name in (*_ORBIT_CONDITIONS, "mass"))
ARRIVAL_CONDITIONS = tuple(f"final {name}" for name in (*_ORBIT_CONDITIONS, "mass costate"))

Condition = tuple[float, Array]


@dataclass(frozen=True, eq=False)
class End:
    """The seven conditions at departure or at arrival.

    Five put the point on the orbit: its angular momentum and the eccentricity vector's part in
    the plane, along the orbit's own axes, so that no orientation is singular. The sixth says
    that a move along the orbit gains nothing, which is transversality with the constant
    multipliers eliminated. The seventh makes the ``unit`` variable 1.
    """

    axes: Array
    momentum: float
    eccentricity: float
    unit: int
    primer: float

    @classmethod
    def of(cls, orbit: Orbit, scale: Scale, unit: int, primer: float) -> "End":
        momentum = math.sqrt(semi_latus_rectum(orbit) / scale.length)
        return cls(perifocal_axes(orbit), momentum, orbit.e, unit, primer)

    def residual(self, point: Array) -> Array:
        momentum, eccentricity = osculating_vectors(point[POSITION], point[VELOCITY], 1.0)
        return np.array(
            [
                *(self.axes @ momentum / self.momentum - (0, 0, 1)),
                *(self.axes[:2] @ eccentricity - (self.eccentricity, 0)),
                self._gain(point)[0],
                point[self.unit] - 1,
            ]
        )

    def jacobian(self, point: Array) -> Array:
        r, v, identity = point[POSITION], point[VELOCITY], np.eye(3)
        radius = math.hypot(*r)
        rows = np.zeros((7, POINT))
        rows[:3, POSITION] = np.cross(v, self.axes) / self.momentum
        rows[:3, VELOCITY] = np.cross(self.axes, r) / self.momentum
        rows[3:5, POSITION] = self.axes[:2] @ (
            (v @ v - 1 / radius) * identity + np.outer(r, r) / radius**3 - np.outer(v, v)
        )
        rows[3:5, VELOCITY] = self.axes[:2] @ (
            2 * np.outer(r, v) - np.outer(v, r) - (r @ v) * identity
        )
        rows[5], rows[6, self.unit] = self._gain(point)[1], 1
        return rows

    def _gain(self, point: Array) -> Condition:
        """Return the Hamiltonian of a two-body coast, over the primer times local gravity."""
        value, gradient = hamiltonian(point, _TWO_BODY_COAST)
        square = float(point[POSITION] @ point[POSITION])
        gradient *= square
        gradient[POSITION] += 2 * value * point[POSITION]
        return square * value / self.primer, gradient / self.primer


_TWO_BODY_COAST = Dynamics(ConstantThrust(thrust=0.0, inverse_exhaust=1.0))


@dataclass(frozen=True, eq=False)
class Conditions:
    """A problem in scaled units. ``time`` is the fixed time, or None if that is free."""

    problem: Problem
    scale: Scale
    dynamics: Dynamics
    departure: End
    arrival: End
    time: float | None

    @classmethod
    def of(cls, problem: Problem) -> "Conditions":
        scale = Scale.of(problem)
        dynamics = Dynamics.of(problem, scale)
        primer = dynamics.inverse_exhaust  # its length at a switch, with mass and costate near 1
        return cls(
            problem,
            scale,
            dynamics,
            End.of(problem.initial, scale, MASS, primer),
            End.of(problem.final, scale, MASS_COSTATE, primer),
            None if problem.time is None else problem.time / scale.time,
        )

    def arc(self, burning: bool) -> Dynamics:
        return self.dynamics if burning else self.dynamics.coasting

    def switching(self, point: Array) -> Condition:
        """Return the switching function times the exhaust speed. It is positive on a burn."""
        primer, mass = math.hypot(*point[PRIMER]), float(point[MASS])
        push = primer / (mass * self.dynamics.inverse_exhaust)
        gradient = np.zeros(POINT)
        gradient[PRIMER] = push / primer**2 * point[PRIMER]
        gradient[MASS], gradient[MASS_COSTATE] = -push / mass, -1
        return push - float(point[MASS_COSTATE]), gradient

    def hamiltonian(self, point: Array, burning: bool) -> Condition:
        """Return the Hamiltonian over the mass flow, which is zero in free time."""
        value, gradient = hamiltonian(point, self.arc(burning))
        flow = self.dynamics.thrust * self.dynamics.inverse_exhaust
        return value / flow, gradient / flow

    def unscaled(self, points: Array) -> Array:
        """Return an iterate's points (k, 14) in the problem's units, with its exact first mass.

        A guess file has no other record of the initial mass, so a rerun would inherit an error.
        """
        result = points * self.scale.point
        result[0, MASS] = self.scale.mass
        return result

    def sizes(self, points: Array) -> Array:
        """Return the natural size of each variable of the points (k, 14)."""
        radius = np.linalg.norm(points[:, POSITION], axis=1, keepdims=True)
        sizes = np.ones_like(points)
        sizes[:, POSITION], sizes[:, VELOCITY] = radius, radius**-0.5
        sizes[:, PRIMER] = self.dynamics.inverse_exhaust
        sizes[:, POSITION_COSTATE] = self.dynamics.inverse_exhaust * radius**-1.5
        return sizes


def rates(point: Array, dynamics: Dynamics) -> Array:
    return linearised_rates(point, dynamics.parameters)[1]


def hamiltonian(point: Array, dynamics: Dynamics) -> Condition:
    """Return the Hamiltonian and its gradient, which the canonical equations give."""
    value, rate, _ = linearised_rates(point, dynamics.parameters)
    return value, np.concatenate([-rate[7:], rate[:7]])


def displaced(points: Array, steps: Array) -> Array:
    """Return rows that start with a point, plus steps whose turn is made a true rotation.

    Turning a whole transfer costs little between near-circular orbits, so steps have much of it.
    Taken along a straight line it would change every orbit at second order.
    """
    vectors, changes = (each[:, VECTORS].reshape(-1, 4, 3) for each in (points, steps))
    position = vectors[:, :1]
    turn = np.cross(position, changes[:, :1]) / (position**2).sum(axis=2, keepdims=True)
    vectors = vectors + changes - np.cross(turn, vectors)
    # Cayley's form of a rotation needs no special case for a zero angle.
    across = np.cross(turn, vectors)
    vectors += (across + np.cross(turn, across) / 2) / (1 + (turn**2).sum(2, keepdims=True) / 4)
    result = points + steps
    result[:, VECTORS] = vectors.reshape(-1, len(VECTORS))
    return result
