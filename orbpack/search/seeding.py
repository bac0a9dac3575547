"""Finite burns from impulses: how to share the burns out, and the guess for a given share."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import (
    COSTATE,
    DELTA_V,
    LONGITUDE,
    ORBIT_COSTATE,
    PLACE,
    PLACE_COSTATE,
    SPENT,
    TIME,
    TURN,
    F,
    G,
    P,
    angular_rates,
    period,
    states_and_jacobians,
)
from orbpack.model.vectors import Array
from orbpack.shooting.patched import Chain
from orbpack.shooting.setting import Setting
from orbpack_kernels.primer import switching_function

# Where along an impulse its loss is sampled. At the very middle of a reversal there is no orbit.
STATIONS = np.array([0.17, 0.48, 0.85])
STATION_WEIGHTS = np.array([0.33, 0.37, 0.3])
PROBE = 0.1  # radians either side of an impulse, for the primer's curvature
SATURATION = 1.5  # the primer is bounded, so a long burn loses less than its curvature says
OMISSION = 1.0  # of its size: the least that other burns lose by doing an impulse's work
SWING = 0.01  # of an impulse times the drift: what J2 does where the first order vanishes
FLATTEST = 1e-3  # of the primer: between like orbits it is flat, yet long burns still lose


@dataclass(frozen=True, eq=False)
class Losses:
    """For each impulse: its size, and its loss and the angle swept if it were one short burn."""

    sizes: list[float]
    single: list[float]
    sweeps: list[float]
    detours: list[float]  # the cost of keeping periapsis up, once there is a coast part-way
    periods: list[float]  # the time that each further burn adds

    def of(self, impulse: int, burns: int) -> float:
        """Return the delta-v lost by flying an impulse as so many burns."""
        size = self.sizes[impulse]
        if burns == 0:
            return OMISSION * size
        loss = self.single[impulse] / burns**2
        return loss / (1 + SATURATION * loss / size) + (self.detours[impulse] if burns > 1 else 0)

    def total(self, counts: Sequence[int]) -> float:
        return sum(self.of(impulse, burns) for impulse, burns in enumerate(counts))

    def longest_sweep(self, counts: Sequence[int]) -> float:
        return max(sweep / max(n, 1) for sweep, n in zip(self.sweeps, counts, strict=True))


def estimate_losses(impulses: Chain, setting: Setting) -> Losses:
    """Estimate from the primer: a burn of dv over the angle x loses dv |P''| x^2 / 24."""
    sizes = impulses.arcs[:, DELTA_V]
    points = _along(impulses, np.repeat(np.arange(len(sizes)), len(STATIONS)),
                    np.outer(sizes, STATIONS).ravel())  # fmt: skip
    rates = angular_rates(points)
    # Far out on a thin ellipse, a small angle is a long way.
    probes = PROBE * np.minimum(np.sqrt(rates * points[:, P] ** 1.5), 1)
    longitudes = points[:, LONGITUDE, None] + np.outer(probes, [-1, 0, 1])
    primer = switching_function(points, longitudes)
    curvature = np.maximum(-(primer @ [1, -2, 1]) / probes**2, FLATTEST * setting.change)
    durations = setting.inertia * _propellant(impulses, setting) * setting.exhaust_speed
    sweeps = rates.reshape(len(sizes), -1) * durations[:, None]
    loss = sizes * (curvature.reshape(sweeps.shape) * sweeps**2).mean(axis=1) / 24
    detours = np.hypot(sizes, 2 * _speed_deficits(points, setting).reshape(sweeps.shape).max(1))
    periods = period(points).reshape(sweeps.shape) @ STATION_WEIGHTS
    columns = sizes, loss, sweeps.max(axis=1), detours - sizes, periods
    return Losses(*(column.tolist() for column in columns))


def drift_tolls(impulses: Chain, oblateness: float) -> list[float]:
    """Return for each impulse how much J2 changes the delta-v, either way, in a further turn."""
    if not oblateness:
        return [0.0] * len(impulses)
    points = _along(impulses, np.arange(len(impulses)), 0.48 * impulses.arcs[:, DELTA_V])
    states, jacobians = states_and_jacobians(points[:, PLACE])
    costates = np.linalg.solve(jacobians, points[:, PLACE_COSTATE, None]).reshape(-1, 2, 3)
    # What turning the orbit about each axis would gain.
    torques = np.cross(states.reshape(-1, 2, 3), costates).sum(axis=1)
    normals = np.cross(states[:, :3], states[:, 3:]) / np.sqrt(points[:, P, None])
    pole = impulses.setting.axes[:, 2]
    cosines = normals @ pole
    turns = (2.5 * cosines**2 - 0.5)[:, None] * normals - np.outer(cosines, pole)
    drifts = TURN * oblateness / points[:, P] ** 2
    # The second order counts too, and so do the swings within a revolution.
    tolls = np.abs((turns * torques).sum(axis=1)) + SWING * impulses.arcs[:, DELTA_V]
    return list(drifts * tolls)


def split_impulses(impulses: Chain, counts: Sequence[int], setting: Setting) -> Array:
    """Return arcs that fly impulse i as ``counts[i]`` burns of equal propellant, centred on it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    rank = np.concatenate([np.arange(count) for count in counts])
    exhaust = setting.exhaust_speed
    share = (np.expm1(-impulses.arcs[:, DELTA_V] / exhaust) / np.maximum(counts, 1))[owner]
    start, middle, end = (-exhaust * np.log1p(share * (rank + part)) for part in (0, 0.5, 1))
    arcs, middles = _along(impulses, owner, start), _along(impulses, owner, middle)
    middles[:, DELTA_V] = start - middle
    arcs[:, LONGITUDE] = setting.fly(middles, 1e-6)[:, LONGITUDE]
    arcs[:, DELTA_V] = end - start
    # A burn starts below the primer's peak, and it is there that the primer should be 1.
    primer = 1 + switching_function(arcs, arcs[:, LONGITUDE, None])
    arcs[:, ORBIT_COSTATE] /= max(0.5, float(primer.mean()))
    return arcs


def _speed_deficits(points: Array, setting: Setting) -> Array:
    """Return the transverse speed that each point lacks for its orbit to clear the body."""
    p = points[:, P]
    lift = max(setting.floor, setting.surface) * (1 + np.hypot(points[:, F], points[:, G])) / p
    speeds: Array = np.sqrt(angular_rates(points) * np.sqrt(p))
    shares: Array = np.maximum(np.sqrt(lift) - 1, 0)
    return speeds * shares


def _propellant(impulses: Chain, setting: Setting) -> Array:
    spent, sizes = impulses.arcs[:, SPENT], impulses.arcs[:, DELTA_V]
    return -np.exp(-spent / setting.exhaust_speed) * np.expm1(-sizes / setting.exhaust_speed)


def _along(impulses: Chain, owner: NDArray[np.intp], delta_v: Array) -> Array:
    """Return arcs of no length that start ``delta_v`` into the impulses ``owner``."""
    arcs = impulses.arcs[owner]
    arcs[:, DELTA_V] = delta_v
    points = impulses.setting.fly(arcs, 1e-8)
    points[:, [TIME, COSTATE + LONGITUDE, DELTA_V]] = 0
    return points
