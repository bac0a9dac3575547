"""Changing a converged path's structure while that saves propellant, within the limit on burns."""

from collections.abc import Iterator
from itertools import islice

from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc.mission import BURN, Path
from orbpack.shooting.multi_arc.revolutions import Change, better_waits, changed
from orbpack.shooting.multi_arc.structure import Opening, cheapest_losses, flipped, openings

from .timing import in_time
from .turns import NEGLIGIBLE, promising_changes

Kind = tuple[int, int, int]

MOST_MOVES = 40
MOST_CHANGES = 4  # in revolutions, tried in vain before other moves
LAST_CHANGES = 16  # and tried on the winner
FEW_ARCS = 24  # with fewer, a trial is cheap and every change alters what the others gain
MOST_ARCS = 400  # with more, one revolution matters little
GAIN = 2e-9  # of the cost: a smaller saving may be noise
SLIGHT = 1e-3  # of the threshold: obeying a lower hump may gain less than that
MOST_MENDINGS = 3
THINNING = 0.2  # the share of its burns that a path with too many loses at once


def improvements(path: Path, limit: int, recount: bool) -> Iterator[Path]:
    """Yield ever cheaper paths, with the arcs and perhaps the revolutions that costates ask for."""
    if path.modes[0] > BURN or path.mission.haste:
        return
    refuted: set[Kind] | None = set() if recount else None
    for _ in range(MOST_MOVES * path.mission.effort.breadth):
        try:
            moves = filter(None, _moves(path, limit, refuted))
            path = next(each for each in moves if _beats(each, path, limit))
        except (StopIteration, NumericalError):
            return
        yield path


def recounted(path: Path, limit: int, counted: bool) -> Path | None:
    """Return a cheaper path from the changes in revolutions that seemed to promise less.

    A path whose revolutions were ``counted`` among the spirals has had none of them tried.
    """
    most = 2 * FEW_ARCS if counted else MOST_ARCS
    if path.modes[0] > BURN or path.mission.haste or len(path) >= most:
        return None
    skipped = 2 * MOST_CHANGES if len(path) < FEW_ARCS and not counted else 0
    for change in promising_changes(path, limit)[skipped:LAST_CHANGES]:
        trial = in_time(changed(path, change), goal=path.cost)
        if trial and _beats(trial, path, limit):
            return trial
    return None


def _beats(trial: Path, path: Path, limit: int) -> bool:
    if trial.cost >= path.cost * (1 - GAIN) or trial.burns > limit:
        return False
    problem = path.mission.problem
    if problem.deadline or problem.initial.free or problem.final.free:
        return True
    # The search in free time has weighed the way out to the ceiling, and declined it.
    return path.bounded[0] or not trial.bounded[0]


def mended(path: Path, limit: int) -> Path:
    """Return the path with the arcs that it lacks, although they save too little to measure."""
    for _ in range(0 if path.modes[0] > BURN or path.mission.haste else MOST_MENDINGS):
        slight = [each for each in openings(path) if each.height < SLIGHT]
        trials = (_opened(path, [each]) for each in slight if path.burns + each.burns <= limit)
        longer = (each for each in islice(trials, 2) if each and len(each) > len(path))
        if not (better := next((p for p in longer if p.cost < path.cost * (1 + GAIN)), None)):
            break
        path = better
    return path


def within(path: Path, limit: int, goal: float) -> Path | None:
    """Return the path thinned to the limit on burns, unless it comes to cost more than ``goal``."""
    while path.burns > limit:
        if path.cost >= goal or path.modes[0] > BURN:
            return None
        count = min(path.burns - limit, max(1, int(THINNING * path.burns)))
        trials = (thinner for thinner in _thinned(path, count) if thinner)
        fewer = [thinner for thinner in trials if thinner.burns < path.burns]
        if not fewer:
            return None
        path = min(fewer, key=lambda thinner: thinner.cost)
    return path


def _moves(path: Path, limit: int, refuted: set[Kind] | None) -> Iterator[Path | None]:
    """Yield the neighbours: other numbers of revolutions first, since the arcs depend on those."""
    mission = path.mission
    if refuted is not None and len(path) < MOST_ARCS:
        changes = [each for each in promising_changes(path, limit) if _kind(each) not in refuted]
        small = len(path) < FEW_ARCS
        for change in changes[: MOST_CHANGES * (1 + small) * mission.effort.breadth]:
            yield in_time(changed(path, change), goal=path.cost)
            if mission.effort.breadth == 1 and not small:
                refuted.add(_kind(change))
    if mission.dynamics.perturbed:
        for gain, guess in better_waits(path):
            if gain > NEGLIGIBLE * path.delta_v:
                yield in_time(guess, patient=False)
    found, spare = openings(path), limit - path.burns
    costless = [opening for opening in found if not opening.burns]
    costly = [opening for opening in found if opening.burns]
    allowed = costless + costly[:spare]
    if len(allowed) > 1:
        yield _opened(path, allowed)
    for opening in allowed[:3]:
        yield _opened(path, [opening])
    if not spare:
        for opening in costly[:2]:
            yield from _relocated(path, opening)


def _kind(change: Change) -> Kind:
    """Return what a change has in common with the same idea on a slightly different path."""
    return change.burns, sum(turns for _, turns in change.turns), change.site


def _opened(path: Path, found: list[Opening]) -> Path | None:
    guess = flipped(path, [(opening.first, opening.last) for opening in found])
    return in_time(guess, patient=False)


def _relocated(path: Path, opening: Opening) -> Iterator[Path | None]:
    """Add a burn at an opening, then take away one that does little."""
    if opening.height * path.delta_v / path.burns < 0.1 * cheapest_losses(path)[0][0]:
        return
    larger = _opened(path, [opening])
    if larger is None or larger.burns <= path.burns:
        yield larger
        return
    for loss, stretch in cheapest_losses(larger)[:3]:
        if 0.1 * loss < path.cost - larger.cost:
            yield in_time(flipped(larger, [stretch]), patient=False)


def _thinned(path: Path, count: int) -> Iterator[Path | None]:
    stretches = [stretch for _, stretch in cheapest_losses(path)]
    if count > 1:
        apart: list[tuple[float, float]] = []
        for stretch in stretches:
            if len(apart) < count and all({*stretch}.isdisjoint(other) for other in apart):
                apart.append(stretch)
        if thinner := in_time(flipped(path, apart), patient=False):
            yield thinner
            return
    for stretch in stretches[:3]:
        yield in_time(flipped(path, [stretch]), patient=False)
