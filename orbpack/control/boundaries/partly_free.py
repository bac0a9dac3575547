"""An end on an orbit that has some elements left to the optimiser."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from orbpack.model import Orbit, Problem
from orbpack.model.keys import FREE_ELEMENTS, MEAN_ELEMENTS, POINTS, SUN_KEYS
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale

from ..elements import LONGITUDE
from .boundary import Boundary, angles_in
from .given_orbit import GivenOrbit

# The logarithm of the size, then the eccentricity and the plane, each as a size and an angle.
SIZE, SHAPE, APSE, TILT, NODE = range(5)
SMALLEST_LEVER = 0.05  # of the change: the least that turning an apse line or a node is felt


@dataclass(frozen=True, eq=False)
class PartlyFreeOrbit(Boundary):
    """A size and its angle are singular where the size is zero.

    So where both are free they are replaced by the equinoctial pair, and the end is ``round`` or
    ``level``.
    """

    keys = (*POINTS, *FREE_ELEMENTS, *MEAN_ELEMENTS, *SUN_KEYS)
    slides = True

    held_apse: int = 0  # the size is the periapsis (-1), the semi-major axis (0) or the apoapsis
    round: bool = False
    level: bool = False
    follows_node: bool = False  # the apse line turns with a free node
    follows_apse: bool = False  # the fixed point turns with the apse line

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        if not orbit.free:
            return None
        tilt, node, apse = angles_in(orbit, axes)
        free, fixed_point = set(orbit.free), orbit.true_anomaly is not None
        held_apse = ("periapsis" in free) - ("apoapsis" in free)
        if held_apse:
            free.add("e")
        if "raan" in free and "i" not in free and orbit.i in (0, 180):
            free = free - {"raan"} | {"argp"}
        idle_apse = orbit.e == 0 and "e" not in free and not fixed_point
        follows_node = "raan" in free and "argp" not in free and not idle_apse
        if idle_apse:
            free.discard("argp")
        size = math.log(orbit.a * (1 + held_apse * orbit.e) / scale.length)
        longitude = apse + math.radians(orbit.true_anomaly or 0)
        coordinates = np.array([size, orbit.e, apse, tilt, node, longitude])
        round_ = free >= {"e", "argp"} and not fixed_point and not held_apse
        level = free >= {"i", "raan"} and not follows_node
        if round_:
            coordinates[SHAPE:TILT] = orbit.e * math.cos(apse), orbit.e * math.sin(apse)
        if level:
            plane = math.tan(tilt / 2)
            coordinates[TILT:LONGITUDE] = plane * math.cos(node), plane * math.sin(node)
        mask = np.array(
            [*(name in free for name in ("a", "e", "argp", "i", "raan")), not fixed_point]
        )
        return cls(coordinates, mask, 0.0, held_apse, round_, level, follows_node, fixed_point)

    def places(self, coordinates: Array, times: Array) -> Array:
        size, e, apse, tilt, node, longitude = coordinates.T
        if self.follows_node:
            apse = apse + node - self.coordinates[NODE]
        if self.follows_apse:
            longitude = longitude + apse - self.coordinates[APSE]
        shape = e + 1j * apse if self.round else e * np.exp(1j * apse)
        plane = tilt + 1j * node if self.level else np.tan(tilt / 2) * np.exp(1j * node)
        share = 1 - self.held_apse * e if self.held_apse else 1 - np.abs(shape) ** 2
        columns = np.exp(size) * share, shape.real, shape.imag, plane.real, plane.imag, longitude
        return np.array(columns).T

    @classmethod
    def needs_equator(cls, orbit: Orbit) -> bool:
        return not orbit.free.isdisjoint({"i", "raan"})

    @property
    def keeps_plane(self) -> bool:
        return not self.free[TILT]

    @property
    def shape_is_free(self) -> bool:
        return bool(self.free[:APSE].any())

    @property
    def lowest(self) -> Array:
        """A negative e or i would turn a fixed angle by half a revolution."""
        lowest = super().lowest
        lowest[SHAPE], lowest[TILT] = -np.inf if self.round else 0, -np.inf if self.level else 0
        return lowest

    def sizes(self, change: float) -> list[float]:
        sizes = super().sizes(change)
        for angle, regular in ((APSE, self.round), (NODE, self.level)):
            if not regular:
                lever = max(abs(self.coordinates[angle - 1]), SMALLEST_LEVER * change)
                sizes[angle] = min(change / lever, 1)
        return sizes

    def anywhere(self) -> Self:
        return replace(super().anywhere(), follows_apse=False)


def standing_orbit(problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Boundary:
    """Return the end on an orbit's elements as they are, whatever they mean."""
    kinds = PartlyFreeOrbit, GivenOrbit
    return next(end for kind in kinds if (end := kind.of(problem, orbit, scale, axes)))
