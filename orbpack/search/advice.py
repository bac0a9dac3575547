"""Advice for a problem that has no solution. Each change is solved before it is advised."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from orbpack.control.elements import TURN
from orbpack.model import InputError, Problem, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.numerics.budget import Budget

from .reasons import impulsive_shortfall
from .trace import ImpulsiveOptimum, LeastTime, Stopped, ThrustTooLow, TooManyBurns, Trace

MOST_WORK = 1e5  # for all the changes together: a fifteenth of the usual budget
MOST_BURNING = 30  # revolutions: a longer spiral would keep the user waiting for a failure
LATER = (2, 8)  # times the time that was not enough

Solver = Callable[[Problem, Budget], Transfer]


def advised(failure: Transfer, trace: Trace, budget: Budget, solve: Solver) -> Transfer:
    """Return the failure, with the first change to its problem that ``solve`` finds to work."""
    if not _is_worth_trying(failure, trace):
        return failure
    aside = replace(budget, left=MOST_WORK)
    for advice, problem in _changes(failure, trace):
        if aside.exhausted:
            break
        try:
            works = solve(problem, aside).status != "failed"
        except InputError:
            continue
        if works:
            return replace(failure, reason=f"{failure.reason}; {advice}")
    return failure


def _is_worth_trying(failure: Transfer, trace: Trace) -> bool:
    """Not if the reason already gives the bound that is broken, or each trial would be slow."""
    problem, optima = failure.problem, trace.all(ImpulsiveOptimum)
    if not optima or any(isinstance(event, Stopped | ThrustTooLow) for event in trace.events):
        return False
    too_soon = any(each.time > (problem.deadline or math.inf) for each in trace.all(LeastTime))
    if too_soon or impulsive_shortfall(problem, trace):
        return False
    craft, a = problem.spacecraft, max(problem.initial.a, problem.final.a)
    burning = min(each.delta_v for each in optima) * craft.mass / craft.thrust
    return burning < MOST_BURNING * TURN * math.sqrt(a**3 / problem.body.mu)


def _changes(failure: Transfer, trace: Trace) -> Iterator[tuple[str, Problem]]:
    problem = failure.problem
    if problem.objective == "time":
        if any(check.name == "dry_mass" and not check.passed for check in failure.checks):
            for time, words in _later(problem, failure.transfer_time):
                frugal = replace(problem, objective="fuel", max_time=time)
                yield f"for least fuel give max_time: {words} instead", frugal
        return
    if crowded := [each.burns for each in trace.all(TooManyBurns) if each.burns <= MOST_BURNS]:
        more = replace(problem, burns=min(crowded))
        yield f"there is a transfer with burns: {more.burns}", more
    if problem.burns:
        yield "there is a transfer if the key burns is left out", replace(problem, burns=None)
    for time, words in _later(problem, problem.deadline) if problem.deadline else ():
        instead = " in place of time" * bool(problem.time)
        later = replace(problem, time=None, max_time=time)
        yield f"there is a transfer with max_time: {words}{instead}", later


def _later(problem: Problem, time: float) -> Iterator[tuple[float, str]]:
    """Yield later times, rounded so that each is just what its words say in a problem file."""
    for factor in LATER:
        size, unit = (3600, " h") if problem.body.physical_units else (1, "")
        words = f"{float(f'{factor * time / size:.2g}'):g}"
        yield float(words) * size, words + unit
