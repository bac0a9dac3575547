"""Where on their orbits a spiral should start and end, and after how many revolutions.

The exact flight swings about the averaged one, so at each end the costates price each longitude.
The two longitudes must also fit the angle that the flight sweeps, which a spiral between circles
can hardly vary.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from orbpack.control.elements import (
    COSTATE,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    PLACE,
    TIME,
    TURN,
    wrapped,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.continuation import follow
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.junctions import Junctions

from ..multi_arc.equations import Equations
from ..multi_arc.flights import Flights
from ..multi_arc.path import LENGTH, MultiArcPath
from .ends import Offset
from .least_energy import settled
from .short_period import swings
from .solver import with_swings

PHASES = 192  # on a revolution
GRID = TURN * np.arange(PHASES) / PHASES
NUDGE = 1e-3  # of a step's region of trust: small enough to be linear, and far above the noise
STIFFEST = 0.05  # radians: the misfit that costs as much as the phases can gain, or the grid shows
APART = 0.5  # radians: phases nearer than this lead to one optimum
HASTY = 2.0  # times a misfit that is too short in least time, which soon becomes impossible
FITTING = 0.11  # radians: phases that move by less have settled
MOST_FITS = 4
SLIGHT_SWING = 5e-3  # of the change: it hardly alters the averaged optimum
SPACING = 2.0  # radians between samples, across which the mean orbit is as good as linear
MOST_SAMPLES = 10_000
COSTATES = slice(COSTATE, LENGTH)


@dataclass(frozen=True)
class Phases:
    """A flight from the ``first`` longitude to the ``last``, which is a ``misfit`` too short."""

    first: float
    last: float
    misfit: float


@dataclass(frozen=True, eq=False)
class _End:
    """At each of its longitudes: the gain, what that adds to the angle, the jump in the mean
    variables that does both, and the forces' swing."""

    longitudes: Array
    gains: Array
    lengthenings: Array
    jumps: Array
    forced: Array


