"""Guesses for orbits that differ by no more than J2 swings their osculating elements.

There the two-body transfer says nothing: what the burns must do is the difference between the
orbits less the coast's own drift, which depends on where the flight starts and how far it goes.
For each such stretch the impulses act linearly, so the least delta-v is a convex problem.
"""

import math
from dataclasses import dataclass

import numpy as np

from orbpack.control.elements import (
    COLUMNS,
    COSTATE,
    LONGITUDE,
    ORBIT,
    ORBIT_COSTATE,
    PLACE,
    SPENT,
    TIME,
    TURN,
    angular_rates,
    period,
    states_and_jacobians,
)
from orbpack.control.problem import ControlProblem
from orbpack.model.vectors import Array

from .editing import anchored, levelled, tidied
from .path import BURN, COAST, LENGTH, MultiArcPath

STARTS = 48  # around the initial orbit
# In radians. A whole revolution is among them, since there the swing cancels in a narrow valley.
SPANS = np.append(np.geomspace(3e-3, 0.4, 8), np.arange(2, 30) * TURN / 18)
SHORTEST = SPANS[0] / 10
SURPLUS = 4  # valleys for each that is wanted, since the grid ranks narrow ones too low
MOST_TURNS = 30  # in an exact time: over more, the drift is far from linear
NODES = 13  # in a stretch, at which an impulse may be
ZOOMS = 3  # each makes the grid about a valley three times finer
ROUNDS, FINAL_ROUNDS = 12, 200  # of reweighting: to rank stretches, and to place the impulses
BUSIEST = 0.7  # of a stretch's time, with the engine on
IDLE = 2e-3  # of the delta-v: a smaller impulse gets no burn


@dataclass(frozen=True, eq=False)
class Stretch:
    """A flight's first longitude and its span, and the impulses that it needs."""

    start: float
    span: float
    costate: Array
    angles: Array  # from the start
    sizes: Array

    @property
    def delta_v(self) -> float:
        return float(self.sizes.sum())


def best_stretches(control: ControlProblem, most: int) -> list[Stretch]:
    """Return the cheapest valleys among the flights that the problem allows, cheapest first."""
    free_start, free_finish = control.initial.point_is_free, control.final.point_is_free
    freedom = int(free_start) + int(free_finish) - int(not control.may_arrive_early)
    held = 0.0 if control.may_arrive_early else control.deadline or 0.0
    if freedom < 0 or held > MOST_TURNS * period(control.initial.place):
        return []
    starts = np.arange(STARTS if free_start and free_finish else 1) * TURN / STARTS
    spans = SPANS if freedom and control.may_arrive_early else SPANS[:1]
    costs = _costs(control, *np.meshgrid(starts, spans, indexing="ij"))
    around = np.pad(np.pad(costs, ((1, 1), (0, 0)), "wrap"), ((0, 0), (1, 1)), "edge")
    lowest = np.lib.stride_tricks.sliding_window_view(around, (3, 3)).min(axis=(2, 3))
    n, m = np.nonzero((costs == lowest) & np.isfinite(costs))
    if not len(n):
        return []
    kept = costs[n, m].argsort()[: SURPLUS * most]
    valleys = _zoomed(control, starts[n[kept]], spans[m[kept]], np.gradient(SPANS)[m[kept]])
    return [_stretch(control, start, span) for start, span in valleys[:most]]


def _zoomed(control: ControlProblem, starts: Array, spans: Array, span_steps: Array) -> Array:
    """Return the start and the span at the bottom of each valley, cheapest first."""
    offsets = np.arange(-2, 3)
    grid = np.meshgrid(offsets, offsets if control.may_arrive_early else [0], indexing="ij")
    across, along = (each.ravel() for each in grid)
    for zoom in range(1, ZOOMS + 1):
        starts = starts[:, None] + across * TURN / STARTS / 3**zoom
        spans = (spans[:, None] + np.outer(span_steps, along) / 3**zoom).clip(SHORTEST, SPANS[-1])
        costs = _costs(control, starts, spans)
        best = np.arange(len(costs)), costs.argmin(axis=1)
        starts, spans = starts[best], spans[best]
    bottoms: Array = np.column_stack([starts, spans])[costs[best].argsort()]
    return bottoms


def _stretch(control: ControlProblem, start: float, span: float) -> Stretch:
    coasts, ends = _coasts(control, np.array([start]), np.array([span]))
    start, span = coasts[0, [LONGITUDE, LENGTH]]
    angles = _nodes(coasts, 4 * NODES)[0]
    rates = _rates(control, start + angles[None])
    costates, sizes = _least_delta_v(rates, _gaps(control, ends), FINAL_ROUNDS)
    primers = np.linalg.norm(costates[0] @ rates[0], axis=1)
    padded = np.pad(primers, 1)
    peaks = angles[(primers >= padded[:-2]) & (primers > padded[2:])]
    totals = np.bincount(np.abs(angles[:, None] - peaks).argmin(axis=1), sizes[0], len(peaks))
    used = totals > IDLE * totals.sum()
    return Stretch(start, span, costates[0] / primers.max(), peaks[used], totals[used])


