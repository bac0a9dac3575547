"""The total burn time as a function of the orbits between the burns, with its gradient.

With the mass's costate at 1 at a burn's cut-off, its multipliers are the derivatives of the mass
that it leaves: plus those at ignition by its first orbit, minus those at cut-off by its second,
and the mass's costate at ignition by the mass that it starts with. The chain rule does the rest.

An orbit's variables are (1, f, g) / p, the coefficients of 1/r in (1, cos L, sin L). Orbits that
touch at one place lie on a straight line in them, and so do the cost's narrow valleys.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from orbpack.control.dynamics import Dynamics
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .controls import Attempt, Controls, Method
from .inner import SAME, InnerLoop
from .one_burn import MASS, MASS_COSTATE, Nodes, OneBurn, multipliers

VANISHING = 0.03  # of the mean length: so short a burn may be doing more harm than good

Solve = Callable[[InnerLoop, Nodes], Nodes | None]


class UnsolvedBurnError(NumericalError):
    """Neither method solved the burn whose ``number`` counts from 1."""

    def __init__(self, number: int) -> None:
        super().__init__(f"neither multiple shooting nor collocation solved burn {number}")


@dataclass(frozen=True, eq=False)
class Iterate:
    """One optimal burn between each two ``orbits``. The outer loop moves all but the outer two.

    ``worths`` are the final mass gained for each unit of mass left by each burn, ``slopes`` the
    derivatives of the burn time by the inner orbits, and ``sizes`` the units of their variables.
    """

    orbits: Array
    burns: tuple[Nodes, ...]
    worths: Array
    slopes: Array
    sizes: Array

    @property
    def cost(self) -> float:
        return sum(burn.duration for burn in self.burns)

    @property
    def variables(self) -> Array:
        return np.ravel(reciprocal(self.orbits[1:-1]) / self.sizes)

    @property
    def gradient(self) -> Array:
        inner = self.orbits[1:-1]
        by_reciprocal = np.column_stack([-(inner * self.slopes).sum(axis=1), self.slopes[:, 1:]])
        return np.ravel(by_reciprocal * inner[:, :1] * self.sizes)

    @property
    def steepness(self) -> float:
        """The length of the gradient by each orbit's (ln p, f, g)."""
        by_logarithm = self.slopes[:, 0] * self.orbits[1:-1, 0]
        return float(np.linalg.norm(np.append(by_logarithm, self.slopes[:, 1:])))


def reciprocal(rows: Array) -> Array:
    """Return (1, f, g) / p of each (p, f, g), or the other way: the map is its own inverse."""
    return np.column_stack([1 / rows[:, 0], rows[:, 1:] / rows[:, :1]])


@dataclass(frozen=True)
class Patcher:
    """Solves the burns of an iterate in turn, each from the mass that the one before leaves."""

    dynamics: Dynamics
    controls: Controls
    tell: Callable[[Attempt], None]

    def patch(self, orbits: Array, guesses: Sequence[Nodes], solve: Solve) -> Iterate:
        """Return the iterate whose burns ``solve`` finds, or raise UnsolvedBurnError."""
        burns, mass = list[Nodes](), 1.0
        for n, guess in enumerate(guesses):
            burn = OneBurn(orbits[n], orbits[n + 1], mass, self.dynamics)
            inner = InnerLoop(burn, self.controls, partial(self._tell, n + 1))
            found = solve(inner, _at_mass(guess, mass))
            if found is None:
                raise UnsolvedBurnError(n + 1)
            burns.append(found)
            mass -= burn.mass_flow * found.duration
        passed_on = [later.points[0, MASS_COSTATE] for later in burns[:0:-1]]
        worths = np.cumprod([1.0, *passed_on])[::-1]
        gains = [
            worths[n] * multipliers(burns[n].points[0])
            - worths[n - 1] * multipliers(burns[n - 1].points[-1])
            for n in range(1, len(burns))
        ]
        slopes = -np.reshape(gains, (-1, 3)) / burn.mass_flow
        return Iterate(orbits, tuple(burns), worths, slopes, 1 / orbits[1:-1, :1])

    def moved(self, variables: Array, near: Iterate, insist: bool) -> Iterate | None:
        """Return the iterate at other variables, or None. Use collocation too if ``insist``."""
        rows = variables.reshape(-1, 3) * near.sizes
        if not (np.hypot(rows[:, 1], rows[:, 2]) < rows[:, 0]).all():
            return None  # no coast leads back along an orbit that is not an ellipse
        orbits = np.vstack([near.orbits[0], reciprocal(rows), near.orbits[-1]])
        iterate = self._attempt(orbits, near.burns, InnerLoop.insist if insist else InnerLoop.shoot)
        return iterate and replace(iterate, sizes=near.sizes)

    def reconsidered(self, iterate: Iterate) -> Iterate | None:
        """Return a quicker iterate through the same orbits, if a wide search finds one."""
        other = self._attempt(iterate.orbits, iterate.burns, InnerLoop.reconsider)
        return other if other and other.cost < (1 - SAME) * iterate.cost else None

    def without_vanishing(self, iterate: Iterate) -> Iterate | None:
        """Return the iterate less a tiny burn, if that is quicker.

        Where a burn vanishes the cost has a sharp point, on which any descent would stall.
        """
        durations = np.array([burn.duration for burn in iterate.burns])
        least = int(durations.argmin())
        if durations[least] > VANISHING * durations.mean():
            return None
        orbits = np.delete(iterate.orbits, max(least, 1), axis=0)
        other = self._attempt(
            orbits, iterate.burns[:least] + iterate.burns[least + 1 :], InnerLoop.shoot
        )
        return other if other and other.cost < iterate.cost else None

    def _attempt(self, orbits: Array, guesses: Sequence[Nodes], solve: Solve) -> Iterate | None:
        try:
            return self.patch(orbits, guesses, solve)
        except UnsolvedBurnError:
            return None

    def _tell(self, number: int, method: Method, size: float, found: Nodes | None) -> None:
        self.tell(Attempt(number, method, size, found.duration if found else None))


def _at_mass(guess: Nodes, mass: float) -> Nodes:
    """Return the guess for another mass at ignition, with the same delta-v."""
    ratio, points = mass / guess.points[0, MASS], guess.points.copy()
    points[:, MASS:MASS_COSTATE] *= ratio
    return replace(guess, points=points, duration=guess.duration * ratio)
