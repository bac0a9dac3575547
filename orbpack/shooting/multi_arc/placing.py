"""Moving a path's burns out of the shadow, to one side of it or to both."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from orbpack.control.elements import LONGITUDE, TIME, TURN
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .editing import groups, points_at, recut
from .path import BURN, COAST, LENGTH, MultiArcPath
from .shadows import Passage, passages
from .solver import carry
from .timing import in_time

TOUCHING = 1e-3  # radians: a burn that ends this near to the shadow is held by it
SMALLEST_PART = 0.3  # of a burn that is put on both sides
SHORTEST_COAST = 0.02  # radians
FIRST_SHARE = 0.2  # of the shadow's width, from which it is grown
SHARE_STEP, MOST_STEPS = 0.25, 10  # of that continuation


class Side(IntEnum):
    BEFORE = -1
    BOTH = 0
    AFTER = 1


@dataclass(frozen=True)
class Shaded:
    """A burn, counted among burns and coasts, which reaches into a pass or up to it."""

    index: int
    first: float  # its longitudes
    last: float
    passage: Passage

    @property
    def offset(self) -> float:
        """The angle from the middle of the pass to its own."""
        return (self.first + self.last) / 2 - self.passage.middle

    @property
    def nearest(self) -> Side:
        return Side.AFTER if self.offset > 0 else Side.BEFORE


def shaded_burns(path: MultiArcPath) -> list[Shaded]:
    edges, modes = groups(path)
    burns = np.flatnonzero(modes == BURN)
    halves = np.diff(edges)[burns] / 2
    middles = points_at(path, edges[burns] + halves)
    found = []
    for n, middle, half, passage in zip(
        burns.tolist(), middles[:, LONGITUDE], halves, passages(path.control, middles), strict=True
    ):
        # The edge lies a little otherwise on the orbits at the burn's two ends.
        if passage and abs(middle - passage.middle) < 1.1 * (half + passage.half) + TOUCHING:
            found.append(Shaded(n, middle - half, middle + half, passage))
    return found


def beside_shadow(path: MultiArcPath, sides: Mapping[Shaded, Side]) -> MultiArcPath | None:
    """Converge the path with those burns on those sides: directly, or by growing the shadow."""
    if found := in_time(placed(path, sides), patient=False):
        return found

    def grown(known: MultiArcPath, share: float) -> MultiArcPath:
        return known.under(shadow_share=share)

    known = in_time(placed(grown(path, FIRST_SHARE), sides), patient=False)
    found = known and carry(known, grown, FIRST_SHARE, 1.0, SHARE_STEP, MOST_STEPS)
    return found and in_time(found, patient=False)


def placed(path: MultiArcPath, sides: Mapping[Shaded, Side]) -> MultiArcPath:
    """Return the guess whose burns have slid along their orbits, with the same effect."""
    control, (edges, modes) = path.control, groups(path)
    chosen = {burn.index: (burn, side) for burn, side in sides.items()}
    parts = []  # each has its first and last angle, and its shift
    for n in np.flatnonzero(modes == BURN).tolist():
        first, last = edges[n : n + 2]
        if n not in chosen:
            parts.append((first, last, 0.0))
            continue
        burn, side = chosen[n]
        middle, half = (first + last) / 2 - burn.offset, control.shadow_share * burn.passage.half
        if side is Side.BOTH:
            share = np.clip((middle - first) / (last - first), SMALLEST_PART, 1 - SMALLEST_PART)
            cut = first + share * (last - first)
            parts += [(first, cut, middle - half - cut), (cut, last, middle + half - cut)]
        elif side is Side.BEFORE:
            parts.append((first, last, min(middle - half - last, 0.0)))
        else:
            parts.append((first, last, max(middle + half - first, 0.0)))
    return _slid(path, *np.array(parts).T)


def _slid(path: MultiArcPath, firsts: Array, lasts: Array, shifts: Array) -> MultiArcPath:
    """Return the guess of burns between those angles, each shifted, and of coasts between."""
    # A free end goes with its burn. A fixed one stays, if need be a revolution further off.
    free = [end.point_is_free for end in path.control.ends]
    if not free[0] and firsts[0] + shifts[0] < 0:
        shifts = shifts + TURN
    ends = np.where(free, shifts[[0, -1]], 0.0)
    if not free[1]:
        ends[1] = TURN * max(np.ceil((lasts[-1] + shifts[-1] - path.angle) / TURN - 1e-9), 0)
    old = np.concatenate([[0], np.column_stack([firsts, lasts]).ravel(), [path.angle]])
    moves = np.concatenate([ends[:1], np.repeat(shifts, 2), ends[1:]])
    lengths, modes = np.diff(old + moves), np.resize(np.array([COAST, BURN], np.int8), len(old) - 1)
    if (lengths < np.minimum(SHORTEST_COAST, np.diff(old) / 2))[2:-1:2].any():
        raise NumericalError("two burns have changed places")
    arcs = points_at(path, old[:-1])
    arcs[:, LONGITUDE] += moves[:-1]
    arcs[:, LENGTH] = lengths
    arcs, modes = arcs[lengths > 1e-9], modes[lengths > 1e-9]
    times = path.propagate(arcs, modes, 1e-7)[:, TIME] - arcs[:, TIME]
    arcs[:, TIME] = times.cumsum() - times
    corners = path.corners.copy()
    corners[:, LONGITUDE] += ends
    guess = replace(path.through(arcs, modes), corners=corners)
    return recut(guess, *groups(guess))
