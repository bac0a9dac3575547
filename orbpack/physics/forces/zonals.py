"""The zonal harmonics of the body's gravity."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from orbpack.model import Problem
from orbpack.model.ephemeris import UnitSizes

from ..scale import Scale
from ..symbols import Scalar, State, Vector, norm
from .force import Amount, Force

POLE = np.array([0.0, 0.0, 1.0])  # in the problem's frame


@dataclass(frozen=True, eq=False)
class Oblateness(Force):
    """The equatorial bulge. ``oblateness`` is 3/2 J2 R^2."""

    keys = ("forces.j2",)

    oblateness: float
    pole: Vector

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        body = problem.body
        if not (problem.forces.j2 and body.j2 is not None and body.radius):
            return None
        return cls(1.5 * body.j2 * (body.radius / scale.length) ** 2, POLE)

    def acceleration(self, time: Scalar, state: State) -> Vector:
        position = state.position
        square, z = position @ position, position @ self.pole
        shape = (1 - 5 * z**2 / square) * position + 2 * z * self.pole
        push: Vector = -self.oblateness / norm(position) ** 5 * shape
        return push

    def precession(self, p: Scalar, cosine: Scalar) -> tuple[Scalar, Scalar]:
        rate = self.oblateness / p**2
        return -rate * cosine, rate * (2.5 * cosine**2 - 0.5)

    def rows(self, problem: Problem, amount: Amount) -> list[tuple[str, str]]:
        return [("gravity", f"J2 {problem.body.j2:.10g}")]

    def comment(self, problem: Problem, sizes: UnitSizes) -> str:
        radius = (problem.body.radius or 0.0) * sizes.length
        return f"J2 {problem.body.j2:.15g} about the z axis at radius {radius:.15g} km"
