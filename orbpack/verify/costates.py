"""The conditions on the costates: continuity, and transversality at both ends."""

from collections.abc import Callable

import numpy as np

from orbpack.model import Check, Problem
from orbpack.model.vectors import Array

from .boundaries import end_of
from .eclipses import jump_at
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
        wrongly = " wrongly" if 2 * burn in flight.jumps else ""
        faults[f"the costates jump{wrongly} {where}"] = errors.max()
    worst = max(faults, key=faults.__getitem__)
    return at_most("costates", faults[worst], TOLERANCE, worst)


def _breaks(flight: Flight) -> Array:
    """Return the relative error in the costates of position and velocity at each ignition."""
    propagated, stored = flight.rows[flight.joins], flight.rows[flight.joins + 1]
    jumps = np.zeros(len(propagated))
    for k, coast in enumerate(flight.arc[flight.joins].tolist() if flight.jumps else ()):
        if jump := flight.jumps.get(coast + 1):
            propagated[k, POSITION_COSTATE] += jump.costate
        jumps[k] = sum(flight.jumps[n].size for n in (coast, coast + 1) if n in flight.jumps)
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
    elapsed = flight.growth * flight.arcs[int(flight.arc[end])].duration if end == ARRIVAL else 0.0
    jump = jump_at(flight.shadow, flight.motion, row, row[TIME], elapsed)
    if not jump:
        return row
    step = np.zeros(len(row))
    step[POSITION_COSTATE], step[HAMILTONIAN] = jump.costate, jump.hamiltonian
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
