"""The answers to tighter problems, which this one allows too.

Where waiting changes the problem, its local optima are many, and the seeds of fewer burns or of
another time lead to different ones. So those problems are searched too. Elsewhere the seeds already
include theirs, and they are searched only if nothing has converged.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from orbpack.control.elements import period
from orbpack.control.problem import ControlProblem
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.revolutions import has_far_deadline
from orbpack.shooting.multi_arc.shadows import avoiding
from orbpack.shooting.multi_arc.timing import released

from ..aim import Aim
from ..precession import longest_useful_time
from ..queue import Candidate
from ..reasons import time_in_words
from ..search import Search, Seed
from ..smoothed_paths import Pace
from .free_time_paths import flight_time
from .near_target import NEAR
from .spirals import BUSY

EARLIER = 0.5  # of the deadline, again and again: together those searches cost about one more
ROOMY = 4  # times the best path's duration: enough for its moves
DISTANT = 4  # times that: a nearer deadline is soon reached by halving
MOST_WORK = 3e5  # for each tighter problem: a fifth of the usual budget


def fewer_burns(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Search again if the best path has left burns unused, or halve them until there is a path."""
    best, most = search.pool.best, aim.problem.burns or 0
    burns = min(most - 1, best.burns + 1) if best else (most + 1) // 2
    if 1 < burns < most and _is_worthwhile(search, aim) and not (best and best.burns == most):
        left_out = (less_time, on_time, *[fewer_burns] * bool(best))
        yield _candidate(search, aim, f"of {burns} burns", aim.tightened(burns=burns), *left_out)


def less_time(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    time = EARLIER * (aim.problem.max_time or 0.0)
    # Seeds would propose the same waits for any longer time.
    while time > longest_useful_time(aim.seeded):
        time *= EARLIER
    if aim.ideal and time > _shortest_time(aim) and _is_worthwhile(search, aim):
        earlier = aim.tightened(max_time=time)
        if Pace.of(earlier).duty < BUSY:  # or else the lack of time is all that matters
            words = f"within {time_in_words(time, aim.problem)}"
            yield _candidate(search, aim, words, earlier, fewer_burns)


def much_less_time(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Moves that idle until a distant deadline are slow, so first search a time like the best's."""
    best, time = search.pool.best, aim.problem.max_time
    if not (best and time and _is_worthwhile(search, aim)):
        return
    near = max(ROOMY * best.duration * aim.control.scale.time, 2 * _shortest_time(aim))
    if time > DISTANT * near:
        time *= EARLIER ** math.ceil(math.log(near / time, EARLIER))
        words = f"within {time_in_words(time, aim.problem)}"
        yield _candidate(search, aim, words, aim.tightened(max_time=time), fewer_burns)


def on_time(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """The seeds aim at where a moving end is at the deadline, so they must also arrive then."""
    if aim.problem.final.at == "departure" and aim.relaxed.change < NEAR and search.pool.best:
        return  # the seeds follow a coasting neighbour, and meeting it early does as well
    control, time = aim.control, aim.problem.max_time
    if time and control.final.moves and not (control.time_weight or has_far_deadline(control)):
        exact = aim.tightened(max_time=None, time=time)
        yield _candidate(search, aim, "at the deadline", exact, fewer_burns)


def _shortest_time(aim: Aim) -> float:
    """A single impulse takes no time, but it takes a revolution to divide it."""
    turn = min(float(period(end.place)) for end in aim.control.ends) * aim.control.scale.time
    return flight_time(aim) or turn


def _is_worthwhile(search: Search[MultiArcPath], aim: Aim) -> bool:
    if aim.control.time_weight or search.screen:  # a screened search is already a second one
        return False
    return (aim.control.waiting_matters or not search.pool.best) and not search.budget.exhausted


def _candidate(
    search: Search[MultiArcPath], aim: Aim, words: str, tighter: Aim, *left_out: Seed[MultiArcPath]
) -> Candidate[MultiArcPath]:
    left_out += (much_less_time,)
    seeds = [(stage, seed) for stage, seed in search.repertoire.seeds if seed not in left_out]
    repertoire = replace(search.repertoire, seeds=seeds)
    other = Search(tighter.problem, repertoire, search.budget, tighter.trace, search.screen)
    other.aim_at(tighter)
    return Candidate(f"the best path {words}", partial(_best, other, aim.control))


def _best(search: Search[MultiArcPath], control: ControlProblem) -> MultiArcPath | None:
    """Return the search's best path as one of the looser problem."""
    with search.budget.at_most(MOST_WORK):
        search.explore()
    if not (found := search.pool.best):
        return None
    control = avoiding(control) if found.control.avoided else control
    path = replace(found, control=replace(control, time=found.control.time))
    if path.control.time is None or found.control.problem.burns != control.problem.burns:
        return path
    return released(path, control.deadline or 0.0)
