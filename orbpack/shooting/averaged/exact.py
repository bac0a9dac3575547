"""From a lifted guess to the exact optimum, whose engine is either on or off."""

import math
from contextlib import suppress
from functools import partial

import numpy as np

from orbpack.control.boundaries import Boundary
from orbpack.control.elements import COSTATE, SPENT, TIME
from orbpack.numerics.errors import NumericalError

from ..multi_arc.editing import levelled
from ..multi_arc.path import BURN, MARGIN, OWNER, SMOOTHED, SWITCHED, SWITCHING, MultiArcPath
from ..multi_arc.shadow_edges import NEARLY, on_edges
from ..multi_arc.solver import ROUGH
from ..multi_arc.structure import accelerations

LIGHT_DAMPING = 1e-3
DECISIVE = 3e-3  # an averaged throttle this smooth is so only since its switching function swings
SHARPENINGS, SHARPER = 4, 0.2
FREE_WORK = 400.0  # for each arc, while the time is free: about forty trials
RELEASE_WORK = 120.0  # and from a path that was held: about twelve
SLACK = 1.02  # times a free duration, if it is held: the engine may have been always on
FINE = 1e-7  # a tolerance, and a damping
RESTING = 0.03  # the weight of delta-v beside the time, of which the loss is of the second order
SPACING = 0.15  # radians between the samples that place a threshold
MOST_SHIFT = 2.0  # of a threshold, over the smoothing: further out the throttle is all but shut


def exact(guess: MultiArcPath, is_stiff: bool) -> MultiArcPath | None:
    control = guess.control
    if control.time_weight:
        return _least_time(guess, is_stiff)
    if control.time is not None:
        path = _least_fuel(guess, is_stiff)
        return path and (_released(path, is_stiff) or path)
    # The cost may be so level in time that Newton's method would take a revolution at a time.
    deadline = control.deadline or math.inf
    with suppress(NumericalError), control.budget.at_most(FREE_WORK * (len(guess) + 100)):
        if (free := _least_fuel(guess, is_stiff)) and free.duration < deadline:
            return free
    return _least_fuel(guess.under(time=min(guess.duration * SLACK, deadline)), is_stiff)


def with_best_departure(path: MultiArcPath, initial: Boundary, is_stiff: bool) -> MultiArcPath:
    """Let go of a departure that was held where the cost seemed level, and was not quite."""
    if not initial.point_is_free:
        return path
    with path.control.budget.at_most(RELEASE_WORK * (len(path) + 200)):
        freed = on_edges(path.under(initial=initial), FINE, FINE, is_stiff)
    return freed if freed and freed.cost < path.cost * (1 + NEARLY) else path


def _released(path: MultiArcPath, is_stiff: bool) -> MultiArcPath | None:
    """Return a cheaper path that arrives before the deadline, if the costates promise one."""
    control = path.control
    if control.may_arrive_early and path.time_multiplier < 0 and not control.clearance.arrival:
        with suppress(NumericalError), control.budget.at_most(RELEASE_WORK * (len(path) + 100)):
            free = on_edges(path.under(time=None), NEARLY, LIGHT_DAMPING, is_stiff)
            if free and free.cost < path.cost and free.duration < path.duration:
                return free
    return None


def _least_time(guess: MultiArcPath, is_stiff: bool) -> MultiArcPath | None:
    """Beside a shadow the primer may all but vanish, and the thrust swing round too sharply.

    Then delta-v gets a slight weight, so that the engine rests there. That is undone if it can be.
    """
    converged = partial(on_edges, damping=LIGHT_DAMPING, is_stiff=is_stiff)
    if (found := converged(guess, NEARLY)) or not guess.control.dynamics.outages:
        return found
    faded = _in_mode(guess, SMOOTHED).under(fuel_weight=RESTING, throttle_smoothing=1.0)
    if not (path := converged(faded, ROUGH)):
        return None
    exactly = _in_mode(path, BURN).under(fuel_weight=0.0, throttle_smoothing=0.0)
    return converged(exactly, NEARLY) or converged(_in_mode(path, SWITCHED), NEARLY)


def _in_mode(path: MultiArcPath, mode: int) -> MultiArcPath:
    return path.through(path.arcs, np.full(len(path), mode))


def _least_fuel(guess: MultiArcPath, is_stiff: bool) -> MultiArcPath | None:
    """Switch at the averaged angles. If those say too little, sharpen the exact throttle first."""
    converged = partial(on_edges, damping=LIGHT_DAMPING, is_stiff=is_stiff)
    is_decisive = guess.control.throttle_smoothing > DECISIVE
    if is_decisive and (found := converged(_in_mode(guess, SWITCHED), NEARLY)):
        return found
    for _ in range(SHARPENINGS):
        if not (path := converged(guess, ROUGH)):
            break
        if found := converged(_switched(path), NEARLY):
            return found
        guess = path.under(throttle_smoothing=SHARPER * path.control.throttle_smoothing)
    return None


def _switched(path: MultiArcPath) -> MultiArcPath:
    """Return a guess in which each arc's threshold is moved to keep its delta-v.

    Between circles the switching function swings by less than the smoothing, so that the engine
    would otherwise be always on or always off.
    """
    rows = path.samples(SPACING, 1e-6)
    owners, count = rows[:-1, OWNER].astype(int), len(path)
    inside = np.diff(rows[:, OWNER]) == 0
    middles = (rows[1:] + rows[:-1]) / 2
    spent = np.bincount(owners, np.diff(rows[:, SPENT]) * inside, count)
    room = np.diff(rows[:, TIME]) * accelerations(path, middles) * inside * (middles[:, MARGIN] > 0)
    order = np.lexsort((-middles[:, SWITCHING], owners))
    order = order[room[order] > 0]
    totals = np.bincount(owners, room, count)
    wanted = totals.cumsum() - totals + spent.clip(0.02 * totals, 0.98 * totals)
    levels = np.interp(wanted, room[order].cumsum() - room[order] / 2, middles[order, SWITCHING])
    arcs = path.arcs.copy()
    near = np.abs(levels) < MOST_SHIFT * path.control.throttle_smoothing
    arcs[:, COSTATE + SPENT] -= levels * near
    return levelled(path.through(arcs, np.full(count, SWITCHED)))
