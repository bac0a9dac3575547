"""The checks that every answer passes, and the status that they give it."""

import math
from dataclasses import replace

import numpy as np

from orbpack.model import Check, Problem, Trajectory, Transfer
from orbpack.numerics.errors import NumericalError, strict_arithmetic

from .ends import end_checks
from .flight import MASS, POINT, POSITION, PRIMER, VELOCITY, Propagator, compiled, lengths
from .optimality import moment, optimality_checks
from .reflight import Flight, flown_time, fly
from .rest import common_states, sample_at_rest
from .samples import sampled, thinned
from .tolerances import ORBIT_NOISE, TIME_ROUNDING, TIMING_SHARE, TOLERANCE, at_most, unit_of
from .verdicts import judged

LEAST_MASS = 1e-7  # of the initial mass: less is lost in the rounding of the burn times
SHADOW_DEPTH = 1e-7  # of psi, which is about an angle: under a metre in low orbit
FAINT_PRIMER = 1e-30  # stands for none, since the equations divide by its length


def checked(transfer: Transfer, propagate: Propagator = compiled) -> Transfer:
    """Return the transfer with its checks, the status that they support, and its trajectory."""
    # The two other kinds of flight build on this module, so they are imported late.
    if transfer.steering != "primer":
        from .steered import checked_steered

        return checked_steered(transfer)
    if by_impulses(transfer):
        from .impulses import checked_impulses

        return checked_impulses(transfer, propagate)
    checks, trajectory = evidence(transfer, propagate)
    return judged(transfer, checks, trajectory and thinned(trajectory))


def by_impulses(transfer: Transfer) -> bool:
    unspecified = math.isinf(transfer.problem.spacecraft.thrust)
    return transfer.is_impulsive or (unspecified and bool(transfer.burns))


def evidence(transfer: Transfer, propagate: Propagator) -> tuple[list[Check], Trajectory | None]:
    """Return the checks of a transfer that steers along its primer, and all its samples."""
    transfer = replace(transfer, status="feasible")  # a failed one with no burn has no totals
    problem = transfer.problem
    checks = [_burn_lengths(transfer), _dry_mass(transfer)]
    if not checks[0].passed or not transfer.final_mass > LEAST_MASS * problem.spacecraft.mass:
        return checks, None
    try:
        with strict_arithmetic():
            if not (transfer.burns or transfer.final_coast):
                return _checks_at_rest(transfer)
            flight = fly(_with_primer(transfer), propagate)
            checks = [
                *_ends(flight, transfer),
                _continuity(flight),
                *checks,
                _clearance(problem, lengths(flight.rows[:, POSITION]).min() * flight.scale.length),
                *_transfer_time(transfer),
                *_shadow(flight, problem),
            ]
            if transfer.burns or problem.objective == "time":  # no propellant is the least
                checks += optimality_checks(flight, transfer)
            return checks, sampled(flight, problem)
    except NumericalError:
        failure = Check("final_orbit", math.inf, TOLERANCE, False, "the burns cannot be flown")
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
    checks += [_clearance(problem, math.hypot(*state[POSITION])), *_transfer_time(transfer)]
    return checks, sample_at_rest(problem, state)


def _ends(flight: Flight, transfer: Transfer) -> list[Check]:
    departure, arrival = np.array([flight.rows[0, POINT], flight.arrival]) * flight.scale.point
    time, lead = flight.growth * flown_time(transfer), flight.lead * flight.scale.time
    return end_checks(transfer.problem, departure, arrival, transfer.delta_v, time, lead)


def _continuity(flight: Flight) -> Check:
    claimed, flown = flight.rows[flight.joins + 1], flight.rows[flight.joins]
    jumps = np.abs(flown[:, MASS] / claimed[:, MASS] - 1)
    for part in (POSITION, VELOCITY):
        jumps += lengths(flown[:, part] - claimed[:, part]) / lengths(claimed[:, part])
    jumps = np.append(abs(flight.rows[0, MASS] - 1), jumps / flight.slack[flight.joins])
    burn = jumps.argmax() + flight.burning[0]
    culprit = f"burn {burn}" if burn else "the flight"
    fault = f"{culprit} does not start from the state that the spacecraft has then"
    return at_most("continuity", jumps.max(), TOLERANCE, fault)


def _shadow(flight: Flight, problem: Problem) -> list[Check]:
    if not flight.shadow:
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


def propellant_fault(problem: Problem, final_mass: float) -> str:
    """Return the shortfall of propellant in words, or nothing if there is none."""
    spacecraft, kg = problem.spacecraft, unit_of(problem, "kg")
    needed, held = spacecraft.mass - max(final_mass, 0), spacecraft.mass - spacecraft.dry_mass
    if needed > held:
        return (
            f"the transfer needs {needed:.6g}{kg} of propellant and there is {held:.6g}{kg},"
            f" {needed - held:.6g}{kg} short"
        )
    if not final_mass > LEAST_MASS * spacecraft.mass:
        return "the transfer needs the spacecraft's whole mass as propellant"
    return ""


def _dry_mass(transfer: Transfer) -> Check:
    fault = propellant_fault(transfer.problem, transfer.final_mass)
    return Check(
        "dry_mass", transfer.final_mass, transfer.problem.spacecraft.dry_mass, not fault, fault
    )


def _transfer_time(transfer: Transfer) -> list[Check]:
    asked, unit = transfer.problem.deadline, unit_of(transfer.problem, "s")
    if asked is None:
        return []
    miss = transfer.transfer_time / asked - 1
    miss, word = (abs(miss), "not") if transfer.problem.time else (max(miss, 0.0), "more than")
    fault = f"the transfer takes {transfer.transfer_time:.9g}{unit}, {word} {asked:.9g}{unit}"
    return [at_most("transfer_time", miss, TOLERANCE * TIMING_SHARE, fault)]


def _clearance(problem: Problem, lowest: float) -> Check:
    radius, km = problem.body.radius or 0.0, unit_of(problem, "km")
    passed = bool(lowest >= radius * (1 - ORBIT_NOISE))
    fault = f"the path passes {radius - lowest:.6g}{km} below the body's surface"
    return Check("clearance", float(lowest), radius, passed, "" if passed else fault)
