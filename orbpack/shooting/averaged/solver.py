"""Solving the averaged problem with no guess.

The least energy in a fixed time comes first, since its throttle answers the primer almost
linearly. Continuation leads from there to the least fuel or the least time.
"""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.elements import (
    COSTATE,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    SPENT,
    TIME,
    TURN,
    F,
    G,
    H,
    K,
    P,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.continuation import follow
from orbpack_kernels.averaging import averages

from ..multi_arc.editing import levelled
from ..multi_arc.path import COAST, LENGTH, OWNER, SWITCHING, MultiArcPath
from ..multi_arc.solver import converge
from .ends import Offset
from .guess import drifting_guess
from .reckoning import Reckoning
from .short_period import calibrated

EASY = 0.35  # of the time: with the engine on for no more, the least energy is nearly linear
ROUGH, SETTLED = 3e-3, 2e-4  # for a step on the way, and for the answer
LIGHT_DAMPING = 1e-4  # a node may have to move by many times the change in the other elements
ROUND_POINTS, FEW_POINTS, MOST_POINTS = 16, 32, 64  # on a revolution
ROUND = 0.1  # an eccentricity
POINTS_PER_WIDTH = 4  # on a revolution, times the switching function's swing over the smoothing
FLAT = 1e-3  # a smoothing that leaves an estimate good to four digits
FLAW = 0.1  # of the change
SHARPER = 0.2
MOST_RETIMINGS, AMPLE = 5, 1.01  # of a first flight that is too short, and its time to spare
SPARE_TIMES = 2.5, 5.0, 12.0  # times the reckoning's least time, which knows of no shadow
HURRIED = 3.0  # the logarithm of time's weight over the energy's, beyond which that has none
FIRST_SHADOW, MIDDLE_SHADOW, LAST_SHADOW = (
    0.3,
    0.12,
    0.05,
)  # radians: a shadow whose half is shorter is faded out


def solved(reckoning: Reckoning) -> MultiArcPath | None:
    """Return the optimum that a reckoning leads to."""
    control = _posed(reckoning)
    if not (path := _least_energy(reckoning, control)):
        return None
    return (_least_time if control.time_weight else _least_fuel)(path, control)


def resumed(reckoning: Reckoning, guess: MultiArcPath) -> MultiArcPath | None:
    """Return the optimum that an earlier estimate leads to."""
    control = _posed(reckoning)
    corners = np.array([end.coordinates for end in control.ends])
    corners[:, LONGITUDE] = guess.corners[:, LONGITUDE]
    guess = replace(guess, corners=corners)
    if control.time_weight:
        return _least_time(guess.posed(control), control)
    control = replace(control, time=reckoning.time, throttle_smoothing=SHARPER**2)
    path = _approached(levelled(guess.posed(control)), 15)
    return path and _least_fuel(path, control)


def with_swings(path: MultiArcPath, swings: dict[int, Array]) -> MultiArcPath | None:
    """Return the optimum once the ends on some sides are offset by those swings."""
    before = path.control.ends

    def solve(known: MultiArcPath, share: float) -> MultiArcPath | None:
        ends = list(before)
        for side, swing in swings.items():
            old = end.swing if isinstance(end := before[side], Offset) else 0.0
            ends[side] = Offset.around(end, old + share * (swing - old))
        return _approached(known.under(initial=ends[0], final=ends[1]))

    found = follow(solve, path, 0.0, 1.0, 1.0, 6)
    return found and (settled(found) or found)


def settled(guess: MultiArcPath) -> MultiArcPath | None:
    return guess if guess.error <= SETTLED else converge(guess, SETTLED, 8, LIGHT_DAMPING)


def _approached(guess: MultiArcPath, patience: int = 7) -> MultiArcPath | None:
    return converge(guess, ROUGH, patience, LIGHT_DAMPING)


def _posed(reckoning: Reckoning) -> ControlProblem:
    control, way = reckoning.control, reckoning.way
    places = np.array([end.place for end in control.ends])
    return replace(
        calibrated(control, places),
        initial=control.initial.pinned(),
        change=min(2 * reckoning.delta_v * math.sqrt(way.middles[:, P].min()), 1.0),
        points=ROUND_POINTS if np.hypot(places[:, F], places[:, G]).max() < ROUND else FEW_POINTS,
        shadow_smoothing=LAST_SHADOW,
        spiral=True,
    )


def _least_energy(reckoning: Reckoning, control: ControlProblem) -> MultiArcPath | None:
    duty = reckoning.burn_time / reckoning.time
    easy = replace(
        control.at_thrust(control.dynamics.thrust * max(1.0, duty / EASY)),
        time=reckoning.time,
        fuel_weight=1.0,
        time_weight=0.0,
        throttle_smoothing=1.0,
        shadow_smoothing=FIRST_SHADOW,
    )
    return converge(drifting_guess(reckoning, easy, min(duty, EASY)), 5 * ROUGH, 15, LIGHT_DAMPING)


def _least_time(path: MultiArcPath, control: ControlProblem) -> MultiArcPath | None:
    """Open the throttle fully. If that is too far, hurry from a flight with time to spare."""
    fastest = replace(control, throttle_smoothing=0.0)
    reckoned = path.duration
    path = _retimed(path, fastest) if control.dynamics.outages else path
    ends = {"initial": path.control.initial, "final": path.control.final}
    if direct := _approached(
        _rescaled(path.posed(fastest).under(shadow_smoothing=FIRST_SHADOW, **ends))
    ):
        return _with_true_shadow(direct)
    for spare in SPARE_TIMES:
        reckoning = _in(control, spare * reckoned)
        slow = replace(reckoning.control, points=FEW_POINTS)
        easy = _least_energy(reckoning, slow)
        if (easy := easy and _weakened(easy, slow)) and (found := _hurried(easy)):
            return settled(found) or found
    return None


def _retimed(path: MultiArcPath, fastest: ControlProblem) -> MultiArcPath:
    """Return the least energy in about the least time, which the reckoning finds with no shadow."""
    step, before = 0.0, 0.0
    for _ in range(MOST_RETIMINGS):
        if abs(excess := math.log(AMPLE * _shortfall(path, fastest))) < AMPLE - 1:
            break
        # A drift needs less delta-v in more time, so the shortfall may fall faster than that grows.
        step = excess / (min(max((before - excess) / step, 1), 3) if step else 1)
        reckoning, before = _in(fastest, path.duration * math.exp(step)), excess
        if not (longer := _least_energy(reckoning, reckoning.control)):
            break
        path = longer
    return path


def _with_true_shadow(path: MultiArcPath) -> MultiArcPath:
    """Sharpen the shadow's onset, as far as Newton's method can follow."""
    for width in (MIDDLE_SHADOW, LAST_SHADOW) if path.control.dynamics.outages else ():
        if not (sharper := _approached(path.under(shadow_smoothing=width), 4)):
            break
        path = sharper
    return converge(path, SETTLED, 3, LIGHT_DAMPING) or path


def _in(control: ControlProblem, time: float) -> Reckoning:
    """Return the reckoning for the least energy in a given time."""
    timed = replace(
        control, deadline=time, may_arrive_early=False, time_weight=0.0, fuel_weight=1.0
    )
    reckoning = Reckoning.of(timed)
    pinned = replace(reckoning.control, initial=reckoning.control.initial.pinned())
    return replace(reckoning, control=pinned)


def _shortfall(path: MultiArcPath, fastest: ControlProblem) -> float:
    """Return how many times its duration full thrust would need, at least, to do what a path does."""
    rows = path.samples(math.inf, 1e-4)
    coasting, smooth, full = (
        (averages(rows, control.parameters)[:, ORBIT] * rows[:, ORBIT_COSTATE]).sum(axis=1)
        @ np.gradient(rows[:, LENGTH])
        for control in (fastest.at_thrust(0), path.control, fastest)
    )
    return max(float((smooth - coasting) / (full - coasting)), 0.1)


def _hurried(path: MultiArcPath) -> MultiArcPath | None:
    """Free the time, and shift the weight to it from the energy."""
    weight = path.control.dynamics.thrust

    def solve(known: MultiArcPath, logit: float) -> MultiArcPath | None:
        share = 1 / (1 + math.exp(-logit)) if logit < HURRIED else 1.0
        changes = {"fuel_weight": 1 - share, "throttle_smoothing": 1 - share}
        return _approached(known.under(time=None, time_weight=share * weight, **changes))

    start = math.log(max(path.time_multiplier / weight, 1e-3))
    start = min(start, HURRIED - 1)
    return follow(solve, path.under(shadow_smoothing=LAST_SHADOW), start, HURRIED, 0.7, 30)


def _weakened(path: MultiArcPath, control: ControlProblem) -> MultiArcPath | None:
    """Carry the least energy to the engine's true thrust."""

    def solve(known: MultiArcPath, logarithm: float) -> MultiArcPath | None:
        thrust = control.dynamics.thrust * math.exp(logarithm)
        return _approached(known.posed(known.control.at_thrust(thrust)))

    excess = math.log(path.control.dynamics.thrust / control.dynamics.thrust)
    return follow(solve, path, excess, 0.0, 0.7, 8) if excess else path


def _rescaled(path: MultiArcPath) -> MultiArcPath:
    """Return a guess for least time whose costates are of the size that makes H vanish."""
    arcs = path.arcs.copy()
    arcs[:, COSTATE + LONGITUDE : LENGTH] = 0
    rates = averages(arcs, path.control.parameters)
    engine = rates[:, LENGTH] - averages(arcs, path.control.at_thrust(0).parameters)[:, LENGTH]
    worth = path.control.time_weight * (rates[:, TIME] @ path.lengths) / (engine @ path.lengths)
    arcs[:, COSTATE : COSTATE + LONGITUDE] *= worth
    arcs[:, COSTATE + TIME] = -worth * rates[:, LENGTH] / rates[:, TIME]
    return path.through(arcs, path.modes)


def _least_fuel(path: MultiArcPath, control: ControlProblem) -> MultiArcPath | None:
    """Sharpen the throttle.

    Between circles a circular path turns into a saddle on the way, from which nothing would push
    it. So until the last the departure is made eccentric.
    """
    initial, found = path.control.initial, _weakened(path, control)

    def flawed(known: MultiArcPath, share: float) -> MultiArcPath | None:
        flaw = share * FLAW * control.change * np.eye(LONGITUDE)[F]
        return _approached(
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
            return path if smoothing < 1.1 * SHARPER**2 else None
        path = sharper


def _finest(path: MultiArcPath) -> float:
    """Return a smoothing at which the average has said what it can of a flat switching function.

    Between circles the forces' own swing decides, or else a gain of the second order.
    """
    control, first = path.control, path.arcs[0]
    tilt = math.sin(2 * math.atan(math.hypot(first[H], first[K])))
    forced = 10 * control.dynamics.size_at(first[P]) * tilt**2 if control.dynamics.forces else 0.0
    return min(max(forced, 0.01 * control.change**2, 1e-7), FLAT if control.time else FLAT / 10)


def _in_time(guess: MultiArcPath) -> MultiArcPath | None:
    """Hold the deadline if it presses, and otherwise leave the time free."""
    control, deadline = guess.control, guess.control.deadline or 0.0
    path = _approached(guess)
    if not (path and control.may_arrive_early):
        return path
    if control.time and (control.time < deadline or path.time_multiplier < 0):
        path = _approached(path.under(time=None), 12) or path
    return _approached(path.under(time=deadline)) if path.duration > deadline * 1.001 else path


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
