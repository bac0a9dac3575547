"""A problem as the solvers see it: in its own units and its own frame.

The z axis bisects the two orbits' normals and the x axis is their line of nodes. Neither orbit
is then inclined by more than 90 degrees, far from the elements' singularity at 180, and nothing
that a solver does can depend on how the user's problem was oriented or scaled.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from orbpack.model import Problem
from orbpack.model.orbit import orbit_vectors, perifocal_axes, semi_latus_rectum, separation
from orbpack.model.scaling import Scale
from orbpack.model.vectors import Array, cross
from orbpack.numerics.effort import Effort

from .arcs import fly_arcs

NEGLIGIBLE = 1e-13  # an angle or an eccentricity this small is the rounding of the input
CEILING = 25  # times the higher apoapsis: the bound on a transfer that would rise for ever
MOST_WORK = 1.5e6  # about half a minute; an ordinary problem needs a thousandth of it
FLOOR = 0.1  # times the lower periapsis: keeps coasts from zero angular momentum, a singularity
SOFT_FLOOR, FIRM_FLOOR = 5.0, 0.003  # its give: hardly felt, and about 20 km at Earth
FLOOR_MARGIN = 0.003  # of the body's radius, for the floor's give


@dataclass(frozen=True, eq=False)
class Setting:
    """The scaled problem: mu, the initial mass and the final semi-latus rectum are all 1."""

    scale: Scale
    axes: Array  # rows: the frame's axes in the user's frame
    initial: Array  # p, f, g, h, k
    final: Array
    inertia: float  # initial mass over thrust; zero makes every burn an impulse
    exhaust_speed: float
    change: float  # how much the elements must change, at most 1: the scale of their errors
    planar: bool
    symmetric: bool  # two coplanar circles, between which any rotated solution is a solution
    ceiling: float  # the highest apoapsis between burns
    floor: float  # the lowest periapsis between burns
    surface: float  # the body's radius, or zero
    effort: Effort  # shared by every variant of the setting
    floor_give: float = 0.5  # the share of its radius by which the floor yields to a typical push
    saddles: bool = False  # whether any extremal will do, or only a local optimum

    def under_ceiling(self, ceiling: float) -> "Setting":
        return replace(self, ceiling=ceiling)

    def fly(self, arcs: Array, tolerance: float = 1e-9) -> Array:
        """Return the ends of the arcs, with their Hamiltonians in the last column."""
        return fly_arcs(arcs, self.inertia, self.exhaust_speed, tolerance, self.change)[0]


def setting_of(problem: Problem, effort: Effort | None = None) -> Setting:
    mu, spacecraft = problem.body.mu, problem.spacecraft
    orbits = problem.initial, problem.final
    scale = Scale.of(problem)
    vectors = [orbit_vectors(orbit, mu) for orbit in orbits]
    apses, _, normals = np.array([perifocal_axes(orbit) for orbit in orbits]).swapaxes(0, 1)
    nodes = cross(normals[0], normals[1])
    sine = math.hypot(*nodes)
    half = math.atan2(sine if sine > NEGLIGIBLE else 0.0, normals[0] @ normals[1]) / 2
    x = nodes if sine > NEGLIGIBLE else apses[int(orbits[1].e > orbits[0].e)]
    x = x - (x @ normals[0]) * normals[0]
    x /= math.hypot(*x)
    z = math.cos(half) * normals[0] + math.sin(half) * cross(x, normals[0])
    initial, final = (
        np.array(
            [
                semi_latus_rectum(orbit) / scale.length,
                eccentricity @ x,
                eccentricity @ cross(normal, x),
                side * math.tan(half / 2),
                0.0,
            ]
        )
        for orbit, (_, eccentricity), normal, side in zip(
            orbits, vectors, normals, (-1, 1), strict=True
        )
    )
    return Setting(
        scale,
        np.array([x, cross(z, x), z]),
        initial,
        final,
        inertia=scale.force / spacecraft.thrust,
        exhaust_speed=spacecraft.exhaust_speed / scale.speed,
        change=min(1.0, separation(*vectors)),
        planar=half == 0,
        symmetric=half == 0 and max(orbit.e for orbit in orbits) < NEGLIGIBLE,
        ceiling=CEILING * max(orbit.apoapsis for orbit in orbits) / scale.length,
        floor=FLOOR * min(orbit.periapsis for orbit in orbits) / scale.length,
        surface=(problem.body.radius or 0.0) / scale.length,
        effort=effort or Effort(MOST_WORK),
    )
