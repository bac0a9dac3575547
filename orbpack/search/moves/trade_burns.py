"""With no burn to spare, divide a long or costly one and drop another, on the fast path."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from orbpack.control.elements import TURN
from orbpack.shooting.patched import PatchedPath, converge
from orbpack.shooting.patched.editing import with_burn_divided, without_burn
from orbpack.shooting.patched.worth import gravity_losses, least_worth

from ..pool import Entry
from ..queue import Candidate
from ..search import Search

LONG = 3.5  # radians: a burn this long is far from its impulse, and from its estimated worth
DEAR = 2.0  # times the least worth: dividing a burn that loses more could pay for one
MOST_DIVIDED = 4  # of the burns that lose most, however broad the search
LEAVERS = 3  # the burns of least worth that are tried without: one more than the two halves


def trade_burns(
    search: Search[PatchedPath], entry: Entry[PatchedPath]
) -> Iterator[Candidate[PatchedPath]]:
    path, breadth = entry.path, search.budget.breadth
    if path.burns < max(search.most_burns, 2):
        return
    losses = gravity_losses(path)
    cheapest = least_worth(path, losses).min() / breadth
    for n, index in enumerate(np.argsort(-losses)[: min(1 + breadth, MOST_DIVIDED)]):
        if path.sweeps[index] > (TURN if n else LONG) or losses[index] > DEAR * cheapest:
            yield from _traded(path, int(index), breadth)


def _traded(path: PatchedPath, index: int, breadth: int) -> Iterator[Candidate[PatchedPath]]:
    """Divide a burn, in its last or first revolution or anywhere, then take one away."""
    turn = TURN / max(path.sweeps[index], TURN)
    for part in dict.fromkeys([(1 - turn, 1.0), (0.0, turn), (0.0, 1.0)]):
        divided = Candidate(
            "a trade of burns", partial(converge, with_burn_divided(path, index, *part))
        )
        yield divided
        if (larger := divided.path) and larger.burns > path.burns:
            for other in np.argsort(least_worth(larger))[: LEAVERS * breadth]:
                yield Candidate(divided.label, partial(converge, without_burn(larger, int(other))))
