"""Testing a stored transfer with SciPy's integrator, and none of the compiled core."""

import math
from dataclasses import fields, replace

import numpy as np

from orbpack.model import Check, Trajectory, Transfer
from orbpack.model.transfer import law_of, refuse_estimate
from orbpack.model.vectors import Array

from .burns import evidence
from .checks import by_impulses, require_checkable
from .flight import VELOCITY
from .impulses import impulse_evidence
from .samples import thinned
from .schedule import error_growth
from .scipy_flight import propagator
from .steered import checked_steered
from .tolerances import TIME_ROUNDING, TIMING_SHARE, TOLERANCE, at_most
from .units import Units
from .verdicts import judged


def verify(transfer: Transfer) -> Transfer:
    """Return the transfer with fresh checks. It is ``failed`` if what it stores is wrong."""
    refuse_estimate(transfer, "verify")
    require_checkable(transfer.problem)
    result = (
        _propagated_again(transfer) if law_of(transfer).by_costates else checked_steered(transfer)
    )
    if transfer.status == "extremal" and result.status == "feasible":
        fault = next(check.detail for check in result.checks if not check.passed)
        return replace(result, status="failed", reason=f"it is stored as extremal, but {fault}")
    return result


def _propagated_again(transfer: Transfer) -> Transfer:
    stored = transfer.trajectory
    times = stored.time / Units.of(transfer.problem).time if stored else np.zeros(0)
    gather = impulse_evidence if by_impulses(transfer) else evidence
    checks, propagated = gather(transfer, propagator(times))[:2]
    if stored and propagated and (transfer.burns or transfer.final_coast):
        checks.append(_compare(stored, propagated, transfer))
    return judged(transfer, checks, propagated and thinned(propagated))


def _compare(stored: Trajectory, propagated: Trajectory, transfer: Transfer) -> Check:
    """Compare each stored sample with the flight's at the same time, give or take its rounding."""
    starts = np.array([0.0, *(burn.start for burn in transfer.burns)])
    since = stored.time - starts[np.searchsorted(starts, stored.time, "right") - 1]
    rounding = TOLERANCE * TIMING_SHARE * error_growth(transfer) * since
    rounding += TIME_ROUNDING * np.maximum(stored.time, Units.of(transfer.problem).time)
    sizes, errors = _least_sizes(propagated, transfer), {}
    for name in (field.name for field in fields(Trajectory)):
        if getattr(stored, name) is None or getattr(propagated, name) is None:
            continue
        values, columns = _columns(stored, name), _columns(propagated, name)
        sides = np.array(
            [
                [np.interp(stored.time + shift, propagated.time, column) for column in columns]
                for shift in (-rounding, 0, rounding)
            ]
        )
        # The chords to either side miss a peak between samples, so their spread counts twice.
        error = np.abs(values - sides[1]) - 2 * np.abs(sides - sides[1]).max(axis=0)
        if name == "thrust_direction":
            error = error[:, stored.throttle > 0]  # on a coast the primer may pass through zero
        size = max(np.abs(columns).max(), sizes.get(name, 0)) or 1.0
        errors[name] = float(np.nan_to_num(error, nan=math.inf).max(initial=0) / size)
    worst = max(errors, key=errors.__getitem__)
    fault = f"the stored trajectory's {worst} differs from the flight's"
    return at_most("trajectory", errors[worst], TOLERANCE, fault)


def _columns(path: Trajectory, name: str) -> Array:
    values = getattr(path, name)
    if name == "steering_angle":  # which wraps around
        return np.array([np.cos(np.radians(values)), np.sin(np.radians(values))])
    columns: Array = np.atleast_2d(values.T)
    return columns


def _least_sizes(propagated: Trajectory, transfer: Transfer) -> dict[str, float]:
    """Return sizes for the columns that stay near zero, and so give no measure of an error."""
    problem, craft = transfer.problem, transfer.problem.spacecraft
    switching, radius = 1 / craft.exhaust_speed, problem.final.periapsis
    if by_impulses(transfer):
        switching = math.hypot(*transfer.burns[0].costate[VELOCITY]) / craft.mass
        radius = min(radius, problem.initial.periapsis)
    elif problem.objective == "time" or not switching:
        switching = np.abs(propagated.switching_function).max()
    force = craft.mass * problem.body.mu / radius**2
    force += craft.mean_thrust if propagated.throttle.any() else 0.0
    return {"switching_function": switching, "hamiltonian": force * switching}
