"""The end of an escape: any state with a given energy."""

import math
from dataclasses import dataclass
from typing import Any, Self

from orbpack.model import Check, Orbit, Problem
from orbpack.model.vectors import Array

from ..flight import PRIMER
from ..units import Units
from .end import Passage, Side, Surface, missed


@dataclass(frozen=True)
class Energy(Surface):
    keys = ("final_energy", "final.free")

    energy: float

    @classmethod
    def of(cls, problem: Problem, side: Side) -> Self | None:
        if side == "initial" or problem.final_energy is None:
            return None
        return cls(problem, side, problem.final_energy)

    def residuals(self, time: Any, position: Any, velocity: Any) -> list[Any]:
        mu = self.problem.body.mu
        energy = velocity @ velocity / 2 - mu / (position @ position) ** 0.5
        return [(energy - self.energy) * 2 * self.problem.initial.a / mu]

    def checks(self, passage: Passage) -> list[Check]:
        limit = passage.limit * max(passage.change, 1.0)
        return [missed("final_energy", self.miss(passage.time, passage.state), limit)]

    def gains(self, row: Array, units: Units) -> dict[str, float]:
        """The costate must also point the way that the energy has to go."""
        (multiplier,), left = self.fit(row, units)
        if multiplier * self._rise(self.problem.initial) < 0:
            left += 2 * math.hypot(*row[PRIMER])
        return {"the costate at arrival is not along the energy's gradient": left}

    def change_from(self, initial: Orbit, state: Array) -> float:
        return abs(self._rise(initial))

    def _rise(self, initial: Orbit) -> float:
        return 2 * initial.a * self.energy / self.problem.body.mu + 1
