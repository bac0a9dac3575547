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

    keys = ("forces.j2", "forces.zonals")
    is_gravity = True

    oblateness: float
    pole: Vector

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        body, forces = problem.body, problem.forces
        if not ((forces.j2 or forces.zonals) and body.j2 is not None and body.radius):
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


@dataclass(frozen=True, eq=False)
class HigherZonals(Force):
    """The harmonics beyond J2. The field of degree n is Jn R^n, or zero if it does not act."""

    keys = ("forces.zonals",)
    is_gravity = True

    third: float
    fourth: float
    fifth: float
    sixth: float
    pole: Vector

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        if not (acting := _higher(problem)):
            return None
        radius = (problem.body.radius or 0.0) / scale.length
        third, fourth, fifth, sixth = (acting.get(n, 0.0) * radius**n for n in range(3, 7))
        return cls(third, fourth, fifth, sixth, POLE)

    def acceleration(self, time: Scalar, state: State) -> Vector:
        """The gradient of -Jn R^n Pn(s) / r^(n + 1), where s is the sine of the latitude."""
        inverse = 1 / norm(state.position)
        s = state.position @ self.pole * inverse
        # The derivatives of Legendre's polynomials P3 to P7. P'(n + 1) = (n + 1) Pn + s P'n.
        slopes = (
            (15 * s**2 - 3) / 2,
            (35 * s**2 - 15) * s / 2,
            ((315 * s**2 - 210) * s**2 + 15) / 8,
            ((693 * s**2 - 630) * s**2 + 105) * s / 8,
            (((3003 * s**2 - 3465) * s**2 + 945) * s**2 - 35) / 16,
        )
        outward, southward = 0, 0
        for n, moment in enumerate((self.third, self.fourth, self.fifth, self.sixth)):
            size = moment * inverse ** (n + 5)
            outward, southward = outward + size * slopes[n + 1], southward + size * slopes[n]
        push: Vector = outward * inverse * state.position - southward * self.pole
        return push

    def rows(self, problem: Problem, amount: Amount) -> list[tuple[str, str]]:
        return [("gravity", f"J{n} {value:.10g}") for n, value in _higher(problem).items()]

    def comment(self, problem: Problem, sizes: UnitSizes) -> str:
        terms = ", ".join(f"J{n} {value:.15g}" for n, value in _higher(problem).items())
        return f"{terms} about the same axis, at the same radius"


def _higher(problem: Problem) -> dict[int, float]:
    degrees = range(3, (problem.forces.zonals or 0) + 1)
    return {n: problem.body.zonal(n) or 0.0 for n in degrees}
