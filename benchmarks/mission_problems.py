"""Seeded families of missions in physical units, each with an estimate that owes nothing to the
solver."""

import math
from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from random_problems import spread

EARTH, MARS, SUN = map(Body.named, ("earth", "mars", "sun"))
AU, G0, CLEARANCE = 149597870.7, 9.80665e-3, 200.0


@dataclass(frozen=True)
class Mission:
    """An optimum needs no more delta-v than ``most``."""

    problem: Problem
    most: float = math.inf


def phasing(random: np.random.Generator) -> Mission:
    """Come back to the same point of the same orbit, up to a quarter of a period early or late."""
    periapsis = EARTH.radius + spread(random, 500, 36000)
    e = float(random.choice([0, spread(random, 1e-3, 0.7)]))
    anomaly, laps = random.uniform(0, 360), int(spread(random, 1, 31))
    orbit = Orbit(periapsis / (1 - e), e, *_angles(random, 110), true_anomaly=anomaly)
    shift = spread(random, 0.003, 0.25) * random.choice([-1, 1])
    if (delta_v := _phasing_delta_v(orbit, 1 + shift / laps)) is None:
        return phasing(random)
    period = math.tau * math.sqrt(orbit.a**3 / EARTH.mu)
    # Each of the two burns takes from a ten-thousandth to a twentieth of a revolution.
    acceleration = delta_v / 2 / (period * spread(random, 1e-4, 0.05))
    mass = spread(random, 100, 5000)
    craft = Spacecraft(mass, mass * acceleration, G0 * random.uniform(220, 330))
    problem = Problem(EARTH, craft, orbit, orbit, time=(laps + shift) * period)
    return Mission(problem, 1.15 * delta_v)


def _phasing_delta_v(orbit: Orbit, periods: float) -> float | None:
    """Return that of two impulses along the track, unless the orbit between them is too low."""
    p, anomaly = orbit.a * (1 - orbit.e**2), math.radians(orbit.true_anomaly)
    radius, a = p / (1 + orbit.e * math.cos(anomaly)), orbit.a * periods ** (2 / 3)
    if radius >= 2 * a:
        return None
    before, after = (math.sqrt(EARTH.mu * (2 / radius - 1 / each)) for each in (orbit.a, a))
    e = math.sqrt(max(1 - p * (after / before) ** 2 / a, 0))
    return 2 * abs(after - before) if a * (1 - e) > EARTH.radius + CLEARANCE else None


def dash(random: np.random.Generator) -> Mission:
    """Least time between two orbits, at from a twentieth to two thousand times gravity."""
    body = (EARTH, MARS, SUN)[random.integers(3)]
    inner = AU * spread(random, 0.4, 3) if body is SUN else body.radius * spread(random, 1.05, 6)
    outer = inner * (1 + spread(random, 0.01, 4))
    i, raan, argp = _angles(random, 100)
    tilt = random.choice([0, spread(random, 0.1, 30)])
    orbits = []
    for periapsis, angles in ((inner, (i, raan, argp)), (outer, (i + tilt, raan, argp + 100))):
        e = float(random.choice([0, spread(random, 1e-3, 0.4)]))
        orbits.append(Orbit(periapsis / (1 - e), e, *angles))
    acceleration = body.mu / inner**2 * spread(random, 0.05, 2000)
    craft = Spacecraft.constant_acceleration(acceleration)
    if random.random() < 0.5:
        speeds = 2 * math.sqrt(acceleration * (outer - inner)), 0.3 * math.sqrt(body.mu / inner)
        craft = Spacecraft(1000.0, 1000 * acceleration, max(speeds) * spread(random, 0.7, 10))
    return Mission(Problem(body, craft, *orbits[:: random.choice([-1, 1])], objective="time"))


def spiral(random: np.random.Generator) -> Mission:
    """Least time between nearly circular orbits whose planes are within ten degrees."""
    inner, outer = EARTH.radius + spread(random, 300, 4000), spread(random, 20000, 100000)
    i, raan, argp = _angles(random, 100)
    tilt = random.choice([0, spread(random, 0.01, 10)], p=[0.4, 0.6])
    e = [float(random.choice([0, spread(random, 1e-4, 0.02)])) for _ in range(2)]
    orbits = Orbit(inner, e[0], i + tilt, raan, argp), Orbit(outer, e[1], i, raan, argp + 100)
    fast, slow = (math.sqrt(EARTH.mu / radius) for radius in (inner, outer))
    revolutions = spread(random, 10, 300)
    acceleration = (fast**4 - slow**4) / (4 * EARTH.mu * math.tau * revolutions)
    mass = spread(random, 100, 3000)
    craft = Spacecraft(mass, mass * acceleration, G0 * random.uniform(1500, 4000))
    order = random.choice([-1, 1], p=[0.25, 0.75])
    # Edelbaum takes the orbit for a circle throughout. The true one must be made so at the end.
    allowance = 1.01 + 2 * acceleration * outer**2 / EARTH.mu
    problem = Problem(EARTH, craft, *orbits[::order], objective="time")
    return Mission(problem, allowance * _edelbaum(inner, outer, tilt))


