"""Every locally best pair of impulses, for any goal."""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from orbpack.model.vectors import Array, cross
from orbpack_kernels.two_impulse import Candidate, Search

from .descents import Thoroughness, descended, distinct
from .meetings import single_impulses
from .pair import AFTER, COINCIDENT, NORMAL, POSITION, Goal, Pair, Terminals
from .phasing import phasing_orbits, sharpened

CARE = Thoroughness(points=24, descents=24, accuracy=1e-12, margin=2.0)
FREE_TIME_POINTS = 16  # with no limit on the time the valleys are broader
FIXED_END_POINTS = 96  # a fixed end leaves the survey one step, so it can afford more
NEAREST = (-1, -2)  # for a number of revolutions: the most suitable even one, and odd one
IN_LINE = 1e-10  # below this sine, two fixed points leave the plane free
TILTS, HEADINGS = 12, 6  # starts for a plane that is free, and for a direction that is free too
TIE = 1e-11  # relative: of two optima this close, the quicker is the better
VANISHED = 1e-5  # of the delta-v: such a pair is a rough copy of a single impulse
BUDGET_ROUNDING = 1e-9  # relative: a budget typed as the least delta-v allows that delta-v
MOST_CLIMBS = 200  # changes in the number of revolutions


def free_optima(ends: Terminals, guesses: Iterable[Array] = ()) -> list[Pair]:
    """Return the distinct local optima in free time, cheapest first, without their costates."""
    return optima(ends, Goal(), CARE.descents, (), guesses)


def optima(
    ends: Terminals,
    goal: Goal,
    count: int,
    free: Sequence[Pair],
    guesses: Iterable[Array] = (),
    *,
    margin: float = CARE.margin,
) -> list[Pair]:
    """Return up to ``count`` distinct local optima, best first, without their costates.

    On a long flight or a tight budget they lie very near to the ``free`` ones, of free time.
    Each of ``guesses`` is one more start: a pair's impulses, or anything near them. In least
    delta-v, those that cost over ``margin`` times the best are left out.
    """
    search = Search(ends.orbits, *ends.points, **vars(goal), surface=ends.surface)
    # Whole revolutions between ends that coincide are left to `phasing_orbits`.
    direct = not goal.time or ends.gap < COINCIDENT
    found = descended(search, _starts(search, ends, goal, direct), CARE)
    if not direct and (not found or any(each.held for each in found)):
        # A whole revolution passes the periapsis, so a direct path may be the one to clear it.
        found += descended(search, _starts(search, ends, goal, direct=True), CARE)
    for impulses in (*guesses, *(pair.impulses for pair in free if min(pair.sizes))):
        found += [_from(search, impulses, each) for each in (NEAREST if goal.time else (0,))]
    if goal.time:
        _climb(search, found, count)
    pairs = [
        Pair(each.impulses, goal.time or each.time, each.revolutions, held=each.held)
        for each in distinct(found)
    ]
    pairs = [sharpened(pair, ends) for pair in pairs]
    if goal.time:
        pairs += phasing_orbits(ends, goal.time, count)
    singles = list(single_impulses(ends, goal))
    pairs = singles + [pair for pair in pairs if not any(_repeats(pair, s, goal) for s in singles)]
    if goal.budget and not any(_affordable(pair, goal) for pair in pairs):
        pairs = list(free)
    return _ranked(pairs, goal, margin)[:count]


def single_optima(ends: Terminals, goal: Goal) -> list[Pair]:
    """Return the transfers of one impulse, best first, however much more than two they cost."""
    return _ranked(list(single_impulses(ends, goal)), goal, CARE.margin)


def _affordable(pair: Pair, goal: Goal) -> bool:
    return pair.delta_v <= goal.budget * (1 + BUDGET_ROUNDING)


def _starts(search: Search, ends: Terminals, goal: Goal, direct: bool) -> Iterator[Candidate]:
    departure, arrival = ends.points
    if departure is None or arrival is None:
        points = FREE_TIME_POINTS if goal == Goal() else CARE.points
        if departure is not None or arrival is not None:
            points = FIXED_END_POINTS
        # A valley that runs across one survey's steps runs along the other's.
        for anchor in (0, 1):
            if ends.points[1 - anchor] is None:
                yield from search.starts(anchor, points, CARE.margin, direct)
        return
    normal, own = cross(departure, arrival), ends.orbits[0, NORMAL]
    normals, headings = [normal, -normal], [0.0]
    if math.hypot(*normal) < IN_LINE:
        side, tilts = cross(departure, own), np.arange(TILTS) * math.tau / TILTS
        normals = [math.cos(tilt) * own + math.sin(tilt) * side for tilt in tilts]
        if ends.gap < COINCIDENT:
            headings = [(k + 0.5) * math.pi / HEADINGS for k in range(HEADINGS)]
    for normal in normals:
        for heading in headings:
            for revolutions in (0,) if direct else NEAREST:
                yield search.through(departure, arrival, normal, revolutions, heading)


def _from(search: Search, impulses: Array, revolutions: int) -> Candidate:
    departure, arrival = impulses[:, POSITION]
    normal = cross(departure, impulses[0, AFTER])
    start = search.through(departure, arrival, normal, revolutions)
    return search.descend(start, CARE.step / 2, CARE.accuracy)


def _climb(search: Search, found: list[Candidate], count: int) -> None:
    """Add what one revolution more or less makes of each of the best, until none is new."""
    tried: list[Candidate] = []
    for _ in range(MOST_CLIMBS):
        best = distinct(found)[: max(count, 4)]
        untried = [each for each in best if not any(len(distinct([each, t])) == 1 for t in tried)]
        if not untried:
            return
        tried.append(untried[0])
        impulses, revolutions = untried[0].impulses, untried[0].revolutions
        found += [_from(search, impulses, n) for n in (revolutions - 1, revolutions + 1) if n >= 0]


def _repeats(pair: Pair, single: Pair, goal: Goal) -> bool:
    """Whether the pair is the single impulse again: beside a trace of another, or cut in two.

    Nothing competes with a single impulse that has no cost at all, in what is to be least.
    """
    if goal.budget:
        if pair.time < single.time * (1 - VANISHED):
            return False
        if _affordable(single, goal) and not single.time:
            return True
    excess = pair.delta_v - single.delta_v
    if not single.delta_v:
        return True
    if min(pair.sizes) < VANISHED * pair.delta_v:
        return -1e-9 * single.delta_v < excess < VANISHED * pair.delta_v
    return abs(excess) < 1e-9 * single.delta_v


def _ranked(pairs: list[Pair], goal: Goal, margin: float) -> list[Pair]:
    if goal.budget:
        # Mirror images count once.
        unlike = {f"{p.time:.7g} {p.delta_v:.7g}": p for p in pairs[::-1] if _affordable(p, goal)}
        return sorted(unlike.values(), key=lambda pair: (pair.time, pair.delta_v))
    ranked: list[tuple[float, float, Pair]] = []
    for pair in sorted(pairs, key=lambda each: each.delta_v):
        tied = ranked and pair.delta_v <= ranked[-1][0] * (1 + TIE)
        cost = ranked[-1][0] if tied else pair.delta_v
        if not (tied and math.isclose(pair.time, ranked[-1][1], rel_tol=1e-6)):
            ranked.append((cost, pair.time, pair))
    ranked.sort(key=lambda entry: entry[:2])
    return [pair for cost, _, pair in ranked if cost / margin <= ranked[0][0]]
