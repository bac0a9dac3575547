"""Converging a path whose phase hardly matters, as between circles that are nearly coplanar.

Its valley is flat and curved, so Newton's steps along it never settle. With the departure held the
valley is gone, and the longitude's costate there is the slope of the cost.
"""

import math

from orbpack.control.elements import COSTATE, LONGITUDE

from .editing import turned
from .path import MultiArcPath
from .solver import JOINED, converge

STRIDE = 0.6  # radians: the cost has at most two valleys in a revolution, so this skips none
MOST_STEPS = 10  # enough to stride to a valley, and for the secant method to find its bottom
SETTLED = 1e-4  # radians: after a shorter step the slope is negligible


def by_phase(guess: MultiArcPath) -> MultiArcPath | None:
    """Converge a guess with its departure held, and move that to where the cost is least."""
    free = guess.control.initial
    if not free.point_is_free:
        return None
    step = previous = 0.0
    for _ in range(MOST_STEPS):
        if not (held := converge(guess.under(initial=free.pinned()), JOINED)):
            return None
        guess, slope = held.under(initial=free), float(held.arcs[0, COSTATE + LONGITUDE])
        if step and abs(step) < SETTLED:
            break
        curvature = (previous - slope) / step if step else 0.0
        step = (
            slope / curvature if abs(slope) < STRIDE * curvature else math.copysign(STRIDE, slope)
        )
        guess, previous = turned(guess, step), slope
    return converge(guess)
