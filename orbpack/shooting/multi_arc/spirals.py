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
from orbpack.numerics.errors import NumericalError

from .editing import anchored, levelled, points_at
from .path import AVERAGED, LENGTH, PRIMER_SHARES, MultiArcPath

AVERAGED_ARCS = 6
FEWEST_ARCS = 6
ARCS_BEFORE_LONGEST = 24  # with fewer, the arcs are shorter than a revolution
WAY = np.linspace(0, 1, 33)  # shares of the straight way, for sums along it
MOST_SWELLING = 0.2  # of the logarithm of p, in one arc
MOST_ARCS = 100_000  # one for each revolution: more would not fit the memory, or a result file
FAINT = 1e-3  # of the primer: a push along the track, so that it never vanishes


def straight_orbits(control: ControlProblem, shares: Array) -> Array:
    """Return the orbits at shares of the straight way from the initial one to the final."""
    first, last = control.initial.place[ORBIT], control.final.place[ORBIT]
    orbits: Array = first + np.outer(shares, last - first)
    orbits[:, P] = first[P] * (last[P] / first[P]) ** shares
    return orbits


def mean_period(control: ControlProblem) -> float:
    """Return the time over the turns, for a steady acceleration along the straight way."""
    orbits = straight_orbits(control, (WAY[1:] + WAY[:-1]) / 2)
    return float(1 / np.average(1 / period(orbits), weights=orbits[:, P] ** -0.5))


def straight_guess(
    control: ControlProblem, longitude: float, angle: float, mode: int, primer: float
) -> MultiArcPath:
    """Return a guess that goes straight through the elements, and steers that way too."""
    orbits = straight_orbits(control, WAY)
    turned = _turns_along(orbits)
    edges = _edges(turned / turned[-1], orbits[:, P], angle, mode)
    count = len(edges) - 1
    arcs = np.zeros((count, COLUMNS))
    arcs[:, ORBIT] = straight_orbits(control, np.interp(edges[:-1], turned / turned[-1], WAY))
    arcs[:, LONGITUDE], arcs[:, LENGTH] = longitude + angle * edges[:-1], angle * np.diff(edges)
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
    known = np.append(0, path.lengths.cumsum()) / path.angle
    edges = _edges(known, np.append(path.arcs[:, P], path.arrival[P]), angle, mode)
    shares, count = edges[:-1], len(edges) - 1
    arcs = points_at(path, path.angle * shares)
    # Normal thrust and J2 move the longitude besides, and so does a target's own.
    drift = arcs[:, LONGITUDE] - arcs[0, LONGITUDE] - path.angle * shares
    arcs[:, LONGITUDE], arcs[:, LENGTH] = longitude + angle * shares + drift, angle * np.diff(edges)
    guess = MultiArcPath(control, arcs, np.full(count, mode, np.int8), path.corners)
    guess = anchored(levelled(guess) if mode != AVERAGED else guess)
    guess.corners[:, :LONGITUDE] = path.corners[:, :LONGITUDE]
    return guess


def _turns_along(orbits: Array) -> Array:
    """Return the turns that a steady acceleration takes to reach each orbit, times any factor."""
    between = (orbits[1:] + orbits[:-1]) / 2
    return np.append(0, (1 / np.sqrt(between[:, P]) / period(between)).cumsum())


def _edges(shares: Array, sizes: Array, angle: float, mode: int) -> Array:
    """Return the shares of the angle at which arcs meet, where p has those ``sizes``.

    The arcs are equal, but one in which the orbit would swell is cut again. Far out, a few
    revolutions make much of the change, and a little too much thrust there is an escape.
    """
    even, swelling = np.linspace(0, 1, _arc_count(angle, mode) + 1), np.abs(np.diff(np.log(sizes)))
    swollen = np.append(0, swelling.cumsum()) + 1e-9 * shares
    marks = np.interp(even, shares, swollen)
    pieces = np.ceil(np.diff(marks) / MOST_SWELLING).astype(int)
    marks = marks[0] + np.append(0, np.repeat(np.diff(marks) / pieces, pieces).cumsum())
    edges: Array = np.interp(marks, swollen, shares)
    return edges


def _arc_count(angle: float, mode: int) -> int:
    if mode == AVERAGED:
        return AVERAGED_ARCS
    if not 0 < angle < TURN * MOST_ARCS:
        raise NumericalError("the revolutions are too many")
    return max(FEWEST_ARCS, min(math.ceil(angle), ARCS_BEFORE_LONGEST), math.ceil(angle / TURN))
