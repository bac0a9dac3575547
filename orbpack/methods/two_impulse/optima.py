"""Every locally best pair of impulses, for any goal."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import asdict

import numpy as np

from orbpack.model.vectors import Array, cross
from orbpack_kernels.two_impulse import Candidate, Search

from .descents import Thoroughness, descended, distinct
from .meetings import single_impulses
from .pair import AFTER, NORMAL, POSITION, Goal, Pair, Terminals

CARE = Thoroughness(points=24, descents=24, accuracy=1e-14, rival=2.0)
NEAREST = (-1, -2)  # for a number of revolutions: the most suitable even one, and odd one
IN_LINE = 1e-10  # below this sine, two fixed points leave the plane free
TILTS, HEADINGS = 12, 6  # starts for a plane that is free, and for a direction that is free too
TIE = 1e-11  # relative: of two optima this close, the quicker is the better
VANISHED = 1e-5  # of the delta-v: such a pair is a blurred image of a single impulse
BUDGET_ROUNDING = 1e-9  # relative: a budget typed as the least delta-v allows that delta-v
MOST_CLIMBS = 200  # changes in the number of revolutions


def optima(ends: Terminals, goal: Goal, count: int, guesses: Iterable[Array] = ()) -> list[Pair]:
    """Return up to ``count`` distinct local optima, best first, without their costates.

    Each of ``guesses`` is one more start: a pair's impulses, or anything near them.
    """
    search = Search(ends.orbits, *ends.points, **asdict(goal), surface=ends.surface)
    found = descended(search, _starts(search, ends, goal), CARE)
    if goal != Goal():
        # On a long flight, or a tight budget, the optima lie very near to those of free time.
        free = optima(ends, Goal(), CARE.descents)
        guesses = [*guesses, *(pair.impulses for pair in free if min(pair.sizes))]
    for impulses in guesses:
        found += [_from(search, impulses, each) for each in (NEAREST if goal.time else (0,))]
    if goal.time:
        _climb(search, found, count)
    pairs = [
        Pair(each.impulses, goal.time or each.time, each.revolutions) for each in distinct(found)
    ]
    singles = list(single_impulses(ends, goal))
    pairs = singles + [pair for pair in pairs if not any(_blurs(pair, s) for s in singles)]
    if goal.budget:
        allowed = goal.budget * (1 + BUDGET_ROUNDING)
        pairs = [pair for pair in pairs or free if pair.delta_v <= allowed]
    return _ranked(pairs, goal)[:count]


def _starts(search: Search, ends: Terminals, goal: Goal) -> Iterator[Candidate]:
    departure, arrival = ends.points
    if departure is None or arrival is None:
        # A valley that runs across one survey's steps runs along the other's.
        for anchor in (0, 1):
            if ends.points[1 - anchor] is None:
                yield from search.starts(anchor, CARE.points, CARE.rival)
        return
    normal, own = cross(departure, arrival), ends.orbits[0, NORMAL]
    normals, headings = [normal, -normal], [0.0]
    if math.hypot(*normal) < IN_LINE:
        side, tilts = cross(departure, own), np.arange(TILTS) * math.tau / TILTS
        normals = [math.cos(tilt) * own + math.sin(tilt) * side for tilt in tilts]
        if math.dist(ends.state(0, departure)[0], ends.state(1, arrival)[0]) < IN_LINE:
            headings = [(k + 0.5) * math.pi / HEADINGS for k in range(HEADINGS)]
    for normal in normals:
        for heading in headings:
            for revolutions in (0, *NEAREST) if goal.time else (0,):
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


def _blurs(pair: Pair, single: Pair) -> bool:
    """Whether the pair is the single impulse again: beside a trace of another, or cut in two."""
    excess = pair.delta_v - single.delta_v
    if min(pair.sizes) < VANISHED * pair.delta_v or single.delta_v == 0:
        return excess > -1e-9 * single.delta_v and (
            excess < VANISHED * pair.delta_v or single.delta_v == 0
        )
    return abs(excess) < 1e-9 * single.delta_v


def _ranked(pairs: list[Pair], goal: Goal) -> list[Pair]:
    if goal.budget:
        return sorted(pairs, key=lambda pair: (pair.time, pair.delta_v))
    ranked: list[tuple[float, float, Pair]] = []
    for pair in sorted(pairs, key=lambda each: each.delta_v):
        tied = ranked and pair.delta_v <= ranked[-1][0] * (1 + TIE)
        cost = ranked[-1][0] if tied else pair.delta_v
        if not (tied and math.isclose(pair.time, ranked[-1][1], rel_tol=1e-6)):
            ranked.append((cost, pair.time, pair))
    ranked.sort(key=lambda entry: entry[:2])
    return [pair for cost, _, pair in ranked if cost <= CARE.rival * ranked[0][0]]
