"""Evaluating equations no more accurately than the iteration needs."""

from collections.abc import Callable
from typing import Generic

from .newton import Array, L

ROUGHEST = 3e-4  # the largest error that an evaluation is made good enough for
TRUSTED = 0.03  # of the error that it is good for: a smaller one may be its own


class Sharpening(Generic[L]):
    """Linearises ever more accurately as the error falls, expecting it to be squared each time.

    ``linearise(accuracy, point)`` has errors in proportion to its accuracy, and ``finest`` is good
    enough for the ``goal``. The first point is expected to have that ``error``.
    """

    def __init__(
        self, linearise: Callable[[float, Array], L], finest: float, goal: float, error: float = 1.0
    ) -> None:
        self._linearise, self._finest, self._goal, self._expected = linearise, finest, goal, error

    def __call__(self, point: Array) -> L:
        vouched = max(self._goal, min(self._expected, ROUGHEST))
        at = self._linearise(self._finest * vouched / self._goal, point)
        if vouched > self._goal and at.error < max(self._goal, TRUSTED * vouched):
            at = self._linearise(self._finest, point)
        self._expected = at.error**2
        return at
