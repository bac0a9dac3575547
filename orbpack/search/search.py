"""The search: converge the most promising candidate, queue its neighbours, and stop when none
could win."""

import math
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain
from typing import Generic

from numpy.linalg import LinAlgError

from orbpack.model import Problem, Transfer
from orbpack.numerics.budget import Budget
from orbpack.numerics.errors import NumericalError
from orbpack.propagation.compiled import checked
from orbpack.shooting.patched import PatchedPath
from orbpack.shooting.path import Method, P

from .aim import Aim
from .pool import Entry, Pool
from .queue import IF_NONE, Candidate, Lead, Queue, Stage
from .trace import Converged, Diverged, TooManyBurns, Trace

GAIN = 2e-9  # of the cost: a smaller saving may be noise
MOST_MOVES = 40  # in one line: by then each gains next to nothing
MOST_LINES = 5  # that are improved: the best of all has not been seen to start further behind
CATCHING_UP = 12  # times its recent gain: a line that is further behind is given up
LARGE = 200  # arcs: beside so large a path, no other is worth the time to improve or check it

Seed = Callable[["Search[P]", Aim], Iterable[Candidate[P]]]
Move = Callable[["Search[P]", Entry[P]], Iterable[Candidate[P]]]


@dataclass(frozen=True)
class Verdict(Generic[P]):
    """A checked transfer, and the path that it came from."""

    transfer: Transfer
    path: P

    @property
    def passed(self) -> bool:
        return self.transfer.status != "failed"

    def fails(self, name: str | None) -> bool:
        return any(check.name == name and not check.passed for check in self.transfer.checks)


@dataclass(frozen=True)
class Repertoire(Generic[P]):
    """A method, with the seeds and the moves that make its candidates."""

    method: Method[P]
    seeds: Sequence[tuple[Stage, Seed[P]]]
    moves: Sequence[tuple[Stage, Sequence[Move[P]]]]
    annotate: Callable[[Transfer, P, Aim], Transfer]  # gives the winner its notes
    reach: float = 1.0  # times the best cost: a dearer path will not win by its moves
    alternatives: int = 0  # the most that are checked and listed beside the winner
    thin: Callable[[P, int, float], P | None] | None = None  # to the limit on burns, below a cost
    mend: Callable[[P, int], P] | None = None  # for a winner that is just short of an extremal
    check: Callable[[Transfer], Transfer] = checked
    finishing_time: Callable[[P], float] = lambda _: 0.0  # the seconds to polish and check a path
    # The fast path's best paths of so many burns, for the seeds that start from them.
    in_free_time: Callable[[Aim, int], Iterable[PatchedPath]] = lambda _, __: ()


