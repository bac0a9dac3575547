"""Every other problem: deadlines, forces, free elements, fixed points and least time."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from operator import attrgetter

from orbpack.model import Problem, Transfer
from orbpack.model.problem import MOST_BURNS, is_rendezvous
from orbpack.numerics.budget import Budget
from orbpack.shooting.multi_arc import METHOD, MultiArcPath
from orbpack.shooting.multi_arc.finishing import finishing_time, polish_in_time

from .aim import Aim
from .burn_count import ALLOWED_LOSS
from .free_elements import seeded_problems, settled_problem
from .free_time import allowed_burns, best_paths
from .general_notes import annotated
from .meetings import require_meeting
from .moves.idling import shift_idling
from .moves.obey_switching import mended, obey_switching
from .moves.revolutions import change_revolutions, recount_revolutions
from .moves.shadow_sides import change_sides, depart_later
from .moves.thinning import thinned
from .moves.waits import change_waits
from .queue import Stage
from .search import Repertoire, Search, Verdict
from .seeds.free_time_paths import free_time_paths
from .seeds.guessed_path import guessed_path
from .seeds.linearised import linearised
from .seeds.near_target import drifting_target, near_target
from .seeds.slowed import slowed
from .seeds.spirals import other_spirals, spirals
from .seeds.sunlit import in_sunlight, through_shadow
from .seeds.tighter import fewer_burns, less_time, much_less_time, on_time
from .seeds.timed_pairs import timed_pairs
from .trace import Checked, Trace
from .verdict import verdict_of

MOST_RESEEDINGS = 3  # the values of the free elements have not been seen to move after so many
MOST_DOUBLINGS = 3  # of a count of burns that the search chose: the losses fall as its square
WORTH_DOUBLING = 3 * ALLOWED_LOSS  # after a smaller gain, the next would be within the loss
MEETING_BURNS = 6  # one for each element, which a rendezvous under a force may need
SETTLED = 1e-8  # of the cost: after a smaller gain the free elements have settled

Outcome = tuple[Search[MultiArcPath], Verdict[MultiArcPath] | None]

GENERAL = Repertoire[MultiArcPath](
    replace(METHOD, polish=polish_in_time),
    seeds=[
        (Stage.SEED, guessed_path),
        (Stage.SEED, spirals),
        (Stage.SEED, in_sunlight(drifting_target)),
        (Stage.SEED, in_sunlight(free_time_paths)),
        (Stage.SEED, in_sunlight(near_target)),
        (Stage.SEED, in_sunlight(timed_pairs)),
        (Stage.SEED, in_sunlight(linearised)),
        (Stage.SEED, much_less_time),
        (Stage.SECOND_OPINION, other_spirals),
        (Stage.SECOND_OPINION, fewer_burns),
        (Stage.SECOND_OPINION, less_time),
        (Stage.SECOND_OPINION, on_time),
        (Stage.LAST_RESORT, through_shadow),
        (Stage.LAST_RESORT, slowed),
    ],
    moves=[
        # Other numbers of revolutions come first, since the arcs depend on those.
        (
            Stage.MOVE,
            [change_revolutions, change_waits, obey_switching, change_sides, depart_later],
        ),
        (Stage.SECOND_OPINION, [shift_idling]),
        (Stage.LAST_LOOK, [recount_revolutions]),
    ],
    annotate=annotated,
    reach=1.25,
    alternatives=5,
    thin=thinned,
    mend=mended,
    finishing_time=finishing_time,
    in_free_time=best_paths,
)


def aims_of(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> list[Aim]:
    """Return an aim for each promising choice of the free elements, best first."""
    require_meeting(problem)
    return [Aim(problem, seeded, budget, trace, guess) for seeded in seeded_problems(problem)]


def search_in_general(aims: list[Aim]) -> Outcome:
    search, verdict = _searched(aims)
    trace = search.trace
    broken = {c.name for event in trace.all(Checked) for c in event.transfer.checks if not c.passed}
    limits = verdict.path.control.limits if verdict and not search.budget.out_of_time else ()
    if verdict and any(limit.check in broken for limit in limits):
        # A route that breaks a limit crowds out the dearer ones that keep clear of it.
        trace.remark("looking for a route that keeps clear of the limits")
        again = aims_of(search.problem, aims[0].guess, search.budget, trace.aside())
        _, other = _searched(again, attrgetter("breaks_a_limit"))
        verdicts = filter(None, (verdict, other))
        verdict = min(verdicts, key=lambda each: (not each.passed, each.path.cost))
    return search, verdict


def _searched(aims: list[Aim], screen: Callable[[MultiArcPath], bool] | None = None) -> Outcome:
    problem, budget, trace = aims[0].problem, aims[0].budget, aims[0].trace
    search = Search(problem, GENERAL, budget, trace, screen)
    search.solve_aside = cache(partial(_solved_aside, budget, trace))
    for n, aim in enumerate(aims):
        if not (n or problem.deadline or problem.objective == "time") and aim.ideal:
            drifts = is_rendezvous(problem) and problem.forces.perturbed
            search.most_burns = problem.burns or max(allowed_burns(aim), MEETING_BURNS * drifts)
        search.aim_at(aim)
        search.explore()
    if not (problem.burns or problem.deadline or problem.objective == "time"):
        _allow_more_burns(search, aims[0])
    # The seeds are broader with every element fixed, so they have the last word on the burns.
    for _ in range(MOST_RESEEDINGS if problem.initial.free or problem.final.free else 0):
        cost = search.pool.least
        if (best := search.pool.best) and (settled := settled_problem(best)):
            search.aim_at(Aim(problem, settled, budget, trace))
            search.explore()
        if not search.pool.least < cost * (1 - SETTLED):
            break
    return search, verdict_of(search)


def _allow_more_burns(search: Search[MultiArcPath], aim: Aim) -> None:
    """The count was chosen under two-body gravity in sunlight. Double it while it is too few."""
    craft, last = aim.problem.spacecraft, math.inf
    capacity = aim.control.engine.capacity(craft.dry_mass / craft.mass)
    for _ in range(MOST_DOUBLINGS if aim.ideal and 0 < search.most_burns < MOST_BURNS else 0):
        if best := search.pool.best:
            dear = aim.control.dynamics.outages and (1 + ALLOWED_LOSS) * aim.delta_v < best.cost
            gaining, last = (1 + WORTH_DOUBLING) * best.cost < last, best.cost
            if not ((dear and gaining) or aim.delta_v < capacity < best.cost):
                return
        search.most_burns = min(2 * search.most_burns, MOST_BURNS)
        search.aim_at(aim)
        search.explore()


def _solved_aside(budget: Budget, trace: Trace, problem: Problem) -> Verdict[MultiArcPath] | None:
    verdict = _searched(aims_of(problem, None, budget, trace.aside()))[1]
    return verdict if verdict and verdict.passed else None
