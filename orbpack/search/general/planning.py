"""From a problem to its best checked transfer, or to the reason why there is none."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from orbpack.model import InputError, Problem, Transfer
from orbpack.model.ends import settled
from orbpack.model.progress import Progress
from orbpack.numerics.effort import Effort
from orbpack.shooting.multi_arc.conversion import METHOD, ends_of
from orbpack.shooting.multi_arc.mission import Path
from orbpack.verify.checks import checked, propellant_fault

from ..comparison import why_stopped
from .coasting import coasted
from .contest import Contest
from .free_elements import seeded_problems
from .from_spirals import slowed
from .remarks import remarked, time_in_words
from .seeds import Seeds

MOST_RESEEDINGS = 3
GAIN = 1e-8  # of the cost: after a smaller one the free elements have settled


def plan(problem: Problem, guess: Transfer | None, effort: Effort, progress: Progress) -> Transfer:
    """Return the best checked transfer, or a failed one with the reason."""
    if (coast := coasted(problem)) and (coast := checked(coast)).status != "failed":
        return coast
    planner = Planner(problem, effort, progress)
    found = planner.best(guess)
    if planner.contest.struck:
        # A route through the body crowds out the dearer ones that go around it.
        progress("looking for a route that clears the body")
        around = Planner(problem, effort, progress, wary=True).best(guess)
        found = min(filter(None, (found, around)), key=_rank, default=None)
    if found and found[0].status != "failed":
        return remarked(*found, planner.seeds.search)
    if found and not planner.too_soon:
        return _with_remedy(found[0])
    return Transfer(problem, (), method=METHOD, reason=planner.why_none())


class Planner:
    """One problem's search. ``seeds`` are those that were entered last."""

    def __init__(
        self, problem: Problem, effort: Effort, progress: Progress, wary: bool = False
    ) -> None:
        self.problem, self.effort = problem, effort
        self.contest = Contest(problem, progress, wary)

    def best(self, guess: Transfer | None = None) -> tuple[Transfer, Path] | None:
        contest, problem = self.contest, self.problem
        for seeded in seeded_problems(problem):
            self._enter(seeded, guess)
        # The search is broader with every element fixed, so it has the last word on the burns.
        for _ in range(MOST_RESEEDINGS if problem.initial.free or problem.final.free else 0):
            cost = contest.cost
            if contest.paths:
                with suppress(InputError):
                    self._enter(_settled(problem, contest.paths[0]), None)
            if not contest.cost < cost * (1 - GAIN):
                break
        contest.reconsider()
        return contest.verdict()

    def _enter(self, seeded: Problem, guess: Transfer | None) -> None:
        contest = self.contest
        self.seeds = seeds = Seeds(contest, seeded, self.effort)
        if guess and guess.burns and not guess.is_impulsive:
            seeds.enter_guess(guess)
        if self.problem.objective == "time":
            seeds.spirals.enter()
        elif not self.problem.deadline:
            seeds.enter_in_free_time()
        else:
            if seeds.busy:
                seeds.spirals.enter()
            if contest.paths or not (seeds.busy and self.too_soon):
                seeds.enter_under_deadline()
            if not contest.paths and self.fastest and not self.too_soon:
                contest.enter(
                    "the fastest transfer, slowed", partial(slowed, self.fastest[1], seeds.mission)
                )
        contest.improve()

    @cached_property
    def fastest(self) -> tuple[Transfer, Path] | None:
        """The transfer of least time with the engine always on, whatever propellant that takes."""
        spacecraft = replace(self.problem.spacecraft, dry_mass=0.0)
        problem = replace(
            self.problem,
            spacecraft=spacecraft,
            burns=None,
            time=None,
            max_time=None,
            objective="time",
        )
        self.contest.progress("looking for the minimum time")
        found = Planner(problem, self.effort, self.contest.progress).best()
        return found if found and found[0].status != "failed" else None

    @property
    def too_soon(self) -> bool:
        deadline = self.problem.deadline
        if not deadline or self.problem.objective == "time" or self.contest.paths:
            return False
        return bool(self.fastest and deadline < self.fastest[0].transfer_time)

    def why_none(self) -> str:
        problem, contest = self.problem, self.contest
        deadline = time_in_words(problem.deadline or 0.0, problem)
        if self.too_soon and self.fastest:
            least = time_in_words(self.fastest[0].transfer_time, problem)
            return f"the thrust limits it: the minimum time is {least}, and {deadline} is allowed"
        if self.effort.exhausted:
            return why_stopped(self.effort)
        if search := self.seeds.search:
            delta_v = search.optima[0].delta_v / search.setting.exhaust_speed
            if fault := propellant_fault(problem, problem.spacecraft.mass * np.exp(-delta_v)):
                return f"even with impulses in free time, {fault}"
        if contest.thinned:
            return (
                f"no transfer of at most {contest.limit} burns converged;"
                f" one of {contest.thinned} does"
            )
        if not contest.limit:
            return "the thrust is too low for a transfer in free time; give max_time"
        if problem.deadline and problem.objective == "fuel":
            return f"no transfer within {deadline} converged; allow more time, thrust or burns"
        return "no transfer converged" + ("; allow more burns" if problem.burns else "")


def _rank(found: tuple[Transfer, Path]) -> tuple[bool, float]:
    return found[0].status == "failed", found[1].cost


def _settled(problem: Problem, path: Path) -> Problem:
    """Return the problem with the values that the path gives its free elements, still free."""
    initial, final = (
        replace(settled(orbit, state[:3], state[3:], problem.body.mu), free=orbit.free)
        for orbit, state in zip((problem.initial, problem.final), ends_of(path), strict=True)
    )
    return replace(problem, initial=initial, final=final)


def _with_remedy(transfer: Transfer) -> Transfer:
    """Say what to change, where the best transfer fails for a reason that the time decides."""
    problem, faults = transfer.problem, {c.name for c in transfer.checks if not c.passed}
    reason = transfer.reason
    if "dry_mass" in faults and problem.objective == "time":
        reason = f"at the minimum time, {reason}; for least fuel give max_time instead"
    elif "dry_mass" in faults and problem.deadline:
        reason = f"the propellant limits it: {reason}; more time would need less"
    elif "transfer_time" in faults and problem.objective == "time":
        least = time_in_words(transfer.transfer_time, problem)
        allowed = time_in_words(problem.deadline or 0.0, problem)
        reason = f"the thrust limits it: the minimum time is {least}, and {allowed} is allowed"
    return replace(transfer, reason=reason)
