"""Where the shadow lies on the orbits of a path whose burns are kept out of it."""

import math
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import LONGITUDE, TIME, TURN, F, G, H, K, P
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array

from .path import BURN, MultiArcPath

POINTS = 64  # on a revolution; a parabola through three finds a shadow that is narrower
SPACING = 0.03  # radians between the samples of a burn
DEPTH = 1e-4  # of the margin: a held end is within this of the edge, even if roughly converged


@dataclass(frozen=True)
class Passage:
    """A pass through the shadow: the longitude of its middle, and half of its angle."""

    middle: float
    half: float

    def after(self, longitude: float) -> "Passage":
        """Return the first pass whose middle is beyond a longitude."""
        return Passage(longitude + (self.middle - longitude) % TURN, self.half)


def avoiding(control: ControlProblem) -> ControlProblem:
    """Return the problem in which the outages bound the burns, and do not stop the engine."""
    dynamics = control.dynamics
    return replace(control, dynamics=replace(dynamics, outages=()), avoided=dynamics.outages)


def margins(control: ControlProblem, rows: Array) -> Array:
    """Return the least margin of the avoided outages at each row. Sunlight is positive."""
    p, f, g, h, k, longitude, time = (rows[..., n] for n in (P, F, G, H, K, LONGITUDE, TIME))
    cosine, sine = np.cos(longitude), np.sin(longitude)
    w, height = 1 + f * cosine + g * sine, 2 * (h * sine - k * cosine) / (1 + h * h + k * k)
    position = np.empty(3, object)  # the formulas take a vector of anything that has arithmetic
    for axis, direction in enumerate((cosine + k * height, sine - h * height, height)):
        position[axis] = p / w * direction
    least = reduce(np.minimum, (outage.margin(time, position) for outage in control.avoided))
    return np.where(w > 0, least, 1.0)


def passages(control: ControlProblem, points: Array) -> list[Passage | None]:
    """Return the pass nearest to each point on its own orbit, if that meets the shadow."""
    step = TURN / POINTS
    rows = np.repeat(points[:, None, : TIME + 1], POINTS, axis=1)
    rows[..., LONGITUDE] += step * (np.arange(POINTS) - POINTS // 2)
    found: list[Passage | None] = []
    for longitudes, light in zip(rows[..., LONGITUDE], margins(control, rows), strict=True):
        darkest = int(light.argmin())
        around = np.arange(-POINTS // 2, POINTS // 2 + 1)
        edges = _edges(light[(darkest + around) % POINTS])
        found.append(edges and Passage(longitudes[darkest] + step * edges[0], step * edges[1]))
    return found


def _edges(light: Array) -> tuple[float, float] | None:
    """Return the middle and half the width of the dip, in steps from the central sample."""
    centre = len(light) // 2
    before, least, after = light[centre - 1 : centre + 2]
    if min(before, after) < 0 < light[0]:
        reaches = []
        for outward in (light[centre::-1], light[centre:]):
            n = int((outward > 0).argmax())
            reaches.append(n - outward[n] / (outward[n] - outward[n - 1]))
        return (reaches[1] - reaches[0]) / 2, (reaches[1] + reaches[0]) / 2
    bend = (before + after) / 2 - least
    if not bend > 0:
        return None
    middle = (before - after) / (4 * bend)
    depth = bend * middle**2 - least
    return (middle, math.sqrt(depth / bend)) if depth > 0 else None


def burn_spans(path: MultiArcPath) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return the first arc of each burn, and the one after its last."""
    changes = np.diff((path.modes == BURN).astype(int), prepend=0, append=0)
    return np.flatnonzero(changes > 0), np.flatnonzero(changes < 0)


def along_burns(path: MultiArcPath) -> Array:
    """Return close samples of the burns alone."""
    burning = path.modes == BURN
    return path.through(path.arcs[burning], path.modes[burning]).samples(SPACING, 1e-8)


def is_sunlit(path: MultiArcPath) -> bool:
    return bool(margins(path.control, along_burns(path)).min() > -DEPTH)
