"""The sets of states in which a flight may start or end, to second order about its own."""

import math
from collections.abc import Callable, Set
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from orbpack.model import Orbit
from orbpack.model.ends import settled
from orbpack.model.orbit import UNDEFINED_BELOW, osculating_vectors, perifocal_axes
from orbpack.model.vectors import Array, cross
from orbpack.physics.scale import Scale
from orbpack.verify.boundaries.transversality import POLE
from orbpack.verify.flight import COSTATE, POSITION, PRIMER, VELOCITY

from .local import MOTION, deviation_map, local_axes

IMAGINARY_STEP = 1e-30  # a complex step has no rounding error, so it may be as small as this
REAL_STEP = 1e-5  # balances truncation and rounding in a central difference
REDUNDANT = 1e-7  # a parameter that moves the state less than this repeats the others
PRESSING = 1e-4  # a relative worth of an element that no error within the checks explains
ASIDE = 0.03  # how far to go for a second point, so that a chance tangency is no symmetry

Complex = NDArray[Any]
Chart = Callable[[Complex], Complex]  # rows of parameters to rows of position and velocity


@dataclass(frozen=True, eq=False)
class Surface:
    """The states near ``point`` that meet one end's conditions.

    Lengths and angles are those of the deviations. ``tangents`` are orthonormal changes of
    position and velocity along the surface, as columns. ``along`` and ``across`` take any change
    to its parts along and across it. ``curvature`` is the costate times the second derivatives.
    """

    point: Array
    tangents: Array
    along: Array
    across: Array
    curvature: Array
    other_point: Array
    other_across: Array

    def turning(self) -> Array:
        """Return a matrix whose null vectors are the rotations that map the surface to itself."""
        pairs = (self.across, self.point), (self.other_across, self.other_point)
        return np.vstack([across @ rotations_of(point) for across, point in pairs])


def rotations_of(point: Array) -> Array:
    """Return the changes of position and velocity in a turn about each axis, as columns."""
    return np.vstack([np.cross(np.eye(3), point[part]).T for part in (POSITION, VELOCITY)])


def orbit_surface(point: Array, orbit: Orbit | None, scale: Scale, slides: bool) -> Surface:
    """Return the states with the fixed elements of ``orbit``, or on the point's own orbit.

    The place on the orbit is free if it ``slides``.
    """
    free: Set[str] = orbit.free if orbit else frozenset()
    radial, _, normal = local_axes(point)
    apse, turns, shapes = radial, [], sorted(free & {"a", "e", "periapsis", "apoapsis"})
    if orbit and free:
        orbit = settled(orbit, point[POSITION] * scale.length, point[VELOCITY], scale.length)
        apse = perifocal_axes(orbit)[0]
        turns = _free_turns(orbit, free, normal, slides)
        if {"e", "argp"} <= free and orbit.e < UNDEFINED_BELOW and slides:
            shapes.append("sideways")  # a circle may grow an apse in any direction
    moves = ["anomaly"] * slides + shapes
    chart = partial(_on_orbit, point, apse, moves, turns)
    unit = np.eye(len(moves) + len(turns))
    if free:
        # An element that presses on its bound, as e or i can on zero, stays there.
        worths = chart(1j * IMAGINARY_STEP * unit).imag @ point[COSTATE][MOTION] / IMAGINARY_STEP
        size = math.hypot(*point[PRIMER]) * math.hypot(*point[VELOCITY])
        unit = unit[np.abs(worths) < PRESSING * size]
    return _surface(point, lambda shifts: chart(shifts @ unit), len(unit))


def energy_surface(point: Array) -> Surface:
    """Return the states that have the point's energy."""
    radius, speed = math.hypot(*point[POSITION]), math.hypot(*point[VELOCITY])

    def chart(shifts: Complex) -> Complex:
        position = point[POSITION] + radius * shifts[:, :3]
        heading = point[VELOCITY] + speed * shifts[:, 3:]
        square = speed**2 - 2 / radius + 2 / np.sqrt((position**2).sum(1))
        return np.hstack([position, heading * np.sqrt(square / (heading**2).sum(1))[:, None]])

    return _surface(point, chart, 6)


