"""Why a search has found no transfer, from its trace."""

import math
from dataclasses import replace

from orbpack.control.problem import is_free_time
from orbpack.model import Problem, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.verify.feasibility import propellant_fault

from .trace import (
    BurnsOut,
    ImpulsiveOptimum,
    LeastTime,
    NoImpulses,
    Stopped,
    ThrustTooLow,
    TooManyBurns,
    Trace,
)

HOUR, DAY = 3600, 86400  # s
LONGEST_IN_HOURS = 10 * DAY  # beyond this, days are easier to read


def why_none(problem: Problem, trace: Trace) -> str:
    """Return the reason for a search that has no path to show. The surest cause comes first."""
    for least in trace.all(LeastTime):
        if least.time > (problem.deadline or math.inf):
            return _too_soon(problem, least.time)
    for low in trace.all(ThrustTooLow):
        if low.revolutions:
            return f"the thrust is too low: each burn needs {low.revolutions:.0f} revolutions"
        return f"the thrust is too low for a transfer of {MOST_BURNS} burns in free time"
    if fault := impulsive_shortfall(problem, trace):
        return f"even with impulses{'' if is_free_time(problem) else ' in free time'}, {fault}"
    for stop in trace.all(Stopped):
        if stop.by_clock:
            return "the time limit was reached before any transfer had converged"
        return "the search reached its limit on work; the burns are too many or too long"
    for burnout in trace.all(BurnsOut):
        time = time_in_words(burnout.time, problem)
        return f"the engine burns the whole mass in {time}, and no transfer that quick converged"
    if trace.all(NoImpulses) and not problem.deadline and problem.objective == "fuel":
        return "no impulsive transfer converged, so nothing seeds the burns"
    if crowded := trace.all(TooManyBurns):
        return f"no transfer of {_at_most(crowded[-1].allowed)} converged"
    if problem.objective == "fuel" and problem.deadline:
        deadline = time_in_words(problem.deadline, problem)
        return f"no transfer within {deadline} converged"
    if problem.objective == "fuel" and problem.burns:
        return f"no transfer of {_at_most(problem.burns)} converged"
    return "no transfer converged"


def with_remedy(transfer: Transfer, trace: Trace) -> Transfer:
    """Say what limits it, where the best transfer that was found fails a check."""
    problem, faults = transfer.problem, {c.name for c in transfer.checks if not c.passed}
    reason = transfer.reason
    if any(stop.by_clock for stop in trace.all(Stopped)):
        reason = f"the time limit was reached, and the best path so far fails: {reason}"
    elif "dry_mass" in faults and problem.objective == "time":
        reason = f"at the minimum time, {reason}"
    elif "dry_mass" in faults and problem.deadline:
        reason = f"the propellant limits it: {reason}"
    elif "transfer_time" in faults and problem.objective == "time":
        reason = _too_soon(problem, transfer.transfer_time)
    return replace(transfer, reason=reason)


def time_in_words(time: float, problem: Problem) -> str:
    if not problem.body.physical_units:
        return f"{time:.9g}"
    size, unit = (HOUR, "h") if time < LONGEST_IN_HOURS else (DAY, "d")
    return f"{time:.9g} s" + (f" ({time / size:.8g} {unit})" if time > HOUR else "")


def rough_time(time: float, problem: Problem) -> str:
    return f"{time / DAY:.4g} d" if problem.body.physical_units else f"{time:.4g}"


def _at_most(burns: int) -> str:
    return "1 burn" if burns == 1 else f"at most {burns} burns"


def _too_soon(problem: Problem, least: float) -> str:
    needed, allowed = (time_in_words(time, problem) for time in (least, problem.deadline or 0.0))
    return f"the thrust limits it: the minimum time is {needed}, and {allowed} is allowed"


def impulsive_shortfall(problem: Problem, trace: Trace) -> str:
    """Return by how much the propellant falls short even of the impulses, if it does."""
    craft = problem.spacecraft
    least = min((event.delta_v for event in trace.all(ImpulsiveOptimum)), default=0.0)
    return propellant_fault(problem, craft.mass * math.exp(-least / craft.exhaust_speed))
