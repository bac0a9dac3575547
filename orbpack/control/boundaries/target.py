"""A target that is given at departure and coasts: its point for a rendezvous, or only its orbit."""

from abc import ABC
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import Self

import numpy as np

from orbpack.model import Orbit, Problem
from orbpack.model.keys import SUN_KEYS
from orbpack.model.problem import final_moves
from orbpack.model.vectors import Array
from orbpack.physics.gravity import Gravity
from orbpack.physics.scale import Scale

from ..elements import COSTATE, LONGITUDE, ORBIT, TIME
from .boundary import PROBE, Boundary
from .given_orbit import elements_in, only_point
from .track import Track


@dataclass(frozen=True, eq=False)
class Target(Boundary, ABC):
    """Its coordinates are its elements at departure, and only the last of them may change."""

    keys = ("final.at", "final.true_anomaly", "final.elements", *SUN_KEYS)
    slides = True

    _: KW_ONLY
    track: Track
    is_mean: bool
    origin: float | None  # the last coordinate of the target's own point, if that is to be met

    @classmethod
    def _of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        if orbit.at != "departure" or not final_moves(problem):
            return None
        start, anywhere = elements_in(orbit, scale, axes), orbit.true_anomaly is None
        track = _track(Gravity.of(problem, scale, axes), tuple(start), orbit.is_mean)
        origin = None if anywhere else float(start[LONGITUDE])
        return cls(start, only_point(anywhere), track=track, is_mean=orbit.is_mean, origin=origin)

    @property
    def moves(self) -> bool:
        return True

    @property
    def keeps_plane(self) -> bool:
        return True

    def averaged(self) -> Boundary | None:
        fields = self.coordinates, self.free, self.time
        mean = AveragedTarget(*fields, track=self.track, is_mean=True, origin=self.origin)
        return mean if self.is_mean else None


@dataclass(frozen=True, eq=False)
class Rendezvous(Target):
    """The target's own osculating place."""

    work = 10.0

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        return None if orbit.true_anomaly is None else cls._of(problem, orbit, scale, axes)

    def places(self, coordinates: Array, times: Array) -> Array:
        places, turns = self.track.at(times)
        places[:, LONGITUDE] += turns + (coordinates[:, LONGITUDE] - (self.origin or 0.0))
        return places

    def chart(self, coordinates: Array, time: float) -> Array:
        """Short coasts from the place keep digits that a difference of long ones would lose."""
        (place,), (turns,) = self.track.at(np.array([time]))
        probes = np.array([PROBE, -PROBE])
        ahead, behind = self.track.gravity.changes(np.array([place, place]), probes)
        first, second = np.eye(len(place), COSTATE), np.zeros((len(place), COSTATE, COSTATE))
        first[:, TIME] = (ahead - behind) / (2 * PROBE)
        second[:, TIME, TIME] = (ahead + behind) / PROBE**2
        place[LONGITUDE] += turns + (coordinates[LONGITUDE] - (self.origin or 0.0))
        return np.concatenate([place, first, second], axis=None)


@dataclass(frozen=True, eq=False)
class TargetOrbit(Target):
    """The target's mean orbit, at any point. The target itself starts at periapsis."""

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        return cls._of(problem, orbit, scale, axes) if orbit.true_anomaly is None else None

    def places(self, coordinates: Array, times: Array) -> Array:
        places = coordinates.copy()
        places[:, ORBIT] = [_mean_orbit(self.track, time) for time in times.tolist()]
        return places


@dataclass(frozen=True, eq=False)
class AveragedTarget(Target):
    """The target's mean elements, and its mean longitude if its point is to be met."""

    @classmethod
    def of(cls, problem: Problem, orbit: Orbit, scale: Scale, axes: Array) -> Self | None:
        return None

    def places(self, coordinates: Array, times: Array) -> Array:
        distinct, owners = np.unique(times, return_inverse=True)
        places: Array = self.track.smoothed(distinct)[owners]
        lead = 0.0 if self.origin is None else places[:, LONGITUDE] - self.origin
        places[:, LONGITUDE] = coordinates[:, LONGITUDE] + lead
        return places


@lru_cache(maxsize=4)  # a search states its problem afresh for each of its aims
def _track(gravity: Gravity, start: tuple[float, ...], is_mean: bool) -> Track:
    place = np.array([start])
    return Track(gravity, (place + gravity.swings(place, phased=True) if is_mean else place)[0])


@lru_cache(maxsize=16)  # a chart asks about three times, which stay the same at a deadline
def _mean_orbit(track: Track, time: float) -> Array:
    orbit: Array = track.gravity.mean(track.at(np.array([time]))[0])[0, ORBIT]
    return orbit
