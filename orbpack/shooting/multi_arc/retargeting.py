"""A spiral whose last revolutions are far from their average.

Thrust that is a fair share of gravity makes a circle eccentric, and the average knows nothing of
that. So the guess is propagated as it is, and the orbit that it reaches is carried to the target.
"""

from dataclasses import replace

import numpy as np

from orbpack.control.boundaries.given_orbit import GivenOrbit, only_point
from orbpack.control.elements import ORBIT, PLACE, P

from .editing import anchored
from .path import LENGTH, MultiArcPath
from .phase import by_phase
from .solver import ROUGH, carry, converge

PIECES = 4  # of an arc, so that the target's size is not far overshot
FIRST_STEP, MOST_STEPS = 0.15, 30  # of the way to the target, with room for a few to fail


def retargeted(guess: MultiArcPath) -> MultiArcPath | None:
    """Converge a guess of smoothed arcs by continuation in its final orbit."""
    control, natural = guess.control, _unbroken(guess)
    # Near the circle at the end, any turn of the path would be as good.
    held, reached = control.initial.pinned(), natural.arrival[PLACE]

    def changed(known: MultiArcPath, share: float) -> MultiArcPath:
        place = reached.copy()
        place[ORBIT] += share * (control.final.place[ORBIT] - reached[ORBIT])
        return known.under(initial=held, final=GivenOrbit(place, only_point(True)))

    natural = replace(natural, corners=np.array([guess.corners[0], reached]))
    path = converge(changed(natural, 0.0), ROUGH)
    path = path and carry(path, changed, 0.0, 1.0, FIRST_STEP, MOST_STEPS)
    released = path and anchored(path.posed(control))
    return released and (converge(released, ROUGH) or by_phase(released))


def _unbroken(guess: MultiArcPath) -> MultiArcPath:
    """Return the guess's first point propagated until its orbit has the size of the target."""
    target, mode = guess.control.final.place[P], guess.modes[:1]
    rising, arcs, point = target > guess.arcs[0, P], [], guess.arcs[0].copy()
    for length in guess.lengths:
        guess.control.budget.spend(PIECES)
        arcs.append(np.append(point[:LENGTH], 0.0))
        for _ in range(PIECES):
            point[LENGTH] = length / PIECES
            point = guess.propagate(point[None], mode)[0]
            arcs[-1][LENGTH] += length / PIECES
            if (point[P] > target) == rising:
                return guess.through(np.array(arcs), guess.modes[: len(arcs)])
    return guess.through(np.array(arcs), guess.modes)
