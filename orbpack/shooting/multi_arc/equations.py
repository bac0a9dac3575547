"""The method's equations and their analytic linearisation.

The unknowns are each arc's state, costate and length, and the free coordinates of the two ends.
State and costate must carry over from arc to arc. An arc may have any length, so its
Hamiltonian is zero, which puts the switching function at zero where a burn meets a coast. At
each end the costate is normal to every free direction.

A point is one row for each arc, then one for each end's coordinates. In the residual those two
rows hold what moving a coordinate would gain.
"""

from dataclasses import replace

import numpy as np

from orbpack.control.elements import COSTATE, PLACE, SPENT, TIME
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack_kernels.junctions import Junctions, Terms, primer_size

from .flights import AVERAGED, LENGTH, Flights
from .path import MultiArcPath
from .sunlit_ends import SunlitEnds
from .touches import press_arrival

STEP_WORK = 0.25  # one step of the integrator, in the units of a Budget
CHORD_ACCURACY = 1e-9
POINT_WORK = 5  # what a point costs however few its arcs


class Equations:
    """The equations near a ``guess``. An arc that is shorter than its ``shortest`` may vanish."""

    junctions = Junctions

    def __init__(self, guess: MultiArcPath, shortest: Array) -> None:
        self.guess, self.control = guess, guess.control
        self._terms = Terms(guess.control, guess.modes, shortest)
        self._step_work = STEP_WORK * (guess.control.points if guess.modes[0] == AVERAGED else 1)
        self._sunlit = SunlitEnds(guess) if guess.control.avoided else None
        self._clearings = guess.control.clearance.clearings(len(guess))
        self.start = np.zeros((len(guess) + 2, guess.arcs.shape[1]))
        self.start[:-2], self.start[-2:, PLACE] = guess.arcs, guess.corners

    def at(self, accuracy: float, point: Array) -> Junctions:
        """Put the first arc on the initial orbit, propagate all, and return the equations there."""
        control, arcs = self.control, point[:-2]
        departure = control.initial.chart(point[-2], 0.0)
        arcs[0, PLACE], arcs[0, SPENT:COSTATE] = departure[PLACE], 0
        control.budget.spend(POINT_WORK + len(arcs) + control.initial.work + control.final.work)
        flights = Flights(
            *(control, arcs, self.guess.modes, accuracy, primer_size(arcs)),
            *(self._clearings, control.budget.until),
        )
        blocks = np.empty((len(arcs), LENGTH + 2, LENGTH))
        ends, steps = self.flown(flights, blocks)
        control.budget.left -= self._step_work * abs(steps)
        if steps < 0:
            raise NumericalError("the integration failed")
        press_arrival(control, ends, blocks)
        arrival = control.final.chart(point[-1], control.time or ends[-1, TIME])
        junctions = self._sunlit.junctions if self._sunlit else self.junctions
        return junctions(self._terms, point, ends, blocks, (departure, arrival))

    def flown(self, flights: Flights, blocks: Array) -> tuple[Array, int]:
        return flights.ends(blocks)

    def path_at(self, at: Junctions) -> MultiArcPath:
        arcs, corners = at.point[:-2], at.point[-2:, PLACE]
        return replace(self.guess, arcs=arcs, corners=corners, cost=at.cost, error=at.error)

    def attainable(self, tolerance: float) -> float:
        return attainable(tolerance, self.guess)


class Chords(Equations):
    """The same, with the derivatives that a rough flight from the first point gives."""

    _blocks: Array | None = None

    def flown(self, flights: Flights, blocks: Array) -> tuple[Array, int]:
        if self._blocks is None:
            self._blocks = np.empty_like(blocks)
            if (failed := replace(flights, tolerance=CHORD_ACCURACY).ends(self._blocks))[1] < 0:
                return failed
        blocks[:] = self._blocks
        return flights.ends()


def attainable(tolerance: float, path: MultiArcPath) -> float:
    """Return a tolerance, or the error that rounding leaves if that is more."""
    return max(tolerance, 2e-15 * (1 / path.control.change + path.angle))
