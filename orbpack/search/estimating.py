"""The optimum of the orbit-averaged problem, as a result."""

from dataclasses import replace

from orbpack.control.elements import TURN
from orbpack.model import Figure, InputError, Problem, Transfer
from orbpack.numerics.budget import Budget
from orbpack.numerics.errors import NumericalError
from orbpack.shooting.averaged.flight import flight_of
from orbpack.verify.feasibility import propellant_fault

from .averages import Averages, is_clear
from .idle_time import shortened, shortening_note
from .trace import Trace

FEWEST, FEW = 3, 30  # revolutions: for any average at all, and for one within about a percent
ROUGH = "With so few revolutions the exact answer may differ by several percent."
NO_POINTS = "An average has no phase, so it takes no account of the points given on the orbits."


def estimate(problem: Problem, guess: Transfer | None, budget: Budget, trace: Trace) -> Transfer:
    averages, failure = (
        Averages(problem, budget, trace, guess),
        Transfer(problem, (), method="averaged"),
    )
    _require_averageable(averages)
    sooner = shortened(averages)
    averages, notes = (sooner, (shortening_note(sooner),)) if sooner else (averages, ())
    try:
        path = averages.estimate
        flight = path and flight_of(path)
    except NumericalError:
        path = flight = None
    if not (path and flight):
        late = "the time limit was reached before the averaged problem had converged"
        unsolved = late if budget.out_of_time else "the averaged problem did not converge"
        return replace(failure, reason=averages.too_soon or unsolved)
    revolutions = path.angle / TURN
    has_points = any(end.true_anomaly is not None for end in (problem.initial, problem.final))
    transfer = replace(
        failure,
        status="estimate",
        averaged=flight,
        figures=(Figure("revolutions", revolutions),),
        notes=notes + (ROUGH,) * (revolutions < FEW) + (NO_POINTS,) * has_points,
    )
    if not is_clear(path):
        return replace(failure, reason="the averaged optimum passes below the surface")
    if problem.objective == "time" and averages.too_soon:
        return replace(failure, reason=averages.too_soon)
    if fault := propellant_fault(problem, transfer.final_mass):
        return replace(transfer, status="failed", reason=f"by the averaged estimate, {fault}")
    return transfer


def _require_averageable(averages: Averages) -> None:
    problem = averages.problem
    if problem.objective == "fuel" and not problem.deadline:
        advice = "Add it, or time, or objective: time."
        raise InputError(f"is missing, and the averaged problem needs it. {advice}", "max_time")
    if problem.burns:
        raise InputError("cannot be held by the averaged problem. Leave it out.", "burns")
    reckoning = averages.reckoning
    if (count := max(reckoning.revolutions, reckoning.burning_revolutions)) < FEWEST:
        raise InputError(
            f"the flight has about {count:.2g} revolutions, and an average needs {FEWEST} or more."
            " Solve it exactly."
        )
