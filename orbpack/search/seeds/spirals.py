"""Seeds from a smoothed throttle, for burns that are long, and for least time."""

import math
from collections.abc import Iterator
from functools import partial

from orbpack.control.elements import TURN
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.path import BURN
from orbpack.shooting.multi_arc.smoothing import exact

from ..aim import Aim
from ..queue import Candidate
from ..search import Search
from ..smoothed_paths import MANY, VERY_MANY, Pace, SmoothedPaths
from ..trace import TooManyBurns
from .slowed import is_too_soon

BUSY = 0.2  # of the time: with the engine on for more, a smoothed throttle is the better seed
LONG = 1.5  # radians: with no burn so long, it finds nothing that impulses do not
LONGEST = 300  # revolutions: short burns that are smoothed over more would take minutes
SECOND_OPINION = 3e4  # the work that it gets once there is a transfer
CONTENDING = 1.08  # times the best smoothed cost: a dearer path does not win once it is exact
RESERVES = 2  # more are tried if none of the finalists converges
# How many are made exact, by the most revolutions: the more of those, the less the phases matter.
FINALISTS = ((VERY_MANY, 5), (3 * VERY_MANY, 2), (math.inf, 1))


def spirals(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Go first where the burns must be long, and call off the other seeds if that settles it."""
    if aim.control.time_weight:
        yield from _made_exact(search, aim)
    elif _is_busy(search, aim):
        yield from _made_exact(search, aim)
        if search.pool.best:
            settled = Pace.of(aim).turns >= MANY and not search.trace.all(TooManyBurns)
        else:
            settled = is_too_soon(search)
        if settled:
            search.queue.drop_seeds()


def other_spirals(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Otherwise try them if nothing has converged, or near a best path that has a long burn."""
    if not aim.control.deadline or aim.control.time_weight or _is_busy(search, aim):
        return
    if not (best := search.pool.best):
        if Pace.of(aim).turns <= LONGEST and not search.budget.exhausted:
            yield from _made_exact(search, aim)
        return
    long = best.lengths[best.modes == BURN].max(initial=0) > LONG or search.budget.breadth > 1
    if long and Pace.of(aim).turns < MANY:
        with search.budget.at_most(SECOND_OPINION):
            yield from _made_exact(search, aim, best.angle)


def _is_busy(search: Search[MultiArcPath], aim: Aim) -> bool:
    """Whether the burns must be long, and there may be about one for each revolution."""
    if not aim.control.deadline:
        return False
    pace = Pace.of(aim)
    return pace.duty > BUSY and pace.turns < max(MANY, 2 * search.most_burns)


def _made_exact(
    search: Search[MultiArcPath], aim: Aim, angle: float | None = None
) -> Iterator[Candidate[MultiArcPath]]:
    paths = SmoothedPaths(aim)
    paths.start(angle)
    if paths.found and search.budget.until < math.inf:
        yield from _finished(search, paths.found[0])  # so that a time limit finds one in hand
    paths.descend()
    finalists = next(count for most, count in FINALISTS if paths.turns <= most)
    for n, path in enumerate(paths.found):
        contends = n < finalists and path.cost < CONTENDING * paths.found[0].cost
        if contends or (not search.pool.best and n < finalists + RESERVES):
            yield from _finished(search, path)


def _finished(
    search: Search[MultiArcPath], path: MultiArcPath
) -> Iterator[Candidate[MultiArcPath]]:
    yield (candidate := Candidate(f"{path.angle / TURN:.2f} revolutions", partial(exact, path)))
    if candidate.path and (entry := search.pool.entry_of(candidate.path)):
        entry.counted = path.angle > MANY * TURN and search.budget.breadth == 1
