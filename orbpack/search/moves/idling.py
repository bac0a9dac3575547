"""Move idle revolutions from one coast to another, so that the forces' drift stays as it is.

The orbit must drift by just so much before the burns, so the cost has a narrow valley among the
coasts' numbers of revolutions. The costates give its slopes, which mislead across it. One trial
shows how they change, and so which way the valley runs.
"""

import math
from collections.abc import Iterator
from itertools import permutations, product

import numpy as np

from orbpack.control.elements import TURN
from orbpack.model.vectors import Array
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.editing import groups
from orbpack.shooting.multi_arc.path import COAST
from orbpack.shooting.multi_arc.revolutions import Change, Idling, changed, idlings
from orbpack.shooting.multi_arc.solver import converge

from ..pool import Entry
from ..queue import Candidate
from ..search import Search
from .neighbours import neighbour
from .promising_turns import NEGLIGIBLE

COUNTS = (1, -1, 2, -2, 4, -4, 8, -8)  # of revolutions: the valley bends, so short steps count too
MOST_TRIALS = 6  # in vain: those that promise less have not been seen to gain
MOST_COASTS = 12  # with more, the burns are trains, and those have their own moves


def shift_idling(
    search: Search[MultiArcPath], entry: Entry[MultiArcPath]
) -> Iterator[Candidate[MultiArcPath]]:
    path, control = entry.path, entry.path.control
    if not (path.has_switches and control.dynamics.perturbed and control.deadline):
        return
    coasts = _in_order(path)
    room = _room(path, coasts)
    idles = any(coast.fewest or coast.period < room for coast in coasts)
    if not (idles and 1 < len(coasts) <= MOST_COASTS):
        return
    # A deadline that presses would bend the slopes, and hold a quicker path to its time.
    if not (free := path if control.time is None else converge(path.under(time=None))):
        return
    if free is not path:
        coasts = _in_order(free)
        room = _room(free, coasts)
    drifting = min(range(len(coasts)), key=lambda n: coasts[n].period)
    probe = converge(changed(free, coasts[drifting].times(1)))
    if not probe or len(others := _in_order(probe)) != len(coasts):
        return
    slopes = np.array([coast.gain for coast in coasts])
    bends = np.array([coast.gain for coast in others]) - slopes
    if bends[drifting] < 0:
        changes = _shifts(coasts, slopes, bends / math.sqrt(-bends[drifting]), room)
        for change in changes[: MOST_TRIALS * search.budget.breadth]:
            if change.turns and free.cost - change.gain < path.cost - NEGLIGIBLE * path.delta_v:
                yield neighbour("a shift of idle revolutions", path, changed(free, change))


def _shifts(coasts: list[Idling], slopes: Array, drifts: Array, room: float) -> list[Change]:
    """Return changes of one or two coasts that fit the time, best first.

    Revolutions n gain slopes . n - (drifts . n)^2 / 2.
    """
    shifts = {}
    for (first, second), count in product(permutations(range(len(coasts)), 2), (0, *COUNTS)):
        giver, taker = coasts[first], coasts[second]
        if not (giver.fewest <= count <= giver.most and drifts[second]):
            continue
        best = (slopes[second] / drifts[second] - count * drifts[first]) / drifts[second]
        most = min(taker.most, math.floor((room - count * giver.period) / taker.period))
        if most < taker.fewest:
            continue
        turns = np.zeros(len(coasts))
        turns[first], turns[second] = count, round(np.clip(best, taker.fewest, most))
        change = giver.times(turns[first]) + taker.times(turns[second])
        gain = float(slopes @ turns - (drifts @ turns) ** 2 / 2)
        shifts[tuple(turns)] = Change(gain, change.time, turns=change.turns)
    return sorted(shifts.values(), key=lambda change: -change.gain)


def _in_order(path: MultiArcPath) -> list[Idling]:
    return sorted(idlings(path), key=lambda coast: coast.angle)


def _room(path: MultiArcPath, coasts: list[Idling]) -> float:
    """Return the time that is left, with that of a last coast which only fills it."""
    (edges, modes), control = groups(path), path.control
    room = (control.deadline or 0.0) - path.duration
    if modes[-1] == COAST and control.final.point_is_free and coasts:
        room += (edges[-1] - edges[-2]) % TURN / TURN * coasts[-1].period
    return room
