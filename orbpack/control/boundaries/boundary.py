"""What an end of the transfer is to the solver."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import ClassVar, Self

import numpy as np
from numpy.typing import NDArray

from orbpack.model import Orbit, Problem
from orbpack.model.orbit import perifocal_axes
from orbpack.model.vectors import Array, cross
from orbpack.physics.scale import Scale

from ..elements import COSTATE, LONGITUDE, TIME, TURN

# For differences: a chart is smooth, and its first derivatives come out to 1e-10. A power of two
# is added exactly to a long time.
PROBE = 2.0**-15
FLAT = 1e-12  # the sine of an inclination that has no node of its own


@dataclass(frozen=True, eq=False)
class Boundary(ABC):
    """The states at which a transfer may start or end, as a chart of six ``coordinates``.

    Those that are ``free`` are unknowns, and their directions span the null space of the end's
    conditions. So transversality needs nothing more from a kind. The last coordinate is the true
    longitude, or differs from it by what the others and the time add.
    """

    keys: ClassVar[tuple[str, ...]] = ()  # of the problem file, which it honours
    # Whether the last coordinate is the longitude and changes no element, which saves work.
    slides: ClassVar[bool] = False
    work: ClassVar[float] = 0.0  # of a chart, in the units of a Budget, if it is not negligible

    coordinates: Array
    free: NDArray[np.bool_]
    time: float = 0.0  # at which the seeds expect this end

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        """Return the end in the frame of those ``axes``, if the ``orbit`` is of this kind."""

    @abstractmethod
    def places(self, coordinates: Array, times: Array) -> Array:
        """Return the six equinoctial elements for each row of coordinates, at each time."""

    @classmethod
    def needs_equator(cls, orbit: Orbit) -> bool:
        """Return whether the frame must share its z axis with the problem's, either way up."""
        return False

    @property
    def moves(self) -> bool:
        """Whether ``places`` depends on the time."""
        return False

    def averaged(self) -> "Boundary | None":
        """Return the same end with places that are mean elements, unless it is osculating."""
        return None

    @property
    def keeps_plane(self) -> bool:
        """Whether an end in the frame's plane z = 0 stays there, whatever is free."""
        return False

    @property
    def shape_is_free(self) -> bool:
        """Whether the size or the eccentricity is free, so that the limits must hold the end."""
        return False

    @property
    def lowest(self) -> Array:
        """The least value of each coordinate."""
        return np.full(len(self.coordinates), -np.inf)

    def sizes(self, change: float) -> list[float]:
        """Return the natural size of each coordinate, where the elements must change so much."""
        return [change] * LONGITUDE + [1.0]

    @property
    def point_is_free(self) -> bool:
        return bool(self.free[LONGITUDE])

    @property
    def orbit_is_free(self) -> bool:
        """Whether anything but the point is free."""
        return bool(self.free[:LONGITUDE].any())

    @cached_property
    def place(self) -> Array:
        """The six elements at the end's own coordinates and time."""
        return self.place_at(self.coordinates, self.time)

    def place_at(self, coordinates: Array, time: float) -> Array:
        place: Array = self.places(coordinates[None], np.array([time]))[0]
        return place

    def along(self, longitudes: Array) -> Array:
        """Return the places on the end's own orbit at those longitudes, of any shape."""
        places = np.tile(self.place, (*np.shape(longitudes), 1))
        places[..., LONGITUDE] = longitudes
        return places

    def anywhere(self) -> Self:
        """Return the same orbits with the point free."""
        return replace(self, free=np.append(self.free[:LONGITUDE], True))

    def pinned(self) -> Self:
        """Return the same orbits with the longitude held."""
        return replace(self, free=np.append(self.free[:LONGITUDE], False))

    @cached_property
    def _curved(self) -> list[int]:
        """The coordinates, and the time, by which the place may have second derivatives."""
        free = self.free[: LONGITUDE if self.slides else None]
        return [*np.flatnonzero(free).tolist(), *[TIME] * self.moves]

    def tangents(self, coordinates: Array, time: float) -> tuple[Array, Array]:
        """Return the place and its first derivatives, as in the `chart`."""
        return parts_of(self.chart(coordinates, time))[:2]

    def chart(self, coordinates: Array, time: float) -> Array:
        """Return the place, followed by its first and second derivatives if it is curved.

        They are by the six coordinates, the delta-v and the time.
        """
        if self.slides and not self._curved:
            place = self.place.copy()
            place[LONGITUDE] = coordinates[LONGITUDE]
            return place
        # Without its whole turns, the longitude keeps the digits that the differences need.
        turns = coordinates[LONGITUDE] - (0.0 if self.slides else coordinates[LONGITUDE] % TURN)
        centre = np.array([*coordinates[:LONGITUDE], coordinates[LONGITUDE] - turns, 0.0, time])
        steps, pairs = PROBE * np.eye(COSTATE), list(combinations(self._curved, 2))
        shifts = np.array([*steps, *(steps[i] + steps[j] for i, j in pairs)])
        points = np.concatenate([centre + shifts, centre - shifts, centre[None]])
        places = self.places(points[:, : LONGITUDE + 1], points[:, TIME])
        place, (ahead, behind) = places[-1], np.split(places[:-1], 2)
        bends = (ahead + behind - 2 * place) / PROBE**2
        second = np.zeros((len(place), COSTATE, COSTATE))
        second[:, self._curved, self._curved] = bends[self._curved].T
        for (i, j), bend in zip(pairs, bends[COSTATE:], strict=True):
            second[:, i, j] = second[:, j, i] = (bend - bends[i] - bends[j]) / 2
        place[LONGITUDE] += turns
        first = (ahead - behind)[:COSTATE].T / (2 * PROBE)
        return np.concatenate([place, first, second], axis=None)


def parts_of(chart: Array) -> tuple[Array, Array, Array]:
    """Return a chart's place, and its first and second derivatives even if it is flat."""
    count = LONGITUDE + 1
    if len(chart) == count:
        return chart, np.eye(count, COSTATE), np.zeros((count, COSTATE, COSTATE))
    first, second = chart[count : count * (1 + COSTATE)], chart[count * (1 + COSTATE) :]
    return chart[:count], first.reshape(count, -1), second.reshape(count, COSTATE, -1)


def angles_in(orbit: Orbit, axes: Array) -> tuple[float, float, float]:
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
