"""Least time in a flight so short that it is one nearly straight burn."""

from dataclasses import replace

from orbpack.control.elements import TURN
from orbpack.model import Figure, Problem, Transfer
from orbpack.numerics.budget import Budget
from orbpack.shooting.dash import METHOD, DashPath

from .aim import Aim
from .free_elements import seeded_problems
from .general_notes import ideal_below
from .queue import Stage
from .search import Repertoire, Search, Verdict
from .seeds.dashes import dashes
from .trace import Trace
from .verdict import verdict_of

SHORT = 1.0  # radians: a dash that sweeps more may lose to a path that gravity shapes


def search_for_dash(
    problem: Problem, budget: Budget, trace: Trace
) -> tuple[Search[DashPath], Verdict[DashPath] | None]:
    search = Search(problem, DASH, budget, trace)
    for seeded in seeded_problems(problem):
        search.aim_at(Aim(problem, seeded, budget, trace))
        search.explore()
    return search, verdict_of(search)


def is_unbeatable(verdict: Verdict[DashPath]) -> bool:
    """Return whether the seed's survey of the two orbits has seen every path that could win."""
    ends, path = verdict.path.control.ends, verdict.path
    surveyed = not any(end.orbit_is_free for end in ends) and abs(path.angle) < SHORT
    return surveyed and verdict.transfer.status == "extremal"


def _annotated(transfer: Transfer, path: DashPath, aim: Aim) -> Transfer:
    figures = (Figure("revolutions", abs(path.angle) / TURN),)
    return replace(transfer, impulsive_delta_v=ideal_below(transfer, aim), figures=figures)


def _verified(transfer: Transfer) -> Transfer:
    """The compiled checks would propagate with this method's own kernel, so SciPy does it."""
    from orbpack.verify.verification import verify

    return verify(transfer)


DASH = Repertoire[DashPath](
    METHOD, [(Stage.SEED, dashes)], [], _annotated, alternatives=2, check=_verified
)
