"""An end of a flight that may be held on the shadow's edge.

Where to lengthen the flight would take an end into the shadow, the cost has a corner. An end that
crosses it is held there, until the force that holds it says on which side it belongs.
"""

import math
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from orbpack.control.clearance import Clearance, Hold
from orbpack.control.elements import COLUMNS, LONGITUDE, PLACE, PLACE_COSTATE, angular_rates
from orbpack.model.vectors import Array

from .editing import levelled
from .passes import SETTLED, SOFTEST_MISS
from .path import COAST, LENGTH, SWITCHING, MultiArcPath
from .sliding import LONGEST_SLIDE, slid
from .structure import accelerations
from .touches import LIT, sunlight

NEAR = 0.08  # radians: a guess this near to the corner starts on it
FIRST_MISS = 0.03  # of the margin, at the whole force: the arrival may not yield
MOST_HOLDS, MOST_CROSSINGS = 3, 4
ACROSS = np.arange(0.02, math.pi, 0.02)  # radians, in search of a shadow's other side


class Place(Enum):
    LIT = auto()
    DARK = auto()
    EDGE = auto()
    ANYWHERE = auto()


@dataclass
class EdgeEnd:
    """The departure is held by its longitude, and the arrival by a ``hold`` on its margin.

    An end that has ``crossings`` left does not stay in the shadow, and goes on to the other side.
    """

    side: int
    crossings: int
    place: Place = Place.ANYWHERE
    hold: Hold | None = None
    holds: int = 0

    def started(self, guess: MultiArcPath) -> MultiArcPath:
        control = guess.control
        if not (control.dynamics.outages and control.ends[self.side].point_is_free):
            return guess
        light, slope = self._light(guess)
        self.place = Place.LIT if light > 0 else Place.DARK
        near = abs(light) < NEAR * abs(slope) and self._is_at_corner(guess)
        return self._held(guess) if near else guess

    def has_crossed(self, guess: MultiArcPath, row: Array) -> bool:
        if self.place not in (Place.LIT, Place.DARK):
            return False
        return (sunlight(guess.control, row)[0] > 0) != (self.place is Place.LIT)

    def tended(self, path: MultiArcPath, before: MultiArcPath, converged: bool) -> MultiArcPath:
        """Return the path itself if this end needs nothing, and otherwise the next guess."""
        if self.has_crossed(path, self._row(path)):
            if self.holds < MOST_HOLDS and self._is_at_corner(path):
                return self._held(path)
            if self.place is Place.LIT:
                moved = (path.corners - before.corners)[self.side, LONGITUDE]
                return self._darkened(path, math.copysign(1, moved * self._outward))
            self.place = Place.LIT
            return slid(path, self.side, 0.0)
        if self.place is not Place.EDGE or not converged:
            return path
        (light, slope), power = self._light(path), self._power(path)
        force = self.hold.force(light) if self.hold else self._pull(path) / slope
        if not 0 <= force * abs(slope) <= power:
            return self._released(path, force > 0)
        settled = abs(LIT - light) < SETTLED
        if not self.hold:
            return path if settled else self._on_edge(path)
        stiffness = power / abs(slope) / SOFTEST_MISS
        self.hold = Hold(force + stiffness * (light if settled else LIT), stiffness)
        return path if settled else path.through(path.arcs, path.modes)

    @property
    def _outward(self) -> int:
        return 2 * self.side - 1

    def _row(self, path: MultiArcPath) -> Array:
        return path.arrival if self.side else path.arcs[0]

    def _light(self, path: MultiArcPath) -> tuple[float, float]:
        light, gradient, _ = sunlight(path.control, self._row(path))
        return light, float(gradient[LONGITUDE])

    def _is_at_corner(self, path: MultiArcPath) -> bool:
        return self._light(path)[1] * self._outward < 0 < self._power(path)

    def _power(self, path: MultiArcPath) -> float:
        """Return the engine's term in the Hamiltonian, as it would be in sunlight."""
        point = self._row(path)[None].copy()
        point[:, LENGTH] = 0
        still = path.under(clearance=Clearance()).through(point, np.array([COAST]))
        switching = still.samples(math.inf)[0, SWITCHING]
        return float(switching * accelerations(path, point)[0] / angular_rates(point)[0])

    def _pull(self, path: MultiArcPath) -> float:
        """Return what an earlier departure would gain if it were in sunlight."""
        tangent = path.control.initial.anywhere().tangents(path.corners[0], 0.0)[1][:, LONGITUDE]
        return -float(path.arcs[0, PLACE_COSTATE] @ tangent)

    def _held(self, path: MultiArcPath) -> MultiArcPath:
        self.place, self.holds = Place.EDGE, self.holds + 1
        whole = self._power(path) / abs(self._light(path)[1])
        path = self._on_edge(path)
        if not self.side:
            return path.under(initial=path.control.initial.pinned())
        self.hold = Hold(whole / 2 + whole / FIRST_MISS * LIT, whole / FIRST_MISS)
        return path

    def _on_edge(self, path: MultiArcPath) -> MultiArcPath:
        end, row = path.control.ends[self.side], self._row(path).copy()
        corner = path.corners[self.side].copy()
        for _ in range(6):
            row[PLACE] = end.place_at(corner, path.duration * self.side)
            light, gradient, _ = sunlight(path.control, row)
            corner[LONGITUDE] += np.clip((LIT - light) / gradient[LONGITUDE], -NEAR * 2, NEAR * 2)
        return self._slid(path, self._outward * (corner - path.corners[self.side])[LONGITUDE])

    def _slid(self, path: MultiArcPath, more: float) -> MultiArcPath:
        guess = slid(path, self.side, more)
        if not self.side:
            guess.arcs[0, PLACE] = path.control.initial.place_at(guess.corners[0], 0.0)
            guess.arcs[:1] = levelled(guess.through(guess.arcs[:1], guess.modes[:1])).arcs
        return guess

    def _released(self, path: MultiArcPath, outward: bool) -> MultiArcPath:
        self.place, self.hold = Place.LIT, None
        if not self.side:
            path = path.under(initial=path.control.initial.anywhere())
        if not outward:
            return self._slid(path, -NEAR / 4)
        return self._darkened(self._slid(path, NEAR / 4), 1)

    def _darkened(self, path: MultiArcPath, way: float) -> MultiArcPath:
        """Let the end rest in the shadow, or carry it across: outward if the ``way`` is 1."""
        if not self.crossings:
            self.place = Place.DARK
            return slid(path, self.side, 0.0)
        self.crossings -= 1
        shifts = np.outer(self._outward * way * ACROSS, np.eye(COLUMNS)[LONGITUDE])
        lit = [sunlight(path.control, row)[0] > 0 for row in self._row(path) + shifts]
        return self._slid(path, way * (ACROSS[np.argmax(lit)] + LONGEST_SLIDE / 4))
