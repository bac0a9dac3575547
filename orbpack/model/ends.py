"""The values that an orbit's free elements take at the end of a flight."""

import math
from dataclasses import replace

import numpy as np

from .orbit import UNDEFINED_BELOW, Orbit, anomaly_towards, osculating_vectors, perifocal_axes
from .vectors import Array, cross


def settled(orbit: Orbit, position: Array, velocity: Array, mu: float) -> Orbit:
    """Return the orbit with its free elements taken from a state, and the others as they are.

    Raise ``InputError`` if they give no ellipse. Where the state leaves an angle undefined, as
    it does the node of an equatorial orbit, the angle takes over the work of the next fixed one.
    """
    free = orbit.free
    momentum, eccentricity = osculating_vectors(position, velocity, mu)
    normal, e = momentum / math.hypot(*momentum), math.hypot(*eccentricity)
    a, e = _shape(orbit, float(momentum @ momentum) / mu, e)
    sine = math.hypot(*normal[:2])
    i = math.degrees(math.atan2(sine, normal[2])) if "i" in free else orbit.i
    # On a circle, only a fixed point can say where the anomaly counts from.
    apse = eccentricity if e > UNDEFINED_BELOW else None
    if orbit.true_anomaly is not None:
        angle = math.radians(orbit.true_anomaly)
        apse = math.cos(angle) * position - math.sin(angle) * cross(normal, position)
    result = Orbit(a, e, i, orbit.raan, 0.0)
    if "raan" in free and sine > UNDEFINED_BELOW:
        result = replace(result, raan=math.degrees(math.atan2(normal[0], -normal[1])) % 360)
    elif "raan" in free and "argp" not in free and apse is not None:
        turn = (anomaly_towards(result, apse) - orbit.argp) * np.sign(perifocal_axes(result)[2, 2])
        result = replace(result, raan=float(orbit.raan + turn) % 360)
    argp = (
        anomaly_towards(result, apse) % 360 if "argp" in free and apse is not None else orbit.argp
    )
    return replace(result, argp=argp, true_anomaly=orbit.true_anomaly)


def _shape(orbit: Orbit, p: float, e: float) -> tuple[float, float]:
    """Return a and e, from the orbit where it holds them and otherwise from a conic's p and e."""
    low, high = p / (1 + e), p / (1 - e) if e < 1 else math.inf
    if "periapsis" in orbit.free:
        low, high = min(low, orbit.apoapsis), orbit.apoapsis
    elif "apoapsis" in orbit.free:
        low, high = orbit.periapsis, max(high, orbit.periapsis)
    else:
        return (
            low + high
        ) / 2 if "a" in orbit.free else orbit.a, e if "e" in orbit.free else orbit.e
    return (low + high) / 2, (high - low) / (high + low)
