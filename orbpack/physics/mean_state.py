"""The mean orbit through a state in the problem's own units, for reports."""

import math

import numpy as np

from orbpack.model import Problem
from orbpack.model.orbit import osculating_vectors
from orbpack.model.vectors import Array, cross
from orbpack.numerics.errors import NumericalError

from .gravity import Gravity
from .scale import Scale


def mean_state(problem: Problem, state: Array) -> Array | None:
    """Return position and velocity on the mean orbit, unless the state has none."""
    if not problem.forces.zonal_degree:
        return state
    scale = Scale.of(problem)
    position, velocity = state[:3] / scale.length, state[3:] / scale.speed
    try:
        # A file under suspicion may hold a state that is on no orbit at all.
        with np.errstate(all="ignore"):
            momentum, eccentricity = osculating_vectors(position, velocity, 1.0)
            x, z = (each / np.linalg.norm(each) for each in (position, momentum))
            axes = np.array([x, cross(z, x), z])  # in which no inclination is singular
            place = np.array([[momentum @ momentum, *(axes @ eccentricity)[:2], 0, 0, 0]])
            mean = Gravity.of(problem, scale, axes).mean(place, phased=True)[0]
    except NumericalError:
        return None
    states: Array = _state_at(*mean.tolist()) @ axes * [[scale.length], [scale.speed]]
    return states.ravel()


def _state_at(p: float, f: float, g: float, h: float, k: float, longitude: float) -> Array:
    plane = np.array(
        [[1 - k * k + h * h, 2 * h * k, -2 * k], [2 * h * k, 1 + k * k - h * h, 2 * h]]
    )
    c, s = math.cos(longitude), math.sin(longitude)
    radius, speed = p / (1 + f * c + g * s), 1 / math.sqrt(p)
    within = np.array([[radius * c, radius * s], [-speed * (g + s), speed * (f + c)]])
    state: Array = within @ plane / (1 + h * h + k * k)
    return state
