"""Between a spiral's polar variables and the Cartesian ones of its problem, both scaled."""

import math

import numpy as np

from orbpack.model import Orbit
from orbpack.model.orbit import perifocal_axes
from orbpack.model.vectors import Array, cross

from .shots import COSTATE, Shot
from .spiral import ANGLE, MASS, RADIAL, RADIUS, TRANSVERSE


def cartesian_states(orbit: Orbit, rows: Array) -> Array:
    """Return position, velocity and mass for each row that starts with a polar state."""
    outward, forward = _axes(orbit, rows[:, [ANGLE]])
    velocity = rows[:, [RADIAL]] * outward + rows[:, [TRANSVERSE]] * forward
    return np.hstack([rows[:, [RADIUS]] * outward, velocity, rows[:, [MASS]]])


def ignition(orbit: Orbit, shot: Shot) -> Array:
    """Return the seven states and costates at the start, the costates in time saved."""
    start, rates = shot.start, shot.rows[1]
    # Nothing depends on the mass's costate, so a constant makes it zero at the end.
    costate, last = start[COSTATE:].copy(), shot.end[COSTATE:].copy()
    costate[MASS], last[MASS] = -last[MASS], 0.0
    by_radius, _, by_radial, by_transverse, by_mass = costate / (last @ rates[:COSTATE])
    outward, forward = _axes(orbit, start[[ANGLE]])
    # Moving sideways at a fixed velocity turns the axes in which that velocity is measured.
    sideways = (by_radial * start[TRANSVERSE] - by_transverse * start[RADIAL]) / start[RADIUS]
    by_position = by_radius * outward + sideways * forward
    primer = by_radial * outward + by_transverse * forward
    return np.concatenate([cartesian_states(orbit, start[None])[0], by_position, primer, [by_mass]])


def polar_costate(point: Array) -> Array:
    """Return the costates of radius, radial and transverse velocity, from Cartesian ones."""
    outward = point[:3] / math.hypot(*point[:3])
    forward = cross(cross(outward, point[3:6]), outward)
    forward /= math.hypot(*forward)
    return np.array([point[7:10] @ outward, point[10:13] @ outward, point[10:13] @ forward])


def _axes(orbit: Orbit, angles: Array) -> tuple[Array, Array]:
    apse, ahead, _ = perifocal_axes(orbit)
    sine, cosine = np.sin(angles), np.cos(angles)
    return cosine * apse + sine * ahead, cosine * ahead - sine * apse
