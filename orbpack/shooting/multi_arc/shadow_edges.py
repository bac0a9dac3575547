"""Converging a path whose ends slide along their orbits, and which may touch the shadow."""

import math
from contextlib import suppress
from dataclasses import replace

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

MOST_ROUNDS = 25
DAWDLING, FLAT = 8, 3e-3  # after so many trials, at such an error the departure is held
SADDLE = 1e-5  # a damping: a point that needs more to be concave is no optimum
ESCAPE_WORK = 200.0  # for each arc: about twenty trials
STALLED = 3.0  # and at this, if Newton's method has given up
NEARLY = 3e-5  # an error that will do while the multipliers are still far out


class _HaltError(Exception):
    """Ends Newton's method at a trial, which it might otherwise refuse."""

    def __init__(self, at: Junctions) -> None:
        self.at = at


class _Watched(Equations):
    """Ignores each pass that is shallow, and stops Newton's method if an end needs attention."""

    junctions = Sliding

    def __init__(
        self, guess: MultiArcPath, passes: Passes, ends: list[EdgeEnd], may_pin: bool
    ) -> None:
        shortest = np.zeros(len(guess))
        shortest[[0, -1]] = np.minimum(SHORTEST, guess.lengths[[0, -1]] / 2) * (len(guess) > 1)
        super().__init__(guess, shortest)
        self._passes, self._ends, self._may_pin, self._trials = passes, ends, may_pin, 0

    def at(self, accuracy: float, point: Array) -> Junctions:
        at = super().at(accuracy, point)
        assert isinstance(at, Sliding)
        at.guess, at.passes = self.guess, (self._passes.seen, self._passes.clearings)
        rows = point[0], at.ends[-1]
        if any(end.has_crossed(self.guess, rows[end.side]) for end in self._ends):
            raise _HaltError(at)
        self._trials += 1
        if (
            self._trials > DAWDLING
            and self._may_pin
            and at.error < FLAT
            and self.control.initial.point_is_free
        ):
            raise _HaltError(at)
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
    passes, aim = Passes(guess), tolerance

    def posed(path: MultiArcPath) -> MultiArcPath:
        passes.ignores_last = ends[1].hold is not None
        return path.under(clearance=Clearance(passes.pairs, passes.stiffness, ends[1].hold))

    for _ in range(MOST_ROUNDS):
        equations = _Watched(before := posed(guess), passes, ends, aim > CLOSE / 2)
        try:
            at, damping = iterated(equations, before, aim, 8, damping)
        except _HaltError as halt:
            at = halt.at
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
            if not (path.control.initial.point_is_free and at.error < STALLED):
                return None
            # The cost is all but level along the orbit. The checks will say if it is level enough.
            guess, ends[0].place = path.under(initial=path.control.initial.pinned()), Place.ANYWHERE
            damping = min(damping, 1e-3)
            continue
        miss = passes.miss
        if tolerance >= ROUGH or not passes.pressed(path):
            if aim <= CLOSE or not (ends[1].hold or miss < math.inf) or tolerance >= ROUGH:
                found = replace(posed(path), cost=at.cost, error=at.error)
                if tolerance <= JOINED * 10 or tolerance >= ROUGH or at.factorise(SADDLE):
                    return found
                return _beyond(found, is_stiff) or found
        if not NEARLY < miss < math.inf:
            aim = min(aim, CLOSE)
    return None


def _beyond(saddle: MultiArcPath, is_stiff: bool) -> MultiArcPath | None:
    """Return a better path, if a few trials lead to one. No fine tolerance is met on the way."""
    control = saddle.control
    with suppress(NumericalError), control.budget.at_most(ESCAPE_WORK * (len(saddle) + 100)):
        found = on_edges(saddle, JOINED * 10, SADDLE, is_stiff)
        return found if found and found.cost < saddle.cost else None
    return None
