"""Flying an arc with SciPy's integrators and the hand-written equations."""

import math
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.integrate import DOP853, ode
from scipy.interpolate import CubicHermiteSpline

from orbpack.model.scaling import Dynamics
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .equations import rates
from .events import located
from .flight import (
    COSTATE,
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
    slopes = _rates(rows, arc.dynamics)
    if arc.sampled and arc.duration:
        first = np.searchsorted(times, arc.start, "right")
        asked = times[first : np.searchsorted(times, arc.start + arc.duration)] - arc.start
        wanted = np.concatenate([asked, *_event_times(rows, slopes, arc.dynamics)])
        if len(wanted):
            extra = _between_steps(rows, wanted, arc.dynamics)
            rows = np.insert(rows, 1, extra, axis=0)
            slopes = np.insert(slopes, 1, _rates(extra, arc.dynamics), axis=0)
    return np.column_stack([rows, (rows[:, COSTATE] * slopes[:, STATE]).sum(axis=1)])


def _steps(point: Array, arc: Arc) -> Array:
    """Return the point and the time at the start and after each of the integrator's steps."""
    if not arc.duration:
        return np.tile(np.append(point, 0.0), (2, 1))
    # The equations are homogeneous in the costates, so one tolerance serves if they are near 1.
    units = np.repeat([1.0, math.hypot(*point[PRIMER])], 7)
    rows, dynamics = [], arc.dynamics

    def guarded(_: float, y: Array) -> list[float]:
        try:
            return rates(y, dynamics)
        except NumericalError:  # it cannot pass through the integrator, which stops at NaN
            return [math.nan] * len(y)

    solver = ode(guarded).set_integrator(
        "dop853", rtol=INTEGRATION_TOLERANCE, atol=INTEGRATION_TOLERANCE, nsteps=MOST_STEPS
    )
    solver.set_solout(lambda time, y: rows.append([*y.tolist(), time]))
    with warnings.catch_warnings(action="ignore"):
        solver.set_initial_value(point / units).integrate(arc.duration)
    if not (solver.successful() and np.isfinite(rows[-1]).all()):
        raise NumericalError("the integration failed")
    steps = np.array(rows) * np.append(units, 1.0)
    rows.clear()  # SciPy 1.17 never lets go of the callback that holds them
    steps[0, POINT], steps[-1, TIME] = point, arc.duration
    distinct: Array = steps[np.append(np.diff(steps[:, TIME]) > 0, True)]
    return distinct


def _rates(rows: Array, dynamics: Dynamics) -> Array:
    return np.array(rates(rows[:, POINT].T, dynamics)).T


def _event_times(rows: Array, slopes: Array, dynamics: Dynamics) -> list[Array]:
    """Return the times of the apses, and of the switching function's extrema.

    A cubic is enough to place them: an error in time changes an extreme value only by its square.
    """
    cubic = CubicHermiteSpline(rows[:, TIME], rows[:, POINT], slopes)

    def hop(starts: Array, spans: Array) -> Array:
        return np.column_stack([cubic(starts + spans), starts + spans])

    found = []
    events: list[Callable[[Array], Array]] = [_apse, partial(_switching_slope, dynamics)]
    for event in events:
        if len(at := np.flatnonzero(np.diff(event(rows) > 0))):
            zeros = located(event, rows[at], rows[at + 1], partial(hop, rows[at, TIME]))
            found.append(zeros[:, TIME])
    return found


def _apse(rows: Array) -> Array:
    climb: Array = (rows[:, POSITION] * rows[:, VELOCITY]).sum(axis=1)
    return climb


def _switching_slope(dynamics: Dynamics, rows: Array) -> Array:
    rate, primer, mass = _rates(rows, dynamics), lengths(rows[:, PRIMER]), rows[:, MASS]
    growth = (rows[:, PRIMER] * rate[:, PRIMER]).sum(axis=1) / primer
    slope: Array = (growth - primer * rate[:, MASS] / mass) / mass
    slope -= rate[:, MASS_COSTATE] * dynamics.inverse_exhaust
    return slope


def _between_steps(rows: Array, times: Array, dynamics: Dynamics) -> Array:
    """Return the rows at any times, all reached together by one step from the rows before them.

    Each of these steps is shorter than one that the integrator accepted, so it needs no control.
    """
    starts = rows[np.searchsorted(rows[1:-1, TIME], times, "right")].T
    spans, shape = times - starts[TIME], starts[POINT].shape

    def stacked(_: float, y: Array) -> Array:
        slopes: Array = np.array(rates(y.reshape(shape), dynamics)) * spans
        return slopes.ravel()

    solver = DOP853(stacked, 0.0, starts[POINT].ravel(), 1.0, first_step=1.0, rtol=1.0, atol=1.0)
    solver.step()
    return np.column_stack([solver.y.reshape(shape).T, times])
