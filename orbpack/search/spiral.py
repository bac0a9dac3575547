"""Flights of many revolutions at low thrust, whose exact optimum the averaged one seeds."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from orbpack.control.elements import TURN
from orbpack.model import Figure, Transfer
from orbpack.shooting.averaged.exact import exact, with_best_departure
from orbpack.shooting.averaged.lifting import exact_guesses
from orbpack.shooting.averaged.phases import Phasing
from orbpack.shooting.multi_arc import METHOD, MultiArcPath
from orbpack.shooting.multi_arc.finishing import finishing_time

from .aim import Aim
from .averages import Averages
from .general_notes import annotated
from .osculating_note import osculating_notes
from .queue import Candidate, Stage
from .search import Repertoire, Search, Seed, Verdict
from .seeds.guessed_path import guessed_path
from .verdict import verdict_of

# Revolutions. From so many in all, and so many under thrust, the average is the best seed.
MANY, MANY_BURNING = 12, 4
VERY_MANY = 60  # under two-body gravity in sunlight, a search of the phases pays up to here
FEWEST, FEWEST_BURNING = 6, 0.2  # for a last resort
RIVALS = 300  # revolutions, in all the phases that are tried: the more, the less those matter
MOST_RIVALS, RESERVES = 5, 4  # the reserves are tried while none has converged
FINISHING = 0.4  # of another path's time to be polished and checked, since chords are quicker
WORK_PER_TURN = 2500.0  # enough for a few hundred evaluations


def is_spiral(averages: Averages, at_a_pinch: bool = False) -> bool:
    """Return whether this search should go first, or else whether it may help at all."""
    reckoning, dynamics = averages.reckoning, averages.control.dynamics
    burning = reckoning.burning_revolutions
    revolutions = max(reckoning.revolutions, burning)
    if (averages.problem.burns or revolutions) < revolutions / 2 and dynamics.outages:
        return False
    if at_a_pinch:
        return revolutions >= FEWEST and burning >= FEWEST_BURNING
    if averages.problem.burns and averages.problem.objective == "fuel":
        return False
    fewest = MANY if dynamics.perturbed or dynamics.outages else VERY_MANY
    return revolutions >= fewest and burning >= MANY_BURNING


def search_in_spiral(
    averages: Averages, phasing: Phasing
) -> tuple[Search[MultiArcPath], Verdict[MultiArcPath] | None]:
    problem, budget, revolutions = averages.problem, averages.budget, phasing.path.angle / TURN
    rivals = min(max(round(RIVALS / revolutions), 1), MOST_RIVALS) * budget.breadth
    guesses = exact_guesses(phasing, rivals + RESERVES)
    seeds: list[tuple[Stage, Seed[MultiArcPath]]] = [
        (Stage.SEED, partial(_lifted, guesses, rivals, phasing)),
        (Stage.SEED, guessed_path),
        (Stage.LAST_RESORT, partial(_lifted, guesses, 1, phasing)),
    ]
    repertoire = Repertoire(METHOD, seeds, [], _annotated, mend=partial(_mended, phasing))
    search = Search(problem, repertoire, budget, averages.trace)
    budget.left += WORK_PER_TURN * revolutions
    search.aim_at(Aim(problem, problem, budget, averages.trace, averages.guess))
    return search, verdict_of(search)


def _lifted(
    guesses: Iterator[MultiArcPath],
    rivals: int,
    phasing: Phasing,
    search: Search[MultiArcPath],
    _: Aim,
) -> Iterator[Candidate[MultiArcPath]]:
    is_stiff = phasing.is_stiff
    for n, guess in enumerate(guesses, 1):
        if search.budget.until < math.inf:
            search.budget.end_in_time_for(FINISHING * finishing_time(guess))
        yield Candidate(f"{guess.angle / TURN:.2f} revolutions", partial(exact, guess, is_stiff))
        if (n >= rivals and search.pool.best) or search.budget.exhausted:
            return


def _mended(phasing: Phasing, path: MultiArcPath, _: int) -> MultiArcPath:
    return with_best_departure(path, phasing.control.initial, phasing.is_stiff)


def _annotated(transfer: Transfer, path: MultiArcPath, aim: Aim) -> Transfer:
    problem = transfer.problem
    if problem.initial.free or problem.final.free or problem.forces.perturbed:
        # Impulses between the two orbits as they are given would say nothing of this flight.
        figures = (Figure("revolutions", path.angle / TURN),)
        return replace(transfer, figures=figures, notes=tuple(osculating_notes(transfer)))
    return annotated(transfer, path, aim)
