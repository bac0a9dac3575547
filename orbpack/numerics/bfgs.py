"""BFGS for a cost that is dear, has a cheap gradient, and can be found only near a known point.

The curvature is measured by differences of the gradient at the start, and again whenever the
updates have stopped paying. The variables should be of order 1.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

PROBE = 1e-6  # the difference step: far above the gradient's noise, far below its features
LONGEST_STEP = 0.15  # in any variable
SUFFICIENT = 1e-4  # of the saving that the slope promises (Armijo's condition)
STILL_STEEP = 0.7  # of the first slope: the step was too short (Wolfe's condition)
POOR_SHARE = 0.1  # of a step: if no more is of use, the curvature is out of date
FLATTEST = 1e-9  # of the greatest curvature: keeps a symmetry from following rounding noise
NOISE = 1e-9  # of the cost: a smaller change is judged by the gradient instead
INSIST_AT = 4  # failed trials in one search, after which the caller is asked to try harder


class Point(Protocol):
    @property
    def variables(self) -> Array: ...
    @property
    def cost(self) -> float: ...
    @property
    def gradient(self) -> Array: ...


P = TypeVar("P", bound=Point)

# Takes variables, a point near them, and whether to spare no budget. Returns None if it fails.
Evaluate = Callable[[Array, P, bool], P | None]


@dataclass(frozen=True)
class Search(Generic[P]):
    """Where a line search ended, at what share of its step, and after how many trials."""

    at: P
    share: float
    trials: int


def descend(
    evaluate: Evaluate[P], here: P, cost_tolerance: float, line_tolerance: float
) -> Iterator[Search[P]]:
    """Yield line searches, until one saves under ``cost_tolerance`` even with fresh curvature."""
    while True:
        inverse = _inverse_curvature(evaluate, here)
        for age in range(2 * len(here.variables)):
            search = _line_search(evaluate, here, -inverse @ here.gradient, line_tolerance)
            yield search
            before, here = here, search.at
            stalled = before.cost - here.cost <= cost_tolerance
            if stalled and age == 0:
                return
            if stalled or (age and search.share < POOR_SHARE):
                break
            step, change = here.variables - before.variables, here.gradient - before.gradient
            if (bend := step @ change) > 0:
                projection = np.eye(len(step)) - np.outer(step, change) / bend
                inverse = projection @ inverse @ projection.T + np.outer(step, step) / bend


def _inverse_curvature(evaluate: Evaluate[P], here: P) -> Array:
    """Return the inverse of the Hessian, made positive and stiff enough to keep steps short."""
    hessian = np.eye(len(here.variables)) * np.linalg.norm(here.gradient) / LONGEST_STEP
    for n, direction in enumerate(np.eye(len(hessian))):
        for probe in (PROBE, -PROBE):
            if there := evaluate(here.variables + probe * direction, here, False):
                hessian[n] = (there.gradient - here.gradient) / probe
                break
    values, vectors = np.linalg.eigh((hessian + hessian.T) / 2)
    values = np.abs(values) + np.abs(here.gradient @ vectors) / LONGEST_STEP
    inverse: Array = vectors / np.maximum(values, FLATTEST * values.max()) @ vectors.T
    return inverse


def _flatter(there: Point, start: Point) -> bool:
    """Tell a step that is good although the cost is too noisy to show it."""
    level = abs(there.cost - start.cost) < NOISE * abs(start.cost)
    return level and bool(np.linalg.norm(there.gradient) < np.linalg.norm(start.gradient) / 2)


def _line_search(evaluate: Evaluate[P], start: P, step: Array, tolerance: float) -> Search[P]:
    """Shorten the step until it saves enough, or lengthen it while the cost falls steeply."""
    slope, longest = float(start.gradient @ step), LONGEST_STEP / np.abs(step).max()
    best, share = Search(start, 0.0, 0), min(1.0, longest)
    trials = failures = 0
    while share > max(tolerance, np.finfo(float).eps) * min(1.0, longest):
        trials += 1
        there = evaluate(start.variables + share * step, best.at, failures == INSIST_AT)
        if there and trials == 1 and _flatter(there, start):
            return Search(there, share, trials)
        if there and there.cost < min(best.at.cost, start.cost + SUFFICIENT * share * slope):
            shortened = trials > 1 and not best.share
            best = Search(there, share, trials)
            if shortened or share >= longest or there.gradient @ step > STILL_STEEP * slope:
                break
            share = min(2.5 * share, longest)
        elif best.share:
            break
        elif there:
            # The least of the parabola through both costs and the first slope.
            least = -slope * share / (2 * (there.cost - start.cost - share * slope))
            share *= min(max(least, 0.1), 0.5)
        else:
            share, failures = 0.3 * share, failures + 1
    return Search(best.at, best.share, trials)
