"""Converging a path that may start or end on the shadow's edge, or touch it on the way.

A pass through the shadow loses thrust as the square root of its depth, so an optimum often just
touches it. The cost has a corner there, and at an end on the edge, which Newton's method would step
across for ever. So the engine ignores a shallow pass, and a penalty with a multiplier draws the
path out of it (the augmented Lagrangian method). The ends are held in the same way.
"""

import math
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from orbpack.control.clearance import Clearance, Hold
from orbpack.control.elements import COSTATE, LONGITUDE, PLACE, TIME, TURN, angular_rates
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.junctions import Junctions

from .editing import points_at
from .equations import Equations
from .flights import Flights
from .path import COAST, LENGTH, SWITCHING, MultiArcPath
from .sliding import Sliding
from .solver import ROUGH, iterated
from .structure import accelerations
from .touches import LIT, sunlight

IGNORED = -math.inf  # the clearing of a shadow that is neither obeyed nor pressed on
SETTLED = 2.5e-7  # of the margin, either side of LIT
MOST_ROUNDS = 25
LEEWAY, MOST_LEEWAY = 0.3, 0.07  # the margin's, at about the flight's whole cost: of the change
PASS_LOSS = 4.0  # radians of thrust, for the root of a shallow pass's depth
WORTHWHILE = 2.5  # times what a touch saves: a greater force shows that it costs far more
FIRMNESS = 4.0  # times the force at which a touch costs what it saves, for the worst miss
SOFTEST_MISS, LEAST_MISS = 1e-4, 3e-6  # the stiffness at the last, and the greatest before it
SHORTEST = 0.15  # radians of an end's arc
OVERSHOOT = 1.2  # of the whole jump: the force of a first hold if the end does not yield


@dataclass
class _End:
    """One end's dealings with the edge. It ``rests`` if it may lie in the shadow."""

    rests: bool
    may_cross: int  # times, from one side of the shadow to the other
    hold: Hold | None = None
    ignores: bool = False


@dataclass
class _Corners:
    """For each arc: its clearing, the depth of a pass when first ignored, and a ban on that."""

    ends: tuple[_End, _End]
    shallow: float
    clearings: Array
    depths: Array
    banned: NDArray[np.bool_]
    stiffness: float = 0.0
    passes: Array = field(default_factory=lambda: np.empty((0, 2)))

    @property
    def clearance(self) -> Clearance:
        arcs = np.flatnonzero(~np.isnan(self.clearings))
        pairs = tuple(zip(arcs.tolist(), self.clearings[arcs].tolist(), strict=True))
        return Clearance(pairs, self.stiffness, (self.ends[0].hold, self.ends[1].hold))

    def resize(self, side: int, more: int) -> None:
        """Add or drop arcs at one end, and forget what is known of those beside it."""
        for name, blank in (("clearings", np.nan), ("depths", 0.0), ("banned", False)):
            values = getattr(self, name)[:: 1 if side else -1]
            kept = values[: len(values) - 1 + min(more, 0)]
            values = np.append(kept, np.full(1 + max(more, 0), blank))
            setattr(self, name, values[:: 1 if side else -1].copy())


