"""`impulse`: from a problem to the best transfer of two impulses that passes the checks."""

import math
import time
from dataclasses import replace

import numpy as np

from orbpack.model import InputError, Problem, Transfer
from orbpack.model.keys import POINTS, require_honoured
from orbpack.model.problem import final_moves, inert_keys
from orbpack.model.progress import Progress
from orbpack.model.transfer import Alternative, Burn
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.physics.scale import precision_fault
from orbpack.propagation.compiled import checked
from orbpack.verify.impulses import budget
from orbpack.verify.tolerances import unit_of

from . import (
    Goal,
    Pair,
    Terminals,
    free_optima,
    optima,
    polished,
    single_optima,
)
from .notes import impulse_notes

METHOD = "two impulse"
HONOURED = POINTS | {"time", "max_time", "objective", "max_delta_v"}
HONOURED |= {"spacecraft.duty_cycle"}  # impulses are the same for any thrust
MOST_OPTIMA = 8  # the best, and those listed beside it
MOST_REVOLUTIONS = 2000  # of the lower orbit: the checks cannot follow a flight much longer


def impulse(
    problem: Problem, *, guess: Transfer | None = None, progress: Progress | None = None
) -> Transfer:
    """Return the best checked transfer of two impulses, or of one where that is enough.

    ``problem.time`` and ``max_time`` count from the first impulse to the second, and a fixed point
    is the place of an impulse. No guess is needed; the ends of one that is given are one more
    start. ``progress`` is called with a line of text at each stage.

    If there is no solution, the transfer's ``status`` is ``failed`` and its ``reason`` says why.
    """
    started = time.perf_counter()
    _require_supported(problem)
    if fault := precision_fault(problem):
        return _unsolved(problem, fault)
    try:
        with np.errstate(all="ignore"):
            transfer = _plan(problem, guess, progress or (lambda _: None))
    except (NumericalError, np.linalg.LinAlgError) as error:
        transfer = _unsolved(problem, f"the problem is beyond double precision ({error})")
    return replace(transfer, solve_seconds=time.perf_counter() - started)


def _require_supported(problem: Problem) -> None:
    if problem.final_energy is not None:
        raise InputError("impulse needs a final orbit. For an energy, use escape.", "final.energy")
    if problem.forces:
        raise InputError("impulse takes two-body gravity only. Leave it out.", "forces")
    for key, orbit in (("initial", problem.initial), ("final", problem.final)):
        if orbit.free:
            name = min(orbit.free).replace("apsis", "apsis_altitude")
            raise InputError(
                "impulse takes no free element. Give a value, or use solve.", f"{key}.{name}"
            )
    if final_moves(problem):
        key = "final.at" if problem.final.at == "departure" else "final.ltan"
        raise InputError("impulse takes no final orbit or point that moves. Use solve.", key)
    require_honoured(problem, HONOURED | inert_keys(problem), "impulse")
    if problem.objective == "time" and math.isinf(budget(problem)):
        advice = "Add max_delta_v, or give the spacecraft a dry_mass."
        raise InputError(f"impulses of any size take no time at all. {advice}", "objective")
    period = math.tau * math.sqrt(min(problem.initial.a, problem.final.a) ** 3 / problem.body.mu)
    if problem.time and problem.time > MOST_REVOLUTIONS * period:
        raise InputError(
            f"is {problem.time / period:.4g} revolutions of the lower orbit, and impulse takes at"
            f" most {MOST_REVOLUTIONS}. Shorten it, or use max_time.",
            "time",
        )


def _plan(problem: Problem, guess: Transfer | None, progress: Progress) -> Transfer:
    ends = Terminals.of(problem)
    goal = _goal(problem, ends)
    guesses = _guessed(guess, ends)
    if problem.burns == 1:
        free, pairs = single_optima(ends, Goal()), single_optima(ends, goal)
    else:
        free = pairs = free_optima(ends, guesses)
        if goal != Goal():
            pairs = optima(ends, goal, MOST_OPTIMA, free, guesses)
    pairs = pairs[:MOST_OPTIMA]
    progress(f"the search found {len(pairs)} local optim{'um' if len(pairs) == 1 else 'a'}")
    if not pairs:
        return _unsolved(problem, _why_none(problem, ends, goal, free))
    failure = None
    for pair in pairs:
        best = polished(pair, ends, goal)
        transfer = _transfer_of(best, problem, ends)
        transfer = checked(transfer)
        progress(f"delta-v {transfer.delta_v:.10g} checked: {transfer.reason or transfer.status}")
        if transfer.status != "failed":
            others = tuple(_alternative(each, problem, ends) for each in pairs if each is not pair)
            notes = impulse_notes(transfer, best, ends, free)
            return replace(transfer, alternatives=others, notes=notes)
        failure = failure or transfer
    assert failure
    return failure


