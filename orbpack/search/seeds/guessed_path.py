"""The user's guess, for the multi-arc method."""

from collections.abc import Iterator
from functools import partial

from orbpack.control.problem import ControlProblem
from orbpack.model import Transfer
from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.conversion import path_of
from orbpack.shooting.multi_arc.shadows import avoiding
from orbpack.shooting.multi_arc.timing import realised

from ..aim import Aim
from ..queue import Candidate
from ..search import Search
from ..waits import NO_WAIT, with_waits


def guessed_path(search: Search[MultiArcPath], aim: Aim) -> Iterator[Candidate[MultiArcPath]]:
    if (guess := aim.guess) and guess.burns and not guess.is_impulsive:
        yield Candidate("the guess", partial(_converged, guess, aim.control))
        if aim.control.dynamics.outages and not aim.control.time_weight:
            sunlit = partial(_converged, guess, avoiding(aim.control))
            yield Candidate("the guess beside the shadow", sunlit)


def _converged(guess: Transfer, control: ControlProblem) -> MultiArcPath | None:
    guesses = with_waits(path_of(guess, control), NO_WAIT, symmetric=False)
    return min(filter(None, map(realised, guesses)), key=lambda path: path.cost, default=None)
