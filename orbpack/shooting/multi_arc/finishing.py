"""The last iterations on a path, where a time limit must leave room for them and for the checks."""

import math
import time
from contextlib import suppress
from dataclasses import replace

from orbpack.numerics.budget import GRACE, Budget
from orbpack.numerics.errors import NumericalError

from .path import MultiArcPath
from .solver import JOINED, converge, polish

ROUGH = 1e-7  # the tolerance of the propagation that is timed
# In the time of that propagation, as measured on paths of 30 to 1,000 revolutions:
CHECKS = 25
QUICKLY = 150  # the checks, after the few iterations that they need
FULLY = 600  # the checks, after iterating until rounding stops it
QUIET_ANGLE = 1000.0  # radians of one arc, after which its rounding grows in proportion
MOMENT = 0.6  # s: a path in hand is worth this much more, if the search has overrun


def finishing_time(path: MultiArcPath) -> float:
    """Return about the least seconds in which a converged path can be polished and checked."""
    started = time.perf_counter()
    with suppress(NumericalError):
        path.propagate(path.arcs, path.modes, ROUGH)
    return QUICKLY * (time.perf_counter() - started)


def polish_in_time(path: MultiArcPath) -> MultiArcPath:
    """Polish as far as the time limit allows. Raise NumericalError if that is not far enough."""
    if math.isinf(left := path.control.budget.time_left):
        return polish(path)
    unit = finishing_time(path) / QUICKLY
    if FULLY * unit < max(left, 0) + GRACE / 2:
        return polish(path)
    seconds = max(left + GRACE, MOMENT) - CHECKS * unit
    budget = Budget(math.inf, time.perf_counter() + seconds)
    tolerance = JOINED * max(1.0, path.lengths.max() / QUIET_ANGLE)
    if joined := converge(path.under(budget=budget), tolerance, 3, 1e-7):
        return replace(joined, control=path.control)
    if budget.time_left < seconds / 2:
        raise NumericalError("the time limit is reached")
    return polish(path)  # a flat valley has stalled it, and this takes about as long again
