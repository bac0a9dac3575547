"""Converging a path whose ends slide along their orbits, and which may touch the shadow."""

import math
from dataclasses import replace

import numpy as np

from orbpack.control.clearance import Clearance
from orbpack.model.vectors import Array
from orbpack_kernels.junctions import Junctions

from .edge_ends import EdgeEnd, MOST_CROSSINGS
from .equations import Equations
from .flights import Flights
from .passes import Passes
from .path import MultiArcPath
from .sliding import SHORTEST, Sliding, slid
from .solver import CLOSE, ROUGH, iterated

MOST_ROUNDS = 25
NEARLY = 3e-5  # an error that will do while the multipliers are still far out


class _CrossingError(Exception):
    """A trial has taken an end across the edge, where Newton's method would only refuse it."""

    def __init__(self, at: Junctions) -> None:
        self.at = at


class _Watched(Equations):
    """Ignores each pass that is shallow, and stops Newton's method if an end needs attention."""

    junctions = Sliding

    def __init__(self, guess: MultiArcPath, passes: Passes, ends: list[EdgeEnd]) -> None:
        shortest = np.zeros(len(guess))
        shortest[[0, -1]] = np.minimum(SHORTEST, guess.lengths[[0, -1]] / 2) * (len(guess) > 1)
        super().__init__(guess, shortest)
        self._passes, self._ends = passes, ends

    def at(self, accuracy: float, point: Array) -> Junctions:
        at = super().at(accuracy, point)
        assert isinstance(at, Sliding)
        at.guess, at.passes = self.guess, (self._passes.seen, self._passes.clearings)
        rows = point[0], at.ends[-1]
        if any(end.has_crossed(self.guess, rows[end.side]) for end in self._ends):
            raise _CrossingError(at)
        return at

    def flown(self, flights: Flights, blocks: Array) -> tuple[Array, int]:
        if not self.control.dynamics.outages:
            return super().flown(flights, blocks)
        return self._passes.flown(flights, blocks)


def on_edges(
    guess: MultiArcPath, tolerance: float, damping: float = 1e-2, is_stiff: bool = False
) -> MultiArcPath | None:
    """Return the optimum near a guess with no smoothed shadow, whose nodes are in sunlight.

    A flight that ``is_stiff`` cannot vary the angle through which it thrusts. To end in the shadow
    then leaves it no way to reach its orbit, so such an end crosses to the other side. A rough
    ``tolerance`` leaves the shallow passes ignored.
    """
    guess = guess.under(clearance=Clearance())
    ends = [EdgeEnd(side, MOST_CROSSINGS * is_stiff) for side in (0, 1)]
    for end in ends:
        guess = end.started(guess)
    passes, aim = Passes(guess), max(tolerance, NEARLY)

    def posed(path: MultiArcPath) -> MultiArcPath:
        passes.ignores_last = ends[1].hold is not None
        return path.under(clearance=Clearance(passes.pairs, passes.stiffness, ends[1].hold))

    for _ in range(MOST_ROUNDS):
        equations = _Watched(before := posed(guess), passes, ends)
        try:
            at, damping = iterated(equations, before, aim, 8, damping)
        except _CrossingError as crossing:
            at = crossing.at
        assert isinstance(at, Sliding)
        passes.seen, passes.clearings = at.passes[0], at.passes[1].copy()
        guess = path = posed(equations.path_at(at))
        converged = at.error <= equations.attainable(aim)
        for end in reversed(ends):
            if at.vanishing[-end.side]:
                tended = slid(guess, end.side, 0.0)
            else:
                tended = end.tended(guess, before, converged)
            if not np.array_equal(tended.lengths, guess.lengths):
                passes.resize(end.side, len(tended))
            guess = guess if tended is guess else posed(tended)
        if guess is not path:
            damping = min(damping, 1e-2)
            continue
        if not converged:
            return None
        miss = passes.miss
        if tolerance >= ROUGH or not passes.pressed(path):
            if aim <= CLOSE or not (ends[1].hold or miss < math.inf) or tolerance >= ROUGH:
                return replace(posed(path), cost=at.cost, error=at.error)
        if not NEARLY < miss < math.inf:
            aim = min(tolerance, CLOSE)
    return None
