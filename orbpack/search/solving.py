"""`solve`: from a problem to the best transfer that passes the checks."""

import math
import time
from dataclasses import replace

import numpy as np

from orbpack.model import InputError, Problem, Transfer
from orbpack.model.errors import require_positive
from orbpack.model.progress import Progress
from orbpack.numerics.effort import Effort
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.setting import MOST_WORK
from orbpack.verify.checks import checked
from orbpack.verify.rest import could_rest

from .free_time import METHOD, plan_free_time

CUT_SHORT = "The time limit ended the search early, so a better transfer may exist."


def solve(
    problem: Problem,
    *,
    guess: Transfer | None = None,
    progress: Progress | None = None,
    time_limit: float | None = None,
) -> Transfer:
    """Return the best checked transfer with at most ``problem.burns`` burns.

    No guess is needed. One that is given is converged too, and competes with the solver's own.
    ``progress`` is called with a line of text at each stage. After ``time_limit`` seconds the
    search ends, and the best transfer so far is checked.

    If there is no solution, the transfer's ``status`` is ``failed`` and its ``reason`` says why.
    """
    effort = Effort(MOST_WORK)
    if time_limit is not None:
        require_positive("time_limit", time_limit)
        effort = Effort(math.inf, time.perf_counter() + time_limit)
    return solve_with(effort, problem, guess, progress)


def solve_with(
    effort: Effort,
    problem: Problem,
    guess: Transfer | None = None,
    progress: Progress | None = None,
) -> Transfer:
    started = time.perf_counter()
    _require_solvable(problem, guess)
    try:
        # Trial points stray outside the equations' domain; those are caught by their residuals.
        with np.errstate(all="ignore"):
            transfer = Transfer(problem, (), method=METHOD, impulsive_delta_v=0.0)
            if could_rest(problem):
                transfer = checked(transfer)
            if transfer.status == "failed":
                transfer = _plan(problem, guess, effort, progress or (lambda _: None))
    except (NumericalError, np.linalg.LinAlgError) as error:
        reason = f"the problem is beyond double precision ({error})"
        transfer = Transfer(problem, (), method=METHOD, reason=reason)
    if effort.refused and effort.out_of_time and transfer.status != "failed":
        transfer = replace(transfer, notes=(CUT_SHORT, *transfer.notes))
    return replace(transfer, solve_seconds=time.perf_counter() - started)


def _plan(problem: Problem, guess: Transfer | None, effort: Effort, progress: Progress) -> Transfer:
    orbits = problem.initial, problem.final
    whole = not any(orbit.free or orbit.true_anomaly is not None for orbit in orbits)
    if whole and problem.objective == "fuel" and not (problem.deadline or problem.forces):
        return plan_free_time(problem, guess, effort, progress)

    from .general import plan  # the usual run need not import it

    return plan(problem, guess, effort, progress)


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
