"""The user's guess, for the fast path."""

from collections.abc import Iterator

from orbpack.shooting.patched import PatchedPath, converge
from orbpack.shooting.patched.conversion import path_of

from ..aim import Aim
from ..queue import Candidate
from ..search import Search


def guessed_burns(search: Search[PatchedPath], aim: Aim) -> Iterator[Candidate[PatchedPath]]:
    if (guess := aim.guess) and 0 < len(guess.burns) <= search.most_burns:
        yield Candidate("the guess", lambda: converge(path_of(guess, aim.relaxed)))
