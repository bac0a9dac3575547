"""What guidance commands at a node, and how that changes with the state and the costate."""

import math

import numpy as np

from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale
from orbpack.verify.flight import POSITION_COSTATE, PRIMER, STATE

from .variation.local import DOWNRANGE, SIZE, TILT_R, TILT_T, deviation_map, local_axes

STEER, TURN, AIM, TIME_TO_GO = slice(0, 3), slice(3, 6), slice(0, 6), 6


def aim_at(point: Array) -> Array:
    """Return the commands for the steering: two vectors along the point's local axes."""
    vectors = np.array([point[PRIMER], -point[POSITION_COSTATE]]) @ local_axes(point).T
    aim: Array = vectors.ravel() / math.hypot(*point[PRIMER])
    return aim


def aim_slope(point: Array, costate_slope: Array) -> Array:
    """Return the aim's derivatives by the state and the clock, given those of the costate."""
    axes, aim, deviations = local_axes(point), aim_at(point), deviation_map(point)
    slope = np.vstack([axes @ costate_slope[3:6], -axes @ costate_slope[:3]])
    slope /= math.hypot(*point[PRIMER])
    slope -= np.outer(aim, aim[STEER] @ slope[STEER])  # the primer's length steers nothing
    # The spacecraft's own axes turn away from the node's.
    rotation = np.array([-deviations[TILT_T], deviations[TILT_R], deviations[DOWNRANGE]])
    for part in (STEER, TURN):
        slope[part] -= np.cross(rotation, aim[part], axis=0)
    return slope


def command_units(scale: Scale) -> Array:
    return np.array([1, 1, 1, *[1 / scale.time] * 3, scale.time])


def deviation_units(scale: Scale) -> Array:
    return np.array([*[1.0] * (SIZE - 1), scale.time])


def state_units(scale: Scale) -> Array:
    """Return the units of position, velocity, mass and the clock."""
    return np.append(scale.point[STATE], scale.time)
