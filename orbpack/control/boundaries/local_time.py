"""A final orbit whose node is at a given local time, so that it turns with the mean Sun."""

import math
from dataclasses import KW_ONLY, dataclass
from typing import Self

import numpy as np

from orbpack.model import Orbit, Problem
from orbpack.model.keys import FREE_ELEMENTS, POINTS, SUN_KEYS
from orbpack.model.local_time import MEAN_SUN_RATE
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale

from ..elements import LONGITUDE, F, H
from .derived import Derived
from .partly_free import standing_orbit


@dataclass(frozen=True, eq=False)
class LocalTime(Derived):
    """Its ``base`` is the orbit at departure, which turns about the z axis at a ``rate``."""

    keys = (*POINTS, *FREE_ELEMENTS, *SUN_KEYS, "final.elements")
    slides = True

    _: KW_ONLY
    rate: float

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        if orbit.ltan is None or orbit is not problem.final or orbit.at == "departure":
            return None
        base = standing_orbit(problem, orbit, scale, axes)
        rate = math.radians(MEAN_SUN_RATE) * scale.time * axes[2, 2]
        return cls(base.coordinates, base.free, base=base, rate=rate)

    @property
    def moves(self) -> bool:
        return True

    def places(self, coordinates: Array, times: Array) -> Array:
        places, angles = self.base.places(coordinates, times).copy(), self.rate * times
        for column in (F, H):
            pair = (places[:, column] + 1j * places[:, column + 1]) * np.exp(1j * angles)
            places[:, column], places[:, column + 1] = pair.real, pair.imag
        if not self.base.point_is_free:
            places[:, LONGITUDE] += angles
        return places

    @classmethod
    def needs_equator(cls, orbit: Orbit) -> bool:
        return orbit.ltan is not None
