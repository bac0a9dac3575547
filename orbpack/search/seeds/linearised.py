"""The linearised seed: between orbits that differ by little more than the forces swing them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from orbpack.control.elements import P
from orbpack.control.problem import ControlProblem
from orbpack.model.problem import final_moves
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.linearised import Stretch, best_stretches, path_in
from orbpack.shooting.multi_arc.solver import converge
from orbpack.shooting.multi_arc.timing import in_time, realised

from ..aim import Aim
from ..queue import Candidate
from ..search import Search

SWINGS = 30  # times the forces': between orbits that differ by more, two-body gravity is the seed
MOST_STRETCHES = 6  # J2 swings each element twice in a revolution, at either end
DOUBT = 3.0  # the factor by which Newton's method may better a stretch's delta-v
SLIGHT = 0.1  # of the delta-v: a smaller impulse may only make up for the grid's coarseness


def linearised(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    control = aim.control
    swing = control.dynamics.size_at(control.initial.place[P])
    if control.time_weight or not (search.most_burns and aim.relaxed.change < SWINGS * swing):
        return
    if final_moves(aim.problem):  # it drifts with the spacecraft, which the two-body seeds suit
        return
    for stretch in best_stretches(control, MOST_STRETCHES * search.budget.breadth):
        label = f"linearised over {stretch.span:.3g} radians"
        yield Candidate(label, partial(_converged, stretch, control), stretch.delta_v / DOUBT)


def _converged(stretch: Stretch, control: ControlProblem) -> MultiArcPath | None:
    guess = path_in(stretch, control)
    if path := realised(guess):
        return path
    # A valley can be so narrow that the burns must settle before the ends may move.
    held = converge(guess.under(initial=control.initial.pinned(), final=control.final.pinned()))
    if path := held and in_time(held.under(initial=control.initial, final=control.final)):
        return path
    kept = stretch.sizes > SLIGHT * stretch.delta_v
    if kept.all() or not kept.any():
        return None
    fewer = replace(stretch, angles=stretch.angles[kept], sizes=stretch.sizes[kept])
    return realised(path_in(fewer, control))
