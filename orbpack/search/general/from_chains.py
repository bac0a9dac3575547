"""Seeds from the free-time transfers between the two orbits, shortened to meet a deadline."""

import math
from collections.abc import Iterator
from functools import partial

from orbpack.control.elements import F, G
from orbpack.model import Problem, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.model.scaling import Dynamics
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc.conversion import path_of
from orbpack.shooting.multi_arc.editing import turned
from orbpack.shooting.multi_arc.mission import Mission, Path
from orbpack.shooting.patched import Chain, shorten
from orbpack.shooting.patched.conversion import burns_of

from ..search import Search
from ..seeding import drift_tolls
from ..splits import Family, Split, families_of
from .contest import Contest
from .timing import realised
from .turns import NEGLIGIBLE
from .waits import Wait, with_waits

DEAREST_RIVAL = 1.02  # times the best cost: forces change a transfer's by less than this
OVERLONG = 1.3  # times the time allowed: a longer transfer is shortened before it is split
FLIGHT_SHARE = 0.7  # of the time, for a shortened transfer whose burns need revolutions too
ROUND = 0.03  # an eccentricity below this may matter less than J2
TURNINGS = (math.pi / 3, -math.pi / 3, math.pi / 2, -math.pi / 2)
DOUBT = 3.0  # the factor by which a path may be dearer than its estimate and still be the best


class ChainSeeds:
    """Enters the paths that grow from one search's chains, after and before a ``wait``."""

    def __init__(
        self, contest: Contest, mission: Mission, seeded: Problem, search: Search, wait: Wait
    ) -> None:
        self.contest, self.mission, self.seeded = contest, mission, seeded
        self.search, self.wait = search, wait
        deadline = seeded.deadline or math.inf
        self.time = deadline / search.setting.scale.time - sum(wait) * self._ratio("time")

    def enter_all(self, pool: list[Chain]) -> None:
        """Enter a split of every family that could win. ``pool`` has any chains already solved."""
        limit = min(self.contest.limit, MOST_BURNS)
        starts = [(family, self._fitting(family, limit)) for family in self._families(limit)]
        starts.sort(key=lambda start: self._estimate(*start))
        unhurried = pool or (self.time == math.inf and not self.seeded.forces)
        full = unhurried or any(sum(split) == limit for _, split in starts[:2])
        if full:
            self._enter_unhurried(limit, pool)
        for family, split in starts:
            # Without a deadline, the free-time search says whether to go out to the ceiling.
            if self.time < math.inf or family.impulses.at_ceiling <= self._far:
                self._enter_family(family, split)
        # Two burns half a turn apart cannot make up for the drift of their plane, as more can.
        for burns in sorted({min(limit, 3), min(limit, 5), limit}):
            if not self.contest.paths and not (full and burns == limit):
                self._enter_unhurried(burns, [])

    @property
    def _far(self) -> bool:
        return min(self.search.optima, key=self.search.merit).at_ceiling

    def _enter(self, chain: Chain, source: str) -> Path | None:
        """Enter the chain with each way of joining the problem's ends, and return the best."""
        try:
            burns = burns_of(chain, self.seeded.spacecraft)
            guess = path_of(Transfer(self.seeded, burns, method=""), self.mission)
            guesses = with_waits(guess, self.wait, chain.setting.symmetric)
        except NumericalError:
            return None
        if chain.setting.planar and not self.mission.planar and _is_round(chain):
            # Under J2 it matters most where the burns are from the node, which the chain ignored.
            guesses += [
                each
                for angle in TURNINGS
                for each in with_waits(turned(guess, angle), self.wait, symmetric=False)
            ]
        paths = [self.contest.enter(source, partial(realised, each)) for each in guesses]
        return min(filter(None, paths), key=lambda path: path.cost, default=None)

    def _enter_unhurried(self, burns: int, pool: list[Chain]) -> None:
        """Enter the best chain of so many burns, or the next if that leads nowhere."""
        for _, chain in zip(range(2), self.search.chains(burns, pool), strict=False):
            if chain.duration > OVERLONG * self.time:
                break
            if self._enter(chain, f"{len(chain)} burns in free time"):
                break

    def _enter_family(self, family: Family, split: Split) -> None:
        """Enter the split, or if that leads nowhere a shorter one."""
        for _ in range(3):
            if self._hopeless(family.impulses.delta_v + family.losses.total(split) / DOUBT):
                return
            chain = family.solved(split)
            if chain and self._enter(chain, f"split {'+'.join(map(str, split))}"):
                return
            if max(split) == 1:
                return
            split = tuple((burns + 1) // 2 for burns in split)

    def _families(self, limit: int) -> Iterator[Family]:
        """Yield the families, each with its highest apoapsis lowered until it fits the time."""
        setting, costs = self.search.setting, list[float]()
        for impulses in self.search.optima:
            if impulses.duration > OVERLONG * self.time and len(impulses) > 2:
                losses = [
                    f.losses.total([1] * len(impulses)) for f in families_of(impulses, setting)
                ]
                slow = limit > len(impulses) and max(losses, default=0) > 0.05 * impulses.delta_v
                impulses = shorten(impulses, self.time * (FLIGHT_SHARE if slow else 1))
            if not any(math.isclose(impulses.delta_v, cost, rel_tol=1e-7) for cost in costs):
                costs.append(impulses.delta_v)
                lowered = setting.under_ceiling(impulses.setting.ceiling)
                yield from families_of(impulses, lowered)

    def _estimate(self, family: Family, split: Split) -> float:
        late = max(family.impulses.duration / self.time - 1, 0)
        return (family.impulses.delta_v + family.losses.total(split)) * (1 + 0.1 * min(late, 10))

    def _ratio(self, unit: str) -> float:
        """Return the mission's unit in the search's."""
        return float(getattr(self.mission.scale, unit) / getattr(self.search.setting.scale, unit))

    def _hopeless(self, delta_v: float) -> bool:
        """Whether even in free time that much delta-v loses, unless an element is free to help."""
        problem = self.mission.problem
        helped = problem.forces or problem.initial.free or problem.final.free
        return delta_v > (DEAREST_RIVAL if helped else 1) * self.contest.cost * self._ratio("speed")

    def _fitting(self, family: Family, limit: int) -> Split:
        """Add the burns that save most for their time, while they fit and outweigh J2's drift."""
        losses, count = family.losses, len(family.impulses)
        if limit <= count:
            return family.likeliest_split(limit)
        oblateness = Dynamics.of(self.seeded, family.setting.scale).oblateness
        tolls = drift_tolls(family.impulses, oblateness)
        split, left = [1] * count, self.time - family.impulses.duration
        for _ in range(limit - count):
            gains = [losses.of(n, burns) - losses.of(n, burns + 1) for n, burns in enumerate(split)]
            worth = [
                (gain / (time if left < math.inf else 1), n)
                for n, (gain, time) in enumerate(zip(gains, losses.periods, strict=True))
                if time < left and gain > NEGLIGIBLE * family.impulses.delta_v / split[n] + tolls[n]
            ]
            if not worth:
                break
            n = max(worth)[1]
            split[n], left = split[n] + 1, left - losses.periods[n]
        return tuple(split)


def _is_round(chain: Chain) -> bool:
    orbits = chain.setting.initial, chain.setting.final
    return all(math.hypot(orbit[F], orbit[G]) < ROUND for orbit in orbits)
