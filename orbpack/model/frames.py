"""Where a burn points."""

import numpy as np

from .transfer import Burn
from .vectors import Array


def impulse_vector(burn: Burn) -> Array:
    """Return the change of velocity of an impulse, which lies along its primer."""
    primer: Array = np.array(burn.costate[3:6])
    return primer * (burn.delta_v / float(np.linalg.norm(primer)))


def local_components(position: Array, velocity: Array, vectors: Array) -> Array:
    """Return the radial, transverse and normal parts (RTN) of each row of ``vectors``."""
    radial = position / np.linalg.norm(position, axis=1, keepdims=True)
    normal = np.cross(position, velocity)
    normal /= np.linalg.norm(normal, axis=1, keepdims=True)
    parts: Array = np.einsum("aij,ij->ia", [radial, np.cross(normal, radial), normal], vectors)
    return parts
