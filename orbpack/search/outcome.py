"""What a search that has ended gives the user."""

from orbpack.model import Transfer
from orbpack.shooting.path import P

from .reasons import why_none, with_remedy
from .search import Search, Verdict
from .trace import Stopped


def outcome_of(search: Search[P], verdict: Verdict[P] | None) -> Transfer:
    """Return the winner with its notes, or else a failed transfer with the reason."""
    problem, trace = search.problem, search.trace
    if verdict and verdict.passed:
        return search.repertoire.annotate(verdict.transfer, verdict.path, search.aim)
    if search.budget.exhausted:
        trace.record(Stopped(by_clock=search.budget.out_of_time))
    if verdict:
        return with_remedy(verdict.transfer, trace)
    reason = why_none(problem, trace)
    return Transfer(problem, (), method=search.repertoire.method.name, reason=reason)
