"""Ends that lie on the shadow's edge.

A hurried flight often leaves just as it gets sunlight, or arrives just as it loses it. The cost
has a corner there, which Newton's method would step across for ever. So the point is held.
"""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from orbpack.methods.elements import LONGITUDE, PLACE, TIME

from .editing import groups, recut, tidied
from .mission import COAST, LENGTH, SUNLIGHT, Path
from .solver import converge

NEAR = 0.15  # of the sunlight: an end this near to the edge may belong on it
LIT = 3e-7  # on the edge as far as the checks can tell, and clear of it for the integrator
PROBE = 1e-4  # radians, and units of time


def on_edges(guess: Path) -> Iterator[Path]:
    """Yield the paths that converge with one or both of the ends that are near an edge on it."""
    ends = guess.mission.start, guess.mission.finish
    near = [
        side
        for side, end in enumerate(ends)
        if end.free[LONGITUDE]
        and not end.free[:LONGITUDE].any()
        and abs(_sunlight(guess, side)[0]) < NEAR
    ]
    for count in range(len(near), 0, -1):
        for sides in combinations(near, count):
            if path := _held(guess, sides):
                yield path


def _held(guess: Path, sides: tuple[int, ...]) -> Path | None:
    """The Sun moves, so the edge at arrival is known only with the time. That converges fast."""
    path: Path | None = guess
    for _ in range(5):
        if path is None or (
            path is not guess and all(abs(_sunlight(path, n)[0] - LIT) < LIT / 2 for n in sides)
        ):
            return path
        for side in sides:
            path = _moved_to_edge(path, side)
        path = converge(tidied(path))
    return None


def _moved_to_edge(path: Path, side: int) -> Path:
    shift = 0.0
    for _ in range(6):
        light, by_angle, by_time = _sunlight(path, side, shift)
        shift += float(np.clip((LIT - light) / by_angle, -NEAR, NEAR))
    longitude = path.corners[side, LONGITUDE] + shift
    edges, modes = groups(path)
    edges[-side] += shift
    if not (np.diff(edges) > 0).all():
        raise ArithmeticError("a whole arc lies beyond the edge")
    moved, name = recut(path, edges, modes), ("start", "finish")[side]
    moved.corners[side, LONGITUDE] = longitude
    moved = moved.under(**{name: getattr(path.mission, name).pinned()})
    return moved.under(edge_rate=-by_time / by_angle) if side else moved


def _sunlight(path: Path, side: int, shift: float = 0.0) -> tuple[float, float, float]:
    """Return it at an end, moved along its orbit, with its derivatives by angle and by time."""
    end = (path.mission.start, path.mission.finish)[side]
    points = np.repeat(path.arcs[:1], 4, axis=0)
    points[:, PLACE], points[:, LENGTH] = end.chart(path.corners[side]), 0
    points[:, LONGITUDE] += shift + PROBE * np.array([0, 1, -1, 0])
    points[:, TIME] = side * path.duration + PROBE * np.array([0, 0, 0, 1])
    rows = path.through(points, np.full(4, COAST)).samples(np.inf)
    here, ahead, behind, later = rows[:: len(rows) // 4, SUNLIGHT].tolist()
    return here, (ahead - behind) / (2 * PROBE), (later - here) / PROBE