def crossing(random: np.random.Generator) -> Mission:
    """Least time on a chemical engine, between an ellipse and a circle that meet or nearly do."""
    low = EARTH.radius + spread(random, 200, 3000)
    high, (i, raan, _) = low * spread(random, 1.05, 8), _angles(random, 90)
    tilt = random.choice([0, spread(random, 0.5, 40)], p=[0.3, 0.7])
    gap = random.choice([0, spread(random, 1e-6, 1e-3)]) * random.choice([-1, 1])
    ellipse = Orbit((low + high) / 2, (high - low) / (high + low), i + tilt, raan, 180)
    circle = Orbit(random.choice([low, high]) * (1 + gap), 0, i, raan)
    mass = spread(random, 200, 5000)
    craft = Spacecraft(mass, mass * spread(random, 3e-4, 3e-2), G0 * random.uniform(290, 460))
    orbits = (ellipse, circle)[:: random.choice([-1, 1])]
    return Mission(Problem(EARTH, craft, *orbits, objective="time"))


def low_orbit_raise(random: np.random.Generator) -> Mission:
    """An electric spiral between low circles under J2, half with eclipses, a third at least fuel.

    The ends are mean or osculating, and the final node is free.
    """
    low = EARTH.radius + random.uniform(300, 700)
    high = low + spread(random, 50, 800)
    i = float(random.choice([random.uniform(20, 90), random.uniform(96, 99)], p=[0.7, 0.3]))
    tilt = random.choice([0, random.uniform(-1, 1)], p=[0.6, 0.4])
    kind = "mean" if random.random() < 0.5 else "osculating"
    initial = Orbit(low, 0, i, random.uniform(0, 360), elements=kind)
    final = Orbit(high, 0, i + tilt, free={"raan"}, elements=kind)
    delta_v = _edelbaum(low, high, tilt)
    time = spread(random, 40, 1000) * math.tau * math.sqrt(low**3 / EARTH.mu)
    mass = spread(random, 10, 1000)
    craft = Spacecraft(mass, mass * delta_v / time, G0 * random.uniform(1000, 3000))
    problem = _electric(random, craft, initial, final, random.uniform(3, 5) * time)
    # Beside a shadow the engine raises e, which a hurried spiral must spend delta-v to undo.
    allowance = 2.0 if problem.forces.eclipse else 1.01
    return Mission(problem, allowance * delta_v + 0.01 * (kind == "osculating"))


def to_geostationary(random: np.random.Generator) -> Mission:
    """An electric spiral from a launcher's transfer orbit, posed like a raise of a low one."""
    low = EARTH.radius + random.uniform(200, 800)
    high = EARTH.radius + random.choice([35786, random.uniform(25000, 70000)])
    i, argp = random.uniform(2, 30), random.choice([0, 180]) + random.uniform(-10, 10)
    initial = Orbit((low + high) / 2, (high - low) / (high + low), i, random.uniform(0, 360), argp)
    mass, acceleration = spread(random, 500, 6000), spread(random, 8e-8, 8e-7)
    craft = Spacecraft(mass, mass * acceleration, G0 * random.uniform(1500, 4000))
    deadline = random.uniform(1.3, 2) * 2.8 / acceleration
    return Mission(_electric(random, craft, initial, Orbit(42164.137), deadline), 3.3)


def _electric(
    random: np.random.Generator, craft: Spacecraft, initial: Orbit, final: Orbit, deadline: float
) -> Problem:
    forces = Forces(j2=True, eclipse=bool(random.random() < 0.5))
    epoch = datetime(2030, 1, 1) + timedelta(days=int(random.integers(365)))
    goal = {"max_time": deadline} if random.random() < 1 / 3 else {"objective": "time"}
    return Problem(EARTH, craft, initial, final, forces=forces, epoch=epoch, **goal)


def _edelbaum(inner: float, outer: float, tilt: float) -> float:
    fast, slow = (math.sqrt(EARTH.mu / radius) for radius in (inner, outer))
    return math.sqrt(
        fast**2 + slow**2 - 2 * fast * slow * math.cos(math.pi / 2 * math.radians(tilt))
    )


def _angles(random: np.random.Generator, steepest: float) -> tuple[float, float, float]:
    i = random.choice([0, random.uniform(0, steepest)], p=[0.3, 0.7])
    return float(i), random.uniform(0, 360), random.uniform(0, 260)


FAMILIES = {
    family.__name__: family
    for family in (phasing, dash, spiral, crossing, low_orbit_raise, to_geostationary)
}


def mission(family: str, seed: int) -> Mission:
    return FAMILIES[family](np.random.default_rng([list(FAMILIES).index(family), seed]))
