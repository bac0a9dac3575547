"""Flights of least time that start or end on the shadow's edge, or touch it on the way.

The cost has a corner at each, which Newton's method would step across for ever. So an end is held
on the edge, and a touch gets a node with a force on it. Both are then moved until they fit.
"""

from contextlib import suppress
from functools import partial
from itertools import combinations

import numpy as np

from orbpack.control.elements import LONGITUDE, PLACE, TIME
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .editing import points_at, recut
from .path import BURN, COAST, LENGTH, MARGIN, MultiArcPath
from .solver import JOINED, converge
from .structure import SPACING, distinct
from .touches import LIT, pressure, sunlight

NEAR = 0.15  # of the sunlight: an end this near to the edge may belong on it
CLOSE_PASS = 0.02  # of the sunlight: a pass this near may come to touch
BERTH = 0.4  # radians either side of a touch that are flown with no shadow
PROBE = 3e-5  # radians
SETTLED = 3e-8  # of the sunlight, and in radians
STRICTER = 30  # for a touch's place: at low thrust the Hamiltonian magnifies an error in it
STIFFNESSES = (30, 300, 3e3, *[1e4] * 10)  # for each round: soft while the forces are unknown
DEPTHS = (0.003, 0.015)  # of the sunlight: a shallower pass may be drawn out to a touch


def on_edges(guess: MultiArcPath) -> MultiArcPath | None:
    """Return what converges if shallow passes only touch, and the ends near an edge may be held."""
    ends = guess.control.ends
    near = [
        side
        for side, end in enumerate(ends)
        if end.point_is_free and not end.orbit_is_free and abs(_at_end(guess, side)[0]) < NEAR
    ]
    choices = [sides for count in (2, 1, 0) for sides in combinations(near, count)]
    for passes in dict.fromkeys(_close_passes(guess, depth) for depth in DEPTHS):
        for sides in choices:
            with suppress(NumericalError):
                if (sides or passes) and (path := _held(guess, sides, list(passes))):
                    return path
    return None


def _close_passes(path: MultiArcPath, depth: float) -> tuple[float, ...]:
    rows = distinct(path.samples(SPACING / 2, 1e-8))
    light, angles = rows[1:-1, MARGIN], rows[1:-1, LENGTH]
    least = (light < rows[:-2, MARGIN]) & (light <= rows[2:, MARGIN])
    inner = (angles > 1.5 * BERTH) & (angles < path.angle - 1.5 * BERTH)
    return tuple(angles[least & inner & (light > -depth) & (light < CLOSE_PASS)])


def _held(path: MultiArcPath, sides: tuple[int, ...], angles: list[float]) -> MultiArcPath | None:
    forces = [0.0] * len(angles)
    for touch_stiffness in STIFFNESSES:
        shifts = [_to_edge(path, side) if side in sides else 0.0 for side in (0, 1)]
        lights, steps = np.array([_to_least(path, angle) for angle in angles]).reshape(-1, 2).T
        if path.error < np.inf:
            forces = list(map(partial(pressure, path.control), forces, lights))
            misses = np.concatenate([shifts, steps, lights - LIT])
            pressed = np.sign(forces)
            weights = np.concatenate([[1, 1], STRICTER * pressed + PROBE, pressed])
            if np.abs(misses * weights).max() < SETTLED:
                return path
        guess = _arranged(path, shifts, np.array(angles) + steps, forces).under(
            touch_stiffness=touch_stiffness
        )
        for side in sides:
            end = guess.control.ends[side]
            guess = guess.under(**{("initial", "final")[side]: end.pinned()})
        if 1 in sides:
            gradient = _at_end(guess, 1)[1]
            guess = guess.under(edge_rate=-gradient[TIME] / gradient[LONGITUDE])
        found = converge(guess, JOINED * 10, 25)
        if found is None or len(found) != len(guess):
            return None
        path, angles = found, [found.lengths[:node].sum() for node, _ in found.control.touches]
    return None


def _arranged(
    path: MultiArcPath, shifts: list[float], angles: Array, forces: list[float]
) -> MultiArcPath:
    """Return a guess whose ends are shifted, and which has a node at each touch and beside it."""
    inner = (angles[:, None] + [-BERTH, 0, BERTH]).ravel()
    edges = np.concatenate([shifts[:1], inner, [path.angle + shifts[1]]])
    if not (np.diff(edges) > 0).all():
        raise NumericalError("the flight is too short for its corners")
    guess = recut(path, edges, np.full(len(edges) - 1, BURN, np.int8))
    guess.corners[:, LONGITUDE] = path.corners[:, LONGITUDE] + shifts
    nodes = np.searchsorted(guess.lengths.cumsum(), angles - shifts[0] - PROBE) + 1
    return guess.under(touches=tuple(zip(nodes.tolist(), forces, strict=True)))


def _at_end(path: MultiArcPath, side: int, shift: float = 0.0) -> tuple[float, Array]:
    """Return the sunlight and its gradient at an end, moved along its orbit."""
    point = (path.arrival if side else path.arcs[0]).copy()
    point[PLACE] = path.control.ends[side].place_at(path.corners[side], point[TIME])
    point[LONGITUDE] += shift
    return sunlight(path.control, point)[:2]


def _to_edge(path: MultiArcPath, side: int) -> float:
    shift = 0.0
    for _ in range(6):
        light, gradient = _at_end(path, side, shift)
        shift += float(np.clip((LIT - light) / gradient[LONGITUDE], -NEAR, NEAR))
    return shift


def _to_least(path: MultiArcPath, angle: float) -> tuple[float, float]:
    """Return the sunlight at an angle along the path, and the step to where it is least."""
    points = np.repeat(points_at(path, np.array([angle])), 3, axis=0)
    points[:, LENGTH] = -PROBE, 0, PROBE
    points = path.propagate(points, np.full(3, COAST))
    before, light, after = (sunlight(path.control, point)[0] for point in points)
    step = PROBE * (before - after) / (2 * (before - 2 * light + after))
    return light, float(np.clip(step, -BERTH / 2, BERTH / 2))
