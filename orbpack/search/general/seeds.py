"""Which seeds a problem gets, and in what order."""

import math
from functools import cached_property

from orbpack.control.elements import P
from orbpack.model import Problem, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.numerics.effort import Effort
from orbpack.shooting.multi_arc.conversion import path_of
from orbpack.shooting.multi_arc.mission import BURN, Path, mission_of
from orbpack.shooting.patched import Chain
from orbpack.shooting.setting import setting_of

from ..burn_count import fewest_burns
from ..free_time import capacity_of
from ..search import Search
from .contest import Contest
from .from_chains import ChainSeeds
from .from_pairs import enter_pairs
from .from_spirals import Spirals
from .from_windows import enter_windows
from .timing import realised
from .waits import NO_WAIT, useful_waits, with_waits

SAME_ORBIT = 1e-9
BUSY = 0.2  # of the time: with the engine on for more, a smoothed throttle is the better seed
LONG = 1.5  # radians: with no burn so long, it finds nothing that impulses do not
SECOND_OPINION = 3e4  # the work that it gets once there is a transfer
FEW_TURNS = 6  # with more, one kind of seed is enough
HURRIED = 1.5  # times the impulsive transfer's time: a shorter deadline may call for another route


class Seeds:
    """The seeds of a contest's problem, with its free elements at the values in ``seeded``."""

    def __init__(self, contest: Contest, seeded: Problem, effort: Effort) -> None:
        self.contest, self.seeded, self.effort = contest, seeded, effort
        self.setting = setting_of(seeded, effort)
        self.mission = mission_of(contest.problem, self.setting, seeded)

    @cached_property
    def search(self) -> Search | None:
        """The free-time search between the two orbits, unless they are one."""
        if self.setting.change < SAME_ORBIT:
            return None
        search = Search(self.setting, self.contest.progress)
        return search if search.families else None

    @cached_property
    def spirals(self) -> Spirals:
        mission = self.mission
        delta_v = mission.change / math.sqrt(mission.start.place[P]) / 2
        if self.search:
            ideal = min(self.search.optima, key=self.search.merit).delta_v
            ideal *= self.setting.scale.speed / mission.scale.speed
            delta_v = max(ideal, delta_v * (mission.change > self.setting.change))
        return Spirals(self.contest, mission, delta_v)

    @property
    def busy(self) -> bool:
        """Whether the burns must be long, and there may be about one for each revolution."""
        spirals = self.spirals
        return spirals.duty > BUSY and spirals.turns < max(FEW_TURNS, 2 * self.contest.limit)

    def enter_guess(self, guess: Transfer) -> None:
        def converged() -> Path | None:
            path = path_of(guess, self.mission)
            if self.mission.scale.least_time:
                path = path.under(thrift=0.0, haste=self.mission.dynamics.thrust)
            paths = filter(None, map(realised, with_waits(path, NO_WAIT, symmetric=False)))
            return min(paths, key=lambda each: each.cost, default=None)

        self.contest.enter("the guess", converged)

    def enter_in_free_time(self) -> None:
        contest, search = self.contest, self.search
        if not search:
            return
        pool: list[Chain] = []
        if not contest.problem.burns and contest.limit > MOST_BURNS:
            contest.limit, pool = fewest_burns(search, capacity_of(contest.problem, search))
        if contest.limit:
            ChainSeeds(contest, self.mission, self.seeded, search, NO_WAIT).enter_all(pool)
            enter_windows(contest, self.mission, self.setting.change)

    def enter_under_deadline(self) -> None:
        """Enter every kind of seed that could win. If ``busy``, the spirals are in already."""
        contest, problem, spirals = self.contest, self.contest.problem, self.spirals
        few = spirals.turns < FEW_TURNS
        if contest.paths and self.busy and not contest.thinned and not few:
            return
        flight = self._enter_chains() if self.search else 0.0
        pinned = problem.initial.true_anomaly is not None or problem.final.true_anomaly is not None
        if pinned or (problem.deadline or 0) < HURRIED * flight or not contest.paths:
            enter_pairs(contest, self.mission, self.seeded)
        enter_windows(contest, self.mission, self.setting.change)
        contest.improve()
        if self.busy:
            return
        if not contest.paths:
            spirals.enter()
        elif few and (_longest_burn(contest.paths[0]) > LONG or self.effort.breadth > 1):
            with self.effort.at_most(SECOND_OPINION):
                spirals.enter(contest.paths[0].angle)

    def _enter_chains(self) -> float:
        """Return the time that the impulsive transfer takes."""
        assert self.search
        bounded = [each for each in self.search.optima if not each.at_ceiling]
        flight = (bounded or self.search.optima)[0].duration * self.setting.scale.time
        for wait, drifted in useful_waits(self.seeded, flight):
            search = self.search
            if wait != NO_WAIT:
                search = Search(setting_of(drifted, self.effort), self.contest.progress)
            if search.families:
                ChainSeeds(self.contest, self.mission, drifted, search, wait).enter_all([])
        return flight


def _longest_burn(path: Path) -> float:
    return float(path.lengths[path.modes == BURN].max(initial=0))
