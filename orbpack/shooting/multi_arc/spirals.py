"""Paths with a smoothed throttle: the first guess, and moving one to another number of turns."""

import math

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    SPENT,
    TIME,
    TURN,
    P,
    period,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array

from .editing import anchored, levelled, points_at
from .path import AVERAGED, LENGTH, PRIMER_SHARES, MultiArcPath

AVERAGED_ARCS = 6
FEWEST_ARCS = 6
ARCS_BEFORE_LONGEST = 24  # with fewer, the arcs are shorter than a revolution
FAINT = 1e-3  # of the primer: a push along the track, so that it never vanishes


def straight_orbits(control: ControlProblem, shares: Array) -> Array:
    """Return the orbits at shares of the straight way from the initial one to the final."""
    first, last = control.initial.place[ORBIT], control.final.place[ORBIT]
    orbits: Array = first + np.outer(shares, last - first)
    orbits[:, P] = first[P] * (last[P] / first[P]) ** shares
    return orbits


def mean_period(control: ControlProblem) -> float:
    """Return the mean period of the orbits on the straight way."""
    orbits = straight_orbits(control, (np.arange(8) + 0.5) / 8)
    return float(period(orbits).mean())


def straight_guess(
    control: ControlProblem, longitude: float, angle: float, mode: int, primer: float
) -> MultiArcPath:
    """Return a guess that goes straight through the elements, and steers that way too."""
    count = _arc_count(angle, mode)
    shares = np.arange(count) / count
    arcs = np.zeros((count, COLUMNS))
    arcs[:, ORBIT] = straight_orbits(control, shares)
    arcs[:, LONGITUDE], arcs[:, LENGTH] = longitude + angle * shares, angle / count
    first, last = straight_orbits(control, np.array([0.0, 1.0]))
    way = last - first
    way[P] = math.log(last[P] / first[P])
    way /= PRIMER_SHARES
    way[P] += math.copysign(FAINT * control.change, way[P])
    arcs[:, ORBIT_COSTATE] = primer * way / np.linalg.norm(way) / PRIMER_SHARES
    arcs[:, ORBIT_COSTATE] /= np.sqrt(arcs[:, P, None])
    arcs[:, COSTATE + P] /= arcs[:, P]
    arcs[:, COSTATE + SPENT], arcs[:, COSTATE + TIME] = -control.fuel_weight, -control.time_weight
    path = MultiArcPath(control, arcs, np.full(count, mode, np.int8), np.zeros((2, 6)))
    ends = path.propagate(arcs, path.modes, 1e-6)
    arcs[1:, SPENT:COSTATE] = ends[:-1, SPENT:COSTATE].cumsum(axis=0)
    return anchored(path)


def respun(
    path: MultiArcPath, control: ControlProblem, longitude: float, angle: float, mode: int
) -> MultiArcPath:
    """Return a guess that changes the orbit as the path does, but over another angle."""
    count = _arc_count(angle, mode)
    shares = np.arange(count) / count
    arcs = points_at(path, path.angle * shares)
    # Normal thrust and J2 move the longitude besides, and so does a target's own.
    drift = arcs[:, LONGITUDE] - arcs[0, LONGITUDE] - path.angle * shares
    arcs[:, LONGITUDE], arcs[:, LENGTH] = longitude + angle * shares + drift, angle / count
    guess = MultiArcPath(control, arcs, np.full(count, mode, np.int8), path.corners)
    guess = anchored(levelled(guess) if mode != AVERAGED else guess)
    guess.corners[:, :LONGITUDE] = path.corners[:, :LONGITUDE]
    return guess


def _arc_count(angle: float, mode: int) -> int:
    if mode == AVERAGED:
        return AVERAGED_ARCS
    return max(FEWEST_ARCS, min(math.ceil(angle), ARCS_BEFORE_LONGEST), math.ceil(angle / TURN))
