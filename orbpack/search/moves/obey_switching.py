"""Switch the engine the other way where the switching law is violated."""

from collections.abc import Iterator

from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.structure import Violation, cheapest_losses, flipped, violations
from orbpack.shooting.multi_arc.timing import in_time

from ..pool import Entry
from ..queue import Candidate
from ..search import GAIN, Search
from .neighbours import neighbour

SINGLY = 3  # the highest violations that are tried one by one, after all at once
RELOCATED = 2  # and those to which a burn is moved, if there is none to spare
LEAVERS = 3  # the burns and coasts of least worth that are then tried without
HOPE = 0.1  # of its rough cost: the least that doing without an arc has been seen to cost
SLIGHT = 1e-3  # of the threshold: mending a lower violation may gain too little to measure
MOST_MENDINGS = 3  # each adds an arc, which may uncover one more
LABEL = "a rearrangement"  # for the progress


def obey_switching(
    search: Search[MultiArcPath], entry: Entry[MultiArcPath]
) -> Iterator[Candidate[MultiArcPath]]:
    path = entry.path
    if not path.has_switches:
        return
    found, spare = violations(path), search.most_burns - path.burns
    costly = [violation for violation in found if violation.burns]
    allowed = [violation for violation in found if not violation.burns] + costly[:spare]
    if len(allowed) > 1:
        yield neighbour(LABEL, path, _obeying(path, allowed))
    for violation in allowed[:SINGLY]:
        yield neighbour(LABEL, path, _obeying(path, [violation]))
    for violation in () if spare else costly[:RELOCATED]:
        yield from _relocated(path, violation)


def mended(path: MultiArcPath, most_burns: int) -> MultiArcPath:
    """Return the path with the arcs that it lacks, although they save too little to measure."""
    for _ in range(MOST_MENDINGS if path.has_switches else 0):
        spare = most_burns - path.burns
        slight = [each for each in violations(path) if each.height < SLIGHT and each.burns <= spare]
        trials = (in_time(_obeying(path, [each]), patient=False) for each in slight[:RELOCATED])
        longer = (each for each in trials if each and len(each) > len(path))
        if not (better := next((p for p in longer if p.cost < path.cost * (1 + GAIN)), None)):
            break
        path = better
    return path


def _obeying(path: MultiArcPath, found: list[Violation]) -> MultiArcPath:
    return flipped(path, [(violation.first, violation.last) for violation in found])


def _relocated(path: MultiArcPath, violation: Violation) -> Iterator[Candidate[MultiArcPath]]:
    """Add a burn at a violation, then take away one that does little."""
    if violation.height * path.delta_v / path.burns < HOPE * cheapest_losses(path)[0][0]:
        return
    yield (added := neighbour(LABEL, path, _obeying(path, [violation])))
    if (larger := added.path) and larger.burns > path.burns:
        for loss, stretch in cheapest_losses(larger)[:LEAVERS]:
            if HOPE * loss < path.cost - larger.cost:
                yield neighbour(LABEL, path, flipped(larger, [stretch]))