class _Watched(Equations):
    """Ignores each pass that is shallow, and stops Newton's method if an end needs attention."""

    junctions = Sliding

    def __init__(self, guess: MultiArcPath, corners: _Corners) -> None:
        shortest = np.zeros(len(guess))
        shortest[[0, -1]] = np.minimum(SHORTEST, guess.lengths[[0, -1]] / 2) * (len(guess) > 1)
        super().__init__(guess, shortest)
        self._corners, self.seen = corners, dict[int, tuple[Array, Array]]()

    def at(self, accuracy: float, point: Array) -> Junctions:
        at, corners = super().at(accuracy, point), self._corners
        at.guess = self.guess
        self.seen[id(at)] = corners.passes, corners.clearings.copy()
        for end, row in zip(corners.ends, (point[0], at.ends[-1]), strict=True):
            at.on_boundary |= not (end.rests or end.hold) and sunlight(self.control, row)[0] < 0
        return at

    def flown(self, flights: Flights, blocks: Array) -> tuple[Array, int]:
        corners = self._corners
        passes = corners.passes = np.empty((len(blocks), 2))
        ends, steps = replace(flights, clearings=corners.clearings).ends(blocks, passes)
        if steps < 0:
            return ends, steps
        least, switching = passes.T
        wanted = np.where(np.isnan(corners.clearings), 1, 2) * corners.shallow > -least
        wanted &= (least < 0) & (switching > 0) & ~corners.banned
        for side, row in enumerate((flights.arcs[0], ends[-1])):
            end = corners.ends[side]
            wanted[-side] |= not end.rests and least[-side] > 0 and _faces(flights, row, side)
        clearings = np.where(wanted, IGNORED, np.nan)
        clearings = np.where(np.isfinite(corners.clearings), corners.clearings, clearings)
        changed = np.isnan(clearings) != np.isnan(corners.clearings)
        changed[1:-1] &= (least < 0)[1:-1]
        corners.clearings = clearings
        if len(again := np.flatnonzero(changed)):
            few = replace(flights, arcs=flights.arcs[again], modes=flights.modes[again])
            own = blocks[again], passes[again]
            ends[again], more = replace(few, clearings=clearings[again]).ends(*own)
            blocks[again], passes[again] = own
            return ends, steps + more if more >= 0 else -steps
        return ends, steps


def _faces(flights: Flights, row: Array, side: int) -> bool:
    """Return whether an end is in a shadow that the flight has just left, or only just entered."""
    light, gradient, _ = sunlight(flights.control, row)
    return bool(light < 0 and (gradient[LONGITUDE] < 0) == side)


def on_edges(
    guess: MultiArcPath, tolerance: float, damping: float = 1e-2, is_stiff: bool = False
) -> MultiArcPath | None:
    """Return the optimum near a guess with no smoothed shadow, whose nodes are in sunlight.

    A flight that ``is_stiff`` cannot vary the angle through which it thrusts. To end in the shadow
    then leaves it no way to reach its orbit, so such an end crosses to the other side.
    """
    control, count = guess.control, len(guess)
    leeway = min(LEEWAY * control.change, MOST_LEEWAY)
    first, last = (_End(not end.point_is_free, 4 * is_stiff) for end in control.ends)
    shallow = (leeway**2 * TURN / guess.angle) ** (2 / 3)
    blank = np.full(count, np.nan), np.zeros(count), np.full(count, False)
    corners, path = _Corners((first, last), shallow, *blank), guess
    for _ in range(MOST_ROUNDS):
        equations = _Watched(guess.under(clearance=corners.clearance), corners)
        at, damping = iterated(equations, guess, tolerance, 8, damping)
        corners.passes, corners.clearings = equations.seen[id(at)]
        before, path = guess, equations.path_at(at).under(clearance=corners.clearance)
        converged = at.error <= equations.attainable(tolerance)
        guess = path
        for side in (1, 0):
            guess = _tended(guess, corners, side, before, converged, bool(at.vanishing[-side]))
        if guess is not path:
            continue
        if not converged:
            return None
        if tolerance >= ROUGH or _is_settled(path, corners):
            return replace(path.under(clearance=corners.clearance), cost=at.cost, error=at.error)
    return None


