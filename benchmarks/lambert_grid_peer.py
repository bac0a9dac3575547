"""The best two impulses by brute force, with lamberthub's solver and nothing from orbpack.

A grid over both true anomalies, and the time if that is free, is filled in one compiled loop.
Nelder and Mead's simplex then refines its lowest local minima. Here mu = 1.
"""

import itertools
import math

import numpy as np
from lamberthub import izzo2015
from numba import njit
from scipy.ndimage import minimum_filter
from scipy.optimize import minimize
from scipy.spatial.transform import Rotation

NO_TRANSFER = 1e9


def ellipses(initial, final):
    """Return rows of the axes to periapsis and ahead of it, then e and p."""
    rows = []
    for orbit in (initial, final):
        turn = Rotation.from_euler("ZXZ", [orbit.raan, orbit.i, orbit.argp], degrees=True)
        rows.append([*turn.as_matrix().T[:2].ravel(), orbit.e, orbit.a * (1 - orbit.e**2)])
    return np.array(rows)


@njit
def state(ellipse, anomaly):
    apse, ahead, e, p = ellipse[:3], ellipse[3:6], ellipse[6], ellipse[7]
    cosine, sine = math.cos(anomaly), math.sin(anomaly)
    position = p / (1 + e * cosine) * (cosine * apse + sine * ahead)
    return position, ((e + cosine) * ahead - sine * apse) / math.sqrt(p)


@njit
def joined(r1, v1, r2, v2, time, revolutions, prograde, low_path):
    try:
        w1, w2 = izzo2015(1.0, r1, r2, time, revolutions, prograde, low_path, 35, 1e-9, 1e-9)
    except Exception:
        return NO_TRANSFER
    first = second = 0.0
    for i in range(3):
        first += (w1[i] - v1[i]) ** 2
        second += (w2[i] - v2[i]) ** 2
    total = math.sqrt(first) + math.sqrt(second)
    return total if total < NO_TRANSFER else NO_TRANSFER


@njit
def delta_v(point, orbits, time, revolutions, prograde, low_path):
    """Return the cost at two anomalies, and the logarithm of the time if that is free."""
    r1, v1 = state(orbits[0], point[0])
    r2, v2 = state(orbits[1], point[1])
    time = time if time else math.exp(point[2])
    return joined(r1, v1, r2, v2, time, revolutions, prograde, low_path)


@njit
def grid(orbits, anomalies, times, revolutions, prograde, low_path):
    costs = np.empty((anomalies.shape[1], anomalies.shape[1], len(times)))
    arrivals = [state(orbits[1], anomaly) for anomaly in anomalies[1]]
    for i, anomaly in enumerate(anomalies[0]):
        r1, v1 = state(orbits[0], anomaly)
        for j, (r2, v2) in enumerate(arrivals):
            for k, time in enumerate(times):
                costs[i, j, k] = joined(r1, v1, r2, v2, time, revolutions, prograde, low_path)
    return costs


def least_delta_v(initial, final, time, points, refinements):
    """Return the least delta-v from a grid of ``points`` on each axis. ``time`` may be None."""
    orbits, step = ellipses(initial, final), math.tau / points
    # The two grids are offset, since Lambert's problem is singular for ends in line.
    anomalies = (np.arange(points) + np.array([[0.21], [0.58]])) * step
    periods = [math.tau * orbit.a**1.5 for orbit in (initial, final)]
    times = np.array([time]) if time else np.geomspace(min(periods) / 30, 3 * max(periods), points)
    shortest = math.tau * (max(initial.periapsis, final.periapsis) / 2) ** 1.5
    counts = range(1, int(time / shortest) + 1) if time else ()
    senses = (True, False) if max(initial.i, final.i) > 60 or time else (True,)
    starts = []
    for prograde, (revolutions, low_path) in itertools.product(
        senses, [(0, True), *itertools.product(counts, (True, False))]
    ):
        branch = revolutions, prograde, low_path
        costs = grid(orbits, anomalies, times, *branch)
        lowest = costs == minimum_filter(costs, 3, mode=("wrap", "wrap", "nearest"))
        for i, j, k in np.argwhere(lowest & (costs < NO_TRANSFER)):
            point = [anomalies[0, i], anomalies[1, j], math.log(times[k])][: 2 if time else 3]
            starts.append((costs[i, j, k], point, branch))
    return min(
        _refined(np.array(point), step, (orbits, time or 0.0, *branch))
        for _, point, branch in sorted(starts)[:refinements]
    )


def _refined(point, step, arguments):
    simplex = np.vstack([point, point + step / 2 * np.eye(len(point))])
    options = {"initial_simplex": simplex, "xatol": 1e-4, "fatol": 1e-9, "maxfev": 2000}
    return minimize(delta_v, point, arguments, method="Nelder-Mead", options=options).fun
