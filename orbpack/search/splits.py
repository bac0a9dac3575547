"""Sharing the allowed burns among the impulses, and solving the shares that could win."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import permutations

from orbpack.model.progress import Progress
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.patched import Chain, change_thrust, converge
from orbpack.shooting.setting import Setting

from .seeding import Losses, estimate_losses, split_impulses

Split = tuple[int, ...]

LONGEST_DIRECT = 3.5  # radians: longer burns are too far from impulses to start from them
EASY_SWEEP = 0.8  # radians: where continuation in thrust starts
MOST_SPLITS = 8  # solved for one impulsive optimum
OPTIMISM = 0.4  # of its estimate: the least that a loss turns out to be
SLIGHTEST = 2e-8  # of the delta-v: a split that could at best save less is not worth solving
DOUBT = 2.0  # the factor by which a short burn's estimated loss may be out; more for long ones


@dataclass(frozen=True, eq=False)
class Family:
    """The finite-burn transfers that grow from one impulsive optimum."""

    impulses: Chain
    setting: Setting
    losses: Losses

    def likeliest_split(self, burns: int) -> Split:
        """Return the split with the least estimated loss."""
        # Losses that fall as 1 / n^2 are least with n in proportion to their cube roots.
        weights = [
            loss ** (1 / 3) if detour < math.inf else 0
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

    def best(self, burns: int, progress: Progress) -> Chain | None:
        """Solve the likeliest split, and climb from it through its neighbours."""
        waiting = [self.likeliest_split(burns)]
        tried: set[Split] = set()
        best: Chain | None = None
        while waiting and len(tried) < MOST_SPLITS * self.setting.effort.breadth:
            tried.add(split := waiting.pop(0))
            chain = self.solved(split)
            outcome = f"delta-v {chain.delta_v * self.setting.scale.speed:.9g}" if chain else "none"
            progress(f"split {'+'.join(map(str, split))}: {outcome}")
            if chain and (best is None or chain.delta_v < best.delta_v):
                best = chain
                waiting = [other for other in self._rivals(split) if other not in tried]
            elif not best and not waiting and len(tried) < 3:
                untried = set(_neighbours(split)) - tried
                waiting = sorted(untried, key=self.losses.total)[:1]
        return best

    def _rivals(self, split: Split) -> list[Split]:
        """Return the neighbours that the estimate is too rough to rule out, likeliest first."""
        doubt = DOUBT * (1 + min(self.losses.longest_sweep(split), LONGEST_DIRECT))
        doubt *= self.setting.effort.breadth
        rivals = []
        for other in _neighbours(split):
            changes = [
                self.losses.of(n, new) - self.losses.of(n, old)
                for n, (old, new) in enumerate(zip(split, other, strict=True))
            ]
            if -doubt * min(changes) - max(changes) > SLIGHTEST * self.impulses.delta_v:
                rivals.append(other)
        return sorted(rivals, key=self.losses.total)

    def solved(self, split: Split) -> Chain | None:
        """Solve at the engine's thrust, or failing that at a higher one and continue down."""
        sweep = self.losses.longest_sweep(split)
        if sweep < LONGEST_DIRECT and (chain := self._seeded(split, self.setting)):
            return chain
        if 0 in split:
            return None  # only long burns can do another impulse's work
        inertia = self.setting.inertia * min(EASY_SWEEP / sweep, 0.4)
        chain = self._seeded(split, replace(self.setting, inertia=inertia))
        return chain and change_thrust(chain, self.setting.inertia)

    def _seeded(self, split: Split, setting: Setting) -> Chain | None:
        try:
            return converge(setting, split_impulses(self.impulses, split, setting))
        except NumericalError:
            return None


def families_of(impulses: Chain, setting: Setting) -> list[Family]:
    """Return the optimum's family, and a second if a coast part-way through an impulse would dip.

    The second flies each such impulse as one burn, so that it needs no detour.
    """
    try:
        losses = estimate_losses(impulses, setting)
    except NumericalError:
        return []
    families = [Family(impulses, setting, losses)]
    if any(losses.detours):
        detours = [math.inf if detour else 0.0 for detour in losses.detours]
        families.append(Family(impulses, setting, replace(losses, detours=detours)))
    return families


def _neighbours(split: Split) -> Iterator[Split]:
    """Yield the splits with one burn moved."""
    for giver, taker in permutations(range(len(split)), 2):
        if split[giver]:
            yield tuple(n - (i == giver) + (i == taker) for i, n in enumerate(split))