def _free_turns(orbit: Orbit, free: Set[str], normal: Array, slides: bool) -> list[Array]:
    """Return the axes of the free angles, innermost first."""
    node = np.array([math.cos(math.radians(orbit.raan)), math.sin(math.radians(orbit.raan)), 0])
    axes = {"argp": normal, "i": node, "raan": POLE}
    turns = [axis for name, axis in axes.items() if name in free]
    round_ = "argp" in free or (slides and orbit.e < UNDEFINED_BELOW)
    if round_ and {"i", "raan"} <= free:
        turns.append(cross(normal, node))  # on the equator the node is no axis of its own
    return turns


def _on_orbit(
    point: Array, apse: Array, moves: list[str], turns: list[Array], shifts: Complex
) -> Complex:
    radial, transverse, normal = local_axes(point)
    momentum, eccentricity = osculating_vectors(point[POSITION], point[VELOCITY], 1.0)
    shift = dict(zip(moves, shifts.T[:, :, None], strict=False))
    zero, e = np.zeros_like(shifts[:, :1]), math.hypot(*eccentricity)
    stretch = sum((shift.get(name, zero) for name in ("e", "periapsis", "apoapsis")), zero)
    vector = eccentricity + stretch * apse + shift.get("sideways", zero) * cross(normal, apse)
    p = momentum @ momentum * np.exp(shift.get("a", zero))
    if "periapsis" in shift:
        p = p * (1 - stretch / (1 - e))
    elif "apoapsis" in shift:
        p = p * (1 + stretch / (1 + e))
    elif "e" in shift:
        p = p * (1 - (vector**2).sum(1, keepdims=True)) / (1 - e * e)
    angle = shift.get("anomaly", zero)
    towards = np.cos(angle) * radial + np.sin(angle) * transverse
    position = p / (1 + (vector * towards).sum(1, keepdims=True)) * towards
    pair = np.array([position, np.cross(normal, vector + towards) / np.sqrt(p)])
    for axis, turn in zip(turns, shifts.T[len(moves) :, :, None], strict=True):
        axial = (pair @ axis)[..., None] * axis
        pair = axial + np.cos(turn) * (pair - axial) + np.sin(turn) * np.cross(axis, pair)
    return np.hstack(list(pair))


def _surface(point: Array, chart: Chart, count: int) -> Surface:
    if not count:
        none, everything = np.zeros((0, 6)), deviation_map(point)[MOTION, MOTION]
        return Surface(point, none.T, none, everything, none[:, :0], point, everything)
    unit = np.eye(count)
    places = np.vstack(
        [np.zeros(count), np.full(count, ASIDE), REAL_STEP * unit, -REAL_STEP * unit]
    )
    states = chart((places[:, None] + 1j * IMAGINARY_STEP * unit).reshape(-1, count))
    slopes = states.imag.reshape(-1, count, 6) / IMAGINARY_STEP
    other = np.append(states[count].real, 1.0)
    weighted = slopes[2:] @ point[COSTATE][MOTION]
    second = (weighted[:count] - weighted[count:]) / (2 * REAL_STEP)
    mix, along, across = _split(point, slopes[0].T)
    curvature = mix.T @ (second + second.T) / 2 @ mix
    return Surface(
        point, slopes[0].T @ mix, along, across, curvature, other, _split(other, slopes[1].T)[2]
    )


def _split(point: Array, slopes: Array) -> tuple[Array, Array, Array]:
    """Return the mixtures of parameters that are orthonormal, and the parts along and across."""
    metric = deviation_map(point)[MOTION, MOTION]
    left, sizes, right = np.linalg.svd(metric @ slopes)
    rank = int((sizes > REDUNDANT).sum())
    return right[:rank].T / sizes[:rank], left.T[:rank] @ metric, left.T[rank:] @ metric
