"""From the averaged path of least energy to that of least time."""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.elements import (
    COSTATE,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    TIME,
)
from orbpack.control.problem import ControlProblem
from orbpack.numerics.continuation import follow
from orbpack_kernels.averaging import averages

from ..multi_arc.path import LENGTH, MultiArcPath
from ..multi_arc.solver import converge
from .least_energy import (
    FEW_POINTS,
    FIRST_SHADOW,
    LAST_SHADOW,
    LIGHT_DAMPING,
    MIDDLE_SHADOW,
    SETTLED,
    approached,
    least_energy,
    settled,
    weakened,
)
from .reckoning import Reckoning

MOST_RETIMINGS, AMPLE = 5, 1.01  # of a first flight that is too short, and its time to spare
SPARE_TIMES = 2.5, 5.0, 12.0  # times the reckoning's least time, which knows of no shadow
HURRIED = 3.0  # the logarithm of time's weight over the energy's, beyond which that has none


def least_time(path: MultiArcPath, control: ControlProblem) -> MultiArcPath | None:
    """Open the throttle fully. If that is too far, hurry from a flight with time to spare."""
    fastest = replace(control, throttle_smoothing=0.0)
    reckoned = path.duration
    path = _retimed(path, fastest) if control.dynamics.outages else path
    ends = {"initial": path.control.initial, "final": path.control.final}
    if direct := approached(
        _rescaled(path.posed(fastest).under(shadow_smoothing=FIRST_SHADOW, **ends))
    ):
        return _with_true_shadow(direct)
    for spare in SPARE_TIMES:
        reckoning = _in(control, spare * reckoned)
        slow = replace(reckoning.control, points=FEW_POINTS)
        easy = least_energy(reckoning, slow)
        if (easy := easy and weakened(easy, slow)) and (found := _hurried(easy)):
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
        if not (longer := least_energy(reckoning, reckoning.control)):
            break
        path = longer
    return path


def _shortfall(path: MultiArcPath, fastest: ControlProblem) -> float:
    """Return the least multiple of a path's duration in which full thrust could do as much."""
    rows = path.samples(math.inf, 1e-4)
    coasting, smooth, full = (
        (averages(rows, control.parameters)[:, ORBIT] * rows[:, ORBIT_COSTATE]).sum(axis=1)
        @ np.gradient(rows[:, LENGTH])
        for control in (fastest.at_thrust(0), path.control, fastest)
    )
    return max(float((smooth - coasting) / (full - coasting)), 0.1)


def _in(control: ControlProblem, time: float) -> Reckoning:
    """Return the reckoning for the least energy in a given time."""
    timed = replace(
        control, deadline=time, may_arrive_early=False, time_weight=0.0, fuel_weight=1.0
    )
    reckoning = Reckoning.of(timed)
    pinned = replace(reckoning.control, initial=reckoning.control.initial.pinned())
    return replace(reckoning, control=pinned)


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


def _with_true_shadow(path: MultiArcPath) -> MultiArcPath:
    """Sharpen the shadow's onset, as far as Newton's method can follow."""
    for width in (MIDDLE_SHADOW, LAST_SHADOW) if path.control.dynamics.outages else ():
        if not (sharper := approached(path.under(shadow_smoothing=width), 4)):
            break
        path = sharper
    return converge(path, SETTLED, 3, LIGHT_DAMPING) or path


def _hurried(path: MultiArcPath) -> MultiArcPath | None:
    """Free the time, and shift the weight to it from the energy."""
    weight = path.control.dynamics.thrust

    def solve(known: MultiArcPath, logit: float) -> MultiArcPath | None:
        share = 1 / (1 + math.exp(-logit)) if logit < HURRIED else 1.0
        changes = {"fuel_weight": 1 - share, "throttle_smoothing": 1 - share}
        return approached(known.under(time=None, time_weight=share * weight, **changes))

    start = math.log(max(path.time_multiplier / weight, 1e-3))
    start = min(start, HURRIED - 1)
    return follow(solve, path.under(shadow_smoothing=LAST_SHADOW), start, HURRIED, 0.7, 30)
