"""Solving the averaged problem: the least energy in a fixed time, and from there the user's aim."""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.elements import (
    LONGITUDE,
    F,
    G,
    P,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array
from orbpack.numerics.continuation import follow

from ..multi_arc.editing import levelled
from ..multi_arc.path import MultiArcPath
from .ends import Offset
from .least_energy import (
    FEW_POINTS,
    LAST_SHADOW,
    ROUND_POINTS,
    approached,
    least_energy,
    settled,
)
from .least_fuel import SHARPER, least_fuel
from .least_time import least_time
from .reckoning import Reckoning
from .short_period import calibrated

ROUND = 0.1  # an eccentricity


def solved(reckoning: Reckoning) -> MultiArcPath | None:
    """Return the optimum that a reckoning leads to."""
    control = _posed(reckoning)
    if not (path := least_energy(reckoning, control)):
        return None
    return (least_time if control.time_weight else least_fuel)(path, control)


def resumed(reckoning: Reckoning, guess: MultiArcPath) -> MultiArcPath | None:
    """Return the optimum that an earlier estimate leads to."""
    control = _posed(reckoning)
    corners = np.array([end.coordinates for end in control.ends])
    corners[:, LONGITUDE] = guess.corners[:, LONGITUDE]
    guess = replace(guess, corners=corners)
    if control.time_weight:
        return least_time(guess.posed(control), control)
    control = replace(control, time=reckoning.time, throttle_smoothing=SHARPER**2)
    path = approached(levelled(guess.posed(control)), 15)
    return path and least_fuel(path, control)


def with_swings(path: MultiArcPath, swings: dict[int, Array]) -> MultiArcPath | None:
    """Return the optimum once the ends on some sides are offset by those swings."""
    before = path.control.ends

    def solve(known: MultiArcPath, share: float) -> MultiArcPath | None:
        ends = list(before)
        for side, swing in swings.items():
            old = end.swing if isinstance(end := before[side], Offset) else 0.0
            ends[side] = Offset.around(end, old + share * (swing - old))
        return approached(known.under(initial=ends[0], final=ends[1]))

    found = follow(solve, path, 0.0, 1.0, 1.0, 6)
    return found and (settled(found) or found)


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
