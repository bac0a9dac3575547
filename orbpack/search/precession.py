"""How long to wait on the two orbits, while the forces turn their nodes and apses."""

import math
from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np

from orbpack.control.elements import TURN
from orbpack.model import Orbit, Problem
from orbpack.physics.scale import Scale
from orbpack.shooting.multi_arc.revolutions import LONGEST_FLIGHT
from orbpack.shooting.multi_arc.seasons import YEAR

from .drift import drifted, final_motion, precession
from .free_elements import impulsive_cost
from .trace import LongWait, Trace
from .waits import DIGITS, NO_WAIT, Wait

NOTABLE_DRIFT = 0.02  # radians: waiting for less precession is left to Newton's method
SLIGHT_DRIFT = 1e-3  # the same beside an end that drifts too, which is often a near neighbour
DRIFT_STEP, MOST_STEPS = 0.15, 14  # radians between the waits that are compared, and how many
COST_DIGITS = 12  # to which costs are compared, so that of two equal ones the shorter wait wins
WAITING_SHARE = 0.98  # of the longest flight: the rest is for the burns and for the moves
MOST_SCANNED = 120  # waits on one orbit: the apse may turn several times as fast as the node
HALVINGS = 6  # of the scan's step, to a revolution or so in low orbit
WORTH_WAITING = 1.002  # times the least cost: a shorter wait that costs no more is preferred


def useful_waits(problem: Problem, flight: float, trace: Trace) -> list[tuple[Wait, Problem]]:
    """Return waits worth trying around a ``flight`` of that time, each with its drifted orbits."""
    spare = (problem.deadline or 0.0) - flight
    drift = spare * max(_pace(problem, orbit) for orbit in (problem.initial, problem.final))
    if drift < (SLIGHT_DRIFT if final_motion(problem).any() else NOTABLE_DRIFT):
        return [(NO_WAIT, problem)]
    longest = [_longest_wait(problem, orbit) for orbit in (problem.initial, problem.final)]
    if problem.time or (drift <= MOST_STEPS * DRIFT_STEP and spare <= min(longest)):
        lead, trail = _best_on_grid(problem, spare)
    else:
        lead, trail = _best_of_scans(problem, spare)
        cut_short = any(map(math.isclose, (lead, trail), longest))
        cost = impulsive_cost(_after(problem, (lead, trail)))
        trace.record(LongWait(lead + trail, cost, cut_short))
    unit = Scale.of(problem).time
    best = (lead / unit, trail / unit), _after(problem, (lead, trail))
    # A long wait is slow to converge, so the transfer without one first sets the cost to beat.
    return [(NO_WAIT, problem), best] if lead or trail else [best]


def longest_useful_time(problem: Problem) -> float:
    """Return the time after which a wait only meets the same orbits and shadows again."""
    orbits = problem.initial, problem.final
    cycles = [_cycle(problem, orbit) for orbit in orbits]
    year = YEAR * problem.forces.eclipse
    if problem.forces.drag or (problem.forces.perturbed and year):
        cycles = [math.inf] * 2  # nothing repeats
    elif not problem.forces.perturbed:
        cycles = [year or math.inf] * 2
    return max(map(min, cycles, (_longest_wait(problem, orbit) for orbit in orbits)))


def _best_on_grid(problem: Problem, spare: float) -> Wait:
    """Return the cheapest way to share the time between the two orbits."""
    drifts = [spare * _pace(problem, orbit) for orbit in (problem.initial, problem.final)]
    counts = [min(math.ceil(drift / DRIFT_STEP), MOST_STEPS) for drift in drifts]
    shares = [np.linspace(0, 1, max(count, 1) + 1) for count in counts]
    if problem.time:
        pairs = [(share, 1 - share) for share in max(shares, key=len)]
    else:
        pairs = [pair for pair in product(*shares) if round(sum(pair), DIGITS) <= 1]
    return min(
        [*((lead * spare, trail * spare) for lead, trail in pairs), *_aligning(problem, spare)],
        key=lambda wait: (round(impulsive_cost(_after(problem, wait)), COST_DIGITS), sum(wait)),
    )


def _best_of_scans(problem: Problem, spare: float) -> Wait:
    """A grid would be too coarse for so much drift, so scan each orbit's wait over one cycle."""

    @cache
    def cost(wait: Wait) -> float:
        return impulsive_cost(_after(problem, wait))

    waits = [NO_WAIT, *_aligning(problem, spare)]
    for side, orbit in enumerate((problem.initial, problem.final)):
        if not (pace := _pace(problem, orbit)):
            continue
        most = min(spare, _cycle(problem, orbit), _longest_wait(problem, orbit))
        count = min(math.ceil(most * pace / DRIFT_STEP), MOST_SCANNED)
        times, step = np.linspace(0, most, count + 1).tolist(), most / count
        for _ in range(HALVINGS + 1):
            best = min(((0.0, time) if side else (time, 0.0) for time in times), key=cost)
            step /= 2
            times = [min(max(best[side] + n * step, 0.0), most) for n in (0, -1, 1)]
        waits.append(best)
    least = min(map(cost, waits))
    return min((wait for wait in waits if cost(wait) <= WORTH_WAITING * least), key=sum)


def _longest_wait(problem: Problem, orbit: Orbit) -> float:
    return WAITING_SHARE * LONGEST_FLIGHT * TURN * math.sqrt(orbit.a**3 / problem.body.mu)


def _cycle(problem: Problem, orbit: Orbit) -> float:
    """Return the time in which the node and the apse have each been all the way round."""
    node, apse = _precession(problem, orbit)
    rates = [node + apse] if orbit.i in (0, 180) else [node, *[apse] * bool(orbit.e)]
    return max((TURN / abs(rate) for rate in rates if rate), default=math.inf)


def _pace(problem: Problem, orbit: Orbit) -> float:
    return max(map(abs, _precession(problem, orbit)))


def _precession(problem: Problem, orbit: Orbit) -> list[float]:
    """Return the rates of the node and of the apse line, beside those of a final end that moves."""
    rates: list[float] = (precession(problem, orbit) - final_motion(problem)).tolist()
    return rates


def _aligning(problem: Problem, spare: float) -> list[Wait]:
    """Return the wait that brings the node to a drifting end's: a valley too narrow for a grid."""
    if not (final_motion(problem).any() and (rate := _precession(problem, problem.initial)[0])):
        return []
    gap = math.radians(problem.final.raan - problem.initial.raan) * math.copysign(1, rate) % TURN
    lead = min(gap / abs(rate), spare, _longest_wait(problem, problem.initial))
    return [(lead, spare - lead if problem.time else 0.0)]


def _after(problem: Problem, wait: Wait) -> Problem:
    """Return the problem between the orbits as they are after one wait, and before the other."""
    first, last = problem.initial, problem.final
    initial = drifted(first, precession(problem, first) * wait[0])
    turns = final_motion(problem) * sum(wait) - precession(problem, last) * wait[1]
    return replace(problem, initial=initial, final=drifted(last, turns))
