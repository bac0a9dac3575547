"""Reading a path's switching function: which arcs it should have, and what each is worth."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from orbpack.control.elements import SPENT, TIME
from orbpack.model.vectors import Array
from orbpack.numerics.errors import NumericalError

from .editing import groups, recut, tidied
from .path import BURN, COAST, ENGINE, LENGTH, MARGIN, OWNER, SWITCHING, MultiArcPath
from .shadows import margins

SPACING = 0.06  # radians between samples; a parabola through three finds each peak
WORTHWHILE = 5e-7  # of the threshold: the checks cannot see a lower peak
SPROUT = 0.05  # of the mean burn's delta-v: a new arc starts small, so that the path stays near
WIDEST_SPROUT = 0.1  # radians
FAINTEST_PEAK = 0.03  # of the mean peak's delta-v: less is only the smoothing's tail
CROWDING = 0.1  # the second-order cost of doing without an arc, for its share of the delta-v


@dataclass(frozen=True)
class Violation:
    """A stretch on which the engine disobeys the switching function by ``height``."""

    height: float
    first: float
    last: float
    burns: int  # that flipping it adds


def violations(path: MultiArcPath) -> list[Violation]:
    """Return the violations of a path of burns and coasts, highest first."""
    rows = distinct(path.samples(SPACING))
    modes = path.modes[rows[:, OWNER].astype(int)]
    angles, breach = rows[:, LENGTH], rows[:, SWITCHING] * np.where(modes == BURN, -1, 1)
    inner = np.flatnonzero((modes[:-2] == modes[1:-1]) & (modes[1:-1] == modes[2:])) + 1
    peaks = inner[(breach[inner] > breach[inner - 1]) & (breach[inner] >= breach[inner + 1])]
    places, heights, bends = _vertices(angles, breach, peaks)
    control = path.control
    light = margins(control, rows) if control.avoided else rows[:, MARGIN]
    lit = light > 0 if control.dynamics.outages or control.avoided else np.full(len(rows), True)
    pace = np.gradient(rows[:, TIME], angles) * accelerations(path, rows)
    widths = np.minimum(SPROUT * path.delta_v / path.burns / pace, WIDEST_SPROUT)
    found = []
    for n, place, height, bend in zip(peaks, places, heights, bends, strict=True):
        if height > WORTHWHILE and lit[n]:
            half = min(widths[n], (height / bend) ** 0.5, angles[n + 1] - angles[n - 1]) / 2
            found.append(Violation(height, place - half, place + half, 1))
    for n, dark in _at_edges(inner[modes[inner] == COAST], lit) if control.avoided else ():
        share = light[n] / (light[n] - light[dark])
        edge, height = (each[n] + share * (each[dark] - each[n]) for each in (angles, breach))
        if height > WORTHWHILE and breach[dark] > breach[n]:
            first, last = sorted((edge, edge + (n - dark) * min(widths[n], SPACING / 2)))
            found.append(Violation(height, first, last, 1))
    for n, end, inward in ((0, control.initial, 1), (-1, control.final, -1)):
        allowed = modes[n] == COAST or control.coasts_at_free_ends or not end.point_is_free
        if (
            allowed
            and lit[n]
            and breach[n] > max(WORTHWHILE, breach[n + inward] * (modes[n] == COAST))
        ):
            width = min(widths[n], path.lengths[n] / 4)
            first, last = sorted((angles[n], angles[n] + inward * width))
            found.append(Violation(breach[n], first, last, int(modes[n] == COAST)))
    return sorted(found, key=lambda violation: -violation.height)


def _at_edges(among: NDArray[np.intp], lit: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """Return those samples that are the last in sunlight, each with its neighbour in the shadow."""
    return [(n, n + step) for step in (-1, 1) for n in among[lit[among] & ~lit[among + step]]]


def flipped(path: MultiArcPath, stretches: list[tuple[float, float]]) -> MultiArcPath:
    """Return a guess whose engine is switched the other way over each stretch of angle."""
    old, modes = groups(path)
    cuts = np.sort(np.ravel(stretches))
    edges = np.unique(np.clip(np.append(old, cuts), 0, old[-1]))
    edges = edges[np.append(True, np.diff(edges) > 1e-10)]
    middles = (edges[:-1] + edges[1:]) / 2
    modes = (modes[np.searchsorted(old, middles) - 1] + np.searchsorted(cuts, middles)) % 2
    return tidied(recut(path, edges, modes))


def cheapest_losses(path: MultiArcPath) -> list[tuple[float, tuple[float, float]]]:
    """Return the stretches whose flipping leaves one burn fewer, each after its rough cost."""
    rows, (edges, modes) = path.samples(4 * SPACING, 1e-7), groups(path)
    spent = np.diff(rows[:, TIME]) * accelerations(path, rows[1:]) * (np.diff(rows[:, OWNER]) == 0)
    owners = np.searchsorted(edges, (rows[:-1, LENGTH] + rows[1:, LENGTH]) / 2) - 1
    owners = np.clip(owners, 0, len(modes) - 1)
    sizes = np.bincount(owners, spent)
    costs = (
        np.bincount(owners, spent * np.abs(rows[1:, SWITCHING]))
        + CROWDING * sizes**2 / path.delta_v
    )
    return sorted(
        (float(costs[n]), (float(edges[n]), float(edges[n + 1])))
        for n, mode in enumerate(modes)
        if mode == BURN or 0 < n < len(modes) - 1
    )


def as_switched(path: MultiArcPath) -> MultiArcPath:
    """Return a path that switches by itself as a guess of separate burns and coasts."""
    rows = path.samples(np.inf, 1e-11)
    firsts = np.flatnonzero(np.diff(rows[:, ENGINE], prepend=-1))
    edges = np.append(rows[firsts, LENGTH], path.angle)
    return _of_arcs(path, edges, rows[firsts, ENGINE].astype(np.int8))


def as_peaks(path: MultiArcPath) -> MultiArcPath:
    """Return a guess with one burn for each peak of a smoothed throttle, of the same delta-v."""
    rows = distinct(path.samples(SPACING / 2, 1e-7))
    times, values = rows[:, TIME], rows[:, SWITCHING]
    spent = np.maximum(np.diff(rows[:, SPENT]), 0)
    dips = (values[1:-1] < values[:-2]) & (values[1:-1] <= values[2:]) & (values[1:-1] < 0)
    owners = np.append(0, dips.cumsum())
    sizes = np.bincount(owners, spent)
    middles = np.bincount(owners, spent * (times[1:] + times[:-1]) / 2) / sizes
    durations = np.bincount(owners, spent / accelerations(path, rows[1:]))
    bounds = np.concatenate([times[:1], times[1:-1][dips], times[-1:]])
    durations = np.minimum(durations, 0.99 * np.diff(bounds))
    ignitions = np.clip(middles - durations / 2, bounds[:-1], bounds[1:] - durations)
    kept = sizes > FAINTEST_PEAK * (sizes @ sizes) / sizes.sum()
    switches = np.column_stack([ignitions, ignitions + durations])[kept].ravel()
    edges = np.concatenate([[0], np.interp(switches, times, rows[:, LENGTH]), [path.angle]])
    return _of_arcs(path, edges, np.resize(np.array([COAST, BURN], np.int8), len(edges) - 1))


def _of_arcs(path: MultiArcPath, edges: Array, modes: NDArray[np.int8]) -> MultiArcPath:
    real = np.diff(edges) > 1e-9
    if not (modes[real] == BURN).any():
        raise NumericalError("the engine never starts")
    return tidied(recut(path, np.append(edges[:-1][real], edges[-1]), modes[real]))


def distinct(rows: Array) -> Array:
    """Drop each arc's last sample, which the next arc's first repeats."""
    kept: Array = rows[np.append(np.diff(rows[:, LENGTH]) > 1e-12, True)]
    return kept


def accelerations(path: MultiArcPath, rows: Array) -> Array:
    engine = path.control.engine
    values: Array = engine.thrust / engine.mass_after(rows[:, SPENT])
    return values


def _vertices(x: Array, y: Array, at: NDArray[np.intp]) -> tuple[Array, Array, Array]:
    """Return the place, height and bend of the parabola through each peak and its neighbours."""
    left, right = x[at] - x[at - 1], x[at + 1] - x[at]
    rise, fall = (y[at] - y[at - 1]) / left, (y[at] - y[at + 1]) / right
    bend = (rise + fall) / (left + right)
    shift = (rise / bend - left) / 2
    return x[at] + shift, y[at] + bend * shift**2, bend
