"""Between osculating and mean elements, as `orbpack.physics.gravity` defines them.

Both take rows of (p, f, g, h, k, true longitude). The longitude is the osculating one in both.
"""

from orbpack.model.vectors import Array
from orbpack.physics.gravity import Gravity

from .dynamics import Dynamics


def mean_places(places: Array, dynamics: Dynamics) -> Array:
    """Return the mean elements of osculating places. Raise NumericalError if one has none."""
    return Gravity.among(dynamics.forces).mean(places)


def osculating_places(means: Array, dynamics: Dynamics) -> Array:
    """Return the osculating places that have these mean elements."""
    return means + Gravity.among(dynamics.forces).swings(means)
