"""A flight whose engine obeys the switching function, in scaled Cartesian variables."""

import math
from dataclasses import dataclass

from orbpack.control.dynamics import Dynamics
from orbpack.model.problem import MOST_BURNS
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.cartesian import propagate_arc

TOLERANCE = 1e-14  # that of the checks, so that they see the same flight


@dataclass(frozen=True, eq=False)
class PropagatedArc:
    """A burn or a coast. ``transition`` (14, 14) is d ``last`` / d ``first`` at fixed duration."""

    start: float
    duration: float
    burning: bool
    first: Array
    last: Array
    transition: Array


def switching_excess(point: Array, dynamics: Dynamics) -> float:
    """Return the switching function as a share of its primer's term."""
    threshold = point[13] * point[6] * dynamics.inverse_exhaust
    return 1 - float(threshold) / math.hypot(*point[10:13])


def propagate_by_switching(
    point: Array,
    duration: float,
    dynamics: Dynamics,
    tolerance: float = TOLERANCE,
    burning: bool = True,
) -> list[PropagatedArc]:
    """Return the arcs from ``point``. Raise NumericalError if they cannot be propagated.

    The first is a burn if ``burning``: in free time the switching function starts at zero, so
    its sign cannot say.
    """
    arcs: list[PropagatedArc] = []
    time = 0.0
    while len(arcs) < 2 * MOST_BURNS:
        parameters = (dynamics if burning else dynamics.coasting).parameters
        elapsed, last, transition = propagate_arc(
            point, duration - time, parameters, tolerance, True
        )
        arcs.append(PropagatedArc(time, elapsed, burning, point, last, transition))
        if elapsed >= duration - time:
            return arcs
        time, point, burning = time + elapsed, last, not burning
    raise NumericalError("the engine switches without end")
