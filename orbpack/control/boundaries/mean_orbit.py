"""An end whose mean elements are given, so that the osculating ones swing with the point."""

from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import Self

import numpy as np

from orbpack.model import Orbit, Problem
from orbpack.model.keys import FREE_ELEMENTS, MEAN_ELEMENTS, POINTS, SUN_KEYS
from orbpack.model.vectors import Array
from orbpack.physics.gravity import Gravity
from orbpack.physics.scale import Scale

from ..elements import COSTATE, LONGITUDE, TIME, TURN
from .boundary import PROBE, Boundary, parts_of
from .derived import Derived
from .local_time import LocalTime
from .partly_free import standing_orbit
from .target import TargetOrbit

TABULATED = 128  # longitudes: a line between two misses a thousandth of the swing
RECENT = 32  # charts that are kept: more than one Jacobian's differences ask for


@dataclass(frozen=True, eq=False)
class MeanOrbit(Derived):
    """Its ``base`` gives the mean elements.

    A point that the problem fixes is ``phased``: it is the mean one, on the mean orbit. Otherwise
    the last coordinate is the osculating true longitude.
    """

    keys = (*POINTS, *FREE_ELEMENTS, *MEAN_ELEMENTS, *SUN_KEYS, "final.at")
    work = 20.0

    _: KW_ONLY
    gravity: Gravity
    phased: bool

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        if not (orbit.is_mean and (gravity := Gravity.of(problem, scale, axes))):
            return None
        given = problem, orbit, scale, axes
        base = TargetOrbit.of(*given) or LocalTime.of(*given) or standing_orbit(*given)
        phased = not base.point_is_free
        return cls(base.coordinates, base.free, base=base, gravity=gravity, phased=phased)

    @property
    def moves(self) -> bool:
        return self.base.moves

    def places(self, coordinates: Array, times: Array) -> Array:
        means = self.base.places(coordinates, times)
        return means + self.gravity.swings(means, self.phased)

    def along(self, longitudes: Array) -> Array:
        """Interpolate, since a seed asks about thousands."""
        places, (grid, orbits) = super().along(longitudes), self._revolution
        for column in range(LONGITUDE):
            places[..., column] = np.interp(longitudes, grid, orbits[:, column], period=TURN)
        return places

    def averaged(self) -> Boundary:
        base = replace(self.base, coordinates=self.coordinates, free=self.free, time=self.time)
        return base.averaged() or base

    def anywhere(self) -> Self:
        return replace(super().anywhere(), phased=False)

    def chart(self, coordinates: Array, time: float) -> Array:
        """A method that takes differences, or holds this end, asks about one place many times."""
        asked = coordinates[: LONGITUDE + 1].tobytes(), time if self.moves else 0.0
        if (chart := self._recent.get(asked)) is None:
            if len(self._recent) >= RECENT:
                self._recent.clear()
            chart = self._recent[asked] = self._chart(coordinates, time)
        return chart.copy()

    def _chart(self, coordinates: Array, time: float) -> Array:
        """Add the swing's own differences to the base's chart, in the directions that matter."""
        varied = self._varied
        place, first, second = parts_of(self.base.chart(coordinates, time))
        means = place + self._shifts @ first.T
        means += np.einsum("iab,na,nb->ni", second, self._shifts, self._shifts) / 2
        # Without its whole turns, the longitude keeps the digits that the differences need.
        means[:, LONGITUDE] = place[LONGITUDE] % TURN + self._shifts @ first[LONGITUDE]
        swings = self.gravity.swings(means, self.phased)
        swing, both = swings[:1], swings[1 + 2 * len(varied) :]
        ahead, behind = swings[1 : 1 + 2 * len(varied)].reshape(2, len(varied), -1)
        first[:, varied] += (ahead - behind).T / (2 * PROBE)
        second[:, varied, varied] += (ahead + behind - 2 * swing).T / PROBE**2
        for (i, j), corner in zip(combinations(range(len(varied)), 2), both, strict=True):
            bend = (corner - ahead[i] - ahead[j] + swing[0]) / PROBE**2
            second[:, [varied[i], varied[j]], [varied[j], varied[i]]] += bend[:, None]
        return np.concatenate([place + swing[0], first, second], axis=None)

    @cached_property
    def _revolution(self) -> tuple[Array, Array]:
        """Longitudes all the way round, and the osculating places there."""
        means = np.tile(self.base.place_at(self.coordinates, self.time), (TABULATED, 1))
        means[:, LONGITUDE] = np.arange(TABULATED) * TURN / TABULATED
        return means[:, LONGITUDE], means + self.gravity.swings(means)

    @cached_property
    def _recent(self) -> dict[tuple[bytes, float], Array]:
        return {}

    @cached_property
    def _varied(self) -> list[int]:
        return [*np.flatnonzero(self.free[:LONGITUDE]).tolist(), LONGITUDE, *[TIME] * self.moves]

    @cached_property
    def _shifts(self) -> Array:
        """The centre, a step ahead and behind in each varied coordinate, and one in each pair."""
        steps = PROBE * np.eye(COSTATE)[self._varied]
        return np.array([0 * steps[0], *steps, *-steps, *map(sum, combinations(steps, 2))])
