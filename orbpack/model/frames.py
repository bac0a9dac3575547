"""The frame that turns with the spacecraft."""

import numpy as np

from .vectors import Array


def local_components(position: Array, velocity: Array, vectors: Array) -> Array:
    """Return the radial, transverse and normal parts (RTN) of each row of ``vectors``."""
    radial = position / np.linalg.norm(position, axis=1, keepdims=True)
    normal = np.cross(position, velocity)
    normal /= np.linalg.norm(normal, axis=1, keepdims=True)
    parts: Array = np.einsum("aij,ij->ia", [radial, np.cross(normal, radial), normal], vectors)
    return parts
