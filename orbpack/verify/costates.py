"""The conditions on the costates: continuity, and transversality at both ends."""

from collections.abc import Callable

import numpy as np

from orbpack.model import Check, Problem
from orbpack.model.vectors import Array

from .boundaries import end_of
from .eclipses import jumps_at
from .flight import (
    HAMILTONIAN,
    MASS_COSTATE,
    POSITION,
    POSITION_COSTATE,
    PRIMER,
    TIME,
    lengths,
)
from .reflight import Flight
from .tolerances import TOLERANCE, at_most

DEPARTURE, ARRIVAL = 0, -1  # their rows
THIRDS = 60  # steps of a ternary search, which leave 3e-11 of its range


def costate_check(flight: Flight, problem: Problem, ends: tuple[Array, Array]) -> Check:
    """They must be continuous, and meet the transversality conditions at both ``ends``."""
    faults = _end_faults(flight, problem, ends[DEPARTURE], DEPARTURE)
    faults |= _end_faults(flight, problem, ends[ARRIVAL], ARRIVAL)
    masses = flight.rows[:, MASS_COSTATE]
    if flight.units.least_time:
        sizes = np.full(len(masses), np.abs(masses).max() or 1.0)
        faults["the mass's costate is not 0 at arrival"] = abs(masses[-1]) / sizes[-1]
    else:
        sizes = np.abs(masses)
        faults["the mass's costate is not 1 at arrival"] = abs(masses[-1] - 1)
    if len(joins := flight.joins):
        errors = np.abs(masses[joins] - masses[joins + 1]) / sizes[joins + 1] + _breaks(flight)
        errors /= flight.slack[joins]
        burn = int(flight.arc[joins[errors.argmax()]] + 1) // 2
        where = f"between burns {burn} and {burn + 1}" if burn else "before burn 1"
        on_edge = flight.jumps and flight.jumps.on_edge[2 * burn - flight.arc[0]]
        wrongly = " wrongly" if on_edge else ""
        faults[f"the costates jump{wrongly} {where}"] = errors.max()
    worst = max(faults, key=faults.__getitem__)
    return at_most("costates", faults[worst], TOLERANCE, worst)


def _breaks(flight: Flight) -> Array:
    """Return the relative error in the costates of position and velocity at each ignition."""
    propagated, stored = flight.rows[flight.joins], flight.rows[flight.joins + 1]
    jumps: Array | float = 0.0
    if flight.jumps:
        coasts = flight.arc[flight.joins] - flight.arc[0]
        propagated[:, POSITION_COSTATE] += flight.jumps.costate[coasts + 1]
        jumps = flight.jumps.size[coasts] + flight.jumps.size[coasts + 1]
    pace = lengths(stored[:, POSITION]) ** 1.5
    errors = lengths(propagated[:, PRIMER] - stored[:, PRIMER])
    errors += lengths(propagated[:, POSITION_COSTATE] - stored[:, POSITION_COSTATE]) * pace
    relative: Array = errors / (lengths(stored[:, PRIMER]) + jumps * pace)
    return relative


def end_row(flight: Flight, problem: Problem, end: int) -> Array:
    """Return the row at departure or arrival, as the conditions there see it.

    An end on the shadow's edge is a corner: any share of the jump may lie beyond it, from none to
    all. The share taken is the one that best meets the conditions.
    """
    row: Array = flight.rows[end]
    if not flight.shadow:
        return row
    elapsed = flight.growth * flight.schedule.durations[end] if end == ARRIVAL else 0.0
    jump = jumps_at(flight.shadow, flight.motion, row[None], row[[TIME]], elapsed)
    if not jump.on_edge[0]:
        return row
    step = np.zeros(len(row))
    step[POSITION_COSTATE], step[HAMILTONIAN] = jump.costate[0], jump.hamiltonian[0]
    step *= 1 if end == ARRIVAL else -1

    def worst(share: float) -> float:
        return max(_end_faults(flight, problem, row + share * step, end).values(), default=0.0)

    return row + _least(worst) * step


def _least(convex: Callable[[float], float]) -> float:
    low, high = 0.0, 1.0
    for _ in range(THIRDS):
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        low, high = (low, right) if convex(left) <= convex(right) else (left, high)
    return low


def _end_faults(flight: Flight, problem: Problem, row: Array, end: int) -> dict[str, float]:
    boundary = end_of(problem, "final" if end == ARRIVAL else "initial")
    size = max(flight.primer[end], abs(flight.threshold[end]))
    size *= flight.slack[end] if boundary.feels_timing else 1
    return {fault: gain / size for fault, gain in boundary.gains(row, flight.units).items()}
