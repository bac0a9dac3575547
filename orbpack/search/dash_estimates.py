"""Where a dash is quickest, if gravity is taken to be the same all along it.

Let two points coast, one on each orbit, and compare them in the middle of the flight, which is the
mean time of its delta-v. The thrust alone must make up their difference in position and in
velocity. The primer of that problem is linear in time.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from orbpack.control.boundaries import Boundary
from orbpack.control.elements import LONGITUDE, TURN, angular_rates, states_and_jacobians
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.shooting.dash import DashPath, dash_with

PHASES = 24  # on the initial orbit: the time has at most a few valleys in a revolution
MOST_VALLEYS = 3  # two nodes, and the place where the orbits are nearest
ZOOMS, ZOOM = 18, np.linspace(-1, 1, 9)  # each grid spans two steps of the last: to 1e-10 radians
LEVEL = 1e-5  # relative: a grid whose costs agree so well is at the bottom of its valley
SWEEPS = 4  # for the time, which moves a fixed point's coast and lightens the spacecraft
REWEIGHTINGS, INSTANTS = 30, (np.arange(64) + 0.5) / 64  # they give the primer to about a degree
FAINTEST = 1e-6  # of the longest primer: along one line it passes through zero
SIMPLEX = 0.1  # in any coordinate: small beside a valley, and large beside its rounding


@dataclass(frozen=True, eq=False)
class Estimate:
    """A flight of about that ``delta_v``, whose two coasting points are at ``middles`` midway.

    Dashes are compared by delta-v. Their times tie once they burn nearly the whole mass.
    """

    control: ControlProblem
    middles: Array  # a row of coordinates for each end
    delta_v: float

    @cached_property
    def time(self) -> float:
        return float(self.control.engine.burn_time(self.delta_v))

    @cached_property
    def places(self) -> Array:
        return _places(self.control, self.middles)

    @property
    def sweep(self) -> float:
        """The angle that the faster of the two covers."""
        return float(angular_rates(self.places).max() * self.time)

    def guess(self) -> DashPath:
        control, corners = self.control, self.middles.copy()
        gap = np.diff(states_and_jacobians(self.places)[0], axis=0).reshape(2, 3)
        middle, slope = _primer(control, gap, self.time)
        early = _middle(control, self.time)
        corners[:, LONGITUDE] += angular_rates(self.places) * [-early, self.time - early]
        free = np.array([end.point_is_free for end in control.ends])
        for side in np.flatnonzero(~free):
            # The time is rough, and so a fixed point is missed. The free one must move with it.
            fixed = control.ends[side].coordinates[LONGITUDE]
            fixed += TURN * round((corners[side, LONGITUDE] - fixed) / TURN)
            corners[free, LONGITUDE] += fixed - corners[side, LONGITUDE]
            corners[side, LONGITUDE] = fixed
        costates = np.append(-slope, middle - slope * early)
        return dash_with(control, corners, costates, self.time)


def valleys(control: ControlProblem) -> list[Estimate]:
    """Return the dashes from the most promising points of the initial orbit, quickest first."""
    grid = TURN * np.arange(PHASES if control.initial.point_is_free else 1) / PHASES
    costs = _least_delta_vs(control, 0.0, grid)
    if control.dynamics.outages and control.initial.point_is_free:
        costs = np.where(_has_thrust(control, grid, costs), costs, math.inf)
    lowest = np.flatnonzero((costs <= np.roll(costs, 1)) & (costs <= np.roll(costs, -1)))
    lowest = lowest[np.isfinite(costs[lowest])]
    starts = sorted(lowest, key=costs.__getitem__)[:MOST_VALLEYS]
    return sorted((quickest(control, grid[n]) for n in starts), key=lambda dash: dash.delta_v)


def quickest(control: ControlProblem, near: float) -> Estimate:
    """Return the quickest dash from near a longitude, or else from the fixed point."""
    time, first = 0.0, np.array(near)
    for _ in range(1 if all(end.point_is_free for end in control.ends) else SWEEPS):
        if control.initial.point_is_free:
            first = _least(partial(_least_delta_vs, control, time), first, TURN / PHASES)
        else:
            first = _coasted(control.initial, _middle(control, time))
        last, delta_v = _arrivals(control, first, time)
        time = float(control.engine.burn_time(delta_v))
    middles = np.array([end.coordinates for end in control.ends])
    middles[:, LONGITUDE] = first, last
    estimate = Estimate(control, middles, float(delta_v))
    return _freed(estimate) if any(end.orbit_is_free for end in control.ends) else estimate


def _has_thrust(control: ControlProblem, longitudes: Array, delta_vs: Array) -> list[bool]:
    """Return whether a dash about each longitude is clear of outages, with room to be moved."""
    clear = []
    for longitude, time in zip(longitudes, control.engine.burn_time(delta_vs), strict=True):
        half = angular_rates(control.initial.along(np.array([longitude])))[0] * time / 2
        places = control.initial.along(longitude + (half + TURN / PHASES) * ZOOM)
        positions = states_and_jacobians(places)[0][:, :3]
        clear.append(all(control.dynamics.allows_thrust(time / 2, each) for each in positions))
    return clear


def _freed(estimate: Estimate) -> Estimate:
    """Return the estimate with its free elements moved to where it is quickest."""
    from scipy.optimize import Bounds, minimize

    control = estimate.control
    free = np.array([end.free for end in control.ends])

    def moved(values: Array) -> Estimate:
        middles = estimate.middles.copy()
        middles[free] = values
        delta_v = _delta_vs(control, *_places(control, middles))
        return Estimate(control, middles, float(np.nan_to_num(delta_v, nan=math.inf)))

    start, lowest = estimate.middles[free], np.array([end.lowest for end in control.ends])[free]
    found = minimize(
        lambda values: moved(values).delta_v / estimate.delta_v,
        start,
        method="Nelder-Mead",
        bounds=Bounds(lowest),
        options={"initial_simplex": [start, *start + SIMPLEX * np.eye(len(start))]},
    )
    return moved(found.x)


def _arrivals(control: ControlProblem, firsts: Array, time: float) -> tuple[Array, Array]:
    """Return the best longitude on the final orbit for each of the ``firsts``, and its cost."""
    initial, final = control.ends
    leaving = initial.along(firsts)
    if final.point_is_free:
        across = leaving[..., None, :]
        lasts = _least(lambda grid: _delta_vs(control, across, final.along(grid)), firsts, math.pi)
    else:
        lasts = np.full_like(firsts, _coasted(final, _middle(control, time) - time))
    return lasts, _delta_vs(control, leaving, final.along(lasts))


def _least_delta_vs(control: ControlProblem, time: float, firsts: Array) -> Array:
    return _arrivals(control, firsts, time)[1]


def _delta_vs(control: ControlProblem, firsts: Array, lasts: Array) -> Array:
    """Estimate the least between places: exactly, if only positions or velocities differ."""
    first, last = (
        states_and_jacobians(each.reshape(-1, each.shape[-1]))[0].reshape(each.shape)
        for each in (firsts, lasts)
    )
    distance, speed = (np.linalg.norm(part, axis=-1) for part in np.split(last - first, 2, -1))
    engine = control.engine
    acceleration = engine.thrust
    for _ in range(SWEEPS):
        delta_v: Array = np.sqrt((speed**2 + np.hypot(speed**2, 8 * acceleration * distance)) / 2)
        acceleration = delta_v / engine.burn_time(delta_v)
    return delta_v


def _primer(control: ControlProblem, gap: Array, time: float) -> Array:
    """Return the primer midway and its rate, by reweighting the solution of least energy."""
    offsets, masses = INSTANTS * time - _middle(control, time), _masses(control, time)
    basis, weights = np.array([np.ones_like(offsets), offsets]), 1 / masses
    for _ in range(REWEIGHTINGS):
        primer: Array = np.linalg.solve(basis * weights @ basis.T, np.array([gap[1], -gap[0]]))
        lengths = np.linalg.norm(basis.T @ primer, axis=1)
        weights = 1 / masses / np.maximum(lengths / lengths.max(), FAINTEST)
    return primer


def _masses(control: ControlProblem, time: float) -> Array:
    return 1 - control.engine.thrust * control.engine.inverse_exhaust * time * INSTANTS


def _middle(control: ControlProblem, time: float) -> float:
    """Return the mean time of a burn's delta-v. It is late, since the spacecraft grows lighter."""
    return float(np.average(INSTANTS, weights=1 / _masses(control, time))) * time


def _least(cost: Callable[[Array], Array], centres: Array, width: float) -> Array:
    """Return where the cost is least, within that width of each centre."""
    for _ in range(ZOOMS):
        costs = cost(centres[..., None] + width * ZOOM)
        centres = np.array(centres + width * ZOOM[costs.argmin(axis=-1)])
        width *= ZOOM[1] - ZOOM[0]
        if (np.ptp(costs, axis=-1) < LEVEL * costs.min(axis=-1)).all():
            break
    return centres


def _coasted(end: Boundary, time: float) -> Array:
    """Return roughly the longitude that an end's fixed point has after that time."""
    return np.array(end.place[LONGITUDE] + angular_rates(end.place[None])[0] * time)


def _places(control: ControlProblem, coordinates: Array) -> Array:
    ends = zip(control.ends, coordinates, strict=True)
    return np.array([end.place_at(row, end.time) for end, row in ends])