@dataclass(frozen=True, eq=False)
class Phasing:
    """An averaged ``path``, and the problem whose exact flights it stands for."""

    path: MultiArcPath
    control: ControlProblem

    @property
    def _spacing(self) -> float:
        return max(SPACING, self.path.angle / MOST_SAMPLES)

    @cached_property
    def history(self) -> Array:
        return self.path.samples(self._spacing, 1e-8)

    @cached_property
    def _linearised(self) -> Junctions:
        equations = Equations(self.path, np.zeros(len(self.path)))
        at = equations.at(1e-8, equations.start)
        at.factorise(1e-9)
        return at

    @cached_property
    def _nudged(self) -> tuple[MultiArcPath, float]:
        """The optimum if a later longitude of arrival were worth something, and that worth."""
        at = self._linearised
        pull = np.zeros(at.point.shape)
        pull[-1, LONGITUDE] = 1
        step = at.solve(pull)[0]
        worth = NUDGE * at.reach(step)
        point = at.point + worth * step
        nudged = self.path.through(point[:-2], self.path.modes)
        return replace(nudged, corners=point[-2:, PLACE]), worth

    @cached_property
    def _curvature(self) -> Array:
        """The gain's second derivatives by jumps in the orbit, at departure and then at arrival."""
        at, path, rows = self._linearised, self.path, []
        first, last = blocks = np.empty((2, LENGTH + 2, LENGTH))
        Flights(path.control, path.arcs[[0, -1]], path.modes[:2], 1e-6, 1.0).ends(blocks)
        for side, element in product((0, 1), range(LONGITUDE)):
            misses = np.zeros(at.point.shape)
            misses[-3 * side, :LENGTH] = (np.eye(LENGTH) if side else first)[:LENGTH, element]
            step = at.solve(misses)[0]
            arrival = last[:LENGTH] @ step[-3, :LENGTH] + last[-1] * step[-3, LENGTH]
            rows.append(np.append(step[0, ORBIT_COSTATE], arrival[ORBIT_COSTATE]))
        curvature: Array = (np.array(rows) + np.array(rows).T) / 2
        return curvature

    @property
    def flexibility(self) -> float:
        """The radians by which the flight lengthens for a unit worth of each."""
        nudged, worth = self._nudged
        return max(float(nudged.corners[1, LONGITUDE] - self.path.corners[1, LONGITUDE]) / worth, 0)

    @cached_property
    def _nudged_history(self) -> Array:
        return self._nudged[0].samples(self._spacing, 1e-8)

    def points(self, shares: Array) -> Array:
        """Return the path's points at shares of its angle."""
        return _interpolated(self.history, shares * self.path.angle)

    def lengthening(self, shares: Array, mismatches: Array) -> Array:
        """Return what jumps in the variables, at those shares, add to the best flight's angle.

        The system is Hamiltonian, so this is how their conjugates answer that angle's worth.
        """
        nudged = _interpolated(self._nudged_history, shares * self.path.angle)
        nudged[shares == 1, COSTATES] = self._nudged_history[-1, COSTATES]
        response = (nudged - self.points(shares)) / self._nudged[1]
        response[:, LONGITUDE] = 0
        sums: Array = (response[:, COSTATES] * mismatches[:, :COSTATE]).sum(axis=1)
        sums -= (response[:, :COSTATE] * mismatches[:, COSTATES]).sum(axis=1)
        return sums

    @cached_property
    def _ends(self) -> tuple[_End, _End]:
        return self._end(0), self._end(1)

    def _end(self, side: int) -> _End:
        end, mean = self.control.ends[side], self.path.control.ends[side]
        point = self.history[-side, :LENGTH]
        forced, swing, _ = swings(self.path.control, point, PHASES)
        if isinstance(mean, Offset):
            swing[:, ORBIT] -= mean.swing[ORBIT]
        if side in self.osculating:
            swing += forced
        swing[:, COSTATES], longitudes = 0, GRID
        if not end.point_is_free:
            corner = np.append(self.path.corners[side, :LONGITUDE], end.coordinates[LONGITUDE])
            longitudes = end.place_at(corner, point[TIME])[[LONGITUDE]]
            near = [round(longitudes[0] / TURN * PHASES) % PHASES]
            swing, forced = swing[near], forced[near]
        swing *= 2 * side - 1
        lengthenings = self.lengthening(np.full(len(swing), float(side)), swing)
        return _End(longitudes, swing[:, :COSTATE] @ point[COSTATES], lengthenings, swing, forced)

    @property
    def osculating(self) -> list[int]:
        """The sides whose elements a force swings about their means."""
        ends = enumerate(self.control.ends if self.control.dynamics.perturbed else ())
        return [side for side, end in ends if not end.averaged()]

    @cached_property
    def favourite(self) -> tuple["Phasing", Phases]:
        """The best phases, `fitted`."""
        return self.fitted(self.best(1)[0])

    def fitted(
        self, phases: Phases, defect: float = 0.0, least: float = 0.0
    ) -> tuple["Phasing", Phases]:
        """Return the optimum between the mean orbits that osculating ends have near some phases.

        Those orbits change the angle, and so the best phases, which are returned too.
        """
        phasing, sides = self, self.osculating
        swing = max((np.abs(self._ends[n].forced[:, ORBIT]).max() for n in sides), default=0.0)
        for _ in range(MOST_FITS if swing > SLIGHT_SWING * self.path.control.change else 0):
            wanted = {}
            for side in sides:
                end, longitude = phasing._ends[side], (phases.first, phases.last)[side]
                wanted[side] = end.forced[np.abs(wrapped(end.longitudes - longitude)).argmin()]
            if not (path := with_swings(phasing.path, wanted)):
                break
            phasing, before = Phasing(path, self.control), phases
            phases = phasing.best(1, defect, phases, least)[0]
            if _turned(phases, before) < FITTING:
                break
        return phasing, phases

    def shortened(self, misfit: float) -> "Phasing":
        """Return the optimum that sweeps so much less, for a flight between two fixed points."""
        final, longitude = self.path.control.final, self.path.arrival[LONGITUDE]
        swing = final.swing if isinstance(final, Offset) else np.zeros(LONGITUDE)
        held = self.path.under(final=Offset.around(final, swing).pinned())

        def solve(known: MultiArcPath, share: float) -> MultiArcPath | None:
            corners = known.corners.copy()
            corners[1, LONGITUDE] = longitude - share * misfit
            return settled(replace(known, corners=corners, error=math.inf))

        path = follow(solve, held, 0.0, 1.0, 0.3, 15)
        return Phasing(path, self.control) if path else self

    @property
    def is_stiff(self) -> bool:
        """Whether a misfit of a radian costs more than the phases can gain."""
        return bool(2 * self.flexibility * self._range < 1)

    @property
    def _range(self) -> float:
        return float(sum(np.ptp(end.gains) for end in self._ends) + np.ptp(self._losses))

    @cached_property
    def _losses(self) -> Array:
        """What each pair of longitudes loses to second order, as where J2 swings a circle's e."""
        early, late = (end.jumps[:, ORBIT] for end in self._ends)
        (first, both), (_, last) = (np.hsplit(half, 2) for half in np.vsplit(self._curvature, 2))
        own = (early @ first * early).sum(axis=1)[:, None] + (late @ last * late).sum(axis=1)
        losses: Array = np.maximum(-own / 2 - early @ both @ late.T, 0)
        return losses

    def best(
        self, count: int, defect: float = 0.0, near: Phases | None = None, least: float = 0.0
    ) -> list[Phases]:
        """Return so many local optima, best first, if the average is a ``defect`` too short.

        They may have to lie ``near`` some others, and sweep an angle over the ``least``.
        """
        start, end = self._ends
        sweep = self.history[-1, LONGITUDE] - self.history[0, LONGITUDE] + defect
        wanted = (start.longitudes + start.lengthenings + sweep)[:, None] + end.lengthenings
        if self.control.time_weight:
            wanted += self._losses * self.path.angle / self.path.cost
        misfits = wrapped(wanted - end.longitudes) + TURN * np.array([0, 1, -1])[:, None, None]
        # So much of a misfit is taken up by a move within one cell of the grid.
        rises = [np.abs(np.roll(wanted, 1, n) - np.roll(wanted, -1, n)) for n in (0, 1)]
        rises[0][[0, -1]] = np.abs(wrapped(rises[0][[0, -1]]))
        excess = np.maximum(np.abs(misfits) - (rises[0] + rises[1]) / 4, 0)
        if self.control.time_weight:
            excess[misfits > 0] *= HASTY
        flexibility = max(self.flexibility, STIFFEST**2 / (2 * self._range + 1e-30), 1e-30)
        gains = start.gains[:, None] + end.gains - self._losses - excess**2 / (2 * flexibility)
        firsts, lasts = start.longitudes[:, None], wanted - misfits
        allowed = lasts - firsts > least
        if near:
            allowed &= np.abs(wrapped(firsts - near.first)) < APART
            allowed &= np.abs(wrapped(end.longitudes - near.last)) < APART
        gains[~allowed], peaks = -np.inf, allowed
        for axis, shift in ((1, 1), (1, -1), (2, 1), (2, -1)):
            peaks &= gains >= np.roll(gains, shift, axis)
        found: list[Phases] = []
        for n, i, j in np.argwhere(peaks)[np.argsort(-gains[peaks], kind="stable")][:PHASES]:
            new = Phases(firsts[i, 0], lasts[n, i, j], misfits[n, i, j])
            if all(apart(new, other) > APART for other in found):
                found.append(new)
            if len(found) == count:
                break
        if not found:
            raise NumericalError("no phases fit the flight")
        return found


def _turned(one: Phases, other: Phases) -> float:
    """Return how far apart their longitudes are, whatever the whole revolutions."""
    return float(np.abs(wrapped(np.array([one.first - other.first, one.last - other.last]))).max())


def apart(one: Phases, other: Phases) -> float:
    start = float(wrapped(np.array(one.first - other.first)))
    return max(abs(start), abs(one.last - one.first - other.last + other.first) / 2)


def _interpolated(rows: Array, angles: Array) -> Array:
    return np.column_stack([np.interp(angles, rows[:, LENGTH], each) for each in rows.T[:LENGTH]])
