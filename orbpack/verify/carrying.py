"""The flight that carries one state through every arc, and takes only the steering from them."""

import math

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .equations import Motion, perturbation, rates
from .flight import (
    COSTATE,
    PIECE,
    POINT,
    POSITION,
    STATE,
    VELOCITY,
    Arc,
    Propagator,
    period,
    raise_hamiltonian,
)
from .schedule import Schedule


def carried_on(
    schedule: Schedule, propagate: Propagator, point: Array, numbers: range
) -> tuple[Array, float]:
    """Carry a point through some arcs. Return it at their end, and its lead on the clock."""
    lead = 0.0
    for number in numbers:
        arc = schedule.arc(number, sampled=False)
        if number % 2 == 0:
            stored = schedule.ignitions[number // 2]
            lead += _slide(point, stored[POSITION], arc)
            point[COSTATE] = stored[COSTATE]
            if arc.duration > PIECE * period(point):
                # The steering of a long burn is the stored one only with the stored Hamiltonian.
                wanted, own = (
                    _hamiltonian(each, arc.motion, arc.start) for each in (stored, point)
                )
                raise_hamiltonian(point, wanted - own)
        point = propagate(point, arc)[-1, POINT].copy()
    return point, lead


def _hamiltonian(point: Array, motion: Motion, time: float) -> float:
    return float(point[COSTATE] @ rates(point, motion, time)[STATE])


def _slide(point: Array, ignition: Array, arc: Arc) -> float:
    """Move a point along its orbit until it is abreast of an ignition. Return the instant taken.

    A flight that ignites by the clock alone is unstable on a long ellipse: each burn multiplies
    an error of timing, and twenty of them can turn rounding into a different orbit.
    """
    instant = _abreast(point, ignition)
    if arc.motion.perturbed:
        # The forces act for that instant too, or the energy would carry the timing's error on.
        point[VELOCITY] += [instant * part for part in perturbation(point, arc.motion, arc.start)]
    return instant


def _abreast(point: Array, place: Array) -> float:
    """Move a state along its conic to a place's direction. Return the time, to first order."""
    (x, y, z, u, v, w), (a, b, c) = point[: VELOCITY.stop].tolist(), place.tolist()
    hx, hy, hz, radius = y * w - z * v, z * u - x * w, x * v - y * u, math.hypot(x, y, z)
    if not (p := hx * hx + hy * hy + hz * hz) > 0:
        raise NumericalError("the orbit is a straight line")
    ex, ey, ez = (
        v * hz - w * hy - x / radius,
        w * hx - u * hz - y / radius,
        u * hy - v * hx - z / radius,
    )
    above = (a * hx + b * hy + c * hz) / p
    a, b, c = a - above * hx, b - above * hy, c - above * hz
    size = math.hypot(a, b, c)
    if not (reach := size + ex * a + ey * b + ez * c) > 0:
        raise NumericalError("the orbit does not pass that way")
    ex, ey, ez = (ex + a / size) / p, (ey + b / size) / p, (ez + c / size) / p
    a, b, c = a * p / reach, b * p / reach, c * p / reach
    u, v, w = hy * ez - hz * ey, hz * ex - hx * ez, hx * ey - hy * ex
    point[: VELOCITY.stop] = a, b, c, u, v, w
    return float(((a - x) * u + (b - y) * v + (c - z) * w) / (u * u + v * v + w * w))
