"""Seeded random problems of several kinds, with mu = 1 and the initial semi-major axis 1."""

import math
from dataclasses import replace

import numpy as np

from orbpack import Body, Orbit, Problem, Spacecraft

KINDS = (
    "general",
    "coplanar",
    "circular",
    "nearly equal",
    "apse rotation",
    "one apse",
    "plane change",
    "skimming",
    "few burns",
    "near one apse",
    "one burn",
)


def random_problem(kind: str, seed: int) -> Problem:
    """Return a problem whose burns need last no more than about a third of a revolution.

    The exceptions are "few burns" (two to four) and "one burn", of up to two revolutions each.
    """
    random = np.random.default_rng([KINDS.index(kind), seed])
    initial, final = _orbits(kind, random)
    lowest = min(initial.periapsis, final.periapsis)
    body = Body(1.0, lowest / 1.03 if kind == "skimming" else None)
    exhaust, delta_v = spread(random, 0.3, 5), _rough_delta_v(initial, final)
    # Thrust is 0.005 to 10 times the weight, and in proportion less between like orbits.
    weight = min(1.0, 10 * delta_v) if kind == "nearly equal" else 1.0
    while True:
        thrust = weight * spread(random, 0.005, 10)
        revolutions = -exhaust * math.expm1(-delta_v / exhaust) / thrust / (math.tau * lowest**1.5)
        if kind in ("few burns", "one burn"):
            burns = 1 if kind == "one burn" else int(random.integers(2, 5))
            if 0.2 < revolutions / burns < 2:
                break
            weight *= 1.1 if revolutions > burns else 0.9
        elif (least := 2 + int(3 * revolutions)) <= 40:
            burns = int(spread(random, least, 41))
            break
        else:
            weight *= 1.05
    return Problem(body, Spacecraft(1.0, thrust, exhaust), initial, final, burns)


def _orbits(kind: str, random: np.random.Generator) -> tuple[Orbit, Orbit]:
    def eccentricity() -> float:
        return float(random.choice([0, 1e-9, random.uniform(0, 0.85)], p=[0.15, 0.05, 0.8]))

    def angle() -> float:
        return random.uniform(0, 360)

    initial = Orbit(1.0, eccentricity(), 0.0, 0.0, angle())
    final = Orbit(
        spread(random, 1 / 12, 12), eccentricity(), random.uniform(0, 60), angle(), angle()
    )
    if kind == "coplanar":
        final = replace(final, i=0.0)
    elif kind == "circular":
        initial, final = replace(initial, e=0.0), replace(final, e=0.0)
    elif kind == "nearly equal":
        a, e, i, argp = spread(random, 1e-6, 1e-2) * random.normal(size=4)
        final = Orbit(1 + a, abs(initial.e + e), 57 * abs(i), final.raan, 0.0)
        final = replace(final, argp=initial.argp - final.raan + 57 * argp)
    elif kind == "apse rotation":
        initial = replace(initial, e=random.uniform(0.02, 0.85))
        final = replace(initial, argp=angle())
    elif kind in ("one apse", "near one apse"):
        kept = random.choice([initial.periapsis, initial.apoapsis])
        other = kept * spread(random, 1 / 10, 10)
        flipped = (kept == initial.periapsis) != (kept < other)
        e = abs(kept - other) / (kept + other)
        final = Orbit((kept + other) / 2, e, 0.0, 0.0, initial.argp + 180 * flipped)
        if kind == "near one apse":
            a, i, argp = spread(random, 1e-9, 1e-2) * random.normal(size=3)
            tilt = random.choice([0, 57 * abs(i), random.uniform(0, 40)])
            node, argp = initial.argp, final.argp - initial.argp + 57 * argp * random.integers(2)
            final = Orbit(final.a * (1 + a), e, tilt, node, argp)
    elif kind == "one burn":
        final = replace(final, a=spread(random, 1 / 3, 3), i=final.i / 3 * random.integers(2))
    elif kind == "plane change":
        final = replace(final, a=spread(random, 1 / 3, 3), i=random.uniform(60, 180))
    elif kind == "skimming":
        initial, final = replace(initial, e=initial.e / 10), replace(final, a=spread(random, 1, 3))
    return initial, final


def _rough_delta_v(initial: Orbit, final: Orbit) -> float:
    speeds = initial.a**-0.5, final.a**-0.5
    apses = [o.e * np.exp(1j * math.radians(o.raan + o.argp)) for o in (initial, final)]
    turn = min(speeds) * (2 * math.sin(math.radians(final.i) / 2))
    return math.hypot(speeds[0] - speeds[1], turn, max(speeds) * abs(apses[0] - apses[1]) / 2)


def spread(random: np.random.Generator, low: float, high: float) -> float:
    return math.exp(random.uniform(math.log(low), math.log(high)))
