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
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.physics.forces import Force
from orbpack.shooting.patched import PatchedPath
from orbpack.shooting.patched.arcs import ends_of
from orbpack_kernels.primer import switching_function

# Where along an impulse its loss is sampled. At the very middle of a reversal there is no orbit.
STATIONS = np.array([0.17, 0.48, 0.85])
STATION_WEIGHTS = np.array([0.33, 0.37, 0.3])  # the share of the impulse that each stands for
PROBE = 0.1  # radians either side of an impulse, for the primer's curvature
SATURATION = 1.5  # the primer is bounded, so a long burn loses less than its curvature says
OMISSION = 1.0  # of its size: the least that other burns lose by doing an impulse's work
SWING = 0.01  # of an impulse times the drift: what J2 does where the first order vanishes
PARABOLIC_LOSS = 24  # the mean of x^2 / 2 over a unit interval about zero is 1 over this
LEAST_PRIMER = 0.5  # at the start of a burn so long that the primer's peak says little of it
PLACING, STATIONING = 1e-6, 1e-8  # tolerances: for a guess's ignitions, and for a second difference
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


def estimate_losses(impulses: PatchedPath, control: ControlProblem) -> Losses:
    """Estimate from the primer: a burn of dv over the angle x loses dv |P''| x^2 / 24."""
    sizes = impulses.arcs[:, DELTA_V]
    points = _along(impulses, np.repeat(np.arange(len(sizes)), len(STATIONS)),
                    np.outer(sizes, STATIONS).ravel())  # fmt: skip
    rates = angular_rates(points)
    # Far out on a thin ellipse, a small angle is a long way.
    probes = PROBE * np.minimum(np.sqrt(rates * points[:, P] * np.sqrt(points[:, P])), 1)
    longitudes = points[:, LONGITUDE, None] + np.outer(probes, [-1, 0, 1])
    primer = switching_function(points, longitudes)
    curvature = np.maximum(-(primer @ [1, -2, 1]) / probes**2, FLATTEST * control.change)
    durations = (
        control.engine.inertia * _propellant(impulses, control) * control.engine.exhaust_speed
    )
    sweeps = rates.reshape(len(sizes), -1) * durations[:, None]
    loss = sizes * (curvature.reshape(sweeps.shape) * sweeps**2).mean(axis=1) / PARABOLIC_LOSS
    detours = np.hypot(sizes, 2 * _speed_deficits(points, control).reshape(sweeps.shape).max(1))
    periods = period(points).reshape(sweeps.shape) @ STATION_WEIGHTS
    columns = sizes, loss, sweeps.max(axis=1), detours - sizes, periods
    return Losses(*(column.tolist() for column in columns))


def drift_tolls(impulses: PatchedPath, forces: Sequence[Force]) -> list[float]:
    """Return for each impulse how much precession changes the delta-v, either way, in a turn."""
    if not forces:
        return [0.0] * len(impulses)
    points = _along(impulses, np.arange(len(impulses)), STATIONS[1] * impulses.arcs[:, DELTA_V])
    states, jacobians = states_and_jacobians(points[:, PLACE])
    costates = np.linalg.solve(jacobians, points[:, PLACE_COSTATE, None]).reshape(-1, 2, 3)
    # What turning the orbit about each axis would gain.
    torques = np.cross(states.reshape(-1, 2, 3), costates).sum(axis=1)
    p, pole = points[:, P], impulses.control.axes[:, 2]
    normals = np.cross(states[:, :3], states[:, 3:]) / np.sqrt(p[:, None])
    gain = rate = 0 * p
    for force in forces:
        node, apse = force.precession(p, normals @ pole)
        gain = gain + node * (torques @ pole) + apse * (normals * torques).sum(axis=1)
        rate = rate + np.abs(force.precession(p, 1.0)[0])
    # The second order counts too, and so do the swings within a revolution.
    return list(TURN * (np.abs(gain) + SWING * rate * impulses.arcs[:, DELTA_V]))


def split_guess(
    impulses: PatchedPath, counts: Sequence[int], control: ControlProblem
) -> PatchedPath:
    """Return burns that fly impulse i as ``counts[i]`` burns of equal propellant, centred on it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    rank = np.concatenate([np.arange(count) for count in counts])
    exhaust = control.engine.exhaust_speed
    share = (np.expm1(-impulses.arcs[:, DELTA_V] / exhaust) / np.maximum(counts, 1))[owner]
    start, middle, end = (-exhaust * np.log1p(share * (rank + part)) for part in (0, 0.5, 1))
    arcs, middles = _along(impulses, owner, start), _along(impulses, owner, middle)
    middles[:, DELTA_V] = start - middle
    arcs[:, LONGITUDE] = ends_of(control, middles, PLACING)[:, LONGITUDE]
    arcs[:, DELTA_V] = end - start
    # A burn starts below the primer's peak, and it is there that the primer should be 1.
    primer = 1 + switching_function(arcs, arcs[:, LONGITUDE, None])
    arcs[:, ORBIT_COSTATE] /= max(LEAST_PRIMER, float(primer.mean()))
    return PatchedPath(control, arcs)


def _speed_deficits(points: Array, control: ControlProblem) -> Array:
    """Return the transverse speed that each point lacks for its orbit to clear the body."""
    p = points[:, P]
    lift = control.limits.lowest * (1 + np.hypot(points[:, F], points[:, G])) / p
    speeds: Array = np.sqrt(angular_rates(points) * np.sqrt(p))
    shares: Array = np.maximum(np.sqrt(lift) - 1, 0)
    return speeds * shares


def _propellant(impulses: PatchedPath, control: ControlProblem) -> Array:
    spent, sizes = impulses.arcs[:, SPENT], impulses.arcs[:, DELTA_V]
    return -np.exp(-spent / control.engine.exhaust_speed) * np.expm1(
        -sizes / control.engine.exhaust_speed
    )


def _along(impulses: PatchedPath, owner: NDArray[np.intp], delta_v: Array) -> Array:
    """Return arcs of no length that start ``delta_v`` into the impulses ``owner``."""
    arcs = impulses.arcs[owner]
    arcs[:, DELTA_V] = delta_v
    points = impulses.propagate(arcs, STATIONING)
    points[:, [TIME, COSTATE + LONGITUDE, DELTA_V]] = 0
    return points
