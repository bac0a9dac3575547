"""What the orbit-averaged problem says of a problem: its revolutions, and its optimum."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.linalg import LinAlgError

from orbpack.control.elements import TURN, F, G, P
from orbpack.control.problem import ControlProblem
from orbpack.model import Problem, Transfer
from orbpack.numerics.budget import Budget
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.averaged.flight import flight_of, guess_from
from orbpack.shooting.averaged.phases import Phasing
from orbpack.shooting.averaged.reckoning import Reckoning
from orbpack.shooting.averaged.solver import resumed, solved
from orbpack.shooting.multi_arc import MultiArcPath

from .reasons import rough_time, time_in_words
from .trace import Trace

WIDE_GAP = 2.2  # radians between the nodes: the long way round may then be the cheaper
DETOUR = 3.0  # times the cost: no dearer way round stands in for one that did not converge
HASTY = 1.25  # times the reckoned burn, or twice that with eclipses: a later deadline can be met
UNSURE = 0.02  # of the least time: a deadline this near to the averaged one is left to the exact


@dataclass(eq=False)
class Averages:
    """For a problem of least time or with a deadline. A ``guess`` may be an earlier estimate."""

    problem: Problem
    budget: Budget
    trace: Trace
    guess: Transfer | None = None

    @cached_property
    def control(self) -> ControlProblem:
        return ControlProblem.of(self.problem, self.budget)

    @cached_property
    def reckoning(self) -> Reckoning:
        return Reckoning.of(self.control)

    @cached_property
    def optimum(self) -> Phasing | None:
        """The best that converges, or one that keeps above the surface if there is any."""
        reckoning, found = self.reckoning, []
        if not self.control.time_weight and self.is_hasty and self.too_soon:
            return None
        with suppress(NumericalError, LinAlgError):
            found.append(solved(reckoning))
        if reckoning.gap and (abs(reckoning.gap) > WIDE_GAP or not any(map(is_clear, found))):
            with suppress(NumericalError, LinAlgError):
                other = Reckoning.of(self.control, -int(math.copysign(1, reckoning.gap)))
                if any(found) or other.delta_v < DETOUR * reckoning.delta_v:
                    found.append(solved(other))
        if self.guess and self.guess.averaged:
            with suppress(NumericalError, LinAlgError):
                found.append(resumed(reckoning, guess_from(self.guess, self.control)))
        best = min(filter(None, found), key=lambda x: (not is_clear(x), x.cost), default=None)
        if best is None:
            self.trace.remark("the averaged problem did not converge")
            return None
        if self.trace.progress:
            self.trace.remark(f"averaged over each revolution: {in_words(best)}")
        return Phasing(best, self.control)

    @cached_property
    def estimate(self) -> MultiArcPath | None:
        """The optimum, between the mean orbits that any osculating ends have at their best."""
        if not (phasing := self.optimum):
            return None
        with suppress(NumericalError, LinAlgError):
            phasing = phasing.favourite[0] if phasing.osculating else phasing
        return phasing.path

    @cached_property
    def fastest(self) -> "Averages":
        """The same for the least time."""
        if self.problem.objective == "time":
            return self
        problem = replace(self.problem, time=None, max_time=None, objective="time")
        return Averages(problem, self.budget, self.trace.aside())

    @property
    def is_hasty(self) -> bool:
        """Whether the reckoning cannot tell that the deadline can be met."""
        enough = self.reckoning.burn_time * HASTY * (1 + self.problem.forces.eclipse)
        return enough > (self.control.deadline or math.inf)

    @property
    def is_tight(self) -> bool:
        """Whether the average cannot tell that a deadline for least fuel can be met."""
        deadline = self.control.deadline or math.inf
        if self.control.time_weight or not self.is_hasty or self.too_soon:
            return False
        return bool((path := self.fastest.estimate) and deadline < (1 + UNSURE) * path.duration)

    @cached_property
    def too_soon(self) -> str:
        """Why the deadline cannot be met, if the averaged least time leaves no doubt of it."""
        if not ((deadline := self.problem.deadline) and (path := self.fastest.estimate)):
            return ""
        least = path.duration * path.control.scale.time
        if deadline > least * (1 - max(UNSURE, TURN / path.angle)):
            return ""
        needed = rough_time(least, self.problem)
        allowed = time_in_words(deadline, self.problem)
        return (
            f"the thrust limits it: the minimum time is about {needed}, by the average over each"
            f" revolution, and {allowed} is allowed"
        )


def is_clear(path: MultiArcPath | None) -> bool:
    """Return whether there is a path, and its mean periapsis stays above the surface."""
    return path is not None and least_radius(path) > (path.control.problem.body.radius or 0.0)


def least_radius(path: MultiArcPath) -> float:
    rows = path.samples(math.inf, 1e-5)
    return (
        float((rows[:, P] / (1 + np.hypot(rows[:, F], rows[:, G]))).min())
        * path.control.scale.length
    )


def in_words(path: MultiArcPath) -> str:
    flight, problem = flight_of(path), path.control.problem
    speed = f"{flight.delta_v[-1]:.4g}{' km/s' * problem.body.physical_units}"
    time = rough_time(flight.time[-1], problem)
    return f"delta-v {speed} in {time} and {path.angle / TURN:,.0f} revolutions"
