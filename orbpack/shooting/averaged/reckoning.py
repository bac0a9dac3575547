"""A first reckoning of a spiral, in closed form: its delta-v, its time and its revolutions.

The orbit goes straight through the elements while its node and apse line drift. What gap remains
between the nodes is closed by thrust, directly or by changing the rate of that drift.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from orbpack.control.boundaries import Boundary
from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    ORBIT,
    SPENT,
    TIME,
    TURN,
    F,
    G,
    H,
    K,
    P,
    period,
    wrapped,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack_kernels.averaging import averages

from .ends import at_nearest, mean_end, turned

WAY = np.linspace(0, 1, 33)  # shares of the straight way, for sums along it
INCLINED = 0.02  # tan(i / 2): a flatter orbit's node is not worth following
ECCENTRICITY_COST = 0.65  # of the circular speed, for a unit of e on the best steering law
DRIFT_POWER = 7  # the node's drift goes as this power of the circular speed
USE = 1 / 3  # of the time, for which the whole delta-v would have to change the drift
TIMES = np.geomspace(1e-3, 1, 700)  # shares of the longest time, a hundredth apart
SLIGHT_GAIN = 1e-3  # of the delta-v: an earlier arrival must save more to be aimed at
LEAST_DELTA_V = 1e-9


@dataclass(frozen=True, eq=False)
class Reckoning:
    """A flight of that ``time`` for a ``control`` whose ends are mean ones.

    It goes along the orbits of a ``way``, as seen by a frame that follows their drift, and closes
    a ``gap`` in the longitude of the node.
    """

    control: ControlProblem
    way: "Way"
    time: float
    gap: float

    @classmethod
    def of(cls, control: ControlProblem, laps: int = 0) -> "Reckoning":
        """Return the likeliest flight, or one that goes so many ``laps`` further round the pole."""
        initial, final = map(mean_end, control.ends)
        time = control.deadline or 0.0
        for _ in range(2):  # the time decides where the free elements drift to, and they the time
            way = Way.between(control, initial.place, final.place_at(final.coordinates, time))
            node, apse = way.drift(time)
            final = at_nearest(final, turned(initial.place, node[-1], apse[-1]), time)
            initial = at_nearest(initial, turned(final.place, -node[-1], -apse[-1]), 0.0)
            control = replace(control, initial=initial, final=final)
            way = Way.between(control, initial.place, final.place, apse[-1] - node[-1])
            time = _best_time(control, way, laps)
        node, apse = way.drift(time)
        final = at_nearest(final, turned(initial.place, node[-1], apse[-1]), time)
        initial = at_nearest(initial, turned(final.place, -node[-1], -apse[-1]), 0.0)
        control = replace(control, initial=initial, final=final)
        gap = float(_gaps(control, way, np.array([time]))[0]) + TURN * laps
        last = turned(final.place, -node[-1] - gap, -apse[-1] - gap)
        return cls(control, Way(control, initial.place[ORBIT], last[ORBIT]), time, gap)

    @cached_property
    def delta_v(self) -> float:
        return float(self.way.delta_v_with(np.array(self.gap), np.array(self.time)))

    @property
    def burn_time(self) -> float:
        return float(self.control.engine.burn_time(self.delta_v))

    @property
    def revolutions(self) -> float:
        return self.time / self.way.period

    @property
    def burning_revolutions(self) -> float:
        return self.burn_time / self.way.period


@dataclass(frozen=True, eq=False)
class Way:
    """The straight way between two orbits, at a steady acceleration."""

    control: ControlProblem
    first: Array
    last: Array

    @classmethod
    def between(
        cls, control: ControlProblem, first: Array, last: Array, apse_drift: float = 0.0
    ) -> "Way":
        """Where the nodes drift, return the way to the last orbit with its node on the first's."""
        turn = _node(first) - _node(last) if _follows_node(control, first, last) else 0.0
        return cls(control, first[ORBIT], turned(last, turn, turn - apse_drift)[ORBIT])

    def at(self, shares: Array) -> Array:
        orbits: Array = self.first + np.outer(shares, self.last - self.first)
        sizes = _sizes(np.array([self.first, self.last]))
        orbits[:, P] = sizes[0] * (sizes[1] / sizes[0]) ** shares * _roundness(orbits)
        return orbits

    @cached_property
    def middles(self) -> Array:
        return self.at((WAY[1:] + WAY[:-1]) / 2)

    @cached_property
    def steps(self) -> Array:
        """The delta-v of each step, by Edelbaum's averages."""
        orbits, middles = self.at(WAY), self.middles
        change, root = np.diff(orbits, axis=0), np.sqrt(_roundness(middles))
        size = np.diff(np.log(_sizes(orbits))) / 2
        shape = ECCENTRICITY_COST * np.hypot(change[:, F], change[:, G]) / root
        plane = math.pi * np.hypot(change[:, H], change[:, K]) * root / (1 + _tilts(middles) ** 2)
        steps: Array = np.sqrt((size**2 + shape**2 + plane**2) / _sizes(middles))
        return steps + LEAST_DELTA_V / len(steps)

    @cached_property
    def times(self) -> Array:
        """The share of the time that each step takes."""
        shares: Array = self.steps / self.steps.sum()
        return shares

    @cached_property
    def period(self) -> float:
        """The time over the revolutions."""
        return float(1 / (self.times / period(self.middles)).sum())

    @cached_property
    def rates(self) -> tuple[Array, Array]:
        """Those at which the longitudes of the node and of periapsis drift, on each step."""
        tilt, motion = _tilts(self.middles), TURN / period(self.middles)
        cosine, node, apse = (1 - tilt**2) / (1 + tilt**2), 0 * tilt, 0 * tilt
        for force in self.control.dynamics.forces:
            turns = force.precession(self.middles[:, P], cosine)
            node, apse = node + turns[0] * motion, apse + (turns[0] + turns[1]) * motion
        return node, apse

    def drift(self, time: float) -> tuple[Array, Array]:
        """Return how far those have drifted at the start and after each step of a flight."""
        node, apse = (np.append(0, (rate * self.times).cumsum()) * time for rate in self.rates)
        return node, apse

    @cached_property
    def decay(self) -> float:
        """The rate at which the forces lower the logarithm of p."""
        points = np.zeros((len(self.middles), COLUMNS))
        points[:, ORBIT], points[:, COSTATE + P], points[:, COSTATE + SPENT] = self.middles, 1, -1
        coasting = replace(self.control, dynamics=self.control.dynamics.coasting, points=1)
        rates = averages(points, coasting.parameters)
        return -float(self.times @ (rates[:, P] / points[:, P] / rates[:, TIME]))

    def growth(self, times: Array | float) -> Array | float:
        """Return what the engine must add to the logarithm of p in flights of those times."""
        return math.log(self.last[P] / self.first[P]) + self.decay * times

    def delta_v_with(self, gaps: Array, times: Array) -> Array:
        """Return the delta-v of flights that also close those gaps between the nodes."""
        tilt = float(self.times @ _tilts(self.middles))
        sine, cosine = 2 * tilt / (1 + tilt**2), abs(1 - tilt**2) / (1 + tilt**2)
        equatorial = abs(self.times @ self.rates[0]) / max(cosine, 1e-9)
        lever = equatorial * math.hypot(DRIFT_POWER * cosine, 2 / math.pi * sine)
        reach = np.hypot(USE * lever * times, 2 / math.pi / max(sine, 1e-9))
        speed = self.times @ _sizes(self.middles) ** -0.5
        upkeep = speed * (np.abs(self.growth(times)) - abs(self.growth(0.0))) / 2
        delta_v: Array = np.hypot(self.steps.sum() + upkeep, speed * gaps / reach)
        return delta_v


