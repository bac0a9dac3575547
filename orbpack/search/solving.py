"""`solve`: from a problem to the best transfer that passes the checks."""

import math
import time
from dataclasses import replace
from numbers import Integral
from typing import TYPE_CHECKING

import numpy as np

from orbpack.control.problem import KEYS, is_free_time
from orbpack.model import InputError, Problem, Transfer
from orbpack.model.errors import require_positive
from orbpack.model.keys import require_honoured
from orbpack.model.progress import Progress
from orbpack.numerics.budget import MOST_WORK, Budget
from orbpack.numerics.threads import MOST_THREADS, on_threads, usual_threads
from orbpack.physics.scale import precision_fault
from orbpack.propagation.compiled import checked
from orbpack.shooting.path import P
from orbpack.verify.checks import require_checkable
from orbpack.verify.rest import could_rest

from .advice import advised
from .free_time import FREE_TIME, search_in_free_time
from .reasons import why_none, with_remedy
from .search import Search, Verdict
from .trace import LeastTime, Stopped, Trace

if TYPE_CHECKING:
    from .averages import Averages

CUT_SHORT = "The time limit ended the search early, so a better transfer may exist."


def solve(
    problem: Problem,
    *,
    guess: Transfer | None = None,
    progress: Progress | None = None,
    time_limit: float | None = None,
    averaged: bool = False,
    threads: int | None = None,
) -> Transfer:
    """Return the best checked transfer with at most ``problem.burns`` burns.

    No guess is needed. One that is given is converged too, and competes with the solver's own.
    ``progress`` is called with a line of text at each stage. After ``time_limit`` seconds the
    search ends, and the best transfer so far is checked.

    With ``averaged`` the result is the optimum of the orbit-averaged problem, whose ``status`` is
    ``estimate``. Long flights are shared among ``threads``, by default one for each core up to
    eight. Their number does not change the result.

    If there is no solution, the transfer's ``status`` is ``failed`` and its ``reason`` says why.
    """
    budget = Budget(MOST_WORK)
    if time_limit is not None:
        require_positive("time_limit", time_limit)
        budget = Budget(math.inf, time.perf_counter() + time_limit)
    if not isinstance(averaged, bool | np.bool_):
        raise InputError(f"expected True or False, found {averaged!r}.", "averaged")
    with on_threads(_thread_count(threads)):
        return solve_with(budget, problem, guess, progress, bool(averaged))


def _thread_count(threads: object) -> int:
    if threads is None:
        return usual_threads()
    if isinstance(threads, Integral) and not isinstance(threads, bool):
        count = int(threads)
        if 1 <= count <= MOST_THREADS:
            return count
    expected = f"expected a whole number from 1 to {MOST_THREADS}"
    raise InputError(f"{expected}, found {threads!r}.", "threads")


def solve_with(
    budget: Budget,
    problem: Problem,
    guess: Transfer | None = None,
    progress: Progress | None = None,
    averaged: bool = False,
) -> Transfer:
    started = time.perf_counter()
    _require_solvable(problem, guess)
    # Trial points stray outside the equations' domain; those are caught by their residuals.
    with np.errstate(all="ignore"):
        plan = _estimated if averaged else _planned
        transfer = plan(problem, guess, budget, trace := Trace(progress))
        if transfer.status == "failed" and not averaged:
            transfer = advised(transfer, trace, budget, lambda p, b: _planned(p, None, b, Trace()))
    if budget.refused and budget.out_of_time and transfer.status != "failed":
        transfer = replace(transfer, notes=(CUT_SHORT, *transfer.notes))
    return replace(transfer, solve_seconds=time.perf_counter() - started)


