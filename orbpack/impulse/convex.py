"""The minimum of a convex function of a few variables, which may have corners."""

import math
from collections.abc import Callable

import numpy as np

from orbpack.model.vectors import Array

ACCURACY = 1e-10  # relative, of the least value
MOST_CUTS = 1000  # three variables need about 300


def convex_minimum(
    function: Callable[[Array], tuple[float, Array]], size: int, radius: float, enough: float
) -> Array:
    """Return the lowest point within about ``radius`` of zero, or the first down to ``enough``.

    The ``function`` of ``size`` variables gives its value and a subgradient. This is the ellipsoid
    method with deep cuts, which unlike a simplex cannot stall at a corner.
    """
    centre, axes = np.zeros(size), radius * np.eye(size)
    best, least = centre, math.inf
    for _ in range(MOST_CUTS):
        value, gradient = function(centre)
        if value < least:
            best, least = centre, value
        slope = gradient @ axes
        fall = math.hypot(*slope)  # the most that the function can fall inside the ellipsoid
        if least <= enough or not value - fall < least * (1 - ACCURACY):
            break
        depth, normal = (value - least) / fall, slope / fall
        reach = axes @ normal
        centre = centre - (1 + size * depth) / (size + 1) * reach
        along = size * (1 - depth) / (size + 1)
        across = size * math.sqrt((1 - depth**2) / (size**2 - 1)) if size > 1 else 0.0
        axes = across * axes + (along - across) * np.outer(reach, normal)
    return best
