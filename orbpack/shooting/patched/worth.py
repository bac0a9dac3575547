"""What each burn of a converged path loses to gravity, and what it would cost to do without it."""

import numpy as np

from orbpack.control.elements import DELTA_V, LONGITUDE, wrapped
from orbpack.model.vectors import Array
from orbpack_kernels.primer import switching_function

from .path import PatchedPath

ALONE = 0.1  # of its delta-v: the least that a burn with no neighbour near it is worth


def gravity_losses(path: PatchedPath) -> Array:
    """Return each burn's loss: a third of its size times its switching function's peak."""
    middles = path.arcs.copy()
    middles[:, DELTA_V] /= 2
    middles = path.propagate(middles, 1e-7)
    peaks = switching_function(middles, middles[:, LONGITUDE, None])[:, 0]
    return np.abs(peaks) * path.arcs[:, DELTA_V] / 3


def least_worth(path: PatchedPath, losses: Array | None = None) -> Array:
    """Return, for each burn, a low estimate of what it would cost to do without it.

    One of many like burns is worth twice its loss. One alone in its place is worth much more.
    """
    middles = path.arcs[:, LONGITUDE] + path.sweeps / 2
    gaps = np.abs(wrapped(np.diff(middles)))
    nearest = np.minimum(np.append(gaps, np.pi), np.append(np.pi, gaps))
    solitude: Array = (1 - np.cos(nearest)) / 2
    losses = gravity_losses(path) if losses is None else losses
    return losses + ALONE * solitude * path.arcs[:, DELTA_V]
