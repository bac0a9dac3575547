"""Seeds from the free-time transfers between the two orbits, shortened to meet a deadline."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import permutations

import numpy as np

from orbpack.methods.conversion import burns_of
from orbpack.methods.modified_patched import Chain
from orbpack.methods.multi_arc.conversion import path_of
from orbpack.methods.multi_arc.mission import Mission, Path
from orbpack.model import Problem, Transfer
from orbpack.model.problem import MOST_BURNS

from ..search import Search
from ..splits import Family, Split
from .contest import Contest
from .timing import realised
from .waits import Wait, with_waits

NEGLIGIBLE = 1e-7  # of the delta-v: a further burn that saves less is not worth its revolution
HOPE = 3.0  # the factor by which a change of split may do better than its estimate
SQUEEZE = 0.4  # of a revolution's time: what it takes once the burns are shared out in a hurry
MOST_SPLITS, MOST_LARGE_SPLITS, LARGE = 14, 6, 30
DEAREST_RIVAL = 1.02  # times the best cost: forces change a transfer's by less than this


class ChainSeeds:
    """Enters the paths that grow from one search's chains, after and before a ``wait``."""

    def __init__(
        self, contest: Contest, mission: Mission, seeded: Problem, search: Search, wait: Wait
    ) -> None:
        self.contest, self.mission, self.seeded = contest, mission, seeded
        self.search, self.wait = search, wait
        deadline = seeded.deadline or math.inf
        self.time = deadline / search.setting.scale.time - sum(wait) * self._ratio("time")

    def enter(self, chain: Chain, source: str) -> Path | None:
        """Enter the chain with each way of joining the problem's ends, and return the best."""
        try:
            burns = burns_of(chain, self.seeded.spacecraft)
            guess = path_of(Transfer(self.seeded, burns, method=""), self.mission)
            guesses = with_waits(guess, self.wait, chain.setting.symmetric)
        except ArithmeticError:
            return None
        paths = [self.contest.enter(source, partial(realised, each)) for each in guesses]
        return min(filter(None, paths), key=lambda path: path.cost, default=None)

    def enter_unhurried(self, burns: int, pool: list[Chain]) -> None:
        """Enter the best chain of so many burns, or the next if that leads nowhere."""
        for _, chain in zip(range(3), self.search.chains(burns, pool), strict=False):
            if chain.duration > 2 * self.time or self.enter(
                chain, f"{len(chain)} burns in free time"
            ):
                break

    def enter_hurried(self) -> None:
        """Climb through the splits of every family, from those that just fit into the time."""
        limit = min(self.contest.limit, MOST_BURNS)
        starts = [(family, self._fitting(family, limit)) for family in self.search.families]
        if any(sum(split) == limit for _, split in starts):
            self.enter_unhurried(limit, [])
        starts.sort(key=lambda start: start[0].impulses.delta_v + start[0].losses.total(start[1]))
        for family, split in starts:
            if not self._hopeless(family.impulses.delta_v):
                self._climb(family, split, limit)

    def _ratio(self, unit: str) -> float:
        """Return the mission's unit in the search's."""
        return float(getattr(self.mission.scale, unit) / getattr(self.search.setting.scale, unit))

    def _hopeless(self, delta_v: float) -> bool:
        """Whether even in free time that much delta-v loses, unless an element is free to help."""
        problem = self.mission.problem
        margin = (
            DEAREST_RIVAL if problem.forces or problem.initial.free or problem.final.free else 1
        )
        return delta_v > margin * self.contest.cost * self._ratio("speed")

    def _fitting(self, family: Family, limit: int) -> Split:
        """Add the burns that save most for their time, while the deadline has room for them."""
        losses, count = family.losses, len(family.impulses)
        if limit <= count:
            return family.likeliest_split(limit)
        split, left = [1] * count, self.time - family.impulses.duration
        for _ in range(limit - count):
            gains = [losses.of(n, burns) - losses.of(n, burns + 1) for n, burns in enumerate(split)]
            worth = [
                (gain / time, n)
                for n, (gain, time) in enumerate(zip(gains, losses.periods, strict=True))
                if time < left and gain > NEGLIGIBLE * family.impulses.delta_v / split[n]
            ]
            if not worth:
                break
            n = max(worth)[1]
            split[n], left = split[n] + 1, left - losses.periods[n]
        return tuple(split)

    def _climb(self, family: Family, split: Split, limit: int) -> None:
        best: Path | None = None
        waiting, tried = [split], set[Split]()
        while waiting and len(tried) < (MOST_SPLITS if sum(split) < LARGE else MOST_LARGE_SPLITS):
            tried.add(trial := waiting.pop(0))
            chain = family.solved(trial)
            if chain and not self._hopeless(chain.delta_v):
                path = self.enter(chain, f"split {'+'.join(map(str, trial))}")
                if path and (best is None or path.cost < best.cost * (1 - NEGLIGIBLE)):
                    best, split = path, trial
                    waiting = [
                        each
                        for each in self._rivals(family, split, limit, best)
                        if each not in tried
                    ]
            if not best and not waiting and len(tried) < 3:
                waiting = [
                    each for each in self._rivals(family, split, limit, None) if each not in tried
                ]

    def _rivals(self, family: Family, split: Split, limit: int, path: Path | None) -> list[Split]:
        """Return the neighbours whose saving may outweigh the price of their time, best first."""
        losses = family.losses
        price = max(path.price, 0) * self._ratio("speed") / self._ratio("time") if path else 0.0
        # Where the time is exact, another revolution may suit it better whatever the price says.
        exact = path is None or not self.mission.may_arrive_early
        ranked = []
        for other in _neighbours(split):
            gain = losses.total(split) - losses.total(other)
            time = sum(
                p * (new - old)
                for p, old, new in zip(losses.periods, split, other, strict=True)
                if new != old
            )
            hope = gain * (HOPE if gain > 0 else 1 / HOPE) - price * time * (
                SQUEEZE if time > 0 else 1
            )
            fits = time <= 0 or time * SQUEEZE < self.time - family.impulses.duration / 2
            if (
                sum(other) <= limit
                and fits
                and (exact or hope > NEGLIGIBLE * family.impulses.delta_v)
            ):
                ranked.append((gain - price * time * SQUEEZE**0.5, other))
        return [other for _, other in sorted(ranked, reverse=True)]


def _neighbours(split: Split) -> Iterator[Split]:
    """Yield the splits with burns added, taken or moved: one, or among many a share of them."""
    steps = np.eye(len(split) + 1, len(split), dtype=int)
    for giver, taker in permutations(range(len(steps)), 2):
        smaller = min(split[n] for n in (giver, taker) if n < len(split))
        for size in sorted({1 + smaller // 8, 1 + smaller // 24}):
            other = split + size * (steps[taker] - steps[giver])
            if other.min() >= 1 or (sum(split) < len(split) and other.min() == 0 < other.max()):
                yield tuple(other.tolist())
