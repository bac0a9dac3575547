"""The inner loop: one burn, by the method asked for first and then by the other."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from .collocation import collocate
from .controls import Controls, Method
from .one_burn import PRIMER, Nodes, OneBurn, turned
from .shooting import shoot

# In radians. Shooting forgives little; collocation ends by trying the far side of the orbit.
SHOOTING_PERTURBATIONS = (0.03, -0.1, 0.3)
COLLOCATION_PERTURBATIONS = (0.1, -0.3, 0.8, -1.2, 1.8, -2.4, math.pi)
STEERING_SHARE, STRETCH_SHARE = 0.1, 0.35  # of the perturbation
# An extremal need not be a minimum. One so many times the guess's length is compared with others.
SUSPECT, OPINIONS = 1.4, 3
BRIEF = 100  # iterations of collocation, within which a guess that is near converges
SAME = 1e-6  # relative: extremals whose lengths agree so well are one, found twice


@dataclass(frozen=True)
class InnerLoop:
    """Solves one burn. ``tell`` is given each attempt's method, perturbation and result."""

    burn: OneBurn
    controls: Controls
    tell: Callable[[Method, float, Nodes | None], None]

    def solve(self, guess: Nodes, retries: int | None = None) -> Nodes | None:
        """Return the quickest extremal found, or None. Each method has so many ``retries``."""
        found: list[Nodes] = []
        for extremal in filter(None, self._attempts(guess, retries)):
            again = any(
                math.isclose(each.duration, extremal.duration, rel_tol=SAME) for each in found
            )
            found.append(extremal)
            if again or extremal.duration < SUSPECT * guess.duration or len(found) == OPINIONS:
                break
        return min(found, key=lambda each: each.duration, default=None)

    def insist(self, near: Nodes) -> Nodes | None:
        """Solve with few retries and iterations: in a line search, a shorter step may do."""
        limit = min(self.controls.collocation_iterations, BRIEF)
        return replace(self, controls=replace(self.controls, collocation_iterations=limit)).solve(
            near, 1
        )

    def reconsider(self, known: Nodes) -> Nodes | None:
        """Return the quickest extremal that any attempt reaches from one that is known."""
        found = filter(None, self._attempts(known, None))
        return min(found, key=lambda each: each.duration, default=None)

    def _attempts(self, guess: Nodes, retries: int | None) -> Iterator[Nodes | None]:
        if guess.method == "shooting" and guess.costated:
            for size in (0.0, *SHOOTING_PERTURBATIONS[:retries]):
                if found := self.shoot(guess, size):
                    yield found
                    break
        for size in (0.0, *COLLOCATION_PERTURBATIONS[:retries]):
            rough = collocate(self.burn, perturbed(guess, size), self.controls)
            self.tell("collocation", size, rough)
            yield rough and self.shoot(rough)
        if guess.method == "collocation" and guess.costated:
            yield self.shoot(guess)  # tight limits on collocation need not waste the costates

    def shoot(self, guess: Nodes, perturbation: float = 0.0) -> Nodes | None:
        tolerance, iterations = self.controls.shooting_tolerance, self.controls.shooting_iterations
        found = shoot(self.burn, perturbed(guess, perturbation), tolerance, iterations)
        self.tell("shooting", perturbation, found)
        return found


def perturbed(guess: Nodes, size: float) -> Nodes:
    """Return the guess moved around the body by ``size`` radians, steered aside and stretched."""
    if not size:
        return guess
    points = turned(turned(guess.points, size), STEERING_SHARE * size, (PRIMER.start,))
    return replace(guess, points=points, duration=guess.duration * math.exp(STRETCH_SHARE * size))
