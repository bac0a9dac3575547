"""Moving the ends of a flight of many revolutions along their orbits, while its nodes stay."""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import COSTATE, LONGITUDE, PLACE, SPENT, TURN
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.junctions import Junctions

from .editing import levelled, points_at
from .path import COAST, LENGTH, MultiArcPath
from .touches import COSTATES, sunlight

LONGEST_SLIDE = 0.4  # radians in one step: J2 swings the elements three times in a revolution
STRAIGHT = 1e-3  # radians: over so little the costates change linearly
SHORTEST = 0.15  # radians of an end's arc
NODES_APART = 2.0  # radians


class Sliding(Junctions):
    """The costates swing with the longitude by far more than the engine's term in the Hamiltonian.

    So at departure a step follows that swing, where a straight one would leave it.
    """

    guess: MultiArcPath
    passes: tuple[Array, Array]  # as `Passes` saw them at this point, and their clearings

    def reach(self, step: Array) -> float:
        slide = float(np.abs(step[-2:, LONGITUDE]).max())
        return min(super().reach(step), LONGEST_SLIDE / (slide + 1e-300))

    def moved(self, step: Array) -> Array:
        point, slide = super().moved(step), step[0, LONGITUDE]
        if abs(slide) > STRAIGHT:
            coasts = np.tile(self.point[0], (3, 1))
            coasts[:, LENGTH] = slide, STRAIGHT, -STRAIGHT
            there, ahead, behind = self.guess.propagate(coasts, np.full(3, COAST), 1e-11)
            bend = there - self.point[0] - slide * (ahead - behind) / (2 * STRAIGHT)
            point[0, COSTATES] += bend[COSTATES]
            point[0, PLACE] = self.guess.control.initial.place_at(point[-2, PLACE], 0.0)
            point[:1] = levelled(self.guess.through(point[:1], self.guess.modes[:1])).arcs
        return point


def slid(path: MultiArcPath, side: int, more: float) -> MultiArcPath:
    """Return a guess that is so much longer at one end, with the nodes there placed afresh."""
    starts, outward = np.append(0, path.lengths.cumsum()), 2 * side - 1
    end = starts[-side] + outward * more
    kept = (end - starts) * outward > 2 * SHORTEST
    kept[[0, -1]] = side, not side
    inner = starts[kept][-side]
    if (end - inner) * outward <= 0:
        raise NumericalError("the flight has shrunk to nothing")
    edges = np.sort(np.concatenate([starts[kept], _noons(path, inner, end), [end]]))[:-1]
    old = np.isin(edges, starts[:-1])
    points = path.arcs[np.searchsorted(starts, edges).clip(max=len(path) - 1)]
    points[~old] = _points(path, edges[~old])
    points[:, LENGTH] = np.diff(edges, append=end if side else starts[-1])
    points[:, SPENT:COSTATE] -= points[0, SPENT:COSTATE]
    corners = path.corners.copy()
    corners[side, LONGITUDE] += outward * more
    return replace(path.through(points, np.resize(path.modes, len(edges))), corners=corners)


def _noons(path: MultiArcPath, inner: float, end: float) -> Array:
    """Return the angles for nodes between a node and an end: at noon, where no jump meets them."""
    angles = np.arange(inner, end, SHORTEST / 2 * np.sign(end - inner))
    angles = angles[(np.abs(angles - inner) > NODES_APART) & (np.abs(angles - end) > 2 * SHORTEST)]
    if not (len(angles) and path.control.dynamics.outages):
        return angles[np.flatnonzero(np.diff(np.abs(angles - inner) // TURN)) + 1]
    lights = np.array([sunlight(path.control, row)[0] for row in _points(path, angles)])
    before, after = np.append(np.inf, lights[:-1]), np.append(lights[1:], -np.inf)
    noons: Array = angles[(lights > np.maximum(before, 0)) & (lights > after)]
    return noons


def _points(path: MultiArcPath, angles: Array) -> Array:
    """No event is watched for backwards, so before departure the path is taken to coast."""
    points, early = points_at(path, np.maximum(angles, 0)), angles < 0
    points[early, LENGTH] = angles[early]
    points[early] = path.propagate(points[early], np.full(early.sum(), COAST))
    return points
