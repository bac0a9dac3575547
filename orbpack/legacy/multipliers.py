"""Five constants that fix an orbit, and the multipliers that go with them.

The constants are psi = (hx, hy, hz, mu ex, mu ey). Where the place on an orbit is free, the
costates of position and velocity are (d psi / d(r, v))' times five multipliers. Every function
here uses that plus sign. The description is singular for polar orbits, where it leaves ez open.
"""

import math

import numpy as np

from orbpack.model.errors import InputError
from orbpack.model.orbit import Orbit, orbit_from_vectors, orbit_vectors, osculating_vectors
from orbpack.model.vectors import Array

PLANAR = slice(2, 5)  # the constants that can change in the plane z = 0
POLAR_COSINE = 1e-6  # of the inclination: below this, rounding in psi swamps ez


def is_polar(orbit: Orbit) -> bool:
    return abs(math.cos(math.radians(orbit.i))) < POLAR_COSINE


def orbit_constants(orbit: Orbit, mu: float) -> Array:
    """Return psi of an orbit."""
    momentum, eccentricity = orbit_vectors(orbit, mu)
    return np.concatenate([momentum, mu * eccentricity[:2]])


def state_constants(state: Array, mu: float) -> Array:
    """Return psi of a state, whose first six entries are position and velocity."""
    momentum, eccentricity = osculating_vectors(state[:3], state[3:6], mu)
    return np.concatenate([momentum, mu * eccentricity[:2]])


def orbit_from_constants(constants: Array, mu: float) -> Orbit:
    """Return the orbit that psi describes. Raise ``InputError`` if that is no ellipse."""
    momentum, (ex, ey) = constants[:3], (constants[3:] / mu).tolist()
    hx, hy, hz = momentum.tolist()
    if not hz:
        raise InputError("hz is zero, and ex and ey cannot describe a polar orbit.")
    return orbit_from_vectors(momentum, np.array([ex, ey, -(hx * ex + hy * ey) / hz]), mu)


def constants_jacobian(state: Array, mu: float) -> Array:
    """Return the derivatives (5, 6) of psi by position and velocity."""
    r, v = state[:3], state[3:6]
    radius, identity = math.hypot(*r), np.eye(3)
    by_r = (v @ v - mu / radius) * identity - np.outer(v, v) + mu * np.outer(r, r) / radius**3
    by_v = 2 * np.outer(r, v) - np.outer(v, r) - (r @ v) * identity
    return np.block([[-_cross_matrix(v), _cross_matrix(r)], [by_r[:2], by_v[:2]]])


def costates_from(multipliers: Array, state: Array, mu: float) -> Array:
    """Return the six costates of position and velocity, from five multipliers or a planar three."""
    costates: Array = multipliers @ constants_jacobian(state, mu)[-len(multipliers) :]
    return costates


def multipliers_from(costate: Array, state: Array, mu: float, planar: bool = False) -> Array:
    """Return the five multipliers, or the planar three, that best give a costate's first six."""
    # In the orbit's own units, so that the fit is the same in any system.
    radius = math.hypot(*state[:3])
    units = np.repeat([radius, math.sqrt(mu / radius)], 3)
    rows = constants_jacobian(state, mu)[PLANAR if planar else slice(None)] * units
    sizes = np.linalg.norm(rows, axis=1)
    sizes[sizes == 0] = 1
    fit: Array = np.linalg.lstsq(rows.T / sizes, costate[:6] * units, rcond=None)[0] / sizes
    return fit


def _cross_matrix(vector: Array) -> Array:
    x, y, z = vector.tolist()
    return np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