def _estimated(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    if fault := precision_fault(problem):
        return Transfer(problem, (), method="averaged", reason=fault)
    from .estimating import estimate  # which the usual run need not import

    return estimate(problem, guess, budget, trace)


def _planned(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    idle = Transfer(problem, (), method=FREE_TIME.method.name)
    if fault := precision_fault(problem):
        return replace(idle, reason=fault)
    if (
        could_rest(problem)
        and (rest := checked(replace(idle, impulsive_delta_v=0.0))).status != "failed"
    ):
        return rest
    if is_free_time(problem):
        return _outcome(*search_in_free_time(problem, guess, budget, trace))
    from .coasting import coasted  # the usual run need not import this, or the rest

    if coast := coasted(problem):
        return coast
    if problem.objective == "fuel" and not problem.deadline:
        return _in_general(problem, guess, budget, trace)
    return _timed(problem, guess, budget, trace)


def _timed(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    """Go by way of the averaged problem if the flight is a spiral, or if all else fails."""
    from .averages import Averages
    from .spiral import VERY_MANY, is_spiral
    from .workload import MOST_REVOLUTIONS, require_within_reach

    averages = Averages(problem, budget, trace, guess)
    require_within_reach(averages)
    if not is_spiral(averages):
        transfer = _in_general(problem, guess, budget, trace)
        may_help = is_spiral(averages, True) and averages.reckoning.revolutions <= MOST_REVOLUTIONS
        if transfer.status == "failed" and not transfer.burns and may_help:
            budget.left = max(budget.left, MOST_WORK / 4)
            other = _in_spiral(averages)
            return transfer if other.status == "failed" else other
        return transfer
    if (transfer := _in_spiral(averages)).status != "failed" or budget.out_of_time:
        return transfer
    if averages.too_soon or transfer.burns or averages.reckoning.revolutions > 5 * VERY_MANY:
        return transfer
    budget.left = min(budget.left, MOST_WORK) if budget.left < math.inf else budget.left
    other = _in_general(problem, guess, budget, trace)
    return transfer if other.status == "failed" and not trace.all(LeastTime) else other


def _in_spiral(averages: "Averages") -> Transfer:
    from .averages import in_words
    from .spiral import search_in_spiral

    problem, phasing = averages.problem, averages.optimum
    failure = Transfer(problem, (), method="multi-arc")
    if (problem.objective == "time" or not phasing) and averages.too_soon:
        return replace(failure, reason=averages.too_soon)
    if not phasing:
        if averages.budget.exhausted:
            averages.trace.record(Stopped(by_clock=averages.budget.out_of_time))
        return replace(failure, reason=why_none(problem, averages.trace))
    estimate = averages.estimate
    transfer = _outcome(*search_in_spiral(averages, phasing))
    if transfer.status == "failed" and estimate and not transfer.burns:
        reason = f"{transfer.reason}; the averaged estimate is {in_words(estimate)}"
        return replace(transfer, reason=reason)
    return transfer


def _in_general(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    from .dash import search_in_least_time
    from .general import aims_of, search_in_general

    aims = aims_of(problem, guess, budget, trace)
    if problem.objective == "fuel":
        return _outcome(*search_in_general(aims))
    return min((_outcome(*each) for each in search_in_least_time(aims)), key=_by_time)


def _by_time(transfer: Transfer) -> tuple[bool, bool, float]:
    """Rank by time, to the digits that count. A failure that shows its fault beats a bare one."""
    return transfer.status == "failed", not transfer.burns, float(f"{transfer.transfer_time:.8g}")


def _outcome(search: Search[P], verdict: Verdict[P] | None) -> Transfer:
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


def _require_solvable(problem: Problem, guess: Transfer | None) -> None:
    spacecraft = problem.spacecraft
    if problem.final_energy is not None:
        raise InputError(
            "is the goal of orbpack escape. Run that, or give an orbit.", "final.energy"
        )
    if math.isinf(spacecraft.thrust):
        raise InputError("is missing. Add it, or run orbpack impulse.", "spacecraft")
    if problem.max_delta_v:
        advice = "To limit the propellant, give spacecraft.dry_mass."
        raise InputError(f"is for orbpack impulse. {advice}", "max_delta_v")
    if problem.objective == "fuel" and not spacecraft.uses_propellant:
        advice = "Add objective: time, or give mass, thrust and isp."
        raise InputError(f"uses no propellant to save. {advice}", "spacecraft.acceleration")
    if guess and problem.burns and len(guess.burns) > problem.burns:
        raise InputError(
            f"the guess has {len(guess.burns)} burns and the problem allows {problem.burns}."
        )
    require_honoured(problem, KEYS, "solve")
    require_checkable(problem)
