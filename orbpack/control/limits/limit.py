"""What a limit is to the solver."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from orbpack.model import Check, Problem
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale
from orbpack.physics.symbols import Elements, Scalar
from orbpack.physics.term import Term

from ..elements import COSTATE

# A limit's give: usual, hardly felt, and so firm that at Earth's surface it yields about 20 km.
USUAL, SOFT, FIRM = 0.5, 5.0, 0.003
MARGIN = 0.003  # of the bound: room for what even a firm limit yields
OVERSHOOT = 1.2  # times a breach: the limit yields again to the push that moving it adds


@dataclass(frozen=True, eq=False)
class Limit(Term, ABC):
    """An inequality on the orbit of every coast between burns, held by an exterior penalty.

    The penalty starts at ``level`` and adds stiffness times excess squared over 2 to the cost. So
    the multiplier is stiffness times excess, and the costate jumps by that times the excess's
    gradient. ``bound`` is the positive value that must hold. If the ``check`` of that name fails,
    the search makes the limit firm and moves its level inward until the check passes.
    """

    check: ClassVar[str | None] = None
    # Whether it stands in for an optimum at infinity, so that a path on it is slow and no optimum.
    is_artificial: ClassVar[bool] = False
    # Whether the excess reads only p, f, g, h and k, which are all that the fast path has.
    is_on_orbit: ClassVar[bool] = True

    level: float
    bound: float
    give: float = USUAL

    @classmethod
    @abstractmethod
    def of(cls, problem: Problem, scale: Scale) -> Self | None:
        """Return the limit in scaled units, if the problem has it."""

    @abstractmethod
    def excess(self, start: Elements) -> Scalar:
        """Return by what share a coast is beyond the ``level``; negative if it is within."""

    @property
    @abstractmethod
    def note(self) -> str:
        """What the report says of a transfer that the limit holds."""

    def stiffness(self) -> Scalar:
        return 1 / self.give

    def is_reached(self, start: Elements, angle: Scalar) -> Scalar:
        """Return a positive number if a coast of only that ``angle`` goes where the limit acts."""
        return 1

    @property
    def radii(self) -> tuple[float, float]:
        """The least and the greatest radius to which a seed should keep its orbits."""
        return 0.0, float("inf")

    def at_free_end(self) -> Self | None:
        """Return the limit on an end whose size or shape is free, if there is one."""
        return None

    def under(self, radius: float) -> Self:
        """Return the limit for a seed that should turn back at another greatest radius."""
        return self

    def is_broken(self, samples: Array, coasts: Array) -> bool:
        """Return whether a path plainly breaks the bound, from rows along it and its coasts."""
        at_bound = replace(self, level=self.bound)
        return bool((at_bound.excess(Elements(*coasts[:, :COSTATE].T)) > 0).any())

    def enforced(self, failure: Check) -> Self:
        """Return the limit with its level moved inward, after its check has failed."""
        breach = 1 - failure.value / failure.limit  # positive below a lower bound
        level = self.bound
        if (self.level - self.bound) * breach > 0:
            level = self.level + OVERSHOOT * self.bound * breach
        return replace(self, level=level + MARGIN * self.bound * (1 if breach > 0 else -1))
