"""A damped Newton iteration on the conditions of optimality, which steers away from saddles.

Plain Newton converges to a saddle as readily as to a maximum, and stalls where the Jacobian is
singular by symmetry. So each step is damped in the decision variables, as Levenberg and Marquardt
do, by enough to make the quadratic model concave. The damping falls as the model proves right,
which restores quadratic convergence.

A step's "bend" is how far the residual departs from its linear prediction, measured by the
correction that this would need, relative to the step. No scaling of the equations can upset that
measure (Deuflhard's natural monotonicity test).
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from .errors import NumericalError

Array = NDArray[np.float64]

LEAST_DAMPING = 1e-11  # keeps a direction of exact symmetry from following rounding noise
MOST_DAMPING = 1e3  # by now the decisions are frozen, and more changes nothing
SHORTEST = 1e-3  # a smaller share of a step means that the path to the solution has a fold
AIMED_BEND = 0.5
# A step is refused only if both its bend and the growth of the error exceed this. Either test
# alone refuses too many good steps where the equations are nearly degenerate.
TOLERATED = 1.5
HEADWAY = 0.8  # of the least error so far
NEARLY_SOLVED = 0.3  # below this error the cost is a fair estimate of a solution's
NEAR_SADDLE = 1e-3  # an error, where the model is not concave
LONGEST_RUN = 8  # times the patience


class Linearisation(Protocol):
    """The equations at one point."""

    residual: Array
    error: float
    on_boundary: bool  # a bound is reached, and the caller must change the equations

    @property
    def cost(self) -> float:
        """Minus what is maximised."""

    def factorise(self, damping: float) -> bool:
        """Factorise with that damping, and return whether the model is concave."""

    def solve(self, residual: Array) -> tuple[Array, Array]:
        """Return the step, and the residual that the linear model predicts after it."""

    def moved(self, step: Array) -> Array:
        """Return the point plus a step, or anything that agrees with it to first order."""

    def size(self, step: Array) -> float:
        """Return a norm of a step."""

    def reach(self, step: Array) -> float:
        """Return the multiple of a step at which it leaves the region of trust."""


L = TypeVar("L", bound=Linearisation)


@dataclass(frozen=True)
class Outcome(Generic[L]):
    """The point on a bound, or else the one with the least error, and the damping at the end."""

    at: L
    damping: float


def maximise(
    linearise: Callable[[Array], L],
    start: Array,
    tolerance: float,
    patience: int,
    damping: float,
    keen: bool = False,
) -> Outcome[L]:
    """Iterate until the error is within ``tolerance``, or ``patience`` trials make no headway.

    ``linearise`` raises NumericalError outside its domain; at ``start`` that is passed on. A
    ``keen`` iteration leaves a saddle in fewer trials, for a few more factorisations.
    """
    best = here = linearise(start)
    share, trials, deadline, least_cost = 1.0, 1, patience, np.inf
    while here.error > tolerance and trials < deadline and share >= SHORTEST:
        try:
            damping, step, leftover = _trusted_step(
                here, damping, keen and here.error < NEAR_SADDLE
            )
        except NumericalError:
            break
        share, trials = min(share, here.reach(step)), trials + 1
        try:
            there = linearise(here.moved(share * step))
            surprise = there.residual - (1 - share) * here.residual - share * leftover
            bend = here.size(here.solve(surprise)[0]) / (share * here.size(step))
            accepted = bend < TOLERATED or there.error < TOLERATED * here.error
        except NumericalError:
            bend, accepted = np.inf, False
        room = AIMED_BEND / max(1e-3, bend)
        if not accepted:
            share *= max(0.3, min(0.5, room))
            damping = min(2 * damping, MOST_DAMPING)
            continue

        here = there
        if here.on_boundary and here.error > tolerance:
            return Outcome(here, damping)
        # Along a curved valley the error stays level while the cost falls.
        descending = here.error < NEARLY_SOLVED and here.cost < least_cost
        if descending:
            least_cost = here.cost
        if descending or here.error < HEADWAY * best.error:
            deadline = min(trials + patience, LONGEST_RUN * patience)
        if here.error < best.error:
            best = here
        if share == 1:
            damping = max(LEAST_DAMPING, damping / min(max(1.5, 2 * room), 100))
        share = min(1.0, 1.2 * share * min(max(1.0, room), 4.0))
    return Outcome(best, damping)


def _trusted_step(here: Linearisation, damping: float, keen: bool) -> tuple[float, Array, Array]:
    """Raise the damping until the model is concave, then while that shortens a wild step."""
    if not here.factorise(damping):
        trial = damping
        while trial < MOST_DAMPING:
            trial *= 4
            if here.factorise(trial):
                # Just past the threshold the model is nearly singular.
                damping = 1.1 * _threshold(here, trial) if keen else 1.5 * trial
                break
        here.factorise(damping)
    step, leftover = here.solve(here.residual)
    reach = here.reach(step)
    while reach < 1 and damping < MOST_DAMPING:
        damping, previous = 3 * damping, reach
        here.factorise(damping)
        step, leftover = here.solve(here.residual)
        reach = here.reach(step)
        if reach < 1.2 * previous and damping > 0.1 * min(here.error, 1):
            break
    return damping, step, leftover


def _threshold(here: Linearisation, enough: float) -> float:
    """Return, within a tenth, the least damping that makes the model concave."""
    for ratio in 2**0.5 ** np.arange(4):
        enough /= ratio if here.factorise(enough / ratio) else 1
    return enough
