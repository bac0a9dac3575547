"""Thrust along the velocity, which gains energy fastest at each instant but not in the end."""

import math

import numpy as np

from .spiral import (
    FINAL_TOLERANCE,
    SEARCH_TOLERANCE,
    Path,
    Spiral,
    propagate_table,
    propagate_to_energy,
    sample_times,
)

STARTS = 24  # around the orbit, before the best few are refined
REFINED = 2
ANOMALY_RESOLUTION = 1e-6  # the time is stationary there, so its error is the square of this
GOLDEN = (3 - math.sqrt(5)) / 2


def baseline(spiral: Spiral) -> Path:
    """Return every step of the flight from the given point, or from the best one."""
    anomaly = _best_start(spiral) if spiral.anomaly is None else spiral.anomaly
    return propagated_from(spiral, anomaly, FINAL_TOLERANCE, every_step=True)


def sampled(spiral: Spiral, path: Path) -> Path:
    """Return the same flight at the times of a trajectory."""
    times = sample_times(path)
    return propagate_to_energy(spiral, path.anomaly, times, np.zeros_like(times))


def propagated_from(
    spiral: Spiral, anomaly: float, tolerance: float = SEARCH_TOLERANCE, every_step: bool = False
) -> Path:
    # The speed at infinity, and the speed at periapsis several times over, bound the delta-v.
    ample = (math.sqrt(2 * max(spiral.energy, 0)) + 4 * (1 + spiral.e)) / spiral.thrust
    return propagate_table(
        spiral, anomaly, np.array([0, ample]), np.zeros(2), tolerance, every_step
    )


def spread_starts(spiral: Spiral, count: int) -> list[float]:
    """Return true anomalies, half of them even in that angle and half in the eccentric anomaly."""
    half = np.pi * (np.arange(count) / count - 0.5)
    half[1::2] = np.arctan(math.sqrt((1 + spiral.e) / (1 - spiral.e)) * np.tan(half[1::2]))
    return sorted((2 * half).tolist())


def _best_start(spiral: Spiral) -> float:
    def cost(anomaly: float) -> float:
        return propagated_from(spiral, anomaly).cost

    def refined(low: float, best: float, high: float, least: float) -> tuple[float, float]:
        """Search by golden sections, which cope with the corner where a revolution is saved."""
        while high - low > ANOMALY_RESOLUTION:
            trial = best + GOLDEN * ((high if high - best > best - low else low) - best)
            if (value := cost(trial)) < least:
                best, trial, least = trial, best, value
            low, high = (trial, high) if trial < best else (low, trial)
        return least, best

    starts = spread_starts(spiral, STARTS)
    costs = np.array([cost(anomaly) for anomaly in starts])
    dips = np.flatnonzero((costs <= np.roll(costs, 1)) & (costs <= np.roll(costs, -1)))
    ring = [starts[-1] - math.tau, *starts, starts[0] + math.tau]
    deepest = sorted(dips, key=costs.__getitem__)[:REFINED]
    return min(refined(ring[n], ring[n + 1], ring[n + 2], costs[n]) for n in deepest)[1]
