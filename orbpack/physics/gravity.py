"""The body's gravity alone: the mean elements that it gives, and coasts under it.

A state's mean elements are averages in time of the equinoctial elements (a, f, g, h, k and the mean
longitude) along the coast through it. They are referred to the state's own plane, so that they
depend on no frame.

The average is over one osculating period, and is averaged again over every such window that holds
the state. So the weight falls linearly to zero a period before and after. One window alone would
leave a ripple of a thousandth of the swing, since the node, the apse and the anomaly each have a
period of their own, and an optimiser would exploit it. This leaves a millionth.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from orbpack.model import Problem
from orbpack.model.vectors import Array
from orbpack_kernels.mean_elements import coast_changes, mean_offsets
from orbpack_kernels.terms import assembled

from .forces import Force, forces_of
from .scale import Scale


@dataclass(frozen=True)
class Gravity:
    """It is false for a point mass. A place is a row (p, f, g, h, k, true longitude), with mu = 1.

    The last of the mean elements is the osculating true longitude, or if ``phased`` the true
    longitude on the mean orbit.
    """

    forces: tuple[Force, ...] = field(compare=False)
    constants: tuple[float, ...]  # as the kernel takes them

    @classmethod
    def of(cls, problem: Problem, scale: Scale, axes: Array) -> "Gravity":
        """Return a problem's, in the frame whose axes are these rows."""
        return cls.among(force.turned(axes) for force in forces_of(problem, scale))

    @classmethod
    def among(cls, forces: Iterable[Force]) -> "Gravity":
        own = tuple(force for force in forces if force.is_gravity)
        return cls(own, tuple(assembled([], [], [force.packed for force in own], force_share=1.0)))

    def __bool__(self) -> bool:
        return bool(self.forces)

    def mean(self, places: Array, phased: bool = False) -> Array:
        """Return the mean elements of osculating places."""
        return places + self._offsets(places, False, phased)

    def swings(self, means: Array, phased: bool = False) -> Array:
        """Return what the short-period terms add to mean elements."""
        return -self._offsets(means, True, phased)

    def changes(self, places: Array, durations: Array) -> Array:
        """Return how a coast of at most about a period, forward or back, changes each place."""
        return coast_changes(_rows(places), _rows(durations), self._parameters)

    def size_at(self, radius: float) -> float:
        """Return the harmonics over central gravity."""
        return sum(force.size_at(radius) for force in self.forces)

    def _offsets(self, places: Array, are_mean: bool, phased: bool) -> Array:
        if not self:
            return np.zeros(places.shape)
        return mean_offsets(_rows(places), self._parameters, are_mean, phased)

    @cached_property
    def _parameters(self) -> Array:
        return np.array(self.constants, float)


def _rows(values: Array) -> Array:
    return np.ascontiguousarray(values, float)
