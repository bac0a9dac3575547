"""The checks that every answer passes, and the status that they give it."""

import math

import numpy as np

from orbpack.model import Check, Orbit, Problem, Trajectory, Transfer
from orbpack.model.orbit import orbit_vectors, osculating_vectors, perifocal_axes, separation
from orbpack.model.vectors import Array

from .flight import (
    MASS,
    POSITION,
    VELOCITY,
    Flight,
    Propagator,
    compiled,
    fly,
    lengths,
)
from .limits import TIMING_SHARE, TOLERANCE, at_most, timing_allowance, unit_of
from .optimality import optimality_checks
from .verdicts import judged

ORBIT_NOISE = 1e-10  # what integration alone does to an orbit, however small the transfer
LEAST_MASS = 1e-7  # of the initial mass: less is lost in the rounding of the burn times
TIME_ROUNDING = 1e-14  # of the transfer time: burns that touch may seem to overlap by this


def checked(transfer: Transfer, propagate: Propagator = compiled) -> Transfer:
    """Return the transfer with its checks, the status that they support, and its trajectory."""
    problem = transfer.problem
    if not transfer.burns:
        return judged(transfer, *_checks_at_rest(problem))
    checks = [_burn_lengths(transfer), _dry_mass(transfer)]
    if not checks[0].passed or not transfer.final_mass > LEAST_MASS * problem.spacecraft.mass:
        return judged(transfer, checks, None)
    try:
        with np.errstate(all="raise", under="ignore"):
            flight = fly(transfer, propagate)
            checks = [
                _orbit_check(
                    "initial_orbit", flight.ignitions[0], problem, problem.initial, flight
                ),
                _orbit_check("final_orbit", flight.arrival, problem, problem.final, flight),
                _continuity(flight),
                *checks,
                _clearance(problem, lengths(flight.rows[:, POSITION]).min() * flight.scale.length),
                *_transfer_time(transfer),
                *optimality_checks(flight, transfer),
            ]
            return judged(transfer, checks, flight.trajectory())
    except ArithmeticError:
        failure = Check("final_orbit", math.inf, TOLERANCE, False, "the burns cannot be flown")
        return judged(transfer, [failure, *checks], None)


def _checks_at_rest(problem: Problem) -> tuple[list[Check], Trajectory]:
    """Check a transfer with no burn, whose one sample is the initial orbit's periapsis."""
    orbit, mu = problem.initial, problem.body.mu
    gap = separation(orbit_vectors(orbit, mu), orbit_vectors(problem.final, mu))
    apse, ahead, _ = perifocal_axes(orbit)[:, None]
    zero, speed = np.zeros(1), math.sqrt(mu * (1 + orbit.e) / orbit.periapsis)
    sample = Trajectory(
        zero, orbit.periapsis * apse, speed * ahead, zero + problem.spacecraft.mass, zero, ahead,
        zero - 1 / problem.spacecraft.exhaust_speed, zero,
    )  # fmt: skip
    return [
        at_most("final_orbit", gap, ORBIT_NOISE, "the orbits differ and there is no burn"),
        _clearance(problem, orbit.periapsis),
    ], sample


def _orbit_check(name: str, point: Array, problem: Problem, orbit: Orbit, flight: Flight) -> Check:
    """Compare a point's orbit with ``orbit``, to a small share of the change asked for."""
    mu, point = problem.body.mu, point * flight.scale.point
    change = separation(orbit_vectors(problem.initial, mu), orbit_vectors(problem.final, mu))
    flown = osculating_vectors(point[POSITION], point[VELOCITY], mu)
    miss = separation(flown, orbit_vectors(orbit, mu))
    fault = f"the flight misses the {name.replace('_', ' ')} by {miss:.2g}, relative"
    return at_most(name, miss, TOLERANCE * min(change, 1.0) + ORBIT_NOISE, fault)


def _continuity(flight: Flight) -> Check:
    claimed, flown = flight.ignitions[1:], flight.joins
    jumps = np.abs(flown[:, MASS] / claimed[:, MASS] - 1)
    for part in (POSITION, VELOCITY):
        jumps += lengths(flown[:, part] - claimed[:, part]) / lengths(claimed[:, part])
    jumps = np.append(abs(flight.ignitions[0, MASS] - 1), jumps / timing_allowance(flight))
    fault = f"burn {jumps.argmax() + 1} does not start from the state that the spacecraft has then"
    return at_most("continuity", jumps.max(), TOLERANCE, fault)


def _burn_lengths(transfer: Transfer) -> Check:
    cut_off, fault = 0.0, ""
    for number, burn in enumerate(transfer.burns, 1):
        if not burn.duration > 0:
            fault = fault or f"burn {number} does not have a positive length"
        elif not burn.start >= cut_off * (1 - TIME_ROUNDING):
            fault = fault or f"burn {number} ignites before the previous cut-off, or departure"
        cut_off = burn.start + burn.duration
    shortest = min(burn.duration for burn in transfer.burns)
    return Check("burn_lengths", shortest, 0.0, not fault, fault)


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
    asked, unit = transfer.problem.time, unit_of(transfer.problem, "s")
    if asked is None:
        return []
    fault = f"the transfer takes {transfer.transfer_time:.9g}{unit}, not {asked:.9g}{unit}"
    miss = abs(transfer.transfer_time / asked - 1)
    return [at_most("transfer_time", miss, TOLERANCE * TIMING_SHARE, fault)]


def _clearance(problem: Problem, lowest: float) -> Check:
    radius, km = problem.body.radius or 0.0, unit_of(problem, "km")
    passed = bool(lowest >= radius * (1 - ORBIT_NOISE))
    fault = f"the path passes {radius - lowest:.6g}{km} below the body's surface"
    return Check("clearance", float(lowest), radius, passed, "" if passed else fault)
