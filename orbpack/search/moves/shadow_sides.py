"""Moves for burns that the shadow holds: to its other side, or to a later day."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

from orbpack.numerics.errors import NumericalError
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.placing import Side, placed, shaded_burns
from orbpack.shooting.multi_arc.seasons import at_deadline

from ..pool import Entry
from ..queue import Candidate
from ..search import Search
from .neighbours import neighbour

FEW = 8  # burns beside the shadow: with more, a change that has failed once is not tried again


def change_sides(
    search: Search[MultiArcPath], entry: Entry[MultiArcPath]
) -> Iterator[Candidate[MultiArcPath]]:
    """Take each burn across the shadow, then each two that follow one another, then all."""
    if not (path := entry.path).control.avoided:
        return
    burns = shaded_burns(path)
    choices = [*((burn,) for burn in burns), *pairwise(burns), *[tuple(burns)] * (len(burns) > 2)]
    for chosen in choices:
        if (idea := tuple((burn.index, burn.nearest) for burn in chosen)) in entry.refuted:
            continue
        with suppress(NumericalError):  # the other side is taken
            guess = placed(path, {burn: Side(-burn.nearest) for burn in chosen})
            yield neighbour("the shadow's other side", path, guess)
        if len(burns) > FEW:
            entry.refuted.add(idea)


def depart_later(
    search: Search[MultiArcPath], entry: Entry[MultiArcPath]
) -> Iterator[Candidate[MultiArcPath]]:
    """What a wait gains from the shadow's drift grows steadily, so only the deadline ends it."""
    path = entry.path
    if path.control.avoided and shaded_burns(path) and (guess := at_deadline(path)):
        yield neighbour("a later departure", path, guess)
