"""`escape`: the least time to reach an energy, with the engine always on."""

import math
import time
from contextlib import suppress
from dataclasses import replace

import numpy as np

from orbpack.model import Figure, InputError, Problem, Transfer
from orbpack.model.keys import FREE_ELEMENTS, require_honoured
from orbpack.model.orbit import anomaly_towards
from orbpack.model.problem import inert_keys
from orbpack.model.progress import Progress
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError
from orbpack.physics.scale import Scale, precision_fault

from . import analytic, gradient, shooting, tangential
from .frames import polar_costate
from .results import Results
from .spiral import MOST_REVOLUTIONS, Spiral, energy_rounding, power_of

HONOURED = FREE_ELEMENTS | {"initial.true_anomaly", "final_energy", "objective", "max_time"}
HONOURED |= {"spacecraft.duty_cycle"}
LEAST_GAIN = 1e-9  # of the initial energy: a smaller change is lost in the rounding of the flight


def escape(
    problem: Problem,
    *,
    method: str = "shooting",
    guess: Transfer | None = None,
    progress: Progress | None = None,
) -> Transfer:
    """Return the fastest checked flight to ``problem.final_energy`` that the method finds.

    ``shooting`` solves the exact problem. ``gradient`` and ``analytic`` are the methods of two
    papers, and ``tangential`` is the baseline. No guess is needed; one that is given competes with
    the method's own start. ``progress`` is called with a line of text at each stage.

    If there is no solution, the transfer's ``status`` is ``failed`` and its ``reason`` says why.
    """
    started = time.perf_counter()
    if method not in METHODS:
        raise InputError(f"unknown method {method!r}. Use one of {', '.join(METHODS)}.", "method")
    _require_covered(problem)
    if fault := precision_fault(problem):
        return Transfer(problem, (), method=method, reason=fault)
    try:
        # Trial flights stray outside the equations' domain, and are then given up as lost.
        with np.errstate(all="ignore"):
            transfer = _plan(problem, method, guess, progress or (lambda _: None))
    except (NumericalError, np.linalg.LinAlgError) as error:
        reason = f"the problem is beyond double precision ({error})"
        transfer = Transfer(problem, (), method=method, reason=reason)
    return replace(transfer, solve_seconds=time.perf_counter() - started)


def _require_covered(problem: Problem) -> None:
    if problem.final_energy is None:
        advice = "Write final: {energy: 0}, or run orbpack solve to reach an orbit."
        raise InputError(f"escape ends at an energy. {advice}", "final")
    refusals = {
        "spacecraft": (math.isinf(problem.spacecraft.thrust), "needs a thrust or an acceleration"),
        "forces": (problem.forces, "takes two-body gravity only. Leave it out"),
        "initial": (
            {"a", "e"} & set(problem.initial.free),
            "starts on a given orbit. Give a and e",
        ),
        "max_delta_v": (problem.max_delta_v, "is limited by propellant. Use spacecraft.dry_mass"),
    }
    for key, (refused, reason) in refusals.items():
        if refused:
            raise InputError(f"escape {reason}.", key)
    require_honoured(problem, HONOURED | inert_keys(problem), "escape")
    initial = -problem.body.mu / (2 * problem.initial.a)
    if not problem.final_energy > initial * (1 - LEAST_GAIN):
        unit = " km^2/s^2" if problem.body.physical_units else ""
        reason = f"must be above the initial orbit's, {initial:.9g}{unit}. Escape does not descend."
        raise InputError(reason, "final.energy")


def _plan(problem: Problem, method: str, guess: Transfer | None, progress: Progress) -> Transfer:
    spiral = Spiral.of(problem)
    if not spiral.endurance > 0:
        return Results.unreached(problem, method, -0.5 / spiral.a)
    if (revolutions := spiral.revolutions) > MOST_REVOLUTIONS:
        reason = (
            f"the thrust is too low: the spiral has about {revolutions:.3g} revolutions,"
            f" and at most {MOST_REVOLUTIONS} can be checked"
        )
        return Transfer(problem, (), method=method, reason=reason)
    baseline = tangential.baseline(spiral)
    progress(f"tangential thrust takes {baseline.swept / math.tau:.2f} revolutions")
    return METHODS[method](Results(problem, spiral, baseline, method), guess, progress)


