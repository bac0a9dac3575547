"""What the multi-arc method's moves share."""

from orbpack.shooting.multi_arc import MultiArcPath
from orbpack.shooting.multi_arc.timing import in_time

from ..queue import Candidate


def neighbour(
    label: str, path: MultiArcPath, guess: MultiArcPath, patient: bool = False
) -> Candidate[MultiArcPath]:
    """Return the candidate that converges a guess near a path.

    Only a ``patient`` one is carried to the deadline by continuation.
    """

    def solve() -> MultiArcPath | None:
        found, problem = in_time(guess, patient, goal=path.cost), path.control.problem
        if problem.deadline or problem.initial.free or problem.final.free or path.runs_away:
            return found
        # The search in free time has weighed the way out to the maximum radius, and declined it.
        return None if found and found.runs_away else found

    return Candidate(label, solve)
