"""Coasts on the two orbits: to meet fixed points, fill a time, or wait for precession."""

import math
from dataclasses import replace
from itertools import product

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import LONGITUDE, TURN, period
from orbpack.model import Orbit, Problem
from orbpack.model.orbit import semi_latus_rectum
from orbpack.model.vectors import Array
from orbpack.physics.forces import forces_of
from orbpack.physics.scale import Scale
from orbpack.shooting.multi_arc.editing import turned, with_coasts
from orbpack.shooting.multi_arc.path import MultiArcPath

from .free_elements import impulsive_cost

Wait = tuple[float, float]  # scaled times on the initial orbit and on the final one

NO_WAIT = 0.0, 0.0
NOTABLE_DRIFT = 0.02  # radians: waiting for less precession is left to Newton's method
DRIFT_STEP, MOST_STEPS = 0.15, 14  # radians between the waits that are compared, and how many
LATE_START = 0.6  # of a revolution: after so long a wait, starting at once is tried too
MOST_JOININGS = 3  # the nearest number of turns, and one on either side
LATE = 0.3  # of a revolution: with so much too little time, any wait is worth cutting
DIGITS = 9  # to which turns are compared, so that rounding cannot make one of none
COST_DIGITS = 12  # to which costs are compared, so that of two equal ones the shorter wait wins


def useful_waits(problem: Problem, flight: float) -> list[tuple[Wait, Problem]]:
    """Return waits worth trying around a ``flight`` of that time, each with its drifted orbits."""
    spare = (problem.deadline or 0.0) - flight
    orbits = problem.initial, problem.final
    drifts = [spare * max(map(abs, _precession(problem, orbit))) for orbit in orbits]
    if max(drifts) < NOTABLE_DRIFT:
        return [(NO_WAIT, problem)]
    counts = [min(math.ceil(drift / DRIFT_STEP), MOST_STEPS) for drift in drifts]
    shares = [np.linspace(0, 1, max(count, 1) + 1) for count in counts]
    if problem.time:
        pairs = [(share, 1 - share) for share in max(shares, key=len)]
    else:
        pairs = [
            (lead, trail) for lead, trail in product(*shares) if round(lead + trail, DIGITS) <= 1
        ]
    options = []
    for lead, trail in pairs:
        initial, final = (
            _drifted(problem, orbits[0], lead * spare),
            _drifted(problem, orbits[1], -trail * spare),
        )
        unit = spare / Scale.of(problem).time
        options.append(
            ((lead * unit, trail * unit), replace(problem, initial=initial, final=final))
        )
    options.sort(key=lambda option: (round(impulsive_cost(option[1]), COST_DIGITS), sum(option[0])))
    # A long wait is slow to converge, so the transfer without one first sets the cost to beat.
    return [*([(NO_WAIT, problem)] if options[0][0] != NO_WAIT else []), options[0]]


def _precession(problem: Problem, orbit: Orbit) -> tuple[float, float]:
    """Return the mean rates of the node and of the argument of periapsis, in radians."""
    scale, cosine = Scale.of(problem), math.cos(math.radians(orbit.i))
    p, pace = semi_latus_rectum(orbit) / scale.length, math.sqrt(problem.body.mu / orbit.a**3)
    turns = [force.precession(p, cosine) for force in forces_of(problem, scale)]
    return pace * sum(node for node, _ in turns), pace * sum(apse for _, apse in turns)


def _drifted(problem: Problem, orbit: Orbit, time: float) -> Orbit:
    node, apse = (math.degrees(rate * time) for rate in _precession(problem, orbit))
    return replace(orbit, raan=orbit.raan + node, argp=orbit.argp + apse)


def with_waits(guess: MultiArcPath, wait: Wait, symmetric: bool) -> list[MultiArcPath]:
    """Return the guess with coasts that join it to any fixed points, in the likeliest ways."""
    control = guess.control
    start, finish, deadline = control.initial, control.final, control.deadline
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
