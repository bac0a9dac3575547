"""Converging a path whose ends slide along their orbits, and which may touch the shadow."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import cast

import numpy as np

from orbpack.control.clearance import Clearance
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.junctions import Junctions

from .edge_ends import MOST_CROSSINGS, EdgeEnd, Place
from .equations import Equations
from .flights import Flights
from .passes import Passes
from .path import MultiArcPath
from .sliding import SHORTEST, Sliding, slid
from .solver import CLOSE, JOINED, ROUGH, iterated

NEARLY = 3e-5  # an error that will do for a polish, and while the multipliers are still far out
MOST_ROUNDS, PATIENCE = 25, 8
# The departure is held after so many trials, at such an error, if the cost changes by less.
DAWDLING, FLAT, LEVEL = 8, 3e-3, 1e-6
STALLED = 3.0  # and at this, if Newton's method has given up
SADDLE = 1e-5  # a damping: a point that needs more to be concave is no optimum
WORTH_ESCAPING = 0.02  # delta-v: a circular saddle wastes a share of about a tenth of its square
ESCAPE_WORK = 150.0  # for each arc: about fifteen trials


def on_edges(
    guess: MultiArcPath, tolerance: float, damping: float = 1e-2, is_stiff: bool = False
) -> MultiArcPath | None:
    """Return the optimum near a guess with no smoothed shadow, whose nodes are in sunlight.

    A flight that ``is_stiff`` cannot vary the angle through which it thrusts. To end in the shadow
    then leaves it no way to reach its orbit, so such an end crosses to the other side. A rough
    ``tolerance`` leaves the shallow passes ignored.
    """
    rounds = _Rounds(guess, tolerance, damping, is_stiff)
    path = rounds.converged()
    if not (path and CLOSE < tolerance < ROUGH and path.delta_v > WORTH_ESCAPING):
        return path
    if not rounds.at.factorise(SADDLE):
        # Newton's method meets a fine tolerance only once it has left the saddle.
        with suppress(NumericalError), path.control.budget.at_most(ESCAPE_WORK * (len(path) + 200)):
            beyond = _Rounds(path, 10 * JOINED, SADDLE, is_stiff).converged()
            return beyond if beyond and beyond.cost < path.cost else path
    return path


class _Rounds:
    """Runs of Newton's method, between which the ends and the touches are seen to."""

    at: Sliding

    def __init__(
        self, guess: MultiArcPath, tolerance: float, damping: float, is_stiff: bool
    ) -> None:
        self.ends = [EdgeEnd(side, MOST_CROSSINGS * is_stiff) for side in (0, 1)]
        self.guess = guess.under(clearance=Clearance())
        for end in self.ends:
            self.guess = end.started(self.guess)
        self.passes, self.tolerance, self.damping = Passes(self.guess), tolerance, damping
        self.has_stalled = False

    def converged(self) -> MultiArcPath | None:
        for _ in range(MOST_ROUNDS):
            before = self._posed(self.guess)
            path, converged = self._run(before)
            self.guess = self._tended(path, before, converged)
            if self.guess is not path:
                self.damping = min(self.damping, 1e-2)
            elif not converged:
                if not self._revived(path):
                    return None
            elif self._is_settled(path):
                return replace(self._posed(path), cost=self.at.cost, error=self.at.error)
        return None

    def _posed(self, path: MultiArcPath) -> MultiArcPath:
        passes, hold = self.passes, self.ends[1].hold
        passes.ignores_last = hold is not None
        return path.under(clearance=Clearance(passes.pairs, passes.stiffness, hold))

    def _run(self, guess: MultiArcPath) -> tuple[MultiArcPath, bool]:
        equations = _Watched(guess, self)
        try:
            at, self.damping = iterated(equations, guess, self.tolerance, PATIENCE, self.damping)
        except _HaltError as halt:
            at = halt.at
        self.at = cast(Sliding, at)
        self.passes.seen, self.passes.clearings = self.at.passes[0], self.at.passes[1].copy()
        return self._posed(equations.path_at(at)), at.error <= equations.attainable(self.tolerance)

    def _tended(self, path: MultiArcPath, before: MultiArcPath, converged: bool) -> MultiArcPath:
        for end in reversed(self.ends):
            if self.at.vanishing[-end.side]:
                tended = slid(path, end.side, 0.0)
            else:
                tended = end.tended(path, before, converged)
            if not np.array_equal(tended.lengths, path.lengths):
                self.passes.resize(end.side, len(tended))
            path = path if tended is path else self._posed(tended)
        return path

    def _revived(self, path: MultiArcPath) -> bool:
        """Remove one cause for which Newton's method may have stalled, if there is any left."""
        initial = path.control.initial
        if initial.point_is_free and self.at.error < STALLED:
            # The cost is all but level along the orbit. The checks will say if it is level enough.
            self.guess, self.ends[0].place = path.under(initial=initial.pinned()), Place.ANYWHERE
            self.damping = min(self.damping, 1e-3)
            return True
        if self.has_stalled or self.at.error > FLAT * 3:
            return False
        if self.tolerance >= ROUGH:  # what remains is the integrator's error at a sharp throttle
            self.has_stalled, self.tolerance = True, FLAT * 3
            return True
        # A rough flight can step over the sudden turn of a primer that nearly vanishes.
        self.has_stalled, self.damping, self.tolerance = True, 1e-7, min(self.tolerance, NEARLY / 3)
        return True

    def _is_settled(self, path: MultiArcPath) -> bool:
        """A margin that is held must be found more closely than the rest."""
        if self.tolerance >= ROUGH:
            return True
        miss, was_close = self.passes.miss, self.tolerance <= CLOSE
        if not NEARLY < miss < math.inf:
            self.tolerance = min(self.tolerance, CLOSE)
        is_held = self.ends[1].hold or miss < math.inf
        return not self.passes.pressed(path) and (was_close or not is_held)


class _HaltError(Exception):
    """Ends Newton's method at a trial, which it might otherwise refuse."""

    def __init__(self, at: Junctions) -> None:
        self.at = at


class _Watched(Equations):
    """Ignores each pass that is shallow, and stops Newton's method if an end needs attention."""

    junctions = Sliding

    def __init__(self, guess: MultiArcPath, rounds: _Rounds) -> None:
        shortest = np.zeros(len(guess))
        shortest[[0, -1]] = np.minimum(SHORTEST, guess.lengths[[0, -1]] / 2) * (len(guess) > 1)
        super().__init__(guess, shortest)
        self._passes, self._ends, self._costs = rounds.passes, rounds.ends, list[float]()
        self._may_pin = guess.control.initial.point_is_free and rounds.tolerance >= CLOSE

    def at(self, accuracy: float, point: Array) -> Junctions:
        at = cast(Sliding, super().at(accuracy, point))
        at.guess, at.passes = self.guess, (self._passes.seen, self._passes.clearings)
        rows, costs = (point[0], at.ends[-1]), self._costs
        costs.append(at.cost)
        dawdles = self._may_pin and len(costs) > DAWDLING and at.error < FLAT
        dawdles = dawdles and np.ptp(costs[-3:]) < LEVEL * at.cost
        if dawdles or any(end.has_crossed(self.guess, rows[end.side]) for end in self._ends):
            raise _HaltError(at)
        return at

    def flown(self, flights: Flights, blocks: Array) -> tuple[Array, int]:
        if not self.control.dynamics.outages:
            return super().flown(flights, blocks)
        return self._passes.flown(flights, blocks)
