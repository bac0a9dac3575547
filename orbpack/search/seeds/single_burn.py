"""One burn that makes the whole transfer, which no impulsive optimum suggests."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    DELTA_V,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    SPENT,
    TURN,
    P,
)
from orbpack.control.problem import ControlProblem
from orbpack.shooting.patched import PatchedPath, change_thrust, converge
from orbpack_kernels.primer import switching_function

from ..aim import Aim
from ..queue import Candidate
from ..search import Search
from ..splits import Ideal

IGNITIONS = 8  # tried around the initial orbit
OFF_APSE = 0.25  # of the step between them: on an apse, symmetry may hold a guess on a saddle
EXCESSES = (1.1, 1.8)  # times the impulsive delta-v: for a burn that suits the transfer, or not
WEAKENINGS = (1, 3, 9)  # a weak engine joins distant orbits in one burn with less waste


def only_burn(search: Search[PatchedPath], aim: Aim) -> Iterator[Candidate[PatchedPath]]:
    """If one burn is all that is allowed, weaken the engine until one is found."""
    for weakening in WEAKENINGS if search.most_burns == 1 else ():
        yield (candidate := _candidate(aim, weakening))
        if candidate.path:
            return


def any_single_burn(search: Search[PatchedPath], aim: Aim) -> Iterator[Candidate[PatchedPath]]:
    if search.most_burns > 1:
        yield _candidate(aim, 1)


def _candidate(aim: Aim, weakening: float) -> Candidate[PatchedPath]:
    assert aim.ideal
    return Candidate(
        f"one burn at 1/{weakening} of the thrust", partial(_best, aim.ideal, weakening)
    )


def _best(ideal: Ideal, weakening: float) -> PatchedPath | None:
    thrust = ideal.control.engine.thrust
    guesses = _guesses(ideal.control.at_thrust(thrust / weakening), ideal.optima[0])
    found = list(filter(None, map(converge, guesses)))
    return change_thrust(ideal.best_of(found), thrust) if found else None


def _guesses(control: ControlProblem, impulses: PatchedPath) -> Iterator[PatchedPath]:
    """Yield burns all around the orbit, steered by the impulsive primer or straight at the goal."""
    initial, final = (end.place[ORBIT] for end in control.ends)
    straight = final - initial
    # Change the semi-latus rectum in proportion, and by a quarter since it goes as speed squared.
    straight[P] = np.log(final[P] / initial[P]) / (4 * initial[P])
    longitudes = TURN * (np.arange(IGNITIONS) + OFF_APSE) / IGNITIONS
    for costate in (straight, impulses.arcs[0, ORBIT_COSTATE]):
        arc = np.zeros((1, COLUMNS))
        arc[:, ORBIT], arc[:, ORBIT_COSTATE] = initial, costate
        arc[:, ORBIT_COSTATE] /= switching_function(arc, longitudes[None]).max()
        arc[:, COSTATE + SPENT] = -1
        for excess, longitude in product(EXCESSES, longitudes):
            arc[:, LONGITUDE], arc[:, DELTA_V] = longitude, excess * impulses.delta_v
            yield PatchedPath(control, arc.copy())
