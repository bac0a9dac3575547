"""The inner loop's problem, and the nodes on which both of its methods work.

Units and frame are a ``ControlProblem``'s, so the motion is anticlockwise in the x-y plane.
An orbit is (p, f, g): the semi-latus rectum and the eccentricity vector. A point is position,
velocity and mass, then their costates, as the Cartesian kernel takes them.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.elements import TURN, place_of, states_and_jacobians, wrapped
from orbpack.model.vectors import Array
from orbpack_kernels.cartesian import propagate_arc

from .controls import Method

MASS, COSTATES, MASS_COSTATE = 6, slice(7, 14), 13
MOTION = np.array([0, 1, 3, 4])  # position and velocity in the plane
PRIMER = slice(10, 12)
VECTORS = (0, 3, 7, 10)  # where each vector's x is, with its y next


@dataclass(frozen=True, eq=False)
class OneBurn:
    """The quickest burn from one orbit to another, with both its ends free on them."""

    initial: Array
    final: Array
    mass: float
    dynamics: Dynamics

    @property
    def mass_flow(self) -> float:
        return self.dynamics.thrust * self.dynamics.inverse_exhaust


@dataclass(frozen=True, eq=False)
class Nodes:
    """Points (k, 14) at equal steps from ignition to cut-off.

    Unless ``costated``, the primer gives the thrust's direction and the other costates are void.
    ``method`` is the one to try first on them.
    """

    points: Array
    duration: float
    costated: bool = True
    method: Method = "shooting"

    @property
    def intervals(self) -> int:
        return len(self.points) - 1

    @property
    def longitudes(self) -> Array:
        """The nodes' angles, counted on through whole revolutions."""
        x, y, u, v = self.points[:, MOTION].T
        rates = (x * v - y * u) / (x * x + y * y)
        expected = np.minimum(rates[1:], rates[:-1]) * self.duration / self.intervals
        angles = np.arctan2(y, x)
        steps = expected + wrapped(np.diff(angles) - expected)
        return np.cumsum(np.append(angles[0], steps))

    @property
    def revolutions(self) -> float:
        return float(np.ptp(self.longitudes)) / TURN

    @property
    def units(self) -> Array:
        """The size of each of a point's variables along this burn."""
        radius = float(np.linalg.norm(self.points[:, :2], axis=1).mean())
        primer = float(np.linalg.norm(self.points[:, PRIMER], axis=1).mean())
        sizes = [radius, radius**-0.5, self.points[0, MASS], primer * radius**-1.5, primer, 1]
        return np.repeat(sizes, [3, 3, 1, 3, 3, 1])

    def regridded(self, intervals: int) -> "Nodes":
        """Interpolate in axes that turn with the spacecraft, so that few nodes are enough."""
        if intervals == self.intervals:
            return self
        old, new = np.linspace(0, 1, len(self.points)), np.linspace(0, 1, intervals + 1)
        longitudes = self.longitudes
        local = np.array([np.interp(new, old, each) for each in turned(self.points, -longitudes).T])
        return replace(self, points=turned(local.T, np.interp(new, old, longitudes)))


def turned(points: Array, angles: Array | float, vectors: tuple[int, ...] = VECTORS) -> Array:
    """Return points with all their vectors, or just those given, turned about the z axis."""
    columns = np.array(vectors)
    result = points.copy()
    plane = points[:, columns] + 1j * points[:, columns + 1]
    plane *= np.exp(1j * np.reshape(angles, (-1, 1)))
    result[:, columns], result[:, columns + 1] = plane.real, plane.imag
    return result


def orbit_and_gradient(point: Array) -> tuple[Array, Array]:
    """Return a point's orbit, and its derivatives (3, 4) by position and velocity."""
    x, y, u, v = point[MOTION].tolist()
    h, r = x * v - y * u, math.hypot(x, y)
    cosine, sine = x / r, y / r
    gradient = [
        [2 * h * v, -2 * h * u, -2 * h * y, 2 * h * x],
        [v * v - sine * sine / r, cosine * sine / r - u * v, -y * v, x * v + h],
        [cosine * sine / r - u * v, u * u - cosine * cosine / r, y * u - h, -x * u],
    ]
    return np.array([h * h, h * v - cosine, -h * u - sine]), np.array(gradient)


def multipliers(point: Array) -> Array:
    """Return the orbit's costates: the final mass gained by a change of the point's orbit."""
    _, (jacobian,) = states_and_jacobians(place_of(point[:3], point[3:6])[None])
    costates: Array = jacobian @ point[7:13]
    return costates[:3]


def propagated(
    dynamics: Dynamics, ignition: Array, duration: float, intervals: int, accuracy: float
) -> Nodes:
    """Return the nodes of one flight, with the costates scaled so that the mass's ends at 1."""
    points = [ignition]
    for _ in range(intervals):
        step = propagate_arc(points[-1], duration / intervals, dynamics.parameters, accuracy)
        points.append(step[1])
    rows = np.array(points)
    rows[:, COSTATES] /= rows[-1, MASS_COSTATE]
    return Nodes(rows, duration)
