"""Where a chain's switching function says that another burn would help."""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.control.elements import COSTATE, DELTA_V, LONGITUDE, TIME, TURN
from orbpack.model.vectors import Array
from orbpack_kernels.primer import humps

from .solver import Chain

OWN_MARGIN = 0.15  # radians beside a burn within which a hump is that burn's own
WORTHWHILE = 1e-6  # a lower hump would save less than the checks can see


@dataclass(frozen=True, eq=False)
class Opening:
    """A hump of the switching function, away from the burns, on the orbit before burn ``index``."""

    height: float
    index: int
    arc: Array  # a burn of no length, on the hump


def openings(chain: Chain) -> list[Opening]:
    """Return the openings on every orbit from the initial to the final, highest first."""
    orbits = np.concatenate([chain.arcs, chain.ends[-1:]])
    ignitions, sweeps = chain.arcs[:, LONGITUDE].tolist(), chain.sweeps.tolist()

    def is_own(burn: int, longitude: float) -> bool:
        half = sweeps[burn] / 2
        offset = math.remainder(longitude - ignitions[burn] - half, TURN)
        return not abs(offset) > abs(half) + OWN_MARGIN

    found = []
    for n, longitude, height in humps(orbits, WORTHWHILE):
        if not (is_own(max(n - 1, 0), longitude) or is_own(min(n, len(chain) - 1), longitude)):
            arc = orbits[n].copy()
            arc[[TIME, COSTATE + LONGITUDE, DELTA_V]], arc[LONGITUDE] = 0, longitude
            found.append(Opening(height, n, arc))
    return sorted(found, key=lambda opening: -opening.height)
