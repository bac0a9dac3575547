"""A problem as the multi-arc method sees it, and the paths that solve it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import (
    COSTATE,
    LONGITUDE,
    SPENT,
    TIME,
    F,
    G,
    H,
    K,
    P,
    coast_time,
    inverse_radii,
    period,
)
from orbpack.model import Problem
from orbpack.model.orbit import perifocal_axes
from orbpack.model.scaling import Dynamics, Scale
from orbpack.model.sun import PENUMBRA, Sun
from orbpack.model.vectors import Array
from orbpack.numerics.effort import Effort
from orbpack.numerics.errors import NumericalError
from orbpack_kernels import longitude
from orbpack_kernels.junctions import Terms, primer_size

from ..setting import CEILING, FIRM_FLOOR, FLOOR, FLOOR_MARGIN, Setting
from .ends import End, end_of

Modes = NDArray[np.int8]

COAST, BURN, SMOOTHED, AVERAGED, SWITCHED = range(5)
LENGTH = 16  # an arc's last column is the angle that it spans, or at its end its Hamiltonian
SWITCHING, SUNLIGHT, OWNER, ENGINE = range(17, 21)  # what a sample adds to an arc's columns
PRIMER_SHARES = np.array([2, 1, 1, 0.5, 0.5])  # of each element's costate, where p is 1


@dataclass(frozen=True, eq=False)
class Mission:
    """The scaled problem. Its cost is ``thrift`` times delta-v plus ``haste`` times time."""

    problem: Problem
    scale: Scale
    axes: Array  # rows: the frame's axes in the user's frame
    dynamics: Dynamics
    start: End
    finish: End
    change: float  # how much the elements must change, at most 1: the scale of their errors
    planar: bool
    ceiling: float  # the soft bounds, as in a Setting
    floor: float
    surface: float
    effort: Effort
    floor_give: float = 0.5
    time: float | None = None  # the duration, if it is held
    thrift: float = 1.0
    haste: float = 0.0
    blur: float = 1.0  # of a smoothed throttle: 1 gives least energy, and 0 least fuel
    dusk: float = 0.0  # the width of the shadow's edge in radians, if that is smoothed
    edge_rate: float = 0.0  # at which the longitude of arrival moves, if it is on the shadow's edge
    touches: tuple[tuple[int, float], ...] = ()  # the nodes that touch the shadow, and their forces
    firmness: float = 0.0  # of the springs that keep those nodes out of it
    points: int = 32  # on a revolution, for its average

    @cached_property
    def states(self) -> list[int]:
        return [P, F, G, *(() if self.planar else (H, K)), LONGITUDE, SPENT, TIME]

    @property
    def deadline(self) -> float | None:
        return self.problem.deadline and self.problem.deadline / self.scale.time

    @property
    def may_arrive_early(self) -> bool:
        """Whether a transfer that takes less than the deadline will do, if need be with a wait."""
        problem = self.problem
        if problem.time is None:
            return True
        waits_first = problem.initial.true_anomaly is None and not problem.forces
        return waits_first or (problem.final.true_anomaly is None and not problem.forces.perturbed)

    @property
    def coasts_at_free_ends(self) -> bool:
        """Whether a coast to or from a free point can be of use.

        On a two-body orbit it only uses up time.
        """
        return self.dynamics.perturbed or not self.may_arrive_early

    @property
    def end_floor(self) -> tuple[float, float]:
        """The floor under an end's free shape, which is above the body, and its give."""
        return max(self.floor, self.surface * (1 + FLOOR_MARGIN)), FIRM_FLOOR

    @cached_property
    def parameters(self) -> Array:
        """The constants of the equations, in the order that the kernel takes them."""
        shade = np.zeros(12)
        if self.problem.forces.eclipse and self.problem.epoch:
            sun = Sun.at(self.problem.epoch)
            shade[:3] = sun.anomaly, sun.rate * self.scale.time, sun.eccentricity
            shade[3:9] = (sun.axes @ self.axes.T).ravel()
            shade[9:] = self.surface, math.cos(PENUMBRA), math.sin(PENUMBRA)
        smoothing = math.sqrt(1 - self.blur**2), self.blur, self.dusk, self.points
        return np.concatenate([smoothing, shade, self.dynamics.parameters])


