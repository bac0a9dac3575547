"""Where on their orbits a spiral should start and end, and after how many revolutions.

The exact flight swings about the averaged one, so at each end the costates price each longitude.
The two longitudes must also fit the angle that the flight sweeps, which a spiral between circles
can hardly vary.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from orbpack.control.elements import COSTATE, LONGITUDE, ORBIT, TIME, TURN, wrapped
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array

from ..multi_arc.equations import Equations
from ..multi_arc.path import LENGTH, MultiArcPath
from .ends import Offset
from .short_period import swings
from .solver import settled

PHASES = 192  # on a revolution
GRID = TURN * np.arange(PHASES) / PHASES
NUDGE = 1e-3  # of a step's region of trust: small enough to be linear, and far above the noise
STIFFEST = 0.05  # radians: the misfit that costs as much as the phases can gain, or the grid shows
APART = 0.5  # radians: phases nearer than this lead to one optimum
SPACING = 2.0  # radians between samples, across which the mean orbit is as good as linear
COSTATES = slice(COSTATE, LENGTH)


@dataclass(frozen=True)
class Phases:
    """A flight from the ``first`` longitude to the ``last``, which is a ``misfit`` too short."""

    first: float
    last: float
    misfit: float
    gain: float


@dataclass(frozen=True, eq=False)
class Phasing:
    """An averaged ``path``, and the problem whose exact flights it stands for."""

    path: MultiArcPath
    control: ControlProblem

    @cached_property
    def history(self) -> Array:
        return self.path.samples(SPACING, 1e-8)

    @cached_property
    def _nudged(self) -> tuple[MultiArcPath, float]:
        """The optimum if a later longitude of arrival were worth something, and that worth."""
        equations = Equations(self.path, np.zeros(len(self.path)))
        at = equations.at(1e-8, equations.start)
        at.factorise(1e-9)
        pull = np.zeros(at.point.shape)
        pull[-1, LONGITUDE] = 1
        step = at.solve(pull)[0]
        worth = NUDGE * at.reach(step)
        point = at.point + worth * step
        return replace(
            self.path.through(point[:-2], self.path.modes), corners=point[-2:, :6]
        ), worth

    @property
    def flexibility(self) -> float:
        """The radians by which the flight lengthens for a unit worth of each."""
        nudged, worth = self._nudged
        return max(float(nudged.corners[1, LONGITUDE] - self.path.corners[1, LONGITUDE]) / worth, 0)

    @cached_property
    def _nudged_history(self) -> Array:
        return self._nudged[0].samples(SPACING, 1e-8)

    def points(self, shares: Array) -> Array:
        """Return the path's points at shares of its angle."""
        return _interpolated(self.history, shares * self.path.angle)

    def lengthening(self, shares: Array, mismatches: Array) -> Array:
        """Return what jumps in the variables, at those shares, add to the best flight's angle.

        The system is Hamiltonian, so this is the response of their conjugates to that angle's worth.
        """
        nudged = _interpolated(self._nudged_history, shares * self.path.angle)
        nudged[shares == 1, COSTATES] = self._nudged_history[-1, COSTATES]
        response = (nudged - self.points(shares)) / self._nudged[1]
        response[:, LONGITUDE] = 0
        sums: Array = (response[:, COSTATES] * mismatches[:, :COSTATE]).sum(axis=1)
        return sums - (response[:, :COSTATE] * mismatches[:, COSTATES]).sum(axis=1)

    @cached_property
    def _ends(self) -> list[tuple[Array, Array, Array, Array]]:
        """Each end's longitudes, with the gain, the lengthening and the forces' swing at each."""
        found = []
        for side, (end, mean) in enumerate(zip(self.control.ends, self.path.control.ends)):
            point = self.history[-side, :LENGTH]
            forced, swing, _ = swings(self.path.control, point, PHASES)
            if isinstance(mean, Offset):
                swing[:, ORBIT] -= mean.swing[ORBIT]
            if isinstance(mean, Offset) or not end.averaged():
                swing += forced
            swing[:, COSTATES], longitudes = 0, GRID
            if not end.point_is_free:
                corner = np.append(self.path.corners[side, :LONGITUDE], end.coordinates[LONGITUDE])
                longitudes = end.place_at(corner, point[TIME])[[LONGITUDE]]
                near = [round(longitudes[0] / TURN * PHASES) % PHASES]
                swing, forced = swing[near], forced[near]
            swing *= 2 * side - 1
            lengthening = self.lengthening(np.full(len(swing), float(side)), swing)
            found.append((longitudes, swing[:, :COSTATE] @ point[COSTATES], lengthening, forced))
        return found

    def with_osculating_ends(self) -> "Phasing":
        """Return the optimum between the mean orbits that osculating ends have, where best."""
        ends = list(self.path.control.ends)
        for side, (end, (_, gains, _, forced)) in enumerate(zip(self.control.ends, self._ends)):
            if self.control.dynamics.perturbed and not end.averaged():
                ends[side] = Offset.around(ends[side], forced[gains.argmax()])
        if tuple(ends) == self.path.control.ends:
            return self
        path = settled(self.path.under(initial=ends[0], final=ends[1]))
        return Phasing(path, self.control) if path else self

    @property
    def is_stiff(self) -> bool:
        """Whether a misfit of a radian costs more than the phases can gain."""
        return bool(2 * self.flexibility * self._range < 1)

    @property
    def _range(self) -> float:
        return float(sum(np.ptp(gains) for _, gains, _, _ in self._ends))

    def best(self, count: int, defect: float = 0.0) -> list[Phases]:
        """Return so many local optima, best first, if the average is a ``defect`` too short."""
        (firsts, early, before, _), (lasts, late, after, _) = self._ends
        sweep = self.history[-1, LONGITUDE] - self.history[0, LONGITUDE] + defect
        wanted = (firsts + before + sweep)[:, None] + after
        misfits = wrapped(wanted - lasts) + TURN * np.array([0, 1, -1])[:, None, None]
        flexibility = max(self.flexibility, STIFFEST**2 / (2 * self._range + 1e-30), 1e-30)
        gains = early[:, None] + late - misfits**2 / (2 * flexibility)
        peaks = np.full(gains.shape, True)
        for axis, shift in ((1, 1), (1, -1), (2, 1), (2, -1)):
            peaks &= gains >= np.roll(gains, shift, axis)
        found: list[Phases] = []
        for n, i, j in np.argwhere(peaks)[np.argsort(-gains[peaks], kind="stable")][:PHASES]:
            last = wanted[i, j] - misfits[n, i, j]
            new = Phases(firsts[i], last, misfits[n, i, j], gains[n, i, j])
            if len(found) < count and not any(_are_alike(new, other) for other in found):
                found.append(new)
        return found


def _are_alike(one: Phases, other: Phases) -> bool:
    start = float(wrapped(np.array(one.first - other.first)))
    return abs(start) < APART and abs(one.last - one.first - other.last + other.first) < 2 * APART


def _interpolated(rows: Array, angles: Array) -> Array:
    return np.column_stack([np.interp(angles, rows[:, LENGTH], each) for each in rows.T[:LENGTH]])