def _by_shooting(results: Results, guess: Transfer | None, progress: Progress) -> Transfer:
    spiral, baseline = results.spiral, results.baseline
    shots = shooting.extremals(spiral, baseline, _first_costate(results, guess), progress)
    clear = [shot for shot in shots if spiral.clears(shot.lowest)]
    rounding = energy_rounding(baseline.end, baseline.lowest) / power_of(spiral, baseline.end)
    if clear and clear[0] is shots[0] and shots[0].cost < baseline.cost * (1 + 1e-9) + rounding:
        return results.of_shots(clear)
    # The optimum then grazes the surface, and its primer jumps there, which no burn can hold.
    blocked = bool(shots) and not spiral.clears(shots[0].lowest)
    cause = "the fastest extremal hits the body" if blocked else "shooting found no fast extremal"
    progress(cause)
    path = gradient.descend(spiral, baseline, None, progress).path
    if clear and clear[0].cost < path.cost:
        return results.of_shots(clear, f"{cause}; this one clears it, but may not be the fastest.")
    note = f"{cause}, so this flight is the gradient method's, and may not be the fastest."
    return replace(results, method="gradient").of_path(path, note)


def _by_gradient(results: Results, guess: Transfer | None, progress: Progress) -> Transfer:
    steering = _first_steering(results.spiral, guess)
    found = gradient.descend(results.spiral, results.baseline, steering, progress)
    notes = ["the guess is not an escape, so it is not used."] if guess and not steering else []
    figures = Figure("iterations", found.iterations), Figure("gradient_norm", found.stationarity)
    return results.of_path(found.path, *notes, figures=figures)


def _by_formula(results: Results, guess: Transfer | None, progress: Progress) -> Transfer:
    spiral, baseline, scale = results.spiral, results.baseline, Scale.of(results.problem)
    predicted, excesses = analytic.predict(spiral, baseline.anomaly), analytic.excesses(spiral)
    notes, figures = _unused(guess), []
    if excesses:
        notes.append(f"the analytic solution is outside its range: {'; '.join(excesses)}.")
    if predicted:
        figures = [
            Figure("predicted_time", predicted.time * scale.time, "time"),
            Figure("predicted_radius", predicted.radius * scale.length, "length"),
            Figure("predicted_speed", predicted.speed * scale.speed, "speed"),
            Figure("predicted_saving", predicted.saving * scale.time, "time"),
        ]
    final_time = predicted.time if predicted and not excesses else baseline.time
    return results.of_path(
        analytic.propagated(spiral, baseline, final_time), *notes, figures=figures
    )


def _by_tangent(results: Results, guess: Transfer | None, progress: Progress) -> Transfer:
    path = tangential.sampled(results.spiral, results.baseline)
    return replace(results, baseline=path).of_path(path, *_unused(guess))


def _unused(guess: Transfer | None) -> list[str]:
    return ["this method does not iterate, so the guess is not used."] if guess else []


def _first_costate(results: Results, guess: Transfer | None) -> tuple[float, Array] | None:
    """Return a true anomaly of departure, and the polar costates that a guess has or implies."""
    if guess and guess.burns and any(guess.burns[0].costate):
        point = np.array(guess.burns[0].state + guess.burns[0].costate)
        # Only an escape has its units from its own initial orbit.
        own = Problem.escape(guess.problem.body, guess.problem.spacecraft, guess.problem.initial)
        return _departure(results.spiral, guess), polar_costate(point / Scale.of(own).point)
    if guess and (steering := _first_steering(results.spiral, guess)):
        duration = guess.transfer_time / Scale.of(guess.problem).time
        duration = min(duration, shooting.PATIENCE * results.baseline.time)
        with suppress(NumericalError):
            return steering.anomaly, gradient.first_costate(results.spiral, steering, duration)
    return None


def _first_steering(spiral: Spiral, guess: Transfer | None) -> gradient.Steering | None:
    if not (guess and guess.trajectory) or (angles := guess.trajectory.steering_angle) is None:
        return None
    shares = guess.trajectory.time / guess.trajectory.time[-1]
    return gradient.Steering(_departure(spiral, guess), shares, np.unwrap(np.radians(angles)))


def _departure(spiral: Spiral, guess: Transfer) -> float:
    if spiral.anomaly is not None:
        return spiral.anomaly
    return math.radians(anomaly_towards(guess.problem.initial, np.array(guess.burns[0].state[:3])))


METHODS = {
    "shooting": _by_shooting,
    "gradient": _by_gradient,
    "analytic": _by_formula,
    "tangential": _by_tangent,
}
