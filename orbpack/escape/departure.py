"""Moving an extremal's point of departure along the orbit, to where it is best."""

import math

import numpy as np

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .descent import CONVERGED, Accuracy, Model, descend
from .shots import Family

FIRST_STRIDE, LONGEST_STRIDE = 0.2, 0.8  # radians of true anomaly
MOST_STRIDES = 30
CORRECTIONS = 8  # flights after each stride


def slide(family: Family, here: Model, accuracy: Accuracy) -> Model:
    """Follow the extremals of fixed starts downhill, until the costate along the orbit is zero.

    That costate, the second number of a place, is positive where a later start would be faster.
    """
    stride, curvature, tangent = FIRST_STRIDE, np.zeros(3), _tangent(here)
    for _ in range(MOST_STRIDES):
        along, slope = here.shot.place[1], tangent[1]
        change = math.copysign(min(abs(along / slope) if slope < 0 else stride, stride), along)
        if abs(change) < 100 * accuracy.goal:
            break
        place = here.moved(here.cancelling(here.residual))
        place += change * tangent + change**2 / 2 * curvature
        try:
            there = descend(family, place, accuracy, flights=CORRECTIONS)
        except NumericalError:
            there = here
        highest_cost = here.shot.cost + here.noise
        nearer = abs(there.shot.place[1]) < abs(along) and there.shot.cost < highest_cost
        if there.error < CONVERGED and (nearer or there.shot.cost < here.shot.cost):
            here, before, tangent = there, tangent, _tangent(there)
            curvature, stride = (tangent - before) / change, min(2 * abs(change), LONGEST_STRIDE)
        elif abs(change) < math.sqrt(accuracy.goal):
            break  # only rounding is left
        else:
            stride = abs(change) / 3
    return here


def _tangent(model: Model) -> Array:
    """Return the change of place with the anomaly, from one extremal to the next."""
    return np.append(model.axes @ model.cancelling(model.by_anomaly[:, 0]), 1.0)
