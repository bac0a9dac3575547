"""Yoshimura and Yamanaka's direct method: conjugate gradients on the time plus a penalty.

The cost is J = T + P (E - E_f)^2. Long's transformation t = T s puts the steering on a fixed
interval and makes the final time T a parameter, and each iteration searches in two dimensions:
along the conjugate direction, and in T. The paper steers from the local horizontal; here the angle
counts from the velocity, so that it stays small and smooth on an eccentric orbit too.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.spiral import steer

from .spiral import (
    MASS,
    MOTION,
    RADIAL,
    SEARCH_TOLERANCE,
    STEERED,
    STEERING,
    TIME,
    TRANSVERSE,
    Path,
    Spiral,
    drift,
    energy_gradient,
    energy_of,
    power_of,
    propagate_table,
    propagate_to_energy,
    sample_times,
)

# Each penalty lets the flight stop short of the energy by this share of its time.
SHORTFALLS = 1e-2, 1e-3, 1e-4
MOST_ITERATIONS = 40  # at each penalty
SETTLED = 1e-4  # of the shortfall: three iterations that gain less end a stage
FIRST_TURN = 0.05  # radians by which the first trial changes the steering
BACKTRACKS, TIME_STEPS = 8, 5
CLEARANCE = 1e-6  # of the body's radius, since the descent presses a path against the surface


class Steering(NamedTuple):
    """A true anomaly of departure, and steering angles against shares of the flight's time."""

    anomaly: float
    shares: Array
    angles: Array


@dataclass(frozen=True, eq=False)
class Descent:
    """The flight to the energy, and the paper's measure of convergence, the norm of dH/du."""

    path: Path
    iterations: int
    stationarity: float


@dataclass(frozen=True, eq=False)
class _Trial:
    """``controls`` are the angles at the nodes, then the true anomaly of departure."""

    controls: Array
    path: Path
    cost: float
    power: float  # the final energy's derivative by T


@dataclass(frozen=True, eq=False)
class _Penalised:
    spiral: Spiral  # with no energy to stop it
    energy: float
    nodes: Array  # of s
    penalty: float = 0.0

    def trial(self, controls: Array, time: float, power: float) -> _Trial:
        """Return these controls with their best T, by the secant rule from a time and a slope."""
        path = self._propagate(controls, time)
        for _ in range(TIME_STEPS):
            wanted = self.energy - 1 / (2 * self.penalty * power)
            change = np.clip((wanted - energy_of(path.end)) / power, -time / 4, time / 4)
            change = min(change, self.spiral.endurance - time)
            if abs(change) * power * math.sqrt(self.penalty / time) < 1e-5:
                break
            before, time = path, time + change
            path = self._propagate(controls, time)
            power = max((energy_of(path.end) - energy_of(before.end)) / change, power / 2)
        cost = time + self.penalty * (energy_of(path.end) - self.energy) ** 2
        return _Trial(controls, path, cost if self.spiral.clears(path.lowest) else math.inf, power)

    def gradient(self, trial: _Trial) -> Array:
        """Return J's derivatives by the controls."""
        spiral, path, angles = self.spiral, trial.path, trial.controls[:-1]
        rows = _with_costates(spiral, path, 2 * self.penalty * (energy_of(path.end) - self.energy))
        velocity = rows[:, TRANSVERSE] + 1j * rows[:, RADIAL]
        primer = rows[:, STEERED + TRANSVERSE] + 1j * rows[:, STEERED + RADIAL]
        across = (primer * abs(velocity) / velocity * np.exp(-1j * angles)).imag
        slopes = path.time * spiral.thrust / rows[:, MASS] * across
        by_anomaly = rows[0, STEERED:][MOTION] @ drift(path.anomaly, spiral.e) * spiral.e
        return np.append(slopes * np.gradient(self.nodes), by_anomaly * (spiral.anomaly is None))

    def _propagate(self, controls: Array, time: float) -> Path:
        return propagate_table(self.spiral, controls[-1], time * self.nodes, controls[:-1])


def _with_costates(endless: Spiral, path: Path, weight: float) -> Array:
    """Return a path's rows with the costates of ``weight`` times its final energy."""
    end = path.end[:TIME].copy()
    end[STEERED:][MOTION] = weight * energy_gradient(end)
    times, angles = path.rows[::-1, TIME].copy(), path.rows[::-1, STEERING].copy()
    return steer(end, times, angles, endless.parameters, SEARCH_TOLERANCE)[1][::-1]


