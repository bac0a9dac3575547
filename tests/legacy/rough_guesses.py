"""Guesses made as a user makes them: one random shot for each burn, joined."""

from dataclasses import replace
from functools import cache
from itertools import pairwise

from orbpack import Body, Orbit, Problem, Spacecraft
from orbpack.legacy.guesses import Itinerary
from orbpack.legacy.methods.random_shooting import shoot_at_random
from orbpack.legacy.methods.sampling import itinerary_of

SHOTS = 40
TUTORIAL_CRAFT = 10, 0.5166, 0.5673

# mu, the spacecraft, the orbits, and the least burn time (for km, that of `solve`).
CASES = {
    "tutorial": (
        1,
        TUTORIAL_CRAFT,
        [(1,), (1.285, 0.219), (1.57, 0.3584), (1.856, 0.455), (3.707, 0.7262), (6.4,)],
        6.5137506741,
    ),
    "descent": (
        1,
        (1.527, 0.03, 1.3132),
        [(3.847305, 0.023777042), (2.4, 0.58), (1.9, 0.47), (1.5, 1 / 3)],
        13.3381627039,
    ),
    "retrograde": (
        1,
        TUTORIAL_CRAFT,
        [(1, 0, 180), (1.5, 0.33, 180, 0, 70), (3.7, 0.728, 180, 0, 70), (6.4, 0, 180)],
        6.617020443,
    ),
    "km": (
        398600.4418,
        (20980, 9.918, 4.413),
        [(6600,), (9500, 0.3, 0, 0, 40), (24400, 0.728, 0, 0, 40), (42241,)],
        5621.68031081,
    ),
}


@cache
def joined(name, seed=0, detour=()):
    """Return a case's guess, with the orbits of any ``detour`` after the initial one."""
    mu, craft, (initial, *later), _ = CASES[name]
    orbits = [Orbit(*each) for each in (initial, *detour, *later)]
    problem = Problem(Body(mu), Spacecraft(*craft), orbits[0], orbits[-1], len(orbits) - 1)
    burns = (replace(problem, initial=one, final=other) for one, other in pairwise(orbits))
    shots = (shoot_at_random(burn, SHOTS, None, seed) for burn in burns)
    return Itinerary(problem, tuple(itinerary_of(shot.transfer).legs[0] for shot in shots))


def least_burn_time(name):
    return CASES[name][-1]


def with_legs(guess, **changes):
    return replace(guess, legs=tuple(replace(leg, **changes) for leg in guess.legs))
