"""What the caller sets, and what it is told along the way."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from orbpack.legacy.guesses import Itinerary

Method = Literal["shooting", "collocation"]


@dataclass(frozen=True)
class Controls:
    """Tolerances and limits. Times are in the problem's own unit.

    The outer loop stops when a line search saves less burn time than ``cost_tolerance``, or when
    the gradient of the burn time by each orbit's (ln p, ex, ey) is shorter than
    ``gradient_tolerance``. A line search gives up within ``line_tolerance`` of its full step.
    The limits on iterations hold for one attempt at one burn, and ``collocation_calls`` for one
    iteration of it.
    """

    cost_tolerance: float = 1e-8
    line_tolerance: float = 1e-7
    gradient_tolerance: float = 1e-3
    collocation_tolerance: float = 1e-5
    shooting_tolerance: float = 1e-10
    outer_iterations: int = 200
    collocation_calls: int = 200
    collocation_iterations: int = 1000
    shooting_iterations: int = 15


@dataclass(frozen=True)
class Attempt:
    """One try at one burn, counted from 1. Its ``duration`` is None if it failed."""

    burn: int
    method: Method
    perturbation: float
    duration: float | None


@dataclass(frozen=True)
class Patchwork:
    """A whole transfer through one choice of orbits. Its legs are made only if asked for."""

    burn_time: float
    gradient: float
    itinerary: Callable[[], Itinerary]


@dataclass(frozen=True)
class Iteration:
    """The outer loop after a line search, or at its start, which is number 0."""

    number: int
    reached: Patchwork
    saving: float
    trials: int  # in this line search
    evaluations: int  # in all


Event = Attempt | Patchwork | Iteration
