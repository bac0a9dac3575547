"""The fastest transfer, slowed to a deadline that is barely above the minimum time."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from orbpack.control.elements import COSTATE
from orbpack.control.problem import ControlProblem
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.path import LENGTH, SMOOTHED
from orbpack.shooting.multi_arc.smoothing import exact, sharpened, smoothed
from orbpack.shooting.multi_arc.solver import ROUGH, carry, converge

from ..aim import Aim
from ..queue import Candidate
from ..search import Search, Verdict
from ..smoothed_paths import RANKING
from ..trace import LeastTime

LIGHT_FUEL = 0.1  # the weight of delta-v at which a path is still nearly the fastest
LEAST_SPARE = 1e-9  # of the time: keeps the logarithm of what is spare finite
FIRST_STEP, MOST_STEPS = 0.7, 30  # in that logarithm: it starts by doubling what is spare


def slowed(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    if not aim.control.deadline or aim.control.time_weight:
        return
    if (found := fastest(search)) and not is_too_soon(search):
        yield Candidate("the fastest transfer, slowed", partial(_slowed, found.path, aim.control))


def fastest(search: Search[MultiArcPath]) -> Verdict[MultiArcPath] | None:
    """Return the transfer of least time with the engine always on, whatever propellant it takes."""
    problem = search.problem
    craft = replace(problem.spacecraft, dry_mass=0.0)
    dash = replace(
        problem, spacecraft=craft, burns=None, time=None, max_time=None, objective="time"
    )
    if not search.trace.all(LeastTime):
        search.trace.remark("looking for the minimum time")
    if (found := search.solve_aside(dash)) and not search.trace.all(LeastTime):
        search.trace.record(LeastTime(found.transfer.transfer_time))
    return found


def is_too_soon(search: Search[MultiArcPath]) -> bool:
    """Return whether the deadline is below the minimum time, as far as that can be found."""
    found, deadline = fastest(search), search.problem.deadline or math.inf
    return bool(found and deadline < found.transfer.transfer_time)


def _slowed(fastest: MultiArcPath, control: ControlProblem) -> MultiArcPath | None:
    """Carry the path of least time to the deadline, by way of a smoothed throttle."""
    deadline, least = control.deadline or 0.0, fastest.duration
    guess = fastest.through(fastest.arcs, np.full(len(fastest), SMOOTHED))
    path = converge(guess.posed(smoothed(guess.control, LIGHT_FUEL)), ROUGH)
    if path is None:
        return None
    # The same flight is the cheapest of its own duration, once delta-v is the unit of cost.
    arcs = path.arcs.copy()
    arcs[:, COSTATE:LENGTH] /= path.control.fuel_weight
    control = replace(control, shadow_smoothing=path.control.shadow_smoothing)
    path = MultiArcPath(control, arcs, path.modes, path.corners)

    def delayed(known: MultiArcPath, logarithm: float) -> MultiArcPath:
        return known.under(time=least + math.exp(logarithm))

    spare = np.log(np.maximum([path.duration - least, deadline - least], LEAST_SPARE * least))
    path = carry(path, delayed, spare[0], spare[1], FIRST_STEP, MOST_STEPS)
    path = path and sharpened(path.under(time=deadline), RANKING)
    return path and exact(path)
