"""An end on an orbit, with any of its elements free and perhaps its point fixed."""

import math
from dataclasses import dataclass, replace
from typing import Self

from orbpack.model import Check, InputError, Orbit, Problem
from orbpack.model.ends import settled
from orbpack.model.keys import FREE_ELEMENTS, MEAN_ELEMENTS, POINTS, SUN_KEYS
from orbpack.model.orbit import orbit_vectors, osculating_vectors, separation, state_at
from orbpack.model.vectors import Array

from ..flight import COSTATE, POINT, POSITION, VELOCITY
from ..tolerances import TOLERANCE
from ..units import Units
from .end import PLACES, End, Passage, Side, missed
from .transversality import gains


@dataclass(frozen=True)
class OnOrbit(End):
    """It states its freedoms one by one, since some are one-sided and each has its own name."""

    # The last three, where they leave the orbit as it is.
    keys = (*POINTS, *FREE_ELEMENTS, *MEAN_ELEMENTS, *SUN_KEYS, "final.at")

    @classmethod
    def of(cls, problem: Problem, side: Side) -> Self:
        return cls(problem, side)

    def checks(self, passage: Passage) -> list[Check]:
        mu = self.problem.body.mu
        miss = nearest(self.orbit, passage.state, mu)[1]
        checks = [missed(f"{self.side}_orbit", miss, passage.limit)]
        if self.holds_point:
            miss = _point_miss(self.orbit, passage.on_time(mu), mu)
            checks.append(missed(f"{PLACES[self.side]}_point", miss, passage.point_limit(mu)))
        return checks

    def gains(self, row: Array, units: Units) -> dict[str, float]:
        found = readings(self.orbit, row[POINT] * units.point, self.problem.body.mu) or [self.orbit]
        # In the equator's plane, take the reading made for it.
        reached = found[-1] if math.sin(math.radians(found[0].i)) <= TOLERANCE else found[0]
        row = row.copy()
        row[COSTATE] *= -1 if self.side == "final" else 1
        return {
            f"the {PLACES[self.side]} point is not the best on its orbit"
            if name == "point"
            else f"the {self.side} orbit's free {name} is not at its best value": gain
            for name, gain in gains(self.orbit, reached, row).items()
        }

    def orbit_at(self, state: Array) -> Orbit:
        return (
            nearest(self.orbit, state, self.problem.body.mu)[0] if self.orbit.free else self.orbit
        )

    def change_from(self, initial: Orbit, state: Array) -> float:
        mu = self.problem.body.mu
        return separation(orbit_vectors(initial, mu), orbit_vectors(self.orbit_at(state), mu))


def nearest(orbit: Orbit, state: Array, mu: float) -> tuple[Orbit, float]:
    """Return the allowed orbit that is nearest to a state's, at any point, and its distance."""
    reached = osculating_vectors(state[POSITION], state[VELOCITY], mu)
    anywhere = orbit if orbit.true_anomaly is None else replace(orbit, true_anomaly=None)
    allowed = readings(anywhere, state, mu)
    misses = [(each, separation(reached, orbit_vectors(each, mu))) for each in allowed]
    return min(misses, key=lambda pair: pair[1], default=(orbit, math.inf))


def readings(orbit: Orbit, state: Array, mu: float) -> list[Orbit]:
    """Return the ways to take an orbit's free elements from a state; none if it is no ellipse."""
    if not orbit.free:
        return [orbit]
    position, velocity = state[POSITION], state[VELOCITY]
    try:
        found = [settled(orbit, position, velocity, mu)]
        if "raan" in orbit.free and ("i" in orbit.free or orbit.i % 180 == 0):
            # In the equator's plane the state's node is noise, and a free one only turns the apse.
            free = {*orbit.free, "argp"} - {"i", "raan"}
            flat = replace(orbit, i=0.0 if found[0].i < 90 else 180.0, free=free)
            level = settled(flat, position, velocity, mu)
            turn = (level.argp - orbit.argp) * math.cos(math.radians(level.i))
            found.append(replace(level, raan=(level.raan + turn) % 360, argp=orbit.argp))
    except InputError:
        return []
    return found


def _point_miss(orbit: Orbit, state: Array, mu: float) -> float:
    radius, miss = math.hypot(*state[POSITION]), math.inf
    for each in readings(orbit, state, mu):
        error = state_at(each, orbit.true_anomaly or 0.0, mu) - state
        circular = math.sqrt(mu / radius)
        apart = max(math.hypot(*error[POSITION]) / radius, math.hypot(*error[VELOCITY]) / circular)
        miss = min(miss, apart)
    return miss
