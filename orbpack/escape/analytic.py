"""Jacobson and Powers's solution to second order in the acceleration, from a nearly circular orbit.

In units of the initial semi-major axis and mean motion, with the acceleration eps and the final
time T, the steering is -eps (1 - cos(t - T)). It swings at the orbit's own frequency, and that
resonance is the whole gain over tangential thrust.

The paper starts with a radial velocity of 2 eps, which leaves the spiral free of ripples. Here
another start adds its ripple to first order, and a falling mass puts the delta-v in place of eps t.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .spiral import RADIAL, RADIUS, Path, Spiral, propagate_to_energy, sample_times

# Within these the predicted time is good to about half a percent.
MOST_WEIGHT, MOST_ECCENTRICITY, MOST_DELTA_V = 0.01, 0.03, 0.1
MOST_SWING = 0.1  # radians; beyond its range the formula would turn the thrust right round


class Prediction(NamedTuple):
    """The end of the flight and its saving of time over tangential thrust, in a spiral's units."""

    time: float
    radius: float
    speed: float
    saving: float


@dataclass(frozen=True)
class _Series:
    """The solution at its final time T."""

    eps: float
    flow: float  # the share of the initial mass used in unit time
    ripple: complex  # the radius has the real part of this times exp(i t)

    def delta_v(self, time: float) -> float:
        return (
            -self.eps * math.log1p(-self.flow * time) / self.flow if self.flow else self.eps * time
        )

    def advantage(self, time: float) -> float:
        """Return the energy gained over tangential thrust."""
        return self.eps**3 * (3 * time + math.sin(2 * time) / 2 - 4 * math.sin(time)) / 4

    def gain(self, time: float) -> float:
        spent = self.delta_v(time)
        ripple = (self.ripple * (np.exp(1j * time) - 1)).imag
        tangential = spent - spent**2 / 2 + 8 * self.eps**3 * (time - math.sin(time))
        return float(tangential - self.eps * ripple + self.advantage(time))

    def radius_and_speed(self, time: float) -> tuple[float, float]:
        spent, cosine = self.delta_v(time), math.cos(time)
        ripple = float((self.ripple * np.exp(1j * time)).real)
        swing = self.eps**2 * (17 - cosine) * (1 - cosine) / 2
        return 1 + 2 * spent + 3 * spent**2 + ripple - swing, 1 - spent - ripple + swing


def predict(spiral: Spiral, anomaly: float) -> Prediction | None:
    """Return what the formulas give, or None if their energy never rises so far."""
    from scipy.optimize import brentq

    start, a, eps = spiral.start(anomaly), spiral.a, spiral.weight
    ripple = complex(start[RADIUS] / a - 1, 2 * eps - start[RADIAL] * math.sqrt(a))
    flow = spiral.thrust * spiral.inverse_exhaust * a**1.5
    series = _Series(eps, flow, ripple)
    # The series' speed, and so its power, is zero after a delta-v of 1.
    longest = min(-math.expm1(-flow / eps) / flow if flow else 1 / eps, spiral.endurance / a**1.5)
    if not series.gain(longest) > spiral.gain * a:
        return None
    time = brentq(lambda time: series.gain(time) - spiral.gain * a, 0, longest, xtol=1e-300)
    radius, speed = series.radius_and_speed(time)
    saving = series.advantage(time) / (eps * speed)
    return Prediction(time * a**1.5, radius * a, speed / math.sqrt(a), saving * a**1.5)


def excesses(spiral: Spiral) -> list[str]:
    """Return the ways in which a problem is outside the solution's range."""
    delta_v = 1 - math.sqrt(max(1 - 2 * spiral.gain * spiral.a, 0))
    measures = {
        "the acceleration over gravity": (spiral.weight, MOST_WEIGHT),
        "the eccentricity": (spiral.e, MOST_ECCENTRICITY),
        "the change of circular speed, relative,": (delta_v, MOST_DELTA_V),
    }
    return [
        f"{name} is {value:.3g}, above {most:g}"
        for name, (value, most) in measures.items()
        if value > most
    ]


def propagated(spiral: Spiral, baseline: Path, final_time: float) -> Path:
    """Propagate the solution's steering for a final time on the exact equations, to the energy."""
    times = sample_times(baseline)
    phase = (times - final_time) / spiral.a**1.5
    return propagate_to_energy(
        spiral, baseline.anomaly, times, -min(spiral.weight, MOST_SWING) * (1 - np.cos(phase))
    )
