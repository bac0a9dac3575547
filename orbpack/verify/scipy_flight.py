"""Propagating an arc with SciPy's integrators and the hand-written equations."""

import math
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.integrate import DOP853, ode
from scipy.interpolate import CubicHermiteSpline

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .equations import all_rates, rates
from .events import located
from .flight import (
    COSTATE,
    HAMILTONIAN,
    MASS,
    MASS_COSTATE,
    POINT,
    POSITION,
    PRIMER,
    STATE,
    TIME,
    VELOCITY,
    Arc,
    Propagator,
    in_pieces,
    lengths,
)

# A thousand revolutions need this. `solve_ivp` refuses it, and is three times slower than `ode`.
INTEGRATION_TOLERANCE = 1e-15
MOST_STEPS = 20_000  # on one piece of an arc; more means a fall into the centre


def propagator(times: Array) -> Propagator:
    """Return a propagator that adds a sample at each of ``times``, which increase."""
    return partial(in_pieces, partial(_propagate, times))


def _propagate(times: Array, point: Array, arc: Arc) -> Array:
    rows = _steps(point, arc)
    if not arc.sampled:
        rows = rows[[0, -1]]
    slopes = _rates(rows, arc)
    if arc.sampled and arc.duration:
        first = np.searchsorted(times, arc.start, "right")
        asked = times[first : np.searchsorted(times, arc.start + arc.duration)] - arc.start
        wanted = np.concatenate([asked, *_event_times(rows, slopes, arc)])
        if len(wanted):
            extra = _between_steps(rows, wanted, arc)
            rows = np.insert(rows, 1, extra, axis=0)
            slopes = np.insert(slopes, 1, _rates(extra, arc), axis=0)
    return np.insert(rows, HAMILTONIAN, (rows[:, COSTATE] * slopes[:, STATE]).sum(axis=1), axis=1)


def _steps(point: Array, arc: Arc) -> Array:
    """Return the point, the time and the Hamiltonian's gain, at the start and after each step."""
    if not arc.duration:
        return np.tile(np.append(point, [0.0, 0.0]), (2, 1))
    # The equations are homogeneous in the costates, so one tolerance serves if they are near 1.
    sizes = np.repeat([1.0, math.hypot(*point[PRIMER])], [7, 8])
    rows, motion, start = [], arc.motion, float(arc.start)

    def guarded(time: float, y: Array) -> list[float]:
        try:
            return all_rates(y, motion, start + time)
        except (ZeroDivisionError, OverflowError):  # at a singularity. The integrator stops at NaN
            return [math.nan] * len(y)

    solver = ode(guarded).set_integrator(
        "dop853", rtol=INTEGRATION_TOLERANCE, atol=INTEGRATION_TOLERANCE, nsteps=MOST_STEPS
    )
    solver.set_solout(lambda time, y: rows.append([*y.tolist(), time]))
    with warnings.catch_warnings(action="ignore"):
        solver.set_initial_value(np.append(point, 0.0) / sizes).integrate(arc.duration)
    if not (solver.successful() and np.isfinite(rows[-1]).all()):
        raise NumericalError("the integration failed")
    steps = (np.array(rows) * np.append(sizes, 1.0))[:, [*range(TIME), -1, TIME]]
    rows.clear()  # SciPy 1.17 never lets go of the callback that holds them
    steps[0, POINT], steps[-1, TIME] = point, arc.duration
    distinct: Array = steps[np.append(np.diff(steps[:, TIME]) > 0, True)]
    return distinct


def _rates(rows: Array, arc: Arc) -> Array:
    return np.array(rates(rows[:, POINT].T, arc.motion, arc.start + rows[:, TIME])).T


def _event_times(rows: Array, slopes: Array, arc: Arc) -> list[Array]:
    """Return the times of the apses, and of the switching function's extrema.

    A cubic is enough to place them: an error in time changes an extreme value only by its square.
    """
    cubic = CubicHermiteSpline(rows[:, TIME], rows[:, POINT], slopes)

    def hop(starts: Array, spans: Array) -> Array:
        return np.column_stack([cubic(starts + spans), starts + spans])

    found = []
    events: list[Callable[[Array], Array]] = [_apse, partial(_switching_slope, arc)]
    for event in events:
        if len(at := np.flatnonzero(np.diff(event(rows) > 0))):
            zeros = located(event, rows[at], rows[at + 1], partial(hop, rows[at, TIME]))
            found.append(zeros[:, TIME])
    return found


def _apse(rows: Array) -> Array:
    climb: Array = (rows[:, POSITION] * rows[:, VELOCITY]).sum(axis=1)
    return climb


def _switching_slope(arc: Arc, rows: Array) -> Array:
    rate, primer, mass = _rates(rows, arc), lengths(rows[:, PRIMER]), rows[:, MASS]
    growth = (rows[:, PRIMER] * rate[:, PRIMER]).sum(axis=1) / primer
    slope: Array = (growth - primer * rate[:, MASS] / mass) / mass
    slope -= rate[:, MASS_COSTATE] * arc.motion.inverse_exhaust
    return slope


def _between_steps(rows: Array, times: Array, arc: Arc) -> Array:
    """Return the rows at any times, all reached together by one step from the rows before them.

    Each of these steps is shorter than one that the integrator accepted, so it needs no control.
    """
    starts = rows[np.searchsorted(rows[1:-1, TIME], times, "right")].T
    spans, first = times - starts[TIME], np.delete(starts, TIME, axis=0)

    def stacked(share: float, y: Array) -> Array:
        now = arc.start + starts[TIME] + share * spans
        slopes: Array = np.array(all_rates(y.reshape(first.shape), arc.motion, now)) * spans
        return slopes.ravel()

    solver = DOP853(stacked, 0.0, first.ravel(), 1.0, first_step=1.0, rtol=1.0, atol=1.0)
    solver.step()
    ends: Array = solver.y.reshape(first.shape).T
    return np.insert(ends, TIME, times, axis=1)
