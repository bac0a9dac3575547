"""From the starts of the compiled search to its distinct local optima."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from orbpack_kernels.two_impulse import Candidate, Search

SAME_MERIT = 1e-8  # relative; distinct optima can lie only 2e-7 apart
SAME_TIME = 1e-2  # relative; a flat minimum's time is much less sure than its delta-v
ROUGH = 1e-5  # the accuracy of a first descent, which only has to tell optima apart
NEARBY = 0.02  # radians; first descents that end this close have met
STEEPEST = 1.15  # a start's merit is seldom above its optimum's by more than this
SYMMETRY = 1e-9  # starts that agree this well in merit and time are images of each other


@dataclass(frozen=True)
class Thoroughness:
    """The ``points`` on each orbit, the most ``descents``, and a merit's relative ``accuracy``.

    Transfers that cost over ``margin`` times the least are not looked for.
    """

    points: int
    descents: int
    accuracy: float
    margin: float

    @property
    def step(self) -> float:
        return math.tau / self.points


def descended(search: Search, starts: Iterable[Candidate], care: Thoroughness) -> list[Candidate]:
    """Return the optima that the most promising starts lead to, with repeats."""
    rough: list[Candidate] = []
    previous, limit = None, math.inf
    for start in sorted(starts, key=lambda each: each.merit):
        if len(rough) == care.descents or not start.merit < limit * STEEPEST:
            break
        if previous and _same(start, previous, SYMMETRY, SYMMETRY):
            continue
        previous = start
        if not any(search.neighbours(start, each, care.step / 2) for each in rough):
            rough.append(search.descend(start, care.step / 2, ROUGH))
            if rough[-1].allowed:
                limit = min(limit, care.margin * rough[-1].merit)
    rough.sort(key=lambda each: each.merit)
    return [
        search.descend(each, NEARBY, care.accuracy) if care.accuracy < ROUGH else each
        for n, each in enumerate(rough)
        if each.merit <= limit and not any(search.neighbours(each, e, NEARBY) for e in rough[:n])
    ]


def distinct(found: Iterable[Candidate]) -> list[Candidate]:
    """Return one of each allowed optimum, best first."""
    kept: list[Candidate] = []
    for candidate in sorted(found, key=lambda each: each.merit):
        if candidate.allowed and not any(
            _same(candidate, each, SAME_MERIT, SAME_TIME) for each in kept
        ):
            kept.append(candidate)
    return kept


def _same(one: Candidate, other: Candidate, in_merit: float, in_time: float) -> bool:
    return math.isclose(one.merit, other.merit, rel_tol=in_merit, abs_tol=1e-14) and math.isclose(
        one.time, other.time, rel_tol=in_time
    )
