"""Propagating arcs with SciPy's integrators and the hand-written equations."""

import math
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import ode

from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .equations import all_rates
from .flight import (
    EXPLICIT,
    PIECE,
    POINT,
    PRIMER,
    TIME,
    Arc,
    Arcs,
    Batching,
    Propagator,
    in_pieces,
    lengths,
    period,
)
from .scipy_samples import completed

# A thousand revolutions need this. `solve_ivp` refuses it, and is three times slower than `ode`.
INTEGRATION_TOLERANCE = 1e-15
MOST_STEPS = 20_000  # on one piece of an arc; more means a fall into the centre
STRETCH = 256  # revolutions: NumPy then spends more time on the numbers than on its calls
FEWEST_TOGETHER = 24  # fewer arcs are quicker one by one
BRIEF = 1 / 16  # of a revolution: all shorter arcs take a few steps, and so go together


def propagator(times: Array) -> Propagator:
    """Return a propagator that adds a sample at each of ``times``, which increase."""
    return Batching(partial(in_pieces, partial(_one, times)), partial(_many, times), STRETCH)


def _one(times: Array, point: Array, arc: Arc) -> Array:
    arcs = Arcs(np.array([arc.start]), np.array([arc.duration]), arc.motion, arc.sampled)
    return completed([_steps(point, arc)], arcs, times)[0]


def _many(times: Array, points: Array, arcs: Arcs) -> tuple[Array, NDArray[np.intp]]:
    """Integrate arcs of like length as one system. The rest, and any that fail, get no rows."""
    counts = np.zeros(len(points), np.intp)
    turns = arcs.durations / np.array([period(point) for point in points])
    octaves = np.ceil(np.log2(np.maximum(turns, BRIEF)))
    steps: dict[int, Array] = {}
    for octave in np.unique(octaves):
        alike = np.flatnonzero((octaves == octave) & (turns > 0) & (turns <= PIECE))
        if len(alike) >= FEWEST_TOGETHER:
            found = _steps_together(points[alike], _some(arcs, alike))
            steps.update(zip(alike.tolist(), found, strict=False))
    if not (done := sorted(steps)):
        return np.empty((0, EXPLICIT + 1)), counts
    rows, counts[done] = completed([steps[k] for k in done], _some(arcs, done), times)
    return rows, counts


def _some(arcs: Arcs, which: NDArray[np.intp] | list[int]) -> Arcs:
    return arcs._replace(starts=arcs.starts[which], durations=arcs.durations[which])


def _steps(point: Array, arc: Arc) -> Array:
    """Return the point, the time and the Hamiltonian's gain, at the start and after each step."""
    if not arc.duration:
        return np.tile(np.append(point, [0.0, 0.0]), (2, 1))
    # The equations are homogeneous in the costates, so one tolerance serves if they are near 1.
    sizes = np.repeat([1.0, math.hypot(*point[PRIMER])], [7, 8])
    motion, start = arc.motion, float(arc.start)

    def guarded(time: float, y: Array) -> list[float]:
        try:
            return all_rates(y, motion, start + time)
        except (ZeroDivisionError, OverflowError):  # at a singularity. The integrator stops at NaN
            return [math.nan] * len(y)

    if not (found := _integrated(guarded, np.append(point, 0.0) / sizes, arc.duration)):
        raise NumericalError("the integration failed")
    steps: Array = np.insert(found[1] * sizes, TIME, found[0], axis=1)
    steps[0, POINT] = point
    return steps


def _steps_together(points: Array, arcs: Arcs) -> list[Array]:
    """Return the same for each arc, with steps at the same shares of each; or none, on failure."""
    sizes = np.ones((TIME + 1, len(points)))
    sizes[7:] = lengths(points[:, PRIMER])

    def stacked(share: float, y: Array) -> Array:
        now = arcs.starts + share * arcs.durations
        slopes: Array = np.array(all_rates(y.reshape(sizes.shape), arcs.motion, now))
        return (slopes * arcs.durations).ravel()

    with np.errstate(all="ignore"):
        first = np.vstack([points.T, np.zeros(len(points))]) / sizes
        if not (found := _integrated(stacked, first.ravel(), 1.0)):
            return []
    shares, values = found
    steps = (values.reshape(-1, *sizes.shape) * sizes).transpose(2, 0, 1)
    steps = np.insert(steps, TIME, np.outer(arcs.durations, shares), axis=2)
    steps[:, 0, POINT] = points
    return list(steps)


def _integrated(
    rates: Callable[[float, Array], Any], first: Array, end: float
) -> tuple[Array, Array] | None:
    """Return the time and the variables at the start and after each step, unless it fails."""
    steps: list[tuple[float, Array]] = []
    solver = ode(rates).set_integrator(
        "dop853", rtol=INTEGRATION_TOLERANCE, atol=INTEGRATION_TOLERANCE, nsteps=MOST_STEPS
    )
    solver.set_solout(lambda time, y: steps.append((time, y.copy())))
    with warnings.catch_warnings(action="ignore"):
        solver.set_initial_value(first).integrate(end)
    found = [np.array(column) for column in zip(*steps, strict=True)]
    steps.clear()  # SciPy 1.17 never lets go of the callback that holds them
    if not (solver.successful() and np.isfinite(found[1][-1]).all()):
        return None
    times, values = found
    times[-1] = end
    distinct = np.append(np.diff(times) > 0, True)
    return times[distinct], values[distinct]
