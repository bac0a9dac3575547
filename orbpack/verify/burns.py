"""The checks of a transfer by burns that point along the primer."""

import math
from dataclasses import replace

import numpy as np

from orbpack.model import Check, Problem, Trajectory, Transfer
from orbpack.numerics.errors import NumericalError, strict_arithmetic

from .boundaries import end_checks
from .feasibility import LEAST_MASS, dry_mass_check, transfer_time_check
from .flight import MASS, POINT, POSITION, PRIMER, VELOCITY, Propagator, lengths
from .limits import limit_checks
from .optimality import moment, optimality_checks
from .reflight import Flight, propagate_transfer
from .rest import common_states, sample_at_rest
from .samples import sampled
from .schedule import flight_time
from .tolerances import TIME_ROUNDING, TOLERANCE, at_most

SHADOW_DEPTH = 1e-7  # of psi, which is about an angle: under a metre in low orbit
FAINT_PRIMER = 1e-30  # stands for none, since the equations divide by its length


def evidence(transfer: Transfer, propagate: Propagator) -> tuple[list[Check], Trajectory | None]:
    """Return the checks of a transfer that steers along its primer, and all its samples."""
    transfer = replace(transfer, status="feasible")  # a failed one with no burn has no totals
    problem = transfer.problem
    checks = [_burn_lengths(transfer), dry_mass_check(transfer)]
    if not checks[0].passed or not transfer.final_mass > LEAST_MASS * problem.spacecraft.mass:
        return checks, None
    try:
        with strict_arithmetic():
            if not (transfer.burns or transfer.final_coast):
                return _checks_at_rest(transfer)
            flight = propagate_transfer(_with_primer(transfer), propagate)
            samples = sampled(flight, problem)
            checks = [
                *_ends(flight, transfer, propagate),
                _continuity(flight),
                *checks,
                *limit_checks(problem, samples),
                *transfer_time_check(transfer),
                *_shadow(flight, problem),
            ]
            if transfer.burns or problem.objective == "time":  # no propellant is the least
                checks += optimality_checks(flight, transfer, propagate)
            return checks, samples
    except NumericalError:
        failure = Check("final_orbit", math.inf, TOLERANCE, False, "the burns cannot be propagated")
        return [failure, *checks], None


def _with_primer(transfer: Transfer) -> Transfer:
    """Give a transfer that only coasts a primer, if it has none."""
    point = list(transfer.departure or ())
    if transfer.burns or any(point[PRIMER]):
        return transfer
    point[PRIMER] = [FAINT_PRIMER * speed for speed in point[VELOCITY]]
    return replace(transfer, departure=tuple(point))


def _checks_at_rest(transfer: Transfer) -> tuple[list[Check], Trajectory]:
    """Check a transfer that takes no time, whose one sample is a state on both orbits."""
    problem = transfer.problem
    states = [np.array(transfer.departure)] if transfer.departure else common_states(problem)
    options = [(end_checks(problem, state, state), state) for state in states]
    ends, state = min(options, key=lambda option: sum(not check.passed for check in option[0]))
    fault = "the orbits differ and there is no burn"
    checks = [
        replace(check, detail=fault) if check.name == "final_orbit" and check.detail else check
        for check in ends
        if check.name != "initial_orbit" or not check.passed
    ]
    sample = sample_at_rest(problem, state)
    return [*checks, *limit_checks(problem, sample), *transfer_time_check(transfer)], sample


def _ends(flight: Flight, transfer: Transfer, propagate: Propagator) -> list[Check]:
    departure, arrival = np.array([flight.rows[0, POINT], flight.arrival]) * flight.units.point
    time, lead = flight_time(transfer), flight.lead * flight.units.time
    return end_checks(
        transfer.problem, departure, arrival, transfer.delta_v, time, flight.growth, lead, propagate
    )


def _continuity(flight: Flight) -> Check:
    stored, propagated = flight.rows[flight.joins + 1], flight.rows[flight.joins]
    jumps = np.abs(propagated[:, MASS] / stored[:, MASS] - 1)
    for part in (POSITION, VELOCITY):
        jumps += lengths(propagated[:, part] - stored[:, part]) / lengths(stored[:, part])
    jumps = np.append(abs(flight.rows[0, MASS] - 1), jumps / flight.slack[flight.joins])
    burn = jumps.argmax() + flight.burning[0]
    culprit = f"burn {burn}" if burn else "the flight"
    fault = f"{culprit} does not start from the state that the spacecraft has then"
    return at_most("continuity", jumps.max(), TOLERANCE, fault)


def _shadow(flight: Flight, problem: Problem) -> list[Check]:
    if flight.light is None:
        return []
    depth = np.where(flight.burning, -flight.light / flight.slack, 0.0)
    worst = int(depth.argmax())
    burn = flight.arc[worst] // 2 + 1
    fault = f"burn {burn} thrusts in the shadow {moment(flight, problem, worst)}"
    return [at_most("shadow", max(0.0, depth[worst]), SHADOW_DEPTH, fault)]


def _burn_lengths(transfer: Transfer) -> Check:
    cut_off, fault = 0.0, ""
    for number, burn in enumerate(transfer.burns, 1):
        if not burn.duration > 0:
            fault = fault or f"burn {number} does not have a positive length"
        elif not burn.start >= cut_off * (1 - TIME_ROUNDING):
            fault = fault or f"burn {number} ignites before the previous cut-off, or departure"
        cut_off = burn.start + burn.duration
    if not 0 <= transfer.final_coast < math.inf:
        fault = fault or "the final coast does not have a positive length"
    if not transfer.departure and _needs_departure(transfer):
        fault = fault or "the flight starts with a coast, but has no state at departure"
    shortest = min((burn.duration for burn in transfer.burns), default=0.0)
    return Check("burn_lengths", shortest, 0.0, not fault, fault)


def _needs_departure(transfer: Transfer) -> bool:
    """Return whether the flight starts with a coast that is more than a wait on its orbit."""
    problem = transfer.problem
    fixed = problem.initial.true_anomaly is not None
    matters = bool(problem.forces) or fixed or problem.objective == "time"
    return transfer.burns[0].start > 0 and matters if transfer.burns else transfer.final_coast > 0
