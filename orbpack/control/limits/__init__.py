"""The inequalities on a transfer. Run `make generate` after a change here."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from orbpack.model import Problem
from orbpack.model.vectors import Array
from orbpack.physics.scale import Scale

from .limit import Limit
from .radius import MaximumRadius, MinimumRadius

__all__ = ["LIMITS", "Limit", "Limits"]

LIMITS: tuple[type[Limit], ...] = (MaximumRadius, MinimumRadius)


@dataclass(frozen=True, eq=False)
class Limits:
    """The limits of one problem."""

    each: tuple[Limit, ...]

    @classmethod
    def of(cls, problem: Problem, scale: Scale) -> "Limits":
        return cls(tuple(limit for kind in LIMITS if (limit := kind.of(problem, scale))))

    def __iter__(self) -> Iterator[Limit]:
        return iter(self.each)

    @cached_property
    def parameters(self) -> Array:
        """The list of terms, as the kernels take it."""
        return np.array([value for limit in self for value in limit.packed])

    @cached_property
    def at_free_ends(self) -> "Limits":
        return Limits(tuple(end for limit in self if (end := limit.at_free_end())))

    @property
    def lowest(self) -> float:
        """The least radius to which a seed should keep its orbits."""
        return max(limit.radii[0] for limit in self)

    @property
    def highest(self) -> float:
        """The greatest radius to which a seed should keep its orbits."""
        return min(limit.radii[1] for limit in self)

    def under(self, radius: float) -> "Limits":
        """Return the limits for a seed that should turn back at another greatest radius."""
        return Limits(tuple(limit.under(radius) for limit in self))

    def changed(self, index: int, limit: Limit) -> "Limits":
        return Limits((*self.each[:index], limit, *self.each[index + 1 :]))

    def holding(self, multipliers: Array) -> list[Limit]:
        """Return those that act, given a row of multipliers for each coast."""
        return [limit for limit, column in zip(self, multipliers.T, strict=True) if column.any()]
