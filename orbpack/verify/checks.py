"""The checks that every answer passes, and the status that they give it."""

import math

from orbpack.model import Problem, Transfer
from orbpack.model.keys import require_end_honours, require_honoured
from orbpack.model.transfer import law_of, refuse_estimate

from .boundaries import ENDS, end_of
from .burns import evidence
from .flight import Propagator
from .forces import ACCELERATIONS
from .impulses import checked_impulses
from .limits import BOUNDS
from .samples import thinned
from .steered import checked_steered
from .verdicts import judged

KIND_KEYS = frozenset(
    key for kinds in (ACCELERATIONS, ENDS, BOUNDS) for kind in kinds for key in kind.keys
)
KEYS = KIND_KEYS | {"time", "max_time", "objective", "max_delta_v", "forces.eclipse"}
KEYS |= {"spacecraft.duty_cycle"}


def judged_by(propagate: Propagator, transfer: Transfer) -> Transfer:
    """Return the transfer with its checks, the status that they support, and its trajectory."""
    refuse_estimate(transfer, "a check")
    require_checkable(transfer.problem)
    if not law_of(transfer).by_costates:
        return checked_steered(transfer)
    if by_impulses(transfer):
        return checked_impulses(transfer, propagate)
    checks, trajectory = evidence(transfer, propagate)
    return judged(transfer, checks, trajectory and thinned(trajectory))


def require_checkable(problem: Problem) -> None:
    require_honoured(problem, KEYS, "verify")
    for end in (end_of(problem, "initial"), end_of(problem, "final")):
        require_end_honours(end.orbit, end.side, end.keys)


def by_impulses(transfer: Transfer) -> bool:
    unspecified = math.isinf(transfer.problem.spacecraft.thrust)
    return transfer.is_impulsive or (unspecified and bool(transfer.burns))
