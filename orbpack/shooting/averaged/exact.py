"""From a lifted guess to the exact optimum, whose engine is either on or off."""

import numpy as np

from orbpack.control.elements import COSTATE, SPENT, TIME

from ..multi_arc.editing import levelled
from ..multi_arc.path import MARGIN, OWNER, SWITCHED, SWITCHING, MultiArcPath
from ..multi_arc.shadow_edges import NEARLY, on_edges
from ..multi_arc.solver import ROUGH
from ..multi_arc.structure import accelerations

LIGHT_DAMPING = 1e-3
DECISIVE = 3e-3  # an averaged throttle this smooth is so only since its switching function swings
SHARPENINGS, SHARPER = 6, 0.2
SPACING = 0.15  # radians between the samples that place a threshold
MOST_SHIFT = 2.0  # of a threshold, over the smoothing: further out the throttle is all but shut


def exact(guess: MultiArcPath, is_stiff: bool) -> MultiArcPath | None:
    """Switch at the averaged angles. If those say too little, sharpen the exact throttle first."""

    def converged(guess: MultiArcPath, tolerance: float) -> MultiArcPath | None:
        return on_edges(guess, tolerance, LIGHT_DAMPING, is_stiff)

    if guess.control.time_weight:
        return converged(guess, NEARLY)
    if guess.control.throttle_smoothing > DECISIVE:
        switched = guess.through(guess.arcs, np.full(len(guess), SWITCHED))
        if found := converged(switched, NEARLY):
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
