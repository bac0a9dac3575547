"""Seeds for short burns with eclipses: the paths without them, with each burn beside the shadow."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import cycle, islice

from numpy.linalg import LinAlgError

from orbpack.control.elements import LONGITUDE, TURN
from orbpack.control.problem import ControlProblem
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.placing import Shaded, Side, beside_shadow, shaded_burns
from orbpack.shooting.multi_arc.seasons import in_best_season
from orbpack.shooting.multi_arc.shadows import avoiding, burn_spans
from orbpack.shooting.multi_arc.timing import realised

from ..aim import Aim
from ..queue import Candidate
from ..search import Search, Seed
from .free_time_paths import free_time_paths

LONG = math.pi  # radians: a longer burn may cross the shadow, and is also solved through it
LETTERS = {Side.BEFORE: "b", Side.AFTER: "a", Side.BOTH: "2"}


def in_sunlight(seed: Seed[MultiArcPath]) -> Seed[MultiArcPath]:
    """Return the seed whose paths are solved without the shadow first, if there is one."""

    def sunlit(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
        if aim.control.time_weight or not aim.control.dynamics.outages:
            yield from seed(search, aim)
            return
        placer, unshaded = _Placer(search, aim.control), copy(aim)
        unshaded.control = replace(avoiding(aim.control), avoided=())
        yield from placer.candidates(seed(search, unshaded))
        if placer.met_shadow and seed is free_time_paths:
            # These leave burns to spare: for the shadow's other side, or to mend what it spoils.
            most = min(search.most_burns, placer.most_burns)
            for burns in sorted({most - 1, (most + 1) // 2, 1} - {0, most}, reverse=True):
                fewer = copy(search)
                fewer.most_burns = burns
                yield from placer.candidates(seed(fewer, unshaded))

    return sunlit


def through_shadow(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    """Smooth the shadow instead, which lets Newton's method choose where it cuts the burns."""
    if aim.control.dynamics.outages:
        yield from free_time_paths(search, aim)


@dataclass
class _Placer:
    search: Search[MultiArcPath]
    control: ControlProblem
    met_shadow: bool = False
    most_burns: int = 0  # of any path so far
    outcomes: dict[str, MultiArcPath | None] = field(default_factory=dict)

    def candidates(
        self, unshaded: Iterable[Candidate[MultiArcPath]]
    ) -> Iterator[Candidate[MultiArcPath]]:
        for candidate in unshaded:
            if candidate.bound >= self.search.pool.least:
                continue
            with suppress(NumericalError, LinAlgError):
                if not (path := candidate.solve()):
                    continue
                if (key := _identity(path)) not in self.outcomes:
                    self.outcomes[key] = None
                    for each in self._placings(path, candidate.label):
                        yield each
                        self.outcomes[key] = self.outcomes[key] or each.path
                candidate.path = self.outcomes[key]

    def _placings(self, unshaded: MultiArcPath, label: str) -> Iterator[Candidate[MultiArcPath]]:
        path = unshaded.under(avoided=self.control.dynamics.outages)
        self.most_burns = max(self.most_burns, path.burns)
        self.met_shadow |= bool(shaded_burns(path))
        for start in (path, *in_best_season(path)):
            burns, words = shaded_burns(start), "" if start is path else " after a wait"
            for sides in _patterns(burns, self.search.most_burns - path.burns):
                solve = partial(beside_shadow, start, dict(zip(burns, sides, strict=True)))
                place = f"beside the shadow ({''.join(map(LETTERS.__getitem__, sides))})"
                yield Candidate(
                    f"{label}{words} {place if sides else 'in sunlight'}", solve, unshaded.cost
                )
        edges = path.lengths.cumsum() - path.lengths
        firsts, lasts = burn_spans(path)
        if (edges[lasts - 1] + path.lengths[lasts - 1] - edges[firsts]).max(initial=0) > LONG:
            guess = unshaded.under(dynamics=self.control.dynamics)
            yield Candidate(f"{label} through the shadow", partial(realised, guess), unshaded.cost)


def _patterns(burns: list[Shaded], spare: int) -> list[tuple[Side, ...]]:
    """Return the likeliest sides for the burns. Moves try those that differ in one or two.

    What a burn spoils by being early, another undoes by being late. So the sides alternate, or
    change half way, unless the burns are all better off on one.
    """
    count, nearest = len(burns), tuple(burn.nearest for burn in burns)
    single = [nearest]
    for one, other in ((Side.BEFORE, Side.AFTER), (Side.AFTER, Side.BEFORE)):
        single.append(tuple(islice(cycle((one, other)), count)))
        single.append((one,) * (count - count // 2) + (other,) * (count // 2))
    both = (Side.BOTH,) * (doubled := max(min(spare, count), 0))
    double = [each for sides in single for each in (both + sides[doubled:], sides[doubled:] + both)]
    return list(dict.fromkeys([*double, nearest]))


def _identity(path: MultiArcPath) -> str:
    """Return what tells two paths apart. Between circles their costs may be the same."""
    return f"{path.cost:.6e} {path.burns} {path.arcs[0, LONGITUDE] % TURN:.1f}"