class Search(Generic[P]):
    """One problem's search. With ``screen``, a path for which that is true is not kept."""

    def __init__(
        self,
        problem: Problem,
        repertoire: Repertoire[P],
        budget: Budget,
        trace: Trace,
        screen: Callable[[P], bool] | None = None,
    ) -> None:
        self.problem, self.repertoire, self.budget, self.trace = problem, repertoire, budget, trace
        self.screen = screen
        self.most_burns = problem.burns or sys.maxsize
        self.pool, self.queue = Pool[P](), Queue[P]()
        # Gives the checked answer to another problem, for the seeds that start from one.
        self.solve_aside: Callable[[Problem], Verdict[P] | None] = lambda _: None

    def aim_at(self, aim: Aim) -> None:
        """Queue every seed."""
        self.aim = aim
        for stage, seed in self.repertoire.seeds:
            bound = IF_NONE if stage is Stage.LAST_RESORT else -IF_NONE
            self.queue.push(Lead(stage, _lazily(seed, self, aim), bound))

    def explore(self, last: Stage = Stage.LAST_RESORT) -> None:
        """Follow leads, of stages up to the ``last``, until none could win."""
        while lead := self.queue.pop(lambda lead: lead.stage <= last and self._promises(lead)):
            if self.budget.out_of_time:
                self.budget.refused = True
                return
            with suppress(NumericalError, LinAlgError):  # which ends this lead, and no other
                self._follow(lead)

    def leaders(self) -> Iterator[P]:
        """Yield the best path, and each time that one is turned down, the best of the rest."""
        while True:
            self.explore()
            if not (ranked := self.pool.ranked()):
                return
            self.pool.entries.remove(ranked[0])
            yield ranked[0].path

    def keep(self, entry: Entry[P]) -> None:
        """Add a path to the pool, and queue its neighbours if it is new."""
        if not self.pool.add(entry):
            return
        if self.budget.until < math.inf and entry.path is self.pool.best:
            self.budget.end_in_time_for(self.repertoire.finishing_time(entry.path))
        if entry.moves < MOST_MOVES * self.budget.breadth:
            for stage, moves in self.repertoire.moves:
                neighbours = chain.from_iterable(_lazily(move, self, entry) for move in moves)
                self.queue.push(Lead(stage, neighbours, parent=entry))

    def _promises(self, lead: Lead[P]) -> bool:
        least, parent = self.pool.least, lead.parent
        if parent is None:
            return lead.bound < least
        if parent not in (lines := self.pool.current()[:MOST_LINES]):
            return False
        if (merit := self.pool.merit(parent.path)) <= least:
            return True
        hopeful = merit - least <= CATCHING_UP * self.budget.breadth * parent.gain
        hopeful &= merit < self.repertoire.reach * least and len(lines[0].path) <= LARGE
        return hopeful and lead.stage is Stage.MOVE

    def _follow(self, lead: Lead[P]) -> None:
        """Try a seed's candidates to the end, or a path's neighbours until one is better."""
        parent = lead.parent
        for candidate in lead.candidates:
            if candidate.bound >= self.pool.least:
                self.queue.push(Lead(lead.stage, [candidate], candidate.bound))
            elif parent is None:
                if path := self._seeded(candidate):
                    self.keep(Entry(path))
            elif (path := self._shot(candidate)) and self._betters(path, parent.path):
                self._record(candidate)
                parent.superseded = True
                self.keep(parent.child(path))
                return
            if self.budget.exhausted:  # even to propose the next may take a long propagation
                self.budget.refused = True
                return

    def _seeded(self, candidate: Candidate[P]) -> P | None:
        """Return a seed's path, with no more burns than are allowed."""
        path, thin = self._shot(candidate), self.repertoire.thin
        if path and path.burns > self.most_burns:
            self.trace.record(TooManyBurns(path.burns, self.most_burns))
            crowded, path = path, None
            with suppress(NumericalError, LinAlgError):
                path = thin(crowded, self.most_burns, self.pool.least) if thin else None
        candidate.path = path if path and self._allows(path) else None
        self._record(candidate)
        return candidate.path

    def _shot(self, candidate: Candidate[P]) -> P | None:
        with suppress(NumericalError, LinAlgError):
            candidate.path = candidate.solve()
        return candidate.path

    def _allows(self, path: P) -> bool:
        return path.burns <= self.most_burns and not (self.screen and self.screen(path))

    def _betters(self, path: P, other: P) -> bool:
        return self.pool.merit(path) < self.pool.merit(other) * (1 - GAIN) and self._allows(path)

    def _record(self, candidate: Candidate[P]) -> None:
        if (path := candidate.path) is None:
            self.trace.record(Diverged(candidate.label))
            return
        control = path.control
        timed = control.deadline or control.time_weight
        time = path.duration * control.scale.time if timed else None
        delta_v = path.delta_v * control.scale.speed
        self.trace.record(Converged(candidate.label, path.burns, delta_v, time))


def _lazily(
    source: Callable[..., Iterable[Candidate[P]]], *arguments: object
) -> Iterator[Candidate[P]]:
    yield from source(*arguments)
