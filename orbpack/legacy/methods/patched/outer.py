"""The outer loop, between a guess and a result in the user's units and frame."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.control.problem import ControlProblem
from orbpack.legacy.guesses import Itinerary
from orbpack.model import InputError
from orbpack.model.vectors import Array
from orbpack.numerics.bfgs import Search, descend

from .controls import Attempt, Controls, Event, Iteration, Patchwork
from .inner import InnerLoop
from .iterates import Iterate, Patcher
from .legs import itinerary_after, nodes_of, orbits_of

# The gradient is differenced, so burns are solved at least this well; rounding allows little more.
LOOSEST_SHOOTING, TIGHTEST_SHOOTING = 1e-10, 1e-11
# Of the burn time. If no step saves anything at so steep a gradient, the point is no minimum but
# an edge, where a burn vanishes or ceases to have a solution.
STALLED = 1.0


@dataclass(frozen=True)
class Ending:
    """The best transfer found, and the criterion or the limit that stopped the search."""

    best: Patchwork
    cause: Literal["gradient", "cost", "iterations", "stall"]


def optimise_orbits(
    guess: Itinerary, controls: Controls, tell: Callable[[Event], None] = lambda _: None
) -> Ending:
    """Move the orbits between the burns to make the burn time least.

    Raise NumericalError, with the reason, if a burn between the guess's orbits has no solution.
    """
    with np.errstate(all="ignore"):  # trial points stray; their residuals catch that
        return _Run(guess, controls, tell).optimise()


class _Run:
    def __init__(self, guess: Itinerary, controls: Controls, tell: Callable[[Event], None]) -> None:
        self.guess, self.controls, self.tell = guess, controls, tell
        self.control = control = ControlProblem.in_free_time(guess.problem)
        if not control.planar:
            raise InputError("the Patched Method needs both orbits in one plane. Use mpmm3d.")
        tolerance = min(max(controls.shooting_tolerance, TIGHTEST_SHOOTING), LOOSEST_SHOOTING)
        self.patcher = Patcher(
            Dynamics.of(guess.problem, control.scale),
            replace(controls, shooting_tolerance=tolerance),
            self._tell_attempt,
        )
        self.evaluations = 1

    def optimise(self) -> Ending:
        controls = self.controls
        guesses = [nodes_of(leg, self.control) for leg in self.guess.legs]
        iterate = self.patcher.patch(orbits_of(self.guess, self.control), guesses, InnerLoop.solve)
        latest = Iteration(0, self._patchwork(iterate), 0.0, 0, 1)
        self.tell(latest.reached)
        self.tell(latest)
        searches = self._searches(iterate)
        while latest.reached.gradient > controls.gradient_tolerance:
            if latest.number >= controls.outer_iterations:
                return Ending(latest.reached, "iterations")
            if (search := next(searches, None)) is None:
                return Ending(latest.reached, "stall" if _steep(iterate) else "cost")
            reached = self._patchwork(iterate := search.at)
            saving = latest.reached.burn_time - reached.burn_time
            latest = Iteration(latest.number + 1, reached, saving, search.trials, self.evaluations)
            self.tell(latest)
        return Ending(latest.reached, "gradient")

    def _searches(self, iterate: Iterate) -> Iterator[Search[Iterate]]:
        """Descend, and start afresh from any iterate that is better for other burns."""
        least_saving = self.controls.cost_tolerance / self.control.scale.time
        while True:
            for search in descend(
                self._evaluate, iterate, least_saving, self.controls.line_tolerance
            ):
                yield search
                if other := self.patcher.without_vanishing(iterate := search.at):
                    break
            else:
                other = self.patcher.reconsidered(iterate) if _steep(iterate) else None
            if other is None:
                return
            self.evaluations += 1
            self.tell(self._patchwork(other))
            yield Search(iterate := other, 0.0, 1)

    def _evaluate(self, variables: Array, near: Iterate, insist: bool) -> Iterate | None:
        self.evaluations += 1
        if iterate := self.patcher.moved(variables, near, insist):
            self.tell(self._patchwork(iterate))
        return iterate

    def _patchwork(self, iterate: Iterate) -> Patchwork:
        time = self.control.scale.time
        itinerary = partial(itinerary_after, self.guess, iterate, self.control)
        return Patchwork(iterate.cost * time, iterate.steepness * time, itinerary)

    def _tell_attempt(self, attempt: Attempt) -> None:
        duration = attempt.duration and attempt.duration * self.control.scale.time
        self.tell(replace(attempt, duration=duration))


def _steep(iterate: Iterate) -> bool:
    return iterate.steepness > STALLED * iterate.cost
