"""Sharing the allowed burns among the impulses, and solving the shares that could win."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import permutations

from orbpack.control.problem import ControlProblem
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.patched import PatchedPath, change_thrust, converge
from orbpack.shooting.patched.switching import violations

from .impulsive import impulsive_optima
from .losses import Losses, estimate_losses, split_guess
from .pool import Pool
from .trace import ImpulsiveOptimum, NoImpulses, Trace

Split = tuple[int, ...]

LONGEST_DIRECT = 3.5  # radians: longer burns are too far from impulses to start from them
EASY_SWEEP = 0.8  # radians: where continuation in thrust starts
MOST_SPLITS = 8  # solved for one impulsive optimum
MOST_FAILURES = 3  # if so many splits fail, the rest will too
BOOST = 2.5  # the least by which the thrust is raised for it: nearer, it would fail alike
CUBE_ROOT = 1 / 3  # losses that fall as 1 / n^2 are least with n as this power of them
# A path that runs away is chosen only for a large saving. The smaller share applies if the primer
# shows that the other is no optimum either. It still leaves every pair of coplanar circles to
# Hohmann, whose excess is under 8%.
PREMIUM, LOWER_PREMIUM = 0.3, 0.1
OPTIMISM = 0.4  # of its estimate: the least that a loss turns out to be
SLIGHTEST = 2e-8  # of the delta-v: a split that could at best save less is not worth solving
DOUBT = 2.0  # the factor by which a short burn's estimated loss may be out; more for long ones


@dataclass(frozen=True, eq=False)
class Family:
    """The finite-burn transfers that grow from one impulsive optimum."""

    impulses: PatchedPath
    control: ControlProblem
    losses: Losses
    _paths: dict[Split, PatchedPath] = field(default_factory=dict, init=False)

    def likeliest_split(self, burns: int) -> Split:
        """Return the split with the least estimated loss."""
        weights = [
            loss**CUBE_ROOT if detour < math.inf else 0
            for loss, detour in zip(self.losses.single, self.losses.detours, strict=True)
        ]
        if not any(weights):
            return tuple(int(n < burns) for n in range(len(weights)))
        least = int(burns >= len(weights))
        spare = burns - least * len(weights)
        counts = [least + int(spare * weight / sum(weights)) for weight in weights]
        counts[weights.index(max(weights))] += burns - sum(counts)
        split = tuple(counts)
        while (better := min((split, *_neighbours(split)), key=self.losses.total)) != split:
            split = better
        return split

    def estimate(self, burns: int, optimism: float = 1.0) -> float:
        """Return the delta-v expected with so many burns."""
        return self.impulses.delta_v + optimism * self.losses.total(self.likeliest_split(burns))

    def is_near_impulsive(self, burns: int) -> bool:
        return self.losses.longest_sweep(self.likeliest_split(burns)) < LONGEST_DIRECT

    def best(self, burns: int, trace: Trace) -> PatchedPath | None:
        """Solve the likeliest split, and climb from it through its neighbours."""
        waiting = [self.likeliest_split(burns)]
        tried: set[Split] = set()
        best: PatchedPath | None = None
        while waiting and len(tried) < MOST_SPLITS * self.control.budget.breadth:
            tried.add(split := waiting.pop(0))
            path = self.solved(split)
            outcome = f"delta-v {path.delta_v * self.control.scale.speed:.9g}" if path else "none"
            trace.remark(f"split {'+'.join(map(str, split))}: {outcome}")
            if path and (best is None or path.delta_v < best.delta_v):
                best = path
                waiting = [other for other in self._contenders(split) if other not in tried]
            elif not best and not waiting and len(tried) < MOST_FAILURES:
                untried = set(_neighbours(split)) - tried
                waiting = sorted(untried, key=self.losses.total)[:1]
        return best

    def _contenders(self, split: Split) -> list[Split]:
        """Return the neighbours that the estimate is too rough to rule out, likeliest first."""
        doubt = DOUBT * (1 + min(self.losses.longest_sweep(split), LONGEST_DIRECT))
        doubt *= self.control.budget.breadth
        contenders = []
        for other in _neighbours(split):
            changes = [
                self.losses.of(n, new) - self.losses.of(n, old)
                for n, (old, new) in enumerate(zip(split, other, strict=True))
            ]
            if -doubt * min(changes) - max(changes) > SLIGHTEST * self.impulses.delta_v:
                contenders.append(other)
        return sorted(contenders, key=self.losses.total)

    def solved(self, split: Split) -> PatchedPath | None:
        """Return a split's path, which several seeds and searches may ask for."""
        if split not in self._paths and (path := self._converged(split)):
            self._paths[split] = path
        return self._paths.get(split)

    def _converged(self, split: Split) -> PatchedPath | None:
        """Solve at the engine's thrust, or failing that at a higher one and continue down."""
        sweep = self.losses.longest_sweep(split)
        if sweep < LONGEST_DIRECT and (path := self._seeded(split, self.control)):
            return path
        if 0 in split:
            return None  # only long burns can do another impulse's work
        thrust = self.control.engine.thrust
        path = self._seeded(split, self.control.at_thrust(thrust * max(sweep / EASY_SWEEP, BOOST)))
        return path and change_thrust(path, thrust)

    def _seeded(self, split: Split, control: ControlProblem) -> PatchedPath | None:
        try:
            return converge(split_guess(self.impulses, split, control))
        except NumericalError:
            return None


@dataclass(frozen=True, eq=False)
class Ideal:
    """A problem's impulsive ``optima``, cheapest first, and the families that grow from them."""

    control: ControlProblem
    optima: list[PatchedPath]
    families: list[Family]
    premium: float

    @classmethod
    def of(cls, control: ControlProblem, trace: Trace) -> "Ideal | None":
        optima = impulsive_optima(control)
        for impulses in optima:
            trace.record(ImpulsiveOptimum(len(impulses), impulses.delta_v * control.scale.speed))
        if not (families := [family for each in optima for family in families_of(each, control)]):
            trace.record(NoImpulses())
            return None
        bounded = [impulses for impulses in optima if not impulses.runs_away]
        genuine = bounded and not violations(bounded[0])
        return cls(control, optima, families, PREMIUM if genuine else LOWER_PREMIUM)

    def best_of(self, optima: Iterable[PatchedPath]) -> PatchedPath:
        return min(optima, key=Pool[PatchedPath](self.premium).merit)

    @cached_property
    def best(self) -> PatchedPath:
        return self.best_of(self.optima)


def families_of(impulses: PatchedPath, control: ControlProblem) -> list[Family]:
    """Return the optimum's family, and a second if a coast part-way through an impulse would dip.

    The second flies each such impulse as one burn, so that it needs no detour.
    """
    try:
        losses = estimate_losses(impulses, control)
    except NumericalError:
        return []
    families = [Family(impulses, control, losses)]
    if any(losses.detours):
        detours = [math.inf if detour else 0.0 for detour in losses.detours]
        families.append(Family(impulses, control, replace(losses, detours=detours)))
    return families


def _neighbours(split: Split) -> Iterator[Split]:
    """Yield the splits with one burn moved."""
    for giver, taker in permutations(range(len(split)), 2):
        if split[giver]:
            yield tuple(n - (i == giver) + (i == taker) for i, n in enumerate(split))
