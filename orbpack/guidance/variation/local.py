"""Elements measured from a nominal state, in which a long coast is nearly linear."""

import math

import numpy as np

from orbpack.model.vectors import Array, cross
from orbpack.verify.flight import MASS, POSITION, VELOCITY

SIZE = 8  # position, velocity, mass and the clock
MOTION, CLOCK = slice(0, 6), 7
TILT_R, TILT_T, DOWNRANGE = 3, 4, 5


def local_axes(point: Array) -> Array:
    """Return the radial, transverse and normal unit vectors as rows."""
    radial, normal = point[POSITION], cross(point[POSITION], point[VELOCITY])
    radial, normal = radial / math.hypot(*radial), normal / math.hypot(*normal)
    return np.array([radial, cross(normal, radial), normal])


def deviation_map(point: Array) -> Array:
    """Return the derivatives of ``model.guidance.DEVIATIONS`` by the state and the clock."""
    axes, r = local_axes(point), math.hypot(*point[POSITION])
    u, w, _ = (axes @ point[VELOCITY]).tolist()
    h = r * w
    # Each of these is the gradient of one local component, so the lines below are differentials.
    x, y, z, vx, vy, vz = np.kron(np.eye(2), axes)
    momentum = w * x - u * y + r * vy
    result = np.eye(SIZE)
    result[MOTION, MOTION] = [
        2 * momentum / h,
        h * vy + w * momentum,
        -h * vx - u * momentum - y / r,
        -z / r,
        (u * z - r * vz) / h,
        y / r,
    ]
    result[MASS, MASS] = 1 / point[MASS]
    return result
