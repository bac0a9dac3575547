"""The optimum of the orbit-averaged problem, which estimates a transfer of many revolutions."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .vectors import Array

DRIFT_THROTTLE = 0.01  # of the greatest throttle: less is only the tail of a smoothed switch
IDLE_THROTTLE = 1e-6  # and so is this, in a flight that needs no thrust at all


@dataclass(frozen=True, eq=False)
class AveragedFlight:
    """Samples of the mean orbit at increasing times, from departure to arrival.

    ``revolutions`` and ``delta_v`` count from departure. ``throttle`` is the share of a revolution
    for which the engine is on. Each of the ``points`` is seven states and seven costates, as in a
    ``Burn``, at an arbitrary place on the two-body orbit that has the mean elements.
    """

    time: Array
    revolutions: Array
    delta_v: Array
    throttle: Array
    points: Array


@dataclass(frozen=True)
class Phase:
    """The part of an averaged flight from sample ``first`` to ``last``: a thrust or a drift."""

    thrusts: bool
    first: int
    last: int


def phases_of(flight: AveragedFlight) -> list[Phase]:
    """Divide a flight where the engine comes into use and goes out of it."""
    in_use = flight.throttle > max(DRIFT_THROTTLE * flight.throttle.max(), IDLE_THROTTLE)
    # The step in which the engine stops or starts belongs to the thrust.
    thrusts = in_use[:-1] | in_use[1:]
    if not thrusts.size:
        return []
    edges = [0, *(np.flatnonzero(thrusts[1:] != thrusts[:-1]) + 1).tolist(), len(thrusts)]
    return [Phase(bool(thrusts[first]), first, last) for first, last in pairwise(edges)]
