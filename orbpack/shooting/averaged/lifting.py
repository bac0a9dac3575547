"""From the averaged optimum to a guess for the exact one, with an arc for each revolution."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    LONGITUDE,
    PLACE,
    PLACE_COSTATE,
    SPENT,
    TIME,
    TURN,
    angular_rates,
)
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.averaging import revolutions

from ..multi_arc.editing import levelled
from ..multi_arc.path import BURN, LENGTH, SMOOTHED, MultiArcPath
from .phases import APART, Phases, Phasing, apart
from .short_period import lifted

NOONS, NOON_POINTS = 500, 8  # along the flight, and round each orbit: the Sun moves slowly
SHORTEST = 0.4  # radians of the first arc and the last
WORST_DEFECT = 0.02  # of the angle: more shows that the average is singular, and says nothing
SLIGHT_DEFECT = 0.1  # radians: Newton's method makes up so much in a step


def exact_guesses(phasing: Phasing, count: int) -> Iterator[MultiArcPath]:
    """Yield different guesses at the best few phases."""
    known: list[Phases] = []
    for fitted, phases in _choices(phasing, count):
        if all(apart(phases, other) > APART for other in known):
            known.append(phases)
            yield _guess(fitted, phases)[0]


def _choices(phasing: Phasing, count: int) -> Iterator[tuple[Phasing, Phases]]:
    """One flight of the first choice shows how many radians the average has got wrong."""
    fitted, phases = phasing.favourite
    defect = _defect(fitted, phases)
    if abs(defect) > TURN and not phasing.osculating:  # a guess so far out misleads a little
        phases = fitted.best(1, defect, phases)[0]
        defect += _defect(fitted, phases)
    if not any(end.point_is_free for end in phasing.control.ends):
        options = [(fitted.shortened(each.misfit), each) for each in fitted.best(2, defect)]
        yield from sorted(options, key=lambda each: (each[0] is fitted, each[0].path.cost))
        return
    if abs(defect) > SLIGHT_DEFECT:
        fitted, phases = fitted.fitted(fitted.best(1, defect, phases)[0], defect)
    yield fitted, phases
    if phasing.control.time_weight and phasing.osculating and phasing.path.control.change < 1:
        # The best phases leave no slack, so a slight error makes their count a revolution short.
        least = phases.last - phases.first + math.pi
        with suppress(NumericalError):
            yield fitted.fitted(fitted.best(1, defect, phases, least)[0], defect, least)
    for other in phasing.best(count, defect)[1:]:
        yield phasing.fitted(other, defect)
    if phasing.control.time_weight:
        for turns in (2, 4):
            yield fitted, replace(phases, last=phases.last + turns * TURN)


def _defect(phasing: Phasing, phases: Phases) -> float:
    guess, shares = _guess(phasing, phases)
    defect = phasing.lengthening(shares, _mismatches(phasing, guess)).sum() - phases.misfit
    return float(defect) if abs(defect) < TURN + WORST_DEFECT * guess.angle else 0.0


def _guess(phasing: Phasing, phases: Phases) -> tuple[MultiArcPath, Array]:
    """Return it with the shares of the angle at its nodes, both ends included."""
    averaged, history = phasing.path, phasing.history
    grid = history[:, LENGTH] / averaged.angle
    swept = history[:, LONGITUDE] - history[0, LONGITUDE]
    stretch = phases.last - phases.first - swept[-1]
    longitudes, angle = phases.first + swept + stretch * grid, averaged.angle + stretch
    turns = (longitudes - _noons(phasing, grid, phases.first)) / TURN
    inner = np.interp(np.arange(math.ceil(turns[0]), turns[-1]), turns, grid)
    inner = inner[(inner * angle > SHORTEST) & ((1 - inner) * angle > SHORTEST)]
    shares = np.concatenate([[0], inner, [1]])

    points = np.zeros((len(shares) - 1, COLUMNS))
    points[:, :LENGTH], points[:, LENGTH] = phasing.points(shares[:-1]), angle * np.diff(shares)
    points[:, LONGITUDE] = np.interp(shares[:-1], grid, longitudes)
    if averaged.control.time is None:
        points[:, [SPENT, TIME]] *= angle / averaged.angle
    arcs = lifted(averaged.control, points)
    arcs[:, SPENT:COSTATE] -= arcs[0, SPENT:COSTATE]
    control = replace(
        phasing.control,
        spiral=True,
        change=averaged.control.change,
        time=averaged.control.time,
        throttle_smoothing=averaged.control.throttle_smoothing,
    )
    corners = averaged.corners.copy()
    times = 0.0, averaged.control.time or averaged.duration * angle / averaged.angle
    for corner, end, time, wanted in zip(
        corners, control.ends, times, longitudes[[0, -1]], strict=True
    ):
        corner[LONGITUDE] = end.coordinates[LONGITUDE]
        gap = wanted - end.place_at(corner, time)[LONGITUDE]
        corner[LONGITUDE] += gap if end.point_is_free else TURN * round(gap / TURN)
    arcs[0, PLACE] = control.initial.place_at(corners[0], 0.0)
    modes = np.full(len(arcs), BURN if control.time_weight else SMOOTHED, np.int8)
    guess = levelled(MultiArcPath(control, arcs, modes, corners))
    return _rescaled(guess) if control.time_weight and phasing.osculating else guess, shares


def _rescaled(guess: MultiArcPath) -> MultiArcPath:
    """Return a guess of least time whose costates suit the slope of the forces' swing at its ends.

    Where an end slides up that slope, a change of orbit takes far less time than thrust would need.
    """
    rows, control = np.array([guess.arcs[0], guess.arrival]), guess.control
    if not all(end.point_is_free for end in control.ends) or control.dynamics.outages:
        return guess
    tangents = [
        end.tangents(corner, time)[1][:, LONGITUDE]
        for end, corner, time in zip(control.ends, guess.corners, rows[:, TIME], strict=True)
    ]
    pulls = (rows[:, PLACE_COSTATE] * tangents).sum(axis=1)
    slope = -(pulls * angular_rates(rows)).mean() / control.time_weight
    arcs = guess.arcs.copy()
    arcs[:, COSTATE : COSTATE + TIME] /= 1 + max(slope, 0)
    return levelled(guess.through(arcs, guess.modes))


def _noons(phasing: Phasing, shares: Array, otherwise: float) -> Array | float:
    """Return the longitude that is furthest from the shadow, where a node meets no jump."""
    if not phasing.control.dynamics.outages:
        return otherwise
    few = np.linspace(0, 1, min(NOONS, math.ceil(phasing.path.angle / TURN) + 1))
    points = phasing.points(few)
    points[:, LONGITUDE] = 0
    margins = revolutions(points, phasing.path.control.parameters, NOON_POINTS)[2]
    noons: Array = np.interp(shares, few, np.unwrap(-np.angle(np.fft.rfft(margins)[:, 1])))
    return noons


def _mismatches(phasing: Phasing, guess: MultiArcPath) -> Array:
    """Return how a flight from each node exceeds the next, and the first node the average's."""
    averaged = phasing.path
    ends = guess.propagate(guess.arcs, guess.modes, 1e-8)[:, :LENGTH]
    mismatches = np.zeros((len(guess) + 1, LENGTH))
    mismatches[1:-1] = ends[:-1] - guess.arcs[1:, :LENGTH]
    arrival = guess.control.final.place_at(guess.corners[1], guess.control.time or ends[-1, TIME])
    mismatches[-1, PLACE] = ends[-1, PLACE] - arrival
    mismatches[-1, TIME] = ends[-1, TIME] - (averaged.control.time or ends[-1, TIME])
    return mismatches
