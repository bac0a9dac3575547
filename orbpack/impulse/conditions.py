"""Newton's method on the necessary conditions of a pair of impulses, which gives their primer."""

import math
from dataclasses import replace

import numpy as np

from orbpack.model.vectors import Array
from orbpack_kernels.lawden import Conditions

from .pair import POSITION, Goal, Pair, Terminals
from .primers import with_joining_primer, with_lone_primer

# The unknowns, as the compiled equations take them.
TURN, TIME, SIZES, RATE, PRIMER = 0, 1, slice(2, 4), slice(4, 7), slice(7, 10)
UNKNOWNS = 10
MISS = slice(0, 6)  # the residuals in position and velocity

ROUNDING = 1e-14  # of a residual
MOST_STEPS = 20
DIFFERENCE = 3e-6  # the best step for central differences, on a flight of about a radian
RANKS = (1e-10, 1e-7, 1e-4)  # singular values to drop in turn; symmetry makes some zero
FULL_RANK = 1e-14  # tried on a stall, in case a value that was dropped is only small
FARTHEST = 0.1  # radians; a longer way leads to another optimum, or to a saddle
SEARCH_ERROR = 1e-9  # relative; a polish that loses more than this has left the optimum
FAINT = 1e-3  # a weight that settles only what is otherwise free


def polished(pair: Pair, ends: Terminals, goal: Goal) -> Pair:
    """Return the pair with its costates, and as near to the necessary conditions as it will go.

    A pair that a bound holds away from them stays as it is.
    """
    if not min(pair.sizes):
        return with_lone_primer(pair, ends, goal)
    if not pair.closed:
        pair = _stationary(pair, ends, goal)
    return with_joining_primer(pair) if len(ends.fixed_states) == 2 else pair


def _stationary(pair: Pair, ends: Terminals, goal: Goal) -> Pair:
    pressed = goal.max_time and pair.time > goal.max_time * (1 - 1e-9)
    time = goal.max_time if pressed else goal.time
    free = [point is None for point in ends.points]
    conditions = Conditions(
        ends.orbits, pair.impulses[:, POSITION], free, pair.time, pair.delta_v, time, goal.budget
    )
    directions = pair.directions
    start = _start(conditions, pair, directions)
    unknowns = None if pair.held else _newton(conditions, start, pair)
    if unknowns is not None:
        impulses, costates = conditions.transfer(unknowns)
        best = Pair(impulses, time or float(unknowns[TIME]), pair.revolutions, costates)
        slower = goal.budget and best.time > pair.time * (1 + math.sqrt(SEARCH_ERROR))
        if (
            best.delta_v < (goal.budget or pair.delta_v) * (1 + SEARCH_ERROR) + ROUNDING
            and not slower
        ):
            return best
    costates = conditions.transfer(start)[1]
    costates[:, 3:] = directions
    return replace(pair, costates=costates)


def _start(conditions: Conditions, pair: Pair, directions: Array) -> Array:
    """Return the rough pair's unknowns, with the primer's rate that fits them best."""
    trials, rate = np.zeros((4, UNKNOWNS)), conditions.units[RATE.start]
    trials[:, TIME], trials[:, SIZES] = pair.time, pair.sizes
    trials[:, PRIMER], trials[1:, RATE] = directions[0], rate * np.eye(3)
    misfits = conditions.misfits(trials, directions[1])
    # At 180 degrees the two directions leave the rate across the plane to the other conditions.
    misfits[:, 3:] *= FAINT
    start: Array = trials[0]
    start[RATE] = rate * np.linalg.lstsq((misfits[0] - misfits[1:]).T, misfits[0], rcond=1e-10)[0]
    return start


def _newton(conditions: Conditions, unknowns: Array, pair: Pair) -> Array | None:
    """Return the best point met that joins the orbits, if any.

    A Jacobian serves while it does well. The residual may rise, as it does along a curved valley.
    """
    # Each revolution, and a climb to many times the first radius, magnifies a change at departure.
    turns = 1 + pair.revolutions
    climb = (pair.time / math.pi / turns) ** (2 / 3) / math.hypot(*pair.impulses[0, POSITION])
    shifts = np.diag(conditions.units * (DIFFERENCE / turns / max(climb, 1)))
    noise = ROUNDING * turns**2
    best, least, error, jacobian = None, math.inf, math.inf, None
    for _ in range(MOST_STEPS):
        residual = conditions.residuals(unknowns[None])[0]
        before, error = error, math.hypot(*residual)
        if error < least and math.hypot(*residual[MISS]) < noise + SEARCH_ERROR * pair.delta_v:
            best, least = unknowns, error
        if not error > noise or 0.1 * before < error < 1e3 * noise:
            break
        if jacobian is None or error > 0.01 * before:
            around = conditions.residuals(unknowns + np.concatenate([shifts, -shifts]))
            jacobian = (around[:UNKNOWNS] - around[UNKNOWNS:]).T / 2
        for rank in (FULL_RANK, *RANKS) if 0.9 * before < error < 1.1 * before else RANKS:
            trial = unknowns - shifts @ np.linalg.lstsq(jacobian, residual, rcond=rank)[0]
            if abs(trial[TURN] - unknowns[TURN]) < FARTHEST and min(trial[TIME : SIZES.stop]) > 0:
                unknowns = trial
                break
        else:
            break
    return best
