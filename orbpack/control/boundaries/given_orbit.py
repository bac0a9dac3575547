"""An end on a given orbit, at any point or at a fixed one."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from orbpack.model import Orbit, Problem
from orbpack.model.keys import MEAN_ELEMENTS, POINTS, SUN_KEYS
from orbpack.model.orbit import semi_latus_rectum
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale

from ..elements import LONGITUDE
from .boundary import Boundary, angles_in


@dataclass(frozen=True, eq=False)
class GivenOrbit(Boundary):
    """Its coordinates are the equinoctial elements themselves."""

    keys = (*POINTS, *MEAN_ELEMENTS, *SUN_KEYS, "final.at")  # where they leave the orbit as it is
    slides = True

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        return cls(elements_in(orbit, scale, axes), only_point(orbit.true_anomaly is None))

    def places(self, coordinates: Array, times: Array) -> Array:
        return coordinates.copy()

    @property
    def keeps_plane(self) -> bool:
        return True


def elements_in(orbit: Orbit, scale: Scale, axes: Array) -> Array:
    """Return an orbit's six equinoctial elements, at its fixed point or else at periapsis."""
    tilt, node, apse = angles_in(orbit, axes)
    plane = math.tan(tilt / 2)
    return np.array(
        [
            semi_latus_rectum(orbit) / scale.length,
            *(orbit.e * math.cos(apse), orbit.e * math.sin(apse)),
            *(plane * math.cos(node), plane * math.sin(node)),
            apse + math.radians(orbit.true_anomaly or 0),
        ]
    )


def only_point(free: bool) -> np.typing.NDArray[np.bool_]:
    """Return the mask of an end whose five elements are held."""
    return np.array([*[False] * LONGITUDE, free])
