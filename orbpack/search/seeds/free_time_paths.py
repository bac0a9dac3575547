"""The transfers in free time between the two orbits, shortened to meet a deadline."""

import math
from collections.abc import Generator, Iterator
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice

from orbpack.control.elements import F, G
from orbpack.control.problem import ControlProblem
from orbpack.model.problem import MOST_BURNS, is_rendezvous
from orbpack.numerics.errors import NumericalError
from orbpack.physics.forces import forces_of
from orbpack.shooting import patched
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.conversion import path_of
from orbpack.shooting.multi_arc.editing import turned
from orbpack.shooting.multi_arc.timing import realised
from orbpack.shooting.patched import PatchedPath

from ..aim import Aim
from ..losses import drift_tolls
from ..meetings import ROUND
from ..moves.promising_turns import NEGLIGIBLE
from ..precession import useful_waits
from ..queue import Candidate
from ..search import Search
from ..splits import Family, Ideal, Split, families_of
from ..waits import NO_WAIT, Wait, with_waits

HELP = 1.02  # forces and free elements change a transfer's cost by less than this factor
OVERLONG = 1.3  # times the time allowed: a longer transfer is shortened before it is split
FLIGHT_SHARE = 0.7  # of the time, for a shortened transfer whose burns need revolutions too
COSTLY = 0.05  # of the delta-v: a burn that loses more does need them
# From the node. J2 swings the elements twice in a revolution, so these reach its other valleys.
TURNINGS = (math.pi / 3, -math.pi / 3, math.pi / 2, -math.pi / 2)
LONG_WAIT = 1000.0  # scaled: after so long a wait for a moving end, each turning takes seconds
DOUBT = 3.0  # the factor by which a path may be dearer than its estimate and still be the best
FALLBACKS = (3, 5)  # burns: two that are half a turn apart cannot undo their plane's drift
HALVINGS = 3  # of a split that leads nowhere: with fewer burns the drift is less
ALIKE = 1e-7  # relative: shortened optima whose costs are this close are one
WAITING = 0.8  # of the work that is left, for the paths that wait for precession
LATENESS, LATEST = 0.1, 10  # a family's cost rises by about this for each deadline that it is late


