"""The check of each limit on the path."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Self

from orbpack.model import Check, Problem, Trajectory

from .flight import lengths
from .tolerances import ORBIT_NOISE, unit_of


@dataclass(frozen=True)
class Bound(ABC):
    """A limit of a ``problem``. ``keys`` are those of the problem file that it honours."""

    keys: ClassVar[tuple[str, ...]] = ()

    problem: Problem

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem) -> Self | None:
        """Return the limit, if the problem has it."""

    @abstractmethod
    def check(self, samples: Trajectory) -> Check:
        """Judge a flight by its samples, which include every apse, ignition and cut-off.

        The check's ``value`` is the worst that the flight reaches, and its ``limit`` the bound.
        """


@dataclass(frozen=True)
class Clearance(Bound):
    """The path stays outside the body."""

    @classmethod
    def of(cls, problem: Problem) -> Self:
        return cls(problem)

    def check(self, samples: Trajectory) -> Check:
        return self.against(lengths(samples.position).min())

    def against(self, lowest: float) -> Check:
        radius, km = self.problem.body.radius or 0.0, unit_of(self.problem, "km")
        passed = bool(lowest >= radius * (1 - ORBIT_NOISE))
        fault = f"the path passes {radius - lowest:.6g}{km} below the body's surface"
        return Check("clearance", float(lowest), radius, passed, "" if passed else fault)


BOUNDS: tuple[type[Bound], ...] = (Clearance,)


def limit_checks(problem: Problem, samples: Trajectory) -> list[Check]:
    return [bound.check(samples) for kind in BOUNDS if (bound := kind.of(problem))]
