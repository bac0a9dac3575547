"""Use a spare burn, on the fast path."""

from collections.abc import Iterator
from functools import partial

from orbpack.shooting.patched import PatchedPath, converge
from orbpack.shooting.patched.editing import with_burn_at, with_burn_divided
from orbpack.shooting.patched.switching import violations
from orbpack.shooting.patched.worth import gravity_losses

from ..pool import Entry
from ..queue import Candidate
from ..search import Search

PLACES = 2  # the highest violations that are tried: a third is mostly the mirror of one


def add_burn(
    search: Search[PatchedPath], entry: Entry[PatchedPath]
) -> Iterator[Candidate[PatchedPath]]:
    if entry.path.burns < search.most_burns:
        yield Candidate("an added burn", partial(_grown, entry.path))


def _grown(path: PatchedPath) -> PatchedPath | None:
    """Return the best of a new burn at a violation, and of dividing the one that loses most."""
    highest = violations(path)[: PLACES * path.control.budget.breadth]
    guesses = [with_burn_at(path, violation) for violation in highest]
    guesses.append(with_burn_divided(path, int(gravity_losses(path).argmax())))
    return min(filter(None, map(converge, guesses)), key=lambda other: other.cost, default=None)