def free_time_paths(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    if not (aim.ideal and search.most_burns) or aim.control.time_weight:
        return
    for wait, drifted in useful_waits(aim.seeded, flight_time(aim), aim.trace):
        shifted = (
            aim if wait == NO_WAIT else Aim(aim.problem, drifted, aim.budget, aim.trace.aside())
        )
        if not shifted.ideal:
            continue
        # A wait of thousands of revolutions could use up all the work, and still fail.
        work = WAITING * aim.budget.left if any(wait) else math.inf
        with aim.budget.at_most(work) if work < math.inf else nullcontext():
            yield from _Joiner(search, aim.control, shifted, shifted.ideal, wait).candidates()


def flight_time(aim: Aim) -> float:
    """Return the time that the impulsive transfer takes, in the problem's units."""
    if not aim.ideal:
        return 0.0
    bounded = [each for each in aim.ideal.optima if not each.runs_away]
    return (bounded or aim.ideal.optima)[0].duration * aim.relaxed.scale.time


@dataclass(frozen=True)
class _Joiner:
    """Joins the paths of one ``aim`` to the problem's ends, after and before a ``wait``."""

    search: Search[MultiArcPath]
    control: ControlProblem
    aim: Aim
    ideal: Ideal
    wait: Wait
    outcomes: dict[PatchedPath, bool] = field(default_factory=dict)  # whether each has joined

    @property
    def time(self) -> float:
        """That which is left for the flight, in the units of the aim."""
        own = self.aim.relaxed.scale.time
        return (
            (self.aim.problem.deadline or math.inf) - sum(self.wait) * self.control.scale.time
        ) / own

    def candidates(self) -> Iterator[Candidate[MultiArcPath]]:
        """Yield a split of every family that could win."""
        most = min(self.search.most_burns, MOST_BURNS)
        starts = [(family, self._fitting(family, most)) for family in self._families(most)]
        starts.sort(key=lambda start: self._estimate(*start))
        unhurried = self.aim.known or (self.time == math.inf and not self.aim.problem.forces)
        full = unhurried or any(sum(split) == most for _, split in starts[:2])
        if full:
            yield from self._unhurried(most)
        for family, split in starts:
            # Without a deadline, the search in free time says whether to run away.
            if self.time < math.inf or family.impulses.runs_away <= self.ideal.best.runs_away:
                yield from self._splits(family, split)
        for burns in sorted({most, *(min(most, few) for few in FALLBACKS)}):
            if not self.search.pool.best and not (full and burns == most):
                yield from self._unhurried(burns)

    def _unhurried(self, burns: int) -> Iterator[Candidate[MultiArcPath]]:
        """Yield the best path of so many burns, and the next if that leads nowhere."""
        for path in islice(self.search.repertoire.in_free_time(self.aim, burns), 2):
            if path.duration > OVERLONG * self.time:
                return
            if (yield from self._tried(path, f"{len(path)} burns in free time")):
                return

    def _splits(self, family: Family, split: Split) -> Iterator[Candidate[MultiArcPath]]:
        """Yield the split, and if that leads nowhere a shorter one."""
        for _ in range(HALVINGS):
            if self._hopeless(family.impulses.delta_v + family.losses.total(split) / DOUBT):
                return
            path, label = family.solved(split), f"split {'+'.join(map(str, split))}"
            if (path and (yield from self._tried(path, label))) or max(split) == 1:
                return
            split = tuple((burns + 1) // 2 for burns in split)

    def _tried(
        self, path: PatchedPath, label: str
    ) -> Generator[Candidate[MultiArcPath], None, bool]:
        """Yield a path's candidates unless they have been tried, and return whether any joined."""
        if path not in self.outcomes:
            yield from (joined := self._joined(path, label))
            self.outcomes[path] = any(candidate.path for candidate in joined)
        return self.outcomes[path]

    def _joined(self, path: PatchedPath, label: str) -> list[Candidate[MultiArcPath]]:
        """Return a candidate for each way of joining the problem's ends."""
        try:
            guess = path_of(patched.METHOD.transfer_of(path), self.control)
            guesses = with_waits(guess, self.wait, path.control.symmetric)
            turnable = path.control.planar and not is_rendezvous(self.aim.problem)
            turnable &= not (self.control.final.moves and sum(self.wait) > LONG_WAIT)
            if turnable and not self.control.planar and _is_round(path):
                # Under J2 the burns' angle from the node matters, and the path ignored it.
                turns = (turned(guess, angle) for angle in TURNINGS)
                guesses += [each for turn in turns for each in with_waits(turn, self.wait, False)]
        except NumericalError:
            return []
        return [Candidate(label, partial(realised, each)) for each in guesses]

    def _families(self, most: int) -> Iterator[Family]:
        """Yield the families, each with its highest apoapsis lowered until it fits the time."""
        costs: list[float] = []
        for impulses in self.ideal.optima:
            if impulses.duration > OVERLONG * self.time and len(impulses) > 2:
                single = [1] * len(impulses)
                losses = [each.losses.total(single) for each in self._grown_from(impulses)]
                slow = most > len(impulses) and max(losses, default=0) > COSTLY * impulses.delta_v
                impulses = patched.shorten(impulses, self.time * (FLIGHT_SHARE if slow else 1))
            if not any(math.isclose(impulses.delta_v, cost, rel_tol=ALIKE) for cost in costs):
                costs.append(impulses.delta_v)
                yield from self._grown_from(impulses)

    def _grown_from(self, impulses: PatchedPath) -> list[Family]:
        known = [family for family in self.ideal.families if family.impulses is impulses]
        return known or families_of(
            impulses, replace(self.aim.relaxed, limits=impulses.control.limits)
        )

    def _estimate(self, family: Family, split: Split) -> float:
        late = min(max(family.impulses.duration / self.time - 1, 0), LATEST)
        return (family.impulses.delta_v + family.losses.total(split)) * (1 + LATENESS * late)

    def _hopeless(self, delta_v: float) -> bool:
        """Whether even in free time that much delta-v loses, unless something can help."""
        problem = self.aim.problem
        helped = problem.forces or problem.initial.free or problem.final.free
        least = self.search.pool.least * self.control.scale.speed / self.aim.relaxed.scale.speed
        return delta_v > (HELP if helped else 1) * least

    def _fitting(self, family: Family, most: int) -> Split:
        """Add the burns that save most for their time, while they fit and outweigh the drift."""
        losses, count = family.losses, len(family.impulses)
        if most <= count:
            return family.likeliest_split(most)
        tolls = drift_tolls(family.impulses, forces_of(self.aim.seeded))
        split, left = [1] * count, self.time - family.impulses.duration
        for _ in range(most - count):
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


def _is_round(path: PatchedPath) -> bool:
    return all(math.hypot(end.place[F], end.place[G]) < ROUND for end in path.control.ends)
