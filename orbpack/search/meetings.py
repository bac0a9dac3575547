"""The waits after which a transfer between two whole orbits meets a coasting target."""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.elements import (
    APSE,
    COLUMNS,
    COSTATE,
    LONGITUDE,
    PLACE,
    TIME,
    TURN,
    coast_time,
    period,
    wrapped,
)
from orbpack.control.problem import ControlProblem
from orbpack.model import InputError, Problem
from orbpack.model.orbit import bare, mean_anomaly_of
from orbpack.model.problem import is_rendezvous
from orbpack.model.vectors import Array
from orbpack.shooting.multi_arc.editing import turned, with_coasts
from orbpack.shooting.multi_arc.path import COAST, LENGTH, MultiArcPath

from .drift import precessing, scaled_precession

ROUND = 0.03  # an eccentricity below this may matter less than J2
BASELINE = 4  # revolutions over which the target's gain is measured
FEWEST_TURNS = 12  # to choose among: between unlike orbits, one of these is nearly in phase
MOST_MEETINGS = 2  # of each kind: the nearest before and after the best wait
LONGEST_WAIT = 2000  # revolutions in free time: months, in low orbit


def require_meeting(problem: Problem) -> None:
    """Refuse a rendezvous in free time if waiting would never bring the two into phase."""
    if problem.deadline or problem.objective == "time" or not is_rendezvous(problem):
        return
    first, last = problem.initial, problem.final
    held = first.true_anomaly is not None and first.free <= {"e", "i", "raan", "argp"}
    if held and abs((first.a / last.a) ** 1.5 - 1) * LONGEST_WAIT < 1:
        reason = "on orbits of one period, a slower rendezvous always needs less propellant."
        raise InputError(f"{reason} Add max_time.", "final.at")


def aimed_at(problem: Problem, time: float) -> Problem:
    """Return the problem with a coasting target fixed where two-body gravity has it then."""
    final = problem.final
    if not (is_rendezvous(problem) and final.true_anomaly is not None):
        return problem
    turn = math.degrees(math.sqrt(problem.body.mu / final.a**3) * time)
    anomaly = (mean_anomaly_of(final.true_anomaly, final.e) + turn) % 360
    return replace(problem, final=replace(bare(final), true_anomaly=None, mean_anomaly=anomaly))


def first_meeting(control: ControlProblem) -> float:
    """Return when the target and a spacecraft that only coasts are first at one longitude."""
    start, target = control.ends
    time, longitude = _coasted(control, np.array([TURN * BASELINE]))[0, [TIME, LONGITUDE]]
    lag = target.coordinates[LONGITUDE] - start.place[LONGITUDE]
    gain = lag - (target.place_at(target.coordinates, time)[LONGITUDE] - longitude)
    return float(lag * np.sign(gain) % TURN / abs(gain) * time)


def _coasted(control: ControlProblem, angles: Array) -> Array:
    """Return the ends of coasts through those angles from the initial point."""
    arcs = np.zeros((len(angles), COLUMNS))
    arcs[:, PLACE], arcs[:, COSTATE], arcs[:, LENGTH] = control.initial.place, 1, angles
    path = MultiArcPath(control, arcs, np.full(len(arcs), COAST, np.int8), np.zeros((2, 6)))
    return path.propagate(arcs, path.modes)


def meetings(guess: MultiArcPath, wait: float, symmetric: bool) -> list[MultiArcPath]:
    """Return the guess after each of the likeliest waits near one for which it was made."""
    control = guess.control
    circles = all(math.hypot(*end.place[APSE]) < ROUND for end in control.ends)
    latest = (control.deadline or math.inf) - guess.duration
    if control.initial.point_is_free:
        options = _from_anywhere(guess, wait, latest, circles, symmetric)
    else:
        options = _from_point(guess, wait, latest, circles, symmetric)
    return [_joined(guess, wait, *option) for option in options]


def _lag(guess: MultiArcPath, time: float, ignition: float) -> float:
    """Return how far ahead the target is at arrival, after a first burn at that time and place."""
    target = guess.control.final
    there = target.place_at(target.coordinates, time + guess.duration)
    return float(there[LONGITUDE] - ignition - guess.angle)


def _from_anywhere(
    guess: MultiArcPath, wait: float, latest: float, circles: bool, symmetric: bool
) -> list[tuple[float, float, float]]:
    """Return the time, the angle and the turn for each wait: the point of departure is free."""
    start, target = guess.control.ends
    lag, pace = _lag(guess, wait, guess.arcs[0, LONGITUDE]), TURN / float(period(start.place))
    options = [(wait, pace * wait, lag % TURN)] if circles else []
    if not symmetric:
        there = target.place_at(target.coordinates, wait + guess.duration)
        later = wait + coast_time(there, there[LONGITUDE], there[LONGITUDE] - lag)
        time = later if later <= latest else max(later - float(period(there)), 0.0)
        options.append((time, pace * time, 0.0))
    return options


def _from_point(
    guess: MultiArcPath, wait: float, latest: float, circles: bool, symmetric: bool
) -> list[tuple[float, float, float]]:
    """Return the same where it is fixed. Each revolution of waiting changes the lag alike."""
    place = guess.control.initial.place
    gap = (guess.arcs[0, LONGITUDE] - place[LONGITUDE]) % TURN
    near = round(wait / float(period(place)))
    ends = _coasted(guess.control, gap + TURN * np.array([near, near + BASELINE]))
    lag, later = (_lag(guess, end[TIME], end[LONGITUDE]) for end in ends)
    slope, lap = (later - lag) / BASELINE, (ends[1, TIME] - ends[0, TIME]) / BASELINE
    cycle = min(TURN / abs(slope), LONGEST_WAIT) if slope else LONGEST_WAIT
    reach = max(cycle, FEWEST_TURNS)
    first, last = max(-near - gap / TURN, -reach), min((latest - ends[0, TIME]) / lap, reach)
    turns = []  # from the nearest whole number
    if circles and slope:
        roots = (TURN * np.array([0, 1, -1]) - wrapped(np.array(lag))) / slope
        turns += sorted(roots[(first <= roots) & (roots <= last)], key=abs)[:MOST_MEETINGS]
    if not (symmetric and turns):
        whole = np.arange(math.ceil(first), math.floor(last) + 1)
        turns += list(whole[np.abs(wrapped(lag + slope * whole)).argsort()[:MOST_MEETINGS]])
    if not guess.control.deadline and symmetric:
        turns = turns[:1]
    return [
        (ends[0, TIME] + lap * each, gap + TURN * (near + each), TURN * (each % 1))
        for each in turns
    ]


def _joined(
    guess: MultiArcPath, wait: float, time: float, angle: float, turn: float
) -> MultiArcPath:
    """Return the guess turned in its plane, after a coast of that time and angle."""
    control, (node, apse) = guess.control, scaled_precession(guess)
    if not turn:  # the burns keep their places on an orbit that drifts meanwhile
        is_round = math.hypot(*control.initial.place[APSE]) < ROUND
        turn = (node if is_round else node + apse) * (time - wait)
        angle += turn
    spare = 0.0 if control.may_arrive_early else (control.deadline or 0.0) - time - guess.duration
    trail = TURN * spare / float(period(control.final.place))
    moved = turned(precessing(guess, time - wait), turn)
    return with_coasts(moved, max(angle, 0.0), max(trail, 0.0))
