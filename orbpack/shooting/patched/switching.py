"""Where a path's switching function says that another burn would help."""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.control.elements import COSTATE, DELTA_V, LONGITUDE, TIME, TURN
from orbpack.model.vectors import Array
from orbpack_kernels.primer import peaks

from .path import PatchedPath

OWN_MARGIN = 0.15  # radians beside a burn within which a peak is that burn's own
WORTHWHILE = 1e-6  # a lower peak would save less than the checks can see


@dataclass(frozen=True, eq=False)
class Violation:
    """A peak of the switching function, away from the burns, on the orbit before burn ``index``."""

    height: float
    index: int
    arc: Array  # a burn of no length, on the peak


def violations(path: PatchedPath) -> list[Violation]:
    """Return the violations of the switching law on every orbit, highest first."""
    orbits = np.concatenate([path.arcs, path.ends[-1:]])
    ignitions, sweeps = path.arcs[:, LONGITUDE].tolist(), path.sweeps.tolist()

    def is_own(burn: int, longitude: float) -> bool:
        half = sweeps[burn] / 2
        offset = math.remainder(longitude - ignitions[burn] - half, TURN)
        return not abs(offset) > abs(half) + OWN_MARGIN

    found = []
    for n, longitude, height in peaks(orbits, WORTHWHILE):
        if not (is_own(max(n - 1, 0), longitude) or is_own(min(n, len(path) - 1), longitude)):
            arc = orbits[n].copy()
            arc[[TIME, COSTATE + LONGITUDE, DELTA_V]], arc[LONGITUDE] = 0, longitude
            found.append(Violation(height, n, arc))
    return sorted(found, key=lambda violation: -violation.height)
