"""Which searches a problem gets, and in what order, unless it is the fast path's."""

import math
from dataclasses import replace

from orbpack.model import Problem, Transfer
from orbpack.numerics.budget import MOST_WORK, Budget
from orbpack.propagation.compiled import checked
from orbpack.shooting.multi_arc import METHOD

from .averages import Averages, in_words
from .idle_time import shortened, shortening_note
from .outcome import outcome_of
from .reasons import why_none
from .spiral import is_spiral, search_in_spiral
from .trace import LeastTime, Stopped, Trace
from .workload import MOST_REVOLUTIONS, require_within_reach

QUICKEST = (
    "This is the transfer of least time. No cheaper one converged in the little that is spare."
)
MOST_PATIENT = 30  # revolutions: beyond them, the general search takes minutes to better that
MOST_FORCED = 300  # revolutions: under a force, the general search seldom solves a longer spiral


def routed(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    """Go by way of the averaged problem if the flight is a spiral, or if all else fails."""
    if problem.objective == "fuel" and not problem.deadline:
        return _in_general(problem, guess, budget, trace)
    averages = Averages(problem, budget, trace, guess)
    if sooner := shortened(averages):
        require_within_reach(sooner)
        return _answering(problem, _spiral_first(sooner), shortening_note(sooner))
    require_within_reach(averages)
    return _spiral_first(averages) if is_spiral(averages) else _spiral_last(averages)


def _spiral_first(averages: Averages) -> Transfer:
    """Near the least time, that transfer shows whether the deadline can be met, and meets it."""
    problem, trace = averages.problem, averages.trace
    fastest = _in_spiral(averages.fastest) if averages.is_tight else None
    if fastest and fastest.status != "failed" and fastest.transfer_time > (problem.deadline or 0):
        trace.record(LeastTime(fastest.transfer_time))
        return Transfer(problem, (), method=METHOD.name, reason=why_none(problem, trace))
    transfer = _in_spiral(averages)
    if transfer.status != "failed":
        return transfer
    quickest = _quickest(averages, fastest)
    if quickest and averages.reckoning.revolutions > MOST_PATIENT:
        return quickest
    transfer = _after_spiral(averages, transfer)
    return quickest if quickest and transfer.status == "failed" else transfer


def _quickest(averages: Averages, fastest: Transfer | None) -> Transfer | None:
    """Return the transfer of least time, if it meets a deadline for least fuel that presses."""
    problem = averages.problem
    if not (problem.objective == "fuel" and problem.max_time and averages.is_hasty):
        return None
    if not (fastest or averages.budget.out_of_time or averages.too_soon):
        fastest = _in_spiral(averages.fastest)
    answer = fastest and _answering(problem, fastest, QUICKEST)
    return answer if answer and answer.status != "failed" else None


def _after_spiral(averages: Averages, transfer: Transfer) -> Transfer:
    """Try the general search, if it may mend the failure."""
    problem, budget, trace = averages.problem, averages.budget, averages.trace
    faults = {check.name for check in transfer.checks if not check.passed}
    if budget.out_of_time or faults & {"dry_mass", "transfer_time"}:
        return transfer
    forced = problem.forces.perturbed or problem.forces.eclipse
    if averages.too_soon or (forced and averages.reckoning.revolutions > MOST_FORCED):
        return transfer
    budget.left = MOST_WORK if budget.left < math.inf else budget.left
    other = _in_general(problem, averages.guess, budget, trace)
    return transfer if other.status == "failed" and not trace.all(LeastTime) else other


def _answering(problem: Problem, transfer: Transfer, note: str) -> Transfer:
    """Return the answer to a tighter problem, checked as an answer to this one."""
    if transfer.status == "failed":
        return replace(transfer, problem=problem)
    again = checked(replace(transfer, problem=problem))
    return replace(again, notes=(*transfer.notes, note), figures=transfer.figures)


def _spiral_last(averages: Averages) -> Transfer:
    problem, budget = averages.problem, averages.budget
    transfer = _in_general(problem, averages.guess, budget, averages.trace)
    if transfer.status != "failed" or transfer.burns or not is_spiral(averages, at_a_pinch=True):
        return transfer
    if budget.out_of_time or averages.reckoning.revolutions > MOST_REVOLUTIONS:
        return transfer
    budget.left = max(budget.left, MOST_WORK / 4)
    other = _in_spiral(averages)
    return transfer if other.status == "failed" else other


def _in_spiral(averages: Averages) -> Transfer:
    problem, budget, phasing = averages.problem, averages.budget, averages.optimum
    failure = Transfer(problem, (), method=METHOD.name)
    if (problem.objective == "time" or not phasing) and averages.too_soon:
        return replace(failure, reason=averages.too_soon)
    if not (phasing and (estimate := averages.estimate)):
        if budget.exhausted:
            averages.trace.record(Stopped(by_clock=budget.out_of_time))
        return replace(failure, reason=why_none(problem, averages.trace))
    transfer = outcome_of(*search_in_spiral(averages, phasing))
    if transfer.status == "failed" and (budget.exhausted or not transfer.burns):
        reason = f"{transfer.reason}; the averaged estimate is {in_words(estimate)}"
        return replace(transfer, reason=reason)
    return transfer


def _in_general(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    # A spiral need not import these.
    from .dash import search_in_least_time
    from .general import aims_of, search_in_general

    aims = aims_of(problem, guess, budget, trace)
    if problem.objective == "fuel":
        return outcome_of(*search_in_general(aims))
    return min((outcome_of(*each) for each in search_in_least_time(aims)), key=_by_time)


def _by_time(transfer: Transfer) -> tuple[bool, bool, float]:
    """Rank by time, to the digits that count. A failure that shows its fault beats a bare one."""
    return transfer.status == "failed", not transfer.burns, float(f"{transfer.transfer_time:.8g}")
