"""Eckel and Vinh's problem: the best transfers of two impulses between two ellipses.

`timed_optima` gives those of a fixed time, with their costates, to seed other methods.
"""

import numpy as np

from orbpack.model import Problem

from .conditions import polished
from .optima import free_optima, optima, single_optima
from .pair import Goal, Pair, Terminals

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


@np.errstate(all="ignore")
def timed_optima(problem: Problem, time: float, count: int) -> list[Pair]:
    """Return up to ``count`` distinct local optima with exactly ``time`` between the impulses.

    They are cheapest first, over every number of revolutions, and have their costates. They
    honour fixed points and clear the body. The problem's own time and forces are ignored, and
    free elements keep the values that they hold.

    ``time`` is in the problem's units. The results are in its frame, but in the units of
    ``Scale.of(problem)``. Where the orbits meet, one of a pair's impulses may be zero.
    """
    ends = Terminals.of(problem)
    goal = Goal(time=time / ends.scale.time)
    return [polished(pair, ends, goal) for pair in optima(ends, goal, count, free_optima(ends))]