@dataclass(frozen=True, eq=False)
class Path:
    """Arcs, each in one of the ``modes``, between two ends at the coordinates ``corners``.

    A guess has no ``error``. A solution meets the equations to within it, at a ``cost``.
    """

    mission: Mission
    arcs: Array
    modes: Modes
    corners: Array
    cost: float = math.nan
    error: float = math.inf

    def __len__(self) -> int:
        return len(self.arcs)

    def under(self, **changes: object) -> "Path":
        """Return the path as a guess for a changed mission."""
        mission = replace(self.mission, **changes)  # type: ignore[arg-type]
        return Path(mission, self.arcs, self.modes, self.corners)

    def through(self, arcs: Array, modes: Modes) -> "Path":
        """Return a guess of other arcs for the same mission."""
        return Path(self.mission, np.ascontiguousarray(arcs), modes.astype(np.int8), self.corners)

    def fly(self, arcs: Array, modes: Modes, tolerance: float = 1e-9) -> Array:
        """Return the ends of any arcs near the path. Raise NumericalError if one has none."""
        mission, arcs = self.mission, np.ascontiguousarray(arcs)
        scales = tolerance, mission.change, primer_size(self.arcs)
        ends, _, steps = longitude.fly(arcs, modes.astype(np.int8), mission.parameters, *scales)
        if steps < 0:
            raise NumericalError("the integration failed")
        return ends

    def samples(self, spacing: float, tolerance: float = 1e-9) -> Array:
        """Return rows along every arc, each with its angle from the start in the last column."""
        mission = self.mission
        scales = tolerance, mission.change, primer_size(self.arcs)
        rows = longitude.sample(self.arcs, self.modes, mission.parameters, *scales, spacing).copy()
        rows[:, LENGTH] += (self.lengths.cumsum() - self.lengths)[rows[:, OWNER].astype(int)]
        return rows

    @cached_property
    def arrival(self) -> Array:
        end: Array = self.fly(self.arcs[-1:], self.modes[-1:], 1e-12)[0]
        return end

    @property
    def lengths(self) -> Array:
        return self.arcs[:, LENGTH]

    @property
    def angle(self) -> float:
        return float(self.lengths.sum())

    @property
    def duration(self) -> float:
        return float(self.arrival[TIME])

    @property
    def delta_v(self) -> float:
        return float(self.arrival[SPENT])

    @property
    def price(self) -> float:
        """What a unit more of time would save."""
        return -float(self.arrival[COSTATE + TIME])

    @property
    def bounded(self) -> tuple[bool, bool]:
        """Whether the ceiling holds the orbit of any coast, and whether the floor does."""
        return Terms(self.mission, self.modes, np.zeros(len(self))).bounded(self.arcs)

    @property
    def hits_body(self) -> bool:
        """Whether it plainly does. A graze is left to the checks."""
        rows = self.samples(0.2, 1e-7)
        return bool((rows[:, P] < self.mission.surface * inverse_radii(rows)).any())

    @cached_property
    def burns(self) -> int:
        self_switching = self.mission.problem.forces.eclipse or self.modes[0] == SWITCHED
        burning = self.samples(math.inf)[:, ENGINE] > 0 if self_switching else self.modes == BURN
        return int(burning[0] + (burning[1:] > burning[:-1]).sum())


def mission_of(problem: Problem, setting: Setting, seeded: Problem) -> Mission:
    """Return the mission in free time. ``seeded`` has the free elements' first values."""
    scale, orbits = Scale.of(problem), (seeded.initial, seeded.final)
    axes, planar = setting.axes, setting.planar
    if problem.forces.j2 or {"i", "raan"} & {*problem.initial.free, *problem.final.free}:
        # These need the body's equator. Upside down, a retrograde orbit is far from singular.
        side = 1 if sum(perifocal_axes(orbit)[2, 2] for orbit in orbits) >= 0 else -1
        axes = np.diag([1.0, side, side])
        planar &= all(orbit.i in (0, 180) and "i" not in orbit.free for orbit in orbits)
    start, finish = (end_of(orbit, scale.length, axes) for orbit in orbits)
    return Mission(
        problem,
        scale,
        axes,
        Dynamics.of(problem, scale),
        start,
        finish,
        max(setting.change, _unseen_change(seeded, start, finish, scale)),
        planar and not problem.forces.eclipse,
        CEILING * max(problem.initial.apoapsis, problem.final.apoapsis) / scale.length,
        FLOOR * min(problem.initial.periapsis, problem.final.periapsis) / scale.length,
        (problem.body.radius or 0.0) / scale.length,
        setting.effort,
    )


def _unseen_change(problem: Problem, start: End, finish: End, scale: Scale) -> float:
    """Return the change that forces and phasing ask for, even between orbits that are the same."""
    first, last = start.place, finish.place
    change = Dynamics.of(problem, scale).oblateness / first[P] ** 2 + 1e-6 * bool(
        problem.forces.drag
    )
    if problem.deadline and not (start.free[LONGITUDE] or finish.free[LONGITUDE]):
        time, turn = problem.deadline / scale.time, float(period(first))
        lag = math.remainder(coast_time(first, first[LONGITUDE], last[LONGITUDE]) - time, turn)
        change += abs(lag) / time
    return min(max(abs(change), 1e-12), 1.0)
