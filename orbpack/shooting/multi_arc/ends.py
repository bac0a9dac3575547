"""The places at which a transfer may start or end, as a function of six coordinates."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import LONGITUDE
from orbpack.model import Orbit
from orbpack.model.orbit import perifocal_axes
from orbpack.model.vectors import Array, cross

# The logarithm of the size, then the eccentricity and the plane, each as a size and an angle.
SIZE, SHAPE, APSE, TILT, NODE = range(5)
PROBE = 3e-5  # for differences: the chart is smooth, and its first derivatives come out to 1e-10
SMALLEST_LEVER = 0.05  # of the change: the least that turning an apse line or a node is felt
FLAT = 1e-12  # the sine of an inclination that has no node of its own


@dataclass(frozen=True, eq=False)
class End:
    """One end's coordinates, and which of them are ``free``. The last is the true longitude.

    A size and its angle are singular where the size is zero, so where both are free they are
    replaced by the equinoctial pair, and the end is ``round`` or ``level``.
    """

    coordinates: Array
    free: NDArray[np.bool_]
    held_apse: int = 0  # the size is the periapsis (-1), the semi-major axis (0) or the apoapsis
    round: bool = False
    level: bool = False
    follows_node: bool = False  # the apse line turns with a free node
    follows_apse: bool = False  # the fixed point turns with the apse line

    @cached_property
    def _free_elements(self) -> NDArray[np.intp]:
        return np.flatnonzero(self.free[:LONGITUDE])

    @cached_property
    def shape_is_free(self) -> bool:
        return bool(self.free[:APSE].any())

    @cached_property
    def place(self) -> Array:
        """The six elements at the end's own coordinates."""
        place: Array = self.places(self.coordinates[None])[0]
        return place

    @cached_property
    def lowest(self) -> Array:
        """A negative e or i would turn a fixed angle by half a revolution."""
        lowest = np.full(6, -np.inf)
        lowest[SHAPE], lowest[TILT] = -np.inf if self.round else 0, -np.inf if self.level else 0
        return lowest

    def anywhere(self) -> "End":
        """Return the same orbits with the point free."""
        return replace(self, free=np.append(self.free[:LONGITUDE], True), follows_apse=False)

    def pinned(self) -> "End":
        """Return the same orbits with the longitude held."""
        return replace(self, free=np.append(self.free[:LONGITUDE], False))

    def places(self, coordinates: Array) -> Array:
        """Return the six equinoctial elements for each row of coordinates."""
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

    def sizes(self, change: float) -> list[float]:
        """Return the natural size of each coordinate, where the elements must change so much."""
        sizes = [change] * LONGITUDE + [1.0]
        for angle, regular in ((APSE, self.round), (NODE, self.level)):
            if not regular:
                lever = max(abs(self.coordinates[angle - 1]), SMALLEST_LEVER * change)
                sizes[angle] = min(change / lever, 1)
        return sizes

    def chart(self, coordinates: Array) -> Array:
        """Return the place. If the orbit is free, its first and second derivatives follow."""
        if not len(free := self._free_elements):
            place = self.place.copy()
            place[LONGITUDE] = coordinates[LONGITUDE]
            return place
        steps, pairs = PROBE * np.eye(6), list(combinations(free, 2))
        diagonals = np.array([steps[i] + steps[j] for i, j in pairs]).reshape(-1, 6)
        shifts = np.concatenate([steps, diagonals])
        # Without its whole turns, the longitude keeps the digits that the differences need.
        centre = np.append(coordinates[:LONGITUDE], 0.0)
        place = self.places(centre[None])[0]
        ahead, behind = self.places(centre + shifts), self.places(centre - shifts)
        bends = (ahead + behind - 2 * place) / PROBE**2
        second = np.zeros((6, 6, 6))
        second[:, free, free] = bends[free].T
        for (i, j), bend in zip(pairs, bends[6:], strict=True):
            second[:, i, j] = second[:, j, i] = (bend - bends[i] - bends[j]) / 2
        place[LONGITUDE] += coordinates[LONGITUDE]
        return np.concatenate([place, (ahead - behind)[:6].T / (2 * PROBE), second], axis=None)


def end_of(orbit: Orbit, length: float, axes: Array) -> End:
    """Return an orbit's end in a frame, which shares its z axis if i or raan is free."""
    tilt, node, apse = _angles(orbit, axes)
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
    size = math.log(orbit.a * (1 + held_apse * orbit.e) / length)
    longitude = apse + math.radians(orbit.true_anomaly or 0)
    coordinates = np.array([size, orbit.e, apse, tilt, node, longitude])
    round_ = free >= {"e", "argp"} and not fixed_point and not held_apse
    level = free >= {"i", "raan"} and not follows_node
    if round_:
        coordinates[SHAPE:TILT] = orbit.e * math.cos(apse), orbit.e * math.sin(apse)
    if level:
        coordinates[TILT:LONGITUDE] = math.tan(tilt / 2) * np.array([np.cos(node), np.sin(node)])
    mask = [name in free for name in ("a", "e", "argp", "i", "raan")] + [not fixed_point]
    return End(coordinates, np.array(mask), held_apse, round_, level, follows_node, fixed_point)


def _angles(orbit: Orbit, axes: Array) -> tuple[float, float, float]:
    """Return the inclination and the longitudes of the node and of periapsis, in radians."""
    apse, _, normal = perifocal_axes(orbit) @ axes.T
    sine = math.hypot(*normal[:2])
    if sine > FLAT:
        node = np.array([-normal[1], normal[0], 0]) / sine
    else:
        # A frame that is upside down makes the descending node the ascending one.
        raan = math.radians(orbit.raan)
        node = math.copysign(1, axes[2, 2]) * axes @ [math.cos(raan), math.sin(raan), 0]
    longitude = math.atan2(node[1], node[0])
    argument = math.atan2(apse @ cross(normal, node), apse @ node)
    return math.atan2(sine if sine > FLAT else 0, normal[2]), longitude, longitude + argument
