"""Testing a stored transfer's claims with SciPy's integrator, and none of the compiled core."""

import math
from dataclasses import fields, replace
from functools import partial

import numpy as np
from scipy.integrate import solve_ivp

from orbpack.model import Check, Trajectory, Transfer
from orbpack.model.scaling import Dynamics, Scale
from orbpack.model.vectors import Array

from .checks import evidence
from .equations import rates
from .flight import COSTATE, MASS, MASS_COSTATE, POSITION, PRIMER, VELOCITY, Arc, in_pieces
from .limits import TIME_ROUNDING, TIMING_SHARE, TOLERANCE, at_most
from .samples import thinned
from .verdicts import judged

INTEGRATION_TOLERANCE = 3e-14  # the least that SciPy accepts is 2.2e-14
MOST_EVALUATIONS = 300_000  # on one piece: hundreds of revolutions, or a fall into the centre


def verify(transfer: Transfer) -> Transfer:
    """Return the transfer with fresh checks. It is ``failed`` if any of its claims is false."""
    stored = transfer.trajectory
    times = stored.time / Scale.of(transfer.problem).time if stored else np.zeros(0)
    checks, flown = evidence(transfer, partial(in_pieces, partial(_propagate, times)))
    if stored and flown and (transfer.burns or transfer.final_coast):
        checks.append(_compare(stored, flown, transfer))
    result = judged(transfer, checks, flown and thinned(flown))
    if transfer.status == "extremal" and result.status == "feasible":
        fault = next(check.detail for check in result.checks if not check.passed)
        return replace(result, status="failed", reason=f"it is stored as extremal, but {fault}")
    return result


def _propagate(times: Array, point: Array, arc: Arc) -> Array:
    """Fly an arc, with samples at those of ``times`` that fall within it."""
    evaluations = 0

    def counted(_: float, y: Array) -> list[float]:
        nonlocal evaluations
        evaluations += 1
        if evaluations > MOST_EVALUATIONS:
            raise ArithmeticError("the arc takes too many steps")
        return rates(y, arc.dynamics)

    primer = math.hypot(*point[PRIMER])
    flight = solve_ivp(
        counted,
        (0, arc.duration),
        point,
        "DOP853",
        dense_output=arc.sampled,
        events=[_apse, partial(_switching_slope, arc.dynamics)] if arc.sampled else None,
        rtol=INTEGRATION_TOLERANCE,
        atol=0.1 * INTEGRATION_TOLERANCE * np.repeat([1, primer or 1], 7),
    )
    if not flight.success:
        raise ArithmeticError(flight.message)
    rows = np.vstack([flight.y, flight.t]).T
    if arc.sampled:
        asked = times[(times > arc.start) & (times < arc.start + arc.duration)] - arc.start
        extra = np.concatenate([asked, *flight.t_events])
        if len(extra):
            rows = np.insert(rows, 1, np.vstack([flight.sol(extra), extra]).T, axis=0)
    hamiltonians = [row[COSTATE] @ rates(row[:-1], arc.dynamics)[:7] for row in rows]
    return np.ascontiguousarray(np.column_stack([rows, hamiltonians]))


def _apse(_: float, y: Array) -> float:
    return float(y[POSITION] @ y[VELOCITY])


def _switching_slope(dynamics: Dynamics, _: float, y: Array) -> float:
    rate, primer = np.array(rates(y, dynamics)), math.hypot(*y[PRIMER])
    growth = y[PRIMER] @ rate[PRIMER] / primer - primer * rate[MASS] / y[MASS]
    return float(growth / y[MASS] - rate[MASS_COSTATE] * dynamics.inverse_exhaust)


def _compare(stored: Trajectory, flown: Trajectory, transfer: Transfer) -> Check:
    """Compare each stored sample with the flight's at the same time, give or take its rounding."""
    problem = transfer.problem
    switching = 1 / problem.spacecraft.exhaust_speed
    if problem.objective == "time":
        switching = np.abs(flown.switching_function).max()
    weight = problem.spacecraft.mass * problem.body.mu / problem.final.periapsis**2
    # These may stay near zero, so their own size is no measure of an error.
    sizes = {
        "throttle": 1.0,
        "switching_function": switching,
        "hamiltonian": (problem.spacecraft.thrust + weight) * switching,
    }
    starts = np.array([0.0, *(burn.start for burn in transfer.burns)])
    since = stored.time - starts[np.searchsorted(starts, stored.time, "right") - 1]
    rounding = TIME_ROUNDING * stored.time + TOLERANCE * TIMING_SHARE * since
    errors = {}
    for name in (field.name for field in fields(Trajectory) if not field.kw_only):
        claims, columns = (np.atleast_2d(getattr(each, name).T) for each in (stored, flown))
        sides = np.array(
            [
                [np.interp(stored.time + shift, flown.time, column) for column in columns]
                for shift in (-rounding, 0, rounding)
            ]
        )
        error = np.maximum(claims - sides.max(axis=0), sides.min(axis=0) - claims)
        if name == "thrust_direction":
            error = error[:, stored.throttle > 0]  # on a coast the primer may pass through zero
        size = max(np.abs(columns).max(), sizes.get(name, 0))
        errors[name] = float(np.nan_to_num(error, nan=math.inf).max(initial=0) / size)
    worst = max(errors, key=errors.__getitem__)
    fault = f"the stored trajectory's {worst} differs from the flight's"
    return at_most("trajectory", errors[worst], TOLERANCE, fault)
