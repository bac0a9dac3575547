"""From the averaged path of least energy to that of least fuel."""

import math

import numpy as np

from orbpack.control.elements import (
    COSTATE,
    LONGITUDE,
    SPENT,
    TURN,
    F,
    G,
    H,
    K,
    P,
)
from orbpack.control.problem import ControlProblem
from orbpack.numerics.continuation import follow

from ..multi_arc.path import COAST, LENGTH, OWNER, SWITCHING, MultiArcPath
from ..multi_arc.solver import busyness, converge
from .ends import Offset
from .least_energy import (
    LAST_SHADOW,
    LIGHT_DAMPING,
    MOST_POINTS,
    approached,
    settled,
    weakened,
)

POINTS_PER_WIDTH = 4  # on a revolution, times the switching function's swing over the smoothing
FLAT = 1e-3  # a smoothing that leaves an estimate good to four digits
FLAW = 0.1  # of the change
SHARPER = 0.2


def least_fuel(path: MultiArcPath, control: ControlProblem) -> MultiArcPath | None:
    """Sharpen the throttle.

    Between circles a circular path turns into a saddle on the way, from which nothing would push
    it. So until the last the departure is made eccentric.
    """
    initial, found = path.control.initial, weakened(path, control)

    def flawed(known: MultiArcPath, share: float) -> MultiArcPath | None:
        flaw = share * FLAW * control.change * np.eye(LONGITUDE)[F]
        return approached(
            known.under(initial=Offset.around(initial, flaw) if share else initial), 10
        )

    is_round = found and np.abs(found.arcs[:, F : G + 1]).max() < FLAW**2 * control.change
    if found and is_round and _finest(found) < 0.1 * control.change**2:
        eccentric = (start := flawed(found, 1.0)) and _sharpest(start)
        eccentric = eccentric and follow(flawed, eccentric, 1.0, 0.0, 0.9, 8)
        if eccentric and (true := settled(eccentric)):
            return true
    sharpest = found and _sharpest(found)
    return sharpest and (settled(sharpest) or sharpest)


def _sharpest(path: MultiArcPath) -> MultiArcPath | None:
    fewest = path.control.points

    def sharpened(known: MultiArcPath, logarithm: float) -> MultiArcPath | None:
        smoothing = math.exp(logarithm)
        points = np.clip(POINTS_PER_WIDTH * _swing(known) / smoothing, fewest, MOST_POINTS)
        changes = {"throttle_smoothing": smoothing, "points": int(points)}
        return _in_time(known.under(shadow_smoothing=LAST_SHADOW, **changes))

    while True:
        smoothing = path.control.throttle_smoothing
        finest = max(_finest(path), POINTS_PER_WIDTH * _swing(path) / MOST_POINTS)
        if smoothing < 1.5 * finest:
            return path
        start, end = math.log(smoothing), math.log(max(SHARPER * smoothing, finest))
        if not (sharper := follow(sharpened, path, start, end, start - end, 6)):
            return path if smoothing < 1.1 * SHARPER**2 * busyness(path.control) ** 3 else None
        path = sharper


def _finest(path: MultiArcPath) -> float:
    """Return a smoothing at which the average has said what it can of a flat switching function.

    Between circles the forces' own swing decides, or else a gain of the second order.
    """
    control, first = path.control, path.arcs[0]
    tilt = math.sin(2 * math.atan(math.hypot(first[H], first[K])))
    forced = 10 * control.dynamics.size_at(first[P]) * tilt**2 if control.dynamics.forces else 0.0
    flat = FLAT * busyness(control) if control.time else FLAT / 10
    return min(max(forced, 0.01 * control.change**2, 1e-7), flat)


def _in_time(guess: MultiArcPath) -> MultiArcPath | None:
    """Hold the deadline if it presses, and otherwise leave the time free."""
    control, deadline = guess.control, guess.control.deadline or 0.0
    path = converge(guess, _tolerance(guess), 7, LIGHT_DAMPING)
    if not (path and control.may_arrive_early):
        return path
    if control.time and (control.time < deadline or path.time_multiplier < 0):
        path = approached(path.under(time=None), 12) or path
    return approached(path.under(time=deadline)) if path.duration > deadline * 1.001 else path


def _tolerance(guess: MultiArcPath) -> float:
    """An error as large as the share of the time that is spare would hide a throttle stuck open."""
    duty = guess.control.engine.burn_time(guess.delta_v) / guess.duration
    return min(max(0.01 * (1 - duty), 1e-5), 1e-3)


def _swing(path: MultiArcPath) -> float:
    """Return the most that the switching function swings either way, where it may be zero."""
    arcs = path.arcs.copy()
    arcs[:, LENGTH] = TURN
    rows = path.through(arcs, np.full(len(arcs), COAST)).samples(0.4, 1e-4)
    starts = np.flatnonzero(np.diff(rows[:, OWNER], prepend=-1))
    values = rows[:, SWITCHING] / -rows[:, COSTATE + SPENT]
    high, low = np.maximum.reduceat(values, starts), np.minimum.reduceat(values, starts)
    near = np.argsort(np.maximum(low, -high))[: max(2, (low * high < 0).sum())]
    return float((high - low)[near].max() / 2)
