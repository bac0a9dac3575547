"""The ends of the averaged problem, whose places are mean elements."""

import math
from dataclasses import KW_ONLY, dataclass, replace
from typing import Self

import numpy as np

from orbpack.control.boundaries import Boundary
from orbpack.control.boundaries.derived import Derived
from orbpack.control.elements import LONGITUDE, ORBIT, F, G, H, K, P
from orbpack.model import Orbit, Problem
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale

SCANS = math.pi, 0.3, 0.02, 1e-3  # of each free coordinate, either way
SCAN = np.linspace(-1, 1, 41)


@dataclass(frozen=True, eq=False)
class Offset(Derived):
    """An osculating end less its ``swing`` about the mean, at one point of it."""

    slides = True

    _: KW_ONLY
    swing: Array

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        return None

    @classmethod
    def around(cls, end: Boundary, swing: Array) -> "Offset":
        base = end.base if isinstance(end, Offset) else end
        return cls(end.coordinates, end.free, end.time, base=base, swing=swing)

    @property
    def moves(self) -> bool:
        return self.base.moves

    def places(self, coordinates: Array, times: Array) -> Array:
        places = self.base.places(coordinates, times)
        places[:, ORBIT] -= self.swing[ORBIT]
        places[:, LONGITUDE] = coordinates[:, LONGITUDE]
        return places


def mean_end(end: Boundary) -> Boundary:
    """Return an end with its point free. Osculating elements are taken for mean ones."""
    return (end.averaged() or end).anywhere()


def nearest(end: Boundary, orbit: Array, time: float) -> Array:
    """Return the end's coordinates at which it is nearest to an orbit, at that time."""
    coordinates, wanted = end.coordinates.copy(), _measured(orbit[None])
    for width in SCANS:
        for n in np.flatnonzero(end.free[:LONGITUDE]):
            trials = np.tile(coordinates, (len(SCAN), 1))
            trials[:, n] = np.maximum(trials[:, n] + width * SCAN, end.lowest[n])
            misses = ((_measured(end.places(trials, np.full(len(SCAN), time))) - wanted) ** 2).sum(
                1
            )
            coordinates = trials[np.nanargmin(misses + 1e-12 * SCAN**2)]
    return coordinates


def at_nearest(end: Boundary, orbit: Array, time: float) -> Boundary:
    return replace(end, coordinates=nearest(end, orbit, time), time=time)


def turned(rows: Array, nodes: Array | float, apses: Array | float) -> Array:
    """Return orbits, or their costates, with the node and the apse line at further longitudes."""
    rows = rows.copy()
    for first, angle in ((F, apses), (H, nodes)):
        pair = (rows[..., first] + 1j * rows[..., first + 1]) * np.exp(1j * angle)
        rows[..., first], rows[..., first + 1] = pair.real, pair.imag
    return rows


def _measured(orbits: Array) -> Array:
    """Return elements in which a unit costs about the circular speed."""
    a = orbits[:, P] / (1 - orbits[:, F] ** 2 - orbits[:, G] ** 2)
    return np.column_stack([np.log(a) / 2, orbits[:, F : G + 1] * 0.65, orbits[:, H : K + 1] * 3])
