"""Eckel and Vinh's problem: the best transfers of two impulses between two ellipses.

`timed_optima` gives those of a fixed time, with their costates, to seed other methods.
"""

import math

import numpy as np

from orbpack.model import Problem

from .conditions import polished
from .optima import CARE, free_optima, optima, single_optima
from .pair import AFTER, Goal, Pair, Terminals

__all__ = [
    "Goal",
    "Pair",
    "Terminals",
    "free_optima",
    "optima",
    "polished",
    "single_optima",
    "timed_optima",
]

PHASING_GAP = 1e-3  # of the radius: to a burn of finite thrust, ends this close are one place
SAME_WAY = 0.5  # the cosine between departures: it parts other laps from reversed or vertical paths


@np.errstate(all="ignore")
def timed_optima(problem: Problem, time: float, count: int) -> list[Pair]:
    """Return up to ``count`` distinct local optima with exactly ``time`` between the impulses.

    They are cheapest first, over every number of revolutions, and have their costates. They
    honour fixed points and clear the body. The problem's own time and forces are ignored, and
    free elements keep the values that they hold. Those over twice the best are left out, except
    in phasing, where the neighbouring numbers of laps follow it whatever they cost.

    ``time`` is in the problem's units. The results are in its frame, but in the units of
    ``Scale.of(problem)``. Where the orbits meet, one of a pair's impulses may be zero.
    """
    ends = Terminals.of(problem)
    goal = Goal(time=time / ends.scale.time)
    free = free_optima(ends)
    if ends.gap < PHASING_GAP:
        pairs = optima(ends, goal, count, free, margin=math.inf)
        pairs = [pair for pair in pairs if _competes(pair, pairs[0])]
    else:
        pairs = optima(ends, goal, count, free)
    return [polished(pair, ends, goal) for pair in pairs]


def _competes(pair: Pair, best: Pair) -> bool:
    one, other = pair.impulses[0, AFTER], best.impulses[0, AFTER]
    same_way = one @ other > SAME_WAY * math.hypot(*one) * math.hypot(*other)
    return bool(same_way) or pair.delta_v <= CARE.margin * best.delta_v
