"""The rows that lie between the steps of SciPy's integrator, for any number of arcs at once.

A step is a point, the time from its arc's start and the Hamiltonian's gain. Its ``clock`` is the
time of that start.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import DOP853

from orbpack.model.vectors import Array

from .equations import Motion, all_rates, rates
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
    Arcs,
    dots,
    lengths,
)

Indices = NDArray[np.intp]
Wanted = tuple[Indices, Array]  # times within arcs, and the row of the step before each


def completed(steps: list[Array], arcs: Arcs, times: Array) -> tuple[Array, Indices]:
    """Return the rows of one arc after another, and the count for each, from their ``steps``.

    A sampled arc gets a row at each of ``times``, each apse, and each extremum of the switching
    function.
    """
    if not arcs.sampled:
        steps = [each[[0, -1]] for each in steps]
    counts = np.array([len(each) for each in steps])
    rows, owners = np.concatenate(steps), np.arange(len(steps)).repeat(counts)
    clock, motion = arcs.starts[owners], arcs.motion
    slopes = _rates(motion, clock, rows)
    if arcs.sampled:
        inside = (np.diff(owners) == 0) & (np.diff(rows[:, TIME]) > 0)
        wanted = [*_asked(steps, arcs, times), *_events(motion, clock, rows, slopes, inside)]
        at, moments = map(np.concatenate, zip(*wanted, strict=True))
        if len(at):
            extra = _stepped(motion, clock[at], rows[at], moments)
            rows = np.insert(rows, at + 1, extra, axis=0)
            slopes = np.insert(slopes, at + 1, _rates(motion, clock[at], extra), axis=0)
            counts += np.bincount(owners[at], minlength=len(counts))
    return np.insert(rows, HAMILTONIAN, dots(rows[:, COSTATE], slopes[:, STATE]), axis=1), counts


def _rates(motion: Motion, clock: Array, rows: Array) -> Array:
    return np.array(rates(rows[:, POINT].T, motion, clock + rows[:, TIME])).T


def _asked(steps: list[Array], arcs: Arcs, times: Array) -> list[Wanted]:
    firsts = np.searchsorted(times, arcs.starts, "right")
    lasts = np.searchsorted(times, arcs.starts + arcs.durations)
    wanted, offset = [], 0
    for rows, start, first, last in zip(steps, arcs.starts, firsts, lasts, strict=True):
        within = times[first:last] - start
        wanted.append((offset + np.searchsorted(rows[1:-1, TIME], within, "right"), within))
        offset += len(rows)
    return wanted


def _events(
    motion: Motion, clock: Array, rows: Array, slopes: Array, inside: NDArray[np.bool_]
) -> list[Wanted]:
    """Return the times of the apses, and of the switching function's extrema.

    A cubic is enough to place them: an error in time changes an extreme value only by its square.
    """
    wanted = []
    events: list[Callable[[Array, Array], Array]] = [_apse, partial(_switching_slope, motion)]
    for event in events:
        if len(at := np.flatnonzero(np.diff(event(clock, rows) > 0) & inside)):
            cubic = partial(_hermite, rows[at], slopes[at], rows[at + 1], slopes[at + 1])
            zeros = located(partial(event, clock[at]), rows[at], rows[at + 1], cubic)
            wanted.append((at, zeros[:, TIME]))
    return wanted


def _hermite(
    lows: Array, low_slopes: Array, highs: Array, high_slopes: Array, spans: Array
) -> Array:
    """Return the points and the times at so long after each of ``lows``."""
    step = (highs[:, TIME] - lows[:, TIME])[:, None]
    x, change = spans[:, None] / step, highs[:, POINT] - lows[:, POINT]
    bend = (1 - x) * (step * low_slopes - change) - x * (step * high_slopes - change)
    return np.column_stack([lows[:, POINT] + x * (change + (1 - x) * bend), lows[:, TIME] + spans])


def _apse(_: Array, rows: Array) -> Array:
    return dots(rows[:, POSITION], rows[:, VELOCITY])


def _switching_slope(motion: Motion, clock: Array, rows: Array) -> Array:
    rate, primer, mass = _rates(motion, clock, rows), lengths(rows[:, PRIMER]), rows[:, MASS]
    growth = dots(rows[:, PRIMER], rate[:, PRIMER]) / primer
    slope: Array = (growth - primer * rate[:, MASS] / mass) / mass
    slope -= rate[:, MASS_COSTATE] * motion.inverse_exhaust
    return slope


def _stepped(motion: Motion, clock: Array, rows: Array, times: Array) -> Array:
    """Return the rows at some times, all reached together by one step from the ``rows`` before.

    Each of these steps is shorter than one that the integrator accepted, so it needs no control.
    """
    spans, first = times - rows[:, TIME], np.delete(rows.T, TIME, axis=0)

    def stacked(share: float, y: Array) -> Array:
        now = clock + rows[:, TIME] + share * spans
        slopes: Array = np.array(all_rates(y.reshape(first.shape), motion, now)) * spans
        return slopes.ravel()

    solver = DOP853(stacked, 0.0, first.ravel(), 1.0, first_step=1.0, rtol=1.0, atol=1.0)
    solver.step()
    ends: Array = solver.y.reshape(first.shape).T
    vars(solver).clear()  # it refers to itself, and its stages would wait for the collector
    return np.insert(ends, TIME, times, axis=1)
