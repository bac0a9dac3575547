"""`solve`: from a problem to the best transfer that passes the checks."""

import math
import time
from dataclasses import replace
from numbers import Integral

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
from orbpack.verify.checks import require_checkable
from orbpack.verify.rest import could_rest

from .advice import advised
from .free_time import FREE_TIME, search_in_free_time
from .outcome import outcome_of
from .trace import Trace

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
        return outcome_of(*search_in_free_time(problem, guess, budget, trace))
    # The usual run need not import these.
    from .coasting import coasted
    from .routes import routed

    return coasted(problem) or routed(problem, guess, budget, trace)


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
