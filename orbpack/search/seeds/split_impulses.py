"""Each impulsive optimum, with its impulses split into burns."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from orbpack.shooting.patched import PatchedPath

from ..aim import Aim
from ..queue import Candidate
from ..search import Search
from ..splits import OPTIMISM, Family


def split_impulses(search: Search[PatchedPath], aim: Aim) -> Iterator[Candidate[PatchedPath]]:
    """Yield a candidate for each family, the most hopeful first."""
    assert aim.ideal
    optimism = OPTIMISM / search.budget.breadth
    hopes = {family: family.estimate(search.most_burns, optimism) for family in aim.ideal.families}
    for family in sorted(hopes, key=hopes.__getitem__):
        yield replace(_candidate(search, family), bound=hopes[family])


def saddles(search: Search[PatchedPath], aim: Aim) -> Iterator[Candidate[PatchedPath]]:
    """Settle for any extremal, where the way down from it is too long to follow."""
    assert aim.ideal
    control = replace(aim.relaxed, saddles=True)
    for family in aim.ideal.families:
        yield _candidate(search, replace(family, control=control))


def _candidate(search: Search[PatchedPath], family: Family) -> Candidate[PatchedPath]:
    best = partial(family.best, search.most_burns, search.trace)
    return Candidate(f"the best split of {len(family.impulses)} impulses", best)
