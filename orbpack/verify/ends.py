"""Whether a flight starts and ends where its problem says."""

import math
from dataclasses import replace

import numpy as np

from orbpack.model import Check, InputError, Orbit, Problem
from orbpack.model.ends import settled
from orbpack.model.orbit import orbit_vectors, osculating_vectors, separation, state_at
from orbpack.model.vectors import Array

from .flight import POSITION, VELOCITY
from .tolerances import ORBIT_NOISE, TIMING_SHARE, TOLERANCE, at_most

EFFORT_SHARE = 0.1  # of delta-v over speed: no direct transfer changes its orbit by less
QUIET_ANGLE = 1000.0  # radians of flight, after which the noise in an orbit grows in proportion


def end_checks(
    problem: Problem,
    departure: Array,
    arrival: Array,
    delta_v: float = 0.0,
    time: float = 0.0,
    lead: float = 0.0,
) -> list[Check]:
    """Check two states, in the problem's units, to a small share of the change between them.

    The flight has spent ``delta_v``, its errors have had ``time`` to grow, and its ``arrival`` is
    ``lead`` ahead of the clock.
    """
    mu = problem.body.mu
    initial, start_miss = nearest(problem.initial, departure, mu)
    checks = []
    if problem.final_energy is None:
        final, miss = nearest(problem.final, arrival, mu)
        change = separation(orbit_vectors(initial, mu), orbit_vectors(final, mu))
    else:
        change = abs(2 * initial.a * problem.final_energy / mu + 1)
    if problem.forces.perturbed or problem.final.true_anomaly is not None:
        # Keeping station, or changing places on one orbit, takes effort and changes no element.
        change = max(change, EFFORT_SHARE * delta_v * math.sqrt(initial.a / mu))
    noise = ORBIT_NOISE * max(1.0, time * math.sqrt(mu / initial.a**3) / QUIET_ANGLE)
    limit = TOLERANCE * min(change, 1.0) + noise
    checks.append(_orbit_check("initial_orbit", start_miss, limit))
    if problem.final_energy is None:
        checks.append(_orbit_check("final_orbit", miss, limit))
    else:
        miss = abs(energy(arrival, mu) - problem.final_energy) * 2 * initial.a / mu
        checks.append(_orbit_check("final_energy", miss, limit * max(change, 1.0)))
    if problem.initial.true_anomaly is not None:
        checks.append(_point_check("departure", problem.initial, departure, mu, limit, 0.0))
    if problem.final.true_anomaly is not None:
        position, velocity = arrival[POSITION], arrival[VELOCITY]
        rates = np.concatenate([velocity, -mu * position / math.hypot(*position) ** 3])
        on_time = np.concatenate([position, velocity]) - lead * rates
        checks.append(_point_check("arrival", problem.final, on_time, mu, limit, time))
    return checks


def energy(state: Array, mu: float) -> float:
    return float(state[VELOCITY] @ state[VELOCITY] / 2 - mu / math.hypot(*state[POSITION]))


def nearest(orbit: Orbit, state: Array, mu: float) -> tuple[Orbit, float]:
    """Return the allowed orbit that is nearest to a state's, at any point, and its distance."""
    flown = osculating_vectors(state[POSITION], state[VELOCITY], mu)
    anywhere = orbit if orbit.true_anomaly is None else replace(orbit, true_anomaly=None)
    allowed = readings(anywhere, state, mu)
    misses = [(each, separation(flown, orbit_vectors(each, mu))) for each in allowed]
    return min(misses, key=lambda pair: pair[1], default=(orbit, math.inf))


def readings(orbit: Orbit, state: Array, mu: float) -> list[Orbit]:
    """Return the ways to take an orbit's free elements from a state; none if it is no ellipse."""
    if not orbit.free:
        return [orbit]
    position, velocity = state[POSITION], state[VELOCITY]
    try:
        found = [settled(orbit, position, velocity, mu)]
        if "raan" in orbit.free and ("i" in orbit.free or orbit.i % 180 == 0):
            # In the equator's plane the flown node is noise, and a free one only turns the apse.
            free = {*orbit.free, "argp"} - {"i", "raan"}
            flat = replace(orbit, i=0.0 if found[0].i < 90 else 180.0, free=free)
            level = settled(flat, position, velocity, mu)
            turn = (level.argp - orbit.argp) * math.cos(math.radians(level.i))
            found.append(replace(level, raan=(level.raan + turn) % 360, argp=orbit.argp))
    except InputError:
        return []
    return found


def _orbit_check(name: str, miss: float, limit: float) -> Check:
    fault = f"the flight misses the {name.replace('_', ' ')} by {miss:.2g}, relative"
    return at_most(name, miss, limit, fault)


def _point_check(
    end: str, orbit: Orbit, state: Array, mu: float, orbit_limit: float, time: float
) -> Check:
    """An error in the orbit grows into one along it, and timing is good to a billionth."""
    radius, speed = math.hypot(*state[POSITION]), math.hypot(*state[VELOCITY])
    miss = math.inf
    for each in readings(orbit, state, mu):
        error = state_at(each, orbit.true_anomaly or 0.0, mu) - state[: VELOCITY.stop]
        circular = math.sqrt(mu / radius)
        apart = max(math.hypot(*error[POSITION]) / radius, math.hypot(*error[VELOCITY]) / circular)
        miss = min(miss, apart)
    angle = time * max(speed, math.sqrt(mu / radius)) / radius
    limit = min(orbit_limit * (1 + angle), TOLERANCE) + TOLERANCE * TIMING_SHARE * angle
    return _orbit_check(f"{end}_point", miss, limit)
