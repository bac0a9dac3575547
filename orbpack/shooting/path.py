"""What the two methods share: the path that each converges, and their interface."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any, Generic, Self, TypeVar

from orbpack.control.limits import Limit
from orbpack.control.problem import ControlProblem
from orbpack.model import Transfer
from orbpack.model.vectors import Array
from orbpack_kernels.terms import multipliers


@dataclass(frozen=True, eq=False)
class Path(ABC):
    """Arcs, each a row of states, costates and a length.

    A guess has no ``error``. A solution meets its method's equations to within it, at a ``cost``.
    """

    control: ControlProblem
    arcs: Array
    _: KW_ONLY
    cost: float = math.nan
    error: float = math.inf

    def __len__(self) -> int:
        return len(self.arcs)

    @property
    @abstractmethod
    def burns(self) -> int: ...

    @property
    @abstractmethod
    def delta_v(self) -> float: ...

    @property
    @abstractmethod
    def duration(self) -> float: ...

    @property
    @abstractmethod
    def inner_coasts(self) -> Array:
        """A row at the start of each coast between two burns, which is where the limits act."""

    @abstractmethod
    def posed(self, control: ControlProblem) -> Self:
        """Return the path as a guess for another problem."""

    def under(self, **changes: Any) -> Self:
        """Return the path as a guess for its problem with those fields changed."""
        return self.posed(replace(self.control, **changes))

    @cached_property
    def multipliers(self) -> Array:
        """Those of the limits, with a row for each inner coast."""
        limits, whole = self.control.limits, self.control.deadline is None
        return multipliers(limits.parameters, len(limits.each), self.inner_coasts, whole)

    @cached_property
    def held_by(self) -> list[Limit]:
        return self.control.limits.holding(self.multipliers)

    @property
    def runs_away(self) -> bool:
        """Whether only an artificial limit keeps it from an optimum at infinity."""
        return any(limit.is_artificial for limit in self.held_by)


P = TypeVar("P", bound=Path)


@dataclass(frozen=True)
class Method(Generic[P]):
    """A way to converge paths. One that fails gives None."""

    name: str
    converge: Callable[[P], P | None]  # well enough to rank it
    approach: Callable[[P], P | None]  # well enough for a step of continuation
    polish: Callable[[P], P]  # as far as rounding allows
    transfer_of: Callable[[P], Transfer]
