"""Fly more or fewer revolutions, which Newton's method cannot do by itself."""

from collections.abc import Iterator

from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.revolutions import Change, changed

from ..pool import Entry
from ..queue import Candidate
from ..search import Search
from .neighbours import neighbour
from .promising_turns import promising_changes

MOST_CHANGES = 4  # tried in vain before other moves
LAST_CHANGES = 16  # and tried on the winner
FEW_ARCS = 24  # with fewer, a trial is cheap and every change alters what the others gain
MOST_ARCS = 400  # with more, one revolution matters little


def change_revolutions(
    search: Search[MultiArcPath], entry: Entry[MultiArcPath]
) -> Iterator[Candidate[MultiArcPath]]:
    """Yield the changes that the costates say are worth most."""
    path, breadth = entry.path, search.budget.breadth
    if entry.counted or not path.has_switches or len(path) >= MOST_ARCS:
        return
    changes = promising_changes(path, search.most_burns)
    changes, small = (
        [each for each in changes if _idea(each) not in entry.refuted],
        len(path) < FEW_ARCS,
    )
    for change in changes[: MOST_CHANGES * (1 + small) * breadth]:
        yield neighbour("a change of revolutions", path, changed(path, change), patient=True)
        if breadth == 1 and not small:
            entry.refuted.add(_idea(change))


def recount_revolutions(
    search: Search[MultiArcPath], entry: Entry[MultiArcPath]
) -> Iterator[Candidate[MultiArcPath]]:
    """Yield those that seemed to promise less, since the estimates are rough.

    A path whose revolutions were counted among the spirals has had none of them tried.
    """
    path = entry.path
    if not path.has_switches or len(path) >= (2 * FEW_ARCS if entry.counted else MOST_ARCS):
        return
    tried = 2 * MOST_CHANGES if len(path) < FEW_ARCS and not entry.counted else 0
    entry.counted = False
    for change in promising_changes(path, search.most_burns)[tried:LAST_CHANGES]:
        yield neighbour("a recount of revolutions", path, changed(path, change), patient=True)


def _idea(change: Change) -> tuple[int, int, int]:
    """Return what a change has in common with the same idea on a slightly different path."""
    return change.burns, sum(turns for _, turns in change.turns), change.site