def _goal(problem: Problem, ends: Terminals) -> Goal:
    if problem.objective == "time":
        # The margin keeps rounding from taking the last of the propellant twice.
        return Goal(budget=budget(problem) / ends.scale.speed * (1 - 1e-13))
    return Goal((problem.time or 0) / ends.scale.time, (problem.max_time or 0) / ends.scale.time)


def _guessed(guess: Transfer | None, ends: Terminals) -> list[Array]:
    """Return the first and last ignitions of a guess, in the form of a pair's impulses."""
    if guess is None or len(guess.burns) < 2:
        return []
    first, last = (np.array(guess.burns[end].state) for end in (0, -1))
    primer = np.array(guess.burns[0].costate[3:6])
    leaving = first[3:6] + guess.burns[0].delta_v * primer / math.hypot(*primer)
    rows = np.array([[first[:3], first[3:6], leaving], [last[:3], last[3:6], last[3:6]]])
    return [rows / np.array([ends.scale.length, ends.scale.speed, ends.scale.speed])[:, None]]


def _transfer_of(pair: Pair, problem: Problem, ends: Terminals) -> Transfer:
    """Return the unchecked transfer. An impulse of zero leaves a coast at its end."""
    assert pair.costates is not None
    scale, craft = ends.scale, problem.spacecraft
    sizes = [size * scale.speed for size in pair.sizes]
    masses = [craft.mass * math.exp(-sum(sizes[:n]) / craft.exhaust_speed) for n in range(3)]
    # With no propellant to count, the costates are those of the delta-v.
    unit = masses[2] / craft.exhaust_speed or 1.0
    points = [
        (
            *(position * scale.length).tolist(),
            *(velocity * scale.speed).tolist(),
            mass,
            *(costate[:3] * unit / scale.time).tolist(),
            *(costate[3:] * unit).tolist(),
            masses[2] / mass if mass else 1.0,
        )
        for (position, velocity, _), costate, mass in zip(
            pair.impulses, pair.costates, masses, strict=False
        )
    ]
    duration = problem.time or min(pair.time * scale.time, problem.max_time or math.inf)
    if problem.objective == "time":
        duration = pair.time * scale.time
    burns = tuple(
        Burn(start, 0.0, size, point[:7], point[7:])
        for start, size, point in zip((0.0, duration), sizes, points, strict=True)
        if size
    )
    return Transfer(
        problem,
        burns,
        method=METHOD,
        impulsive_delta_v=sum(sizes),
        departure=points[0] if not sizes[0] and (duration or not burns) else None,
        final_coast=0.0 if sizes[1] else duration,
    )


def _alternative(pair: Pair, problem: Problem, ends: Terminals) -> Alternative:
    craft, delta_v = problem.spacecraft, pair.delta_v * ends.scale.speed
    return Alternative(
        sum(size > 0 for size in pair.sizes),
        craft.mass * math.exp(-delta_v / craft.exhaust_speed),
        delta_v,
        problem.time or pair.time * ends.scale.time,
    )


def _unsolved(problem: Problem, reason: str) -> Transfer:
    return Transfer(problem, (), method=METHOD, reason=reason)


def _why_none(problem: Problem, ends: Terminals, goal: Goal, cheapest: list[Pair]) -> str:
    if goal.budget and cheapest:
        unit, allowed = unit_of(problem, "km/s"), budget(problem)
        source = "max_delta_v is" if allowed == problem.max_delta_v else "the propellant holds"
        return (
            f"{'one impulse needs' if problem.burns == 1 else 'two impulses need'} a delta-v of at"
            f" least {cheapest[0].delta_v * ends.scale.speed:.10g}{unit}, and {source}"
            f" {allowed:.10g}{unit}"
        )
    if problem.burns == 1:
        fault = "cannot join the points in that time" if cheapest else "needs ends that meet"
        return f"one impulse {fault}. Allow two burns"
    where = "the body" if problem.body.radius else "the body's centre"
    return f"every path between the points{' in that time' if cheapest else ''} hits {where}"