def _is_settled(path: MultiArcPath, corners: _Corners) -> bool:
    """Update the multiplier of each touch. Return whether none needed it."""
    least, switching = corners.passes.T
    clear = ~np.isnan(corners.clearings)
    forces = np.where(clear, np.fmax(corners.clearings - corners.stiffness * least, 0), 0)
    touching = clear & ((forces > 0) | (least < LIT - SETTLED))
    misses = np.where(touching, LIT - least, 0)
    corners.depths = np.where(touching, np.maximum(corners.depths, misses), 0)
    pace = np.diff(path.arcs[:, TIME], append=path.duration) / path.lengths
    losses = PASS_LOSS * switching * accelerations(path, path.arcs) * pace
    fair = losses / np.sqrt(np.maximum(corners.depths, LEAST_MISS))
    # The force so far has drawn the pass out by a share of its depth, which foretells the whole.
    drawn = np.maximum(1 - misses / np.maximum(corners.depths, LEAST_MISS), 1e-3)
    dear = touching & ((forces > WORTHWHILE * fair * np.minimum(drawn, 1)) | (switching <= 0))
    corners.banned |= dear & (switching > 0)
    corners.clearings[dear], touching = np.nan, touching & ~dear
    worst = np.abs(misses[touching]).max(initial=0)
    settled = worst < SETTLED and not dear.any()
    corners.clearings[clear & ~touching & ~dear] = IGNORED
    if touching.any():
        # Once it is settled, a soft penalty of the same force keeps rounding out of the costates.
        miss, level = (SOFTEST_MISS, least[touching]) if settled else (max(worst, LEAST_MISS), LIT)
        corners.stiffness = FIRMNESS * fair[touching].min() / miss
        corners.clearings[touching] = forces[touching] + corners.stiffness * level
    return bool(settled)


def _tended(
    path: MultiArcPath,
    corners: _Corners,
    side: int,
    before: MultiArcPath,
    converged: bool,
    vanishing: bool,
) -> MultiArcPath:
    """Return the path itself if an end needs nothing, and otherwise the next guess."""
    control, end = path.control, corners.ends[side]
    row = path.arrival if side else path.arcs[0]
    light, gradient, _ = sunlight(control, row)
    outward, slope = 2 * side - 1, gradient[LONGITUDE]
    if vanishing:
        return _renoded(path, corners, side, 0.0)
    if end.rests or not (end.hold or light < 0):
        crowded = corners.passes[-side, 0] < corners.shallow and slope * outward < 0
        return _renoded(path, corners, side, 0.0) if crowded and light > 0 else path
    whole = _power(path, row) / abs(slope)
    if not end.hold:
        moved = outward * (path.corners - before.corners)[side, LONGITUDE]
        if slope * outward < 0 < whole and corners.passes[-side, 0] > 0:
            return _held(path, corners, side, light, slope, whole)
        if slope * outward < 0 < whole:
            return _renoded(path, corners, side, 0.0)
        return _let_in(path, corners, side, math.copysign(1, moved))
    if not converged:
        return path
    force = end.hold.force(light)
    if force > whole or not force:
        end.hold = None
        return _let_in(path, corners, side, 1) if force else path.through(path.arcs, path.modes)
    if abs(LIT - light) < SETTLED:
        return path
    stiffness = whole / max(abs(LIT - light) / 100, LEAST_MISS)
    end.hold = Hold(force + stiffness * LIT, stiffness)
    return _to_edge(path, side, light, slope) if not side else path.through(path.arcs, path.modes)


def _held(
    path: MultiArcPath, corners: _Corners, side: int, light: float, slope: float, whole: float
) -> MultiArcPath:
    """Hold the arrival softly at first, since it may not yield. The departure always can."""
    if side:
        stiffness = OVERSHOOT * whole / (LIT - light)
        corners.ends[side].hold = Hold(stiffness * LIT, stiffness)
        return path.through(path.arcs, path.modes)
    stiffness = whole / SOFTEST_MISS
    corners.ends[side].hold = Hold(whole / 2 + stiffness * LIT, stiffness)
    return _to_edge(path, side, light, slope)