def _best_time(control: ControlProblem, way: Way, laps: int) -> float:
    """Return the least time that would do, or else the cheapest that the deadline allows."""
    engine, deadline = control.engine, control.deadline or 0.0
    if control.time_weight:
        direct = float(engine.burn_time(way.steps.sum()))
        longest = engine.burn_time(way.steps.sum() + 2 / math.sqrt(_sizes(way.middles).min()))
        times = np.geomspace(direct, longest, 4 * len(TIMES))
    elif control.may_arrive_early:
        times = deadline * TIMES
    else:
        return deadline
    delta_v = way.delta_v_with(_gaps(control, way, times) + TURN * laps, times)
    enough = engine.burn_time(delta_v) <= times * (1 + 1e-9)
    if control.time_weight:
        return float(times[enough.argmax() if enough.any() else -1])
    costs = np.where(enough, delta_v, np.inf)
    return float(times[costs.argmin()]) if costs.min() < (1 - SLIGHT_GAIN) * costs[-1] else deadline


def _gaps(control: ControlProblem, way: Way, times: Array) -> Array:
    """Return by how far the final node lies ahead of the one that has drifted for each time."""
    initial, final = control.ends
    gaps = np.zeros(len(times))
    if _follows_node(control, initial.place, final.place) and not any(map(_turns, control.ends)):
        targets = final.places(np.tile(final.coordinates, (len(times), 1)), times)
        gaps = wrapped(_node(targets) - _node(initial.place) - way.drift(1.0)[0][-1] * times)
    return gaps


def _turns(end: Boundary) -> bool:
    """Return whether an end's node is free."""
    if not end.orbit_is_free:
        return False
    moved = at_nearest(end, turned(end.place, 1.0, 1.0), end.time).place
    return bool(abs(wrapped(_node(moved) - _node(end.place))) > 0.5)


def _follows_node(control: ControlProblem, *orbits: Array) -> bool:
    drifts = any(force.precession(1.0, 1.0)[0] for force in control.dynamics.forces)
    return drifts and all(_tilts(orbit) > INCLINED for orbit in orbits)


def _node(orbits: Array) -> Array:
    return np.arctan2(orbits[..., K], orbits[..., H])


def _tilts(orbits: Array) -> Array:
    return np.hypot(orbits[..., H], orbits[..., K])


def _roundness(orbits: Array) -> Array:
    return 1 - orbits[:, F] ** 2 - orbits[:, G] ** 2


def _sizes(orbits: Array) -> Array:
    return orbits[:, P] / _roundness(orbits)
