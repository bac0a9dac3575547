"""The campaign's seeded problems: ordinary ones that nobody tuned the solver for.

Here mu, the initial mass and the initial semi-major axis are all 1.
"""

import math
from dataclasses import replace

import numpy as np

from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.model.orbit import perifocal_axes
from random_problems import spread

J2 = 1.08263e-3
MOST_BURNS = 40
NEARLY_EQUAL, DEADLINE, OBLATE = 0.1, 1 / 3, 0.25  # shares of the problems


def campaign_problem(seed: int) -> tuple[str, Problem]:
    """Return a problem and the name of its class."""
    random = np.random.default_rng([9, seed])
    near, hurried, oblate = random.random(3) < (NEARLY_EQUAL, DEADLINE, OBLATE)
    initial, final = _orbits(random, near)
    lowest = min(initial.periapsis, final.periapsis)
    exhaust, delta_v = spread(random, 0.3, 5), _rough_delta_v(initial, final)
    # Station-keeping has engines to match, or every burn would be an impulse. But an engine that is
    # far weaker than J2 cannot reach a given osculating orbit at all.
    weight = min(1.0, 10 * delta_v) if near and not oblate else 1.0
    while True:
        thrust = weight * spread(random, 0.005, 10)
        burning = -exhaust * math.expm1(-delta_v / exhaust) / thrust
        least = 2 + int(3 * burning / (math.tau * min(initial.a, final.a) ** 1.5))
        if least <= MOST_BURNS:
            break
        weight *= 1.01
    burns = int(spread(random, least, MOST_BURNS + 1))
    problem = Problem(Body(1.0), Spacecraft(1.0, thrust, exhaust), initial, final, burns)
    if oblate:
        body = Body(1.0, lowest / spread(random, 1.03, 3), J2)
        problem = replace(problem, body=body, forces=Forces(j2=True))
    if hurried:
        # Time for a half ellipse between the apoapses, and to coast twice as long as it burns.
        enough = math.pi * ((initial.apoapsis + final.apoapsis) / 2) ** 1.5 + 3 * burning
        key = "time" if random.random() < 1 / 3 else "max_time"
        problem = replace(problem, **{key: enough * spread(random, 0.7, 5)})
    words = ["nearly equal"] * near.item() + ["deadline" if hurried else "free time"]
    return ", ".join(words + ["J2"] * oblate.item()), problem


def _orbits(random: np.random.Generator, near: bool) -> tuple[Orbit, Orbit]:
    def eccentricity() -> float:
        return float(random.choice([0, 1e-9, random.uniform(0, 0.85)], p=[0.15, 0.05, 0.8]))

    anywhere = math.degrees(math.acos(random.uniform(-1, 1)))
    i = float(random.choice([0, 90, 180, anywhere], p=[0.15, 0.1, 0.1, 0.65]))
    first = Orbit(1.0, eccentricity(), i, *random.uniform(0, 360, 2).tolist())
    if near:
        a, e, tilt, turn = spread(random, 1e-6, 1e-2) * random.normal(size=4)
        a, e = 1 + a, abs(first.e + e)
    else:
        a, e, turn = spread(random, 1 / 12, 12), eccentricity(), random.uniform(0, math.tau)
        tilt = math.radians(random.uniform(0, 60))
    second = _turned(replace(first, a=a, e=e), tilt * (random.random() > 0.15), turn, random)
    if random.random() < 0.5:
        return first, second
    return replace(second, a=1.0), replace(first, a=1 / a)


def _turned(orbit: Orbit, tilt: float, turn: float, random: np.random.Generator) -> Orbit:
    """Turn the apse line within the plane, then tilt the plane about a random line in it."""
    orbit = replace(orbit, argp=(orbit.argp + math.degrees(turn)) % 360)
    if not tilt:
        return orbit
    apse, side, normal = perifocal_axes(orbit)
    angle = random.uniform(0, math.tau)
    hinge = math.cos(angle) * apse + math.sin(angle) * side
    apse, normal = (
        v * math.cos(tilt) + np.cross(hinge, v) * math.sin(tilt)
        + hinge * (hinge @ v) * (1 - math.cos(tilt))
        for v in (apse, normal)
    )  # fmt: skip
    node = np.array([-normal[1], normal[0], 0])
    i = math.atan2(math.hypot(*node), normal[2])
    angles = i, math.atan2(node[1], node[0]), math.atan2(apse @ np.cross(normal, node), apse @ node)
    return Orbit(orbit.a, orbit.e, *(math.degrees(angle) % 360 for angle in angles))


def _rough_delta_v(initial: Orbit, final: Orbit) -> float:
    speeds = initial.a**-0.5, final.a**-0.5
    first, last = perifocal_axes(initial), perifocal_axes(final)
    turn = min(speeds) * math.dist(first[2], last[2])
    shape = max(speeds) * math.dist(initial.e * first[0], final.e * last[0]) / 2
    return math.hypot(speeds[0] - speeds[1], turn, shape)