def _costs(control: ControlProblem, starts: Array, spans: Array) -> Array:
    """Return each stretch's delta-v: infinite if it is late, or too short for the engine."""
    coasts, ends = _coasts(control, starts.ravel(), spans.ravel())
    rates = _rates(control, coasts[:, LONGITUDE, None] + _nodes(coasts, NODES))
    costs = _least_delta_v(rates, _gaps(control, ends), ROUNDS)[1].sum(axis=1)
    allowed = costs < BUSIEST * control.dynamics.thrust * ends[:, TIME]
    if control.deadline and control.may_arrive_early:
        allowed &= ends[:, TIME] < control.deadline
    return np.where(allowed, costs, math.inf).reshape(starts.shape)


def _gaps(control: ControlProblem, ends: Array) -> Array:
    return control.final.along(ends[:, LONGITUDE]) - ends[:, PLACE]


def _coasts(control: ControlProblem, starts: Array, spans: Array) -> tuple[Array, Array]:
    """Return coasts from the initial orbit, and their ends. A fixed point or time overrules."""
    start, finish = control.initial, control.final
    arcs = np.zeros((len(starts), COLUMNS))
    arcs[:, PLACE], arcs[:, COSTATE], arcs[:, LENGTH] = start.place, 1, spans
    path = MultiArcPath(control, arcs, np.full(len(arcs), COAST, np.int8), np.zeros((2, 6)))
    if not (start.point_is_free or finish.point_is_free):
        arcs[:, LENGTH] = TURN - (start.place - finish.place)[LONGITUDE] % TURN

    def flown() -> Array:
        if start.point_is_free:
            back = finish.place[LONGITUDE] - arcs[:, LENGTH]
            arcs[:, PLACE] = start.along(starts if finish.point_is_free else back)
        control.budget.spend(path.angle / TURN)
        return path.propagate(arcs, path.modes, 1e-6)

    if control.deadline and not control.may_arrive_early:
        arcs[:, LENGTH] = TURN * control.deadline / period(start.place)
        for _ in range(8):
            ends = flown()
            rates = angular_rates(ends if finish.point_is_free else arcs)
            step = (control.deadline - ends[:, TIME]) * rates
            arcs[:, LENGTH] += step.clip(np.maximum(-arcs[:, LENGTH] / 2, -1), 1)
    return arcs, flown()


def _nodes(coasts: Array, count: int) -> Array:
    """Return angles along each coast's middle revolution: the others offer the same impulses."""
    spans = coasts[:, LENGTH, None]
    return spans / 2 + np.minimum(spans, TURN) * np.linspace(-0.5, 0.5, count)


def _rates(control: ControlProblem, longitudes: Array) -> Array:
    """Return how an impulse changes the five elements, as [stretch, node, element, direction]."""
    inverses = np.linalg.inv(states_and_jacobians(control.initial.along(longitudes.ravel()))[1])
    rates = np.asarray(inverses[:, 3:, ORBIT], float)
    return rates.swapaxes(1, 2).reshape(*longitudes.shape, 5, 3)


def _least_delta_v(rates: Array, wanted: Array, rounds: int) -> tuple[Array, Array]:
    """Return the costates and the impulses' sizes, by iteratively reweighted least squares."""
    reaches = rates @ rates.swapaxes(2, 3)
    sizes = np.ones(rates.shape[:2])
    for _ in range(rounds):
        weights = sizes + 1e-9 * sizes.max(axis=1, keepdims=True)
        total = np.einsum("wn,wnij->wij", weights, reaches)
        costates = np.linalg.solve(total, wanted[:, ORBIT, None])[..., 0]
        sizes = weights * np.linalg.norm(np.einsum("wi,wnij->wnj", costates, rates), axis=2)
    return costates, sizes


def path_in(stretch: Stretch, control: ControlProblem) -> MultiArcPath:
    """Return the guess that flies the stretch's impulses as burns."""
    places = control.initial.along(stretch.start + stretch.angles)
    lengths = stretch.sizes / control.dynamics.thrust * angular_rates(places)
    ignitions = np.clip(stretch.angles - lengths / 2, 0, stretch.span - lengths)
    edges = np.concatenate([[0], np.column_stack([ignitions, ignitions + lengths]).ravel()])
    lengths = np.diff(edges, append=stretch.span)
    used = lengths > 1e-12
    modes = np.resize([COAST, BURN], len(lengths)).astype(np.int8)[used]
    arcs = np.zeros((len(modes), COLUMNS))
    arcs[:, PLACE] = control.initial.along(np.array(stretch.start))
    arcs[:, ORBIT_COSTATE], arcs[:, COSTATE + SPENT] = stretch.costate, -1
    arcs[:, LENGTH] = lengths[used]
    path = MultiArcPath(control, arcs, modes, np.zeros((2, 6)))
    for n in range(1, len(arcs)):
        arcs[n, :COSTATE] = path.propagate(arcs[n - 1 : n], modes[n - 1 : n])[0, :COSTATE]
    return tidied(anchored(levelled(path)))
