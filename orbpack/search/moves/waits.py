"""Start or end at another point, where the forces swing the osculating elements."""

from collections.abc import Iterator

from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.revolutions import better_waits

from ..pool import Entry
from ..queue import Candidate
from ..search import Search
from .neighbours import neighbour
from .promising_turns import NEGLIGIBLE


def change_waits(
    search: Search[MultiArcPath], entry: Entry[MultiArcPath]
) -> Iterator[Candidate[MultiArcPath]]:
    path = entry.path
    if path.has_switches and path.control.dynamics.perturbed:
        for gain, guess in better_waits(path):
            if gain > NEGLIGIBLE * path.delta_v:
                yield neighbour("another wait", path, guess)
