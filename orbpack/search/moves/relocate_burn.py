"""With no burn to spare, move one to where the switching law is violated, on the fast path."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from orbpack.shooting.patched import PatchedPath, converge
from orbpack.shooting.patched.editing import with_burn_at, without_burn
from orbpack.shooting.patched.switching import violations
from orbpack.shooting.patched.worth import least_worth

from ..pool import Entry
from ..queue import Candidate
from ..search import Search
from .add_burn import PLACES

LEAVERS = 2  # the burns of least worth that are tried without


def relocate_burn(
    search: Search[PatchedPath], entry: Entry[PatchedPath]
) -> Iterator[Candidate[PatchedPath]]:
    """Add a burn at a violation, then take away one that does little."""
    path, breadth = entry.path, search.budget.breadth
    if path.burns < search.most_burns:
        return
    for violation in violations(path)[: PLACES * breadth]:
        yield (added := Candidate("a moved burn", partial(converge, with_burn_at(path, violation))))
        if (larger := added.path) and larger.burns > path.burns:
            worth = least_worth(larger)
            worth[violation.index] = np.inf
            for index in np.argsort(worth)[: LEAVERS * breadth]:
                if worth[index] < breadth * (path.cost - larger.cost):
                    yield Candidate(
                        added.label, partial(converge, without_burn(larger, int(index)))
                    )
