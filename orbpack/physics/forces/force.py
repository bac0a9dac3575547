"""What a force is to the solver."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np

from orbpack.model import Problem
from orbpack.model.ephemeris import UnitSizes
from orbpack.model.vectors import Array

from ..scale import Scale
from ..symbols import Scalar, State, Vector
from ..term import Term

Amount = Callable[[float, str, str | None], str]  # a value, its kind and any unit, as text

ROUNDING = 1e-12  # of an acceleration: a smaller part of it is no push
PROBE_TIME = 0.7
# A place and a velocity that lie along no axis, so that no component vanishes by chance.
PROBE = np.array([[0.61, 0.83, 0.37], [-0.71, 0.57, 0.29]])


@dataclass(frozen=True, eq=False)
class Force(Term, ABC):
    """An acceleration besides point-mass gravity and thrust.

    A kind needs only ``of`` and ``acceleration``. Its symmetries are found from the formula. The
    solver may turn the frame, so any direction in the formula must be a ``Vector`` field.
    """

    is_gravity: ClassVar[bool] = (
        False  # the body's own, which gives mean elements and moves targets
    )

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        """Return the force in scaled units and the problem's frame, if the problem has it."""

    @abstractmethod
    def acceleration(self, time: Scalar, state: State) -> Vector:
        """Return the acceleration, at a time from departure."""

    def precession(self, p: Scalar, cosine: Scalar) -> tuple[Scalar, Scalar]:
        """Return the mean turn of the node and of the apse line, in a radian of mean anomaly.

        ``cosine`` is that of the inclination. Seeds use it to wait for the force's help.
        """
        return 0.0, 0.0

    def rows(self, problem: Problem, amount: Amount) -> list[tuple[str, str]]:
        """Return labelled lines for the report. With none, the report repeats the keys."""
        return []

    def comment(self, problem: Problem, sizes: UnitSizes) -> str:
        """Return a phrase for the comments of a CCSDS file, in km, kg and s."""
        return f"that of {' and '.join(self.keys)}"

    def size_at(self, radius: float) -> float:
        """Return the force over gravity, on a circle of that radius about the z axis."""
        state = State(np.array([radius, 0, 0]), np.array([0, radius**-0.5, 0]), 1.0)
        return float(np.linalg.norm(self.acceleration(0.0, state))) * radius**2

    def keeps_plane(self, radius: float) -> bool:
        """Return whether a flight in the plane z = 0, at about that radius, stays in it."""
        push = self._probed(PROBE * [1, 1, 0], radius)
        return bool(abs(push[2]) <= ROUNDING * np.abs(push).max())

    def is_symmetric_about(self, axis: int, radius: float) -> bool:
        """Return whether turning a flight about the x, y or z axis turns the force with it."""
        turn = np.roll([[1, 0, 0], [0, 0.6, -0.8], [0, 0.8, 0.6]], axis, (0, 1))
        push, turned = self._probed(PROBE, radius), self._probed(PROBE @ turn.T, radius)
        return bool(np.abs(turned - turn @ push).max() <= ROUNDING * np.abs(push).max())

    @property
    def is_steady(self) -> bool:
        """Whether the formula leaves out the time."""
        with np.errstate(all="ignore"):
            return not np.isnan(self.acceleration(np.nan, State(PROBE[0], PROBE[1], 1.0))).any()

    def _probed(self, probe: Array, radius: float) -> Vector:
        position, velocity = probe / np.linalg.norm(probe[0])
        return self.acceleration(PROBE_TIME, State(position * radius, velocity / radius**0.5, 1.0))
