"""Take burns out of a path that has more than are allowed."""

from collections.abc import Iterator

from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.path import BURN
from orbpack.shooting.multi_arc.structure import cheapest_losses, flipped
from orbpack.shooting.multi_arc.timing import in_time

from .obey_switching import LEAVERS

THINNING = 0.2  # the share of its burns that a path loses at once


def thinned(path: MultiArcPath, most_burns: int, goal: float) -> MultiArcPath | None:
    """Return the path with no more burns than that, unless it comes to cost more than ``goal``."""
    while path.burns > most_burns:
        if path.cost >= goal or path.modes[0] > BURN:
            return None
        count = min(path.burns - most_burns, max(1, int(THINNING * path.burns)))
        fewer = [other for other in _thinner(path, count) if other and other.burns < path.burns]
        if not fewer:
            return None
        path = min(fewer, key=lambda other: other.cost)
    return path


def _thinner(path: MultiArcPath, count: int) -> Iterator[MultiArcPath | None]:
    stretches = [stretch for _, stretch in cheapest_losses(path)]
    if count > 1:
        apart: list[tuple[float, float]] = []
        for stretch in stretches:
            if len(apart) < count and all({*stretch}.isdisjoint(other) for other in apart):
                apart.append(stretch)
        if thinner := in_time(flipped(path, apart), patient=False):
            yield thinner
            return
    for stretch in stretches[:LEAVERS]:
        yield in_time(flipped(path, [stretch]), patient=False)
