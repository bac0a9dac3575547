"""What the seeds aim at: the problem with a value for each free element."""

import math
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from orbpack.control.elements import P
from orbpack.control.problem import ControlProblem, is_free_time
from orbpack.model import Problem, Transfer
from orbpack.numerics.budget import Budget
from orbpack.shooting.patched import PatchedPath

from .splits import Ideal
from .trace import Trace

if TYPE_CHECKING:
    from .dash_estimates import Estimate

SAME_ORBIT = 1e-9  # a smaller change is none, beside what phasing or a force asks for


@dataclass(eq=False)
class Aim:
    """``seeded`` is the ``problem`` with those values, still free.

    ``known`` are paths in free time that are already converged.
    """

    problem: Problem
    seeded: Problem
    budget: Budget
    trace: Trace
    guess: Transfer | None = None
    known: list[PatchedPath] = field(default_factory=list)

    def unguessed(self) -> "Aim":
        """Return the same without the user's guess, which is for the whole problem."""
        aim = copy(self)
        aim.guess = None
        return aim

    def tightened(self, **changes: Any) -> "Aim":
        """Return the aim of a search with other limits on the burns or the time."""
        problem, seeded = (replace(each, **changes) for each in (self.problem, self.seeded))
        aim = Aim(problem, seeded, self.budget, self.trace.aside(), known=self.known)
        aim.relaxed, aim.ideal = self.relaxed, self.ideal  # which depend on neither
        return aim

    @cached_property
    def control(self) -> ControlProblem:
        return ControlProblem.of(self.problem, self.budget, self.seeded)

    @cached_property
    def relaxed(self) -> ControlProblem:
        """The transfer between the two whole orbits, in free time under two-body gravity."""
        return ControlProblem.in_free_time(self.seeded, self.budget)

    @cached_property
    def ideal(self) -> Ideal | None:
        """The relaxed problem's impulsive optima, unless its two orbits are one."""
        if self.relaxed.change < SAME_ORBIT and not is_free_time(self.problem):
            return None
        return Ideal.of(self.relaxed, self.trace)

    @cached_property
    def dashes(self) -> "list[Estimate]":
        """The estimates of the quickest flights in one nearly straight burn."""
        from .dash_estimates import valleys  # the usual run need not import it

        return valleys(self.control)

    @property
    def speed_ratio(self) -> float:
        """The relaxed problem's unit of speed, in that of the whole problem."""
        return self.relaxed.scale.speed / self.control.scale.speed

    @cached_property
    def delta_v(self) -> float:
        """A rough scaled figure for the whole problem."""
        control = self.control
        direct = control.change / math.sqrt(control.initial.place[P]) / 2
        if not self.ideal:
            return direct
        ideal = self.ideal.best.delta_v * self.speed_ratio
        return max(ideal, direct) if control.change > self.relaxed.change else ideal
