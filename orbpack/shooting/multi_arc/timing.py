"""Converging a guess under the problem's own time and forces."""

import math
from dataclasses import replace

from orbpack.model.problem import is_rendezvous
from orbpack.numerics.errors import NumericalError

from .editing import tidied
from .path import MultiArcPath
from .revolutions import changed, idle_revolutions
from .shadows import is_sunlit
from .solver import ROUGH, carry, converge, polish
from .sunlit_ends import SunlitEnds
from .trimming import trimmed

PUNCTUAL = 1e-9  # of the deadline: a free transfer that ends later than this before it is held
FAR = 30  # times a guess's duration: only idle revolutions could fill so late a deadline
FAINT = 1e-5  # radians
WEAKEST = 1e-3  # of the forces, where continuation in them starts
SMOOTHINGS = (1.0, 0.3, 0.1, 0.02)  # radians: the shadow's edge, sharpened in turn


def realised(guess: MultiArcPath) -> MultiArcPath | None:
    """Converge a guess that knows nothing of the forces: directly, or else by continuation."""
    if guess.control.dynamics.outages:
        guess = guess.under(shadow_smoothing=SMOOTHINGS[0])
    path = in_time(guess)
    if path is None and guess.control.dynamics.perturbed and not guess.control.budget.exhausted:
        path = _with_trim(guess) or _by_growing_forces(guess)
    if path and path.control.shadow_smoothing:
        for width in (*SMOOTHINGS[1:], 0.0):
            path = path and in_time(tidied(path).under(shadow_smoothing=width), patient=False)
    return path


def in_time(
    guess: MultiArcPath, patient: bool = True, goal: float = math.inf
) -> MultiArcPath | None:
    """Converge a guess, holding its duration only if the deadline presses or the time is exact.

    If ``patient``, a duration that is too far from the guess's own is reached by continuation,
    unless a longer one already costs more than the ``goal``.
    """
    path = _in_time(guess, patient, goal)
    if path and path.control.avoided and path.control.shadow_share == 1 and not is_sunlit(path):
        # A burn has moved to where its orbit meets the shadow, and had no edge to bound it.
        path = _in_time(path, False, goal)
        return path if path and is_sunlit(path) else None
    return path


def _in_time(guess: MultiArcPath, patient: bool, goal: float) -> MultiArcPath | None:
    control, deadline = guess.control, guess.control.deadline
    if control.time_weight:
        return converge(guess)
    if deadline is None:
        # A rendezvous must wait for its target.
        return converge(guess) if is_rendezvous(control.problem) else _without_idling(guess)
    if control.time is None and control.may_arrive_early and guess.duration < deadline:
        free = converge(guess)
        if free and free.duration < deadline * (1 - PUNCTUAL):
            return free
        guess = free or guess
        if control.waiting_matters and FAR * guess.duration < deadline:
            return None
    path = converge(guess.under(time=deadline))
    if path is None and patient:
        path = _by_changing_time(guess, deadline, goal)
    if path and control.may_arrive_early and _time_multiplier(path) < 0:
        return released(path, deadline)
    return path


def _time_multiplier(path: MultiArcPath) -> float:
    return SunlitEnds(path).time_multiplier(path) if path.control.avoided else path.time_multiplier


def released(path: MultiArcPath, deadline: float) -> MultiArcPath:
    """Return the path with its duration free, if it then meets the deadline and costs no more."""
    free = converge(tidied(path.under(time=None)))
    return free if free and free.duration < deadline and free.cost <= path.cost else path


def _without_idling(guess: MultiArcPath) -> MultiArcPath | None:
    """In free time waiting for precession could gain for ever, so no coast lasts a revolution."""
    for _ in range(3):
        path = converge(guess)
        if path and path.lengths.min() < FAINT:
            path = polish(path)  # a burn that is on its way out may hide an idle revolution
        if not (path and (idling := idle_revolutions(path)).turns):
            return path
        guess = changed(path, idling)
    return None


def _by_changing_time(guess: MultiArcPath, deadline: float, goal: float) -> MultiArcPath | None:
    if not guess.duration > 0:
        return None
    start, end = math.log(guess.duration), math.log(deadline)
    if abs(end - start) < 0.02 or not (known := converge(guess.under(time=guess.duration), ROUGH)):
        return None

    def retimed(path: MultiArcPath, logarithm: float) -> MultiArcPath:
        if end < start and path.cost > goal and path.time_multiplier > 0:
            raise NumericalError("less time will only cost more")
        return path.under(time=math.exp(logarithm))

    try:
        path = carry(known, retimed, start, end, min(abs(end - start) / 3, 0.4))
    except NumericalError:
        return None
    return path and converge(path.under(time=deadline))


def _with_trim(guess: MultiArcPath) -> MultiArcPath | None:
    guesses = () if guess.control.planar else trimmed(guess)
    paths = filter(None, (in_time(each, patient=False) for each in guesses))
    return min(paths, key=lambda path: path.cost, default=None)


def _by_growing_forces(guess: MultiArcPath) -> MultiArcPath | None:
    full = guess.control.dynamics

    def weakened(path: MultiArcPath, share: float) -> MultiArcPath:
        return path.under(dynamics=replace(full, force_share=share))

    known = in_time(weakened(guess, WEAKEST))
    path = known and carry(known, weakened, WEAKEST, 1.0, 0.2)
    return path and in_time(path.under(dynamics=full))
