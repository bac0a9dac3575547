"""Where the thrust points, as an angle."""

import numpy as np

from orbpack.model.vectors import Array


def steering_angle(position: Array, velocity: Array, direction: Array) -> Array:
    """Return degrees from the velocity to a direction, for each row, positive outward.

    The angle is taken in the orbit's plane, and lies between -180 and 180.
    """
    normal = np.cross(position, velocity)
    outward = np.cross(velocity, normal) / np.linalg.norm(normal, axis=-1, keepdims=True)
    angle: Array = np.arctan2((direction * outward).sum(-1), (direction * velocity).sum(-1))
    return np.degrees(angle)
