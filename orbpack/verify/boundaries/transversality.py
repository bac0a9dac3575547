"""What could still be gained by moving an end on an orbit, within what its problem leaves free.

A costate is the gain for each unit of state. So its product with any allowed change of the
departure must not be positive, nor that with any allowed change of the arrival negative.
"""

import math
from collections.abc import Iterator

import numpy as np

from orbpack.model import Orbit
from orbpack.model.orbit import osculating_vectors, perifocal_axes
from orbpack.model.vectors import Array, cross

from ..flight import POSITION, POSITION_COSTATE, PRIMER, VELOCITY
from ..tolerances import TOLERANCE

POLE = np.array([0.0, 0.0, 1.0])


def gains(orbit: Orbit, reached: Orbit, row: Array) -> dict[str, float]:
    """Return the gain from each freedom of ``orbit`` at a departure, in units of the primer.

    ``reached`` is the orbit with its free elements settled, of which only the shape and the angles
    are used. For an arrival, pass the row with its costates negated.
    """
    r, v = row[POSITION], row[VELOCITY]
    radius, free_point = math.hypot(*r), orbit.true_anomaly is None
    found: dict[str, float] = {}
    if free_point:
        gain = float(row[POSITION_COSTATE] @ v - row[PRIMER] @ r / radius**3)
        found["point"] = abs(gain) * radius**2
    if orbit.free:
        # A change of one in an element changes the velocity by about the circular speed.
        for name, gain in (*_turns(orbit, reached, row), *_shapes(orbit, reached, row)):
            found[name] = max(found.get(name, 0.0), gain * math.sqrt(radius))
    return found


def _equatorial(reached: Orbit) -> bool:
    return math.sin(math.radians(reached.i)) <= TOLERANCE


def _turns(orbit: Orbit, reached: Orbit, row: Array) -> Iterator[tuple[str, float]]:
    """Yield the gains from turning the orbit about the pole, its normal and its node."""
    free, normal = orbit.free, perifocal_axes(reached)[2]
    torque = cross(row[POSITION], row[POSITION_COSTATE]) + cross(row[VELOCITY], row[PRIMER])
    if "raan" in free:
        yield "raan", abs(torque @ POLE)
    if "argp" in free:
        yield "argp", abs(torque @ normal)
    if "i" not in free:
        return
    node = np.array(
        [math.cos(math.radians(reached.raan)), math.sin(math.radians(reached.raan)), 0.0]
    )
    apse_matters = reached.e > TOLERANCE or orbit.true_anomaly is not None
    if "raan" in free and ("argp" in free or not apse_matters):
        yield "i", math.hypot(*cross(normal, torque))
    elif _equatorial(reached):
        yield "i", torque @ node * normal[2]  # it can only leave 0 or 180 degrees one way
    else:
        yield "i", abs(torque @ node)


def _shapes(orbit: Orbit, reached: Orbit, row: Array) -> Iterator[tuple[str, float]]:
    """Yield the gains from changing the size and the eccentricity, in a fixed direction."""
    free, e = orbit.free, reached.e
    r, v, primer = row[POSITION], row[VELOCITY], row[PRIMER]
    outward = row[POSITION_COSTATE] @ r
    by_size = float(outward - primer @ v / 2)  # for each unit of log p
    if "a" in free:
        yield "a", abs(by_size)
    # How log p follows e, if a or the other apse is held.
    slopes = {"e": -2 * e / (1 - e * e), "apoapsis": 1 / (1 + e), "periapsis": -1 / (1 - e)}
    for name in free & slopes.keys():
        momentum, _ = osculating_vectors(r, v, 1.0)
        by_vector = (cross(primer, momentum) - outward * r) / (momentum @ momentum)
        apse, ahead, _ = perifocal_axes(reached)
        along, across = float(by_vector @ apse), float(by_vector @ ahead)
        resizing = 0.0 if "a" in free else slopes[name] * by_size
        turns = "argp" in free or ("raan" in free and _equatorial(reached))
        turns &= orbit.true_anomaly is None
        if e > TOLERANCE:
            yield name, max(abs(along + resizing), abs(across) * turns)
        else:
            yield name, (math.hypot(along, across) if turns else along) + resizing
