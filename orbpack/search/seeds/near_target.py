"""A rendezvous with a neighbour, where phasing and the drift of the planes set the burns."""

import math
from collections.abc import Iterator
from functools import partial

from orbpack.control.elements import period
from orbpack.control.problem import ControlProblem
from orbpack.model.problem import is_rendezvous
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.closing import Closing, closings, path_for
from orbpack.shooting.multi_arc.solver import converge
from orbpack.shooting.multi_arc.timing import in_time, released

from ..aim import Aim
from ..meetings import first_meeting
from ..queue import Candidate
from ..search import Search

NEAR = 0.06  # of the elements: between orbits that differ by more, impulses are far from linear
MOST_TURNS = 500  # the programme grows with them, and the drift becomes far from linear
MARGIN = 1.5  # revolutions after the two first come into phase, for the burns in free time
MOST_LAPS = 2  # numbers of laps that are tried: catching the target up, and letting it come round
DOUBT = 1.05  # the factor by which Newton's method may better the linear delta-v


def drifting_target(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Under a force this comes first: the two-body seeds cannot undo the drift of the planes."""
    if aim.control.dynamics.perturbed:
        yield from _candidates(aim)


def near_target(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Otherwise it follows them, since at equal cost they have fewer burns and arrive sooner."""
    if not aim.control.dynamics.perturbed:
        yield from _candidates(aim)


def _candidates(aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    control = aim.control
    if not is_rendezvous(aim.problem) or control.time_weight or control.initial.free.any():
        return
    lap = float(period(control.initial.place))
    time = control.deadline or first_meeting(control) + MARGIN * lap
    if aim.relaxed.change < NEAR and time < MOST_TURNS * lap:
        for closing in closings(control, time)[:MOST_LAPS]:
            label = f"{len(closing.sizes)} impulses about the coast"
            solve = partial(_converged, closing, control, time)
            yield Candidate(label, solve, closing.delta_v / DOUBT)


def _converged(closing: Closing, control: ControlProblem, time: float) -> MultiArcPath | None:
    guess = path_for(closing, control)
    if control.deadline:
        return in_time(guess, patient=False)
    # More time may save a trifle for ever, which Newton's method would follow.
    held = converge(guess.under(time=time))
    return held and released(held, math.inf)
