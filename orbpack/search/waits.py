"""Coasts on the two orbits: to meet fixed points, fill a time, or wait for precession."""

import math

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import LONGITUDE, TURN, period
from orbpack.model.problem import is_rendezvous
from orbpack.model.vectors import Array
from orbpack.shooting.multi_arc.editing import turned, with_coasts
from orbpack.shooting.multi_arc.path import MultiArcPath

from .meetings import meetings

Wait = tuple[float, float]  # times on the initial orbit and on the final one

NO_WAIT = 0.0, 0.0
LATE_START = 0.6  # of a revolution: after so long a wait, starting at once is tried too
MOST_JOININGS = 3  # the nearest number of turns, and one on either side
LATE = 0.3  # of a revolution: with so much too little time, any wait is worth cutting
DIGITS = 9  # to which turns are compared, so that rounding cannot make one of none


def with_waits(guess: MultiArcPath, wait: Wait, symmetric: bool) -> list[MultiArcPath]:
    """Return the guess with coasts that join it to any fixed points, in the likeliest ways."""
    control = guess.control
    start, finish, deadline = control.initial, control.final, control.deadline
    if is_rendezvous(control.problem):
        return meetings(guess, wait[0], symmetric)
    if symmetric and not (start.point_is_free and finish.point_is_free):
        guess = _turned_to_fit(guess)
    periods = np.array([period(start.place), period(finish.place)])
    turns = np.array(wait) / periods
    if any(wait):
        guess = with_coasts(guess, *(TURN * turns))
    angles = (
        guess.arcs[0, LONGITUDE] - start.place[LONGITUDE],
        finish.place[LONGITUDE] - guess.arrival[LONGITUDE],
    )
    fixed = ~np.array([start.point_is_free, finish.point_is_free])
    gaps = (np.round(np.array(angles) / TURN, DIGITS) % 1) * fixed
    options = [gaps]
    if deadline:
        spare = deadline - guess.duration - gaps @ periods
        if control.may_arrive_early:
            hurried = (gaps > LATE_START) | ((gaps > 0) & (spare < -LATE * periods))
            options += [
                gaps - hurried * mask
                for mask in ([1, 0], [0, 1], [1, 1])
                if spare < 0 and (hurried >= mask).all()
            ]
        else:
            options = _filling(gaps, fixed, periods, spare)
    return [_joined(guess, option) for option in options[: MOST_JOININGS + 1]]


def _filling(gaps: Array, fixed: NDArray[np.bool_], periods: Array, spare: float) -> list[Array]:
    """Return the turns on each orbit that come nearest to using up the ``spare`` time."""
    options = {}
    for side in (0, 1):
        for other in (-1, 0, 1, 2) if fixed[1 - side] else (0,):
            turns = (spare - other * periods[1 - side]) / periods[side]
            for own in {math.floor(turns), math.ceil(turns)} if fixed[side] else {turns}:
                extra = np.array([own, other][:: 1 - 2 * side])
                option = np.maximum(gaps + extra, -1 * fixed + gaps)
                # Cutting a wait short of nothing costs far more than changing the time.
                miss = (
                    abs(spare - (np.maximum(option, 0) - gaps) @ periods)
                    - np.minimum(option, 0) @ periods
                )
                options[tuple(option.round(DIGITS))] = miss
    return [np.array(option) for option in sorted(options, key=options.__getitem__)[:MOST_JOININGS]]


def _joined(guess: MultiArcPath, turns: Array) -> MultiArcPath:
    """Add coasts of so many turns. Less than none leaves the fixed point for Newton's method."""
    joined = with_coasts(guess, *(TURN * np.maximum(turns, 0)))
    for side, sign in ((0, -1), (1, 1)):
        if turns[side] < -0.5:
            joined.corners[side, LONGITUDE] -= sign * TURN
    return joined


def _turned_to_fit(guess: MultiArcPath) -> MultiArcPath:
    """Turn a transfer between coplanar circles, where any turn is as good, to a fixed point."""
    control = guess.control
    if control.initial.point_is_free:
        angle = control.final.place[LONGITUDE] - guess.arrival[LONGITUDE]
    else:
        angle = control.initial.place[LONGITUDE] - guess.arcs[0, LONGITUDE]
    return turned(guess, angle)
