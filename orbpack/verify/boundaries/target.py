"""A target that is given at departure and coasts: its point for a rendezvous, or only its orbit."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from orbpack.model import Check, Orbit, Problem
from orbpack.model.keys import SUN_KEYS
from orbpack.model.orbit import (
    orbit_from_vectors,
    osculating_vectors,
    separation,
    state_towards,
)
from orbpack.model.problem import final_moves
from orbpack.model.vectors import Array

from ..flight import POSITION, TIME, VELOCITY
from ..units import Units
from .averages import Field
from .coasting import target_at
from .end import End, Passage, Side, missed
from .mean_orbit import MOTION, MOTION_COSTATE, OnMeanOrbit
from .orbit import OnOrbit

KEYS = ("final.at", "final.true_anomaly", "final.elements", *SUN_KEYS)
DRIFT_STEP = 0.01  # radians of flight, in which the mean orbit's drift is straight to 1e-11


def _coasts(problem: Problem, side: Side) -> bool:
    return side == "final" and problem.final.at == "departure" and final_moves(problem)


@dataclass(frozen=True)
class Rendezvous(End):
    keys = KEYS

    @classmethod
    def of(cls, problem: Problem, side: Side) -> Self | None:
        meets = _coasts(problem, side) and problem.final.true_anomaly is not None
        return cls(problem, side) if meets else None

    def checks(self, passage: Passage) -> list[Check]:
        """The orbits are compared in mean elements, which an error along the track leaves alone."""
        field = Field.of(self.problem)
        target, ahead = (
            target_at(self.problem, passage.time + lead, self.propagate)
            for lead in (0.0, passage.lead)
        )
        means = field.mean(passage.state), field.mean(ahead)
        miss = separation(*(osculating_vectors(x[POSITION], x[VELOCITY], field.mu) for x in means))
        error, radius = passage.on_time(field.mu) - target, math.hypot(*target[POSITION])
        circular = math.sqrt(field.mu / radius)
        apart = max(math.hypot(*error[POSITION]) / radius, math.hypot(*error[VELOCITY]) / circular)
        return [
            missed("final_orbit", miss, passage.limit),
            missed("arrival_point", apart, passage.point_limit(field.mu)),
        ]

    def gains(self, row: Array, units: Units) -> dict[str, float]:
        return {}

    def time_gain(self, row: Array, units: Units) -> float:
        sizes = units.point[MOTION]
        rates = Field.of(self.problem).rates(row[MOTION] * sizes) / sizes * units.time
        return -float(row[MOTION_COSTATE] @ rates)

    def change_from(self, initial: Orbit, state: Array) -> float:
        return OnOrbit(self.problem, self.side).change_from(initial, state)


@dataclass(frozen=True)
class OnTargetOrbit(OnMeanOrbit):
    keys = KEYS

    @classmethod
    def of(cls, problem: Problem, side: Side) -> Self | None:
        return cls(problem, side) if _coasts(problem, side) else None

    def orbit_on(self, time: float) -> Orbit:
        return self._orbit_through(self.field.mean(target_at(self.problem, time, self.propagate)))

    def gains(self, row: Array, units: Units) -> dict[str, float]:
        """Only the point is free, so where the orbit has drifted to does not matter."""
        return OnMeanOrbit(self.problem, self.side).gains(row, units)

    def time_gain(self, row: Array, units: Units) -> float:
        """Any point that follows the orbit will do, since the costate is normal to the orbit."""
        field, row = self.field, self.mean_row(row, units)
        target = target_at(self.problem, row[TIME] * units.time, self.propagate)
        mean, slopes = field.linearised(target)
        drift = slopes @ field.rates(target) - replace(field, harmonics=()).rates(mean)
        step = DRIFT_STEP * math.sqrt(math.hypot(*mean[POSITION]) ** 3 / field.mu)
        ahead, behind = (
            state_towards(self._orbit_through(mean + each * drift), row[POSITION], field.mu)
            for each in (step, -step)
        )
        rates = (ahead - behind) / (2 * step) / units.point[MOTION] * units.time
        return -float(np.dot(row[MOTION_COSTATE], rates))

    def _orbit_through(self, state: Array) -> Orbit:
        mu = self.field.mu
        return orbit_from_vectors(*osculating_vectors(state[POSITION], state[VELOCITY], mu), mu)