def _to_edge(path: MultiArcPath, side: int, light: float, slope: float) -> MultiArcPath:
    """Return a guess that departs from the edge, to which it goes along its initial orbit."""
    corners, arcs = path.corners.copy(), path.arcs.copy()
    for _ in range(5):
        corners[0, LONGITUDE] += np.clip((LIT - light) / slope, -SHORTEST, SHORTEST)
        arcs[0, PLACE] = path.control.initial.place_at(corners[0], 0.0)
        light, gradient, _ = sunlight(path.control, arcs[0])
        slope = gradient[LONGITUDE]
    shift = corners[0, LONGITUDE] - path.corners[0, LONGITUDE]
    arcs[0, COSTATE:LENGTH] = points_at(path, np.array([shift]))[0, COSTATE:LENGTH]
    arcs[0, LENGTH] -= shift
    return replace(path.through(arcs, path.modes), corners=corners)


def _let_in(path: MultiArcPath, corners: _Corners, side: int, way: float) -> MultiArcPath:
    """Let an end rest in the shadow, or carry it across: outward if the ``way`` is 1."""
    end = corners.ends[side]
    if not end.may_cross:
        end.rests, corners.clearings[-side] = True, np.nan
        return path.through(path.arcs, path.modes)
    end.may_cross -= 1
    row = (path.arrival if side else path.arcs[0]).copy()
    steps = (2 * side - 1) * way * np.arange(0, math.pi, 0.02)
    lights = [sunlight(path.control, row + np.eye(len(row))[LONGITUDE] * s)[0] for s in steps]
    across = np.argmax(np.array(lights[1:]) > 0) + 2
    return _renoded(path, corners, side, way * abs(float(steps[min(across, len(steps) - 1)])))


def _renoded(path: MultiArcPath, corners: _Corners, side: int, more: float) -> MultiArcPath:
    """Return a guess that is so much longer at one end, with the nodes there placed afresh."""
    starts = np.append(0, path.lengths.cumsum())
    end = starts[-side] + (2 * side - 1) * more
    distances = (end - starts) * (2 * side - 1)
    kept = distances > 2 * SHORTEST
    kept[[0, -1]] = side, not side
    if not kept.any() or distances[kept].min() <= 0:
        raise NumericalError("the flight has shrunk to nothing")
    inner = starts[kept][-side]
    low, high = sorted((inner, end))
    angles = np.arange(low + 2 * SHORTEST, high - 2 * SHORTEST, SHORTEST / 2)
    lights = np.array([sunlight(path.control, row)[0] for row in points_at(path, angles)])
    # Nodes go at noon, or as near as they can, wherever a dip of the margin lies between.
    lights = np.concatenate(
        [[-np.inf if not side else np.inf], lights, [-np.inf if side else np.inf]]
    )
    noons = angles[(lights[1:-1] > np.maximum(lights[:-2], 0)) & (lights[1:-1] > lights[2:])]
    edges = np.sort(np.concatenate([starts[kept], noons[np.abs(noons - inner) > 2], [end]]))
    points = np.concatenate([path.arcs, path.arrival[None]])[
        np.searchsorted(starts, edges).clip(max=len(path))
    ]
    new = ~np.isin(edges, starts)
    points[new] = points_at(path, edges[new])
    points[:-1, LENGTH] = np.diff(edges)
    points[:, TIME - 1 : COSTATE] -= points[0, TIME - 1 : COSTATE]
    ends = path.corners.copy()
    ends[side, LONGITUDE] += (2 * side - 1) * more
    corners.resize(side, len(edges) - len(starts))
    corners.passes = np.full((len(edges) - 1, 2), np.inf)
    guess = path.through(points[:-1], np.resize(path.modes, len(edges) - 1))
    return replace(guess.under(clearance=corners.clearance), corners=ends)


def _power(path: MultiArcPath, row: Array) -> float:
    """Return the engine's term in the Hamiltonian at a point, if it were in sunlight."""
    point = row[None].copy()
    point[:, LENGTH] = 0
    switching = (
        path.through(point, np.array([COAST]))
        .under(clearance=Clearance())
        .samples(math.inf)[0, SWITCHING]
    )
    return float(switching * accelerations(path, point)[0] / angular_rates(point)[0])
