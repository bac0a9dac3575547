"""The frames in which the solvers work, as rows of axes in the problem's own."""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.model import Orbit
from orbpack.model.orbit import perifocal_axes
from orbpack.model.vectors import Array, cross

NEGLIGIBLE = 1e-13  # an angle or an eccentricity this small is the rounding of the input


@dataclass(frozen=True, eq=False)
class Bisection:
    """The frame whose z axis bisects two orbits' ``normals``, with x along their line of nodes.

    Each is inclined by ``half`` the angle between them. That is at most 90 degrees, far from the
    elements' singularity at 180, and nothing can depend on how the user's problem was oriented.
    """

    axes: Array
    normals: Array
    half: float

    @classmethod
    def of(cls, first: Orbit, second: Orbit) -> "Bisection":
        apses, _, normals = np.array([perifocal_axes(first), perifocal_axes(second)]).swapaxes(0, 1)
        nodes = cross(normals[0], normals[1])
        sine = math.hypot(*nodes)
        half = math.atan2(sine if sine > NEGLIGIBLE else 0.0, normals[0] @ normals[1]) / 2
        x = nodes if sine > NEGLIGIBLE else apses[int(second.e > first.e)]
        x = x - (x @ normals[0]) * normals[0]
        x /= math.hypot(*x)
        z = math.cos(half) * normals[0] + math.sin(half) * cross(x, normals[0])
        return cls(np.array([x, cross(z, x), z]), normals, half)


def equatorial_axes(first: Orbit, second: Orbit) -> Array:
    """Return the problem's own frame, or that upside down if it suits retrograde orbits better."""
    side = 1 if perifocal_axes(first)[2, 2] + perifocal_axes(second)[2, 2] >= 0 else -1
    return np.diag([1.0, side, side])
