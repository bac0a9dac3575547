"""Damped Newton with Broyden updates, for equations whose unknowns and residuals are scaled.

The relaxation factor follows Deuflhard: a step is judged by the correction that would follow it
with the same Jacobian. While full steps contract well the Jacobian is not refreshed. Its inverse
takes rank-one updates, kept as pairs of vectors so that the Jacobian's structure survives.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Generic, Literal, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from .errors import NumericalError

Array = NDArray[np.float64]
Inverse = Callable[[Array], Array]
Stop = Literal["converged", "iterations", "relaxation"]

LONGEST_STEP = 0.5  # in any one unknown: no linear model holds further
GOOD_CONTRACTION = 0.1  # while corrections shrink this fast, an update serves as a new Jacobian
ROUNDING = 1e-13  # no residual is known better
REFINEMENTS = 6  # quadratic convergence takes any sensible tolerance to rounding in fewer
# The Tikhonov weight, as a share of the residual. It bounds the step along a symmetry, where
# the Jacobian is singular, and fades fast enough to keep the convergence quadratic.
RESTRAINT = 0.02
LEAST_RESTRAINT = 1e-10  # keeps a direction of exact symmetry from following rounding noise


class Iterate(Protocol):
    """The equations at one point."""

    @property
    def residual(self) -> Array: ...

    def inverse(self, restraint: float) -> Inverse:
        """Return the map from f to the d that minimises |J d - f|^2 + (restraint |d|)^2."""


It = TypeVar("It", bound=Iterate)
# Returns the equations after a step. It raises NumericalError outside their domain.
Move = Callable[[It, Array], It]


@dataclass(frozen=True)
class Limits:
    """When to stop: at a largest residual, a count of steps, or a least relaxation factor."""

    tolerance: float = 1e-10
    iterations: int = 100
    least_relaxation: float = 1e-4


@dataclass(frozen=True)
class Step(Generic[It]):
    """An accepted step, and the iterate after it. Step 0 is the guess."""

    number: int
    at: It
    correction: float = 0.0
    relaxation: float = 0.0
    updates: int = 0  # since the Jacobian was last refreshed


def error_of(iterate: Iterate) -> float:
    return float(np.abs(iterate.residual).max())


def _restraint_for(residual: Array) -> float:
    return max(RESTRAINT * _norm(residual), LEAST_RESTRAINT)


def find_root(
    start: It, move: Move[It], limits: Limits, observe: Callable[[Step[It]], None]
) -> tuple[Step[It], Stop]:
    """Iterate from ``start``, and return the last step and the reason for stopping there."""
    step, relaxation = Step(0, start), 1.0
    inverse: _UpdatedInverse | None = None
    observe(step)
    while error_of(step.at) > limits.tolerance:
        here = step.at
        if step.number >= limits.iterations:
            return step, "iterations"
        if inverse is None:
            try:
                inverse = _UpdatedInverse(here.inverse(_restraint_for(here.residual)))
            except NumericalError:  # with no Jacobian, no step is short enough to be trusted
                return step, "relaxation"
        correction = -inverse(here.residual)
        size = float(np.abs(correction).max())
        if inverse.updates:
            found = _search(here, move, inverse, correction, 1.0, 1.0)
        else:
            least = limits.least_relaxation
            relaxation = max(min(relaxation, LONGEST_STEP / max(size, ROUNDING)), least)
            found = _search(here, move, inverse, correction, relaxation, least)
        if found is None:
            if not inverse.updates:
                return step, "relaxation"
            inverse = None
            continue
        there, relaxation, following = found
        step = Step(step.number + 1, there, size, relaxation, len(inverse.updates))
        observe(step)
        contraction = max(
            _norm(following) / _norm(correction), _norm(there.residual) / _norm(here.residual)
        )
        if relaxation == 1 and contraction < GOOD_CONTRACTION:
            inverse.update(correction, following)
        else:
            inverse = None
        relaxation = min(1.0, 3 * relaxation)
    return step, "converged"


def refine(iterate: It, move: Move[It]) -> It:
    """Return a converged iterate after as many full steps as still reduce its error."""
    for _ in range(REFINEMENTS):
        if error_of(iterate) <= ROUNDING:
            break
        try:
            inverse = iterate.inverse(_restraint_for(iterate.residual))
            there = move(iterate, -inverse(iterate.residual))
            if not error_of(there) < error_of(iterate):
                # Along a nearly singular direction a good step first raises the residual.
                there = move(there, -inverse(there.residual))
        except NumericalError:
            break
        if not error_of(there) < error_of(iterate):
            break
        iterate = there
    return iterate


class _UpdatedInverse:
    """An inverse Jacobian with Broyden's "good" updates, by the Sherman-Morrison formula."""

    def __init__(self, inverse: Inverse) -> None:
        self.inverse = inverse
        self.updates: list[tuple[Array, Array]] = []

    def __call__(self, residual: Array) -> Array:
        result = self.inverse(residual)
        for column, row in self.updates:
            result = result + column * (row @ result)
        return result

    def update(self, step: Array, following: Array) -> None:
        """Meet the secant condition of a full step, given the correction that follows it."""
        self.updates.append((following / (step @ (step - following)), step))


def _search(
    here: It, move: Move[It], inverse: Inverse, correction: Array, relaxation: float, least: float
) -> tuple[It, float, Array] | None:
    """Return the first trial that makes headway, its relaxation factor and the next correction."""
    size = _norm(correction)
    while size > 0:
        estimate = 0.25 * relaxation
        with suppress(NumericalError):
            there = move(here, relaxation * correction)
            following, headway = -inverse(there.residual), 1 - relaxation / 10
            # The first test allows for bad scaling, and the second for the restraint.
            if _norm(following) < headway * size or (
                _norm(there.residual) < headway * _norm(here.residual)
            ):
                return there, relaxation, following
            bend = _norm(following - (1 - relaxation) * correction) / size
            estimate = min(max(0.5 * relaxation**2 / bend, 0.1 * relaxation), 0.5 * relaxation)
        if relaxation <= max(least, ROUNDING):
            break
        relaxation = max(estimate, least)
    return None


def _norm(vector: Array) -> float:
    return float(np.sqrt(vector @ vector))