def first_costate(spiral: Spiral, steering: Steering, time: float) -> Array:
    """Return the costate of ``MOTION`` at departure that a steering implies, to shoot from."""
    endless = replace(spiral, energy=math.inf)
    path = propagate_table(endless, steering.anomaly, time * steering.shares, steering.angles)
    costate: Array = _with_costates(endless, path, 1.0)[0, STEERED:][MOTION]
    return costate


def descend(
    spiral: Spiral,
    baseline: Path,
    guess: Steering | None,
    progress: Callable[[str], None],
) -> Descent:
    """Improve on tangential thrust, or on a ``guess`` if that is better."""
    nodes = sample_times(baseline) / baseline.time
    minimum_radius = min(spiral.surface * (1 + CLEARANCE), baseline.lowest * (1 - SEARCH_TOLERANCE))
    endless = replace(
        spiral, energy=math.inf, surface=minimum_radius, most_angle=2 * baseline.swept + 20
    )
    problem, power = _Penalised(endless, spiral.energy, nodes), power_of(spiral, baseline.end)
    least_power = min(power, spiral.gain / baseline.time)  # the last soars as the mass runs out
    plain = np.append(np.zeros_like(nodes), baseline.anomaly)
    here, iterations = _Trial(plain, baseline, math.inf, power), 0
    for shortfall in SHORTFALLS:
        problem = replace(problem, penalty=1 / (2 * shortfall * baseline.time * least_power**2))
        here = problem.trial(here.controls, here.path.time, here.power)
        if guess:
            offered = np.append(np.interp(nodes, guess.shares, guess.angles), guess.anomaly)
            here = min(here, _attempt(problem, here, offered), key=lambda trial: trial.cost)
        here, count = _minimise(problem, here, SETTLED * shortfall * baseline.time)
        iterations += count
        progress(f"iteration {iterations}: {here.cost / baseline.time:.7f} of the tangential time")
    slopes = problem.gradient(here)[:-1] / np.gradient(nodes) / here.path.time
    paths = [
        propagate_to_energy(spiral, controls[-1], time * nodes, controls[:-1])
        for controls, time in ((here.controls, here.path.time), (plain, baseline.time))
    ]
    # A saving can be smaller than what the last penalty leaves.
    best = min(paths, key=lambda path: (not spiral.clears(path.lowest), path.cost))
    return Descent(best, iterations, math.sqrt(slopes**2 @ np.gradient(nodes)))


def _minimise(problem: _Penalised, here: _Trial, settled: float) -> tuple[_Trial, int]:
    """Run Polak and Ribiere's conjugate gradients, in the metric of the integral over s."""
    # The time's curvature is about T by the steering, and about e a^1.5 by the anomaly.
    anomaly_weight = min(problem.spiral.a**1.5 / here.path.time, 1.0)
    metric = np.append(np.gradient(problem.nodes), anomaly_weight)
    costs, direction, before = [here.cost], np.zeros_like(metric), None
    turn = FIRST_TURN
    while len(costs) <= MOST_ITERATIONS and (len(costs) < 4 or costs[-4] - costs[-1] > settled):
        gradient = problem.gradient(here)
        carried = 0.0
        if before is not None:
            carried = max(
                (gradient - before) @ (gradient / metric) / (before @ (before / metric)), 0
            )
        direction = carried * direction - gradient / metric
        if gradient @ direction >= 0:
            direction = -gradient / metric
        if not (size := np.abs(direction).max()) > 0:
            break
        there = _search(problem, here, direction * turn / size, gradient @ direction * turn / size)
        if there is here and not carried:
            break
        before = None if there is here else gradient
        turn = float(np.abs(there.controls - here.controls).max()) or turn
        here = there
        costs.append(here.cost)
    return here, len(costs) - 1


def _search(problem: _Penalised, here: _Trial, step: Array, slope: float) -> _Trial:
    """Return the best trial along a step, by parabolas through the slope at its start."""
    best, share = here, 1.0
    for count in range(BACKTRACKS):
        trial = _attempt(problem, here, here.controls + share * step)
        best = min(best, trial, key=lambda each: each.cost)
        if best is not here and count:
            break
        rise = trial.cost - here.cost - slope * share
        share *= max(-slope * share / (2 * rise), 0.1) if rise > -slope * share / 8 else 4
    return best


def _attempt(problem: _Penalised, near: _Trial, controls: Array) -> _Trial:
    try:
        return problem.trial(controls, near.path.time, near.power)
    except NumericalError:
        return replace(near, cost=math.inf)
